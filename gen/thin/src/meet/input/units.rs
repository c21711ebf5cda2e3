//! Whether the suffix of a number in REQUIREMENTS is the unit of a column of TABLE. Nothing is converted.

use crate::reading::Data;
use halfhit_gen::internal::table::{cell_of_units, is_unit};

/// Each line has the spellings of one unit, in lower case.
const SYNONYMS: [&str; 27] = [
	"$ usd us$ dollar dollars",
	"€ eur euro euros",
	"£ gbp",
	"¥ jpy yen",
	"% pct percent",
	"µs μs us microseconds",
	"ms msec milliseconds",
	"s sec secs second seconds",
	"min mins minute minutes",
	"h hr hrs hour hours",
	"d day days",
	"yr yrs year years",
	"m meter meters metre metres",
	"km kilometers kilometres",
	"mi mile miles",
	"in inch inches",
	"ft foot feet",
	"m² m2 sqm",
	"l liter liters litre litres",
	"g gram grams",
	"kg kgs kilo kilos kilogram kilograms",
	"lb lbs pound pounds",
	"km/h kmh kph",
	"w watt watts",
	"v volt volts",
	"°c c degc celsius",
	"°f f degf fahrenheit",
];
const TIME_UNITS: [&str; 5] = ["ms", "s", "min", "h", "d"];
/// Units that the table reader does not know.
const MORE_UNITS: [&str; 9] = ["ah", "mah", "mwh", "gwh", "gw", "tb", "kib", "mib", "gib"];
const MULTIPLIERS: [&str; 16] = [
	"%", "‰", "k", "m", "b", "g", "t", "bn", "mn", "mio", "mrd", "pct", "percent", "thousand", "million",
	"billion",
];

/// The first of its synonyms, in lower case.
fn usual_spelling(unit: &str) -> String {
	let unit = unit.trim_end_matches('.').to_lowercase();
	let line = SYNONYMS.iter().find(|line| line.split(' ').any(|synonym| synonym == unit));
	line.and_then(|line| line.split(' ').next()).map_or(unit, String::from)
}

fn is_known(word: &str) -> bool {
	let word = word.to_lowercase();
	let has_synonyms = SYNONYMS.iter().flat_map(|line| line.split(' ')).any(|synonym| synonym == word);
	(has_synonyms || is_unit(&word) || MORE_UNITS.contains(&word.as_str())) && word != "count"
}

/// Letter case is loose in names, so it counts only in pairs such as mW and MW, Mb and MB, or m and M.
fn is_same_unit(first: &str, second: &str) -> bool {
	let are_cased = [first, second].iter().all(|unit| unit.contains(char::is_uppercase)) || first.len() == 1;
	let differ_in_size = |u: &str, v: &str| {
		(u.starts_with('m') && v.starts_with('M')) || (u.ends_with('b') && v.ends_with('B'))
	};
	if are_cased && (differ_in_size(first, second) || differ_in_size(second, first)) {
		return false;
	}
	usual_spelling(first) == usual_spelling(second)
}

/// Whether a suffix such as `%`, `k` or `$M` would change the number's value.
pub fn is_multiplier(suffix: &str) -> bool {
	let without_currency = suffix.trim_start_matches(|c: char| !c.is_alphabetic() && !"%‰".contains(c));
	MULTIPLIERS.contains(&without_currency.trim_end_matches('.').to_lowercase().as_str())
}

/// Whether a suffix such as `m` or `g` may also be a plain unit.
pub fn may_be_unit(suffix: &str) -> bool {
	["m", "g", "t"].contains(&suffix)
}

/// The words of `Energy (Wh)`, `energy_wh` or `energyWh`. A word such as `kWh` or `km/h` stays whole.
fn words(name: &str) -> Vec<&str> {
	let mut words: Vec<&str> = Vec::new();
	for word in name.split(|c: char| c.is_whitespace() || "_-.,:()[]{}".contains(c)) {
		let lower_case_len = word.find(|c: char| !c.is_lowercase()).unwrap_or(word.len());
		let (start, rest) = word.split_at(lower_case_len);
		if !is_known(word) && start.len() > 1 && is_known(rest) {
			words.extend([start, rest]);
		} else if !word.is_empty() {
			words.push(word);
		}
	}
	words
}

/// What TABLE shows of a column's unit.
pub struct Shown {
	/// The unit, if the column surely has one.
	sure: Option<String>,
	/// The words of the column's name. One of them may be a unit that is not known here.
	words: Vec<String>,
}

/// How a suffix compares with a column's unit.
#[derive(Clone, PartialEq, Eq)]
pub enum Match {
	Same,
	/// With that unit.
	Other(String),
	Unknown,
}

impl Shown {
	/// For X and for Y.
	pub fn of(data: &Data) -> [Shown; 2] {
		[0, 1].map(|axis| {
			let table = &data.rows.table;
			let place = data.places[axis];
			let in_row_of_units = cell_of_units(table, place);
			let stated = [data.units[axis].as_str(), in_row_of_units.trim_matches(['(', ')', '[', ']'])];
			let unit = stated.into_iter().find(|unit| !unit.is_empty() && *unit != "-");
			match unit {
				Some(unit) => Shown { sure: Some(unit.into()), words: Vec::new() },
				None => Shown::in_name(table.heading(place).unwrap_or("")),
			}
		})
	}

	fn in_name(name: &str) -> Shown {
		let words = words(name);
		// A column named t or a is a variable.
		let is_variable = name.len() == 1 && name.chars().all(char::is_alphabetic);
		let ends = [words.last(), words.first().filter(|word| word.chars().count() > 1)];
		let unit = ends.into_iter().flatten().find(|word| !is_variable && is_known(word));
		Shown { sure: unit.map(|&unit| unit.into()), words: words.into_iter().map(String::from).collect() }
	}

	pub fn compare(&self, suffix: &str) -> Match {
		let is_time = TIME_UNITS.contains(&usual_spelling(suffix).as_str());
		// In `price_min` and `in stock`, those words are no units.
		let is_ordinary_word = |unit: &str| match unit.to_lowercase().as_str() {
			"min" => !is_time,
			"in" => self.words.len() > 1 && self.words[0] == unit,
			_ => false,
		};
		match self.sure.as_deref().filter(|unit| !is_ordinary_word(unit)) {
			Some(unit) if is_same_unit(unit, suffix) => Match::Same,
			_ if self.words.iter().any(|word| word.len() > 1 && is_same_unit(word, suffix)) => Match::Same,
			Some(unit) => Match::Other(unit.into()),
			None => Match::Unknown,
		}
	}
}
