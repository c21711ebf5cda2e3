//! Files and standard streams, as all the tools use them.

use crate::unfinished;
use anyhow::{Context, Result};
use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use tempfile::NamedTempFile;

const BUFFER_BYTES: usize = 1 << 16;

/// For messages.
pub fn name(path: &Path) -> String {
	if path == Path::new("-") {
		"standard input".into()
	} else {
		format!("{path:?}")
	}
}

/// A file, or standard input for `-`.
pub fn read(path: &Path) -> Result<Vec<u8>> {
	if path != Path::new("-") {
		return std::fs::read(path).with_context(|| format!("cannot read {path:?}"));
	}
	let mut bytes = Vec::new();
	io::stdin().read_to_end(&mut bytes).context("cannot read standard input")?;
	Ok(bytes)
}

/// Runs `parse` on a file's bytes, and puts the file's name on any error.
pub fn read_with<T>(path: &Path, parse: impl FnOnce(&[u8]) -> Result<T>) -> Result<T> {
	parse(&read(path)?).with_context(|| name(path))
}

/// Writes to standard output. A closed pipe is no error: the reader has seen enough.
pub fn print_with(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
	let mut out = BufWriter::with_capacity(BUFFER_BYTES, io::stdout().lock());
	match write(&mut out).and_then(|()| out.flush()) {
		Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
			Err(error).context("cannot write the output")
		}
		_ => Ok(()),
	}
}

pub fn print(text: impl Display) -> Result<()> {
	print_with(|out| write!(out, "{text}"))
}

/// A line on standard error. Unlike `eprintln!`, it does not panic if that is closed.
pub fn note(text: impl Display) {
	let _ = writeln!(io::stderr(), "{text}");
}

/// The files that one command creates. They are removed again unless the command gets as far as [`NewFiles::keep`].
#[derive(Default)]
pub struct NewFiles {
	paths: Vec<PathBuf>,
	watches_for_interrupts: bool,
}

impl NewFiles {
	pub(crate) fn watched() -> NewFiles {
		NewFiles { paths: Vec::new(), watches_for_interrupts: true }
	}

	/// Writes a new file, and refuses to replace one. The file gets its name only once it is complete.
	pub fn create(&mut self, path: &Path, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
		if self.watches_for_interrupts {
			unfinished::watch_for_interrupts();
		}
		write_then_name(path, write).with_context(|| format!("cannot create {path:?}"))?;
		self.paths.push(path.into());
		Ok(())
	}

	pub fn keep(mut self) {
		let mut unfinished = unfinished::paths();
		for path in self.paths.drain(..) {
			unfinished.remove(&path);
		}
	}
}

impl Drop for NewFiles {
	fn drop(&mut self) {
		for path in &self.paths {
			let mut unfinished = unfinished::paths();
			// The error that ends the command is the one to report.
			let _ = std::fs::remove_file(path);
			unfinished.remove(path);
		}
	}
}

fn create_draft(folder: &Path) -> io::Result<NamedTempFile> {
	let mut unfinished = unfinished::paths();
	// With `File::create_new` the file has the usual permissions, and not those of a temporary file.
	let draft =
		tempfile::Builder::new().prefix(".halfhit-").make_in(folder, |path| File::create_new(path))?;
	unfinished.insert(draft.path().into());
	Ok(draft)
}

fn write_then_name(path: &Path, write: impl FnOnce(&mut dyn Write) -> Result<()>) -> Result<()> {
	let draft = create_draft(path.parent().unwrap_or(path))?;
	let mut out = BufWriter::with_capacity(BUFFER_BYTES, draft.as_file());
	write(&mut out)?;
	out.flush()?;
	drop(out);

	let mut unfinished = unfinished::paths();
	unfinished.remove(draft.path());
	draft.into_temp_path().persist_noclobber(path).map_err(|failure| failure.error)?;
	unfinished.insert(path.into());
	Ok(())
}

/// Writes a new file completely, or leaves none. It refuses to replace a file.
pub fn create(path: &Path, bytes: impl AsRef<[u8]>) -> Result<()> {
	let mut files = NewFiles::default();
	files.create(path, |out| Ok(out.write_all(bytes.as_ref())?))?;
	files.keep();
	Ok(())
}

/// Reports an error under the program's name, and gives it the code 2.
pub fn exit_code(program: &str, outcome: Result<u8>) -> ExitCode {
	ExitCode::from(outcome.unwrap_or_else(|error| {
		note(format_args!("{program}: {error:#}"));
		2
	}))
}
