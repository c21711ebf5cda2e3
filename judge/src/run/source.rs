//! Builds a source file, as a judge would.

use super::{Limits, ONLINE_JUDGE};
use anyhow::{ensure, Context, Result};
use halfhit_gen::text::decode;
use std::ffi::OsString;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::{Command, Stdio};

#[derive(Clone, Copy)]
pub enum Language {
	Cpp,
	C,
	Rust,
	Python,
	Java,
}

/// Runs a compiler. Its words are shown only if it fails.
fn compile(command: &mut Command, source: &Path) -> Result<()> {
	let tool = command.get_program().to_string_lossy().into_owned();
	let missing = || {
		format!("{source:?} needs {tool}, which cannot be run; install it, or build the file yourself and pass the command")
	};
	let output = command.env(ONLINE_JUDGE, "true").stdin(Stdio::null()).output().with_context(missing)?;
	let words = [output.stdout, output.stderr].concat();
	ensure!(
		output.status.success(),
		"{tool} cannot build {source:?}:\n{}",
		String::from_utf8_lossy(&words).trim_end()
	);
	Ok(())
}

/// The full name of each class under `folder` that may have a main method.
fn main_classes(folder: &Path, package: &str) -> Result<Vec<String>> {
	const SIGNATURE: &str = "([Ljava/lang/String;)V";
	let mut classes: Vec<String> = Vec::new();
	for entry in folder.read_dir()? {
		let path = entry?.path();
		let name = format!("{package}{}", path.file_stem().unwrap_or_default().to_string_lossy());
		if path.is_dir() {
			classes.extend(main_classes(&path, &format!("{name}."))?);
		} else if String::from_utf8_lossy(&std::fs::read(&path)?).contains(SIGNATURE) {
			classes.push(name);
		}
	}
	Ok(classes)
}

/// Judges name the file after its public class, whatever the contestant called it. javac tells that name.
fn build_java(source: &Path, folder: &Path, limits: Limits) -> Result<Vec<OsString>> {
	let (code, classes) = (halfhit_gen::files::read(source)?, folder.join("classes"));
	std::fs::create_dir(&classes)?;
	let compile_as = |class: &str| {
		let copy = folder.join(class).with_extension("java");
		std::fs::write(&copy, decode(&code).as_bytes())?;
		let options = ["-J-Duser.language=en", "-J-Dfile.encoding=UTF-8", "-encoding", "UTF-8", "-d"];
		compile(Command::new("javac").args(options).arg(&classes).arg(copy), source)
			.map(|()| class.to_string())
	};
	let public = compile_as("Main").or_else(|error| {
		let words = error.to_string();
		let named = words
			.split_once("should be declared in a file named ")
			.and_then(|(_, rest)| rest.split_once(".java"));
		named.map(|(class, _)| class).filter(|class| !class.contains('/')).map_or(Err(error), compile_as)
	})?;
	let main = main_classes(&classes, "")?
		.into_iter()
		.min_by_key(|class| (class.rsplit('.').next() != Some(&public), class.clone()))
		.with_context(|| format!("{source:?} has no main method"))?;
	// Left alone, the heap grows past the memory limit before it is collected. Java takes no stack over 1 GiB.
	let heap = format!("-Xmx{}m", (limits.memory_limit * 3 / 4).max(16));
	let stack = format!("-Xss{}m", limits.memory_limit.min(1024));
	let options =
		["java", "-DONLINE_JUDGE=true", "-XX:+UseSerialGC", &stack, &heap, "-cp"].map(OsString::from);
	Ok([&options[..], &[classes.into(), main.into()]].concat())
}

impl Language {
	/// None unless the file exists and has one of the endings.
	pub fn of(path: &Path) -> Option<Language> {
		match path.extension().filter(|_| path.is_file())?.to_str()? {
			"cpp" | "cc" => Some(Language::Cpp),
			"c" => Some(Language::C),
			"rs" => Some(Language::Rust),
			"py" => Some(Language::Python),
			"java" => Some(Language::Java),
			_ => None,
		}
	}

	/// Writes only into `folder`. Returns the command that runs the result, from any folder.
	pub fn build(self, source: &Path, folder: &Path, limits: Limits) -> Result<Vec<OsString>> {
		// In a full path, a name that starts with a dash is no option.
		let (file, folder) = (std::path::absolute(source)?, &std::path::absolute(folder)?);
		let binary = folder.join("solution");
		let native = |compiler: &str, flags: &[&str]| {
			compile(Command::new(compiler).arg(&file).args(flags).arg("-o").arg(&binary), source)
				.map(|()| vec![binary.clone().into()])
		};
		match self {
			Language::Cpp => native("g++", &["-O2", "-std=gnu++20", "-DONLINE_JUDGE"]),
			Language::C => native("gcc", &["-O2", "-lm", "-DONLINE_JUDGE"]),
			Language::Rust => native(
				"rustc",
				&["-O", "--edition", "2021", "--crate-name", "solution", "--cfg", ONLINE_JUDGE],
			),
			Language::Java => build_java(source, folder, limits),
			Language::Python => {
				// A script that can run by itself may ask for another interpreter.
				let is_executable = source.metadata()?.permissions().mode() & 0o100 != 0;
				if is_executable && std::fs::read(source)?.starts_with(b"#!") {
					return Ok(vec![file.into()]);
				}
				const CHECK: &str = "import sys; sys.tracebacklimit = 0; compile(open(sys.argv[1], 'rb').read(), sys.argv[1], 'exec')";
				compile(Command::new("python3").args(["-c", CHECK]).arg(&file), source)?;
				Ok(vec!["python3".into(), file.into()])
			}
		}
	}
}
