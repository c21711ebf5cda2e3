//! Goes through the requirements once, for all that would otherwise be dropped or misread in silence.

use super::columns::Columns;
use super::sense::{is_sign, looks_like_sense, names_an_end, Sense};
use super::units::{is_multiplier, may_be_unit, Match, Shown};
use crate::meet::requirement::{exact_number, Normal};
use crate::reading::Data;
use anyhow::{bail, Result};
use halfhit_gen::decimal::Decimal;
use halfhit_gen::internal::table::{is_number, unit_of};
use halfhit_gen::table::{Mark, Reader, Row};
use halfhit_gen::text::quote;
use std::collections::{HashMap, HashSet};

const MAX_WARNINGS: usize = 20;
const MAX_IGNORED: usize = 100;

/// What a column that is no part of the inequality has held so far.
#[derive(Default)]
struct Other {
	place: usize,
	/// Whether TABLE has a column of numbers with the same name.
	has_namesake: bool,
	filled: usize,
	numbers: usize,
	senses: usize,
	has_sign: bool,
	/// Whether some sense is not `<=`.
	has_other_sense: bool,
	/// Its distinct whole numbers from 0 up, if it is the leftmost column.
	ids: Option<HashSet<i128>>,
}

impl Other {
	fn all(table: &Reader, columns: &Columns, data: &Data) -> Vec<Other> {
		let names_numbers = |name: &&str| {
			let namesakes = data.rows.table.columns_named(name);
			namesakes.iter().any(|&namesake| data.rows.table.holds_numbers(namesake))
		};
		// Many columns may have one name.
		let mut known: HashMap<&str, bool> = HashMap::new();
		let other = |place: usize| {
			let has_namesake =
				*known.entry(table.heading(place).unwrap_or("")).or_insert_with_key(names_numbers);
			// Both tables may start with a column such as id.
			let ids = (place == table.counted_columns().start).then(HashSet::new);
			Other { place, has_namesake, ids, ..Other::default() }
		};
		columns.others(table).map(other).collect()
	}

	fn add(&mut self, cell: &str, looks_for_senses: bool) {
		if cell.is_empty() {
			return;
		}
		self.filled += 1;
		if looks_for_senses && looks_like_sense(cell) {
			self.senses += 1;
			self.has_sign |= is_sign(cell);
			self.has_other_sense |= Sense::parse(cell) != Ok(Sense::AT_MOST);
		}
		if self.has_namesake && is_number(cell) {
			self.numbers += 1;
			let id = Decimal::parse(cell).filter(|value| value.mantissa >= 0 && value.exponent >= 0);
			if let (Some(ids), Some(id)) = (&mut self.ids, id.and_then(|id| id.scaled(0))) {
				ids.insert(id);
			}
		}
	}

	/// Refuses the column if it seems to be part of the requirements.
	fn check(&self, table: &Reader, row_count: usize) -> Result<()> {
		let line = table.header_line().unwrap_or(1);
		let name = table.column_name(self.place);
		// One label among others may be `G` or `min`.
		let holds_words_of_sense = 2 * self.senses > self.filled && self.has_other_sense;
		if self.has_sign || holds_words_of_sense {
			bail!("line {line}: column {name} holds senses, so it has to be named sense or op");
		}
		let holds_numbers =
			self.numbers > 0 && (2 * self.numbers >= self.filled || table.holds_numbers(self.place));
		let holds_ids = self.ids.as_ref().is_some_and(|ids| ids.len() == row_count);
		if holds_numbers && !holds_ids {
			let problem = "could be a third coefficient, but a requirement has two";
			bail!("line {line}: column {name} {problem}; rename it if it is none");
		}
		Ok(())
	}
}

pub struct Review<'a> {
	table: &'a Reader,
	columns: &'a Columns,
	data: &'a Data,
	mark: Mark,
	others: Vec<Other>,
	/// The columns of numbers in which some cell has a suffix.
	suffixed: &'a [usize],
	units: [Shown; 2],
	/// How each suffix so far compares with the units of X and Y.
	matches: HashMap<String, [Match; 2]>,
	warnings: Vec<String>,
	row_count: usize,
	warning_count: usize,
}

impl<'a> Review<'a> {
	pub fn new(
		table: &'a Reader,
		columns: &'a Columns,
		suffixed: &'a [usize],
		mark: Mark,
		data: &'a Data,
	) -> Self {
		Review {
			table,
			columns,
			data,
			mark,
			others: Other::all(table, columns, data),
			suffixed,
			units: Shown::of(data),
			matches: HashMap::new(),
			warnings: Vec::new(),
			row_count: 0,
			warning_count: 0,
		}
	}

	/// Takes the next row, which has been read as a requirement with this `normal`.
	pub fn add(&mut self, row: &Row, normal: &Normal) -> Result<()> {
		self.row_count += 1;
		let looks_for_senses = self.columns.sense.is_none();
		for other in &mut self.others {
			if looks_for_senses || other.has_namesake || other.filled == 0 {
				other.add(&row.cell(other.place), looks_for_senses);
			}
		}
		for &place in self.suffixed {
			let is_used = [!normal.a.is_zero(), !normal.b.is_zero()];
			self.check_suffix(row, place, is_used)?;
		}
		if self.columns.is_within {
			self.check_end(row);
		}
		Ok(())
	}

	fn warn(&mut self, row: &Row, place: usize, reading: impl FnOnce() -> String) {
		self.warning_count += 1;
		if self.warning_count <= MAX_WARNINGS {
			let cell = quote(&row.cell(place));
			self.warnings.push(format!("warning: line {}: {cell} is taken as {}", row.line(), reading()));
		}
	}

	/// Beside `within`, people may write `max` to ask for the largest value.
	fn check_end(&mut self, row: &Row) {
		let Some(place) = self.columns.sense else { return };
		let cell = row.cell(place);
		if !is_sign(&cell) && names_an_end(&cell) {
			let reading = match Sense::parse(&cell) {
				Ok(Sense::AT_MOST) => "<=, so the best value is the least",
				_ => ">=, so the best value is the largest",
			};
			self.warn(row, place, || reading.into());
		}
	}

	/// How `suffix` compares with the unit of each column that `is_used`.
	fn compare(&mut self, suffix: &str, is_used: [bool; 2]) -> Vec<(usize, Match)> {
		let compare = || self.units.each_ref().map(|unit| unit.compare(suffix));
		let matches = self.matches.entry(suffix.into()).or_insert_with(compare);
		(0..2).filter(|&axis| is_used[axis]).map(|axis| (axis, matches[axis].clone())).collect()
	}

	fn is_own_unit(&mut self, suffix: &str, is_used: [bool; 2]) -> bool {
		self.compare(suffix, is_used).iter().any(|(_, found)| *found == Match::Same)
	}

	fn check_suffix(&mut self, row: &Row, place: usize, is_used: [bool; 2]) -> Result<()> {
		let Some(suffix) = unit_of(&row.cell(place)).filter(|suffix| !suffix.is_empty()) else {
			return Ok(());
		};
		let number = exact_number(row, place, self.mark)?;
		// Zero is the same in any unit.
		if number.is_zero() {
			return Ok(());
		}
		let is_own_unit = self.is_own_unit(&suffix, is_used);
		if place == self.columns.bound {
			if self.columns.is_within && suffix == "%" {
				if is_own_unit {
					self.warn(row, place, || {
						format!("a share of the best value; for percentage points, write {number}")
					});
				}
				return Ok(());
			}
		} else if is_multiplier(&suffix) && !(is_own_unit && may_be_unit(&suffix)) {
			return Err(row.error(
				place,
				"but a percent sign or a multiplier is not multiplied out; write the plain number",
			));
		} else if let Some((above, below)) = suffix.split_once('/') {
			// As in -70 Wh/kg times kg.
			if self.is_own_unit(above, is_used) && self.is_own_unit(below, is_used) {
				return Ok(());
			}
		}
		if is_own_unit {
			return Ok(());
		}

		let mut contradictions: Vec<String> = Vec::new();
		for (axis, found) in self.compare(&suffix, is_used) {
			let name = quote(&self.data.names[axis]);
			let Match::Other(unit) = found else {
				self.warn(row, place, || format!("{number}, as TABLE shows no unit for {name}"));
				return Ok(());
			};
			contradictions.push(format!("{name} is in {}", quote(&unit)));
		}
		let advice = "nothing is converted, so write the number in that unit, or without any";
		Err(row.error(place, &format!("but TABLE's column {}; {advice}", contradictions.join(" and "))))
	}

	/// Returns the notes.
	pub fn finish(self) -> Result<Vec<String>> {
		let mut notes: Vec<String> = Vec::new();
		let mut ignored: Vec<String> = Vec::new();
		for other in &self.others {
			other.check(self.table, self.row_count)?;
			let name = self.table.column_name(other.place);
			if Some(other.place) == self.columns.label {
				notes.push(format!("the labels are in column {name}"));
			} else if other.filled > 0 || self.table.heading(other.place).is_some() {
				ignored.push(name);
			}
		}
		if ignored.len() > MAX_IGNORED {
			let more = format!("and {} more", ignored.len() - MAX_IGNORED);
			ignored.splice(MAX_IGNORED.., [more]);
		}
		if !ignored.is_empty() {
			notes.push(format!("these columns are ignored: {}", ignored.join(", ")));
		}
		notes.extend(self.warnings);
		if self.warning_count > MAX_WARNINGS {
			notes.push(format!("and {} more such warnings", self.warning_count - MAX_WARNINGS));
		}
		Ok(notes)
	}
}
