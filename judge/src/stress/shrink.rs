//! Makes a failing instance smaller while it keeps its verdict.

use super::rounds::Failure;
use super::transform::halved;
use crate::case::{Case, Jury};
use crate::runner::Input;
use anyhow::Result;
use halfhit_gen::answer::Answer;
use halfhit_gen::instance::Instance;
use std::ops::Range;
use std::time::Instant;

/// A smaller instance, and what is left of the jury's answer in it.
type Candidate = (Instance, Option<Answer>);

fn jury_answer(case: &Case) -> Option<Answer> {
	case.jury.as_ref().map(|jury| jury.answer.clone())
}

fn without_half_planes(case: &Case, range: Range<usize>) -> Candidate {
	let mut instance = case.instance.clone();
	instance.half_planes.drain(range);
	(instance, jury_answer(case))
}

/// With `spare_jury`, the jury's own points stay, and so its answer stays valid.
fn without_points(case: &Case, range: Range<usize>, spare_jury: bool) -> Candidate {
	let (points, answer) = (&case.instance.points, jury_answer(case).filter(|_| spare_jury));
	let mut kept: Vec<usize> = (0..range.start).chain(range.end..points.len()).collect();
	kept.extend(answer.iter().flatten().flatten().filter(|index| range.contains(index)));
	kept.sort_unstable();
	let renumber =
		|chosen: Vec<usize>| chosen.iter().map(|index| kept.partition_point(|i| i < index)).collect();
	let instance = Instance {
		points: kept.iter().map(|&index| points[index]).collect(),
		half_planes: case.instance.half_planes.clone(),
	};
	(instance, answer.map(|answer| answer.map(renumber)))
}

struct Shrinker<'a> {
	failure: Failure<'a>,
	deadline: Instant,
}

impl Shrinker<'_> {
	fn has_time(&self) -> bool {
		Instant::now() < self.deadline
	}

	/// Keeps the candidate if it fails alike. n and m stay at least 1, as in the statement.
	fn attempt(&mut self, (instance, inherited): Candidate) -> Result<bool> {
		if instance.points.is_empty()
			|| instance.half_planes.is_empty()
			|| instance == self.failure.case.instance
		{
			return Ok(false);
		}
		// A valid answer, even one that is not optimal, convicts any larger one.
		let source = "a valid answer from the larger instance, perhaps not optimal";
		let jury =
			Jury::from_references(&instance)?.or_else(|| Jury::new(&instance, &inherited?, source).ok());
		let case = Case { instance, jury };
		let run = self.failure.solver.run(&Input::new(&case.instance)?)?.judged(&case);
		let fails_alike = run.verdict == self.failure.run.verdict;
		if fails_alike {
			(self.failure.case, self.failure.run) = (case, run);
		}
		Ok(fails_alike)
	}

	/// Tries to drop each of `parts` stretches of a list. Returns whether any went.
	fn drop_stretches(
		&mut self,
		parts: usize,
		len: fn(&Instance) -> usize,
		without: impl Fn(&Case, Range<usize>) -> Candidate,
	) -> Result<bool> {
		let before = len(&self.failure.case.instance);
		let (stretch, mut end) = (before.div_ceil(parts), before);
		while end > 0 && self.has_time() {
			let start = end.saturating_sub(stretch);
			self.attempt(without(&self.failure.case, start..end))?;
			end = start;
		}
		Ok(len(&self.failure.case.instance) < before)
	}
}

/// Starts no run after the deadline.
pub fn shrink(failure: Failure, deadline: Instant) -> Result<Failure> {
	let mut shrinker = Shrinker { failure, deadline };
	let mut parts: usize = 2;
	while shrinker.has_time() {
		let Instance { points, half_planes } = &shrinker.failure.case.instance;
		let (longest, spare_jury) = (points.len().max(half_planes.len()), points.len() > 100);
		let progress = shrinker.drop_stretches(parts, |i| i.half_planes.len(), without_half_planes)?
			| shrinker.drop_stretches(
				parts,
				|i| i.points.len(),
				|case, range| without_points(case, range, spare_jury),
			)?;
		if !progress && parts >= longest {
			break;
		}
		parts = if progress { parts } else { 2 * parts };
	}
	while shrinker.has_time() && shrinker.attempt((halved(&shrinker.failure.case.instance), None))? {}
	Ok(shrinker.failure)
}
