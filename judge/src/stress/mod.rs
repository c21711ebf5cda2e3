//! The stress test: rounds until the time is up or a solver fails.

mod report;
mod rounds;
mod shrink;
mod transform;

use crate::runner::{seconds, Contestants};
use anyhow::{bail, Result};
use clap::builder::RangedU64ValueParser;
use clap::Args;
use halfhit_gen::families::MAX_SIZE;
use halfhit_gen::files;
use rounds::{Failure, Round, KINDS};
use std::io::{self, IsTerminal, Write};
use std::path::PathBuf;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant, SystemTime};

#[derive(Args)]
pub struct Options {
	#[command(flatten)]
	contestants: Contestants,
	/// How long to test
	#[arg(long, value_name = "T", default_value_t = 5.0, value_parser = seconds)]
	seconds: f64,
	/// The same seed tries the same instances in the same order [default: from the clock]
	#[arg(long, value_name = "S")]
	seed: Option<u64>,
	/// The largest n and m to try
	#[arg(long, value_name = "N", default_value_t = 1_000_000)]
	#[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=MAX_SIZE as u64))]
	max_size: usize,
	/// How long to shrink a failure, give or take one run
	#[arg(long, value_name = "T", default_value_t = 10.0, value_parser = seconds)]
	shrink_seconds: f64,
	/// Where to save a failure [default: target/failures with run.sh, else the temporary folder]
	#[arg(long, value_name = "DIR", env = "HALFHIT_FAILURES", hide_env = true)]
	failures: Option<PathBuf>,
}

/// How many rounds of each kind have passed.
#[derive(Default)]
struct Tally([usize; KINDS.len()]);

impl std::fmt::Display for Tally {
	fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
		let counts = KINDS.map(|(kind, name)| format!("{} {name}", self.0[kind as usize]));
		write!(out, "{} instances ({})", self.0.iter().sum::<usize>(), counts.join(", "))
	}
}

/// Rewrites the last line of a terminal.
fn show_progress(text: &str) {
	if io::stderr().is_terminal() {
		let _ = write!(io::stderr(), "\r{text}\x1b[K");
	}
}

/// A second thread prepares the rounds. Solvers still run one at a time, so one that uses files
/// of its own never meets another copy of itself.
fn rounds(seed: u64, max_size: usize) -> Receiver<Result<Round>> {
	let (sender, rounds) = mpsc::sync_channel(30);
	thread::spawn(move || {
		(0..).try_for_each(|number| sender.send(Round::prepare(seed, number, max_size)).ok())
	});
	rounds
}

fn shrink_and_report(failure: Failure, origin: &str, options: &Options) -> Result<()> {
	let (run, script) = (&failure.run, &failure.solver.script);
	files::print(format_args!("{} from {script}: {}\n{origin}\n", run.verdict, run.reason))?;
	let failure = shrink::shrink(failure, Instant::now() + Duration::from_secs_f64(options.shrink_seconds))?;
	let program = std::env::var("HALFHIT_COMMAND")
		.ok()
		.or_else(|| Some(std::env::args_os().next()?.to_string_lossy().into()));
	let folder = options.failures.clone().unwrap_or_else(std::env::temp_dir);
	report::report(&failure, &folder, &program.unwrap_or_default())
}

/// Whether every answer was accepted.
pub fn run(options: Options) -> Result<bool> {
	let solvers = options.contestants.solvers()?;
	let from_clock = || SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.subsec_nanos().into());
	let (seed, start, mut tally) =
		(options.seed.unwrap_or_else(from_clock), Instant::now(), Tally::default());
	for (number, round) in (1u64..).zip(rounds(seed, options.max_size)) {
		let round = round?;
		for solver in &solvers {
			if let Some(failure) = round.play(solver)? {
				show_progress("");
				shrink_and_report(
					failure,
					&format!("Instance {number} of seed {seed}: {}", round.origin),
					&options,
				)?;
				return Ok(false);
			}
		}
		tally.0[round.kind as usize] += 1;
		let elapsed = start.elapsed().as_secs_f64();
		if elapsed >= options.seconds {
			show_progress("");
			files::print(format_args!("AC: {tally} in {elapsed:.0} s, seed {seed}\n"))?;
			return Ok(true);
		}
		if number % 10 == 1 {
			show_progress(&format!("{elapsed:.0} s: {tally}"));
		}
	}
	bail!("the generator stopped, with seed {seed}")
}
