//! One record of a table: its own bytes, and its fields.

use crate::table::cells::is_number;
use crate::table::file::encoding::lenient;
use std::borrow::Cow;
use std::ops::RangeInclusive;

/// A last row with one of these labels is no data, whatever its numbers are.
const TOTAL_LABELS: [&str; 9] =
	["total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt", "average", "mean"];

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Position {
	pub byte: u64,
	/// From 1.
	pub line: usize,
}

#[derive(Clone, Default)]
pub struct Record {
	pub start: Position,
	/// Whether an empty line or an empty row stands above it.
	pub follows_gap: bool,
	/// As it stands in the file, without its line end.
	pub raw: Vec<u8>,
	/// The fields, each with one byte behind it. It stays empty if `raw` already has them in that form.
	rewritten: Vec<u8>,
	/// Where each field ends in `rewritten`, or else in `raw`.
	ends: Vec<usize>,
	/// The columns that stand in quotes, in ascending order.
	pub quoted: Vec<usize>,
}

pub fn is_line_end(byte: &u8) -> bool {
	matches!(byte, b'\r' | b'\n')
}

/// Counts LF, CRLF and CR.
#[inline]
pub fn count_line_ends(text: &[u8]) -> usize {
	let is_lone_return = |i: usize| text[i] == b'\r' && text.get(i + 1) != Some(&b'\n');
	(0..text.len()).filter(|&i| text[i] == b'\n' || is_lone_return(i)).count()
}

pub fn count_byte(bytes: &[u8], wanted: u8) -> usize {
	bytes.iter().filter(|&&byte| byte == wanted).count()
}

/// A field still has its quotes if they are read as ordinary characters.
fn trimmed(field: &str) -> &str {
	let cell = field.trim();
	match cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')) {
		Some(inside) => inside.trim(),
		None => cell,
	}
}

/// Filling a record. Its fields are either all marked in `raw`, or all pushed.
impl Record {
	pub fn clear_fields(&mut self) {
		self.rewritten.clear();
		self.ends.clear();
		self.quoted.clear();
	}

	/// Ends a field at this place in `raw`. The next field starts one byte later.
	#[inline]
	pub fn end_field_at(&mut self, place: usize) {
		self.ends.push(place);
	}

	#[inline]
	pub fn push_field(&mut self, field: &[u8]) {
		self.rewritten.extend_from_slice(field);
		self.ends.push(self.rewritten.len());
		self.rewritten.push(b' ');
	}

	/// Pushes a field for each stretch between spaces and tabs.
	pub fn push_words(&mut self, text: &[u8]) {
		for word in text.split(|byte| matches!(byte, b' ' | b'\t')) {
			if !word.is_empty() {
				self.push_field(word);
			}
		}
	}

	/// Joins each field that ends in a backslash with the next one.
	pub fn join_escaped_fields(&mut self) {
		let text = if self.rewritten.is_empty() { &self.raw } else { &self.rewritten };
		let last_end = self.ends.pop();
		self.ends.retain(|&end| !text[..end].ends_with(b"\\"));
		self.ends.extend(last_end);
	}
}

/// Reading a record.
impl Record {
	/// The number of its first line.
	pub fn line(&self) -> usize {
		self.start.line
	}

	/// The numbers of all its lines.
	pub fn lines(&self) -> RangeInclusive<usize> {
		self.line()..=self.line() + count_line_ends(&self.raw)
	}

	/// How many fields it has.
	pub fn width(&self) -> usize {
		self.ends.len()
	}

	/// How many fields it has without the empty ones at its end.
	pub fn filled_width(&self) -> usize {
		let last_filled = (0..self.width()).rfind(|&column| !self.cell(column).is_empty());
		last_filled.map_or(0, |last| last + 1)
	}

	/// Empty past the last field.
	#[inline]
	pub fn field(&self, column: usize) -> &[u8] {
		let Some(&end) = self.ends.get(column) else { return b"" };
		let start = if column == 0 { 0 } else { self.ends[column - 1] + 1 };
		let text = if self.rewritten.is_empty() { &self.raw } else { &self.rewritten };
		&text[start..end]
	}

	/// A field as text, without the spaces and quotes around it.
	pub fn cell(&self, column: usize) -> Cow<'_, str> {
		match lenient(self.field(column)) {
			Cow::Borrowed(field) => Cow::Borrowed(trimmed(field)),
			Cow::Owned(field) => Cow::Owned(trimmed(&field).into()),
		}
	}

	pub fn cells(&self) -> impl Iterator<Item = Cow<'_, str>> {
		(0..self.width()).map(|column| self.cell(column))
	}

	pub fn is_quoted(&self, column: usize) -> bool {
		self.quoted.binary_search(&column).is_ok()
	}

	#[inline]
	pub fn has_digit(&self) -> bool {
		self.raw.iter().any(u8::is_ascii_digit)
	}

	#[inline]
	pub fn is_blank(&self) -> bool {
		!self.has_digit() && self.filled_width() == 0
	}

	pub fn has_number(&self) -> bool {
		self.cells().any(|cell| is_number(&cell))
	}

	/// Whether it could be a point of the data.
	pub fn has_two_numbers(&self) -> bool {
		self.cells().filter(|cell| is_number(cell)).nth(1).is_some()
	}

	/// Its first cell that holds anything, in lower case and without a colon.
	pub fn label(&self) -> String {
		let cell = self.cells().find(|cell| !cell.is_empty()).unwrap_or_default();
		cell.trim_end_matches(':').to_lowercase()
	}

	pub fn has_total_label(&self) -> bool {
		TOTAL_LABELS.contains(&self.label().as_str())
	}
}
