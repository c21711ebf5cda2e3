//! Too slow: finds the ends of all arcs by scans with vectors. O(n m / 64) if arcs are long.

use super::contest::{HalfPlane, Point};
use super::paper::{shortest_cover, Arc, Circle};
use super::vectors::{blocks, CACHED_BLOCKS, LANES};

/// For each point and gap, how many places in a row the point hits from there. A run may go around the circle's end.
fn runs(circle: &[HalfPlane], questions: &[(Point, usize)]) -> Vec<usize> {
	let twice_around = blocks(&circle.repeat(2));
	let mut ends: Vec<usize> = questions.iter().map(|&(_, gap)| gap).collect();
	for first in (0..twice_around.len()).step_by(CACHED_BLOCKS) {
		let cached = first..twice_around.len().min(first + CACHED_BLOCKS);
		for (&(p, _), end) in questions.iter().zip(&mut ends) {
			// With the block as a counter of its own, the processor can start on the next before this one is done.
			for block in (*end / LANES..cached.end).take_while(|block| cached.contains(block)) {
				let misses = !twice_around[block].hits(p) & u64::MAX << (*end % LANES);
				if misses != 0 {
					*end = block * LANES + misses.trailing_zeros() as usize;
					break;
				}
				*end = (block + 1) * LANES;
			}
		}
	}
	ends.iter().zip(questions).map(|(end, (_, gap))| end - gap).collect()
}

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	let circle = Circle::new(points, half_planes);
	let m = circle.half_planes.len();
	let mut anchored: Vec<(usize, usize)> = Vec::new();
	for (point, &p) in points.iter().enumerate().filter(|_| m > 0) {
		anchored.extend(circle.anchors(p).map(|gap| (point, gap % m)));
	}
	let forward: Vec<(Point, usize)> = anchored.iter().map(|&(point, gap)| (points[point], gap)).collect();
	let backward: Vec<(Point, usize)> = forward.iter().map(|&(p, gap)| (p, m - gap)).collect();
	let reversed: Vec<HalfPlane> = circle.half_planes.iter().rev().copied().collect();
	let both_ways = runs(&circle.half_planes, &forward).into_iter().zip(runs(&reversed, &backward));
	let arc = |(&(point, gap), (ahead, behind)): (&(usize, usize), (usize, usize))| Arc {
		start: (gap + 2 * m - behind) % m,
		length: m.min(ahead + behind),
		point,
	};
	Some(shortest_cover(&circle.reaches(anchored.iter().zip(both_ways).map(arc))?))
}
