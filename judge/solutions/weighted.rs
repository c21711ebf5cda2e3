//! A solution to the weighted statement, whose large tests have equal weights.

use super::contest::{HalfPlane, Point};
use super::cubic;
use super::paper;

pub fn solve(points: &[Point], weights: &[u32], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	match weights.windows(2).all(|pair| pair[0] == pair[1]) {
		true => paper::solve(points, half_planes),
		false => cubic::solve(points, weights, half_planes),
	}
}
