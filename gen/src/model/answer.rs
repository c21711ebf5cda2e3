//! The text of an answer: -1, or a size and that many point indices.

use crate::decimal::is_digits;
use crate::text::{decode, quote};

/// The 0-based indices of the chosen points, or None for "no solution".
pub type Answer = Option<Vec<usize>>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Flaw {
	/// Missing, extra or non-numeric tokens.
	Format(String),
	/// Well formed, but not true.
	Wrong(String),
}

impl Flaw {
	pub fn reason(&self) -> &str {
		let (Flaw::Format(reason) | Flaw::Wrong(reason)) = self;
		reason
	}
}

pub fn format_answer(answer: Option<&[usize]>) -> String {
	let Some(chosen) = answer else { return "-1\n".into() };
	let mut sorted = chosen.to_vec();
	sorted.sort_unstable();
	let indices: Vec<String> = sorted.iter().map(|index| (index + 1).to_string()).collect();
	format!("{}\n{}\n", chosen.len(), indices.join(" "))
}

/// Reads distinct indices of `n` points, in any order and with any white space.
pub fn parse_answer(bytes: &[u8], n: usize) -> Result<Answer, Flaw> {
	parse_tokens(decode(bytes).split_ascii_whitespace(), n)
}

/// Likewise of `count` things called `noun`. If they have weights, the total stands behind the size.
pub(crate) fn parse_choice(
	bytes: &[u8],
	count: usize,
	weights: Option<&[u32]>,
	noun: &str,
) -> Result<Answer, Flaw> {
	let Some(weights) = weights else { return parse_answer(bytes, count) };
	let text = decode(bytes);
	let tokens = text.split_ascii_whitespace();
	let Some(stated) = tokens.clone().nth(1) else {
		return match parse_tokens(tokens, weights.len())? {
			Some(_) => Err(Flaw::Format("found no total weight after the size".into())),
			None => Ok(None),
		};
	};
	let chosen = parse_tokens(tokens.clone().take(1).chain(tokens.skip(2)), weights.len())?;
	match chosen.as_ref().map(|chosen| chosen.iter().map(|&index| u64::from(weights[index])).sum::<u64>()) {
		Some(total) if is_digits(stated) && stated.parse() == Ok(total) => Ok(chosen),
		Some(total) if is_digits(stated) => {
			Err(Flaw::Wrong(format!("the {noun}s weigh {total}, not {}", quote(stated))))
		}
		Some(_) => Err(Flaw::Format(format!("found {}, expected the total weight", quote(stated)))),
		None => Err(Flaw::Format(format!("found {} after -1", quote(stated)))),
	}
}

fn parse_tokens<'a>(tokens: impl Iterator<Item = &'a str> + Clone, n: usize) -> Result<Answer, Flaw> {
	let is_integer = |token: &str| is_digits(token.strip_prefix('-').unwrap_or(token));
	if let Some(junk) = tokens.clone().find(|token| !is_integer(token)) {
		return Err(Flaw::Format(format!("found {}, expected an integer", quote(junk))));
	}
	let mut indices = tokens;
	let size = indices.next().ok_or(Flaw::Format("found nothing, expected a size or -1".into()))?;
	let count = indices.clone().count();
	match size.parse::<i128>() {
		Ok(-1) if count == 0 => return Ok(None),
		Ok(..=-2) => return Err(Flaw::Wrong(format!("the size {size} is negative"))),
		Err(_) if size.starts_with('-') => return Err(Flaw::Wrong("the size is negative".into())),
		Ok(size) if size == count as i128 => {}
		_ => return Err(Flaw::Format(format!("found {count} indices after the size {}", quote(size)))),
	}
	let mut seen = vec![false; n];
	let read_index = |token: &str| match token.parse::<usize>() {
		Ok(index) if (1..=n).contains(&index) => match std::mem::replace(&mut seen[index - 1], true) {
			true => Err(Flaw::Wrong(format!("index {index} is repeated"))),
			false => Ok(index - 1),
		},
		_ => Err(Flaw::Wrong(format!("index {} is outside 1 to {n}", quote(token)))),
	};
	indices.map(read_index).collect::<Result<_, _>>().map(Some)
}
