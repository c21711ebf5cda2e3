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
		let (a, b) = request.random.normal(MAX_COORDINATE);
		let c = request.random.within(max_offset);
		let drawn = HalfPlane { a, b, c };
		if hull.hits(drawn) {
			return drawn;
		}
		HalfPlane { a: -a, b: -b, c: -c }
	};
	let half_planes = (0..request.m).map(|_| half_plane()).collect();
	Instance { points, half_planes }
}

fn in_square(random: &mut Random, limit: i64) -> Point {
	Point { x: random.within(limit), y: random.within(limit) }
}

/// Nearly normal, with a standard deviation of a sixth of `limit`. A sum needs no logarithm, whose last digit would
/// differ by platform.
fn bell(random: &mut Random, limit: i64) -> i64 {
	const TERMS: i64 = 12;
	(0..TERMS).map(|_| random.within(limit / TERMS)).sum()
}

fn around(random: &mut Random, centre: Point, limit: i64) -> Point {
	Point { x: centre.x + bell(random, limit), y: centre.y + bell(random, limit) }
}

pub fn uniform(request: &mut Request) -> Instance {
	let points = request.points(|random| in_square(random, MAX_COORDINATE));
	with_uniform_half_planes(request, points, MAX_COORDINATE)
}

pub fn uniform_wide(request: &mut Request) -> Instance {
	let points = request.points(|random| in_square(random, MAX_COORDINATE));
	with_uniform_half_planes(request, points, WIDE_OFFSET)
}

pub fn normal(request: &mut Request) -> Instance {
	let points = request.points(|random| around(random, Point { x: 0, y: 0 }, MAX_COORDINATE));
	with_uniform_half_planes(request, points, WIDE_OFFSET)
}

/// With this range of c, only a few half-planes at the end of an arc are out of line. So a sample does not show them.
pub fn blobs(request: &mut Request) -> Instance {
	const BLOBS: usize = 10;
	const RADIUS: i64 = MAX_COORDINATE / 4;
	const MAX_OFFSET: i64 = 1_000_000_000_000;
	let centres = [(); BLOBS].map(|()| in_square(&mut request.random, MAX_COORDINATE - RADIUS));
	let points = request.points(|random| {
		let centre = random.pick(&centres);
		around(random, centre, RADIUS)
	});
	with_uniform_half_planes(request, points, MAX_OFFSET)
}
