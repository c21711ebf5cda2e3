//! Bytes that can be read again from any place, even if they come from a pipe.

use std::io::{self, Read, Seek, SeekFrom, Write};
use std::sync::{Arc, Mutex};
use tempfile::SpooledTempFile;

/// The copy of a longer stream goes to a temporary file.
const MAX_IN_MEMORY: usize = 8 << 20;

pub trait Store: Read + Write + Seek + Send + 'static {}

impl<T: Read + Write + Seek + Send + 'static> Store for T {}

struct Spool {
	/// The bytes so far.
	stored: Box<dyn Store>,
	/// Where the rest comes from. None once it has ended, because a terminal would wait for input again.
	stream: Option<Box<dyn Read + Send>>,
}

impl Spool {
	fn read_at(&mut self, offset: u64, buffer: &mut [u8]) -> io::Result<usize> {
		self.stored.seek(SeekFrom::Start(offset))?;
		let len = self.stored.read(buffer)?;
		if len > 0 || buffer.is_empty() {
			return Ok(len);
		}
		self.read_from_stream(buffer)
	}

	fn read_from_stream(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
		let Some(stream) = &mut self.stream else { return Ok(0) };
		let len = stream.read(buffer)?;
		if len == 0 {
			self.stream = None;
		}
		if let Err(error) = self.stored.write_all(&buffer[..len]) {
			return Err(io::Error::other(format!("cannot write a temporary copy: {error}")));
		}
		Ok(len)
	}
}

/// A place in some bytes. Each clone reads on by itself.
#[derive(Clone)]
pub struct Bytes {
	spool: Arc<Mutex<Spool>>,
	offset: u64,
}

impl Bytes {
	/// From a file or from memory.
	pub fn stored(store: impl Store) -> Bytes {
		Bytes::start_of(Spool { stored: Box::new(store), stream: None })
	}

	/// Keeps a copy of all that is read from `stream`.
	pub fn streamed(stream: impl Read + Send + 'static) -> Bytes {
		let copy = SpooledTempFile::new(MAX_IN_MEMORY);
		Bytes::start_of(Spool { stored: Box::new(copy), stream: Some(Box::new(stream)) })
	}

	fn start_of(spool: Spool) -> Bytes {
		Bytes { spool: Arc::new(Mutex::new(spool)), offset: 0 }
	}

	/// The place `len` bytes further on. Requires that those bytes have been read once.
	pub fn skipping(&self, len: u64) -> Bytes {
		Bytes { offset: self.offset + len, ..self.clone() }
	}
}

impl Read for Bytes {
	fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
		let mut spool = self.spool.lock().map_err(|_| io::Error::other("an earlier read panicked"))?;
		let len = spool.read_at(self.offset, buffer)?;
		self.offset += len as u64;
		Ok(len)
	}
}
