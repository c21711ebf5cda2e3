//! Wrong: cuts the circle at one fixed place, which can cost one point more than the optimum.

use super::contest::{hits, HalfPlane, Point};
use super::quadratic::{by_angle, cover_from, reaches};

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	Some(cover_from(&reaches(points, &by_angle(half_planes), hits)?, 0))
}
