//! What one cell holds: a number, a missing value, a date, a unit or a word.

use super::spelling::{has_digit, is_currency, is_month, unit_of};
use crate::decimal::is_digits;
use crate::table::message::{Advice, Flag};

const MISSING_MARKS: &str =
	"na n/a n.a. <na> nan -nan null none nil missing inf -inf \\n - -- – — ? . .. ...";
/// What spreadsheets write for a formula that fails, in English, German and French.
const FORMULA_ERRORS: &str = "#n/a #div/0! #value! #ref! #num! #name? #null! #spill! #calc! #error! \
	#nv #wert! #bezug! #zahl! #valeur! #nom? #nombre!";
const UNITS: &str = "m km cm mm um nm in ft yd mi m2 m3 km2 ha l ml g kg mg t lb lbs oz s ms us ns sec min h hr d \
	yr days years hz khz mhz ghz k c f deg degc rad v mv a ma w kw mw wh kwh j kj kcal n kn pa hpa kpa mpa bar psi \
	mol ppm ppb db rpm mph kph mpg hp kb mb gb px usd eur gbp chf jpy count";

/// Whether `cell` is one of the words of `list`, in any letter case.
fn is_listed(cell: &str, list: &str) -> bool {
	list.split(' ').any(|word| cell.eq_ignore_ascii_case(word))
}

pub fn is_number(cell: &str) -> bool {
	unit_of(cell).is_some()
}

/// Whether it is one of the ways in which programs write "no value".
pub fn is_missing(cell: &str) -> bool {
	cell.is_empty() || is_listed(cell, MISSING_MARKS) || is_formula_error(cell)
}

fn is_formula_error(cell: &str) -> bool {
	if cell.starts_with('#') {
		return is_listed(cell, FORMULA_ERRORS);
	}
	// LibreOffice numbers most of its errors, as in Err:502.
	let Some((word, code)) = cell.split_once(':') else { return false };
	is_listed(word, "err fehler") && code.len() == 3 && is_digits(code)
}

/// Such as 2021-03, 1.3.2021, 1 Mar, or 10:00 with or without a day.
pub fn is_date(cell: &str) -> bool {
	let words = || cell.split(|c: char| !c.is_alphabetic());
	let names_a_month = has_digit(cell) && words().any(is_month);
	if !names_a_month && !cell.split(' ').any(is_day_or_time) {
		return false;
	}
	// Short words are weekdays, time zones and the like.
	let has_other_words = words().any(|word| word.len() > 3 && !is_month(word));
	let is_in_date = |c: char| c.is_alphanumeric() || " -/.:+".contains(c);
	let has_other_signs = !cell.replace(", ", " ").chars().all(is_in_date);
	!has_other_words && !has_other_signs && !is_number(cell)
}

fn is_day_or_time(token: &str) -> bool {
	let numbers_between = |sign: char| token.split(sign).take_while(|part| starts_with_digit(part)).count();
	let dashed = numbers_between('-');
	let slashed = numbers_between('/');
	let is_year_and_month = token.find(['-', '/']) == Some(4) && dashed.max(slashed) == 2;
	let is_day = dashed == 3 || slashed == 3 || numbers_between('.') == 3;
	let is_time = numbers_between(':') >= 2;
	is_year_and_month || is_day || is_time
}

pub fn starts_with_digit(text: &str) -> bool {
	text.starts_with(|c: char| c.is_ascii_digit())
}

/// Whether it may be a value that the reader cannot take, such as `10 ± 1` or `1°10′S`.
pub fn is_mostly_digits(cell: &str) -> bool {
	cell.matches(char::is_numeric).count() > cell.matches(char::is_alphabetic).count()
}

/// Such as kg, m/s or anything in brackets.
pub fn is_unit(cell: &str) -> bool {
	let is_in_brackets = cell.starts_with(['(', '[']) && cell.ends_with([')', ']']);
	let has_symbol = cell.contains(|c: char| is_currency(c) || "/%‰°^²³µμ".contains(c));
	let is_one_word = !cell.contains(' ');
	is_in_brackets || (has_symbol && is_one_word) || is_listed(cell, UNITS)
}

/// For messages. A cell with digits holds a value, so the advice never is to call it missing.
pub fn why_no_number(cell: &str) -> Advice {
	if !has_digit(cell) {
		Advice::with(Flag::Missing, "if it means a missing value, name it with --missing")
	} else if is_date(cell) {
		Advice::plain("dates and times are not taken as numbers")
	} else {
		Advice::plain("a cell has to hold one number, with at most its unit")
	}
}
