//! What a family is asked for.

use crate::hull::Hull;
use crate::instance::{HalfPlane, Instance, Point};
use crate::random::Random;

/// What a family draws on: n and m are from 1 to MAX_SIZE.
pub struct Request {
	/// The seed of `random`, for a family whose user picks a variant by it.
	pub seed: u64,
	pub random: Random,
	pub n: usize,
	pub m: usize,
}

impl Request {
	pub fn new(n: usize, m: usize, seed: u64) -> Request {
		Request { seed, random: Random::new(seed), n, m }
	}

	pub fn points(&mut self, mut make: impl FnMut(&mut Random) -> Point) -> Vec<Point> {
		(0..self.n).map(|_| make(&mut self.random)).collect()
	}

	/// Draws m half-planes, each moved just far enough to hold one of `points`.
	pub fn solvable(
		&mut self,
		points: Vec<Point>,
		mut make: impl FnMut(&mut Random, &[Point]) -> HalfPlane,
	) -> Instance {
		let hull = Hull::new(points.iter().copied());
		let half_planes = (0..self.m).map(|_| hull.reached_by(make(&mut self.random, &points))).collect();
		Instance { points, half_planes }
	}
}
