//! Runs the built program.

use std::io::Write;
use std::process::{Command, Output, Stdio};
use tempfile::TempDir;

pub const THIN: &str = env!("CARGO_BIN_EXE_halfhit-thin");

pub struct Outcome {
	pub code: i32,
	pub out: String,
	pub err: String,
}

impl From<Output> for Outcome {
	fn from(output: Output) -> Outcome {
		let text = |bytes| String::from_utf8(bytes).unwrap();
		Outcome { code: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
	}
}

impl Outcome {
	/// The first field of each kept row.
	pub fn labels(&self) -> Vec<&str> {
		self.out.lines().skip(1).map(|row| row.split([',', ';', '\t', '|', ' ']).next().unwrap()).collect()
	}

	/// The word that follows these on standard error.
	pub fn word_after(&self, words: &str) -> Option<&str> {
		self.err.split_once(words)?.1.split([' ', ',', '\n']).next()
	}

	pub fn summary(&self) -> &str {
		self.err.lines().last().unwrap()
	}

	#[track_caller]
	pub fn assert_kept(&self, labels: &[&str]) -> &Outcome {
		assert_eq!(self.labels(), labels, "{}", self.err);
		assert!(self.code == 0 && self.summary().ends_with("; exact"), "{}", self.err);
		self
	}

	#[track_caller]
	pub fn assert_noted(&self, note: &str) -> &Outcome {
		assert!(self.code == 0 && self.err.contains(note), "{}", self.err);
		self
	}

	#[track_caller]
	pub fn assert_refused(&self, cause: &str) {
		assert!(self.code == 2 && self.out.is_empty() && self.err.contains(cause), "{}", self.err);
	}
}

/// The table goes through a pipe, `copies` times over.
pub fn thin_copies(table: &str, copies: usize, options: &str) -> Outcome {
	let mut command = Command::new(THIN);
	command.args(options.split(' ')).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
	let mut child = command.spawn().unwrap();
	let mut stdin = child.stdin.take().unwrap();
	let _ = (0..copies).try_for_each(|_| stdin.write_all(table.as_bytes()));
	drop(stdin);
	Outcome::from(child.wait_with_output().unwrap())
}

pub fn thin(table: &str, options: &str) -> Outcome {
	thin_copies(table, 1, options)
}

/// A folder that holds the two files `table` and `needs`.
pub struct Desk(TempDir);

impl Desk {
	pub fn new(table: impl AsRef<[u8]>, needs: impl AsRef<[u8]>) -> Desk {
		let folder = tempfile::tempdir().unwrap();
		std::fs::write(folder.path().join("table"), table).unwrap();
		std::fs::write(folder.path().join("needs"), needs).unwrap();
		Desk(folder)
	}

	pub fn command(&self, arguments: &str) -> Command {
		let mut command = Command::new(THIN);
		command.current_dir(self.0.path()).args(arguments.split_whitespace());
		command
	}

	pub fn meet(&self, options: &str) -> Outcome {
		self.command(&format!("table --meet needs {options}")).output().unwrap().into()
	}

	pub fn read(&self, name: &str) -> String {
		std::fs::read_to_string(self.0.path().join(name)).unwrap()
	}

	pub fn has_new_files(&self) -> bool {
		self.0.path().read_dir().unwrap().count() > 2
	}
}
