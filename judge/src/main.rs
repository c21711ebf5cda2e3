//! The command line of the judge.

mod bench;
mod cases;
mod checker;
mod contestants;
mod draw;
mod embedded;
mod export;
mod progress;
mod reference_answer;
mod run;
mod stored;
mod stress;
mod svg;
mod verdict;

use anyhow::{Context, Result};
use checker::testlib;
use clap::builder::PossibleValuesParser;
use clap::error::ErrorKind;
use clap::Parser;
use halfhit_gen::files;
use halfhit_solutions::SOLUTIONS;
use std::path::PathBuf;
use std::process::ExitCode;

/// Judges solutions to the half-plane hitting set problem. With --cover, it judges the half-plane cover problem.
#[derive(Parser)]
#[command(version, after_help = "To read a file from standard input, give - as its name.")]
enum Command {
	/// Test a solution on random instances. The exit code is 0 if every answer is right, and otherwise 1
	#[command(
		after_help = "Examples: judge/run.sh mine.cpp\n          judge/run.sh --solver \"node mine.js\" --max-size 1000\n\
		See also: judge/run.sh cases --help, judge/run.sh bench --help"
	)]
	Stress(stress::Options),
	/// Show a solution's verdict, time and memory on each test case. The exit code is 0 if all are AC, and otherwise 1
	Cases(cases::Options),
	/// Time halfhit against the baseline, which is a program that only reads and sorts the input
	Bench(bench::Options),
	/// Check that an input file is in the strict format of the statement. The exit code is 0 if it is, and otherwise 3
	Validate(testlib::Validate),
	/// Check an answer. The exit code is 0 if it is right, 1 if it is wrong, 2 if it is malformed, and 3 if the judge fails
	Check(testlib::Check),
	/// Draw an instance as SVG, to standard output
	Draw(draw::Options),
	/// Write an instance for another solver, or the problem for another judge
	#[command(subcommand)]
	Export(export::Format),
	/// Run one of the built-in right, slow or wrong solutions. It reads an instance in the strict format on standard input
	Solution {
		/// judge/README.md describes each solution
		#[arg(value_parser = PossibleValuesParser::new(SOLUTIONS.iter().map(|solution| solution.name)))]
		name: String,
	},
	#[command(hide = true)]
	Supervise(run::supervise::Options),
	#[command(hide = true)]
	Janitor { folder: PathBuf },
}

fn run(command: Command) -> Result<u8> {
	let exit_code = |passed: bool| u8::from(!passed);
	match command {
		Command::Stress(options) => return stress::run(options).map(exit_code),
		Command::Cases(options) => return cases::run(options).map(exit_code),
		Command::Validate(validate) => return Ok(validate.run()),
		Command::Check(check) => return Ok(check.run()),
		Command::Bench(options) => bench::run(options)?,
		Command::Draw(options) => draw::run(options)?,
		Command::Export(format) => export::run(format)?,
		Command::Solution { name } => {
			let solution =
				SOLUTIONS.iter().find(|solution| solution.name == name).context("no such solution")?;
			(solution.main)();
		}
		Command::Supervise(options) => run::supervise::supervise(options)?,
		Command::Janitor { folder } => run::scratch::janitor(&folder)?,
	}
	Ok(0)
}

fn refuse(error: clap::Error) -> ! {
	let _ = error.print();
	let command = std::env::args_os().nth(1).unwrap_or_default();
	let has_a_word_too_many =
		matches!(error.kind(), ErrorKind::UnknownArgument | ErrorKind::ArgumentConflict);
	if has_a_word_too_many && (command == "stress" || command == "cases") {
		files::note("hint: a command of several words needs quotes, as in --solver \"node mine.js\"");
	}
	// To a judging system, clap's code 2 would blame the contestant.
	let is_failed_check = error.use_stderr() && command == "check";
	std::process::exit(if is_failed_check { testlib::FAIL.into() } else { error.exit_code() })
}

fn main() -> ExitCode {
	run::prepare();
	let command = Command::try_parse().unwrap_or_else(|error| refuse(error));
	files::exit_code("halfhit-judge", run(command))
}
