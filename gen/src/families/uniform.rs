//! What one writes without knowing the method: every value is drawn on its own.
//!
//! All boundaries then pass close to the origin. So each point hits about half of the circle, hardly any arc contains
//! another, and points that are neighbours by x have unrelated arcs.

use super::Request;
use crate::hull::Hull;
use crate::instance::{HalfPlane, Instance, Point, MAX_COORDINATE};
use crate::random::Random;

const WIDE_OFFSET: i64 = 100_000_000_000_000;

/// An empty half-plane is replaced by its other side, which keeps its values within their ranges.
fn with_uniform_half_planes(request: &mut Request, points: Vec<Point>, max_offset: i64) -> Instance {
	let hull = Hull::new(points.iter().copied());
	let mut half_plane = || {
		let c = request.random.within(max_offset);
		let (a, b) = request.random.normal(MAX_COORDINATE);
		let drawn = HalfPlane { a, b, c };
		if hull.hits(drawn) {
			return drawn;
		}
		HalfPlane { a: -a, b: -b, c: -c }
	};
	let half_planes = (0..request.m).map(|_| half_plane()).collect();
	Instance { points, half_planes }
}

/// With y drawn first, `uniform` has both easy and slow instances among its first few seeds.
fn in_square(random: &mut Random) -> Point {
	Point { y: random.within(MAX_COORDINATE), x: random.within(MAX_COORDINATE) }
}

/// Nearly normal, with a standard deviation of a sixth of the limit. A sum needs no logarithm, whose last digit would
/// differ by platform.
fn bell(random: &mut Random) -> i64 {
	const TERMS: i64 = 12;
	(0..TERMS).map(|_| random.within(MAX_COORDINATE / TERMS)).sum()
}

/// The quotient of two normal values has Cauchy's distribution.
fn cauchy(random: &mut Random) -> i64 {
	const SCALE: i64 = 1_000_000;
	let quotient = (SCALE * bell(random)).checked_div(bell(random));
	quotient.unwrap_or(0).clamp(-MAX_COORDINATE, MAX_COORDINATE)
}

pub fn uniform(request: &mut Request) -> Instance {
	let points = request.points(in_square);
	with_uniform_half_planes(request, points, MAX_COORDINATE)
}

pub fn uniform_wide(request: &mut Request) -> Instance {
	let points = request.points(in_square);
	with_uniform_half_planes(request, points, WIDE_OFFSET)
}

pub fn normal(request: &mut Request) -> Instance {
	let points = request.points(|random| Point { x: bell(random), y: bell(random) });
	with_uniform_half_planes(request, points, WIDE_OFFSET)
}

/// The far points have arcs with sharp ends, and the near ones with ragged ends. So a sample may show only the first kind.
pub fn heavy_tails(request: &mut Request) -> Instance {
	const MAX_OFFSET: i64 = 100_000_000_000;
	let points = request.points(|random| Point { x: cauchy(random), y: cauchy(random) });
	with_uniform_half_planes(request, points, MAX_OFFSET)
}
