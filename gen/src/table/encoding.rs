//! The bytes of a CSV file as text, and back.

use anyhow::{ensure, Result};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, UTF_8, WINDOWS_1252};

pub struct Text {
	pub content: String,
	encoding: &'static Encoding,
	has_mark: bool,
}

pub fn named(label: &str) -> Result<&'static Encoding, &'static str> {
	let code_page = label.strip_prefix("cp").map(|number| format!("windows-{number}")).unwrap_or_default();
	let found = [label, &code_page]
		.into_iter()
		.find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()));
	found.ok_or("expected a name such as windows-1252, koi8-r or shift_jis")
}

/// Digits and separators are the same in every code page, and Windows-1252 gives every byte back as
/// it was. So that guess can be wrong only about column names.
fn guess(bytes: &[u8]) -> &'static Encoding {
	let zeros = |offset: usize| bytes.iter().skip(offset).step_by(2).filter(|&&byte| byte == 0).count();
	if 8 * zeros(0).max(zeros(1)) > bytes.len() {
		[UTF_16BE, UTF_16LE][usize::from(zeros(1) > zeros(0))]
	} else if std::str::from_utf8(bytes).is_ok() {
		UTF_8
	} else {
		WINDOWS_1252
	}
}

impl Text {
	pub fn decode(bytes: &[u8], encoding: Option<&'static Encoding>) -> Result<Text> {
		let is_workbook = bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\xD0\xCF\x11\xE0");
		ensure!(!is_workbook, "this is a workbook or an archive; save the sheet as CSV");
		let (content, encoding, is_broken) = encoding.unwrap_or_else(|| guess(bytes)).decode(bytes);
		if let Some(at) = content.find(|c: char| c == '\0' || is_broken && c == '\u{FFFD}') {
			let line = 1 + super::records::line_ends(&content[..at]);
			anyhow::bail!("line {line}: found bytes that are not {} text", encoding.name());
		}
		Ok(Text { content: content.into(), encoding, has_mark: Encoding::for_bom(bytes).is_some() })
	}

	/// In the file's own encoding, except that UTF-16 becomes UTF-8. A byte-order mark stays, since
	/// spreadsheets need it.
	pub fn encode(&self, text: &str) -> Vec<u8> {
		let mark: &[u8] = if self.has_mark { "\u{FEFF}".as_bytes() } else { b"" };
		[mark, &self.encoding.encode(text).0].concat()
	}
}
