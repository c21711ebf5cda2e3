//! What all the half-planes of one chain hold, and what none of them holds.

use crate::solver::circle::Chain;
use crate::solver::geometry::{HalfPlane, Point};
use crate::solver::order::gallop;

/// Exact for points with integer coordinates: those outside `a*x + b*y <= c` have `a*x + b*y >= c + 1`.
pub fn complement(h: HalfPlane) -> HalfPlane {
	HalfPlane { a: -h.a, b: -h.b, c: -h.c - 1 }
}

pub struct Region {
	sign: i32,
	/// The envelope: each half-plane, and the position where it ends.
	pieces: Vec<(HalfPlane, i32)>,
	/// The piece of the last point.
	hint: usize,
}

impl Region {
	/// O(m).
	pub fn new(chain: Chain) -> Region {
		let mut envelope = Vec::new();
		chain.build(chain.root(), &mut envelope, &mut |_| ());
		let pieces = chain.pieces(&envelope).into_iter();
		let pieces = pieces.map(|piece| (chain.planes[piece.plane as usize], piece.until)).collect();
		Region { sign: chain.sign, pieces, hint: 0 }
	}

	/// What none of them holds.
	pub fn outside(chain: Chain) -> Region {
		let planes: Vec<HalfPlane> = chain.planes.iter().map(|&h| complement(h)).collect();
		Region::new(Chain { planes: &planes, sign: -chain.sign })
	}

	/// O(log m), and O(n + m) in all if the points come by x.
	#[inline(always)]
	pub fn holds(&mut self, p: Point) -> bool {
		let pieces = &self.pieces;
		let position = self.sign * p.x;
		self.hint = gallop(pieces.len(), self.hint, |i| position >= pieces[i].1);
		pieces.get(self.hint).map_or(true, |(h, _)| h.holds(p))
	}
}
