//! Makes a failing instance smaller while it keeps its verdict.

use super::failure::Failure;
use super::simpler;
use super::transform::halved;
use crate::progress;
use crate::reference_answer::Case;
use crate::run::{Input, Program};
use crate::verdict::{judge, Verdict};
use anyhow::Result;
use halfhit_gen::task::Task;
use std::ops::Range;
use std::time::{Duration, Instant};

/// A TLE is shrunk only in case it is an endless loop: for this long at most, and from up to this size.
const LOOP_BUDGET: Duration = Duration::from_secs(2);
const LOOP_MAX_SIZE: usize = 5000;
/// On an instance this small, a run that takes several times as long as the quickest is in such a loop.
const LOOP_PROOF_SIZE: usize = 60;
const LOOP_FACTOR: u32 = 5;
const LOOP_LEAST_TIME: Duration = Duration::from_millis(100);
/// With more candidates than this, the jury's own are spared, or most tries would have no solution.
const MANY: usize = 100;

fn sizes(task: &Task) -> (usize, usize) {
	(task.instance.points.len(), task.instance.half_planes.len())
}

fn all_but(range: Range<usize>, len: usize) -> Vec<usize> {
	(0..range.start).chain(range.end..len).collect()
}

fn without_demands(case: &Case, range: Range<usize>) -> Result<Task> {
	let [candidates, demands] = case.task.counts();
	Ok(case.task.keeping(&Vec::from_iter(0..candidates), &all_but(range, demands)))
}

fn without_candidates(case: &Case, range: Range<usize>) -> Result<Task> {
	let [candidates, demands] = case.task.counts();
	let mut kept = all_but(range.clone(), candidates);
	if candidates > MANY {
		let optimal = case.jury()?.into_iter().flat_map(|jury| jury.answer.iter().flatten());
		kept.extend(optimal.filter(|candidate| range.contains(candidate)));
		kept.sort_unstable();
	}
	Ok(case.task.keeping(&kept, &Vec::from_iter(0..demands)))
}

struct Shrinker<'a> {
	original: &'a Failure,
	smaller: Option<Failure>,
	program: Program,
	deadline: Instant,
}

impl Shrinker<'_> {
	fn case(&self) -> &Case {
		&self.smaller.as_ref().unwrap_or(self.original).case
	}

	fn has_time(&self) -> bool {
		Instant::now() < self.deadline
	}

	/// Keeps the problem if it fails alike. n and m stay at least 1, as in the statement.
	fn attempt(&mut self, task: Task) -> Result<bool> {
		let (n, m) = sizes(&task);
		if n == 0 || m == 0 || task == self.case().task || !self.has_time() {
			return Ok(false);
		}
		progress::show(format_args!("shrinking: n = {n}, m = {m}"));
		let case = Case::new(task);
		let judged = judge(&self.program, &case, &Input::new(&case.task)?)?;
		let fails_alike = judged.verdict == self.original.judged.verdict;
		if fails_alike {
			self.smaller = Some(Failure { program: self.program.clone(), case, judged });
		}
		Ok(fails_alike)
	}

	/// Many faults show on the first few rows, which saves a dozen halvings.
	fn try_the_start(&mut self) -> Result<()> {
		for len in [1, 4, 16] {
			let [candidates, demands] =
				self.case().task.counts().map(|count| Vec::from_iter(0..count.min(len)));
			self.attempt(self.case().task.keeping(&candidates, &demands))?;
		}
		Ok(())
	}

	/// Tries to drop each of `parts` stretches of a list of `len`. Returns whether any went.
	fn drop_stretches(
		&mut self,
		parts: usize,
		len: usize,
		without: fn(&Case, Range<usize>) -> Result<Task>,
	) -> Result<bool> {
		let stretch = len.div_ceil(parts);
		let mut end = len;
		let mut has_shrunk = false;
		while end > 0 && self.has_time() {
			let start = end.saturating_sub(stretch);
			has_shrunk |= self.attempt(without(self.case(), start..end)?)?;
			end = start;
		}
		Ok(has_shrunk)
	}

	/// Takes the first variation of each step that fails alike. Returns whether there was any.
	fn lower_the_numbers(&mut self) -> Result<bool> {
		let task = self.case().task.clone();
		let before = simpler::bulk(&task);
		// The finer steps take quadratic time, and are for an instance that someone may draw.
		let is_small = task.counts().iter().all(|&count| count <= MANY);
		let steps = if is_small { simpler::steps(&task) } else { 0 };
		for step in 0..steps {
			let mut variations = simpler::variations(&self.case().task, step);
			variations.dedup();
			self.take_first(variations)?;
		}
		if simpler::bulk(&self.case().task) == before {
			self.take_first(vec![Task::new(halved(&task.instance), task.weights.clone(), task.is_cover)])?;
		}
		Ok(simpler::bulk(&self.case().task) < before)
	}

	fn take_first(&mut self, variations: Vec<Task>) -> Result<()> {
		for variation in variations {
			if simpler::bulk(&variation) < simpler::bulk(&self.case().task) && self.attempt(variation)? {
				break;
			}
		}
		Ok(())
	}

	fn drop_rows(&mut self) -> Result<()> {
		let mut parts: usize = 2;
		while self.has_time() {
			let [candidates, demands] = self.case().task.counts();
			let lost_demands = self.drop_stretches(parts, demands, without_demands)?;
			let lost_candidates = self.drop_stretches(parts, candidates, without_candidates)?;
			if lost_demands || lost_candidates {
				continue;
			}
			if parts >= candidates.max(demands) {
				break;
			}
			parts *= 2;
		}
		Ok(())
	}

	fn run(mut self) -> Result<Option<Failure>> {
		self.try_the_start()?;
		self.drop_rows()?;
		while self.has_time() && self.lower_the_numbers()? {
			// Rows may have become equal.
			self.drop_rows()?;
		}
		Ok(self.smaller)
	}
}

/// Starts no run after the budget is spent. `least_time` is that of the quickest run that passed.
pub fn shrink(failure: Failure, budget: Duration, least_time: Option<Duration>) -> Result<Failure> {
	let shrink = |program: Program, budget: Duration| {
		Shrinker { original: &failure, smaller: None, program, deadline: Instant::now() + budget }.run()
	};
	let mut program = failure.program.clone();
	let (n, m) = sizes(&failure.case.task);
	let smaller = match failure.judged.verdict {
		Verdict::TimeLimit if n.max(m) > LOOP_MAX_SIZE => None,
		Verdict::TimeLimit => {
			let hasty = least_time.map_or(LOOP_BUDGET / 2, |time| LOOP_LEAST_TIME.max(LOOP_FACTOR * time));
			program.limits.time_limit = program.limits.time_limit.min(hasty.as_millis() as f64 / 1000.0);
			let is_proof = |(n, m): (usize, usize)| n + m <= LOOP_PROOF_SIZE;
			shrink(program, budget.min(LOOP_BUDGET))?.filter(|smaller| is_proof(sizes(&smaller.case.task)))
		}
		_ => shrink(program, budget)?,
	};
	Ok(smaller.unwrap_or(failure))
}
