//! The small process that stands between the judge and one run of a solver.
//!
//! It is a process of its own for two reasons. A child's peak memory starts at its parent's, and
//! the judge's is large. And it outlives the judge, so it cleans up even after Ctrl-C or a kill.
//!
//! It passes on its standard input, and prints the outcome.

use super::{processes, signals, Breach, Limits, Outcome, ONLINE_JUDGE};
use anyhow::{Context, Result};
use halfhit_gen::files;
use std::ffi::OsString;
use std::io::{self, Read};
use std::os::unix::process::{parent_id, CommandExt};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::{Duration, Instant};

pub const MAX_PROCESSES: usize = 64;
/// How much is kept of the end of standard error, and of the start of a flood.
const EXCERPT_BYTES: usize = 1 << 16;
const TICK: Duration = Duration::from_millis(20);
/// How long the solver's other processes get to follow it out.
const GRACE: Duration = Duration::from_millis(200);

#[derive(clap::Args)]
pub struct Options {
	/// The judge's process
	judge: u32,
	#[command(flatten)]
	limits: Limits,
	/// Run it as a judge would, in an empty folder that goes afterwards
	#[arg(long)]
	as_submission: bool,
	#[arg(last = true, required = true)]
	command: Vec<OsString>,
}

enum Event {
	Ended(ExitStatus, u64, Duration),
	Flooded,
}

/// Watches until the solver ends, and kills it if it breaks a limit first.
struct Watch {
	limits: Limits,
	judge: u32,
	leader: i32,
	start: Instant,
	peak_bytes: u64,
	breach: Option<Breach>,
}

impl Watch {
	fn fail(&mut self, breach: Breach) {
		self.breach.get_or_insert(breach);
	}

	fn check_limits(&mut self, time: Duration) {
		if self.peak_bytes > self.limits.memory_limit << 20 {
			self.fail(Breach::Memory);
		} else if time.as_secs_f64() > self.limits.time_limit {
			self.fail(Breach::Time);
		}
	}

	fn until_ended(&mut self, events: &Receiver<Event>) -> (ExitStatus, Duration) {
		loop {
			match events.recv_timeout(TICK) {
				Ok(Event::Ended(status, peak_bytes, time)) => {
					self.peak_bytes = self.peak_bytes.max(peak_bytes);
					self.check_limits(time);
					return (status, time);
				}
				Ok(Event::Flooded) => self.fail(Breach::Output),
				Err(_) => {
					let running = processes::descendants();
					if running.iter().filter(|process| !process.has_ended).count() > MAX_PROCESSES {
						self.fail(Breach::Processes);
					}
					if parent_id() != self.judge || signals::is_pending() {
						self.fail(Breach::Orphaned);
					}
					self.peak_bytes = self.peak_bytes.max(running.iter().map(|p| p.resident_bytes).sum());
					self.check_limits(self.start.elapsed());
				}
			}
			if self.breach.is_some() {
				processes::kill_all(self.leader);
			}
		}
	}

	fn clean_up(&mut self) {
		let ended = Instant::now();
		while processes::any_child_runs() {
			if self.breach.is_some() || ended.elapsed() > GRACE {
				self.fail(Breach::Leftover);
				processes::kill_all(self.leader);
			}
			thread::sleep(Duration::from_millis(1));
		}
		if !cfg!(target_os = "linux") {
			processes::kill_group(self.leader);
		}
	}
}

/// Keeps the first `limit` bytes, and one more if there are more. It reads on so that the writer
/// is never blocked.
fn capture(mut pipe: impl Read, limit: u64, on_flood: Sender<Event>) -> Vec<u8> {
	let mut bytes = Vec::new();
	if pipe.by_ref().take(limit + 1).read_to_end(&mut bytes).is_ok_and(|len| len as u64 > limit) {
		let _ = on_flood.send(Event::Flooded);
		let _ = io::copy(&mut pipe, &mut io::sink());
	}
	bytes
}

fn capture_end(mut pipe: impl Read) -> Vec<u8> {
	let mut bytes = Vec::new();
	while pipe.by_ref().take(EXCERPT_BYTES as u64).read_to_end(&mut bytes).is_ok_and(|len| len > 0) {
		bytes.drain(..bytes.len().saturating_sub(EXCERPT_BYTES));
	}
	bytes
}

fn run(Options { judge, limits, as_submission, command }: Options) -> Result<Outcome> {
	processes::adopt_orphans();
	processes::allow_stack(limits.memory_limit << 20);
	let mut solver = Command::new(&command[0]);
	let scratch =
		as_submission.then(tempfile::tempdir).transpose().context("cannot make a folder to run in")?;
	if let Some(scratch) = &scratch {
		// Python would leave a cache beside any module that the solution imports.
		solver.current_dir(scratch).env(ONLINE_JUDGE, "true").env("PYTHONDONTWRITEBYTECODE", "1");
	}
	let (stdout, stdout_end) = io::pipe()?;
	let (stderr, stderr_end) = io::pipe()?;
	let (sender, events) = mpsc::channel();
	let on_flood = sender.clone();
	let max_output = limits.output_limit << 20;
	let stdout = thread::spawn(move || capture(stdout, max_output, on_flood));
	let stderr = thread::spawn(move || capture_end(stderr));

	let start = Instant::now();
	let leader = solver
		.args(&command[1..])
		.stdin(Stdio::inherit())
		.stdout(stdout_end)
		.stderr(stderr_end)
		.process_group(0)
		.spawn()
		.with_context(|| format!("cannot start {:?}", command[0]))?
		.id() as i32;
	// It holds the pipes open.
	drop(solver);
	thread::spawn(move || {
		let (status, peak_bytes) = processes::wait(leader);
		sender.send(Event::Ended(status, peak_bytes, start.elapsed()))
	});
	let mut watch = Watch { limits, judge, leader, start, peak_bytes: 0, breach: None };
	let (status, time) = watch.until_ended(&events);
	watch.clean_up();

	let [mut stdout, stderr] = [stdout, stderr].map(|reader| reader.join().unwrap_or_default());
	if stdout.len() as u64 > max_output {
		watch.fail(Breach::Output);
		stdout.truncate(EXCERPT_BYTES);
	}
	Ok(Outcome { breach: watch.breach, status, time, peak_bytes: watch.peak_bytes, stdout, stderr })
}

pub fn supervise(options: Options) -> Result<()> {
	let outcome = signals::deferred(|| run(options))?;
	files::print_with(|out| outcome.write(out))
}
