//! Builds a Java source, whatever its file and its classes are called.

use super::compiler::compile;
use super::Limits;
use anyhow::{Context, Result};
use halfhit_gen::text::decode;
use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::Command;

/// A tool that runs for a second is a quarter cheaper without the optimising compiler and the parallel collector.
const QUICK_START: [&str; 2] = ["-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"];

/// The folders in which the helper classes of a source may lie: its own, and the one where its package starts.
fn source_folders(source: &Path, code: &str) -> Result<Vec<PathBuf>> {
	let file = std::path::absolute(source)?;
	let folder = file.parent().context("a file lies in a folder")?;
	let is_root_of_package = |root: &&Path| {
		let parts = folder.strip_prefix(root).into_iter().flatten().map(|part| part.to_string_lossy());
		code.contains(&format!("package {};", Vec::from_iter(parts).join(".")))
	};
	Ok([folder].into_iter().chain(folder.ancestors().filter(is_root_of_package)).map(PathBuf::from).collect())
}

/// Judges name the file after its public class, whatever the contestant called it. javac tells that name, which
/// is returned.
fn compile_classes(source: &Path, folder: &Path, classes: &Path) -> Result<String> {
	let bytes = halfhit_gen::files::read(source)?;
	let code = decode(&bytes);
	let compile_as = |class: &str, helpers: &OsStr| -> Result<String> {
		let copy = folder.join(class).with_extension("java");
		std::fs::write(&copy, code.as_bytes())?;
		let mut javac = Command::new("javac");
		javac.args(QUICK_START).args([
			"-J-Duser.language=en",
			"-J-Dfile.encoding=UTF-8",
			"-encoding",
			"UTF-8",
		]);
		// Without these paths, javac would take classes from the current folder.
		javac.arg("-classpath").arg(classes).arg("-sourcepath").arg(helpers);
		compile(javac.arg("-d").arg(classes).arg(copy), source)?;
		Ok(class.into())
	};
	let compile_with = |helpers: &OsStr| {
		compile_as("Main", helpers).or_else(|error| {
			let words = error.to_string();
			let named = words.split_once("should be declared in a file named ");
			match named.and_then(|(_, rest)| rest.split_once(".java")) {
				Some((class, _)) if !class.contains(std::path::is_separator) => compile_as(class, helpers),
				_ => Err(error),
			}
		})
	};
	// The source is tried alone first, so that a neighbour such as Random.java cannot hide a standard class.
	compile_with(classes.as_os_str()).or_else(|error| {
		let Ok(helpers) = std::env::join_paths(source_folders(source, &code)?) else { return Err(error) };
		compile_with(&helpers)
	})
}

/// The full name and the file of each class under `folder`.
fn classes_under(folder: &Path, package: &str) -> Result<Vec<(String, PathBuf)>> {
	let mut classes = Vec::new();
	for entry in folder.read_dir()? {
		let path = entry?.path();
		let name = format!("{package}{}", path.file_stem().unwrap_or_default().to_string_lossy());
		if path.is_dir() {
			classes.extend(classes_under(&path, &format!("{name}."))?);
		} else {
			classes.push((name, path));
		}
	}
	Ok(classes)
}

/// The class that declares a main method: the public one, if there are several.
fn main_class(source: &Path, classes: &Path, public: &str) -> Result<String> {
	let (names, files): (Vec<String>, Vec<PathBuf>) = classes_under(classes, "")?.into_iter().unzip();
	// javap lists the members of each class in turn, and closes each list with a brace.
	let listing = compile(Command::new("javap").args(QUICK_START).args(files), source)?;
	let declares_main = |members: &str| {
		["[])", "...)"].iter().any(|array| members.contains(&format!(" void main(java.lang.String{array}")))
	};
	// A helper may have a main method too.
	let is_from_source = |members: &str| members.contains(&format!("Compiled from \"{public}.java\""));
	let classes = names.into_iter().zip(listing.split("\n}"));
	let mains = classes.filter(|(_, members)| declares_main(members) && is_from_source(members));
	let is_public = |name: &str| name.rsplit('.').next() == Some(public);
	let main = mains.map(|(name, _)| name).min_by_key(|name| (!is_public(name), name.clone()));
	main.with_context(|| format!("{source:?} has no main method"))
}

pub fn build(source: &Path, folder: &Path, limits: Limits) -> Result<Vec<OsString>> {
	let classes = folder.join("classes");
	std::fs::create_dir(&classes)?;
	let public = compile_classes(source, folder, &classes)?;
	let main = main_class(source, &classes, &public)?;
	// Left alone, the heap grows past the memory limit before it is collected. A large array has to fit the heap's old
	// part, so the young part is small.
	let heap_mib = (limits.memory_limit * 4 / 5).max(16);
	let heap = format!("-Xmx{heap_mib}m");
	let young = format!("-Xmn{}m", heap_mib / 8);
	// Java takes no stack over 1 GiB.
	let stack = format!("-Xss{}m", limits.memory_limit.min(1024));
	let options =
		["java", "-DONLINE_JUDGE=true", "-XX:+UseSerialGC", "-XX:-UsePerfData", &stack, &heap, &young, "-cp"];
	Ok([&options.map(OsString::from)[..], &[classes.into(), main.into()]].concat())
}

/// Whether Java reports that a thread died for lack of heap. The exit code is 0 unless that was the main thread.
pub fn ran_out_of_heap(stderr: &[u8]) -> bool {
	let is_report = |line: &str| line.starts_with("Exception") && line.contains("java.lang.OutOfMemoryError");
	String::from_utf8_lossy(stderr).lines().any(|line| is_report(line) && !line.contains("native thread"))
}
