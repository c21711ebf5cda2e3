//! A table's bytes, which can be read again from any place without being held in memory.

use super::Charset;
use anyhow::{Context, Result};
use encoding_rs::{Encoding, UTF_8};
use encoding_rs_io::DecodeReaderBytesBuilder;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom, Write};
use std::path::Path;
use std::sync::{Arc, Mutex};
use tempfile::SpooledTempFile;

const SNIFFED_BYTES: u64 = 1 << 16;
/// Of a longer stream, the copy goes to a temporary file.
const SPOOLED_IN_MEMORY: usize = 8 << 20;

pub trait Store: Read + Write + Seek + Send + 'static {}

impl<T: Read + Write + Seek + Send + 'static> Store for T {}

/// The bytes so far, and any stream that has more. That goes once it has ended, as a terminal would wait again.
struct Spool {
	stored: Box<dyn Store>,
	stream: Option<Box<dyn Read + Send>>,
}

/// A place in some bytes. Each copy reads on by itself.
#[derive(Clone)]
pub struct Bytes {
	spool: Arc<Mutex<Spool>>,
	offset: u64,
}

impl Bytes {
	pub fn new(stored: impl Store, stream: Option<Box<dyn Read + Send>>) -> Bytes {
		Bytes { spool: Arc::new(Mutex::new(Spool { stored: Box::new(stored), stream })), offset: 0 }
	}

	fn spooled(stream: impl Read + Send + 'static) -> Bytes {
		Bytes::new(SpooledTempFile::new(SPOOLED_IN_MEMORY), Some(Box::new(stream)))
	}

	/// Requires that those bytes have been read once.
	pub fn skipping(&self, len: u64) -> Bytes {
		Bytes { offset: self.offset + len, ..self.clone() }
	}
}

impl Read for Bytes {
	fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
		let mut spool = self.spool.lock().map_err(|_| io::Error::other("an earlier read panicked"))?;
		spool.stored.seek(SeekFrom::Start(self.offset))?;
		let mut len = spool.stored.read(buffer)?;
		if let Some(stream) = spool.stream.as_mut().filter(|_| len == 0 && !buffer.is_empty()) {
			len = stream.read(buffer)?;
			spool.stream.take_if(|_| len == 0);
			let cannot_copy = |error| io::Error::other(format!("cannot write a temporary copy: {error}"));
			spool.stored.write_all(&buffer[..len]).map_err(cannot_copy)?;
		}
		self.offset += len as u64;
		Ok(len)
	}
}

#[derive(Clone)]
pub struct Source {
	/// UTF-8, or a code page that keeps ASCII. Past a byte-order mark.
	pub(super) text: Bytes,
	pub(super) original: Bytes,
	pub(super) charset: Charset,
}

impl Source {
	/// A file, or standard input for `-`.
	pub fn open(path: &Path, encoding: Option<&'static Encoding>) -> Result<Source> {
		let file = (path != Path::new("-")).then(|| File::open(path));
		let original = match file.transpose().context("cannot read it")? {
			Some(file) if file.metadata().is_ok_and(|metadata| metadata.is_file()) => Bytes::new(file, None),
			Some(pipe) => Bytes::spooled(pipe),
			None => Bytes::spooled(io::stdin()),
		};
		let mut sniffed: Vec<u8> = Vec::new();
		original.clone().take(SNIFFED_BYTES).read_to_end(&mut sniffed).context("cannot read it")?;
		let charset = Charset::detect(&sniffed, encoding)?;
		let mut text = original.skipping(Encoding::for_bom(&sniffed).map_or(0, |(_, len)| len as u64));
		if charset.encoding != UTF_8 {
			text =
				Bytes::spooled(DecodeReaderBytesBuilder::new().encoding(Some(charset.encoding)).build(text));
		}
		Ok(Source { text, original, charset })
	}

	/// The file's own bytes on these lines, which count from 1 and ascend, each with its line end. Encoding
	/// the text again would not give them, as a code page may lack a character that it reads, or have it twice.
	pub(super) fn original_lines(&self, wanted: &[usize]) -> io::Result<Vec<Vec<u8>>> {
		let mut bytes = io::BufReader::new(self.original.clone()).bytes().peekable();
		let mut lines = vec![Vec::new(); wanted.len()];
		let mut number = 1;
		for (line, &wanted) in lines.iter_mut().zip(wanted) {
			while let Some(byte) = bytes.next_if(|_| number <= wanted).transpose()? {
				line.extend((number == wanted).then_some(byte));
				number +=
					usize::from(byte == b'\n' || byte == b'\r' && !matches!(bytes.peek(), Some(Ok(b'\n'))));
			}
		}
		Ok(lines)
	}
}
