//! Too slow: goes through all arcs to find the longest reach from a place. O(n m).

use super::contest::{HalfPlane, Point};
use super::paper::{shortest_cover, Arc, Circle, Reach};

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	let circle = Circle::new(points, half_planes);
	let m = circle.half_planes.len();
	let arcs: Vec<Arc> = circle.arcs(points, Circle::anchors, Circle::misses_around).collect();
	let reach_from = |place: usize| {
		let rest = |arc: &Arc| {
			let passed = if arc.start <= place { place - arc.start } else { place + m - arc.start };
			Reach { length: arc.length.saturating_sub(passed), point: arc.point }
		};
		arcs.iter().map(rest).max_by_key(|reach| reach.length).filter(|reach| reach.length > 0)
	};
	Some(shortest_cover(&(0..m).map(reach_from).collect::<Option<Vec<Reach>>>()?))
}
