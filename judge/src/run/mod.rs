//! Builds a program and runs it under limits. All that differs between operating systems is in `system`.

mod compiler;
mod java;
mod limits;
mod native;
mod outcome;
mod python;
mod quoting;
pub mod scratch;
pub mod shell;
mod source;
pub mod supervise;
mod system;

pub use java::ran_out_of_heap;
pub use limits::{seconds, Limits};
pub use outcome::{Breach, Outcome};
pub use python::default_python;
pub use scratch::Scratch;
pub use system::{lock_folder, prepare, signals};

use anyhow::{bail, ensure, Context, Result};
use std::env::consts::EXE_SUFFIX;
use std::ffi::{OsStr, OsString};
use std::fmt::Display;
use std::fs::File;
use std::io::{BufWriter, Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use supervise::{supervised, Role};

/// Text in a file with no name, so that nothing is left behind. A file, unlike a pipe, never blocks
/// the judge when a program does not read.
pub struct Input(File);

impl Input {
	pub fn new(text: impl Display) -> Result<Input> {
		let write = || -> std::io::Result<File> {
			let mut file = BufWriter::with_capacity(1 << 16, tempfile::tempfile()?);
			write!(file, "{text}")?;
			Ok(file.into_inner()?)
		};
		write().map(Input).context("cannot write a temporary file")
	}
}

pub fn is_source(path: &Path) -> bool {
	source::Language::of(path).is_some()
}

/// One of halfhit's other programs, which cargo puts beside the judge.
pub fn sibling(name: &str) -> Result<PathBuf> {
	let path = std::env::current_exe()?.with_file_name(format!("{name}{EXE_SUFFIX}"));
	ensure!(path.is_file(), "there is no {path:?}; install it too");
	Ok(path)
}

#[derive(Clone)]
pub struct Program {
	pub name: String,
	/// What a user would pass to --solver.
	pub spelling: String,
	role: Role,
	words: Vec<OsString>,
	pub limits: Limits,
	/// Where it was built. The folder goes with the last copy of the program.
	build: Option<Arc<Scratch>>,
}

impl Program {
	pub fn from_words(name: &str, words: impl IntoIterator<Item: AsRef<OsStr>>, limits: Limits) -> Program {
		let words: Vec<OsString> = words.into_iter().map(|word| word.as_ref().into()).collect();
		let spelling = shell::solver_line(&Vec::from_iter(words.iter().map(|word| word.to_string_lossy())));
		Program { name: name.into(), spelling, role: Role::Program, words, limits, build: None }
	}

	/// A source file, which is built, or else a shell command.
	pub fn from_spelling(name: &str, spelling: &str, limits: Limits) -> Result<Program> {
		let path = Path::new(spelling);
		let mut build = None;
		let (role, words) = if let Some(language) = source::Language::of(path) {
			let folder = build.insert(Arc::new(Scratch::new()?));
			(Role::Submission, language.build(path, folder.path(), limits)?)
		} else if source::is_in_another_language(spelling) {
			bail!("cannot build {path:?}\n{}", source::BUILD_IT_YOURSELF);
		} else if path.is_file() && spelling.contains(' ') {
			(Role::Program, vec![std::path::absolute(path)?.into()])
		} else {
			(Role::ShellLine, vec![spelling.into()])
		};
		Ok(Program { name: name.into(), spelling: spelling.into(), role, words, limits, build })
	}

	/// With these further arguments, under another name. Not for a shell command.
	pub fn with(&self, name: &str, arguments: &[&str]) -> Program {
		let words = self.words.iter().cloned().chain(arguments.iter().map(OsString::from));
		Program {
			role: self.role,
			build: self.build.clone(),
			..Program::from_words(name, words, self.limits)
		}
	}

	/// An error is the judge's or the user's, and never the program's.
	pub fn run(&self, input: &Input) -> Result<Outcome> {
		let mut stdin = input.0.try_clone()?;
		stdin.rewind()?;
		let outcome = supervised(self.role, &self.words, self.limits, stdin.into())
			.with_context(|| format!("cannot run {}", self.spelling))?;
		match shell::why_not_started(&self.spelling, &outcome) {
			Some(reason) => bail!("cannot start {:?}: {reason}", self.spelling),
			None => Ok(outcome),
		}
	}
}
