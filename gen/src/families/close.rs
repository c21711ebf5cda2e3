//! Families whose answer turns on the last unit, so that any rounding shows.
//!
//! A *scallop* is a small convex chain of points, far from the origin. A *bundle* of boundaries passes through each
//! of its corners, and one of them, the *needle*, misses the corner by 1. So each point hits all half-planes of its
//! scallop but one, and a solution that overlooks any one needle takes one point there, where two are needed.

use super::Request;
use crate::instance::{HalfPlane, Instance, Point, MAX_COORDINATE, MAX_NORMAL};
use crate::polar::{direction, point_at, RADIUS};
use crate::random::Random;
use std::f64::consts::TAU;

/// With more, rounding would dent a round scallop.
const MAX_CORNERS: usize = 2000;
const LEAST_BUNDLE: usize = 4;

type Normal = (i64, i64);

/// A vertex, and the directions, in turns, of the normals that touch its scallop only there.
#[derive(Clone, Copy)]
pub struct Corner {
	pub point: Point,
	first: f64,
	width: f64,
}

/// The corners between edges of one length, whose normals have these rising `angles`.
pub fn scallop(start: Point, angles: &[f64], edge: f64) -> Vec<Corner> {
	// Rounding turns an edge by less than this, and one along an axis not at all.
	let margin = |angle: f64| if (4.0 * angle).fract() == 0.0 { 0.0 } else { 1.0 / edge };
	let mut point = start;
	let mut corners = Vec::new();
	for pair in angles.windows(2) {
		let first = pair[0] + margin(pair[0]);
		let last = pair[1] - margin(pair[1]);
		corners.push(Corner { point, first, width: last - first });
		let step = point_at(pair[1] + 0.25, edge);
		point = Point { x: point.x + step.x, y: point.y + step.y };
	}
	corners
}

/// Where half-planes with normals in about this direction hold no other scallop.
fn far_behind(turns: f64) -> Point {
	point_at(turns + 0.5, 0.95 * RADIUS)
}

/// How many corners n points and m half-planes can fill.
pub fn most_corners(request: &Request) -> usize {
	request.n.min(request.m.div_ceil(LEAST_BUNDLE)).min(MAX_CORNERS)
}

/// Arcs of one small circle. A single scallop is all of it.
pub fn round(random: &mut Random, scallops: usize, corners_each: usize) -> Vec<Corner> {
	let span = if scallops == 1 { 1.0 } else { 0.8 / scallops as f64 };
	let step = span / corners_each.max(3) as f64;
	let first = random.unit();
	let mut corners = Vec::new();
	for index in 0..scallops {
		let start = first + index as f64 / scallops as f64;
		let angles: Vec<f64> = (0..=corners_each).map(|i| start + step * i as f64).collect();
		corners.extend(scallop(far_behind(start + span / 2.0), &angles, TAU * step * RADIUS / 50.0));
	}
	corners
}

/// Its normals close in on an axis from both sides. Neighbours then differ widely in a or b, and the place where they
/// cross needs more than the 64 bits of a long double.
pub fn steep(axis: f64) -> Vec<Corner> {
	let angles = [-0.1, -1e-4, 0.0, 1e-4, 0.1].map(|aside| axis + aside);
	scallop(far_behind(axis), &angles, 3e6)
}

/// Its tip has normals over nearly half a turn. Those at the two ends cancel, so whether they hide the needle needs
/// more than 64 bits. It lies at a corner of the limits, on the `side` 1 or -1.
pub fn sliver(axis: f64, side: f64) -> Vec<Corner> {
	let angles = [-0.249, -0.248, 0.248, 0.249].map(|aside| axis + aside);
	scallop(point_at(axis + 0.5 + side / 8.0, 1.41 * RADIUS), &angles, 1e5)
}

/// Nearly as long as the limits allow, which makes c large.
fn long_normal(random: &mut Random, turns: f64) -> Normal {
	let (cos, sin) = direction(turns);
	let length = MAX_NORMAL as f64 * random.between(0.9, 1.0) / cos.abs().max(sin.abs());
	let Point { x, y } = point_at(turns, length);
	(x, y)
}

/// The greatest common divisor d, and a vector whose cross product with (a, b) is d or -d.
fn euclid((a, b): Normal) -> (i64, Normal) {
	if b == 0 {
		return (a.abs(), (0, 1));
	}
	let (divisor, (u, v)) = euclid((b, a % b));
	(divisor, (u * (a / b) + v, u))
}

impl Corner {
	fn middle(self, random: &mut Random) -> f64 {
		self.first + self.width * random.between(0.3, 0.7)
	}

	/// Within 2^-depth of the width from an end.
	fn near_an_end(self, random: &mut Random, depth: i64) -> f64 {
		let share = random.unit() / (1u64 << depth) as f64;
		self.first + self.width * random.pick(&[share, 1.0 - share])
	}

	/// At most `count` long normals in the middle. They are parallel, or else as nearly parallel as integers can be.
	fn twins(self, random: &mut Random, count: usize) -> Vec<Normal> {
		let length = (random.size(20) as f64 * 2.0 / self.width).min(RADIUS / 8.0);
		let Point { x, y } = point_at(self.middle(random), length);
		let (divisor, aside) = euclid((x, y));
		let (a, b) = (x / divisor, y / divisor);
		let aside = random.pick(&[(0, 0), aside, (-aside.0, -aside.1)]);
		let most = MAX_NORMAL / a.abs().max(b.abs()) - 1;
		let multiples = (most / 2 + 1..=most).rev().take(count);
		let mut twins: Vec<Normal> = multiples.map(|k| (k * a + aside.0, k * b + aside.1)).collect();
		random.shuffle(&mut twins);
		twins
	}

	/// The needle comes first. Requires count > 0.
	pub fn bundle(self, random: &mut Random, count: usize) -> Vec<HalfPlane> {
		let mut normals = if random.one_in(3) {
			let turns = self.middle(random);
			vec![long_normal(random, turns)]
		} else {
			let twins = random.pick(&[count.div_ceil(2), count]);
			self.twins(random, twins)
		};
		let depth = random.range(1, 30);
		normals.resize_with(count, || {
			let turns = self.near_an_end(random, depth);
			long_normal(random, turns)
		});
		let mut bundle: Vec<HalfPlane> =
			normals.into_iter().map(|(a, b)| HalfPlane::through(a, b, self.point)).collect();
		bundle[0].c -= 1;
		bundle
	}
}

/// Shares m half-planes among as many of the corners as fit.
pub fn bundles(request: &mut Request, mut corners: Vec<Corner>) -> (Vec<Point>, Vec<Vec<HalfPlane>>) {
	corners.truncate(most_corners(request));
	let share = |index: usize| (request.m + index) / corners.len();
	let counts: Vec<usize> = (0..corners.len()).map(share).collect();
	let bundle = |(corner, count): (&Corner, usize)| corner.bundle(&mut request.random, count);
	let bundles = corners.iter().zip(counts).map(bundle).collect();
	(corners.iter().map(|corner| corner.point).collect(), bundles)
}

fn with_bundles(request: &mut Request, corners: Vec<Corner>) -> Instance {
	let (distinct, bundles) = bundles(request, corners);
	let mut points = distinct.clone();
	points.resize_with(request.n, || request.random.pick(&distinct));
	let mut half_planes = bundles.concat();
	request.random.shuffle(&mut points);
	request.random.shuffle(&mut half_planes);
	request.solvable(points, |_, _| half_planes.pop().expect("m half-planes"))
}

pub fn close_calls(request: &mut Request) -> Instance {
	let most = most_corners(request);
	let scallops = request.random.size(most.div_ceil(40));
	let corners = round(&mut request.random, scallops, most / scallops);
	with_bundles(request, corners)
}

pub fn steep_calls(request: &mut Request) -> Instance {
	with_bundles(request, [0.0, 0.5, 0.25, 0.75].map(steep).concat())
}

pub fn slivers(request: &mut Request) -> Instance {
	let axis = request.random.pick(&[0.0, 0.25]);
	let side = request.random.pick(&[-1.0, 1.0]);
	with_bundles(request, [sliver(axis, side), sliver(axis + 0.5, -side)].concat())
}

/// Stretches an instance of small numbers to the limits, by a map that keeps areas, and moves it aside. Every
/// determinant stays as small as it was, while the products in it grow to 10^18.
pub fn stretch(small: Instance, random: &mut Random) -> Instance {
	let coordinates = small.points.iter().map(|p| 2 * (p.x.abs() + p.y.abs()));
	let normals = small.half_planes.iter().map(|h| (h.a.abs() + h.b.abs() + 1) / 2);
	let largest_entry = MAX_COORDINATE / coordinates.chain(normals).fold(1, i64::max);
	let mut entry = || random.range(largest_entry / 2, largest_entry) * random.pick(&[-1, 1]);
	let matrix = loop {
		let row = (entry(), entry());
		if let (1, (r, s)) = euclid(row) {
			break [[row.0, row.1], [r, s]];
		}
	};
	let mut instance = small.mapped(matrix);
	let [x, y] = [(); 2].map(|()| random.pick(&[-1, 1]) * MAX_COORDINATE / 2);
	for p in &mut instance.points {
		*p = Point { x: p.x + x, y: p.y + y };
	}
	for h in &mut instance.half_planes {
		*h = h.loosened(h.value(Point { x, y }));
	}
	instance
}

/// Caps of a small ring, each through a point or missing it by 1.
pub fn stretched(request: &mut Request) -> Instance {
	let radius = 3.0 + request.random.size(40) as f64;
	let points = request.points(|random| point_at(random.unit(), radius - random.between(0.0, 2.0)));
	let tilt = request.random.between(0.02, 0.1);
	let small = request.solvable(points, |random, points| {
		let p = random.pick(points);
		// It is shorter than p, even when rounded, so the normal is not zero.
		let aside = point_at(random.unit(), (TAU * tilt * radius).min(radius - 4.0));
		HalfPlane::through(aside.x - p.x, aside.y - p.y, p).loosened(-random.range(0, 1))
	});
	stretch(small, &mut request.random)
}

/// The half-planes of `stretched` that have b > 0, and copies of them in place of the others.
pub fn lower_stretched(request: &mut Request) -> Instance {
	let Instance { points, mut half_planes } = stretched(request);
	half_planes.retain(|h| h.b > 0);
	let mut lower = half_planes.into_iter().cycle();
	request.solvable(points, |_, _| lower.next().unwrap_or(HalfPlane { a: 0, b: 1, c: 0 }))
}
