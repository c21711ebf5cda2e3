//! The lightest cover. It gives `dynamic_program` as few points and half-planes as it can.

use super::budget::{Budget, Exceeded};
use super::dominance::{bits, undominated};
use super::dynamic_program::{self, Item};
use super::region::{complement, Region};
use super::Answer;
use crate::solver::circle::{arrange, Circle, LOWER, UPPER};
use crate::solver::geometry::{HalfPlane, Point};
use std::collections::HashSet;
use std::fmt;

/// A round adds up to half as many points as it had, and at least so many.
const LEAST_ADDED: usize = 8;
/// What it takes to find out if an answer misses a point.
const STEPS_PER_POINT: usize = 16;

/// The budget ran out. The optimum is at least `bound`.
#[derive(Debug)]
pub struct GaveUp {
	pub bound: u64,
}

#[derive(Clone, Copy)]
pub struct Progress {
	/// The optimum is at least this.
	pub bound: u64,
	pub done: usize,
	pub points: usize,
}

impl fmt::Display for Progress {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		write!(out, "bound {}, at point {} of {} in this round", self.bound, self.done, self.points)
	}
}

impl fmt::Display for GaveUp {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		write!(
			out,
			"gave up, as it would pass its budget (see --help); the least weight is at least {}",
			self.bound
		)
	}
}

fn total(items: &[Item]) -> u64 {
	items.iter().map(|item| u64::from(item.weight)).sum()
}

/// One of all the points that lie in the same half-planes. That leaves about m^2 / 2 at most.
fn one_of_each_cell(points: &[Point], items: &[Item]) -> Vec<Point> {
	let cell = |p: Point| items.chunks(64).map(move |some| bits(some, |item| item.plane.holds(p)));
	let mut cells: HashSet<Vec<u64>> = HashSet::new();
	points.iter().copied().filter(|&p| cells.insert(cell(p).collect())).collect()
}

/// The points that lie in none of `chosen`.
fn missed_by(chosen: &[Item], points: &[Point]) -> Vec<Point> {
	if chosen.is_empty() {
		return points.to_vec();
	}
	let mut complements: Vec<HalfPlane> = chosen.iter().map(|item| complement(item.plane)).collect();
	let (directions, _) = arrange(&mut complements);
	let circle = Circle::new(&complements[..directions]);
	let [mut lower, mut upper] = [LOWER, UPPER].map(|side| Region::new(circle.chain(side)));
	points.iter().copied().filter(|&p| lower.holds(p) && upper.holds(p)).collect()
}

/// Starts with a few points, and adds those that each answer misses. An optimum for some points that covers
/// all is an optimum. Requires `items` by weight.
fn lightest(
	points: &[Point],
	items: &[Item],
	mut budget: Budget,
	report: &dyn Fn(Progress),
) -> Result<Vec<Item>, GaveUp> {
	let steps_for_all_points = (points.len() as u64).saturating_mul((items.len() as u64).pow(2)) / 4;
	let mut active: Vec<Point> = Vec::new();
	let mut chosen: Vec<Item> = Vec::new();
	loop {
		let missed = missed_by(&chosen, points);
		if missed.is_empty() {
			return Ok(chosen);
		}
		// Where no budget stops the rounds, together they must not cost much more than one with all points.
		if budget.is_unlimited() && budget.spent > steps_for_all_points / 4 {
			active = points.to_vec();
		} else {
			let most_added = LEAST_ADDED.max(active.len() / 2);
			active.extend(missed.iter().step_by(missed.len() / most_added + 1));
		}
		active.sort_unstable_by_key(|p| (p.x, p.y));
		active.dedup();

		let bound = total(&chosen);
		let show = |done: usize| report(Progress { bound, done, points: active.len() });
		let mut round = || {
			show(0);
			budget.spend(STEPS_PER_POINT * points.len())?;
			let useful = undominated(items, &active, &mut budget)?;
			dynamic_program::lightest(&active, &useful, &mut budget, show)
		};
		chosen = round().map_err(|Exceeded| GaveUp { bound })?;
	}
}

/// None of the answer can be dropped. Requires the limits of `geometry`, and a weight for each half-plane.
pub fn solve(
	points: &[Point],
	planes: &[HalfPlane],
	weights: &[u32],
	budget: Budget,
	report: &dyn Fn(Progress),
) -> Result<Answer, GaveUp> {
	let are_equal = weights.windows(2).all(|pair| pair[0] == pair[1]);
	let fewest = match super::solve(points, planes.to_vec()) {
		Ok(fewest) if !are_equal => fewest,
		answer => return Ok(answer),
	};
	let most: u64 = fewest.iter().map(|&index| u64::from(weights[index])).sum();
	let item = |index: usize| Item { plane: planes[index], weight: weights[index], index };
	let mut items: Vec<Item> =
		(0..planes.len()).map(item).filter(|item| u64::from(item.weight) <= most).collect();
	items.sort_unstable_by_key(|item| (item.weight, item.index));
	// The last round has at least as many points and half-planes as the fewest are.
	if budget.admit(dynamic_program::least_bytes(fewest.len(), fewest.len())).is_err() {
		return Err(GaveUp { bound: total(&items[..fewest.len()]) });
	}
	// The cells take n m steps, and keep a round with all points small.
	let cells = budget.is_unlimited().then(|| one_of_each_cell(points, &items));
	let chosen = lightest(cells.as_deref().unwrap_or(points), &items, budget, report)?;
	// An optimum may have needless half-planes of weight 0.
	let needed = super::solve(points, chosen.iter().map(|item| item.plane).collect());
	Ok(needed.map(|places| {
		let mut indices: Vec<usize> = places.into_iter().map(|place| chosen[place].index).collect();
		indices.sort_unstable();
		indices
	}))
}
