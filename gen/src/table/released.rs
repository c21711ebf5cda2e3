//! A table that is held in memory. The commands stream theirs, so only other callers of the library use this.

use super::cells::Mark;
use super::file::encoding::{nul_error, Charset};
use super::file::{Bytes, Source};
use super::options::{Dialect, Options};
use super::reader::Reader;
use super::records::count_line_ends;
use super::rows::Index;
use crate::decimal::Decimal;
use anyhow::{bail, Result};
use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use std::io::Cursor;

pub struct Text {
	pub content: String,
	original: Vec<u8>,
	charset: Charset,
}

impl Text {
	pub fn decode(bytes: &[u8], encoding: Option<&'static Encoding>) -> Result<Text> {
		let mut charset = Charset::detect(bytes, encoding)?;
		let is_guess = encoding.is_none() && charset.byte_order_mark.is_empty() && charset.encoding == UTF_8;
		if is_guess && std::str::from_utf8(bytes).is_err() {
			charset.encoding = WINDOWS_1252;
		}
		let (content, _, is_broken) = charset.encoding.decode(bytes);
		let line_at = |place: usize| 1 + count_line_ends(&content.as_bytes()[..place]);
		if let Some(place) = content.find(char::REPLACEMENT_CHARACTER).filter(|_| is_broken) {
			bail!(charset.not_text_error(line_at(place)));
		}
		if let Some(place) = content.find('\0') {
			bail!(nul_error(line_at(place)));
		}
		Ok(Text { content: content.into(), original: bytes.into(), charset })
	}

	/// In the file's own encoding, except that UTF-16 becomes UTF-8.
	pub fn encode(&self, text: &str) -> Vec<u8> {
		let (bytes, _, _) = self.charset.encoding.encode(text);
		[self.charset.byte_order_mark.as_bytes(), &bytes].concat()
	}
}

#[doc(hidden)]
impl Source {
	pub fn from_text(text: &Text) -> Source {
		let is_edited = text.charset.encoding.decode(&text.original).0 != text.content;
		let original = if is_edited { text.encode(&text.content) } else { text.original.clone() };
		let held = |bytes: Vec<u8>| Bytes::stored(Cursor::new(bytes));
		Source { text: held(text.content.clone().into()), original: held(original), charset: text.charset }
	}
}

pub struct Table<'a> {
	reader: Reader,
	index: Index,
	_text: &'a Text,
	/// The lines that were passed over as titles.
	pub titles: Vec<usize>,
}

impl<'a> Table<'a> {
	pub fn read(text: &'a Text, dialect: &Dialect) -> Result<Table<'a>> {
		let options = Options { dialect: dialect.clone(), ..Options::default() };
		Reader::with(&Source::from_text(text), &options, |reader| {
			let index = reader.index()?;
			let titles = reader.layout().titles();
			Ok(Table { reader, index, _text: text, titles })
		})
	}

	pub fn row_count(&self) -> usize {
		self.index.row_count
	}

	/// For messages.
	pub fn column_name(&self, column: usize) -> String {
		self.reader.column_name(column)
	}

	/// `wanted` is "X,Y". Without it, two columns with usual names, or the only two with numbers.
	pub fn pick_columns(&self, wanted: Option<&str>) -> Result<[usize; 2]> {
		self.reader.pick_columns(wanted, None)
	}

	pub fn values(&self, columns: [usize; 2], mark: Option<Mark>) -> Result<[Vec<Decimal>; 2]> {
		let (values, _index) = self.reader.decimals(columns, mark)?;
		Ok(values)
	}

	/// The header and the chosen rows, as they stand in the file. Requires indices below `row_count`.
	pub fn excerpt(&self, chosen: &[usize]) -> Vec<u8> {
		self.reader.excerpt(&self.index, chosen).expect("the rows exist, and were read once before")
	}
}
