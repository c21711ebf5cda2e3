//! Builds a program and runs it under limits. All that works only on Linux is in this folder.

mod java;
mod limits;
mod outcome;
mod processes;
mod scratch;
pub mod shell;
pub mod signals;
mod source;
pub mod supervise;

pub use limits::{seconds, Limits};
pub use outcome::{Breach, Outcome};
pub use scratch::Scratch;

use anyhow::{bail, ensure, Context, Result};
use std::ffi::{OsStr, OsString};
use std::fmt::Display;
use std::fs::File;
use std::io::{BufWriter, Seek, Write};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::Arc;

/// What judges define, so that a solution can tell them from its author's machine.
const ONLINE_JUDGE: &str = "ONLINE_JUDGE";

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
	let path = std::env::current_exe()?.with_file_name(name);
	ensure!(path.is_file(), "there is no {path:?}; install it too");
	Ok(path)
}

#[derive(Clone)]
pub struct Program {
	pub name: String,
	/// What a user would pass to --solver.
	pub spelling: String,
	words: Vec<OsString>,
	pub limits: Limits,
	/// Where it was built. The folder goes with the last copy of the program.
	build: Option<Arc<Scratch>>,
}

impl Program {
	pub fn from_words(name: &str, words: impl IntoIterator<Item: AsRef<OsStr>>, limits: Limits) -> Program {
		let words: Vec<OsString> = words.into_iter().map(|word| word.as_ref().into()).collect();
		let spelling = shell::join(words.iter().map(|word| word.to_string_lossy()));
		Program { name: name.into(), spelling, words, limits, build: None }
	}

	/// A source file, which is built, or else a shell command.
	pub fn from_spelling(name: &str, spelling: &str, limits: Limits) -> Result<Program> {
		let path = Path::new(spelling);
		let mut build = None;
		let words: Vec<OsString> = if let Some(language) = source::Language::of(path) {
			let folder = build.insert(Arc::new(Scratch::new()?));
			language.build(path, folder.path(), limits)?
		} else if source::is_in_another_language(spelling) {
			bail!("cannot build {path:?}\n{}", source::BUILD_IT_YOURSELF);
		} else if path.is_file() && spelling.contains(' ') {
			vec![std::path::absolute(path)?.into()]
		} else {
			vec!["sh".into(), "-c".into(), spelling.into()]
		};
		Ok(Program { name: name.into(), spelling: spelling.into(), words, limits, build })
	}

	/// With these further arguments, under another name.
	pub fn with(&self, name: &str, arguments: &[&str]) -> Program {
		let words = self.words.iter().cloned().chain(arguments.iter().map(OsString::from));
		Program { build: self.build.clone(), ..Program::from_words(name, words, self.limits) }
	}

	/// An error is the judge's or the user's, and never the program's.
	pub fn run(&self, input: &Input) -> Result<Outcome> {
		let mut stdin = input.0.try_clone()?;
		stdin.rewind()?;
		let supervisor = Command::new(std::env::current_exe()?)
			.args(["supervise", &std::process::id().to_string()])
			.args(self.limits.arguments())
			.args(self.build.as_ref().map(|_| "--as-submission"))
			.arg("--")
			.args(&self.words)
			.stdin(stdin)
			// Out of reach of Ctrl-C, so that it lives to clean up.
			.process_group(0)
			.output()
			.context("cannot start the supervisor")?;
		let Some(outcome) = Outcome::read(&supervisor.stdout) else {
			bail!("cannot run {}: {}", self.spelling, String::from_utf8_lossy(&supervisor.stderr).trim());
		};
		match shell::why_not_started(&self.spelling, &outcome) {
			Some(reason) => bail!("cannot start {:?}: {reason}", self.spelling),
			None => Ok(outcome),
		}
	}
}
