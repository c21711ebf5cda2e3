//! Wrong with weights: takes the fewest points, whatever they weigh.

use super::contest::{HalfPlane, Point};
use super::paper;

pub fn solve(points: &[Point], _: &[u32], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	paper::solve(points, half_planes)
}
