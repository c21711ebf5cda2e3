//! Numbers as spreadsheets spell them: with either decimal mark, with thousands separators, and with a unit.

use crate::decimal::{is_digits, Decimal};

/// What may stand between thousands, besides the mark that is not the decimal one.
const GROUPING_CHARS: [char; 5] = [' ', '\u{A0}', '\u{202F}', '\'', '’'];
/// These may stand before a number. Other letters there make a label, such as `A1`.
const CURRENCY_CODES: [&str; 5] = ["USD", "EUR", "GBP", "CHF", "JPY"];
const CURRENCY_ABBREVIATIONS: [&str; 4] = ["kr.", "Kr.", "Fr.", "Rs."];
/// As in `86 St.`, which is no amount.
const STREET_ABBREVIATIONS: [&str; 5] = ["St.", "Str.", "Ave.", "Av.", "Rd."];
const MAX_UNIT_CHARS: usize = 8;
/// So many digits always fit into a u64.
const MAX_PLAIN_DIGITS: usize = 19;

/// What stands between the whole part and the fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Mark {
	Point,
	Comma,
}

impl Mark {
	pub(crate) fn char(self) -> char {
		match self {
			Mark::Point => '.',
			Mark::Comma => ',',
		}
	}

	pub(crate) fn other(self) -> Mark {
		match self {
			Mark::Point => Mark::Comma,
			Mark::Comma => Mark::Point,
		}
	}
}

/// Reads any spelling of a number without its unit.
pub fn parse(number: &str, mark: Mark) -> Option<Decimal> {
	let number = number.replace('−', "-");
	let Some((whole, fraction)) = number.split_once(mark.char()) else {
		return Decimal::parse(&without_grouping(&number, mark)?);
	};
	// "1," is a number and a separator.
	if fraction.is_empty() && mark == Mark::Comma {
		return None;
	}
	Decimal::parse(&format!("{}.{fraction}", without_grouping(whole, mark)?))
}

/// Removes the thousands separators. None unless they are of one kind, and three digits apart.
fn without_grouping(whole: &str, mark: Mark) -> Option<String> {
	let is_grouping = |c: &char| *c == mark.other().char() || GROUPING_CHARS.contains(c);
	let Some(grouping) = whole.chars().find(is_grouping) else { return Some(whole.into()) };
	let unsigned = whole.strip_prefix(['+', '-']).unwrap_or(whole);
	let (first, others) = unsigned.split_once(grouping)?;
	let starts_well = is_digits(first) && first.len() <= 3 && !first.starts_with('0');
	let goes_on_well = others.split(grouping).all(|group| group.len() == 3 && is_digits(group));
	if !starts_well || !goes_on_well {
		return None;
	}
	Some(whole.replace(grouping, ""))
}

/// What the mark in a number says about the table's decimal mark.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Evidence {
	/// As in `12`.
	NoMark,
	/// As in `1.25`.
	Decimal,
	/// As in `1.250`, where the mark could also group thousands.
	Ambiguous,
}

/// Reads the common spellings without allocating: digits, a fraction and an exponent. None for all others.
/// The mantissa keeps its trailing zeros.
#[inline(always)]
pub fn parse_plain(field: &[u8], mark: Mark) -> Option<(Decimal, Evidence)> {
	let mark = mark.char() as u8;
	let unsigned = field.strip_prefix(b"-").unwrap_or(field);
	let mut magnitude: u64 = 0;
	let whole_len = append_digits(unsigned, &mut magnitude);
	if whole_len == 0 {
		return None;
	}
	let mut rest = &unsigned[whole_len..];
	let mut fraction_len = 0;
	if rest.first() == Some(&mark) {
		fraction_len = append_digits(&rest[1..], &mut magnitude);
		if fraction_len == 0 {
			return None;
		}
		rest = &rest[1 + fraction_len..];
	}
	let power: i16 = match rest {
		[] => 0,
		[b'e' | b'E', power @ ..] => std::str::from_utf8(power).ok()?.parse().ok()?,
		_ => return None,
	};
	let digits = whole_len + fraction_len;
	if digits > MAX_PLAIN_DIGITS && digits - leading_zeros(unsigned, mark) > MAX_PLAIN_DIGITS {
		return None;
	}

	let is_negative = unsigned.len() < field.len();
	let mantissa = if is_negative { -i128::from(magnitude) } else { i128::from(magnitude) };
	let value = Decimal { mantissa, exponent: i64::from(power) - fraction_len as i64, truncated: false };
	let evidence = match fraction_len {
		0 => Evidence::NoMark,
		3 if whole_len <= 3 && unsigned[0] != b'0' && rest.is_empty() => Evidence::Ambiguous,
		_ => Evidence::Decimal,
	};
	Some((value, evidence))
}

/// Appends the digits at the start of `text` to `magnitude`, which may wrap around. Returns their count.
#[inline(always)]
fn append_digits(text: &[u8], magnitude: &mut u64) -> usize {
	let mut len = 0;
	while len < text.len() && text[len].is_ascii_digit() {
		*magnitude = magnitude.wrapping_mul(10).wrapping_add(u64::from(text[len] - b'0'));
		len += 1;
	}
	len
}

fn leading_zeros(unsigned: &[u8], mark: u8) -> usize {
	unsigned.iter().filter(|&&byte| byte != mark).take_while(|&&byte| byte == b'0').count()
}

/// Splits `-$5M` into `-5` and `$M`. A cell with anything but a unit around its digits stays whole.
pub fn split_unit(cell: &str) -> (String, String) {
	let cell = with_brackets_as_sign(without_bold(cell));
	let unsigned = cell.trim_start_matches(['+', '-', '−']);
	let sign = &cell[..cell.len() - unsigned.len()];
	let (prefix, rest) = split_currency(unsigned);
	let (digits, suffix) = split_suffix(rest);
	let digits = digits.trim_matches(|c: char| c.is_whitespace() && c != '\t');
	let number = [sign, digits].concat();
	let unit = [prefix, suffix].concat();

	// Accountants write 0 as $-.
	if number == "-" && is_currency_sign(&unit) {
		return ("0".into(), unit);
	}
	let is_short = (1..=MAX_UNIT_CHARS).contains(&unit.chars().count());
	let makes_a_label = is_month(unit.trim_end_matches('.')) || STREET_ABBREVIATIONS.contains(&unit.as_str());
	if is_short && !makes_a_label {
		return (number, unit);
	}
	(cell, String::new())
}

/// Markdown writes a bold 5 as `**5**`.
fn without_bold(cell: &str) -> &str {
	cell.strip_prefix("**").and_then(|rest| rest.strip_suffix("**")).unwrap_or(cell)
}

/// Accountants write -5 as (5), with any unit inside or outside the brackets.
fn with_brackets_as_sign(cell: &str) -> String {
	let Some((before, rest)) = cell.split_once('(') else { return cell.into() };
	let Some((inside, after)) = rest.split_once(')') else { return cell.into() };
	if !has_digit(inside) || has_digit(before) || has_digit(after) {
		return cell.into();
	}
	format!("-{before}{inside}{after}")
}

/// Splits off a currency at the start, such as `$`, `R$`, `USD` or `kr.`.
fn split_currency(text: &str) -> (&str, &str) {
	let after_country = text.trim_start_matches(|c: char| c.is_ascii_uppercase());
	let after_symbol = after_country.strip_prefix(is_currency);
	let mut names = CURRENCY_CODES.iter().chain(&CURRENCY_ABBREVIATIONS);
	let rest = after_symbol.or_else(|| names.find_map(|name| text.strip_prefix(name))).unwrap_or(text);
	text.split_at(text.len() - rest.len())
}

/// Splits off a unit at the end, such as `%`, `m/s` or `kr.`.
fn split_suffix(text: &str) -> (&str, &str) {
	let is_in_unit = |c: char| c.is_alphabetic() || is_currency(c) || "%‰°/²³".contains(c);
	let abbreviation = text.strip_suffix('.').filter(|rest| rest.ends_with(char::is_alphabetic));
	let digits = abbreviation.unwrap_or(text).trim_end_matches(is_in_unit);
	text.split_at(digits.len())
}

pub fn is_currency(c: char) -> bool {
	"$¢£¤¥".contains(c) || ('\u{20A0}'..='\u{20CF}').contains(&c)
}

fn is_currency_sign(unit: &str) -> bool {
	unit.strip_prefix(is_currency) == Some("") || CURRENCY_ABBREVIATIONS.contains(&unit)
}

/// The name of a month, or at least its first three letters.
pub fn is_month(word: &str) -> bool {
	const MONTHS: &str =
		"january february march april may june july august september october november december";
	if word.len() < 3 {
		return false;
	}
	let word = word.to_lowercase();
	MONTHS.split(' ').any(|month| month.starts_with(&word))
}

pub fn has_digit(cell: &str) -> bool {
	cell.contains(|c: char| c.is_ascii_digit())
}

/// The unit of a number, which is empty for a bare number. None if the cell is no number with either mark.
pub fn unit_of(cell: &str) -> Option<String> {
	// The accountants' zero has no digit.
	if !has_digit(cell) && !cell.contains('-') {
		return None;
	}
	if parse_plain(cell.as_bytes(), Mark::Point).is_some() {
		return Some(String::new());
	}
	let (number, unit) = split_unit(cell);
	parse(&number, Mark::Point).or_else(|| parse(&number, Mark::Comma))?;
	Some(unit)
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
			let text = std::str::from_utf8(&cell).unwrap();
			let mark = random.pick(&[Mark::Point, Mark::Comma]);
			if let Some((value, evidence)) = parse_plain(&cell, mark) {
				assert_eq!(Some(value.normalised()), parse(text, mark), "{text}");
				assert_eq!(parse(text, mark.other()).is_none(), evidence == Evidence::Decimal, "{text}");
				taken += 1;
			}
		}
		assert!(taken > 50_000);
	}
}
