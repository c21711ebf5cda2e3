//! A point that may be chosen, with its weight and its index in the input.

use crate::solver::geometry::Point;

#[derive(Clone, Copy)]
pub struct Candidate {
	pub point: Point,
	pub weight: u32,
	pub index: u32,
}

pub fn total(chosen: &[Candidate]) -> u64 {
	chosen.iter().map(|candidate| u64::from(candidate.weight)).sum()
}

pub fn by_x(candidates: &mut [Candidate]) {
	candidates.sort_unstable_by_key(|c| (((c.point.x as i64) << 32) + c.point.y as i64, c.weight));
}
