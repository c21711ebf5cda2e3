//! Too slow: scans for the ends of the arcs across the two seams. O(n m) if many long arcs cross one.

use super::contest::{HalfPlane, Point};
use super::paper::{shortest_cover, Circle};
use super::scan_ends::scan;

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	let circle = Circle::new(points, half_planes);
	let misses_around = |circle: &Circle, gap: usize, p: Point| match circle.seams().contains(&gap) {
		true => scan(circle, gap, p),
		false => circle.misses_around(gap, p),
	};
	Some(shortest_cover(&circle.reaches(circle.arcs(points, Circle::anchors, misses_around))?))
}
