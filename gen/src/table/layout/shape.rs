//! What the rows of a table have in common: their width, and which columns hold numbers in which unit.

use crate::table::cells::{is_missing, is_mostly_digits, is_number, unit_of};
use crate::table::message::{Flag, Message};
use crate::table::options::Options;
use crate::table::records::{Marker, Record, Separator};
use anyhow::{bail, Result};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Copy)]
pub struct Widths {
	/// How many fields most rows have.
	pub all: usize,
	/// The same without the empty fields that end every row.
	pub filled: usize,
}

impl Widths {
	/// None without rows.
	pub fn usual(rows: &[&Record]) -> Option<Widths> {
		let all = most_common(rows.iter().map(|row| row.width()))?;
		let usual_rows = rows.iter().filter(|row| row.width() == all);
		let filled = usual_rows.map(|row| row.filled_width()).max()?;
		Some(Widths { all, filled })
	}
}

/// Of several that are as common, the greatest.
fn most_common<T: Ord>(items: impl Iterator<Item = T>) -> Option<T> {
	let mut counts: BTreeMap<T, usize> = BTreeMap::new();
	for item in items {
		*counts.entry(item).or_default() += 1;
	}
	counts.into_iter().max_by_key(|&(_, count)| count).map(|(item, _)| item)
}

/// Whether the signs of a comment start labels here, such as #1 or #FF0000. They do if every row has one.
fn has_marked_labels(records: &[Record]) -> bool {
	let rows = records.iter().filter(|record| record.has_two_numbers());
	let markers: Vec<Marker> = rows.map(Record::marker).collect();
	markers.contains(&Marker::Attached) && !markers.contains(&Marker::None)
}

pub struct Shape {
	pub separator: Separator,
	pub widths: Widths,
	/// The usual unit of each column of numbers.
	units: BTreeMap<usize, String>,
	/// The user's options. `comments` is also set if the rows settle it.
	pub options: Options,
	/// Whether `--comments off` applies only to the comments that could be rows.
	keeps_prose: bool,
}

impl Shape {
	/// Learns from the records with two numbers, or else from those with one. None if no record has a number.
	pub fn new(records: &[Record], separator: Separator, options: &Options) -> Option<Shape> {
		let mut options = options.clone();
		options.missing = options.missing.iter().map(|mark| mark.trim().into()).collect();
		// The option may be meant for another table, and would leave a strict one without rows.
		let rows_may_decide = options.comments.is_none() || options.strict.is_some();
		let are_signs_labels = rows_may_decide && has_marked_labels(records);
		if are_signs_labels {
			options.comments = Some(false);
		}
		let keeps_prose = options.strict.is_some() && !are_signs_labels;

		let may_be_row =
			|record: &&Record| record.marker() == Marker::None || options.comments == Some(false);
		let mut rows: Vec<&Record> = records.iter().filter(may_be_row).collect();
		if rows.iter().any(|row| row.has_two_numbers()) {
			rows.retain(|row| row.has_two_numbers());
		} else {
			rows.retain(|row| row.has_number());
		}
		let widths = Widths::usual(&rows)?;
		let mut shape = Shape { separator, widths, units: BTreeMap::new(), options, keeps_prose };
		shape.units = shape.usual_units(&rows);
		Some(shape)
	}

	fn usual_units(&self, rows: &[&Record]) -> BTreeMap<usize, String> {
		// The first row may be a header such as 50%,95%.
		let sure_rows = if rows.len() > 1 { &rows[1..] } else { rows };
		let mut units: BTreeMap<usize, String> = BTreeMap::new();
		for column in (0..self.widths.all).filter(|&column| self.holds_numbers(rows, column)) {
			let found = sure_rows.iter().filter_map(|row| unit_of(&row.cell(column)));
			if let Some(unit) = most_common(found) {
				units.insert(column, unit);
			}
		}
		units
	}

	/// Whether a column holds numbers in these rows, however few.
	pub fn holds_numbers(&self, rows: &[&Record], column: usize) -> bool {
		let cells = || rows.iter().map(|row| row.cell(column));
		let numbers: Vec<_> = cells().filter(|cell| is_number(cell)).collect();
		if numbers.is_empty() {
			return false;
		}
		if 2 * numbers.len() >= rows.len() {
			return true;
		}
		// A word that repeats counts once, since it may mean "unknown".
		let distinct_words: BTreeSet<_> = cells().filter(|cell| self.is_word(cell)).collect();
		BTreeSet::from_iter(numbers).len() >= distinct_words.len()
	}

	pub fn numeric_columns(&self) -> impl ExactSizeIterator<Item = usize> + '_ {
		self.units.keys().copied()
	}

	pub fn is_numeric(&self, column: usize) -> bool {
		self.units.contains_key(&column)
	}

	/// This includes the user's own marks.
	pub fn is_missing(&self, cell: &str) -> bool {
		is_missing(cell) || self.is_users_mark(cell)
	}

	fn is_users_mark(&self, cell: &str) -> bool {
		self.options.missing.iter().any(|mark| mark == cell)
	}

	/// Whether it is neither a number nor missing.
	pub fn is_word(&self, cell: &str) -> bool {
		!self.is_missing(cell) && !is_number(cell)
	}

	/// Whether it is a bare number, or a number in its column's unit. Above bare numbers, `95%` is a name.
	pub fn is_value(&self, column: usize, cell: &str) -> bool {
		unit_of(cell).is_some_and(|unit| unit.is_empty() || self.units.get(&column) == Some(&unit))
	}

	pub fn count_values(&self, record: &Record) -> usize {
		self.numeric_columns().filter(|&column| self.is_value(column, &record.cell(column))).count()
	}

	pub fn has_word_for_number(&self, record: &Record) -> bool {
		self.numeric_columns().any(|column| self.is_word(&record.cell(column)))
	}

	/// Whether it has two values, or one where no row has more.
	pub fn is_row(&self, record: &Record) -> bool {
		self.count_values(record) >= self.units.len().clamp(1, 2)
	}

	/// Whether it is as wide as a row, and has only numbers and missing values where the rows have numbers.
	pub fn is_row_with_gaps(&self, record: &Record) -> bool {
		let is_wide_enough = record.width() >= self.widths.filled;
		record.marker() == Marker::None && is_wide_enough && !self.has_word_for_number(record)
	}

	/// Whether it surely is no row, not even a row whose values are spelled as in `10 ± 1`.
	pub fn is_text(&self, record: &Record) -> bool {
		if self.is_row_with_gaps(record) {
			return false;
		}
		let has_value = self.count_values(record) > 0;
		let may_be_row = if record.width() == self.widths.all {
			let mut cells = self.numeric_columns().map(|column| record.cell(column));
			cells.any(|cell| is_number(&cell) || is_mostly_digits(&cell))
		} else {
			has_value && (record.has_two_numbers() || !self.has_word_for_number(record))
		};
		!may_be_row
	}

	/// Whether it starts as a comment does, in a table that may have comments.
	#[inline(always)]
	pub fn is_marked(&self, record: &Record) -> bool {
		if record.marker() == Marker::None {
			return false;
		}
		self.options.comments != Some(false) || (self.keeps_prose && !self.could_be_strict_row(record))
	}

	/// Whether a comment of a strict table would look like a row without its sign.
	pub fn could_be_strict_row(&self, comment: &Record) -> bool {
		let Some(strict) = self.options.strict else { return false };
		let cells = comment.cells_without_sign(self.separator);
		let numbers = cells.iter().filter(|cell| is_number(cell)).count();
		let has_typical_cell = cells.iter().any(|cell| (strict.is_typical)(cell));
		let has_word_for_number =
			self.numeric_columns().any(|column| cells.get(column).is_some_and(|cell| self.is_word(cell)));
		(numbers >= 2 && !has_word_for_number) || (numbers >= 1 && has_typical_cell)
	}

	/// Refuses a record that could be either a comment or a row.
	#[inline(always)]
	pub fn is_comment(&self, record: &Record) -> Result<bool> {
		if !self.is_marked(record) || self.is_users_mark(&record.cell(0)) {
			return Ok(false);
		}
		if self.options.comments.is_none() && self.may_be_labelled(record) {
			let message = Message::at(record.line(), "this could be a comment or a row of data");
			bail!(message.advise(Flag::Comments, "pass --comments on or --comments off"));
		}
		Ok(true)
	}

	/// Whether the sign of a comment may be the start of a row's label, as in `#1` or `% growth`.
	pub fn may_be_labelled(&self, record: &Record) -> bool {
		let is_percentage = record.raw.starts_with(b"% ") && record.width() == self.widths.all;
		let may_start_label = record.marker() == Marker::Attached || is_percentage;
		may_start_label && !self.is_numeric(0) && self.is_row(record)
	}
}
