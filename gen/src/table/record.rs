//! One record of a table: its own bytes, and its fields.

use super::cells::{is_missing, is_number};
use super::encoding::lenient;
use super::{Separator, SPACES};
use csv_core::{ReadFieldResult, Reader as Csv, ReaderBuilder};
use std::borrow::Cow;
use std::cell::Cell;
use std::collections::BTreeMap;

const WORD: usize = 8;
pub const TOTAL_LABELS: [&str; 9] =
	["total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt", "average", "mean"];

thread_local! {
	/// One for each separator, and room for a field. They are slow to build, and a table is scanned a dozen times.
	static PARSERS: Cell<(BTreeMap<u8, Csv>, Vec<u8>)> = Cell::default();
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Position {
	pub byte: u64,
	pub line: usize,
}

#[derive(Clone, Default)]
pub struct Record {
	pub start: Position,
	/// Whether an empty line or row stands above it.
	pub follows_gap: bool,
	/// As it stands in the file, without its line end.
	pub raw: Vec<u8>,
	/// The fields, each with one byte behind it. Empty if `raw` has them so.
	rewritten: Vec<u8>,
	ends: Vec<usize>,
	/// The columns that stand in quotes.
	pub quoted: Vec<usize>,
}

/// Whether a record starts as a comment does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Marker {
	None,
	/// As in `#Paris`, which may also be a label.
	Attached,
	/// As in `# Paris`. Also the fences and rules of a table that was pasted from Markdown.
	Apart,
}

pub fn is_line_end(byte: &u8) -> bool {
	matches!(byte, b'\r' | b'\n')
}

pub fn count(bytes: &[u8], wanted: u8) -> usize {
	bytes.iter().filter(|&&byte| byte == wanted).count()
}

/// The top bit of each byte that is the separator, or a quote or below, as line ends are.
#[inline]
fn marks(bytes: &[u8], separator: u8) -> u64 {
	const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
	const TOP_BITS: u64 = 0x80 * EACH_BYTE;
	let padded = |_| std::array::from_fn(|i| bytes.get(i).copied().unwrap_or(0xFF));
	let word = u64::from_le_bytes(bytes.try_into().unwrap_or_else(padded));
	let below =
		|word: u64, limit: u8| !(((word | TOP_BITS) - u64::from(limit) * EACH_BYTE) | word) & TOP_BITS;
	below(word, b'"' + 1) | below(word ^ (u64::from(separator) * EACH_BYTE), 1)
}

/// Such as `|---|:---:|`.
fn is_rule(line: &[u8]) -> bool {
	line.iter().all(|b| b"-=+|: \t".contains(b)) && line.windows(3).any(|w| w == b"---" || w == b"===")
}

fn unquoted(field: &str) -> &str {
	// A number keeps its quotes where they are read as ordinary characters.
	let cell = field.trim();
	cell.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).map_or(cell, str::trim)
}

/// With each `\"` as `""`, which is as long.
fn with_quotes_doubled(raw: &[u8]) -> Vec<u8> {
	let mut doubled = raw.to_vec();
	let mut is_escaped = false;
	for (at, &byte) in raw.iter().enumerate() {
		if is_escaped && byte == b'"' {
			doubled[at - 1] = b'"';
		}
		is_escaped = byte == b'\\' && !is_escaped;
	}
	doubled
}

impl Record {
	fn clear(&mut self) {
		self.rewritten.clear();
		self.ends.clear();
		self.quoted.clear();
	}

	/// Runs of spaces and tabs count as one separator, so between them only a quoted field can be empty.
	fn push(&mut self, field: &[u8], is_words: bool) {
		let words = field.split(|byte| is_words && b" \t".contains(byte));
		for word in words.filter(|word| !is_words || !word.is_empty()) {
			self.rewritten.extend(word);
			self.ends.push(self.rewritten.len());
			self.rewritten.push(0);
		}
	}

	/// Takes `text` up to its first line end or `quote`, and returns that byte. Most lines have no quote,
	/// and the csv crate would take twice as long over them.
	#[inline]
	pub fn split(&mut self, text: &[u8], separator: Separator, quote: Option<u8>) -> Option<u8> {
		self.clear();
		let mut len = text.len();
		'line: for (word, start) in text.chunks(WORD).zip((0..).step_by(WORD)) {
			let mut marks = marks(word, separator.byte);
			while marks != 0 {
				let place = marks.trailing_zeros() as usize / 8;
				if word[place] == separator.byte {
					self.ends.push(start + place);
				} else if is_line_end(&word[place]) || Some(word[place]) == quote {
					len = start + place;
					break 'line;
				}
				marks &= marks - 1;
			}
		}
		self.ends.push(len);
		text[..len].clone_into(&mut self.raw);
		if separator == SPACES {
			self.clear();
			self.push(&text[..len], true);
		}
		text.get(len).copied()
	}

	/// Takes the record at the start of `text`, and tells whether its quotes are well formed: as RFC 4180 has them,
	/// or else escaped by a backslash. None if it goes on past `text`, unless that `is_all` there is.
	pub fn unquote(&mut self, text: &[u8], separator: Separator, is_all: bool) -> Option<bool> {
		let is_well_formed = self.read_fields(text, separator, is_all)?;
		let is_loose = |column: usize| !self.quoted.contains(&column) && self.field(column).contains(&b'"');
		let may_be_escaped =
			self.raw.contains(&b'\\') && (!is_well_formed || (0..self.width()).any(is_loose));
		let mut escaped = Record::default();
		if may_be_escaped && escaped.read_fields(&with_quotes_doubled(&self.raw), separator, true)? {
			*self = Record { raw: self.raw[..escaped.raw.len()].into(), ..escaped };
			return Some(true);
		}
		Some(is_well_formed)
	}

	fn read_fields(&mut self, text: &[u8], separator: Separator, is_all: bool) -> Option<bool> {
		self.clear();
		let (mut parsers, mut room) = PARSERS.take();
		let build = || ReaderBuilder::new().delimiter(separator.byte).build();
		let csv = parsers.entry(separator.byte).or_insert_with(build);
		csv.reset();
		room.resize(room.len().max(text.len() + 1), 0);
		let mut used = 0;
		let mut is_well_formed = true;
		let mut has_more_fields = true;
		while has_more_fields {
			// The csv crate does not unquote a field that starts with a space.
			let padding = text[used..].iter().take_while(|&&byte| byte == b' ').count();
			let is_quoted = text.get(used + padding) == Some(&b'"');
			let start = if is_quoted { used + padding } else { used };
			let (result, read, written) = csv.read_field(&text[start..], &mut room);
			used = start + read;
			has_more_fields = result == ReadFieldResult::Field { record_end: false };
			let end = if result == ReadFieldResult::InputEmpty { used } else { used - 1 };
			let field = &room[..written];
			let quoted_len = field.len() + count(field, b'"') + 2;
			let is_whole = is_quoted && end - start == quoted_len && text[end - 1] == b'"';
			is_well_formed &= is_whole || !is_quoted;
			self.quoted.extend(is_whole.then_some(self.ends.len()));
			let is_one_word = is_whole || is_quoted && !field.contains(&b'\t');
			self.push(field, separator == SPACES && !is_one_word);
		}
		PARSERS.set((parsers, room));
		let len = text[..used].iter().rposition(|byte| !is_line_end(byte)).map_or(0, |last| last + 1);
		text[..len].clone_into(&mut self.raw);
		(used < text.len() || is_all).then_some(is_well_formed)
	}

	pub fn width(&self) -> usize {
		self.ends.len()
	}

	/// Empty past the last.
	#[inline]
	pub fn field(&self, column: usize) -> &[u8] {
		let text = if self.rewritten.is_empty() { &self.raw } else { &self.rewritten };
		let Some(&end) = self.ends.get(column) else { return b"" };
		&text[column.checked_sub(1).map_or(0, |before| self.ends[before] + 1)..end]
	}

	/// A field as text, without the spaces around it.
	pub fn cell(&self, column: usize) -> Cow<'_, str> {
		match lenient(self.field(column)) {
			Cow::Borrowed(field) => unquoted(field).into(),
			Cow::Owned(field) => unquoted(&field).to_string().into(),
		}
	}

	pub fn cells(&self) -> impl Iterator<Item = Cow<'_, str>> {
		(0..self.width()).map(|column| self.cell(column))
	}

	/// Up to the last field that holds anything.
	pub fn filled_len(&self) -> usize {
		(0..self.width()).rfind(|&column| !self.cell(column).is_empty()).map_or(0, |last| last + 1)
	}

	#[inline(always)]
	pub fn marker(&self) -> Marker {
		match self.raw.trim_ascii_start() {
			[first, ..] if first.is_ascii_alphanumeric() => Marker::None,
			[b'#', ..] if is_missing(&self.cell(0)) => Marker::None,
			[b'#' | b'%', rest @ ..] | [b'/', b'/', rest @ ..] => match rest {
				[] | [b' ' | b'\t' | b'#' | b'%', ..] => Marker::Apart,
				_ => Marker::Attached,
			},
			text if text.starts_with(b"```") || is_rule(text) => Marker::Apart,
			_ => Marker::None,
		}
	}

	/// Such as `├───┼───┤`.
	pub fn is_box_rule(&self) -> bool {
		let text = lenient(self.raw.trim_ascii());
		text.contains(['┼', '╪', '╇', '╋', '╬']) && text.chars().all(|c| ('─'..='╿').contains(&c))
	}

	pub fn has_number(&self) -> bool {
		self.cells().any(|cell| is_number(&cell))
	}

	/// Whether it holds two numbers, and so could be a row of the data.
	pub fn is_point(&self) -> bool {
		self.cells().filter(|cell| is_number(cell)).nth(1).is_some()
	}

	/// Its first cell that holds anything, in lower case and without a colon.
	pub fn label(&self) -> String {
		self.cells().find(|cell| !cell.is_empty()).unwrap_or_default().trim_end_matches(':').to_lowercase()
	}

	pub fn has_total_label(&self) -> bool {
		TOTAL_LABELS.contains(&self.label().as_str())
	}

	#[inline]
	pub fn has_digit(&self) -> bool {
		self.raw.iter().any(u8::is_ascii_digit)
	}

	#[inline]
	pub fn is_blank(&self) -> bool {
		!self.has_digit() && self.filled_len() == 0
	}

	/// Whether its first line and another would be rows of their own, were the quotes ordinary.
	pub fn swallows_rows(&self, separator: Separator) -> bool {
		let is_row = |line: &[u8]| {
			let mut row = Record::default();
			row.split(line, separator, None);
			row.width() >= self.width() && row.has_number()
		};
		let mut lines = self.raw.split(is_line_end);
		lines.next().is_some_and(is_row) && lines.any(is_row)
	}
}
