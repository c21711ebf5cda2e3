//! The stretch of a file that holds the table: without skipped lines, a footer or TSPLIB's keywords.

use super::{Marker, Position, Record, Scanner, Separator, Source, Splitting, MAX_ROWS, SPACES, TAB};
use anyhow::{ensure, Result};
use std::collections::VecDeque;

/// TSPLIB has about a dozen keywords.
const MAX_KEYWORD_LINES: usize = 100;
pub const SAMPLE_ROWS: usize = 1000;

#[derive(Clone)]
pub struct Frame {
	pub source: Source,
	pub splitting: Splitting,
	pub start: Position,
	end: u64,
	/// What the file says about itself.
	pub declared: Option<Separator>,
	pub is_tsplib: bool,
}

fn text(line: &Record) -> &str {
	std::str::from_utf8(&line.raw).unwrap_or("").trim()
}

/// Whether the line opens an object or an array, and has nothing beside it.
fn starts_json(line: &str) -> bool {
	let mut depths = line.trim_end_matches(',').chars().scan(0, |depth: &mut i32, c| {
		*depth += i32::from("{[".contains(c)) - i32::from("}]".contains(c));
		Some(*depth)
	});
	let is_one_value = depths.position(|depth| depth <= 0).is_none_or(|_| depths.next().is_none());
	let Some(inside) = line.strip_prefix(['{', '[']).map(str::trim_start) else { return false };
	let is_list = inside.contains(',') && !inside.starts_with(char::is_alphabetic);
	is_one_value && (inside.is_empty() || inside.starts_with(['"', '{', '[']) || is_list)
}

impl Frame {
	pub fn new(source: Source, skip: usize) -> Result<Frame> {
		let splitting = Splitting { separator: TAB, quotes: Some(false) };
		let start = Position { byte: 0, line: 1 };
		let mut frame = Frame { source, splitting, start, end: u64::MAX, declared: None, is_tsplib: false };
		let mut lines = frame.records(start);
		while lines.advance()? && lines.current.start.line <= skip {}
		frame.start = lines.current.start;
		let line = frame.start.line;
		ensure!(!starts_json(text(&lines.current)), "line {line}: this is JSON; convert it to CSV");

		// Excel reads the separator from a first line such as "sep=;".
		let first = std::str::from_utf8(&lines.current.raw).unwrap_or("");
		frame.declared = first.trim_matches('"').strip_prefix("sep=").and_then(|name| name.parse().ok());
		if frame.declared.is_some() {
			lines.advance()?;
			frame.start = lines.current.start;
		} else {
			frame.enter_tsplib(lines)?;
		}
		Ok(frame)
	}

	/// There, lines such as `NAME : x` lead to a section of `node x y`, which the next keyword ends.
	fn enter_tsplib(&mut self, mut lines: Scanner) -> Result<()> {
		let is_keyword = |line: &Record| text(line).starts_with(|c: char| c.is_ascii_uppercase());
		let opens = |line: &Record| text(line).trim_end_matches([':', ' ']) == "NODE_COORD_SECTION";
		// Other sections, of numbers, may come first.
		let mut has_sections = false;
		for number in 0..MAX_ROWS {
			has_sections |= text(&lines.current).contains("_SECTION");
			let may_lead_on = has_sections || number < MAX_KEYWORD_LINES && is_keyword(&lines.current);
			if opens(&lines.current) || !may_lead_on || !lines.advance()? {
				break;
			}
		}
		if opens(&lines.current) && lines.advance()? {
			self.start = lines.current.start;
			self.declared = Some(SPACES);
			self.is_tsplib = true;
			for _ in 0..=MAX_ROWS {
				if is_keyword(&lines.current) || !lines.advance()? {
					break;
				}
			}
			self.end = if is_keyword(&lines.current) { lines.current.start.byte } else { u64::MAX };
		}
		Ok(())
	}

	pub fn split_by(&self, separator: Separator, quotes: Option<bool>) -> Frame {
		Frame { splitting: Splitting { separator, quotes }, ..self.clone() }
	}

	pub fn records(&self, from: Position) -> Scanner {
		Scanner::new(&self.source, self.splitting, from, self.end)
	}

	/// The first SAMPLE_ROWS rows, and more until one `is_enough`, within about so many bytes.
	pub fn sample(&self, bytes: u64, is_enough: fn(&Record) -> bool) -> impl Iterator<Item = Result<Record>> {
		let end = self.start.byte + bytes;
		let mut rows = 0;
		let mut has_enough = false;
		self.records(self.start).take(100 * SAMPLE_ROWS + 1).take_while(move |record| {
			let Ok(record) = record else { return true };
			let is_complete = rows >= SAMPLE_ROWS && has_enough;
			if record.marker() != Marker::Apart && record.has_digit() {
				rows += 1;
				has_enough = has_enough || is_enough(record);
			}
			!is_complete && record.start.byte <= end
		})
	}

	/// Leaves out the last records of the file.
	pub fn cut_footer(&mut self, len: usize) -> Result<()> {
		let mut records = Scanner::new(&self.source, self.splitting, self.start, u64::MAX);
		let mut starts: VecDeque<u64> = VecDeque::new();
		// Past twice the limit, the rows are refused wherever the footer starts.
		for _ in 0..2 * MAX_ROWS {
			if len == 0 || !records.advance()? {
				break;
			}
			starts.push_back(records.current.start.byte);
			starts.drain(..starts.len().saturating_sub(len));
		}
		self.end = starts.front().map_or(self.end, |&start| start.min(self.end));
		Ok(())
	}
}
