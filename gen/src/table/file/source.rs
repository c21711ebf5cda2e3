//! A table's file, both as its own bytes and as text.

use super::encoding::Charset;
use super::spool::Bytes;
use anyhow::{Context, Result};
use encoding_rs::{Encoding, UTF_8};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// So many bytes decide the encoding.
const START_BYTES: u64 = 1 << 16;

#[derive(Clone)]
pub struct Source {
	/// UTF-8, or an unknown code page that keeps ASCII. It starts behind any byte-order mark.
	pub(crate) text: Bytes,
	pub(crate) original: Bytes,
	pub(crate) charset: Charset,
}

impl Source {
	/// A file, or standard input for `-`.
	pub fn open(path: &Path, encoding: Option<&'static Encoding>) -> Result<Source> {
		let original = open_bytes(path).context("cannot read it")?;
		let mut start: Vec<u8> = Vec::new();
		original.clone().take(START_BYTES).read_to_end(&mut start).context("cannot read it")?;
		let charset = Charset::detect(&start, encoding)?;

		let mark_len = Encoding::for_bom(&start).map_or(0, |(_, len)| len as u64);
		let mut text = original.skipping(mark_len);
		if charset.encoding != UTF_8 {
			let decoder = DecodeReaderBytesBuilder::new().encoding(Some(charset.encoding)).build(text);
			text = Bytes::streamed(decoder);
		}
		Ok(Source { text, original, charset })
	}
}

fn open_bytes(path: &Path) -> io::Result<Bytes> {
	if path == Path::new("-") {
		return Ok(Bytes::streamed(io::stdin()));
	}
	let file = File::open(path)?;
	let can_seek = file.metadata().is_ok_and(|metadata| metadata.is_file());
	if can_seek {
		Ok(Bytes::stored(file))
	} else {
		Ok(Bytes::streamed(file))
	}
}
