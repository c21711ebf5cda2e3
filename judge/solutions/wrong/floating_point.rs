//! Wrong: sorts by atan2 and tests in doubles, which hold 53 of the 62 bits that are needed.

use super::contest::{HalfPlane, Point};
use super::quadratic::{best_cover, reaches};

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	let angle = |&(a, b, _): &HalfPlane| (b as f64).atan2(a as f64);
	let mut circle = half_planes.to_vec();
	circle.sort_by(|g, h| angle(g).total_cmp(&angle(h)));
	let hits = |(x, y): Point, (a, b, c): HalfPlane| a as f64 * x as f64 + b as f64 * y as f64 <= c as f64;
	best_cover(&reaches(points, &circle, hits)?)
}
