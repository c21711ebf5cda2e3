//! The part of a file that holds the table: without skipped lines, a footer or TSPLIB's keywords.

use super::marker::Marker;
use super::record::{Position, Record};
use super::scanner::{Scanner, Splitting};
use super::separator::{Separator, SPACES, TAB};
use super::tsplib;
use crate::table::file::Source;
use crate::table::MAX_ROWS;
use anyhow::{bail, Result};
use std::collections::VecDeque;

pub const SAMPLE_ROWS: usize = 1000;
/// This also counts titles and comments.
const MAX_SAMPLE_RECORDS: usize = 100 * SAMPLE_ROWS + 1;
const END_OF_FILE: u64 = u64::MAX;

#[derive(Clone)]
pub struct Frame {
	pub source: Source,
	pub splitting: Splitting,
	pub start: Position,
	/// The byte behind the table.
	end: u64,
	/// The separator that the file itself names, or that its format has.
	pub declared: Option<Separator>,
	pub is_tsplib: bool,
}

impl Frame {
	/// Leaves out the first `skip` lines. Until `split_by` is called, each line is one record.
	pub fn new(source: Source, skip: usize) -> Result<Frame> {
		let mut frame = Frame {
			source,
			splitting: Splitting { separator: TAB, quotes: Some(false), has_escapes: false },
			start: Position { byte: 0, line: 1 },
			end: END_OF_FILE,
			declared: None,
			is_tsplib: false,
		};
		let mut lines = frame.records(frame.start);
		while lines.advance()? && lines.current.line() <= skip {}
		frame.start = lines.current.start;

		let first_line = std::str::from_utf8(&lines.current.raw).unwrap_or("");
		if starts_json(first_line.trim()) {
			bail!("line {}: this is JSON; convert it to CSV", frame.start.line);
		}
		if let Some(separator) = declared_separator(first_line) {
			lines.advance()?;
			frame.start = lines.current.start;
			frame.declared = Some(separator);
		} else if let Some(section) = tsplib::coordinate_section(lines)? {
			frame.start = section.start;
			frame.end = section.end.unwrap_or(END_OF_FILE);
			frame.declared = Some(SPACES);
			frame.is_tsplib = true;
		}
		Ok(frame)
	}

	pub fn split_by(&self, separator: Separator, quotes: Option<bool>) -> Frame {
		let splitting = Splitting { separator, quotes, has_escapes: false };
		Frame { splitting, ..self.clone() }
	}

	pub fn records(&self, from: Position) -> Scanner {
		Scanner::new(&self.source, self.splitting, from, self.end)
	}

	/// The records up to the first `SAMPLE_ROWS` that have digits, and further until one of those `is_enough`.
	/// None of them starts more than `max_bytes` into the table.
	pub fn sample(
		&self,
		max_bytes: u64,
		is_enough: fn(&Record) -> bool,
	) -> impl Iterator<Item = Result<Record>> {
		let last_start = self.start.byte + max_bytes;
		let mut rows = 0;
		let mut has_enough = false;
		self.records(self.start).take(MAX_SAMPLE_RECORDS).take_while(move |record| {
			let Ok(record) = record else { return true };
			let is_complete = rows >= SAMPLE_ROWS && has_enough;
			if is_complete || record.start.byte > last_start {
				return false;
			}
			if record.marker() != Marker::Apart && record.has_digit() {
				rows += 1;
				has_enough = has_enough || is_enough(record);
			}
			true
		})
	}

	/// Leaves out the last `len` records of the file.
	pub fn cut_footer(&mut self, len: usize) -> Result<()> {
		if len == 0 {
			return Ok(());
		}
		let mut records = Scanner::new(&self.source, self.splitting, self.start, END_OF_FILE);
		let mut last_starts: VecDeque<u64> = VecDeque::new();
		// Past twice the limit, the rows are refused wherever the footer starts.
		for _ in 0..2 * MAX_ROWS {
			if !records.advance()? {
				break;
			}
			if last_starts.len() == len {
				last_starts.pop_front();
			}
			last_starts.push_back(records.current.start.byte);
		}
		if let Some(&footer_start) = last_starts.front() {
			self.end = self.end.min(footer_start);
		}
		Ok(())
	}
}

/// Excel reads the separator from a first line such as `sep=;`.
fn declared_separator(line: &str) -> Option<Separator> {
	line.trim_matches('"').strip_prefix("sep=")?.parse().ok()
}

/// Whether the line opens an object or an array, and has nothing beside it.
fn starts_json(line: &str) -> bool {
	let Some(inside) = line.strip_prefix(['{', '[']) else { return false };
	let inside = inside.trim_start();
	// [Data] is a title.
	let is_list = inside.contains(',') && !inside.starts_with(char::is_alphabetic);
	let has_json_inside = inside.is_empty() || inside.starts_with(['"', '{', '[']) || is_list;
	has_json_inside && !has_text_behind_brackets(line.trim_end_matches(','))
}

/// Requires that the line starts with a bracket.
fn has_text_behind_brackets(line: &str) -> bool {
	let mut depth = 0;
	for (place, byte) in line.bytes().enumerate() {
		match byte {
			b'{' | b'[' => depth += 1,
			b'}' | b']' => depth -= 1,
			_ => {}
		}
		if depth == 0 {
			return place + 1 < line.len();
		}
	}
	false
}
