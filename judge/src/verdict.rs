//! From a run's outcome to its verdict.

use crate::checker::{self, Rejection};
use crate::reference_answer::Case;
use crate::run::supervise::MAX_PROCESSES;
use crate::run::{ran_out_of_heap, Breach, Input, Outcome, Program};
use anyhow::Result;
use clap::ValueEnum;
use halfhit_gen::answer::Flaw;
use std::fmt;

/// How much of standard error a reason quotes.
const QUOTED_BYTES: usize = 300;
const ONLY_VALID: &str = "valid; there is no answer file to tell whether it is optimal";

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Verdict {
	#[value(name = "AC")]
	Accepted,
	#[value(name = "WA")]
	WrongAnswer,
	#[value(name = "PE")]
	BadFormat,
	#[value(name = "TLE")]
	TimeLimit,
	#[value(name = "MLE")]
	MemoryLimit,
	#[value(name = "RE")]
	RuntimeError,
	/// A valid answer beat the reference answer.
	#[value(name = "FAIL")]
	JudgeFailure,
}

impl fmt::Display for Verdict {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		out.pad(self.to_possible_value().ok_or(fmt::Error)?.get_name())
	}
}

pub struct Judged {
	pub verdict: Verdict,
	pub reason: String,
	pub outcome: Outcome,
}

/// The limit is on wall-clock time, so the CPU time tells a slow program from one that was held up.
fn describe_timeout(time_limit: f64, outcome: &Outcome) -> String {
	let cpu_seconds = outcome.cpu_time.as_secs_f64();
	let mut text = format!("ran for more than {time_limit} s, and used {cpu_seconds:.2} s of CPU time");
	if 2 * outcome.cpu_time < outcome.time {
		text += "; it mostly waited, so the machine is busy, or the program sleeps or is blocked";
	}
	text
}

/// The verdict and its reason, for a run that did not end well.
pub fn mishap(program: &Program, outcome: &Outcome) -> Option<(Verdict, String)> {
	let limits = program.limits;
	Some(match outcome.breach {
		Some(Breach::Time) => (Verdict::TimeLimit, describe_timeout(limits.time_limit, outcome)),
		Some(Breach::Memory) => (Verdict::MemoryLimit, format!("used more than {} MiB", limits.memory_limit)),
		Some(Breach::Output) => (Verdict::BadFormat, format!("wrote more than {} MiB", limits.output_limit)),
		Some(Breach::Processes) => {
			(Verdict::RuntimeError, format!("ran more than {MAX_PROCESSES} processes"))
		}
		Some(Breach::Leftover) => (Verdict::RuntimeError, "left a process running".into()),
		Some(Breach::Orphaned) => (Verdict::RuntimeError, "outlived the judge".into()),
		None if ran_out_of_heap(&outcome.stderr) => (Verdict::MemoryLimit, "ran out of Java's heap".into()),
		None if outcome.has_succeeded() => return None,
		None => {
			let skipped = outcome.stderr.len().saturating_sub(QUOTED_BYTES);
			let end = String::from_utf8_lossy(&outcome.stderr[skipped..]);
			let errors = match end.trim() {
				"" => String::new(),
				end => format!("; standard error ends {end:?}"),
			};
			(Verdict::RuntimeError, format!("ended with {}{errors}", outcome.ending))
		}
	})
}

fn judge_output(case: &Case, output: &[u8]) -> Result<(Verdict, String)> {
	let compared = match checker::verify(&case.task, output) {
		Err(flaw) => Err(Rejection::Contestant(flaw)),
		Ok(answer) => match case.jury()? {
			Some(jury) => checker::compare(&case.task, &answer, &jury.answer),
			None => return Ok((Verdict::Accepted, ONLY_VALID.into())),
		},
	};
	Ok(match compared {
		Ok(()) => (Verdict::Accepted, String::new()),
		Err(Rejection::Contestant(Flaw::Format(reason))) => (Verdict::BadFormat, reason),
		Err(Rejection::Contestant(Flaw::Wrong(reason))) => (Verdict::WrongAnswer, reason),
		Err(Rejection::Jury(reason)) => (Verdict::JudgeFailure, reason),
	})
}

/// `input` is the text of `case`.
pub fn judge(program: &Program, case: &Case, input: &Input) -> Result<Judged> {
	let outcome = program.run(input)?;
	let (verdict, reason) = match mishap(program, &outcome) {
		Some(ruling) => ruling,
		None => judge_output(case, &outcome.stdout)?,
	};
	Ok(Judged { verdict, reason, outcome })
}
