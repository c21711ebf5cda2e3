//! The `cases` command: a verdict, a time and a peak memory for each test case.

use crate::contestants::Contestants;
use crate::progress;
use crate::reference_answer::{Case, Jury};
use crate::run::{is_source, Input, Program};
use crate::stored::Stored;
use crate::verdict::{judge, Judged, Verdict};
use anyhow::{ensure, Context, Result};
use clap::Args;
use halfhit_gen::files;
use halfhit_gen::task::Rules;
use std::path::{Path, PathBuf};

#[derive(Args)]
pub struct Options {
	/// Your own NAME.in files, or folders of them, to use instead of the test cases. The optimum is read from
	/// NAME.ans if that file exists, and otherwise the judge computes it
	files: Vec<PathBuf>,
	#[command(flatten)]
	contestants: Contestants,
	/// Leave out the generated test cases whose n or m is larger than this
	#[arg(long, value_name = "N", default_value_t = 1_000_000)]
	max_size: usize,
	/// Stop at the first verdict other than AC
	#[arg(long)]
	fail_fast: bool,
	/// Exit with 0 only if the first failed case has this verdict: WA, PE, TLE, MLE, RE or FAIL. With AC, exit with 0 only if no
	/// case fails
	#[arg(long, value_name = "VERDICT", ignore_case = true, hide_possible_values = true)]
	expect: Option<Verdict>,
}

/// With the numbers that start names in their own order, so that 2.in comes before 10.in.
fn sorted_entries(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
	let mut names: Vec<_> =
		folder.read_dir()?.map(|entry| Ok(entry?.file_name())).collect::<std::io::Result<_>>()?;
	names.retain(|name| !name.as_encoded_bytes().starts_with(b"."));
	names.sort_by_cached_key(|name| {
		let leading_digits = name.as_encoded_bytes().iter().take_while(|byte| byte.is_ascii_digit()).count();
		(leading_digits, name.clone())
	});
	Ok(names.iter().map(|name| folder.join(name)).collect())
}

/// Every NAME.in of a folder. If it has none, those of the folders in it, which is where some exports have theirs.
fn inputs_in(folder: &Path) -> Result<Vec<PathBuf>> {
	let entries = sorted_entries(folder).with_context(|| format!("cannot read {folder:?}"))?;
	let is_input = |path: &&PathBuf| path.extension().is_some_and(|ending| ending == "in") && path.is_file();
	let mut inputs: Vec<PathBuf> = entries.iter().filter(is_input).cloned().collect();
	if inputs.is_empty() {
		for inner in entries.iter().filter(|path| path.is_dir() && !path.is_symlink()) {
			inputs.extend(inputs_in(inner)?);
		}
	}
	Ok(inputs)
}

fn with_folders_listed(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
	let mut files: Vec<PathBuf> = Vec::new();
	for path in paths {
		let inputs = if path.is_dir() { inputs_in(path)? } else { vec![path.clone()] };
		ensure!(!inputs.is_empty(), "the folder {path:?} has no file NAME.in");
		files.extend(inputs);
	}
	Ok(files)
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

/// The runs so far.
#[derive(Default)]
struct Score {
	runs: usize,
	accepted: usize,
	/// Accepted as valid, where no optimum is known.
	unproven: usize,
	first_failure: Option<Verdict>,
}

impl Score {
	fn add_runs(&mut self, name: &str, case: &Case, programs: &[Program]) -> Result<()> {
		let input = Input::new(&case.task)?;
		for program in programs {
			progress::show(format_args!("{name:32} {}", program.name));
			let judged = judge(program, case, &input);
			progress::clear();
			let Judged { verdict, reason, outcome } = judged?;
			let figures = format!("{:7.3} s {:7.1} MiB", outcome.time.as_secs_f64(), outcome.peak_mib());
			let line = format!("{name:32} {:8} {verdict:4} {figures}  {reason}", program.name);
			files::print(format_args!("{}\n", line.trim_end()))?;
			self.runs += 1;
			if verdict == Verdict::Accepted {
				self.accepted += 1;
				self.unproven += usize::from(case.jury()?.is_none());
			} else {
				self.first_failure.get_or_insert(verdict);
			}
		}
		Ok(())
	}

	fn summary(&self, expected: Option<Verdict>) -> String {
		let Score { runs, accepted, unproven, .. } = *self;
		let overall = match self.first_failure {
			Some(verdict) => verdict.to_string(),
			None if unproven > 0 => "UNPROVEN".into(),
			None => Verdict::Accepted.to_string(),
		};
		let mut text = overall + &expected.map_or(String::new(), |verdict| format!(" (expected {verdict})"));
		text += &format!(": {} of {runs} runs accepted", accepted - unproven);
		if unproven > 0 {
			text += &format!(", and {unproven} valid where no optimum is known; put NAME.ans beside NAME.in");
		}
		text + "\n"
	}
}

/// Whether the verdicts are as expected.
pub fn run(options: Options) -> Result<bool> {
	let paths = with_folders_listed(&options.files)?;
	let programs = options.contestants.programs()?;
	let rules = options.contestants.rules;
	let is_bound = options.contestants.are_bound_by_statement();
	let is_unfair = |case: &Result<Case>| is_bound && case.as_ref().is_ok_and(|case| !case.fits_statement());
	let stored = if options.files.is_empty() { Stored::all(options.max_size, rules)? } else { Vec::new() };
	let stored =
		stored.iter().map(|case| (case.name(), case.load(rules))).filter(|(_, case)| !is_unfair(case));
	let given = paths.iter().map(|path| (path.display().to_string(), load_file(path, rules)));

	let stops_at_a_failure = options.fail_fast || options.expect.is_some();
	let mut score = Score::default();
	for (name, case) in stored.chain(given) {
		score.add_runs(&name, &case?, &programs)?;
		if stops_at_a_failure && score.first_failure.is_some() {
			break;
		}
	}
	files::print(score.summary(options.expect))?;
	Ok(score.first_failure.unwrap_or(Verdict::Accepted) == options.expect.unwrap_or(Verdict::Accepted))
}
