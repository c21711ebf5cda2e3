//! Builds C, C++ and Rust. Judges offer several standards of a language, so each is tried until one builds.

use super::compiler::attempt;
use super::supervise::ONLINE_JUDGE;
use super::{system, Limits};
use anyhow::{bail, Context, Result};
use halfhit_gen::files;
use std::env::consts::EXE_EXTENSION;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;

struct Standard {
	name: &'static str,
	options: &'static [&'static str],
}

pub struct Compiler {
	program: &'static str,
	/// The environment variable that names another program, with any options.
	variable: Option<&'static str>,
	options: &'static [&'static str],
	/// The path and the text of a header that contestants expect, for a compiler that lacks it.
	spare_header: Option<(&'static str, &'static str)>,
	/// Given the size of the stack.
	systems_options: fn(u64) -> Vec<String>,
	/// In the order in which they are tried.
	standards: &'static [Standard],
}

pub const CPP: Compiler = Compiler {
	program: "g++",
	variable: Some("CXX"),
	options: &["-O2", "-DONLINE_JUDGE"],
	spare_header: Some(("bits/stdc++.h", include_str!("stdc++.h"))),
	systems_options: system::gcc_options,
	// Older compilers know C++20 and C++23 only by these draft names, and newer ones still take them.
	standards: &[
		Standard { name: "C++20", options: &["-std=gnu++2a"] },
		Standard { name: "C++23", options: &["-std=gnu++2b"] },
		Standard { name: "C++17", options: &["-std=gnu++17"] },
	],
};

pub const C: Compiler = Compiler {
	program: "gcc",
	variable: Some("CC"),
	options: &["-O2", "-lm", "-DONLINE_JUDGE"],
	spare_header: None,
	systems_options: system::gcc_options,
	standards: &[Standard { name: "C", options: &[] }],
};

pub const RUST: Compiler = Compiler {
	program: "rustc",
	variable: None,
	options: &["-O", "--crate-name", "solution", "--cfg", ONLINE_JUDGE],
	spare_header: None,
	systems_options: system::rustc_options,
	standards: &[
		Standard { name: "Rust 2021", options: &["--edition", "2021"] },
		Standard { name: "Rust 2024", options: &["--edition", "2024"] },
		Standard { name: "Rust 2018", options: &["--edition", "2018"] },
		Standard { name: "Rust 2015", options: &["--edition", "2015"] },
	],
};

/// How badly an attempt failed. The source was most likely written for the standard with the fewest errors.
fn error_count(output: &str) -> usize {
	// As GCC, Clang and rustc say that they do not know a standard.
	const UNKNOWN_STANDARD: [&str; 3] =
		["unrecognized command", "invalid value 'gnu++", "`--edition` must be"];
	if UNKNOWN_STANDARD.iter().any(|text| output.contains(text)) {
		return usize::MAX;
	}
	output.matches("error").count()
}

impl Compiler {
	/// The program and its first options. It is never empty.
	fn words(&self) -> Vec<String> {
		let named = self.variable.and_then(|name| std::env::var(name).ok()).unwrap_or_default();
		if named.trim().is_empty() {
			vec![self.program.into()]
		} else if Path::new(&named).is_file() {
			vec![named]
		} else {
			named.split_whitespace().map(String::from).collect()
		}
	}

	/// The options with which the spare header is found after the compiler's own.
	fn provide_header(&self, folder: &Path) -> Result<Vec<OsString>> {
		let Some((name, text)) = self.spare_header else { return Ok(Vec::new()) };
		let headers = folder.join("include");
		let path = headers.join(name);
		std::fs::create_dir_all(path.parent().unwrap_or(&headers))?;
		files::create(&path, text)?;
		Ok(vec!["-idirafter".into(), headers.into()])
	}

	/// Returns the program, which is in `folder`.
	pub fn build(&self, source: &Path, folder: &Path, limits: Limits) -> Result<PathBuf> {
		// In a full path, a name that starts with a dash is no option.
		let file = std::path::absolute(source)?;
		let binary = folder.join("solution").with_extension(EXE_EXTENSION);
		let stack_bytes = limits.memory_bytes();
		let words = self.words();
		let header_options = self.provide_header(folder)?;
		let mut failures: Vec<(&str, String)> = Vec::new();
		for standard in self.standards {
			let mut command = Command::new(&words[0]);
			command
				.args(&words[1..])
				.arg(&file)
				.args(standard.options)
				.args(self.options)
				.args(&header_options);
			command.args((self.systems_options)(stack_bytes)).arg("-o").arg(&binary);
			let attempt = attempt(&command, source)?;
			if !attempt.has_succeeded {
				failures.push((standard.name, attempt.output));
				continue;
			}
			if !failures.is_empty() {
				files::note(format_args!("halfhit-judge: built {source:?} as {}", standard.name));
			}
			system::reserve_stack(&binary, stack_bytes).context("cannot enlarge the solution's stack")?;
			return Ok(binary);
		}
		let closest = failures.into_iter().min_by_key(|(_, output)| error_count(output));
		let (standard, output) = closest.unwrap_or_default();
		bail!("{} cannot build {source:?}. As {standard}, the errors are:\n{output}", words[0])
	}
}
