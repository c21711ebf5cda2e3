//! The problem package, in the legacy format of Kattis's problemtools.

use super::folder::Folder;
use super::latex;
use super::problem::Export;
use super::texts::Caller;
use crate::run::Limits;
use crate::stored::Stored;
use anyhow::{ensure, Result};
use std::path::Path;

pub fn fill(export: &Export, folder: &Folder) -> Result<()> {
	let statement = export.statement();
	let Limits { time_limit, memory_limit, output_limit } = Limits::STATEMENT;
	let limits = format!("  memory: {memory_limit}\n  output: {output_limit}\n");
	folder.add(
		"problem.yaml",
		[statement.identity, include_str!("../../package/problem.yaml"), &limits].concat(),
	)?;
	// The format has no fixed time limit. DOMjudge reads this one, and `bt upgrade` moves it to problem.yaml.
	folder.add("domjudge-problem.ini", format!("timelimit = {time_limit}\n"))?;
	folder.add("problem_statement/problem.en.tex", latex::from_statement(&statement.markdown))?;
	let (name, figure) = statement.figure;
	folder.add(&format!("problem_statement/{name}"), figure)?;
	let [checker, validator] = export.checker_and_validator(Caller::Icpc);
	folder.add("output_validators/check/check.cpp", checker)?;
	folder.add("input_validators/validate/validate.cpp", validator)?;
	export.add_solutions(folder)?;
	let stem = |number: usize, case: &Stored| {
		let group = if case.is_sample() { "sample" } else { "secret" };
		format!("data/{group}/{number:03}-{}", case.name())
	};
	export.add_cases(folder, stem, "ans")
}

pub fn check_name(dir: &Path) -> Result<()> {
	let path = dir.canonicalize().unwrap_or(dir.into());
	let name = path.file_name().unwrap_or_default().to_string_lossy();
	let is_allowed =
		!name.is_empty() && name.bytes().all(|byte| byte.is_ascii_lowercase() || byte.is_ascii_digit());
	ensure!(
		is_allowed,
		"problemtools needs a folder named with a-z and 0-9 only, such as halfhit, not {name:?}"
	);
	Ok(())
}

#[cfg(test)]
mod tests {
	use super::*;
	use crate::export::texts;
	use halfhit_gen::instance::CONTEST_MAX_COUNT;
	use halfhit_gen::task::Rules;

	#[test]
	fn each_statement_has_the_real_samples_and_limits() {
		for rules in [false, true].map(|weighted| Rules::new(weighted, false)) {
			let samples = Stored::all(0, rules).unwrap().into_iter().filter(Stored::is_sample);
			let samples: Vec<_> = samples.map(|case| case.load(rules).unwrap()).collect();
			let statement = texts::statement(rules, CONTEST_MAX_COUNT).markdown;
			let shown: Vec<&str> = statement.split("```\n").skip(1).step_by(2).collect();
			let real = samples.iter().flat_map(|case| {
				[case.task.to_string(), case.task.format_answer(&case.jury().unwrap().unwrap().answer)]
			});
			assert_eq!(shown, real.collect::<Vec<_>>());
			let Limits { time_limit, memory_limit, .. } = Limits::STATEMENT;
			assert!(statement.contains(&format!("{time_limit} seconds and {memory_limit} MiB")));
		}
	}
}
