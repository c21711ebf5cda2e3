//! The fewest or the lightest points for a loss, by rounds of the solver.
//!
//! Each direction u makes a *demand*: some kept point p has `u·p >= most - epsilon * width`. That is a half-plane, so
//! the kept points are a hitting set. There are infinitely many directions, and each *round* adds a few of them.

use super::forecast::{gaps_around, Arcs, Forecast};
use super::kept::Kept;
use super::patience::Patience;
use crate::geometry::candidates::Candidates;
use crate::geometry::loss::Loss;
use crate::geometry::outline::{Direction, Outline};
use halfhit::{HalfPlane, Point};
use halfhit_gen::convert::kernel::Epsilon;

/// A round that fails adds all gaps around this many of its faults.
const FAULTS_EXPLORED: usize = 4;
/// Guesses stop at this many directions, which leaves the solver's limit room for those that are needed.
const MAX_GUESSED: usize = 12_000_000;

/// What a *shortcut* finds. That is another method, which gets one try on the candidates when the patience is spent.
pub enum Outcome {
	Optimum(Kept),
	/// It takes more points than the limit.
	OverLimit,
	/// The rounds have to go on.
	Undecided,
}

pub fn no_shortcut(_candidates: &[Point]) -> Outcome {
	Outcome::Undecided
}

/// All slices of points are distinct and in ascending order.
pub struct Rounds<'a> {
	pub outline: &'a Outline,
	pub progress: &'a dyn Fn(String),
	pub patience: &'a Patience,
}

impl Rounds<'_> {
	/// The candidates among `points`, the demands of the fan, and a forecast for those.
	pub fn prepare(
		&self,
		points: &[Point],
		epsilon: Epsilon,
		which: Arcs,
	) -> (Vec<Point>, Vec<HalfPlane>, Forecast) {
		let demands = self.outline.demands(epsilon);
		let candidates = Candidates::among(points, &demands);
		let forecast = Forecast::new(self.outline, &candidates, epsilon, which);
		(candidates.points, demands, forecast)
	}

	/// The fewest of `points` that lose at most `epsilon`. None if that takes more than `limit`.
	pub fn fewest(
		&self,
		points: &[Point],
		epsilon: Epsilon,
		limit: usize,
		shortcut: impl FnOnce(&[Point]) -> Outcome,
	) -> Option<Kept> {
		let (candidates, demands, forecast) = self.prepare(points, epsilon, Arcs::Maximal);
		let solve = |demands: &[HalfPlane]| {
			halfhit::solve(&candidates, demands).ok().filter(|chosen| chosen.len() <= limit)
		};
		self.in_all_directions(&candidates, demands, forecast, epsilon, solve, shortcut)
	}

	/// The lightest of `points` that lose at most `epsilon`.
	pub fn cheapest(
		&self,
		points: &[Point],
		epsilon: Epsilon,
		weight: &dyn Fn(&Point) -> u32,
		shortcut: impl FnOnce(&[Point]) -> Outcome,
	) -> Option<Kept> {
		let (candidates, demands, forecast) = self.prepare(points, epsilon, Arcs::All);
		let weights: Vec<u32> = candidates.iter().map(weight).collect();
		let solve = |demands: &[HalfPlane]| halfhit::solve_weighted(&candidates, &weights, demands).ok();
		self.in_all_directions(&candidates, demands, forecast, epsilon, solve, shortcut)
	}

	/// Solves for some directions, and adds those in which the answer loses too much. An optimum for
	/// some directions that holds in all of them is an optimum.
	fn in_all_directions(
		&self,
		candidates: &[Point],
		mut demands: Vec<HalfPlane>,
		forecast: Forecast,
		epsilon: Epsilon,
		solve: impl Fn(&[HalfPlane]) -> Option<Vec<usize>>,
		shortcut: impl FnOnce(&[Point]) -> Outcome,
	) -> Option<Kept> {
		let add_gaps = |demands: &mut Vec<HalfPlane>, gaps: Vec<Direction>| {
			let extents = gaps.into_iter().filter_map(|gap| self.outline.extent(gap));
			let room = MAX_GUESSED.saturating_sub(demands.len());
			demands.extend(extents.take(room).map(|extent| extent.demand(epsilon)));
		};
		add_gaps(&mut demands, forecast.gaps());
		drop(forecast);
		let mut shortcut = Some(shortcut);
		let fan = self.outline.fan.len();
		for round in 1usize.. {
			(self.progress)(format!("loss {}, round {round}", Loss::from(epsilon).text(None)));
			self.patience.spend(candidates.len(), fan, demands.len() - fan);
			if let Some(shortcut) = shortcut.take_if(|_| self.patience.is_spent()) {
				match shortcut(candidates) {
					Outcome::Optimum(kept) => return Some(kept),
					Outcome::OverLimit => return None,
					Outcome::Undecided => {}
				}
			}
			let points: Vec<Point> = solve(&demands)?.iter().map(|&index| candidates[index]).collect();
			let (loss, exceeded) = self.outline.measure(&points, epsilon);
			if exceeded.is_empty() {
				return Some(Kept { points, loss });
			}
			demands.extend(exceeded.iter().map(|extent| extent.demand(epsilon)));
			// One direction rules out few answers, and in a dense cloud thousands more fail beside it.
			for fault in exceeded.iter().take(FAULTS_EXPLORED) {
				add_gaps(&mut demands, gaps_around(self.outline, fault, candidates, epsilon));
			}
		}
		None
	}
}
