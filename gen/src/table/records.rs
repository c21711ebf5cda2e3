//! Text as records of fields, and which separator makes the most sense of it.

use super::numbers::is_number;
use crate::text::split_line;
use anyhow::{ensure, Result};
use csv::StringRecord;

/// How many records the detection looks at.
pub const SAMPLE: usize = 500;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
	Byte(u8),
	Spaces,
}

impl std::str::FromStr for Separator {
	type Err = &'static str;

	fn from_str(text: &str) -> Result<Separator, Self::Err> {
		match text.as_bytes() {
			b"tab" | br"\t" => Ok(Separator::Byte(b'\t')),
			b"space" | b" " => Ok(Separator::Spaces),
			&[byte] if !b"\"\r\n".contains(&byte) => Ok(Separator::Byte(byte)),
			_ => Err("expected one ASCII character, \"tab\" or \"space\""),
		}
	}
}

pub struct Record<'a> {
	pub line: usize,
	/// As it stands in the file, without its line end.
	pub raw: &'a str,
	fields: StringRecord,
}

impl Record<'_> {
	/// Empty past the last field.
	pub fn cell(&self, column: usize) -> &str {
		let cell = self.fields.get(column).unwrap_or("").trim();
		// The csv crate does not unquote a field that starts with a space.
		cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).map_or(cell, str::trim)
	}

	pub fn cells(&self) -> impl Iterator<Item = &str> {
		(0..self.fields.len()).map(|column| self.cell(column))
	}

	/// Up to the last field that holds anything.
	pub fn filled_len(&self) -> usize {
		(0..self.fields.len()).rfind(|&column| !self.cell(column).is_empty()).map_or(0, |last| last + 1)
	}

	/// How many of these columns pass the test.
	pub fn count_in(&self, columns: &[usize], test: fn(&str) -> bool) -> usize {
		columns.iter().filter(|&&column| test(self.cell(column))).count()
	}

	pub fn numbers(&self) -> usize {
		self.cells().filter(|cell| is_number(cell)).count()
	}
}

/// Counts LF, CRLF and CR.
pub fn line_ends(text: &str) -> usize {
	text.matches(['\r', '\n']).count() - text.matches("\r\n").count()
}

/// The records that hold anything. `first_line` is the number of the first line of `text`.
fn records(text: &str, separator: Separator, first_line: usize) -> impl Iterator<Item = Record<'_>> {
	let delimiter = match separator {
		Separator::Byte(byte) => byte,
		Separator::Spaces => b' ',
	};
	let mut reader = csv::ReaderBuilder::new()
		.has_headers(false)
		.flexible(true)
		.delimiter(delimiter)
		.from_reader(text.as_bytes());
	let (mut line, mut counted, mut consumed) = (first_line, 0, 0);
	let next = move || {
		let mut fields = StringRecord::new();
		// Flexible records of valid UTF-8 in memory cannot fail to read.
		reader.read_record(&mut fields).ok().filter(|&found| found)?;
		let end = reader.position().byte() as usize;
		let raw = text[consumed..end].trim_start_matches(['\r', '\n']);
		let start = end - raw.len();
		line += line_ends(&text[counted..start]);
		(counted, consumed) = (start, end);
		if separator == Separator::Spaces {
			// numpy puts "# " before its header.
			let words = fields.iter().flat_map(|field| field.split('\t')).filter(|word| !word.is_empty());
			fields = words.skip_while(|&word| word == "#").collect();
		}
		Some(Record { line, raw: raw.trim_end_matches(['\r', '\n']), fields })
	};
	std::iter::from_fn(next).filter(|record| record.filled_len() > 0)
}

/// The one that gives the most rows with two numbers, and then the fewest fields that are not
/// numbers. In a tie, the one that is least likely to stand inside a field.
fn detect(text: &str) -> Separator {
	let [tab, semicolon, bar, comma] = b"\t;|,".map(Separator::Byte);
	let score = |&separator: &Separator| {
		let rows: Vec<Record> =
			records(text, separator, 1).take(SAMPLE).filter(|row| row.numbers() >= 2).collect();
		let others: usize = rows.iter().map(|row| row.filled_len() - row.numbers()).sum();
		(std::cmp::Reverse(rows.len()), others)
	};
	[tab, semicolon, bar, comma, Separator::Spaces].into_iter().min_by_key(score).unwrap_or(comma)
}

pub fn split(text: &str, given: Option<Separator>, skip: usize) -> Result<(Separator, Vec<Record<'_>>)> {
	let mut text = (0..skip.min(text.len())).fold(text, |rest, _| split_line(rest).1);
	// Excel reads the separator from a first line such as "sep=;".
	let (first, rest) = split_line(text);
	let declared: Option<Separator> =
		first.trim_matches('"').strip_prefix("sep=").and_then(|name| name.parse().ok());
	if declared.is_some() {
		text = rest;
	}
	let separator = given.or(declared).unwrap_or_else(|| detect(text));
	let records: Vec<Record> =
		records(text, separator, skip.saturating_add(1 + usize::from(declared.is_some()))).collect();
	for Record { line, raw, .. } in &records {
		// A quote that never closes takes in all the rows below it.
		let is_closed = !raw.contains(['\r', '\n']) || raw.matches('"').count().is_multiple_of(2);
		ensure!(is_closed, "line {line}: found a quote that is never closed");
	}
	Ok((separator, records))
}
