//! Wrong: a point on the boundary does not count.

use super::contest::{HalfPlane, Point};
use super::quadratic::{best_cover, by_angle, reaches};

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	best_cover(&reaches(points, &by_angle(half_planes), |(x, y), (a, b, c)| a * x + b * y < c)?)
}
