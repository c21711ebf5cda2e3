//! A *free point*, which no half-plane covers, by Seidel's randomised linear programming. Expected O(m).

use crate::solver::geometry::{wide, HalfPlane, Point, MAX_COORDINATE};
use std::cmp::Ordering;

/// The coordinate limits. The first two meet at the least point.
const SQUARE: [HalfPlane; 4] = {
	let c = MAX_COORDINATE;
	[
		HalfPlane { a: -1, b: 0, c },
		HalfPlane { a: 0, b: -1, c },
		HalfPlane { a: 1, b: 0, c },
		HalfPlane { a: 0, b: 1, c },
	]
};

/// The crossing of two boundaries, (x / scale, y / scale) with a positive scale. Testing it against a third
/// is a determinant of three half-planes, which `geometry` shows to fit.
#[derive(Clone, Copy)]
pub struct Crossing {
	x: i128,
	y: i128,
	scale: i64,
}

impl Crossing {
	/// Requires that they are not parallel.
	fn of(g: HalfPlane, h: HalfPlane) -> Crossing {
		let (g, h) = if g.cross(h) > 0 { (g, h) } else { (h, g) };
		Crossing { x: g.crossing_x(h).0, y: wide(h.c, g.a.into()) - wide(g.c, h.a.into()), scale: g.cross(h) }
	}

	/// `a*x + b*y` against `c`.
	pub fn compare(&self, HalfPlane { a, b, c }: HalfPlane) -> Ordering {
		(i128::from(a) * self.x + i128::from(b) * self.y).cmp(&wide(c, self.scale))
	}

	/// Less if the way from `p` to `q` goes counterclockwise around this point, by under half a turn.
	pub fn turn(&self, p: Point, q: Point) -> Ordering {
		let edge = HalfPlane { a: q.y - p.y, b: p.x - q.x, c: 0 };
		self.compare(HalfPlane { c: edge.value(p), ..edge })
	}

	/// Whether `p` comes before this point by y and then x, or after it.
	pub fn order_of(&self, p: Point) -> Ordering {
		(wide(p.y.into(), self.scale), wide(p.x.into(), self.scale)).cmp(&(self.y, self.x))
	}

	/// Only for guesses.
	pub fn roughly(&self) -> (f64, f64) {
		(self.x as f64 / self.scale as f64, self.y as f64 / self.scale as f64)
	}
}

/// In an order that looks random, and is the same in every run. An input that is built against this order
/// could take O(m^2).
fn shuffle(planes: &mut [HalfPlane]) {
	let mut state: u64 = 1;
	for last in 1..planes.len() {
		state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
		planes.swap(last, (((state >> 32) * (last as u64 + 1)) >> 32) as usize);
	}
}

/// The least point, by x and then y, on the boundary of `h` that all of `earlier` hold. Or else three
/// half-planes that have no point in common. Requires the square among `earlier`.
fn least_on(h: HalfPlane, earlier: &[HalfPlane]) -> Result<Crossing, [HalfPlane; 3]> {
	let (mut stop, sign) = match h.b {
		0 => (SQUARE[1], -i64::from(h.a.signum())),
		_ => (SQUARE[0], i64::from(h.b.signum())),
	};
	let mut least = Crossing::of(h, stop);
	// Only those on the same side as the square's can stop the way down.
	for &g in earlier.iter().filter(|&&g| sign * h.cross(g) > 0) {
		if least.compare(g).is_gt() {
			(stop, least) = (g, Crossing::of(h, g));
		}
	}
	earlier.iter().find(|&&g| least.compare(g).is_gt()).map_or(Ok(least), |&g| Err([h, stop, g]))
}

/// A point of the square that all `complements` hold. Or else the indices of up to three that hold none
/// together, so that their half-planes fill the square.
pub fn find(complements: &[HalfPlane]) -> Result<Crossing, Vec<usize>> {
	let mut planes = [&SQUARE, complements].concat();
	shuffle(&mut planes[SQUARE.len()..]);
	let indices = |proof: [HalfPlane; 3]| {
		(0..complements.len()).filter(|&i| proof.contains(&complements[i])).collect::<Vec<usize>>()
	};
	let mut least = Crossing::of(SQUARE[0], SQUARE[1]);
	for (i, &h) in planes.iter().enumerate() {
		if least.compare(h).is_gt() {
			least = least_on(h, &planes[..i]).map_err(indices)?;
		}
	}
	Ok(least)
}
