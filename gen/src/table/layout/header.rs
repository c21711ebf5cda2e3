//! Which record, if any, names the columns: the one above the rows that is as wide as they are.

use super::alignment::SPACED_ADVICE;
use super::name_lookup::usual_pair;
use super::numeric_header::IsHeader;
use super::shape::Shape;
use super::{markdown, numeric_header};
use crate::table::cells::is_unit;
use crate::table::message::{Advice, Flag, Message};
use crate::table::records::{Marker, Record, BAR, SPACES};
use anyhow::{bail, Result};
use std::collections::BTreeSet;

/// How the width of a record compares with that of the rows. Greater is better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
	Other,
	OneShort,
	Exact,
}

/// A record, read as if it were the header.
pub struct Names<'a> {
	shape: &'a Shape,
	record: &'a Record,
	pub names: Vec<String>,
}

impl<'a> Names<'a> {
	/// Removes the sign of a comment, because numpy puts "# " before its header.
	pub fn new(shape: &'a Shape, record: &'a Record) -> Names<'a> {
		let names: Vec<String> = match record.marker() {
			Marker::Apart => record.cells_without_sign(shape.separator),
			_ => record.cells().map(String::from).collect(),
		};
		Names { shape, record, names }
	}

	pub fn fit(&self) -> Fit {
		let rows = self.shape.widths;
		let all = self.names.len();
		let filled = self.names.iter().rposition(|name| !name.is_empty()).map_or(0, |last| last + 1);
		let reaches_last_column = all >= rows.all || filled >= rows.filled;
		if reaches_last_column && filled <= rows.all {
			Fit::Exact
		} else if all < rows.all && filled + 1 == rows.filled {
			Fit::OneShort
		} else {
			Fit::Other
		}
	}

	/// The names above the columns of numbers, except those that could be values there.
	fn headings(&self) -> Vec<&str> {
		let mut headings: Vec<&str> = Vec::new();
		for column in self.shape.numeric_columns() {
			let Some(name) = self.names.get(column) else { break };
			if !name.is_empty() && !self.shape.is_value(column, name) {
				headings.push(name);
			}
		}
		headings
	}

	/// Whether some heading is no mark for a missing value.
	fn has_word(&self) -> bool {
		self.headings().iter().any(|heading| !self.shape.is_missing(heading))
	}

	/// False for a title, and for a row that lacks its values.
	fn could_be_header(&self, is_comment: bool) -> bool {
		let headings = self.headings();
		// Na and NaN may be names, but a row would write the same mark twice.
		let are_distinct = BTreeSet::from_iter(&headings).len() == self.shape.numeric_columns().len();
		let outnumber_values = headings.len() > self.shape.count_values(self.record);
		(self.has_word() || are_distinct) && outnumber_values && self.has_enough_names(is_comment)
	}

	fn is_exact_header(&self) -> bool {
		self.fit() == Fit::Exact && self.could_be_header(false)
	}

	fn has_enough_names(&self, is_comment: bool) -> bool {
		let shape = self.shape;
		let numeric_columns = shape.numeric_columns().len();
		// A title fills the first cell too, so that one proves nothing.
		let later_names = self.names.iter().skip(1).filter(|name| !name.is_empty()).count();
		match self.fit() {
			Fit::Exact => {
				let columns_to_name = shape.widths.filled.min(numeric_columns + 1);
				later_names > 0 && 2 * (later_names + 1) > columns_to_name
			}
			// Comments are mostly prose. One of another width has to start with names such as x and y.
			_ if is_comment => matches!(usual_pair(&self.names), Some([0, 1] | [1, 0])),
			// Any title has some number of words.
			Fit::OneShort if shape.separator == SPACES => self.headings().len() >= 2 || !shape.is_numeric(0),
			Fit::OneShort => later_names > 0,
			Fit::Other => self.headings().len() >= numeric_columns.max(2),
		}
	}
}

/// Whether `record` gives the units of the `header` above it.
pub fn is_units_row(shape: &Shape, header: &Record, record: &Record) -> bool {
	let names = Names::new(shape, record);
	let mut units = names.headings();
	units.retain(|unit| !shape.is_missing(unit));
	let lacks_label = record.cell(0).is_empty() && !header.cell(0).is_empty();
	let are_known = units.iter().all(|unit| is_unit(unit));
	let outnumber_values = units.len() > shape.count_values(record);
	(lacks_label || are_known) && outnumber_values && !shape.is_row(record)
}

/// A record that could be the header. Greater is better, and the first field that differs decides.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
	has_usual_pair: bool,
	/// It is no comment, it is about as wide as the rows, and no empty line stands between it and them.
	is_attached: bool,
	fit: Fit,
	/// Between spaces, any title splits into words. But it has no quotes.
	is_quoted: bool,
	has_word: bool,
	/// The first attached record ranks highest, since a doubtful line counts as data. Of the others, the last does.
	rank: usize,
	index: usize,
}

/// The best header among the records above `records[first_row]`.
fn best_candidate(shape: &Shape, records: &[Record], first_row: usize) -> Option<Candidate> {
	let above = &records[..first_row];
	let has_text = |record: &Record| record.cells().any(|cell| cell.contains(char::is_alphanumeric));
	let last_text = above.iter().rposition(|record| has_text(record) && !shape.is_row_with_gaps(record));
	let first_attached = records[..=first_row].iter().rposition(|record| record.follows_gap).unwrap_or(0);

	let mut candidates: Vec<Candidate> = Vec::new();
	for (index, record) in above.iter().enumerate() {
		let is_comment = shape.is_marked(record);
		let is_earlier_comment = is_comment && Some(index) != last_text;
		let is_units = index > 0 && is_header_with_units(shape, &above[index - 1], record);
		if is_earlier_comment || is_units {
			continue;
		}
		let names = Names::new(shape, record);
		if !names.could_be_header(is_comment) {
			continue;
		}
		let fit = names.fit();
		let is_attached = index >= first_attached && !is_comment && fit != Fit::Other;
		candidates.push(Candidate {
			has_usual_pair: usual_pair(&names.names).is_some(),
			is_attached,
			fit,
			is_quoted: shape.separator == SPACES && !record.quoted.is_empty(),
			has_word: names.has_word(),
			rank: if is_attached { above.len() - index } else { index },
			index,
		});
	}
	candidates.into_iter().max()
}

fn is_header_with_units(shape: &Shape, upper: &Record, lower: &Record) -> bool {
	!shape.is_marked(upper) && Names::new(shape, upper).is_exact_header() && is_units_row(shape, upper, lower)
}

/// The index of the header in `records`, if there is one.
pub fn find(shape: &Shape, records: &[Record]) -> Result<Option<usize>> {
	let first_row = records.iter().position(|record| !shape.is_marked(record) && shape.is_row(record));
	let Some(first_row) = first_row else { return Ok(None) };
	let best = best_candidate(shape, records, first_row);
	if shape.options.no_header || best.is_some_and(|best| best.has_usual_pair) {
		return Ok(best.map(|best| best.index));
	}

	let has_good_header = best.is_some_and(|best| best.is_attached && best.fit == Fit::Exact);
	if shape.separator == BAR && !has_good_header {
		if let Some(index) = markdown::header_index(records, first_row) {
			return Ok(Some(index));
		}
	}
	if is_first_row_header(shape, records, first_row, has_good_header)? {
		return Ok(Some(first_row));
	}

	let Some(best) = best else { return Ok(None) };
	// Between spaces, a line such as "none NaN" is as good a header as the words of a title above it.
	let next = best.index + 1;
	let may_be_title = shape.separator == SPACES && !best.is_quoted && next < first_row;
	if may_be_title && is_wordless_header(&Names::new(shape, &records[next])) {
		bail!(header_or_row(records, next));
	}
	Ok(Some(best.index))
}

fn is_wordless_header(names: &Names) -> bool {
	names.is_exact_header() && !names.has_word()
}

/// Whether the first record with values is the header after all. Refuses it if it could be either.
fn is_first_row_header(
	shape: &Shape,
	records: &[Record],
	index: usize,
	has_good_header: bool,
) -> Result<bool> {
	let row = &records[index];
	let below = &records[index + 1..];
	let is_name = |column: usize| {
		let cell = row.cell(column);
		!shape.is_missing(&cell) && !shape.is_value(column, &cell)
	};
	let is_in_doubt = match numeric_header::is_header(shape, row, below) {
		IsHeader::Surely if !has_good_header => return Ok(true),
		IsHeader::Surely => true,
		IsHeader::Perhaps => !has_good_header,
		IsHeader::No => !has_good_header && shape.numeric_columns().any(is_name),
	};
	if !is_in_doubt {
		return Ok(false);
	}
	let has_other_width =
		|other: &Record| other.has_two_numbers() && !shape.is_marked(other) && other.width() != row.width();
	if shape.separator == SPACES && below.iter().any(has_other_width) {
		let remarks = ["but the rows differ in length", SPACED_ADVICE].map(Advice::plain);
		bail!(header_or_row(records, index).and(remarks));
	}
	bail!(header_or_row(records, index))
}

fn header_or_row(records: &[Record], index: usize) -> Message {
	let line = records[index].line();
	let skip = if index > 0 { format!("--skip {} ", line - 1) } else { String::new() };
	Message::at(line, "this could be a header or a row of data")
		.advise(Flag::Header, format!("pass {skip}--header, or --no-header"))
}
