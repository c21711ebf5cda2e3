//! `validate` and `check` on files, with the arguments, exit codes and reports of testlib.

use super::validate::validate;
use super::{compare, report, verify, Rejection};
use crate::reference_answer::{Case, Jury};
use anyhow::{anyhow, ensure, Context, Result};
use clap::Args;
use halfhit_gen::answer::Flaw;
use halfhit_gen::files;
use halfhit_gen::task::Rules;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

pub const FAIL: u8 = 3;

/// Every test has the same rules, so these change nothing.
#[derive(Args)]
pub struct Grouping {
	/// Ignored. Polygon passes the name of the set of tests
	#[arg(long, value_name = "T")]
	testset: Option<String>,
	/// Ignored. Polygon passes the name of the test's group
	#[arg(long, value_name = "G")]
	group: Option<String>,
}

#[derive(Args)]
pub struct Validate {
	/// The instance
	#[arg(default_value = "-")]
	input: PathBuf,
	/// Also require that n and m are from 1 to 1000000, as the statement does
	#[arg(long)]
	contest: bool,
	#[command(flatten)]
	rules: Rules,
	#[command(flatten)]
	grouping: Grouping,
	/// The log that Polygon asks for. The file is created, but nothing is written to it
	#[arg(long = "testOverviewLogFileName", value_name = "FILE")]
	overview: Option<PathBuf>,
	#[arg(long = "testMarkupFileName", alias = "testCase", alias = "testCaseFileName", hide = true)]
	ignored: Vec<String>,
}

#[derive(Args)]
pub struct Check {
	/// The instance
	input: PathBuf,
	/// The answer to check
	output: PathBuf,
	/// A known optimal answer, which messages call the jury's answer [default: the judge computes the optimum]
	answer: Option<PathBuf>,
	/// A file to which the message is written too. It has to be absent, empty or an earlier report
	report: Option<PathBuf>,
	/// Write the report as XML, as testlib does
	#[arg(value_name = "-appes", allow_hyphen_values = true, value_parser = ["-appes", "-APPES"], hide_possible_values = true)]
	xml: Option<String>,
	#[command(flatten)]
	rules: Rules,
	#[command(flatten)]
	grouping: Grouping,
}

fn fail(error: anyhow::Error) -> u8 {
	files::note(format_args!("FAIL {error:#}"));
	FAIL
}

impl Validate {
	fn try_run(&self) -> Result<()> {
		validate(&files::read(&self.input)?, self.rules, self.contest).map_err(anyhow::Error::msg)?;
		let names_a_stream = |path: &Path| matches!(path.to_str(), Some("stdout" | "stderr"));
		if let Some(path) = self.overview.as_ref().filter(|path| !names_a_stream(path)) {
			let log = File::options().create(true).append(true).open(path);
			log.with_context(|| format!("cannot create {path:?}"))?;
		}
		Ok(())
	}

	pub fn run(&self) -> u8 {
		self.try_run().map_or_else(fail, |()| 0)
	}
}

/// One of testlib's results.
struct Ruling {
	code: u8,
	/// On standard error, and in a report as XML.
	prefix: &'static str,
	outcome: &'static str,
}

const OK: Ruling = Ruling { code: 0, prefix: "ok", outcome: "accepted" };
const WRONG: Ruling = Ruling { code: 1, prefix: "wrong answer", outcome: "wrong-answer" };
const MALFORMED: Ruling = Ruling { code: 2, prefix: "wrong output format", outcome: "presentation-error" };
const FAILED: Ruling = Ruling { code: FAIL, prefix: "FAIL", outcome: "fail" };

fn xml(ruling: &Ruling, message: &str) -> String {
	let escape = |c: char| match c {
		'<' | '>' | '&' | '"' => format!("&#{};", u32::from(c)),
		' '..='~' => c.to_string(),
		_ => "?".into(),
	};
	let outcome = ruling.outcome;
	let text = message.chars().map(escape).collect::<String>();
	format!(
		"<?xml version=\"1.0\" encoding=\"windows-1251\"?><result outcome = \"{outcome}\">{text}</result>\n"
	)
}

impl Check {
	fn read_jurys_files(&self) -> Result<Case> {
		let task =
			self.rules.parse(&files::read(&self.input)?).map_err(|reason| anyhow!("the input: {reason}"))?;
		let Some(path) = &self.answer else { return Ok(Case::new(task)) };
		Ok(Case::with_jury(Jury::read(&task, &files::read(path)?, "the jury's answer")?, task))
	}

	/// The jury's files count first, so that a fault in them is never blamed on a contestant.
	fn judge(&self) -> Result<String, Rejection> {
		let blame_jury = |error: anyhow::Error| Rejection::Jury(format!("{error:#}"));
		let case = self.read_jurys_files().map_err(blame_jury)?;
		// A solver that wrote no file is at fault, not the judge.
		let output = files::read(&self.output).map_err(|error| Flaw::Format(format!("{error:#}")));
		let answer = output.and_then(|output| verify(&case.task, &output)).map_err(Rejection::Contestant)?;
		let jury = case.jury().and_then(|jury| {
			jury.context("the answer is valid, but the instance is too large for the references; pass ANSWER")
		});
		compare(&case.task, &answer, &jury.map_err(blame_jury)?.answer)?;
		Ok(answer.map_or("no solution".into(), |chosen| {
			format!("{} {}", case.task.cost_name(), case.task.cost(&chosen))
		}))
	}

	fn try_run(&self) -> Result<u8> {
		if let Some(report) = &self.report {
			let judged = [&self.input, &self.output].into_iter().chain(&self.answer);
			ensure!(
				report::may_write(report, judged)?,
				"the report would replace {report:?}; the order is INPUT OUTPUT ANSWER REPORT"
			);
		}
		let (ruling, message) = match self.judge() {
			Ok(message) => (OK, message),
			Err(Rejection::Contestant(Flaw::Wrong(reason))) => (WRONG, reason),
			Err(Rejection::Contestant(Flaw::Format(reason))) => (MALFORMED, reason),
			Err(Rejection::Jury(reason)) => (FAILED, reason),
		};
		if let Some(report) = &self.report {
			let text = if self.xml.is_some() { xml(&ruling, &message) } else { message.clone() };
			fs::write(report, text).with_context(|| format!("cannot write {report:?}"))?;
		}
		files::note(format_args!("{} {message}", ruling.prefix));
		Ok(ruling.code)
	}

	pub fn run(&self) -> u8 {
		self.try_run().unwrap_or_else(fail)
	}
}
