//! Copies of an instance that have the same optimum.

use halfhit_gen::hull::Hull;
use halfhit_gen::instance::{HalfPlane, Instance, Point, MAX_COORDINATE, MAX_NORMAL, MAX_OFFSET};
use halfhit_gen::random::Random;

/// Rows of an integer matrix with determinant 1 or -1.
type Matrix = [[i64; 2]; 2];

const QUARTER_TURN: Matrix = [[0, -1], [1, 0]];
const MIRROR: Matrix = [[-1, 0], [0, 1]];
const SHEAR: Matrix = [[1, 1], [0, 1]];

/// A similar instance of half the size, which leaves room for a shear. Its optimum may differ.
pub fn halved(instance: &Instance) -> Instance {
	let points: Vec<Point> = instance.points.iter().map(|p| Point { x: p.x / 2, y: p.y / 2 }).collect();
	let hull = Hull::new(points.iter().copied());
	let halve = |h: &HalfPlane| {
		let divisor = if h.a.abs().max(h.b.abs()) > MAX_NORMAL / 2 { 2 } else { 1 };
		hull.reached_by(HalfPlane { a: h.a / divisor, b: h.b / divisor, c: h.c / (2 * divisor) })
	};
	Instance { half_planes: instance.half_planes.iter().map(halve).collect(), points }
}

/// Does nothing if the result would leave the limits.
fn apply(instance: &mut Instance, matrix: Matrix) {
	let mapped = instance.mapped(matrix);
	let points_fit = mapped.points.iter().all(|p| p.x.abs().max(p.y.abs()) <= MAX_COORDINATE);
	let normals_fit = mapped.half_planes.iter().all(|h| h.a.abs().max(h.b.abs()) <= MAX_NORMAL);
	if points_fit && normals_fit {
		*instance = mapped;
	}
}

/// A half-plane that every hitting set of `instance` hits.
fn redundant(instance: &Instance, random: &mut Random) -> HalfPlane {
	let h = random.pick(&instance.half_planes);
	let (a, b) = match random.below(3) {
		0 => return h.loosened(random.size(1 << 30) as i64 - 1),
		1 => random.normal(MAX_NORMAL),
		_ => (h.a - h.a.signum() * i64::from(h.b != 0), h.b),
	};
	// Within the square of legal points, the new normal changes a*x + b*y by at most this.
	let change = ((a - h.a).abs() + (b - h.b).abs()) * MAX_COORDINATE;
	HalfPlane { a, b, c: h.c.saturating_add(change).min(MAX_OFFSET) }
}

/// Turns, mirrors and shears at random, pads to at least n points and m half-planes, and shuffles.
/// Requires an instance with a point and a half-plane.
pub fn equivalent(mut instance: Instance, (n, m): (usize, usize), random: &mut Random) -> Instance {
	for matrix in [MIRROR, QUARTER_TURN, SHEAR, QUARTER_TURN, QUARTER_TURN] {
		if !random.one_in(3) {
			apply(&mut instance, matrix);
		}
	}
	let looser: Vec<HalfPlane> =
		(instance.half_planes.len()..m).map(|_| redundant(&instance, random)).collect();
	let copies: Vec<Point> = (instance.points.len()..n).map(|_| random.pick(&instance.points)).collect();
	instance.half_planes.extend(looser);
	instance.points.extend(copies);
	random.shuffle(&mut instance.half_planes);
	random.shuffle(&mut instance.points);
	instance
}

#[cfg(test)]
mod tests {
	use super::*;
	use crate::reference_answer::Case;
	use halfhit_gen::families::FAMILIES;

	#[test]
	fn a_copy_is_legal_and_has_the_same_optimum() {
		let optimum = |instance: Instance| {
			Case::new(halfhit_gen::task::Task::new(instance, None, false))
				.jury()
				.unwrap()
				.unwrap()
				.answer
				.as_ref()
				.map(Vec::len)
		};
		for (family, seed) in FAMILIES.iter().flat_map(|family| (0..20).map(move |seed| (family, seed))) {
			let (original, _) = family.generate(30, 40, seed);
			let original = if seed % 2 == 0 { halved(&original) } else { original };
			let copy = equivalent(original.clone(), (50, 200), &mut Random::new(seed));
			assert_eq!(Instance::parse(copy.to_string().as_bytes()).as_ref(), Ok(&copy));
			assert_eq!(optimum(original), optimum(copy), "{} {seed}", family.name);
		}
	}
}
