//! The sense of a requirement, as a sign or in words.

use std::collections::HashMap;
use std::sync::LazyLock;

// The spellings of each sense, in lower case and without spaces.
const AT_MOST: &str = "<= ≤ =< ≦ ⩽ atmost max maximum le leq lte l nomorethan upto";
const AT_LEAST: &str = ">= ≥ => ≧ ⩾ atleast min minimum ge geq gte g nolessthan";
const BELOW: &str = "< lt lessthan below under";
const ABOVE: &str = "> gt greaterthan morethan above over";
const EQUAL: &str = "= == e eq equal equals equalto exactly";
/// These name no sense that is sure, but show that a column is about senses.
const VAGUE: &str =
	"upper lower upperbound lowerbound upperlimit lowerlimit ub lb less more greater most least \
	floor ceiling != <> ≠";
const EXPECTED: &str = "expected <=, >=, < or >, or words such as \"at most\" or \"min\"";

/// The sense of each spelling, or why it is refused.
static MEANINGS: LazyLock<HashMap<&str, Result<Sense, &str>>> = LazyLock::new(|| {
	let lists = [
		(AT_MOST, Ok(Sense::AT_MOST)),
		(AT_LEAST, Ok(Sense { is_at_least: true, is_strict: false })),
		(BELOW, Ok(Sense { is_at_least: false, is_strict: true })),
		(ABOVE, Ok(Sense { is_at_least: true, is_strict: true })),
		(EQUAL, Err("but an equation is no half-plane, so the sense has to be <=, >=, < or >")),
		(VAGUE, Err(EXPECTED)),
	];
	lists.into_iter().flat_map(|(list, meaning)| list.split(' ').map(move |word| (word, meaning))).collect()
});

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Sense {
	pub is_at_least: bool,
	pub is_strict: bool,
}

/// `At least`, `at_least` and `at-least` are one word, and so are `min` and `Min.`.
fn simplified(text: &str) -> String {
	text.replace(|c: char| c.is_whitespace() || "_-.".contains(c), "").to_lowercase()
}

fn meaning(text: &str) -> Option<Result<Sense, &'static str>> {
	MEANINGS.get(text).or_else(|| MEANINGS.get(simplified(text).as_str())).copied()
}

impl Sense {
	pub const AT_MOST: Sense = Sense { is_at_least: false, is_strict: false };

	/// The error says what is wrong with the text.
	pub fn parse(text: &str) -> Result<Sense, &'static str> {
		meaning(text).unwrap_or(Err(EXPECTED))
	}
}

/// Whether the text could be meant as a sense, even as one that `Sense::parse` refuses.
pub fn looks_like_sense(text: &str) -> bool {
	// This spares most labels the search.
	!text.ends_with(|c: char| c.is_ascii_digit()) && meaning(text).is_some()
}

/// Unlike a word such as `min`, these are never labels.
pub fn is_sign(text: &str) -> bool {
	["<=", ">=", "<", ">", "≤", "≥", "="].contains(&text)
}

/// Beside `within`, these could be taken for the end at which the best value lies.
pub fn names_an_end(text: &str) -> bool {
	["max", "maximum", "min", "minimum"].contains(&simplified(text).as_str())
}
