//! What all the half-planes of one chain hold.

use crate::solver::envelope::{Chain, Piece};
use crate::solver::geometry::Point;
use crate::solver::order::gallop;

pub struct Region<'a> {
	chain: Chain<'a>,
	pieces: Vec<Piece>,
	/// The piece of the last point.
	hint: usize,
}

impl<'a> Region<'a> {
	/// O(m).
	pub fn new(chain: Chain<'a>) -> Region<'a> {
		let mut envelope = Vec::new();
		chain.build(chain.root(), &mut envelope, &mut |_, _, _| ());
		Region { chain, pieces: chain.pieces(&envelope), hint: 0 }
	}

	/// O(log m), and O(n + m) in all if the points come by x.
	#[inline(always)]
	pub fn holds(&mut self, p: Point) -> bool {
		let (pieces, position) = (&self.pieces, self.chain.sign * p.x);
		self.hint = gallop(pieces.len(), self.hint, |i| position >= pieces[i].until);
		pieces.get(self.hint).map_or(true, |piece| self.chain.planes[piece.plane as usize].holds(p))
	}
}
