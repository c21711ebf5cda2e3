//! Shell commands: those for people to paste, and those that people pass in.

use super::{system, Outcome};
use std::path::Path;

/// A line for the user to paste into their own shell.
pub fn line_to_paste(words: &[impl AsRef<str>]) -> String {
	system::users_shell().join(words)
}

/// A line that can be passed to --solver.
pub fn solver_line(words: &[impl AsRef<str>]) -> String {
	system::users_shell().for_solutions().join(words)
}

/// Why a shell did not run a command.
#[derive(PartialEq)]
enum Refusal {
	NotFound,
	NotExecutable,
	Malformed,
}

fn shells_refusal(exit_code: i32, stderr: &str) -> Option<Refusal> {
	// The exit code of cmd tells nothing, and it has these words only in English.
	const CMD_FINDS_NOTHING: [&str; 2] = ["as an internal or external command", "cannot find the path"];
	if cfg!(windows) && CMD_FINDS_NOTHING.iter().any(|text| stderr.contains(text)) {
		return Some(Refusal::NotFound);
	}
	let (speaker, complaint) = stderr.lines().last()?.split_once(": ")?;
	if speaker != "sh" && !speaker.ends_with("/sh") {
		return None;
	}
	let complaint = complaint.to_lowercase();
	match exit_code {
		126 => Some(Refusal::NotExecutable),
		127 => Some(Refusal::NotFound),
		_ if complaint.contains("syntax error") || complaint.contains("unexpected eof") => {
			Some(Refusal::Malformed)
		}
		_ => None,
	}
}

/// Whether an interpreter says that the script among its `arguments` is not there. A solution that has started may say
/// the same of a file that it reads.
fn lacks_its_script(arguments: &[&str], stderr: &str) -> bool {
	// Only Python, Java and Node themselves have these words.
	const FROM_INTERPRETER: [&str; 3] = ["can't open file", "Could not find or load", "Cannot find module"];
	const SCRIPT_ENDINGS: [&str; 11] = ["py", "js", "ts", "rb", "pl", "php", "lua", "sh", "go", "R", "jl"];
	let is_script =
		|word: &str| word.rsplit_once('.').is_some_and(|(_, ending)| SCRIPT_ENDINGS.contains(&ending));
	let is_from_interpreter = FROM_INTERPRETER.iter().any(|text| stderr.contains(text));
	let is_missing = |word: &str| {
		let is_complained_of = is_from_interpreter || (is_script(word) && stderr.contains("No such file"));
		is_complained_of && !Path::new(word).exists() && !word.starts_with('-') && stderr.contains(word)
	};
	let mut before_any_file = arguments.iter().take(3).take_while(|word| !Path::new(word).is_file());
	before_any_file.any(|word| is_missing(word))
}

/// The reason and a hint, if a command failed before the solution's own code could run.
pub(super) fn why_not_started(command: &str, outcome: &Outcome) -> Option<String> {
	let has_run = outcome.has_succeeded() || outcome.breach.is_some() || !outcome.stdout.is_empty();
	if has_run {
		return None;
	}
	let stderr = String::from_utf8_lossy(&outcome.stderr);
	let refusal = shells_refusal(outcome.exit_code?, &stderr);
	let words: Vec<&str> = command.split_whitespace().map(|word| word.trim_matches(['\'', '"'])).collect();
	let (program, arguments) = words.split_first()?;

	let is_in_this_folder = !program.contains('/') && Path::new(program).is_file();
	let hint = if refusal == Some(Refusal::NotFound) && is_in_this_folder {
		format!("write ./{program}")
	} else if refusal == Some(Refusal::NotExecutable) {
		"make it executable, or name its interpreter".into()
	} else if refusal.is_some() || lacks_its_script(arguments, &stderr) {
		"give a source file, or a shell command in which any path with spaces is quoted".into()
	} else {
		return None;
	};
	// cmd complains in two lines.
	let lines: Vec<&str> = stderr.trim_end().lines().collect();
	let complaint = lines[lines.len().saturating_sub(2)..].join("\n");
	Some(format!("{complaint}\nhint: {hint}"))
}
