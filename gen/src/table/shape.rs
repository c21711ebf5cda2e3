//! What the rows of a table have in common: their width, and which columns hold numbers in which unit.

use super::cells::{is_missing, is_number, unit_of};
use super::detect::{most_common, usual_widths};
use super::{Marker, Options, Record, Separator};
use anyhow::{ensure, Result};
use std::collections::{BTreeMap, BTreeSet};

pub struct Shape {
	pub separator: Separator,
	pub width: usize,
	/// The width without the separators that end every row.
	pub filled: usize,
	/// For each column of numbers, its usual unit.
	units: BTreeMap<usize, String>,
	pub options: Options,
	/// What `--comments` says, or the rows show.
	comments: Option<bool>,
}

impl Shape {
	/// From the records with two numbers, or else from those with one.
	pub fn new(records: &[Record], separator: Separator, options: &Options) -> Option<Shape> {
		let markers: Vec<Marker> = records.iter().filter(|row| row.is_point()).map(Record::marker).collect();
		// Labels such as #1 or #FF0000, if every row has one.
		let are_labels = markers.contains(&Marker::Attached) && !markers.contains(&Marker::None);
		let comments = options.comments.or(are_labels.then_some(false));
		let missing = options.missing.iter().map(|mark| mark.trim().into()).collect();
		let options = Options { missing, ..options.clone() };
		let mut shape = Shape { separator, width: 0, filled: 0, units: BTreeMap::new(), options, comments };

		let mut rows: Vec<&Record> = records.iter().filter(|row| !shape.is_marked(row)).collect();
		let has_points = rows.iter().any(|row| row.is_point());
		rows.retain(|row| if has_points { row.is_point() } else { row.has_number() });
		(shape.width, shape.filled) = usual_widths(&rows)?;
		// The first may be a header such as 50%,95%.
		let below = &rows[1.min(rows.len() - 1)..];
		let unit = |column: usize| most_common(below.iter().filter_map(|row| unit_of(&row.cell(column))));
		let numeric = (0..shape.width).filter(|&column| shape.holds_numbers(&rows, column));
		shape.units = numeric.filter_map(|column| Some((column, unit(column)?))).collect();
		Some(shape)
	}

	pub fn is_missing(&self, cell: &str) -> bool {
		is_missing(cell) || self.options.missing.iter().any(|mark| mark == cell)
	}

	pub fn is_word(&self, cell: &str) -> bool {
		!self.is_missing(cell) && !is_number(cell)
	}

	/// Whether a column holds numbers, however few. A word that repeats counts once: it may mean "unknown".
	pub fn holds_numbers(&self, rows: &[&Record], column: usize) -> bool {
		let cells = || rows.iter().map(|row| row.cell(column));
		let words: BTreeSet<_> = cells().filter(|cell| self.is_word(cell)).collect();
		let numbers: Vec<_> = cells().filter(|cell| is_number(cell)).collect();
		2 * numbers.len() >= rows.len().max(1) || BTreeSet::from_iter(numbers).len() >= words.len().max(1)
	}

	pub fn numeric(&self) -> impl Iterator<Item = usize> + '_ {
		self.units.keys().copied()
	}

	pub fn is_numeric(&self, column: usize) -> bool {
		self.units.contains_key(&column)
	}

	/// A bare number, or one in its column's unit: `95%` above bare numbers is a name.
	pub fn is_value(&self, column: usize, cell: &str) -> bool {
		unit_of(cell).is_some_and(|unit| unit.is_empty() || self.units.get(&column) == Some(&unit))
	}

	pub fn has_word_for_number(&self, record: &Record) -> bool {
		self.numeric().any(|column| self.is_word(&record.cell(column)))
	}

	pub fn count_values(&self, record: &Record) -> usize {
		self.numeric().filter(|&column| self.is_value(column, &record.cell(column))).count()
	}

	/// Whether it is as wide as a row, and has nothing but values and missing ones where rows have numbers.
	pub fn is_row_of_gaps(&self, record: &Record) -> bool {
		record.marker() == Marker::None && record.width() >= self.filled && !self.has_word_for_number(record)
	}

	/// Whether it surely is no row, not even one whose values are spelled as in `10 ± 1`.
	pub fn is_text(&self, record: &Record) -> bool {
		let count = |column: usize, kind: fn(char) -> bool| record.cell(column).matches(kind).count();
		let is_mostly_digits = |column| count(column, char::is_numeric) > count(column, char::is_alphabetic);
		let has_value = self.count_values(record) > 0;
		let may_be_row = match record.width() == self.width {
			true => has_value || self.numeric().any(is_mostly_digits),
			false => has_value && (record.is_point() || !self.has_word_for_number(record)),
		};
		!may_be_row && !self.is_row_of_gaps(record)
	}

	/// Whether it starts as a comment does, in a table that has comments.
	#[inline(always)]
	pub fn is_marked(&self, record: &Record) -> bool {
		record.marker() != Marker::None && self.comments != Some(false)
	}

	#[inline(always)]
	pub fn is_comment(&self, record: &Record) -> Result<bool> {
		if !self.is_marked(record) {
			return Ok(false);
		}
		let is_missing_value = self.options.missing.iter().any(|mark| *mark == record.cell(0));
		let is_clear = is_missing_value || self.comments.is_some() || !self.may_be_labelled(record);
		let advice = "pass --comments on or --comments off";
		ensure!(is_clear, "line {}: this could be a comment or a row of data; {advice}", record.start.line);
		Ok(!is_missing_value)
	}

	/// Whether what marks it as a comment may be the start of its label, as in `#1` or `% growth`.
	pub fn may_be_labelled(&self, record: &Record) -> bool {
		let is_percentage = record.raw.starts_with(b"% ") && record.width() == self.width;
		(record.marker() == Marker::Attached || is_percentage) && !self.is_numeric(0) && self.is_row(record)
	}

	/// Whether it has two values, or one where no row has more.
	pub fn is_row(&self, record: &Record) -> bool {
		self.count_values(record) >= self.units.len().clamp(1, 2)
	}
}
