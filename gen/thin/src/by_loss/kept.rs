//! An answer with its loss, and the bisection that improves on it.

use crate::geometry::loss::Loss;
use crate::geometry::outline::Outline;
use halfhit::Point;
use halfhit_gen::convert::kernel::Epsilon;

/// 10^-9 / 2, in epsilon's units.
pub const TOLERANCE: i64 = Epsilon::UNITS_IN_ONE / 2_000_000_000;

pub struct Kept {
	pub points: Vec<Point>,
	pub loss: Loss,
}

impl Kept {
	pub fn measured(outline: &Outline, points: Vec<Point>) -> Kept {
		let (loss, _) = outline.measure(&points, Epsilon::from_units(Epsilon::UNITS_IN_ONE));
		Kept { points, loss }
	}
}

/// Improves on `best`, given a loss that is `too_low` to look for. Each success of `attempt` jumps down to
/// the loss that it achieved.
pub fn bisect(mut too_low: i64, mut best: Kept, mut attempt: impl FnMut(Epsilon) -> Option<Kept>) -> Kept {
	while best.loss.units() - too_low > TOLERANCE {
		let middle = (too_low + best.loss.units()) / 2;
		match attempt(Epsilon::from_units(middle)) {
			Some(better) => best = better,
			None => too_low = middle,
		}
	}
	best
}
