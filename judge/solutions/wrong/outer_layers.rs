//! Wrong: keeps only the outer convex layers. A needed point can lie under any number of them.

use super::contest::{HalfPlane, Point};
use super::paper;

const LAYERS: usize = 100;

/// The vertices of one side of the hull. `order` has indices of distinct points, by x one way or the other.
fn side(points: &[Point], order: impl Iterator<Item = usize>) -> Vec<usize> {
	let turns_left = |p: Point, q: Point, r: Point| (q.0 - p.0) * (r.1 - p.1) > (q.1 - p.1) * (r.0 - p.0);
	let mut side: Vec<usize> = Vec::new();
	for next in order {
		while matches!(side[..], [.., p, q] if !turns_left(points[p], points[q], points[next])) {
			side.pop();
		}
		side.push(next);
	}
	side
}

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	let mut left: Vec<usize> = (0..points.len()).collect();
	left.sort_unstable_by_key(|&index| points[index]);
	left.dedup_by_key(|index| points[*index]);
	let mut is_kept = vec![false; points.len()];
	for _ in 0..LAYERS {
		for index in [side(points, left.iter().copied()), side(points, left.iter().copied().rev())].concat() {
			is_kept[index] = true;
		}
		left.retain(|&index| !is_kept[index]);
	}
	let (indices, outer): (Vec<usize>, Vec<Point>) =
		points.iter().copied().enumerate().filter(|&(index, _)| is_kept[index]).unzip();
	Some(paper::solve(&outer, half_planes)?.iter().map(|&kept| indices[kept]).collect())
}
