//! What one cell holds: a number as spreadsheets write it, a missing value, a date or a word.

use crate::decimal::{is_digits, Decimal};

/// What stands between the whole part and the fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Mark {
	Point,
	Comma,
}

impl Mark {
	pub(super) fn char(self) -> char {
		match self {
			Mark::Point => '.',
			Mark::Comma => ',',
		}
	}

	pub(super) fn other(self) -> Mark {
		match self {
			Mark::Point => Mark::Comma,
			Mark::Comma => Mark::Point,
		}
	}
}

/// Without its thousands separators, which have to be of one kind and three digits apart.
fn ungrouped(whole: &str, other_mark: char) -> Option<String> {
	let is_grouping = |c: &char| [other_mark, ' ', '\u{A0}', '\u{202F}', '\'', '’'].contains(c);
	let Some(grouping) = whole.chars().find(is_grouping) else { return Some(whole.into()) };
	let mut groups = whole.strip_prefix(['+', '-']).unwrap_or(whole).split(grouping);
	let first = groups.next().filter(|first| is_digits(first) && first.len() <= 3 && !first.starts_with('0'));
	(first.is_some() && groups.all(|group| group.len() == 3 && is_digits(group)))
		.then(|| whole.replace(grouping, ""))
}

/// Requires a cell without its unit.
pub fn parse(cell: &str, mark: Mark) -> Option<Decimal> {
	let (mark, other_mark) = (mark.char(), mark.other().char());
	let cell = cell.replace('−', "-");
	match cell.split_once(mark) {
		// "1," is a number and a separator.
		Some((_, "")) if mark == ',' => None,
		Some((whole, fraction)) => Decimal::parse(&format!("{}.{fraction}", ungrouped(whole, other_mark)?)),
		None => Decimal::parse(&ungrouped(&cell, other_mark)?),
	}
}

/// The common spellings, without allocating: digits, a fraction and an exponent. The mantissa keeps
/// its trailing zeros. Also tells whether a mark stands in it, and whether that could group thousands.
#[inline(always)]
pub fn parse_plain(field: &[u8], mark: u8) -> Option<(Decimal, Option<bool>)> {
	let unsigned = field.strip_prefix(b"-").unwrap_or(field);
	let mut magnitude: u64 = 0;
	let mut digits = |text: &[u8]| {
		let digits = text.iter().map(|byte| byte.wrapping_sub(b'0')).take_while(|&digit| digit < 10);
		digits.map(|digit| magnitude = magnitude.wrapping_mul(10).wrapping_add(digit.into())).count()
	};
	let whole = digits(unsigned);
	let fraction = if unsigned.get(whole) == Some(&mark) { digits(&unsigned[whole + 1..]) } else { 0 };
	let rest = &unsigned[whole + fraction + usize::from(fraction > 0)..];
	let power: i16 = match rest {
		[] => 0,
		[b'e' | b'E', power @ ..] => std::str::from_utf8(power).ok()?.parse().ok()?,
		_ => return None,
	};
	// 19 digits fit, and zeros before them add nothing.
	let zeros = || unsigned.iter().filter(|&&byte| byte != mark).take_while(|&&byte| byte == b'0').count();
	if whole == 0 || whole + fraction > 19 && whole + fraction > 19 + zeros() {
		return None;
	}
	let mantissa = if unsigned.len() < field.len() { -i128::from(magnitude) } else { magnitude.into() };
	let could_group = fraction == 3 && whole <= 3 && unsigned[0] != b'0' && rest.is_empty();
	let value = Decimal { mantissa, exponent: i64::from(power) - fraction as i64, truncated: false };
	Some((value, (fraction > 0).then_some(could_group)))
}

fn is_currency(c: char) -> bool {
	"$¢£¤¥".contains(c) || ('\u{20A0}'..='\u{20CF}').contains(&c)
}

/// Accountants write -5 as (5), with any unit inside or outside.
fn without_brackets(cell: &str) -> Option<String> {
	let (before, rest) = cell.split_once('(')?;
	let (inside, after) = rest.split_once(')')?;
	(!has_digit(before) && !has_digit(after)).then(|| format!("-{before}{inside}{after}"))
}

/// `-$5M` as `-5` and `$M`. A cell with anything else around its digits stays whole.
pub fn split_unit(cell: &str) -> (String, String) {
	const MAX_UNIT_CHARS: usize = 8;
	// Markdown's bold.
	let cell = cell.strip_prefix("**").and_then(|rest| rest.strip_suffix("**")).unwrap_or(cell);
	let cell = &without_brackets(cell).unwrap_or(cell.into());
	let (sign, unsigned) = cell.split_at(cell.len() - cell.trim_start_matches(['+', '-', '−']).len());
	let after_letters = unsigned.trim_start_matches(|c: char| c.is_ascii_uppercase());
	let after_code = ["USD", "EUR", "GBP", "CHF", "JPY"].iter().find_map(|code| unsigned.strip_prefix(code));
	let rest = after_letters.strip_prefix(is_currency).or(after_code).unwrap_or(unsigned);
	let is_in_unit = |c: char| c.is_alphabetic() || is_currency(c) || "%‰°/²³".contains(c);
	let digits = rest.trim_end_matches(is_in_unit);
	let unit = [&unsigned[..unsigned.len() - rest.len()], &rest[digits.len()..]].concat();
	let number = [sign, digits.trim_matches(|c: char| c.is_whitespace() && c != '\t')].concat();
	match unit.chars().count() {
		// And 0 as $-.
		1 if number == "-" && unit.contains(is_currency) => ("0".into(), unit),
		1..=MAX_UNIT_CHARS if !is_month(&unit) => (number, unit),
		_ => (cell.into(), String::new()),
	}
}

/// The unit of a number, which is empty for a bare one. None for any other cell.
pub fn unit_of(cell: &str) -> Option<String> {
	if !has_digit(cell) && !cell.contains(is_currency) {
		return None;
	} else if parse_plain(cell.as_bytes(), b'.').is_some() {
		return Some(String::new());
	}
	let (number, unit) = split_unit(cell);
	parse(&number, Mark::Point).or_else(|| parse(&number, Mark::Comma)).map(|_| unit)
}

pub fn is_number(cell: &str) -> bool {
	unit_of(cell).is_some()
}

/// The ways in which programs write "no value".
pub fn is_missing(cell: &str) -> bool {
	const WORDS: &str = "na n/a n.a. <na> nan -nan null none nil missing inf -inf \\n - -- – — ? . .. ... \
		#n/a #div/0! #value! #ref! #num! #name? #null!";
	cell.is_empty() || WORDS.split(' ').any(|word| cell.eq_ignore_ascii_case(word))
}

fn is_month(word: &str) -> bool {
	const MONTHS: &str =
		"january february march april may june july august september october november december";
	word.len() >= 3 && MONTHS.split(' ').any(|month| month.starts_with(&word.to_lowercase()))
}

/// Such as 2021-03, 1.3.2021, 1 Mar, or 10:00 with or without a day.
pub fn is_date(cell: &str) -> bool {
	let is_day_or_time = |token: &str| {
		let parts = |mark: char| {
			token.split(mark).take_while(|part| part.starts_with(|c: char| c.is_ascii_digit())).count()
		};
		let has_year_first = token.find(['-', '/']) == Some(4) && parts('-').max(parts('/')) == 2;
		has_year_first || ['-', '/', '.'].map(parts).contains(&3) || parts(':') >= 2
	};
	let words = || cell.split(|c: char| !c.is_alphabetic());
	(cell.split(' ').any(is_day_or_time) || words().any(is_month) && has_digit(cell))
		&& words().all(|word| word.len() <= 3 || is_month(word))
		&& cell.replace(", ", " ").chars().all(|c| c.is_alphanumeric() || " -/.:+".contains(c))
		&& !is_number(cell)
}

pub fn has_digit(cell: &str) -> bool {
	cell.contains(|c: char| c.is_ascii_digit())
}

/// A cell with digits holds a value, so no advice may drop it.
pub fn why_no_number(cell: &str) -> &'static str {
	match has_digit(cell) {
		true if is_date(cell) => "dates and times are not taken as numbers",
		true => "a cell has to hold one number, with at most its unit",
		false => "if it means a missing value, name it with --missing",
	}
}

/// Such as kg, m/s or anything in brackets.
pub fn is_unit(cell: &str) -> bool {
	const UNITS: &str = "m km cm mm um nm in ft yd mi m2 m3 km2 ha l ml g kg mg t lb lbs oz s ms us ns sec min h hr d \
		yr days years hz khz mhz ghz k c f deg degc rad v mv a ma w kw mw wh kwh j kj kcal n kn pa hpa kpa mpa bar psi \
		mol ppm ppb db rpm mph kph mpg hp kb mb gb px usd eur gbp chf jpy count";
	cell.starts_with(['(', '[']) && cell.ends_with([')', ']'])
		|| cell.contains(|c: char| is_currency(c) || "/%‰°^²³µμ".contains(c)) && !cell.contains(' ')
		|| UNITS.split(' ').any(|unit| cell.eq_ignore_ascii_case(unit))
}

#[cfg(test)]
mod tests {
	use super::*;
	use crate::random::Random;

	#[test]
	fn the_plain_parser_agrees_with_the_general_one() {
		let mut taken = 0;
		for mut random in (0..200_000).map(Random::new) {
			let mut cell: Vec<u8> = (0..random.size(24)).map(|_| random.pick(b"00189")).collect();
			for _ in 0..random.below(3) {
				cell.insert(random.below(cell.len() + 1), random.pick(b"..,,-e+"));
			}
			let (text, mark) =
				(std::str::from_utf8(&cell).unwrap(), random.pick(&[Mark::Point, Mark::Comma]));
			if let Some((value, could_group)) = parse_plain(&cell, mark.char() as u8) {
				assert_eq!(Some(value.normalised()), parse(text, mark), "{text}");
				assert_eq!(parse(text, mark.other()).is_some(), could_group != Some(false), "{text}");
				taken += 1;
			}
		}
		assert!(taken > 50_000);
	}
}
