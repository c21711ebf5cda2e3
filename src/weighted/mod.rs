//! A lightest hitting set. README.md beside this file explains the method.
//!
//! It is also exported as a submission, so it has to build in every edition.

pub mod arcs;
mod candidate;
mod hull;
pub mod lightest_cover;
mod paths;
mod tight;

pub use self::lightest_cover::Progress;

use self::arcs::Arc;
use self::candidate::{by_x, total, Candidate};
use crate::solver::circle::arrange;
use crate::solver::geometry::{HalfPlane, Point};
use crate::solver::hitting_set::{first_empty, solve_owned};
use crate::solver::hull::Hull;
use std::ops::ControlFlow;

/// The first stage takes this many points for each of the fewest, and at least so many.
const FIRST_STAGE_FACTOR: usize = 256;
const FIRST_STAGE_LEAST: usize = 4096;
const STAGE_GROWTH: usize = 8;
/// With more arcs than this for each point, only some half-planes are taken at first.
const ARCS_PER_POINT: usize = 16;
const THINNING: usize = 16;

/// What decides how the search is cut into parts. Tests choose small values, to reach every part.
#[derive(Clone, Copy)]
pub struct Tuning {
	pub first_stage: usize,
	pub arcs_per_point: usize,
}

struct Search<'a> {
	/// By angle, and the tightest of each direction.
	circle: &'a [HalfPlane],
	tuning: Tuning,
	best: Vec<Candidate>,
	bound: u64,
	report: &'a dyn Fn(Progress),
}

fn arcs_on(
	candidates: &[Candidate],
	tight: &[HalfPlane],
	active: &[usize],
	budget: usize,
) -> Option<Vec<Arc>> {
	arcs::list(candidates, &active.iter().map(|&place| tight[place]).collect::<Vec<_>>(), budget)
}

impl Search<'_> {
	/// The half-planes to start with, and the arcs on them: all, unless that gives too many arcs.
	fn first_arcs(&self, candidates: &[Candidate], tight: &[HalfPlane]) -> (Vec<usize>, Vec<Arc>) {
		let budget = self.tuning.arcs_per_point.saturating_mul(candidates.len());
		let mut active: Vec<usize> = (0..tight.len()).collect();
		loop {
			// One half-plane gives each point at most one arc.
			if let Some(arcs) =
				arcs_on(candidates, tight, &active, budget.max(candidates.len() / active.len()))
			{
				return (active, arcs);
			}
			active = active.into_iter().step_by(THINNING).collect();
		}
	}

	/// Makes `best` the lightest answer among `candidates`, if there is a lighter one.
	/// `is_last` tells that no other point can help, so that a bound for these holds for all.
	fn improve(&mut self, mut candidates: Vec<Candidate>, is_last: bool) {
		by_x(&mut candidates);
		candidates.dedup_by_key(|candidate| candidate.point);
		let tight = match tight::tight_half_planes(&Hull::of(&candidates), self.circle) {
			Some(tight) => tight,
			None => return,
		};
		let (mut active, mut arcs) = self.first_arcs(&candidates, &tight);
		loop {
			let best = total(&self.best);
			let is_whole = active.len() == tight.len();
			let cover = lightest_cover::lighter_than(best, &arcs, active.len(), &mut |found, _| {
				if is_last {
					self.bound = found.bound.max(self.bound);
				}
				(self.report)(Progress { bound: self.bound, best: if is_whole { found.best } else { best } });
				ControlFlow::Continue(())
			});
			let mut chosen: Vec<Candidate> = match cover {
				Some(cover) => cover.iter().map(|arc| candidates[arc.owner as usize]).collect(),
				None => return,
			};
			by_x(&mut chosen);
			chosen.dedup_by_key(|candidate| candidate.point);
			// An optimum for some half-planes that hits all of them is an optimum.
			let missed = if is_whole { Vec::new() } else { Hull::of(&chosen).worst_misses(&tight) };
			if missed.is_empty() {
				self.best = chosen;
				return;
			}
			active.extend(missed);
			active.sort_unstable();
			active.dedup();
			arcs = arcs_on(&candidates, &tight, &active, usize::MAX).unwrap_or_default();
		}
	}
}

/// Or else the first half-plane that holds no point, behind its index.
pub type Answer = Result<Vec<usize>, (u32, HalfPlane)>;

/// The points of a lightest hitting set, ascending. None of them can be dropped.
/// Requires the limits of `geometry`, and a weight for each point.
pub fn solve(points: &[Point], weights: &[u32], planes: Vec<HalfPlane>, report: &dyn Fn(Progress)) -> Answer {
	solve_tuned(points, weights, planes, None, report)
}

pub fn solve_tuned(
	points: &[Point],
	weights: &[u32],
	mut planes: Vec<HalfPlane>,
	tuning: Option<Tuning>,
	report: &dyn Fn(Progress),
) -> Answer {
	if points.is_empty() || planes.is_empty() {
		return solve_owned(Vec::new(), planes, false);
	}
	// The only sort of the half-planes: the solver finds them in order.
	let (directions, ids) = arrange(&mut planes);
	let circle = &planes[..directions];
	let fewest = solve_owned(points.to_vec(), circle.to_vec(), false)
		.map_err(|_| first_empty(points.to_vec(), &planes, ids))?;
	let first_stage = FIRST_STAGE_LEAST.max(FIRST_STAGE_FACTOR.saturating_mul(fewest.len()));
	let tuning = tuning.unwrap_or(Tuning { first_stage, arcs_per_point: ARCS_PER_POINT });
	let candidate =
		|index: usize| Candidate { point: points[index], weight: weights[index], index: index as u32 };
	let mut pool: Vec<Candidate> = (0..points.len()).map(candidate).collect();
	// Ties are scattered, so that a stage is a fair sample of sorted input.
	let rank = |c: &Candidate| (c.weight, c.index.wrapping_mul(0x9E37_79B9));
	// No answer has fewer points, so beside any one point it has at least this weight.
	let (lighter, next, _) = pool.select_nth_unstable_by_key(fewest.len() - 1, rank);
	let others = total(lighter);
	let bound = others + u64::from(next.weight);
	let best = fewest.into_iter().map(candidate).collect();
	let mut search = Search { circle, tuning, best, bound, report };

	let mut stage = tuning.first_stage;
	let mut tried = 0;
	loop {
		let best = total(&search.best);
		report(Progress { bound: search.bound, best });
		// A heavier point is in no better answer. With equal weights that rules out every point.
		pool.retain(|candidate| others + u64::from(candidate.weight) < best);
		if pool.len() <= tried || best <= search.bound {
			break;
		} else if 2 * stage >= pool.len() {
			search.improve(pool, true);
			break;
		}
		search.improve(pool.select_nth_unstable_by_key(stage, rank).0.to_vec(), false);
		tried = stage;
		stage *= STAGE_GROWTH;
	}

	let mut chosen: Vec<usize> = search.best.iter().map(|candidate| candidate.index as usize).collect();
	// Only a point of weight 0 can be needless in an optimum.
	if chosen.iter().any(|&index| weights[index] == 0) {
		let kept: Vec<Point> = chosen.iter().map(|&index| points[index]).collect();
		chosen = solve_owned(kept, circle.to_vec(), false)?.iter().map(|&i| chosen[i]).collect();
	}
	chosen.sort_unstable();
	Ok(chosen)
}
