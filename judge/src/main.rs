//! The command line of the judge.

mod bench;
mod cases;
mod checker;
mod contestants;
mod draw;
mod embedded;
mod export;
mod jury;
mod progress;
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
use std::process::ExitCode;

/// Judges solutions to the half-plane hitting set problem, and with --cover to the cover.
#[derive(Parser)]
#[command(version, after_help = "A file may be - for standard input.")]
enum Command {
	/// Test a solver on random instances. Exit 0 if all agreed, 1 on a failure
	#[command(
		after_help = "Examples: judge/run.sh mine.cpp\n          judge/run.sh --solver 'python3 mine.py' --max-size 1000\n\
		See also: judge/run.sh cases --help, judge/run.sh bench --help"
	)]
	Stress(stress::Options),
	/// Give a verdict, time and memory for each test case. Exit 0 if all are AC, else 1
	Cases(cases::Options),
	/// Race the solver against a program that only reads and sorts
	Bench(bench::Options),
	/// Test that an input is in canonical form. Exit 0 valid, 3 invalid
	Validate(testlib::Validate),
	/// Judge an output. Exit 0 ok, 1 wrong answer, 2 bad format, 3 judge failure
	Check(testlib::Check),
	/// Draw an instance as SVG, to standard output
	Draw(draw::Options),
	/// Write an instance for another solver, or the problem for another judge
	#[command(subcommand)]
	Export(export::Format),
	/// Run a reference or a wrong solution on canonical standard input
	Solution {
		#[arg(value_parser = PossibleValuesParser::new(SOLUTIONS.iter().map(|solution| solution.name)))]
		name: String,
	},
	#[command(hide = true)]
	Supervise(run::supervise::Options),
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
	}
	Ok(0)
}

fn refuse(error: clap::Error) -> ! {
	let _ = error.print();
	let command = std::env::args_os().nth(1).unwrap_or_default();
	let has_a_word_too_many =
		matches!(error.kind(), ErrorKind::UnknownArgument | ErrorKind::ArgumentConflict);
	if has_a_word_too_many && (command == "stress" || command == "cases") {
		files::note("hint: a command of several words needs quotes, as in --solver 'python3 mine.py'");
	}
	// To a judging system, clap's code 2 would blame the contestant.
	let is_failed_check = error.use_stderr() && command == "check";
	std::process::exit(if is_failed_check { testlib::FAIL.into() } else { error.exit_code() })
}

fn main() -> ExitCode {
	let command = Command::try_parse().unwrap_or_else(|error| refuse(error));
	files::exit_code("halfhit-judge", run(command))
}
