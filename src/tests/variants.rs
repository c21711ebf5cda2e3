//! Each flag and constant selects its variant. No output shows that, so a copy of the solver says what it does.

use super::instances::{text, uniform, Random};
use std::path::{Path, PathBuf};
use std::process::Command;

const SOLVER: &str = include_str!("../main.rs");
/// A line that only one variant reaches, and the word that the copy prints there.
const MARKS: [(&str, &str); 3] = [
	("let mut corners = vec![", "corners"),
	("let mut catalogs = vec![", "cascade"),
	("let marks: Vec<_> =", "any"),
];

fn replaced(source: &str, old: &str, new: &str) -> String {
	assert_eq!(source.matches(old).count(), 1, "{old}");
	source.replace(old, new)
}

/// A folder with an input that needs both a search and the order by arcs. None under Wine, which has no rustc.
fn folder(name: &str) -> Option<PathBuf> {
	if std::env::var_os("HALFHIT_UNDER_WINE").is_some() {
		eprintln!("skipped: Wine has no rustc");
		return None;
	}
	let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
	std::fs::create_dir_all(&folder).unwrap();
	let instance = uniform(&mut Random(1), 200_000, 150_000, 100_000_000_000_000);
	std::fs::write(folder.join("in"), text(&instance)).unwrap();
	Some(folder)
}

fn build(folder: &Path, source: &str, options: &[&str]) {
	let mark =
		|source: String, (line, word)| replaced(&source, line, &format!("eprintln!({word:?}); {line}"));
	std::fs::write(folder.join("marked.rs"), MARKS.into_iter().fold(source.to_string(), mark)).unwrap();
	let built =
		Command::new("rustc").args(["marked.rs", "-Awarnings"]).args(options).current_dir(folder).status();
	assert!(built.unwrap().success());
}

fn words(folder: &Path, flags: &[&str]) -> String {
	let output = Command::new(folder.join("marked")).args(flags).arg(folder.join("in")).output().unwrap();
	assert!(output.status.success());
	let printed = String::from_utf8(output.stderr).unwrap();
	let mut words: Vec<&str> = printed.lines().collect();
	words.sort_unstable();
	words.dedup();
	words.join(" ")
}

#[test]
fn each_flag_selects_its_variant() {
	let Some(folder) = folder("flags") else { return };
	build(&folder, SOLVER, &[]);
	assert_eq!(words(&folder, &[]), "corners");
	assert_eq!(words(&folder, &["--cascade"]), "cascade");
	assert_eq!(words(&folder, &["--any"]), "any corners");
	assert_eq!(words(&folder, &["--any", "--cascade"]), "any cascade");
}

#[test]
fn each_constant_selects_its_variant() {
	let Some(folder) = folder("constants") else { return };
	let words_of = |source: &str, options: &[&str]| {
		build(&folder, source, options);
		words(&folder, &[])
	};
	assert_eq!(words_of(&replaced(SOLVER, "bool = cfg!(cascade);", "bool = true;"), &[]), "cascade");
	assert_eq!(words_of(&replaced(SOLVER, "ANY: bool = false;", "ANY: bool = true;"), &[]), "any corners");
	assert_eq!(words_of(SOLVER, &["--cfg", "cascade"]), "cascade");
}

/// The library and the other programs go through this function.
#[test]
fn the_lifted_function_takes_any_optimum() {
	let Some(folder) = folder("lifted") else { return };
	let call = "match super::hitting_set::solve_owned(points, planes, cascade)";
	build(&folder, &replaced(SOLVER, "match solve_as(points, planes, cascade, any)", call), &[]);
	assert_eq!(words(&folder, &[]), "any corners");
	assert_eq!(words(&folder, &["--cascade"]), "any cascade");
}
