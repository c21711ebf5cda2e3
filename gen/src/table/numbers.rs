//! Numbers as spreadsheets write them.

use crate::decimal::{is_digits, Decimal};

/// What stands between the whole part and the fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Mark {
	Point,
	Comma,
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

pub fn parse(cell: &str, mark: Mark) -> Option<Decimal> {
	let (mark, other_mark) = if mark == Mark::Point { ('.', ',') } else { (',', '.') };
	let cell = cell.replace('−', "-");
	match cell.split_once(mark) {
		// "1," is a number and a separator.
		Some((_, "")) if mark == ',' => None,
		Some((whole, fraction)) => Decimal::parse(&format!("{}.{fraction}", ungrouped(whole, other_mark)?)),
		None => Decimal::parse(&ungrouped(&cell, other_mark)?),
	}
}

pub fn is_number(cell: &str) -> bool {
	parse(cell, Mark::Point).or_else(|| parse(cell, Mark::Comma)).is_some()
}

/// The ways in which programs write "no value".
pub fn is_missing(cell: &str) -> bool {
	let words = ["", "na", "n/a", "#n/a", "nan", "null", "none", "-", "--", "?", ".", "inf", "-inf"];
	words.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn each_mark_reads_only_its_own_spellings() {
		for (cell, with_point, with_comma) in [
			("1.5", "1.5", ""),
			("−1,5e2", "", "-150"),
			("1,234", "1234", "1.234"),
			("0,234", "", "0.234"),
			("-1.234,5", "", "-1234.5"),
			("1\u{A0}234'567", "", ""),
			("1 234 567.25", "1234567.25", ""),
			("12,34,567", "", ""),
			("20.12.2026", "", ""),
			("1,", "", ""),
		] {
			assert_eq!(
				[Mark::Point, Mark::Comma].map(|mark| parse(cell, mark)),
				[with_point, with_comma].map(Decimal::parse),
				"{cell}"
			);
		}
	}
}
