//! The lightest cover. It gives `table` as few points and half-planes as it can.

use super::table::{self, Item};
use super::Answer;
use crate::solver::geometry::{HalfPlane, Point};
use std::cmp::Reverse;
use std::collections::HashSet;
use std::fmt;

/// With unequal weights, the table takes up to m^2 / 4 states, and m minima for each point.
pub const MAX_HALF_PLANES: usize = 10_000;
pub const MAX_PAIRS: usize = 100_000_000;
/// A round adds up to half as many points as it had, and at least so many.
const LEAST_ADDED: usize = 8;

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

fn are_equal(weights: &[u32]) -> bool {
	weights.windows(2).all(|pair| pair[0] == pair[1])
}

pub fn is_within_limit(points: usize, weights: &[u32]) -> bool {
	weights.len() <= MAX_HALF_PLANES && points.saturating_mul(weights.len()) <= MAX_PAIRS
		|| are_equal(weights)
}

/// Which of `values` pass, a bit for each.
fn bits<T>(values: &[T], passes: impl Fn(&T) -> bool) -> Vec<u64> {
	let word = |some: &[T]| some.iter().fold(0, |word, value| word << 1 | u64::from(passes(value)));
	values.chunks(64).map(word).collect()
}

/// One of all the points that lie in the same half-planes. That leaves about m^2 / 2 at most.
fn one_of_each_cell(points: &[Point], items: &[Item]) -> Vec<Point> {
	let mut cells = HashSet::new();
	points.iter().copied().filter(|&p| cells.insert(bits(items, |item| item.plane.holds(p)))).collect()
}

/// Leaves out each half-plane whose points are all in one that is no heavier.
fn undominated(items: &[Item], points: &[Point]) -> Vec<Item> {
	let with_bits = |item: &Item| (*item, bits(points, |&p| item.plane.holds(p)));
	let mut sets: Vec<(Item, Vec<u64>)> = items.iter().map(with_bits).collect();
	sets.sort_by_cached_key(|(item, bits)| {
		(item.weight, Reverse(bits.iter().map(|word| word.count_ones()).sum::<u32>()))
	});
	let mut kept: Vec<(Item, Vec<u64>)> = Vec::new();
	for (item, bits) in sets {
		if !kept.iter().any(|(_, lighter)| bits.iter().zip(lighter).all(|(ours, theirs)| ours & !theirs == 0))
		{
			kept.push((item, bits));
		}
	}
	kept.into_iter().map(|(item, _)| item).collect()
}

/// Starts with a few points, and adds those that each answer misses. An optimum for some points that covers
/// all is an optimum. Requires distinct points.
fn lightest(points: &[Point], items: &[Item], report: &dyn Fn(Progress)) -> Vec<Item> {
	let (mut active, mut chosen, mut spent) = (Vec::<Point>::new(), Vec::<Item>::new(), 0);
	let work = |points: usize, items: usize| points as u64 * (items as u64).pow(2) / 4;
	loop {
		let is_missed = |&p: &Point| !chosen.iter().any(|item| item.plane.holds(p));
		let missed: Vec<Point> = points.iter().copied().filter(is_missed).collect();
		if missed.is_empty() {
			return chosen;
		} else if 4 * spent > work(points.len(), items.len()) {
			// The rounds have not paid, and together must not cost much more than the whole table.
			active = points.to_vec();
		} else {
			active.extend(missed.iter().step_by(missed.len() / LEAST_ADDED.max(active.len() / 2) + 1));
		}
		active.sort_unstable_by_key(|p| (p.x, p.y));
		let (useful, bound) =
			(undominated(items, &active), chosen.iter().map(|item| u64::from(item.weight)).sum());
		chosen =
			table::lightest(&active, &useful, |done| report(Progress { bound, done, points: active.len() }));
		spent += work(active.len(), useful.len())
			+ (points.len() * chosen.len() + active.len() * items.len()) as u64;
	}
}

/// None of the answer can be dropped. Requires the limits of `geometry`, a weight for each half-plane, and
/// `is_within_limit`.
pub fn solve(points: &[Point], planes: &[HalfPlane], weights: &[u32], report: &dyn Fn(Progress)) -> Answer {
	let fewest = super::solve(points, planes.to_vec())?;
	if are_equal(weights) {
		return Ok(fewest);
	}
	let most: u64 = fewest.iter().map(|&index| u64::from(weights[index])).sum();
	let item = |index: usize| Item { plane: planes[index], weight: weights[index], index };
	let items: Vec<Item> =
		(0..planes.len()).map(item).filter(|item| u64::from(item.weight) <= most).collect();
	let chosen = lightest(&one_of_each_cell(points, &items), &items, report);
	// An optimum may have needless half-planes of weight 0.
	let needed = super::solve(points, chosen.iter().map(|item| item.plane).collect())?;
	let mut indices: Vec<usize> = needed.into_iter().map(|place| chosen[place].index).collect();
	indices.sort_unstable();
	Ok(indices)
}
