//! Which encoding a table has.

use crate::table::message::{Advice, Flag, Message};
use anyhow::{bail, Result};
use encoding_rs::{Encoding, EUC_JP, UTF_16BE, UTF_16LE, UTF_8, WINDOWS_1252};
use std::borrow::Cow;

/// How files start that are not text, and what to say about them.
const BINARY_FORMATS: [(&[&[u8]], &str); 4] = [
	(&[b"PK\x03\x04", b"\xD0\xCF\x11\xE0"], "this is a workbook or an archive; save the sheet as CSV"),
	(&[b"\x1F\x8B", b"\xFD7zXZ", b"\x28\xB5\x2F\xFD"], "this file is compressed; unpack it first"),
	(&[b"PAR1"], "this is a Parquet file; convert it to CSV"),
	(
		&[b"ARROW1", b"FEA1", b"\xFF\xFF\xFF\xFF"],
		"this is an Arrow (Feather) file or stream; convert it to CSV",
	),
];

#[derive(Clone, Copy)]
pub struct Charset {
	/// UTF-8 also stands for every code page that keeps ASCII, unless the user has named that code page.
	pub encoding: &'static Encoding,
	/// The output starts with this, since spreadsheets need the mark to stay. Empty if the file has none.
	pub byte_order_mark: &'static str,
}

impl Charset {
	/// Takes the first bytes of a file. A byte-order mark overrules the `given` encoding.
	pub fn detect(start: &[u8], given: Option<&'static Encoding>) -> Result<Charset> {
		refuse_binary_formats(start)?;
		if let Some((encoding, _)) = Encoding::for_bom(start) {
			return Ok(Charset { encoding, byte_order_mark: "\u{FEFF}" });
		}
		let encoding = given.unwrap_or_else(|| guess(start));
		Ok(Charset { encoding, byte_order_mark: "" })
	}

	/// Whether it is neither UTF-8 nor UTF-16.
	pub fn is_code_page(self) -> bool {
		self.encoding != UTF_8 && self.encoding.output_encoding() != UTF_8
	}

	pub fn not_text_error(self, line: usize) -> String {
		format!("line {line}: found bytes that are not {} text", self.encoding.name())
	}
}

pub fn nul_error(line: usize) -> Message {
	Message::at(line, "found a NUL byte, which is not text")
		.and([Advice::plain("if NUL bytes only pad the fields, remove them")])
		.advise(Flag::Encoding, "if the file is UTF-16, see --encoding")
}

fn refuse_binary_formats(start: &[u8]) -> Result<()> {
	// A header may start with PAR1 too, but it is printable.
	let is_printable = |byte: &u8| matches!(byte, b'\t' | b'\n' | b'\r' | b' '..=b'~');
	if start.iter().take(8).all(is_printable) {
		return Ok(());
	}
	for (signatures, message) in BINARY_FORMATS {
		if signatures.iter().any(|signature| start.starts_with(signature)) {
			bail!(message);
		}
	}
	Ok(())
}

/// In UTF-16, every ASCII character has a zero byte on the same side.
fn guess(start: &[u8]) -> &'static Encoding {
	let even_zeros = start.iter().step_by(2).filter(|&&byte| byte == 0).count();
	let odd_zeros = start.iter().skip(1).step_by(2).filter(|&&byte| byte == 0).count();
	let has_many_zeros = 8 * even_zeros.max(odd_zeros) > start.len();
	if !has_many_zeros || is_padded_with_zeros(start) {
		return UTF_8;
	}
	if odd_zeros > even_zeros {
		UTF_16LE
	} else {
		UTF_16BE
	}
}

/// Text of single bytes has digits side by side, and its padding has zeros side by side. UTF-16 has neither.
fn is_padded_with_zeros(start: &[u8]) -> bool {
	let is_in_number = |byte: &u8| b"0123456789.,;".contains(byte);
	let pairs = start.chunks_exact(2);
	let narrow = pairs.clone().filter(|pair| *pair == [0, 0] || pair.iter().all(is_in_number));
	let wide = pairs.filter(|pair| pair.contains(&0) && pair.iter().any(is_in_number));
	2 * narrow.count() > wide.count()
}

/// The encoding that a user means by a name, or by the number of a Windows code page.
pub fn named(name: &str) -> Result<&'static Encoding, &'static str> {
	let by_name = Encoding::for_label_no_replacement(name.as_bytes());
	let found = by_name.or_else(|| of_code_page(code_page_number(name)?));
	found.ok_or("expected a name such as windows-1252, cp932, koi8-r or shift_jis")
}

fn of_code_page(number: u16) -> Option<&'static Encoding> {
	match number {
		// .NET's number for EUC-JP, which the crate lacks.
		51932 => Some(EUC_JP),
		_ => codepage::to_encoding_no_replacement(number),
	}
}

/// 932 from `cp932`, `CP-932`, `ms932`, `windows-932` or `932`.
fn code_page_number(name: &str) -> Option<u16> {
	let name = name.to_ascii_lowercase();
	let after_prefix = ["cp", "ms", "windows"].iter().find_map(|prefix| name.strip_prefix(prefix));
	after_prefix.unwrap_or(&name).trim_start_matches(['-', '_']).parse().ok()
}

/// The bytes as UTF-8, or else as Windows-1252. Digits and separators are the same in every code page,
/// so that guess can be wrong only about names.
pub fn lenient(bytes: &[u8]) -> Cow<'_, str> {
	match std::str::from_utf8(bytes) {
		Ok(text) => text.into(),
		Err(_) => WINDOWS_1252.decode_without_bom_handling(bytes).0,
	}
}
