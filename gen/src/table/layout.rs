//! Which records are titles, comments, the header and data.
//!
//! A doubtful record counts as data. It then gets an error with its line, where passing over it
//! would silently change the number of every row.

use super::cells::{has_digit, why_no_number};
use super::header::SPACED_ADVICE;
use super::{alignment, Frame, Marker, Options, Position, Record, Shape, SPACES};
use crate::text::quote;
use anyhow::{anyhow, bail, Context, Error, Result};

pub struct Layout {
	pub shape: Shape,
	/// The names, and below them any units. Empty without a header.
	pub header: Vec<Record>,
	/// One for each column, and empty where it has none.
	pub names: Vec<String>,
	/// The columns of aligned text that do not stand below their names, each with a line that shows it.
	misplaced: Vec<(usize, usize)>,
	pub first_row: Position,
	/// The lines that were passed over as titles.
	pub titles: Vec<usize>,
	/// What was taken, where a user could not guess it.
	pub notes: Vec<String>,
	/// The first rows of data.
	pub sample: Vec<Record>,
}

fn no_numbers(last: &Record) -> Error {
	let near = last.cells().find(|cell| has_digit(cell));
	let cause = near.map_or("".into(), |cell| format!(", only {}; {}", quote(&cell), why_no_number(&cell)));
	anyhow!("line {}: found no row with two numbers up to here{cause}; see --separator", last.start.line)
}

impl Layout {
	pub fn new(mut records: Vec<Record>, frame: &Frame, options: &Options) -> Result<Layout> {
		let separator = frame.splitting.separator;
		let last = records.last().context("line 1: found an empty file, expected rows of points")?;
		let below_header = &records[options.dialect.header.into()..];
		let shape = Shape::new(below_header, separator, options).ok_or_else(|| no_numbers(last))?;
		let first_point = records.iter().position(|row| !shape.is_marked(row) && shape.is_row(row));
		let header: Option<usize> = match first_point {
			_ if options.dialect.header => Some(0),
			Some(first) if !frame.is_tsplib => shape.find_header(&records, first)?,
			_ => None,
		};
		let has_value = |row: &Record| {
			let is_filled = |column: usize| !row.cell(column).is_empty() && !shape.is_word(&row.cell(column));
			(!shape.is_marked(row) || shape.may_be_labelled(row)) && shape.numeric().any(is_filled)
		};
		let mut sample = records.split_off(header.or(records.iter().position(has_value)).unwrap_or(0));
		let is_units = |next: &Record| !shape.is_marked(next) && shape.is_units(&sample[0], next);
		let below_names = sample.get(1).filter(|_| header.is_some());
		let has_units = below_names.is_some_and(|next| options.units_row.unwrap_or_else(|| is_units(next)));
		let header_len = usize::from(header.is_some()) + usize::from(has_units);
		let header: Vec<Record> = sample.drain(..header_len).collect();
		let first_row = sample.first().context("found no rows below the header")?.start;
		sample.retain(|row| !shape.is_marked(row));
		let (comments, titles): (Vec<_>, Vec<_>) = records.iter().partition(|line| shape.is_marked(line));

		let mut notes = Vec::new();
		let mut note = |on: &Record, remark: &str| notes.push(format!("line {} {remark}", on.start.line));
		titles.iter().for_each(|title| note(title, "is taken as a title, not as a row"));
		let could_be_row = |line: &&Record| line.width() >= shape.filled && shape.count_values(line) > 0;
		if let Some(comment) = comments.into_iter().find(could_be_row) {
			note(comment, "could be a row, but is taken as a comment; --comments off reads it as data");
		}
		let mut names = vec![String::new(); shape.width];
		let mut misplaced = Vec::new();
		if let Some(record) = header.first() {
			let has_row_names;
			(names, has_row_names) = shape.column_names(record, &sample)?;
			if separator == SPACES && record.marker() != Marker::Apart {
				misplaced = alignment::misplaced(record, &sample, has_row_names);
			}
			if has_row_names {
				note(record, "has no name for the first column, which is taken as row names");
			} else if shape.is_row(record) && !options.dialect.header {
				note(record, "holds numbers, but is taken as the header; --no-header reads it as data");
			}
			if has_units {
				note(&header[1], "is taken as units; --units-row off reads it as data");
			}
		} else if frame.is_tsplib {
			names.iter_mut().zip(["node", "x", "y", "z"]).for_each(|(name, usual)| *name = usual.into());
			notes.push("this is taken as TSPLIB, whose rows are its NODE_COORD_SECTION".into());
		}
		let titles = titles.iter().map(|title| title.start.line).collect();
		Ok(Layout { shape, header, names, misplaced, first_row, titles, notes, sample })
	}

	/// Refuses a column that `is_needed` and does not stand below its name.
	pub fn check_places(&self, is_needed: impl Fn(&usize) -> bool) -> Result<()> {
		if let Some((_, line)) = self.misplaced.iter().find(|(column, _)| is_needed(column)) {
			bail!("line {line}: the fields do not line up with the names; {SPACED_ADVICE}");
		}
		Ok(())
	}

	/// Instruments write keys and their values above the rows. None unless the sample starts with such lines.
	pub fn preamble_advice(&self) -> Option<String> {
		let shape = &self.shape;
		let is_key = |row: &&Record| shape.is_numeric(0) && shape.is_word(&row.cell(0)) && !shape.is_row(row);
		let line = self.sample.iter().take_while(is_key).skip(1).last()?.start.line;
		let advice = format!("pass --skip {line}, or less to keep a header");
		Some(format!("if the lines up to {line} only describe the data, {advice}"))
	}

	pub fn heading(&self, column: usize) -> Option<&str> {
		self.names.get(column).map(String::as_str).filter(|name| !name.is_empty())
	}

	pub fn column_name(&self, column: usize) -> String {
		self.heading(column).map_or((column + 1).to_string(), quote)
	}

	/// For messages.
	pub fn found(&self, row: &Record, column: usize) -> String {
		format!("found {} in column {}", quote(&row.cell(column)), self.column_name(column))
	}
}
