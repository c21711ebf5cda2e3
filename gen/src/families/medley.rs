//! Families that carry many traps at once, for contests whose uploads have room for only a few large cases.
//!
//! The traps stand side by side along a convex ring, and each has its own range of directions. So a solution has to get
//! every one right. A *wing* is a quarter of the ring, from the right side of the limits down to their bottom. Along it
//! come a mosaic, a polygon, close calls and a buried point. Two wings, a quarter turn apart, make an instance. At one
//! of the three axes stand close calls, and at the others parallels.
//!
//! Angles are those of the normals, in turns, from 1/2 at the right to 1/4 at the bottom.

use super::close::{bundles, scallop, Corner};
use super::planted::{cap_behind, convex_polygon, spaced, with_tangents};
use super::{mosaic, Request};
use crate::instance::{cmp_angle, HalfPlane, Instance, Point, MAX_COORDINATE, MAX_NORMAL};
use crate::polar::{direction, point_at, RADIUS};
use crate::random::Random;

/// The first turns the wing by nothing, and each other by a further quarter turn clockwise.
const TURNS: [[[i64; 2]; 2]; 4] =
	[[[1, 0], [0, 1]], [[0, 1], [-1, 0]], [[-1, 0], [0, -1]], [[0, -1], [1, 0]]];
/// With more tiles, the mosaic would reach into the directions of the polygon.
const TILES: i64 = 400;
/// The mosaic ends this far below the x axis, and the steep close calls lie as far above it.
const GAP: i64 = 5_000_000;
const POLYGON_ANGLES: [f64; 2] = [0.405, 0.44];
/// Long doubles are coarsest for the angles of diagonal normals.
const SCALLOP_ANGLE: f64 = 0.375;
const BURIED_ANGLE: f64 = 0.325;
/// A trap's normals stay this close to its own angle. Its half-planes then reach about twice as far along the ring.
const SPREAD: f64 = 0.008;
/// With more, rounding the corners would turn an edge past its neighbour.
const MOST_CORNERS: usize = 100;
/// Solutions scan short ranges, so a corner needs many half-planes to get into an envelope.
const BUNDLE: usize = 130;
/// A sort with a comparator that is not strict runs off its array only if that ends in this many equal items.
const MASS: usize = 40;

/// Where the ring has this normal. The ring is the shape that `convex_polygon` approaches: four parabolas.
fn on_ring(angle: f64) -> Point {
	let (cos, sin) = direction(angle);
	let along = sin / (sin - cos);
	let coordinate = |share: f64| (RADIUS * (1.0 - share * share)) as i64;
	Point { x: coordinate(along), y: -coordinate(1.0 - along) }
}

fn moved(p: Point, turns: f64, distance: f64) -> Point {
	let step = point_at(turns, distance);
	Point { x: p.x + step.x, y: p.y + step.y }
}

/// Every vertex is needed. It makes both the hull and the answer large.
fn polygon(count: usize) -> Instance {
	const SHARE_OF_RING: usize = 34;
	let [first, last] = POLYGON_ANGLES.map(|angle| point_at(angle, RADIUS)).map(|p| (p.x, p.y));
	let mut vertices = with_tangents(&convex_polygon(SHARE_OF_RING * count.max(1), MAX_COORDINATE));
	vertices.retain(|(_, h)| cmp_angle(first, (h.a, h.b)).is_lt() && cmp_angle((h.a, h.b), last).is_lt());
	let (points, half_planes) = spaced(&vertices, count);

	// The polygon's scale is a whole number, which leaves it smaller than the ring. So this part is moved out.
	let Some(&(from, _)) = vertices.get(vertices.len() / 2) else { return Instance::default() };
	let to = on_ring((POLYGON_ANGLES[0] + POLYGON_ANGLES[1]) / 2.0);
	let points: Vec<Point> =
		points.iter().map(|p| Point { x: p.x + to.x - from.x, y: p.y + to.y - from.y }).collect();
	let half_planes =
		half_planes.iter().zip(&points).map(|(h, &p)| HalfPlane::through(h.a, h.b, p)).collect();
	Instance { points, half_planes }
}

fn close_calls(random: &mut Random, corners: Vec<Corner>, m: usize) -> Instance {
	let (points, bundles) = bundles(&mut Request::new(corners.len(), m, random.word()), corners);
	Instance { points, half_planes: bundles.concat() }
}

fn round_scallop(m: usize) -> Vec<Corner> {
	const WIDTH: f64 = 2e7;
	let count = (m / BUNDLE).clamp(2, MOST_CORNERS);
	let angle = |corner: usize| SCALLOP_ANGLE + SPREAD * (2.0 * corner as f64 / count as f64 - 1.0);
	scallop(on_ring(SCALLOP_ANGLE), &(0..=count).map(angle).collect::<Vec<f64>>(), WIDTH / count as f64)
}

/// It stands before the start of a wing. Its normals close in on the axis, as in the family `steep-calls`.
fn steep_scallop() -> Vec<Corner> {
	let angles = [0.0, 1e-5, 1e-4, 1e-3, 0.02].map(|aside| 0.5 + aside);
	scallop(Point { x: mosaic::side_of_short_arm(TILES), y: GAP }, &angles, 1e6)
}

/// One point hits two half-planes. The others lie in pairs on a V around it, and each hits only one of the two. Every
/// convex layer takes one pair, so the needed point is the last to come out.
fn buried_point(count: usize) -> Instance {
	const LENGTH: f64 = 5e6;
	let needed = on_ring(BURIED_ANGLE);
	let outwards = BURIED_ANGLE + 0.5;
	let pairs = count / 2;
	let mut points = vec![needed];
	for pair in 1..=pairs {
		let distance = LENGTH * (0.01 + pair as f64 / pairs as f64);
		points
			.extend([-1.0, 1.0].map(|side| moved(needed, outwards + side * (0.25 - SPREAD / 2.0), distance)));
	}
	let half_planes = [-SPREAD, SPREAD].map(|aside| cap_behind(outwards + aside, needed, 0.0));
	Instance { points, half_planes: half_planes.into() }
}

/// The rightmost point, and vertical boundaries at many scales. Only the tightest of them needs that point.
fn parallels(random: &mut Random, count: usize) -> Instance {
	let tip = Point { x: mosaic::side_of_short_arm(TILES) + 100, y: 0 };
	let half_plane = |index: usize| {
		let scale = random.size(MAX_NORMAL as usize) as i64;
		let slack = if index == 0 { 0 } else { random.range(1000, MAX_COORDINATE) };
		HalfPlane::through(-scale, 0, tip).loosened(scale * slack)
	};
	Instance { points: vec![tip], half_planes: (0..count).map(half_plane).collect() }
}

fn wing(random: &mut Random, n: usize, m: usize) -> Vec<Instance> {
	let percent = |share: usize| (m * share / 100).max(1);
	let mosaic_points = percent(18).div_ceil(12).min(n / 4).max(1);
	let mut traps = vec![
		mosaic::short_arm(&mut Request::new(mosaic_points, percent(18), random.word()), TILES, GAP),
		close_calls(random, round_scallop(percent(28)), percent(28)),
		polygon(percent(42).min(n * 42 / 100)),
	];
	let used: usize = traps.iter().map(|trap| trap.points.len()).sum();
	traps.push(buried_point(n.saturating_sub(used + MASS + 4)));
	traps
}

/// Cuts the list to `count` items, or fills it up with copies of its two `ends`.
fn fit<T: Copy>(items: &mut Vec<T>, count: usize, ends: [Option<T>; 2], random: &mut Random) {
	let missing = count.saturating_sub(items.len());
	items.extend(ends.into_iter().flatten().cycle().take(missing));
	random.shuffle(items);
	items.truncate(count);
}

/// The wings start at the `first` of the turns, and the close calls at an axis have the turn `steep`.
/// Only the half-planes that `is_allowed` stay.
fn half_ring(
	request: &mut Request,
	first: usize,
	steep: usize,
	is_allowed: fn(&HalfPlane) -> bool,
) -> Instance {
	let Request { random, n, m, .. } = request;
	let mut whole = Instance::default();
	for quarter in first..=first + 2 {
		let at_axis = match quarter == steep {
			true => close_calls(random, steep_scallop(), m.div_ceil(10)),
			false => parallels(random, (*m / 200).clamp(1, 100)),
		};
		let mut traps = vec![at_axis];
		if quarter < first + 2 {
			traps.extend(wing(random, *n / 2, *m / 2));
		}
		for trap in traps {
			let turned = trap.mapped(TURNS[quarter % TURNS.len()]);
			whole.points.extend(turned.points);
			whole.half_planes.extend(turned.half_planes.into_iter().filter(is_allowed));
		}
	}

	let Instance { mut points, mut half_planes } = whole;
	let by_x = [points.iter().min().copied(), points.iter().max().copied()];
	fit(&mut points, *n, by_x, random);
	let by_angle = |g: &&HalfPlane, h: &&HalfPlane| cmp_angle((g.a, g.b), (h.a, h.b));
	let by_angle =
		[half_planes.iter().min_by(by_angle).copied(), half_planes.iter().max_by(by_angle).copied()];
	fit(&mut half_planes, *m, by_angle, random);
	request.solvable(points, |_, _| half_planes.pop().expect("m half-planes"))
}

pub fn lower_medley(request: &mut Request) -> Instance {
	half_ring(request, 0, 2, |h| h.b > 0)
}

/// Its two vertical directions are opposite, and still neighbours on the circle.
pub fn upper_medley(request: &mut Request) -> Instance {
	half_ring(request, 2, 3, |h| h.b <= 0)
}
