//! Splits a record that has quotes.

use super::record::{count_byte, is_line_end, Record};
use super::separator::{Separator, SPACES};
use super::unquoted::split_line;
use crate::table::message::{Flag, Message};
use csv_core::{ReadFieldResult, ReaderBuilder};
use std::fmt;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Quoting {
	/// The record has no quotes, or they are ordinary characters.
	Absent,
	/// Each field that starts with a quote ends with one. Quotes inside it are doubled, or follow a backslash.
	WellFormed,
	Malformed,
}

/// An error for a quote that may be an ordinary character.
#[derive(Debug)]
pub struct StrayQuote {
	pub line: usize,
	pub message: Message,
}

impl StrayQuote {
	const OFF_ADVICE: &str = "--quotes off if quotes are ordinary characters";

	pub fn unclosed(line: usize) -> StrayQuote {
		let message = Message::at(line, "found a quote that is never closed");
		StrayQuote { line, message: message.advise(Flag::Quotes, format!("pass {}", Self::OFF_ADVICE)) }
	}

	/// It may also enclose a field.
	pub fn closed(line: usize) -> StrayQuote {
		let message = Message::at(line, "found quotes around what may be several rows");
		let advice = format!("pass --quotes on for one field, or {}", Self::OFF_ADVICE);
		StrayQuote { line, message: message.advise(Flag::Quotes, advice) }
	}
}

impl fmt::Display for StrayQuote {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		self.message.fmt(out)
	}
}

pub struct QuoteParser {
	separator: Separator,
	csv: csv_core::Reader,
	/// Where `csv` writes a field without its quotes.
	output: Vec<u8>,
}

/// What `QuoteParser::read_field` has found.
struct Field {
	/// Of its text in `QuoteParser::output`.
	len: usize,
	/// Where the next field or record starts.
	next: usize,
	is_last: bool,
	quoting: Quoting,
}

impl QuoteParser {
	pub fn new(separator: Separator) -> QuoteParser {
		let csv = ReaderBuilder::new().delimiter(separator.byte).build();
		QuoteParser { separator, csv, output: Vec::new() }
	}

	/// Puts the first record of `text` into `record`. None if that record may go on behind `text`, which it cannot
	/// if `text` `is_all` that is left.
	pub fn split(&mut self, text: &[u8], is_all: bool, record: &mut Record) -> Option<Quoting> {
		let (quoting, used) = self.read_record(text, record);
		if used == text.len() && !is_all {
			return None;
		}
		let may_be_escaped =
			record.raw.contains(&b'\\') && (quoting == Quoting::Malformed || has_loose_quote(record));
		if !may_be_escaped {
			return Some(quoting);
		}
		let mut escaped = Record::default();
		let (escaped_quoting, _) = self.read_record(&with_quotes_doubled(&record.raw), &mut escaped);
		if escaped_quoting == Quoting::Malformed {
			return Some(quoting);
		}
		escaped.raw = record.raw[..escaped.raw.len()].to_vec();
		*record = escaped;
		Some(Quoting::WellFormed)
	}

	/// Follows RFC 4180. Also returns how many bytes the record takes with its line end.
	fn read_record(&mut self, text: &[u8], record: &mut Record) -> (Quoting, usize) {
		record.clear_fields();
		self.csv.reset();
		if self.output.len() <= text.len() {
			self.output.resize(text.len() + 1, 0);
		}
		let mut quoting = Quoting::WellFormed;
		let mut used = 0;
		loop {
			let field = self.read_field(text, used);
			self.push(&field, record);
			if field.quoting == Quoting::Malformed {
				quoting = Quoting::Malformed;
			}
			used = field.next;
			if field.is_last {
				break;
			}
		}
		let len = text[..used].iter().rposition(|byte| !is_line_end(byte)).map_or(0, |last| last + 1);
		text[..len].clone_into(&mut record.raw);
		(quoting, used)
	}

	#[inline]
	fn read_field(&mut self, text: &[u8], from: usize) -> Field {
		// The csv crate does not unquote a field that starts with a space.
		let padding = text[from..].iter().take_while(|&&byte| byte == b' ').count();
		let opens_quote = text.get(from + padding) == Some(&b'"');
		let start = if opens_quote { from + padding } else { from };

		let (result, read, len) = self.csv.read_field(&text[start..], &mut self.output);
		let next = start + read;
		let is_last = result != ReadFieldResult::Field { record_end: false };
		if !opens_quote {
			return Field { len, next, is_last, quoting: Quoting::Absent };
		}

		// The crate accepts any quotes. Well-formed ones take exactly this many bytes.
		let quoted_len = len + count_byte(&self.output[..len], b'"') + 2;
		let end = if result == ReadFieldResult::InputEmpty { next } else { next - 1 };
		let is_well_formed = end - start == quoted_len && text[end - 1] == b'"';
		let quoting = if is_well_formed { Quoting::WellFormed } else { Quoting::Malformed };
		Field { len, next, is_last, quoting }
	}

	#[inline]
	fn push(&self, field: &Field, record: &mut Record) {
		let content = &self.output[..field.len];
		if field.quoting == Quoting::WellFormed {
			record.quoted.push(record.width());
		}
		// The crate splits at single spaces, so it leaves tabs in a field, and makes empty fields of padding.
		let is_words = self.separator == SPACES
			&& match field.quoting {
				Quoting::Absent => true,
				Quoting::WellFormed => false,
				Quoting::Malformed => content.contains(&b'\t'),
			};
		if is_words {
			record.push_words(content);
		} else {
			record.push_field(content);
		}
	}
}

/// Whether a quote stands in a field that quotes do not enclose.
fn has_loose_quote(record: &Record) -> bool {
	(0..record.width()).any(|column| !record.is_quoted(column) && record.field(column).contains(&b'"'))
}

/// Turns each `\"` into `""`, which is as long.
fn with_quotes_doubled(raw: &[u8]) -> Vec<u8> {
	let mut doubled = raw.to_vec();
	let mut is_escaped = false;
	for (place, &byte) in raw.iter().enumerate() {
		if is_escaped && byte == b'"' {
			doubled[place - 1] = b'"';
		}
		is_escaped = byte == b'\\' && !is_escaped;
	}
	doubled
}

/// Whether the first line of `record` and another of its lines would be rows, if quotes were ordinary characters.
pub fn swallows_rows(record: &Record, separator: Separator) -> bool {
	let is_row = |line: &[u8]| {
		let mut row = Record::default();
		split_line(line, separator, false, &mut row);
		row.width() >= record.width() && row.has_number()
	};
	let mut lines = record.raw.split(is_line_end);
	lines.next().is_some_and(is_row) && lines.any(is_row)
}
