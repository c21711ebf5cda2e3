//! What takes over from the rounds when epsilon is near one half.
//!
//! Almost every point is a candidate there, and brings a guessed direction. Very many pairs meet all the
//! demands so far, and a round rules out few of them. So pairs are decided directly, and the rounds get
//! only a sample of the points.

use super::one_or_two::OneOrTwo;
use super::rounds::{no_shortcut, Outcome, Rounds};
use crate::geometry::points::{by_x, sorted, vertices};
use halfhit::Point;
use halfhit_gen::convert::kernel::Epsilon;

/// Farther than this from one half, the rounds are few.
const NEAR: i64 = Epsilon::UNITS_IN_ONE / 100;
/// The size of a first sample.
const SAMPLE: usize = 2048;
/// Each sample of the lightest points is this many times as large as the one before.
const GROWTH: usize = 8;

fn applies(rounds: &Rounds, epsilon: Epsilon) -> bool {
	!rounds.outline.is_quadrant && (epsilon.units() - Epsilon::UNITS_IN_ONE / 2).abs() <= NEAR
}

/// The shortcut for `Rounds::fewest`. If neither one point nor two suffice, then any three that do are an optimum.
pub fn fewest(rounds: &Rounds, candidates: &[Point], epsilon: Epsilon, limit: usize) -> Outcome {
	if !applies(rounds, epsilon) {
		return Outcome::Undecided;
	}
	let mut direct_searches = (1..=limit).map_while(|size| OneOrTwo::new(rounds.outline, size));
	if let Some(kept) = direct_searches.find_map(|direct| direct.within(candidates, epsilon)) {
		return Outcome::Optimum(kept);
	}
	if limit < 3 {
		return Outcome::OverLimit;
	}
	// The vertices let the sample meet the demands that few points meet.
	let mut hull = vertices(&rounds.outline.hull);
	hull.retain(|vertex| candidates.binary_search_by_key(&by_x(vertex), by_x).is_ok());
	let parts = [candidates, &hull];
	let sample = parts.iter().flat_map(|part| part.iter().step_by(part.len() / SAMPLE + 1));
	let triple = rounds.fewest(&sorted(sample.copied()), epsilon, 3, no_shortcut);
	triple.map_or(Outcome::Undecided, Outcome::Optimum)
}

/// The shortcut for `Rounds::cheapest`. It takes more and more of the lightest points, until all others are too heavy.
///
/// That rules out few points if the weights rise gently from one side of the data to the other. Nearly all the time
/// then goes into the solver's branch and bound.
pub fn cheapest(
	rounds: &Rounds,
	candidates: &[Point],
	epsilon: Epsilon,
	weight: &dyn Fn(&Point) -> u32,
) -> Outcome {
	if !applies(rounds, epsilon) {
		return Outcome::Undecided;
	}
	let shortcut = |candidates: &[Point]| fewest(rounds, candidates, epsilon, usize::MAX);
	let Some(mut best) = rounds.fewest(candidates, epsilon, usize::MAX, shortcut) else {
		return Outcome::Undecided;
	};
	let total = |points: &[Point]| points.iter().map(|p| u64::from(weight(p))).sum::<u64>();
	// Ties are scattered, so that a sample does not lie at one side.
	let scattered = |p: &Point| (by_x(p) as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
	let mut by_weight = candidates.to_vec();
	by_weight.sort_by_cached_key(|p| (weight(p), scattered(p)));
	// No answer has fewer points, so beside any one point it has at least this weight.
	let others = total(&by_weight[..best.points.len() - 1]);

	let mut tried: usize = 0;
	loop {
		let to_beat = total(&best.points);
		let useful = by_weight.partition_point(|p| others + u64::from(weight(p)) < to_beat);
		if useful <= tried {
			return Outcome::Optimum(best);
		}
		tried = useful.min(SAMPLE.max(GROWTH * tried));
		let sample = sorted(by_weight[..tried].iter().chain(&best.points).copied());
		match rounds.cheapest(&sample, epsilon, weight, no_shortcut) {
			Some(kept) => best = kept,
			None => return Outcome::Undecided,
		}
	}
}
