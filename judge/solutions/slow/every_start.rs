//! Too slow: walks around the circle from every place. O(m k), with k the optimum.

use super::contest::{HalfPlane, Point};
use super::paper::{cover_from, reaches};

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	let reaches = reaches(points, half_planes)?;
	(0..=reaches.len()).map(|start| cover_from(&reaches, start)).min_by_key(Vec::len)
}
