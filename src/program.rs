//! The arguments and exit codes of halfhit-weighted and halfhit-cover, which follow those of halfhit.

use crate::solver::cli::print;
use std::ffi::OsString;
use std::io::{self, Write};

/// The output, or why there is no solution.
pub type Outcome = Result<String, String>;

pub struct Program {
	pub name: &'static str,
	pub help: &'static str,
	pub flag: Option<&'static str>,
	/// Takes the input's path, and whether the flag was given.
	pub solve: fn(Option<OsString>, bool) -> Result<Outcome, String>,
}

impl Program {
	pub fn run(&self) {
		if let Err(message) = self.respond() {
			self.report(&message);
			std::process::exit(2);
		}
	}

	fn respond(&self) -> Result<(), String> {
		let mut path = None;
		let mut has_flag = false;
		let mut options_ended = false;
		for argument in std::env::args_os().skip(1) {
			let option = argument.to_str().filter(|text| !options_ended && text.starts_with('-'));
			match option {
				Some("--help" | "-h") => return print(self.help),
				Some("--version" | "-V") => return print(&format!("{} 0.1.0\n", self.name)),
				Some("--") => options_ended = true,
				Some("-") | None if path.is_none() => path = Some(argument),
				Some(_) if option == self.flag => has_flag = true,
				_ => return Err(format!("unexpected argument {argument:?} (see --help)")),
			}
		}
		match (self.solve)(path, has_flag)? {
			Ok(output) => print(&output),
			Err(why_none) => {
				self.report(&why_none);
				print("-1\n")
			}
		}
	}

	/// `eprintln!` would panic on a closed stream.
	fn report(&self, message: &str) {
		let _ = writeln!(io::stderr(), "{}: {message}", self.name);
	}
}
