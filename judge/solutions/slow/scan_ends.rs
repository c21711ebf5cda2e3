//! Too slow: scans for the ends of an arc, unless it starts from a seam. O(n m) if arcs are long.

use super::contest::{hits, HalfPlane, Point};
use super::paper::{shortest_cover, Circle};

/// As `Circle::misses_around`.
pub fn scan(circle: &Circle, gap: usize, p: Point) -> Option<(usize, usize)> {
	let mut places = (gap..circle.half_planes.len()).chain(0..gap);
	let misses = |&place: &usize| !hits(p, circle.half_planes[place]);
	places.clone().rfind(misses).zip(places.find(misses))
}

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	let circle = Circle::new(points, half_planes);
	let misses_around = |circle: &Circle, gap: usize, p: Point| match circle.seams().contains(&gap) {
		true => circle.misses_around(gap, p),
		false => scan(circle, gap, p),
	};
	Some(shortest_cover(&circle.reaches(circle.arcs(points, Circle::anchors, misses_around))?))
}
