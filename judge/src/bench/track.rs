//! Builds the benchmark's programs, and runs them in alternation.

use crate::embedded::SOLVER_SOURCE;
use crate::reference_answer::{planted, Case};
use crate::run::{shell, Input, Limits, Outcome, Program, Scratch};
use crate::verdict::{judge, mishap, Judged, Verdict};
use anyhow::{bail, ensure, Context, Result};
use halfhit_gen::families::Family;
use halfhit_gen::files;
use halfhit_gen::task::Rules;
use std::process::Command;

pub const LIMITS: Limits = Limits { time_limit: 120.0, memory_limit: 8192, output_limit: 256 };
/// A rival that takes longer than this drops out.
pub const RIVAL_LIMITS: Limits = Limits { time_limit: 30.0, ..LIMITS };
/// Above this size an answer is only checked to be valid, unless the optimum is planted.
const MAX_JUDGED_SIZE: usize = 1_000_000;

#[derive(Clone, Copy)]
pub struct Figures {
	pub seconds: f64,
	pub mib: f64,
}

impl Figures {
	pub fn of(outcome: &Outcome) -> Figures {
		Figures { seconds: outcome.time.as_secs_f64(), mib: outcome.peak_mib() }
	}

	/// The median time and the largest memory.
	pub fn over(laps: &[Figures]) -> Figures {
		let mib = laps.iter().map(|lap| lap.mib).fold(0.0, f64::max);
		Figures { seconds: median(laps.iter().map(|lap| lap.seconds)), mib }
	}
}

pub fn median(values: impl Iterator<Item = f64>) -> f64 {
	let mut values: Vec<f64> = values.collect();
	values.sort_by(f64::total_cmp);
	(values[(values.len() - 1) / 2] + values[values.len() / 2]) / 2.0
}

pub struct Programs {
	pub baseline: Program,
	pub default: Program,
	pub cascade: Program,
	pub any: Program,
	python: String,
	folder: Scratch,
}

impl Programs {
	pub fn build(python: &str) -> Result<Programs> {
		let folder = Scratch::new()?;
		let build = |name: &str, source: &str| {
			let path = folder.path().join(name).with_extension("rs");
			files::create(&path, source)?;
			Program::from_spelling(name, &path.to_string_lossy(), LIMITS)
		};
		let baseline = build("baseline", include_str!("../../bench/baseline.rs"))?;
		let default = build("default", SOLVER_SOURCE)?;
		Ok(Programs {
			baseline,
			cascade: default.with("cascade", &["--cascade"]),
			any: default.with("any", &["--any"]),
			default,
			python: python.into(),
			folder,
		})
	}

	/// A path in the benchmark's own folder.
	pub fn scratch(&self, name: &str) -> String {
		self.folder.path().join(name).to_string_lossy().into()
	}

	/// The words that run a script which needs `package`.
	pub fn python(&self, package: &str, script: &str) -> Result<[String; 2]> {
		let python = &self.python;
		let has_it = Command::new(python)
			.args(["-c", &format!("import {package}")])
			.output()
			.is_ok_and(|run| run.status.success());
		ensure!(has_it, "{python:?} cannot import {package}; run `pip install {package}`, or pass --python");
		let path = self.scratch(&format!("with_{package}.py"));
		std::fs::write(&path, script)?;
		Ok([python.clone(), path])
	}

	/// HiGHS behind the LP export.
	pub fn highs(&self, rules: Rules) -> Result<Program> {
		let solve = shell::solver_line(&self.python("highspy", include_str!("../../bench/highs.py"))?);
		let export = own(&[&["export", "lp", "-"], &rules.flags()[..]].concat())?.spelling;
		Program::from_spelling("HiGHS", &format!("{export} | {solve}"), RIVAL_LIMITS)
	}
}

/// A command of the judge itself, named after its last word.
pub fn own(arguments: &[&str]) -> Result<Program> {
	let judge = Program::from_words("judge", [std::env::current_exe()?], RIVAL_LIMITS);
	Ok(judge.with(arguments.last().unwrap_or(&""), arguments))
}

/// One case and its text.
pub struct Track {
	pub case: Case,
	pub input: Input,
}

impl Track {
	pub fn new(case: Case) -> Result<Track> {
		Ok(Track { input: Input::new(&case.task)?, case })
	}

	pub fn generate(family: &Family, size: usize, seed: u64) -> Result<Track> {
		let (task, chosen) = family.task(size, size, seed);
		if chosen.is_none() && size > MAX_JUDGED_SIZE {
			return Track::new(Case::without_jury(task));
		}
		Track::new(Case::of(task, chosen.map(planted), false, seed)?.0)
	}

	/// None if the run broke the time or the memory limit. Any other fault is an error.
	pub fn checked(&self, program: &Program) -> Result<Option<Outcome>> {
		match judge(program, &self.case, &self.input)? {
			Judged { verdict: Verdict::Accepted, outcome, .. } => Ok(Some(outcome)),
			Judged { verdict: Verdict::TimeLimit | Verdict::MemoryLimit, .. } => Ok(None),
			Judged { verdict, reason, .. } => bail!("{} got {verdict}: {reason}", program.name),
		}
	}

	/// One run, checked.
	pub fn once(&self, program: &Program) -> Result<Option<Figures>> {
		Ok(self.checked(program)?.as_ref().map(Figures::of))
	}

	/// The size of an answer that passed the checker.
	pub fn optimum(&self, program: &Program) -> Result<String> {
		let outcome =
			self.checked(program)?.with_context(|| format!("{} ran out of time or memory", program.name))?;
		Ok(first_word(&outcome))
	}
}

/// Of an answer, how many it chose.
pub fn first_word(outcome: &Outcome) -> String {
	String::from_utf8_lossy(&outcome.stdout).split_whitespace().next().unwrap_or_default().into()
}

/// A run that has to end well.
pub fn finished(program: &Program, input: &Input) -> Result<(Figures, Outcome)> {
	let outcome = program.run(input)?;
	match mishap(program, &outcome) {
		Some((verdict, reason)) => bail!("{} got {verdict}: {reason}", program.name),
		None => Ok((Figures::of(&outcome), outcome)),
	}
}

/// The figures of each program on its input. A first lap warms the caches, and does not count.
pub fn race<const N: usize>(entries: [(&Program, &Input); N], runs: u32) -> Result<[Figures; N]> {
	let mut laps: [Vec<Figures>; N] = std::array::from_fn(|_| Vec::new());
	for _ in 0..=runs {
		for ((program, input), laps) in entries.iter().zip(&mut laps) {
			laps.push(finished(program, input)?.0);
		}
	}
	Ok(laps.map(|laps| Figures::over(&laps[1..])))
}
