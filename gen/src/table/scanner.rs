//! A stretch of a source, one record at a time.

use super::encoding::lenient;
use super::record::{count, is_line_end};
use super::{Bytes, Charset, Position, Record, Separator, Source, MAX_COLUMNS, MAX_ROW_BYTES, TAB};
use anyhow::{ensure, Result};
use std::fmt;
use std::io::{Read, Take};

const BUFFER_BYTES: usize = 1 << 16;

#[derive(Clone, Copy)]
pub struct Splitting {
	pub separator: Separator,
	/// None reads quotes as well, but raises `StrayQuote` where they may be ordinary characters.
	pub quotes: Option<bool>,
}

#[derive(Debug)]
pub struct StrayQuote {
	pub line: usize,
	/// If so, both readings are possible.
	pub is_closed: bool,
}

impl fmt::Display for StrayQuote {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		let problem = match self.is_closed {
			true => "quotes around what may be several rows; pass --quotes on for one field, or",
			false => "a quote that is never closed; pass",
		};
		write!(out, "line {}: found {problem} --quotes off if quotes are ordinary characters", self.line)
	}
}

/// Counts LF, CRLF and CR.
#[inline]
pub fn line_ends(text: &[u8]) -> usize {
	let ends_line = |i: usize| text[i] == b'\n' || text[i] == b'\r' && text.get(i + 1) != Some(&b'\n');
	(0..text.len()).filter(|&i| ends_line(i)).count()
}

/// The records that hold anything.
pub struct Scanner {
	text: Take<Bytes>,
	charset: Charset,
	splitting: Splitting,
	buffer: Vec<u8>,
	/// How much of the buffer earlier records took.
	used: usize,
	/// Whether the buffer has all that is left, or more than a record may have.
	is_final: bool,
	has_zero: bool,
	/// Where the last record ends.
	place: Position,
	pub current: Record,
}

impl Scanner {
	pub fn new(source: &Source, splitting: Splitting, from: Position, end: u64) -> Scanner {
		Scanner {
			text: source.text.skipping(from.byte).take(end.saturating_sub(from.byte)),
			charset: source.charset,
			splitting,
			buffer: Vec::new(),
			used: 0,
			is_final: false,
			has_zero: false,
			place: from,
			current: Record::default(),
		}
	}

	/// Makes the next record the current one. False at the end.
	pub fn advance(&mut self) -> Result<bool> {
		let previous_line = self.place.line;
		while self.read_one()? {
			if !self.current.is_blank() {
				self.current.follows_gap = self.current.start.line > previous_line + 1;
				return Ok(true);
			}
		}
		Ok(false)
	}

	/// At least doubles what is left, so that a long record is split only a few times.
	fn refill(&mut self) -> Result<()> {
		self.buffer.drain(..self.used);
		self.used = 0;
		let kept = self.buffer.len();
		let wanted = kept.max(BUFFER_BYTES);
		self.buffer.reserve(wanted);
		self.text.by_ref().take(wanted as u64).read_to_end(&mut self.buffer)?;
		self.is_final = self.buffer.len() == kept || kept > MAX_ROW_BYTES + 2;
		self.has_zero |= self.buffer[kept..].contains(&0);
		Ok(())
	}

	#[inline]
	fn read_one(&mut self) -> Result<bool> {
		let Splitting { separator, quotes } = self.splitting;
		let (gap, is_well_quoted) = loop {
			let text = &self.buffer[self.used..];
			let gap = text.iter().take_while(|byte| is_line_end(byte)).count();
			let rest = &text[gap..];
			let stop = self.current.split(rest, separator, (quotes != Some(false)).then_some(b'"'));
			if stop == Some(b'"') {
				if let Some(is_well_quoted) = self.current.unquote(rest, separator, self.is_final) {
					break (gap, Some(is_well_quoted));
				}
			} else if stop.is_some() || self.is_final {
				break (gap, None);
			}
			self.refill()?;
		};
		let line = self.place.line + line_ends(&self.buffer[self.used..][..gap]);
		let byte = self.place.byte + gap as u64;
		self.current.start = Position { byte, line };
		let record = &self.current;
		self.place = Position { byte: byte + record.raw.len() as u64, line };
		self.used += gap + record.raw.len();

		let is_broken = self.has_zero && record.raw.contains(&0)
			|| self.charset.is_code_page() && lenient(&record.raw).contains('\u{FFFD}');
		ensure!(!is_broken, self.charset.not_text(line));
		if let Some(is_well_quoted) = is_well_quoted {
			self.place.line += line_ends(&record.raw);
			self.check_quotes(is_well_quoted)?;
		}
		let fits = gap + record.raw.len() <= MAX_ROW_BYTES + 2;
		ensure!(fits, "line {line}: found a row of more than {} MiB", MAX_ROW_BYTES >> 20);
		ensure!(record.width() <= MAX_COLUMNS, "line {line}: found more than {MAX_COLUMNS} columns");
		Ok(!record.raw.is_empty())
	}

	/// A stray quote takes in the rows below it, up to the next quote.
	fn check_quotes(&self, is_well_quoted: bool) -> Result<()> {
		let record = &self.current;
		let Splitting { separator, quotes } = self.splitting;
		let line = record.start.line;
		let spans_lines = self.place.line > line;
		let is_open = spans_lines && count(&record.raw, b'"') % 2 == 1;
		let is_strict = quotes.is_none() && separator == TAB;
		ensure!(is_well_quoted || !is_open && !is_strict, StrayQuote { line, is_closed: false });
		let is_doubtful = quotes.is_none() && spans_lines && record.swallows_rows(separator);
		ensure!(!is_doubtful, StrayQuote { line, is_closed: true });
		Ok(())
	}
}

/// Copies each record, so it is for short stretches.
impl Iterator for Scanner {
	type Item = Result<Record>;

	fn next(&mut self) -> Option<Result<Record>> {
		self.advance().map(|found| found.then(|| self.current.clone())).transpose()
	}
}
