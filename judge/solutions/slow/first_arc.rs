//! Too slow: tries the starts under the arc over place 0, not under the shortest. O(m k) if that arc is long.

use super::contest::{HalfPlane, Point};
use super::paper::{cover_from, reaches};

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	let reaches = reaches(points, half_planes)?;
	let last_start = reaches.first().map_or(0, |reach| reach.length);
	(0..=last_start).map(|start| cover_from(&reaches, start)).min_by_key(Vec::len)
}
