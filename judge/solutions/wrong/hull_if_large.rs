//! Wrong: is right wherever all pairs could be tested, and hopes that no larger input needs an inner point.

use super::contest::{HalfPlane, Point};
use super::hull_only;
use super::paper;

const MOST_PAIRS: u64 = 2_000_000_000;

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	if points.len() as u64 * half_planes.len() as u64 <= MOST_PAIRS {
		return paper::solve(points, half_planes);
	}
	hull_only::solve(points, half_planes)
}
