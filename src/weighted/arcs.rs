//! Every arc of every candidate, but for those that lie within one that is no heavier.

use super::candidate::Candidate;
use crate::solver::circle::{Chain, Circle, Direction::Forward};
use crate::solver::corner_tree::CornerTree;
use crate::solver::geometry::{HalfPlane, Point};
use crate::solver::search::{PointQuery, Search};
use std::ops::Range;

/// The list is pruned whenever it has doubled, and has at least this length.
const PRUNED_FROM: usize = 1 << 21;

/// The places `start..end`. The end may count on past m.
#[derive(Clone, Copy)]
pub struct Arc {
	pub start: u32,
	pub end: u32,
	pub weight: u32,
	pub owner: u32,
}

/// A chain and its search. A hit is a miss of the complement, so one kind of search finds both.
struct Searched<'a> {
	chain: Chain<'a>,
	tree: CornerTree,
}

impl<'a> Searched<'a> {
	fn new(chain: Chain<'a>) -> Searched<'a> {
		Searched { tree: CornerTree::new(chain), chain }
	}

	fn next_miss(&self, point: Point, from: usize) -> Option<usize> {
		self.tree.find_miss(PointQuery { chain: self.chain, point }, from..self.chain.planes.len(), Forward)
	}
}

/// Leaves the arcs that no other contains at no more weight. O(len log len).
fn prune(arcs: &mut Vec<Arc>, m: usize) {
	arcs.sort_unstable_by_key(|arc| (arc.weight as u64) << 32 | !(arc.end - arc.start) as u64);
	// A Fenwick tree of the farthest end, among the kept arcs that start at or before a place.
	let mut farthest = vec![0; m + 1];
	let mut wrapped = 0;
	arcs.retain(|arc| {
		let mut node = arc.start as usize + 1;
		while node > 0 && farthest[node] < arc.end {
			node &= node - 1;
		}
		if node > 0 || arc.end <= wrapped {
			return false;
		}
		wrapped = wrapped.max(arc.end.saturating_sub(m as u32));
		node = arc.start as usize + 1;
		while node <= m && farthest[node] < arc.end {
			farthest[node] = arc.end;
			node += 1 << node.trailing_zeros();
		}
		true
	});
}

/// Arcs on a circle of m places. It drops the needless ones as it grows.
pub struct ArcList {
	arcs: Vec<Arc>,
	m: usize,
	len_when_pruned: usize,
}

impl ArcList {
	pub fn new(m: usize) -> ArcList {
		ArcList { arcs: Vec::new(), m, len_when_pruned: 0 }
	}

	pub fn extend(&mut self, arcs: impl Iterator<Item = Arc>) {
		self.arcs.extend(arcs);
		if self.arcs.len() > PRUNED_FROM.max(2 * self.len_when_pruned) {
			prune(&mut self.arcs, self.m);
			self.len_when_pruned = self.arcs.len();
		}
	}

	pub fn finish(mut self) -> Vec<Arc> {
		prune(&mut self.arcs, self.m);
		self.arcs.shrink_to_fit();
		self.arcs
	}
}

/// O(log^2 m) for each arc and each candidate. None if it meets more than `budget` arcs.
pub fn list(candidates: &[Candidate], planes: &[HalfPlane], mut budget: usize) -> Option<Vec<Arc>> {
	let circle = Circle::new(planes);
	let m = planes.len();
	let complements: Vec<HalfPlane> =
		planes.iter().map(|h| HalfPlane { a: -h.a, b: -h.b, c: -h.c - 1 }).collect();
	let sides: Vec<(usize, Searched, Searched)> = (0..2)
		.map(|side| (circle.seams[side], circle.chain(side)))
		.filter(|(_, chain)| !chain.planes.is_empty())
		.map(|(seam, chain)| {
			let outside = Chain { planes: &complements[seam..][..chain.planes.len()], sign: -chain.sign };
			(seam, Searched::new(chain), Searched::new(outside))
		})
		.collect();

	let mut arcs = ArcList::new(m);
	let mut runs = Vec::<Range<usize>>::new();
	for (&Candidate { point, weight, .. }, owner) in candidates.iter().zip(0..) {
		for (seam, inside, outside) in &sides {
			let mut end = 0;
			while let Some(start) = outside.next_miss(point, end) {
				end = inside.next_miss(point, start).unwrap_or(inside.chain.planes.len());
				match runs.last_mut().filter(|last| last.end == seam + start) {
					Some(last) => last.end = seam + end,
					None => runs.push(seam + start..seam + end),
				}
			}
		}
		if runs.len() > 1 && runs[0].start == 0 && runs[runs.len() - 1].end == m {
			// The last run takes the first one's place, and goes on through it.
			runs[0].end = m + runs.swap_remove(0).end;
		}
		budget = budget.checked_sub(runs.len())?;
		arcs.extend(runs.drain(..).map(|run| Arc {
			start: run.start as u32,
			end: run.end as u32,
			weight,
			owner,
		}));
	}
	Some(arcs.finish())
}
