//! Too slow: tests all pairs with vectors, and lists every arc. The tests alone fit the time limit, but n m / 2 arcs do not.

use super::contest::{HalfPlane, Point};
use super::paper::{shortest_cover, Arc, Circle};
use super::vectors::{blocks, CACHED_BLOCKS, LANES};

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	let circle = Circle::new(points, half_planes);
	let m = circle.half_planes.len();
	// The longest arc from each place, and where each point's present arc starts.
	let mut longest: Vec<Arc> = (0..m).map(|start| Arc { start, length: 0, point: 0 }).collect();
	let mut starts: Vec<Option<usize>> = vec![None; points.len()];
	// One more place, which holds no point, ends every arc.
	let blocks = blocks(&[&circle.half_planes[..], &[(0, 0, -1)]].concat());
	for (group, cached) in blocks.chunks(CACHED_BLOCKS).enumerate() {
		for (point, start) in starts.iter_mut().enumerate() {
			for (block, first_place) in cached.iter().zip((group * CACHED_BLOCKS * LANES..).step_by(LANES)) {
				let hits = block.hits(points[point]);
				let mut changes = hits ^ (hits << 1 | u64::from(start.is_some()));
				while changes != 0 {
					let place = first_place + changes.trailing_zeros() as usize;
					match start.take() {
						None => *start = Some(place),
						Some(start) if place - start > longest[start].length => {
							longest[start] = Arc { start, length: place - start, point };
						}
						Some(_) => {}
					}
					changes &= changes - 1;
				}
			}
		}
	}
	let across_the_cut = circle.arcs(points, |_, _| [0; 4], Circle::misses_around);
	Some(shortest_cover(&circle.reaches(longest.into_iter().chain(across_the_cut))?))
}
