//! The points that a search gets, and the way back to their rows.

use crate::geometry::points::by_x;
use halfhit::Point;

/// Distinct points in ascending order, each with its index before the sorting.
pub struct Shortlist {
	pub points: Vec<Point>,
	indices: Vec<u32>,
}

impl Shortlist {
	/// Of equal points, it takes the first of those with the least `weight`.
	pub fn new(
		points: &[Point],
		mut passes: impl FnMut(&Point) -> bool,
		weight: impl Fn(u32) -> u32,
	) -> Shortlist {
		let mut all: Vec<(Point, u32)> = Vec::new();
		for (p, index) in points.iter().zip(0..) {
			if passes(p) {
				all.push((*p, index));
			}
		}
		all.sort_unstable_by_key(|(p, _)| by_x(p));
		let lightest = |equal: &[(Point, u32)]| {
			equal.iter().map(|&(_, index)| index).min_by_key(|&index| (weight(index), index))
		};
		let indices = all.chunk_by(|s, t| s.0 == t.0).filter_map(lightest).collect();
		all.dedup_by_key(|(p, _)| *p);
		Shortlist { points: all.into_iter().map(|(p, _)| p).collect(), indices }
	}

	/// Requires one of its points.
	pub fn index(&self, p: &Point) -> u32 {
		self.indices[self.points.partition_point(|q| by_x(q) < by_x(p))]
	}
}
