//! What the weighted solver asks of a hull, beyond its deepest vertex.

use super::candidate::Candidate;
use crate::solver::geometry::{HalfPlane, Point};
use crate::solver::hull::Hull;

impl Hull {
	/// Requires a candidate.
	pub(super) fn of(candidates: &[Candidate]) -> Hull {
		Hull::new(candidates.iter().map(|candidate| candidate.point).collect())
	}

	/// The number of vertices.
	pub(super) fn len(&self) -> usize {
		(self.vertices.len() - 1).max(1)
	}

	/// Numbers go on around the hull, for up to four laps.
	pub(super) fn vertex(&self, number: usize) -> Point {
		let within = |number: usize, len: usize| if number < len { number } else { number - len };
		self.vertices[within(within(number, 2 * self.len()), self.len())]
	}

	/// Of each run of half-planes that hold no vertex, the one that is missed by the most.
	pub(super) fn worst_misses(&self, circle: &[HalfPlane]) -> Vec<usize> {
		let mut worst: Vec<(f64, usize)> = Vec::new();
		let mut deepest = 0;
		let mut was_missed = false;
		for (place, &h) in circle.iter().enumerate() {
			deepest = self.deepest(h, deepest);
			let excess = h.value(self.vertex(deepest)) - h.c;
			if excess > 0 {
				let miss = (excess as f64 / (h.a as f64).hypot(h.b as f64), place);
				match worst.last_mut().filter(|_| was_missed) {
					Some(last) if miss.0 > last.0 => *last = miss,
					Some(_) => {}
					None => worst.push(miss),
				}
			}
			was_missed = excess > 0;
		}
		worst.into_iter().map(|(_, place)| place).collect()
	}
}
