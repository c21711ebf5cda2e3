//! Too slow: writes each arc to every place under it. O(n m) if arcs are long.

use super::contest::{HalfPlane, Point};
use super::paper::{shortest_cover, Arc, Circle, Reach};

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	let circle = Circle::new(points, half_planes);
	let m = circle.half_planes.len();
	let mut reaches = vec![Reach::default(); m];
	for Arc { start, length, point } in circle.arcs(points, Circle::anchors, Circle::misses_around) {
		for (place, length) in (start..m).chain(0..start).zip((1..=length).rev()) {
			if length > reaches[place].length {
				reaches[place] = Reach { length, point };
			}
		}
	}
	reaches.iter().all(|reach| reach.length > 0).then(|| shortest_cover(&reaches))
}
