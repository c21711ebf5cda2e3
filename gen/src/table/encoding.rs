//! Which encoding a table has.

use anyhow::{ensure, Result};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, UTF_8, WINDOWS_1252};
use std::borrow::Cow;

/// How files start that are not text.
const FORMATS: [(&[&[u8]], &str); 4] = [
	(&[b"PK\x03\x04", b"\xD0\xCF\x11\xE0"], "is a workbook or an archive; save the sheet as CSV"),
	(&[b"\x1F\x8B", b"\xFD7zXZ", b"\x28\xB5\x2F\xFD"], "file is compressed; unpack it first"),
	(&[b"PAR1"], "is a Parquet file; convert it to CSV"),
	(&[b"ARROW1", b"FEA1", b"\xFF\xFF\xFF\xFF"], "is an Arrow (Feather) file or stream; convert it to CSV"),
];

#[derive(Clone, Copy)]
pub struct Charset {
	pub encoding: &'static Encoding,
	/// What output starts with. Spreadsheets need a byte-order mark to stay.
	pub mark: &'static str,
}

pub fn named(label: &str) -> Result<&'static Encoding, &'static str> {
	let code_page = label.strip_prefix("cp").map(|number| format!("windows-{number}")).unwrap_or_default();
	let find = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
	find(label).or(find(&code_page)).ok_or("expected a name such as windows-1252, koi8-r or shift_jis")
}

/// Digits and separators are the same in every code page, and Windows-1252 gives every byte back as
/// it was. So that guess can be wrong only about names.
pub fn lenient(bytes: &[u8]) -> Cow<'_, str> {
	std::str::from_utf8(bytes).map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(bytes).0, Cow::from)
}

impl Charset {
	/// From the start of a file. UTF-8 stands for every code page that keeps ASCII.
	pub fn detect(start: &[u8], given: Option<&'static Encoding>) -> Result<Charset> {
		// A header may start with PAR1 too, but is printable.
		let is_printable = |byte: &u8| matches!(byte, b'\t' | b'\n' | b'\r' | b' '..=b'~');
		let is_binary = !start.iter().take(8).all(is_printable);
		for (marks, advice) in FORMATS {
			ensure!(!is_binary || !marks.iter().any(|mark| start.starts_with(mark)), "this {advice}");
		}
		let zeros = |offset: usize| start.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
		let wide = if zeros(1) > zeros(0) { UTF_16LE } else { UTF_16BE };
		let guess = if 8 * zeros(0).max(zeros(1)) > start.len() { wide } else { UTF_8 };
		let marked = Encoding::for_bom(start).map(|(encoding, _)| encoding);
		let mark = if marked.is_some() { "\u{FEFF}" } else { "" };
		Ok(Charset { encoding: marked.or(given).unwrap_or(guess), mark })
	}

	pub fn is_code_page(self) -> bool {
		self.encoding != UTF_8 && self.encoding.output_encoding() != UTF_8
	}

	pub fn not_text(self, line: usize) -> String {
		format!("line {line}: found bytes that are not {} text", self.encoding.name())
	}
}
