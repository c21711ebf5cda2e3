//! The fewest points for a loss, and the least loss for a number of points.

use super::forecast::Arcs;
use super::kept::{bisect, Kept, TOLERANCE};
use super::near_half;
use super::one_or_two::OneOrTwo;
use super::patience::Patience;
use super::rounds::Rounds;
use crate::geometry::outline::Outline;
use crate::geometry::points::{sorted, vertices};
use halfhit::Point;
use halfhit_gen::convert::kernel::Epsilon;

/// A first guess chooses among at least this many vertices of the hull.
const GUESS_VERTICES: usize = 4096;
/// It takes at least one in this many, as a closer guess saves rounds with all of them.
const MAX_GUESS_STEP: usize = 16;
/// After this many misleading forecasts, the bisection takes all points.
const MAX_FORECASTS: usize = 4;

/// All slices of points are distinct and in ascending order.
pub struct Search<'a> {
	pub outline: &'a Outline,
	pub progress: &'a dyn Fn(String),
	pub patience: Patience,
}

impl<'a> Search<'a> {
	pub fn new(outline: &'a Outline, points: usize, progress: &'a dyn Fn(String)) -> Search<'a> {
		Search { outline, progress, patience: Patience::for_size(points, outline.fan.len()) }
	}

	fn rounds(&self) -> Rounds<'_> {
		Rounds { outline: self.outline, progress: self.progress, patience: &self.patience }
	}

	/// The fewest of `points` that lose at most `epsilon`. None if that takes more than `limit`.
	pub fn fewest(&self, points: &[Point], epsilon: Epsilon, limit: usize) -> Option<Kept> {
		let rounds = self.rounds();
		let shortcut = |candidates: &[Point]| near_half::fewest(&rounds, candidates, epsilon, limit);
		rounds.fewest(points, epsilon, limit, shortcut)
	}

	/// The lightest of `points` that lose at most `epsilon`.
	pub fn cheapest(
		&self,
		points: &[Point],
		epsilon: Epsilon,
		weight: &dyn Fn(&Point) -> u32,
	) -> Option<Kept> {
		let rounds = self.rounds();
		let shortcut = |candidates: &[Point]| near_half::cheapest(&rounds, candidates, epsilon, weight);
		rounds.cheapest(points, epsilon, weight, shortcut)
	}

	/// As `fewest`, for a try that may well fail. The fan alone shows most failures, and needs no forecast.
	fn within_limit(&self, points: &[Point], epsilon: Epsilon, limit: usize) -> Option<Kept> {
		if OneOrTwo::new(self.outline, limit).is_some_and(|direct| direct.is_hopeless(epsilon)) {
			return None;
		}
		self.patience.spend(points.len(), self.outline.fan.len(), 0);
		let for_the_fan = halfhit::solve(points, &self.outline.demands(epsilon)).ok()?;
		if for_the_fan.len() > limit {
			return None;
		}
		self.fewest(points, epsilon, limit)
	}

	/// The direct search for `limit` points, if there is one and its turn has come.
	fn direct(&self, limit: usize) -> Option<OneOrTwo<'a>> {
		OneOrTwo::new(self.outline, limit).filter(|_| self.patience.is_spent())
	}

	/// Improves on `best` as far as `points` allow, but gives up when it is the direct search's turn.
	fn bisect(&self, points: &[Point], limit: usize, best: Kept) -> Kept {
		bisect(0, best, |epsilon| match self.direct(limit) {
			Some(_) => None,
			None => self.within_limit(points, epsilon, limit),
		})
	}

	pub fn first_guess(&self, limit: usize) -> Kept {
		let all = vertices(&self.outline.hull);
		if all.len() <= limit {
			return Kept::measured(self.outline, all);
		}
		let least_sample = GUESS_VERTICES.max(limit.saturating_mul(16));
		let step = (all.len() / least_sample).clamp(1, MAX_GUESS_STEP);
		let sample = sorted(all.iter().copied().step_by(step));
		let outline = Outline::new(&sample, self.outline.is_quadrant);
		let search = Search::new(&outline, sample.len(), self.progress);
		let any_one = Kept::measured(&outline, sample[..1].to_vec());
		Kept::measured(self.outline, search.bisect(&sample, limit, any_one).points)
	}

	/// At most `limit` points whose loss is within 10^-9 of the least.
	///
	/// The bisection runs on the few points that a forecast names. One try with all points then shows
	/// that nothing is better, or finds something better to go on from.
	pub fn least_loss(&self, points: &[Point], limit: usize, mut best: Kept) -> Kept {
		for _ in 0..MAX_FORECASTS {
			let (_, _, forecast) = self.rounds().prepare(points, best.loss.epsilon(), Arcs::Maximal);
			let promising = sorted(forecast.points().chain(vertices(&self.outline.hull)));
			best = self.bisect(&promising, limit, best);
			if self.direct(limit).is_some() {
				break;
			}
			match self.within_limit(points, Epsilon::from_units(best.loss.units() - TOLERANCE), limit) {
				Some(better) if better.loss.units() > 0 => best = better,
				last => return last.unwrap_or(best),
			}
		}
		best = self.bisect(points, limit, best);
		match self.direct(limit) {
			Some(direct) => direct.least_loss(points, best),
			None => best,
		}
	}
}
