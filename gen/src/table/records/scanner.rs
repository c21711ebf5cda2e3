//! Goes through a stretch of a source, one record at a time.

use super::quoted::{swallows_rows, QuoteParser, Quoting, StrayQuote};
use super::record::{count_byte, count_line_ends, is_line_end, Position, Record};
use super::separator::{Separator, TAB};
use super::unquoted::{split_line, Stop};
use crate::table::file::encoding::{lenient, nul_error, Charset};
use crate::table::file::{Bytes, Source};
use crate::table::{MAX_COLUMNS, MAX_ROW_BYTES};
use anyhow::{bail, ensure, Result};
use std::io::{Read, Take};

const BUFFER_BYTES: usize = 1 << 16;
/// A row, and the CRLF before it.
const MAX_RECORD_BYTES: usize = MAX_ROW_BYTES + 2;

/// How records are split into fields.
#[derive(Clone, Copy)]
pub struct Splitting {
	pub separator: Separator,
	/// Whether quotes enclose fields. With None they do, but a doubtful one is a `StrayQuote` error.
	pub quotes: Option<bool>,
	/// Whether a separator behind a backslash is part of its cell, as in Markdown.
	pub has_escapes: bool,
}

/// Passes over records that are blank.
pub struct Scanner {
	text: Take<Bytes>,
	charset: Charset,
	splitting: Splitting,
	/// Built at the first quote.
	quote_parser: Option<QuoteParser>,
	buffer: Vec<u8>,
	/// How much of the buffer the records so far have taken.
	used: usize,
	/// Whether the buffer has all that is left, or more than a record may have.
	is_final: bool,
	/// Whether the buffer has ever held a NUL byte. Until then no record has to be searched for one.
	has_seen_nul: bool,
	/// Where the current record ends.
	place: Position,
	pub current: Record,
}

impl Scanner {
	/// Reads up to the byte `end`.
	pub fn new(source: &Source, splitting: Splitting, from: Position, end: u64) -> Scanner {
		Scanner {
			text: source.text.skipping(from.byte).take(end.saturating_sub(from.byte)),
			charset: source.charset,
			splitting,
			quote_parser: None,
			buffer: Vec::new(),
			used: 0,
			is_final: false,
			has_seen_nul: false,
			place: from,
			current: Record::default(),
		}
	}

	/// Makes the next record the current one. False at the end.
	pub fn advance(&mut self) -> Result<bool> {
		let previous_line = self.place.line;
		loop {
			self.read_record()?;
			if self.current.raw.is_empty() {
				return Ok(false);
			}
			if !self.current.is_blank() {
				self.current.follows_gap = self.current.line() > previous_line + 1;
				return Ok(true);
			}
		}
	}

	/// Leaves the current record empty at the end.
	#[inline]
	fn read_record(&mut self) -> Result<()> {
		// The gap is the line ends before the record.
		let (gap, quoting) = loop {
			let gap = self.buffer[self.used..].iter().take_while(|byte| is_line_end(byte)).count();
			match self.split_from(self.used + gap) {
				Some(quoting) => break (gap, quoting),
				None => self.refill()?,
			}
		};
		let line = self.place.line + count_line_ends(&self.buffer[self.used..self.used + gap]);
		let len = gap + self.current.raw.len();
		self.current.start = Position { byte: self.place.byte + gap as u64, line };
		self.place = Position { byte: self.place.byte + len as u64, line };
		self.used += len;

		self.check_text()?;
		if quoting != Quoting::Absent {
			self.place.line += count_line_ends(&self.current.raw);
			self.check_quotes(quoting)?;
		}
		if self.splitting.has_escapes {
			self.current.join_escaped_fields();
		}
		ensure!(len <= MAX_RECORD_BYTES, "line {line}: found a row of more than {} MiB", MAX_ROW_BYTES >> 20);
		ensure!(self.current.width() <= MAX_COLUMNS, "line {line}: found more than {MAX_COLUMNS} columns");
		Ok(())
	}

	/// Splits the record at this place in the buffer. None if the buffer may not hold all of it.
	#[inline]
	fn split_from(&mut self, start: usize) -> Option<Quoting> {
		let text = &self.buffer[start..];
		let separator = self.splitting.separator;
		let reads_quotes = self.splitting.quotes != Some(false);
		match split_line(text, separator, reads_quotes, &mut self.current) {
			Stop::LineEnd => Some(Quoting::Absent),
			Stop::EndOfText if self.is_final => Some(Quoting::Absent),
			Stop::EndOfText => None,
			Stop::Quote => {
				let parser = self.quote_parser.get_or_insert_with(|| QuoteParser::new(separator));
				parser.split(text, self.is_final, &mut self.current)
			}
		}
	}

	/// At least doubles the unused part of the buffer, so that a long record is split only a few times.
	fn refill(&mut self) -> Result<()> {
		self.buffer.drain(..self.used);
		self.used = 0;
		let kept = self.buffer.len();
		let wanted = kept.max(BUFFER_BYTES);
		self.buffer.reserve(wanted);
		let added = self.text.by_ref().take(wanted as u64).read_to_end(&mut self.buffer)?;
		self.is_final = added == 0 || kept > MAX_RECORD_BYTES;
		self.has_seen_nul |= self.buffer[kept..].contains(&0);
		Ok(())
	}

	#[inline]
	fn check_text(&self) -> Result<()> {
		let record = &self.current;
		if self.has_seen_nul && record.raw.contains(&0) {
			bail!(nul_error(record.line()));
		}
		// The decoder writes this character for bytes that the code page does not have.
		if self.charset.is_code_page() && lenient(&record.raw).contains(char::REPLACEMENT_CHARACTER) {
			bail!(self.charset.not_text_error(record.line()));
		}
		Ok(())
	}

	/// A stray quote would take in the rows below it, up to the next quote.
	fn check_quotes(&self, quoting: Quoting) -> Result<()> {
		let record = &self.current;
		let line = record.line();
		let separator = self.splitting.separator;
		let is_guessing = self.splitting.quotes.is_none();
		let spans_lines = self.place.line > line;
		if quoting == Quoting::Malformed {
			let is_never_closed = spans_lines && count_byte(&record.raw, b'"') % 2 == 1;
			// Many programs write tabs without quoting anything.
			let may_be_ordinary = is_guessing && separator == TAB;
			if is_never_closed || may_be_ordinary {
				bail!(StrayQuote::unclosed(line));
			}
		}
		if is_guessing && spans_lines && swallows_rows(record, separator) {
			bail!(StrayQuote::closed(line));
		}
		Ok(())
	}
}

/// Copies each record, so it is for short stretches.
impl Iterator for Scanner {
	type Item = Result<Record>;

	fn next(&mut self) -> Option<Result<Record>> {
		match self.advance() {
			Ok(true) => Some(Ok(self.current.clone())),
			Ok(false) => None,
			Err(error) => Some(Err(error)),
		}
	}
}
