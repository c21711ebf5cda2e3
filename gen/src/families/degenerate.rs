//! Ties, limits and near misses: what general position and floating point get wrong.

use super::round::{lower_only, mixed_caps, ring_points};
use super::Request;
use crate::hull::Hull;
use crate::instance::{HalfPlane, Instance, Point, MAX_COORDINATE, MAX_NORMAL, MAX_OFFSET};
use crate::polar::point_at;
use crate::random::Random;

/// Through the best of a few points, or missing it by 1.
fn grazing(random: &mut Random, (a, b): (i64, i64), points: &[Point]) -> HalfPlane {
	let mut h = HalfPlane::through(a, b, random.pick(points));
	for _ in 0..3 {
		h.c = h.c.min(h.value(random.pick(points)));
	}
	h.loosened(-random.range(0, 1))
}

pub fn grid(request: &mut Request) -> Instance {
	let size = request.random.range(1, 6);
	let normal_size = request.random.range(1, 5);
	let points = request.points(|random| Point { x: random.within(size), y: random.within(size) });
	request.solvable(points, |random, points| {
		let normal = random.normal(normal_size);
		grazing(random, normal, points)
	})
}

pub fn duplicates(request: &mut Request) -> Instance {
	let (n, m) = (request.random.size(request.n.min(50)), request.random.size(request.m.min(50)));
	let few = mixed_caps(&mut Request::new(n, m, request.random.word()));
	let points = request.points(|random| random.pick(&few.points));
	request.solvable(points, |random, _| random.pick(&few.half_planes))
}

pub fn collinear(request: &mut Request) -> Instance {
	let random = &mut request.random;
	let reach = random.size(100_000_000) as i64;
	let lines: Vec<[(i64, i64); 2]> =
		(0..random.range(1, 3)).map(|_| [random.normal(reach), random.normal(3)]).collect();
	let points = request.points(|random| {
		let [(x, y), (dx, dy)] = random.pick(&lines);
		let step = random.within(reach);
		Point { x: x + step * dx, y: y + step * dy }
	});
	request.solvable(points, |random, points| {
		let [_, (dx, dy)] = random.pick(&lines);
		let anywhere = random.normal(1000);
		let normal = random.pick(&[(dy, -dx), (-dy, dx), anywhere, anywhere]);
		grazing(random, normal, points)
	})
}

pub fn parallel(request: &mut Request) -> Instance {
	let radius = request.random.size(MAX_COORDINATE as usize) as f64;
	let directions = [(1, 0), (1, 0), (0, 1), request.random.normal(4), request.random.normal(4)];
	let points = request.points(|random| point_at(random.unit(), radius));
	request.solvable(points, |random, points| {
		let (a, b) = random.pick(&directions);
		let scale = random.size(MAX_NORMAL as usize / 4) as i64 * random.pick(&[-1, 1]);
		grazing(random, (a * scale, b * scale), points)
	})
}

/// Vertical boundaries pass through a column of points. The others cross it, so that they leave a
/// short stretch of it in common, or just fail to.
pub fn wall(request: &mut Request) -> Instance {
	let x = request.random.within(1000);
	let height = request.random.size(100_000) as i64;
	let overlap = request.random.range(-1, 2);
	let points =
		request.points(|random| Point { x: x + random.pick(&[0, 0, 0, 1, -1]), y: random.within(height) });
	let middle = request.random.pick(&points).y;
	request.solvable(points, |random, _| {
		let (a, b) = if random.one_in(4) { (random.pick(&[-1, 1]), 0) } else { random.normal(1000) };
		let y = middle + b.signum() * random.range(overlap, height.max(overlap));
		HalfPlane::through(a, b, Point { x, y })
	})
}

pub fn on_boundary(request: &mut Request) -> Instance {
	let points = ring_points(request, 1.0);
	request.solvable(points, |random, points| {
		// The normal is a little off the point's radius, so the boundary cuts a shallow cap.
		let p = random.pick(points);
		let tilt = random.range(200, 400) * random.pick(&[-1, 1]);
		let (a, b) = (-p.x * 9 / 5 + p.y * tilt / 1000, -p.y * 9 / 5 - p.x * tilt / 1000);
		HalfPlane::through(a, b, p).loosened(-random.range(0, 1))
	})
}

/// The normals are ±(k, k - 1) with k near 2e9. Which of two opposite corners lies lower changes
/// with k, so their order matters.
pub fn near_parallel(request: &mut Request) -> Instance {
	let spread = request.m as i64;
	let points = request.points(|random| {
		let side = random.range(0, 1);
		let y = MAX_COORDINATE - random.range(0, spread / 2);
		let y = y * (2 * side - 1);
		Point { x: side - y, y }
	});
	request.solvable(points, |random, points| {
		let k = MAX_NORMAL - random.range(0, spread);
		let sign = random.pick(&[-1, 1]);
		grazing(random, (sign * k, sign * (k - 1)), points)
	})
}

/// Near the other diagonal an angle is three times as large, and so a long double is too coarse for it.
pub fn anti_diagonal(request: &mut Request) -> Instance {
	near_parallel(request).mapped([[-1, 0], [0, 1]])
}

pub fn extreme(random: &mut Random, limit: i64) -> i64 {
	random.pick(&[limit, limit, limit - 1, limit - 2, 1, 0]) * random.pick(&[-1, 1])
}

pub fn limits(request: &mut Request) -> Instance {
	let points = request
		.points(|random| Point { x: extreme(random, MAX_COORDINATE), y: extreme(random, MAX_COORDINATE) });
	request.solvable(points, |random, points| {
		match (extreme(random, MAX_NORMAL), extreme(random, MAX_NORMAL)) {
			(0, 0) => HalfPlane { a: MAX_NORMAL, b: -MAX_NORMAL, c: MAX_OFFSET },
			(a, b) if random.one_in(3) => HalfPlane { a, b, c: extreme(random, MAX_OFFSET) },
			normal => grazing(random, normal, points),
		}
	})
}

fn with_an_empty_half_plane(mut instance: Instance, request: &mut Request) -> Instance {
	let culprit = &mut instance.half_planes[request.random.below(request.m)];
	let hull = Hull::new(instance.points.iter().copied());
	*culprit = hull.reached_by(HalfPlane { c: -MAX_OFFSET, ..*culprit }).loosened(-1);
	instance
}

pub fn no_solution(request: &mut Request) -> Instance {
	with_an_empty_half_plane(mixed_caps(request), request)
}

pub fn lower_no_solution(request: &mut Request) -> Instance {
	with_an_empty_half_plane(lower_only(request), request)
}
