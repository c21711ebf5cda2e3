//! Direct searches for one point or two.
//!
//! Two points lie on a line, and so lose at least one half on one side of it. Near that loss almost every
//! point has a partner that is nearly good enough, and rounds of the solver rule those out slowly.

use super::kept::{bisect, Kept, TOLERANCE};
use super::pairs::pairs;
use crate::geometry::candidates::meeting;
use crate::geometry::outline::Outline;
use crate::geometry::points::sorted;
use halfhit::Point;
use halfhit_gen::convert::kernel::Epsilon;

/// The first bisection takes one point in this many.
const SAMPLE_STEP: usize = 32;

/// The search for at most `limit` points. All slices of points are distinct and in ascending order.
pub struct OneOrTwo<'a> {
	outline: &'a Outline,
	limit: usize,
}

/// One answer, and all points that are in any answer.
struct Answers {
	one: Kept,
	useful: Vec<Point>,
}

impl<'a> OneOrTwo<'a> {
	/// None if there is no direct search. A quadrant needs none for pairs, as it has only one side of a line.
	pub fn new(outline: &'a Outline, limit: usize) -> Option<OneOrTwo<'a>> {
		let most = if outline.is_quadrant { 1 } else { 2 };
		(limit <= most).then_some(OneOrTwo { outline, limit })
	}

	/// No answer loses less than this, in epsilon's units.
	fn floor(&self) -> i64 {
		let has_area = self.outline.hull.normals().nth(2).is_some();
		if has_area && !self.outline.is_quadrant {
			Epsilon::UNITS_IN_ONE / 2
		} else {
			0
		}
	}

	pub fn is_hopeless(&self, epsilon: Epsilon) -> bool {
		epsilon.units() < self.floor()
	}

	fn answers(&self, points: &[Point], epsilon: Epsilon) -> Option<Answers> {
		if self.is_hopeless(epsilon) {
			return None;
		}
		if self.limit == 1 {
			// A demand is linear between two directions of the fan, so the fan's demands imply all others.
			let useful = meeting(points, &self.outline.demands(epsilon));
			let one = Kept::measured(self.outline, vec![*useful.first()?]);
			return Some(Answers { one, useful });
		}
		let pairs = pairs(self.outline, points, epsilon);
		let one = Kept::measured(self.outline, sorted(pairs.first()?.iter().copied()));
		Some(Answers { one, useful: sorted(pairs.into_iter().flatten()) })
	}

	/// Some of `points` that lose at most `epsilon`.
	pub fn within(&self, points: &[Point], epsilon: Epsilon) -> Option<Kept> {
		Some(self.answers(points, epsilon)?.one)
	}

	/// Each success leaves only the points that could do as well.
	fn bisect(&self, mut points: Vec<Point>, best: Kept) -> Kept {
		bisect(self.floor(), best, |epsilon| {
			let answers = self.answers(&points, epsilon)?;
			points = answers.useful;
			Some(answers.one)
		})
	}

	/// Improves on `best` until its loss is within the tolerance of the least.
	///
	/// At most two tries take all points. The first is just above the floor, which a dense cloud reaches.
	/// The second is just below the best of a sample, which few points can beat.
	pub fn least_loss(&self, points: &[Point], mut best: Kept) -> Kept {
		let mut answers = self.answers(points, Epsilon::from_units(self.floor() + TOLERANCE));
		if answers.is_none() {
			best = self.bisect(points.iter().copied().step_by(SAMPLE_STEP).collect(), best);
			answers = self.answers(points, Epsilon::from_units(best.loss.units() - TOLERANCE));
		}
		let Some(Answers { one, useful }) = answers else {
			return best;
		};
		// A loss is shown rounded up, so the floor itself is worth a try.
		self.within(&useful, Epsilon::from_units(self.floor())).unwrap_or_else(|| self.bisect(useful, one))
	}
}
