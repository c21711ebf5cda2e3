//! The `cases` command: a verdict, a time and a peak memory for each test case.

use crate::contestants::Contestants;
use crate::jury::{Case, Jury};
use crate::progress;
use crate::run::{is_source, Input, Program};
use crate::stored::Stored;
use crate::verdict::{judge, Judged, Verdict};
use anyhow::{ensure, Result};
use clap::Args;
use halfhit_gen::files;
use halfhit_gen::task::Rules;
use std::path::{Path, PathBuf};

#[derive(Args)]
pub struct Options {
	/// Judge these NAME.in files instead, each against the NAME.ans beside it or the judge's own optimum
	files: Vec<PathBuf>,
	#[command(flatten)]
	contestants: Contestants,
	/// Leave out the seeded cases with n or m above this
	#[arg(long, value_name = "N", default_value_t = 1_000_000)]
	max_size: usize,
	/// Stop at the first verdict other than AC
	#[arg(long)]
	fail_fast: bool,
	/// Stop at the first verdict other than AC, and succeed only if it is this one
	#[arg(long, value_name = "VERDICT", ignore_case = true, hide_possible_values = true)]
	expect: Option<Verdict>,
}

fn load_file(path: &Path, rules: Rules) -> Result<Case> {
	ensure!(!is_source(path), "{path:?} is no test case; to test it, put --solver before it");
	let answer_path = path.with_extension("ans");
	let answer = answer_path.exists().then(|| files::read(&answer_path)).transpose()?;
	files::read_with(path, |input| {
		let task = rules.parse(input).map_err(anyhow::Error::msg)?;
		let Some(text) = answer else { return Ok(Case::new(task)) };
		Ok(Case::with_jury(Jury::read(&task, &text, "the answer file")?, task))
	})
}

fn score(name: &str, case: &Case, programs: &[Program]) -> Result<Vec<Verdict>> {
	let input = Input::new(&case.task)?;
	let verdict_of = |program: &Program| {
		progress::show(format_args!("{name:32} {}", program.name));
		let judged = judge(program, case, &input);
		progress::clear();
		let Judged { verdict, reason, outcome } = judged?;
		let figures = format!("{:7.3} s {:7.1} MiB", outcome.time.as_secs_f64(), outcome.peak_mib());
		let line = format!("{name:32} {:8} {verdict:4} {figures}  {reason}", program.name);
		files::print(format_args!("{}\n", line.trim_end())).map(|()| verdict)
	};
	programs.iter().map(verdict_of).collect()
}

/// Whether the verdicts are as expected.
pub fn run(options: Options) -> Result<bool> {
	let (programs, rules) = (options.contestants.programs()?, options.contestants.rules);
	let stored =
		if options.files.is_empty() { Stored::all(options.max_size, rules.cover)? } else { Vec::new() };
	let is_fair =
		|case: &Case| case.task.instance.fits_contest() || !options.contestants.are_bound_by_statement();
	let stored = stored.iter().map(|case| (case.name(), case.load(rules)));
	let stored = stored.filter(|(_, case)| case.as_ref().map_or(true, is_fair));
	let given = options.files.iter().map(|path| (path.display().to_string(), load_file(path, rules)));
	let mut verdicts: Vec<Verdict> = Vec::new();
	let first_failure = |verdicts: &[Verdict]| verdicts.iter().copied().find(|&v| v != Verdict::Accepted);
	for (name, case) in stored.chain(given) {
		verdicts.extend(score(&name, &case?, &programs)?);
		if (options.fail_fast || options.expect.is_some()) && first_failure(&verdicts).is_some() {
			break;
		}
	}
	let overall = first_failure(&verdicts).unwrap_or(Verdict::Accepted);
	let accepted = verdicts.iter().filter(|&&verdict| verdict == Verdict::Accepted).count();
	let expectation = options.expect.map_or(String::new(), |verdict| format!(" (expected {verdict})"));
	files::print(format_args!("{overall}{expectation}: {accepted} of {} runs accepted\n", verdicts.len()))?;
	Ok(overall == options.expect.unwrap_or(Verdict::Accepted))
}
