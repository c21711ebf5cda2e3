//! Which records are titles, comments, the header and rows.
//!
//! A doubtful record counts as a row. It then gets an error with its line, where passing over it
//! would silently change the number of every row.

mod alignment;
pub mod choose_separator;
mod column_names;
mod header;
mod known_header;
pub mod markdown;
mod name_lookup;
mod numeric_header;
mod separator_trial;
mod shape;

pub use alignment::SPACED_ADVICE;
pub use column_names::are_numbered;
pub use known_header::strict_options;
pub use name_lookup::{only_pair, usual_pair};
pub use shape::Shape;

use crate::table::cells::{has_digit, why_no_number};
use crate::table::message::{Advice, Flag, Message};
use crate::table::options::Options;
use crate::table::records::{tsplib, Frame, Marker, Position, Record, BAR, SPACES};
use crate::text::quote;
use alignment::Misplaced;
use anyhow::{bail, Result};
use column_names::{name_columns, Naming};
use name_lookup::Directory;
use std::ops::Range;

pub struct Header {
	pub names: Record,
	pub subheader: Option<Subheader>,
}

/// A line under the names that is printed with them.
pub enum Subheader {
	Units(Record),
	MarkdownRule(Record),
}

impl Header {
	/// Requires that `records` starts with the names.
	fn new(shape: &Shape, records: &[Record]) -> Header {
		let names = records[0].clone();
		let subheader = records.get(1).and_then(|next| subheader(shape, &names, next));
		Header { names, subheader }
	}

	pub fn records(&self) -> Vec<&Record> {
		match &self.subheader {
			Some(Subheader::Units(record) | Subheader::MarkdownRule(record)) => vec![&self.names, record],
			None => vec![&self.names],
		}
	}

	pub fn is_markdown(&self) -> bool {
		matches!(self.subheader, Some(Subheader::MarkdownRule(_)))
	}
}

fn subheader(shape: &Shape, names: &Record, next: &Record) -> Option<Subheader> {
	if shape.separator == BAR && markdown::is_rule_under(names, next) {
		return Some(Subheader::MarkdownRule(next.clone()));
	}
	let detect_units = || !shape.is_marked(next) && header::is_units_row(shape, names, next);
	if shape.options.units_row.unwrap_or_else(detect_units) {
		return Some(Subheader::Units(next.clone()));
	}
	None
}

pub struct Layout {
	pub shape: Shape,
	/// The titles and comments above the header, or above the rows if there is no header.
	pub above: Vec<Record>,
	pub header: Option<Header>,
	/// Where the records below the header start.
	pub first_row: Position,
	/// The first rows.
	pub sample: Vec<Record>,
	/// One for each column, and empty where it has none.
	pub names: Vec<String>,
	directory: Directory,
	/// The columns that users count, from 1. That is all but the borders of a printed table.
	pub counted_columns: Range<usize>,
	has_row_names: bool,
	is_tsplib: bool,
}

impl Layout {
	/// `records` is the start of the frame.
	pub fn new(mut records: Vec<Record>, frame: &Frame, options: &Options) -> Result<Layout> {
		let shape = find_shape(&records, frame, options)?;
		let has_rule = records.iter().any(Record::is_rule);
		let header_index = if options.dialect.header {
			Some(0)
		} else if frame.is_tsplib {
			None
		} else {
			header::find(&shape, &records)?
		};

		let table_start = header_index.unwrap_or_else(|| first_with_value(&shape, &records));
		let mut sample = records.split_off(table_start);
		let above = records;
		let header = header_index.map(|_| Header::new(&shape, &sample));
		if let Some(header) = &header {
			sample.drain(..header.records().len());
		}
		let Some(first_row) = sample.first().map(|record| record.start) else {
			bail!(Message::new("found no rows below the header").and(example(options)));
		};
		sample.retain(|record| !shape.is_marked(record) && !record.is_row_count());

		let names_record = header.as_ref().map(|header| &header.names);
		let Naming { names, has_row_names } = match names_record {
			Some(record) => name_columns(&shape, record, &sample)?,
			None => naming_without_header(&shape, frame),
		};
		let counted_columns = match shape.separator {
			BAR => markdown::inner_columns(names_record, &sample, names.len(), has_rule),
			_ => 0..names.len(),
		};
		let is_tsplib = frame.is_tsplib;
		Ok(Layout {
			shape,
			above,
			header,
			first_row,
			sample,
			directory: Directory::new(&names),
			names,
			counted_columns,
			has_row_names,
			is_tsplib,
		})
	}

	pub fn header_line(&self) -> Option<usize> {
		self.header.as_ref().map(|header| header.names.line())
	}

	/// The lines that were passed over as titles.
	pub fn titles(&self) -> Vec<usize> {
		self.above.iter().filter(|record| !self.shape.is_marked(record)).map(Record::line).collect()
	}

	/// Each decision that a user could not guess.
	pub fn notes(&self) -> Vec<String> {
		let shape = &self.shape;
		let mut notes: Vec<String> = Vec::new();
		match self.titles()[..] {
			[] => {}
			[only] => notes.push(format!("line {only} is taken as a title, not as a row")),
			[first, .., last] => {
				notes.push(format!("lines {first} to {last} are taken as titles, not as rows"))
			}
		}

		let could_be_row =
			|record: &Record| record.width() >= shape.widths.filled && shape.count_values(record) > 0;
		let comment = self.above.iter().find(|record| shape.is_marked(record) && could_be_row(record));
		// A strict reading quotes such lines with those among the rows.
		if let (Some(comment), None) = (comment, shape.options.strict) {
			let note =
				Message::new(format!("line {} could be a row, but is taken as a comment", comment.line()));
			notes.push(shape.options.note(note.advise(Flag::Comments, "--comments off reads it as data")));
		}

		match &self.header {
			Some(header) => notes.extend(self.header_notes(header)),
			None if self.is_tsplib => {
				notes.push("this is taken as TSPLIB, whose rows are its NODE_COORD_SECTION".into());
			}
			None => {}
		}
		notes
	}

	fn header_notes(&self, header: &Header) -> Vec<String> {
		let options = &self.shape.options;
		let about = |record: &Record, remark: &str| Message::new(format!("line {} {remark}", record.line()));
		let mut notes: Vec<Message> = Vec::new();
		let was_detected = !options.dialect.header;
		if self.has_row_names {
			notes.push(about(&header.names, "has no name for the first column, which is taken as row names"));
		} else if was_detected && self.shape.is_row(&header.names) {
			let note = about(&header.names, "holds numbers, but is taken as the header");
			notes.push(note.advise(Flag::Header, "--no-header reads it as data"));
		}
		if let Some(Subheader::Units(units)) = &header.subheader {
			notes.push(
				about(units, "is taken as units").advise(Flag::UnitsRow, "--units-row off reads it as data"),
			);
		}
		notes.into_iter().map(|note| options.note(note)).collect()
	}

	/// Refuses aligned text in which a column that `is_needed` does not stand below its name.
	pub fn check_alignment(&self, is_needed: impl Fn(usize) -> bool) -> Result<()> {
		let Some(header) = &self.header else { return Ok(()) };
		let is_comment = header.names.marker() == Marker::Apart;
		if self.shape.separator != SPACES || is_comment {
			return Ok(());
		}
		for Misplaced { column, line } in
			alignment::misplaced(&header.names, &self.sample, self.has_row_names)
		{
			if is_needed(column) {
				bail!("line {line}: the fields do not line up with the names; {SPACED_ADVICE}");
			}
		}
		Ok(())
	}

	pub fn columns_named(&self, name: &str) -> Vec<usize> {
		self.directory.columns_named(name).to_vec()
	}

	/// A column's name, if it has one.
	pub fn heading(&self, column: usize) -> Option<&str> {
		self.names.get(column).map(String::as_str).filter(|name| !name.is_empty())
	}

	/// The number by which users know a column.
	pub fn column_number(&self, column: usize) -> usize {
		column + 1 - self.counted_columns.start
	}

	/// For messages: its name in quotes, or else its number.
	pub fn column_name(&self, column: usize) -> String {
		match self.heading(column) {
			Some(name) => quote(name),
			None => self.column_number(column).to_string(),
		}
	}

	/// For messages.
	pub fn found(&self, row: &Record, column: usize) -> String {
		format!("found {} in column {}", quote(&row.cell(column)), self.column_name(column))
	}
}

fn example(options: &Options) -> Option<Advice> {
	options.strict.map(|strict| Advice::plain(strict.example))
}

fn find_shape(records: &[Record], frame: &Frame, options: &Options) -> Result<Shape> {
	let Some(last) = records.last() else {
		let expected = options.strict.map_or("rows of points", |strict| strict.row_name);
		bail!(Message::at(1, format!("found an empty file, expected {expected}")).and(example(options)));
	};
	let may_be_rows = if options.dialect.header { &records[1..] } else { records };
	let shape = Shape::new(may_be_rows, frame.splitting.separator, options);
	shape.ok_or_else(|| no_numbers_error(last).and(example(options)).into())
}

fn no_numbers_error(last: &Record) -> Message {
	let finding = "found no row with two numbers up to here";
	let message = match last.cells().find(|cell| has_digit(cell)) {
		Some(cell) => {
			Message::at(last.line(), format!("{finding}, only {}", quote(&cell))).and([why_no_number(&cell)])
		}
		None => Message::at(last.line(), finding),
	};
	message.advise(Flag::Separator, "see --separator")
}

/// Without a header, the rows start at the first record that has a number or a mark such as NA in its place.
fn first_with_value(shape: &Shape, records: &[Record]) -> usize {
	let has_value = |record: &Record| {
		let mut cells = shape.numeric_columns().map(|column| record.cell(column));
		cells.any(|cell| !cell.is_empty() && !shape.is_word(&cell))
	};
	let is_surely_comment = |record: &Record| shape.is_marked(record) && !shape.may_be_labelled(record);
	records.iter().position(|record| !is_surely_comment(record) && has_value(record)).unwrap_or(0)
}

fn naming_without_header(shape: &Shape, frame: &Frame) -> Naming {
	let mut names: Vec<String> = Vec::new();
	if frame.is_tsplib {
		names.extend(tsplib::COLUMN_NAMES.map(String::from));
	}
	names.resize(shape.widths.all, String::new());
	Naming { names, has_row_names: false }
}
