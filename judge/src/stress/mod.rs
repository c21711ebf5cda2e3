//! The stress test: the small test cases, random instances until the time is up, and then a few of the largest size.

mod failure;
mod report;
mod rounds;
mod shrink;
mod simpler;
mod transform;

use crate::contestants::Contestants;
use crate::progress;
use crate::run::{seconds, Program};
use crate::verdict::{judge, Judged, Verdict};
use anyhow::Result;
use clap::builder::RangedU64ValueParser;
use clap::Args;
use failure::Failure;
use halfhit_gen::families::MAX_SIZE;
use halfhit_gen::files;
use rounds::{Kind, Round, Schedule};
use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::mpsc;
use std::thread;
use std::time::{Duration, Instant, SystemTime};

#[derive(Args)]
pub struct Options {
	/// The solution to test. This is short for --solver
	#[arg(value_name = "FILE|CMD", conflicts_with = "solver")]
	solution: Option<String>,
	#[command(flatten)]
	contestants: Contestants,
	/// How long to try random instances. The small test cases, one instance of each family and a few large
	/// instances are always tried
	#[arg(long, value_name = "SECONDS", default_value_t = 5.0, value_parser = seconds)]
	seconds: f64,
	/// The seed of the random instances. The same seed gives the same instances in the same order [default: from the clock]
	#[arg(long, value_name = "S")]
	seed: Option<u64>,
	/// The largest n and m to try
	#[arg(long, value_name = "N", default_value_t = 1_000_000)]
	#[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=MAX_SIZE as u64))]
	max_size: usize,
	/// How long to look for a smaller instance that fails in the same way. With 0, a failure is kept as it is
	#[arg(long, value_name = "SECONDS", default_value_t = 10.0, value_parser = seconds)]
	shrink_seconds: f64,
	/// The folder in which a failure is saved [default: target/failures with run.sh, and otherwise the system's
	/// temporary folder]
	#[arg(long, value_name = "DIR", env = "HALFHIT_FAILURES", hide_env = true)]
	failures: Option<PathBuf>,
}

/// The rounds that have passed.
#[derive(Default)]
struct Tally {
	counts: BTreeMap<Kind, usize>,
	largest: (usize, usize),
	/// Of any run: about what it takes to start the solver.
	least_time: Option<Duration>,
}

impl Tally {
	fn rounds(&self) -> usize {
		self.counts.values().sum()
	}
}

impl std::fmt::Display for Tally {
	fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
		let counts: Vec<String> =
			self.counts.iter().map(|(kind, count)| format!("{count} {kind:?}").to_lowercase()).collect();
		let (n, m) = self.largest;
		write!(out, "{} instances ({}) up to n = {n} and m = {m}", self.rounds(), counts.join(", "))
	}
}

/// Another thread prepares the rounds. Solvers still run one at a time, so one that uses files of its
/// own never meets another copy of itself.
fn prepared(
	mut rounds: impl Iterator<Item = Result<Round>> + Send + 'static,
) -> impl Iterator<Item = Result<Round>> {
	let (sender, receiver) = mpsc::sync_channel(30);
	thread::spawn(move || rounds.try_for_each(|round| sender.send(round).ok()));
	receiver.into_iter()
}

struct Test {
	options: Options,
	programs: Vec<Program>,
	seed: u64,
	start: Instant,
	tally: Tally,
}

impl Test {
	/// False after a failure, which it has reported.
	fn play(&mut self, round: Round) -> Result<bool> {
		let Round { kind, origin, case, input } = round;
		let (n, m) = (case.task.instance.points.len(), case.task.instance.half_planes.len());
		let seconds = self.start.elapsed().as_secs();
		progress::show(format_args!("{seconds} s: {} passed; now {origin}", self.tally.rounds()));
		for program in &self.programs {
			let judged = judge(program, &case, &input)?;
			if judged.verdict != Verdict::Accepted {
				self.fail(Failure { program: program.clone(), case, judged }, &origin)?;
				return Ok(false);
			}
			let least_time = self.tally.least_time.unwrap_or(Duration::MAX);
			self.tally.least_time = Some(least_time.min(judged.outcome.time));
		}
		*self.tally.counts.entry(kind).or_default() += 1;
		self.tally.largest = (self.tally.largest.0.max(n), self.tally.largest.1.max(m));
		Ok(true)
	}

	fn fail(&self, failure: Failure, origin: &str) -> Result<()> {
		let Judged { verdict, reason, .. } = &failure.judged;
		let options = &self.options;
		let number = self.tally.rounds() + 1;
		let spelling = &failure.program.spelling;
		let heading = format!(
			"{verdict} from {spelling}: {reason}\nInstance {number} of seed {}: {origin}\n",
			self.seed
		);
		progress::clear();
		files::print(&heading)?;
		let failure =
			shrink::shrink(failure, Duration::from_secs_f64(options.shrink_seconds), self.tally.least_time)?;
		progress::clear();

		let judge = std::env::var_os("HALFHIT_COMMAND").or(std::env::args_os().next()).unwrap_or_default();
		let mut command: Vec<String> = vec![judge.to_string_lossy().into(), "cases".into()];
		command.extend(options.contestants.arguments(&failure.program));
		let folder = options.failures.clone().unwrap_or_else(std::env::temp_dir);
		report::report(&failure, &heading, &folder, command)
	}

	fn run(&mut self) -> Result<bool> {
		let schedule = Schedule {
			seed: self.seed,
			max_size: self.options.max_size,
			rules: self.options.contestants.rules,
			is_bound_by_statement: self.options.contestants.are_bound_by_statement(),
		};
		let deadline = self.start + Duration::from_secs_f64(self.options.seconds);
		let opening = prepared(schedule.opening()?);
		let middle = prepared(schedule.middle()).take_while(|_| Instant::now() < deadline);
		for round in opening.chain(middle).chain(schedule.climb()) {
			if !self.play(round?)? {
				return Ok(false);
			}
		}
		progress::clear();
		let seconds = self.start.elapsed().as_secs_f64();
		files::print(format_args!("AC: {} in {seconds:.0} s, seed {}\n", self.tally, self.seed))?;
		Ok(true)
	}
}

/// Whether every answer was accepted.
pub fn run(mut options: Options) -> Result<bool> {
	if options.solution.is_some() {
		options.contestants.solver = options.solution.take();
	}
	let programs = options.contestants.programs()?;
	let from_clock = || SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.subsec_nanos().into());
	let seed = options.seed.unwrap_or_else(from_clock);
	let passed = Test { options, programs, seed, start: Instant::now(), tally: Tally::default() }.run();
	progress::clear();
	passed
}
