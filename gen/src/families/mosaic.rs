//! Families that pack up to 6,000 small instances, the *tiles*, into one. A solution has to get every tile right.
//!
//! A tile has lower half-planes only. It is moved onto a parabola and sheared to the slope there, which keeps all its
//! incidences and its differences in x. The parabola bends away so fast that no half-plane reaches another tile. So the
//! optimum is the sum of the tiles' optima, which exhaustive search finds.
//!
//! One steep branch of the parabola, an *arm*, runs from a corner of the limits to the middle of a side. The eight
//! symmetries of the square give eight arms. Together they form a convex ring, so no arm reaches another either.

use super::planted::Planted;
use super::Request;
use crate::hull::Hull;
use crate::instance::{HalfPlane, Instance, Point, MAX_COORDINATE};
use crate::random::Random;

/// A tile's points have |x|, |y| <= TILE_RADIUS. Its half-planes have |a| <= MAX_SLOPE * b and c <= MAX_HEIGHT * b.
const TILE_RADIUS: i64 = 4;
const MAX_SLOPE: i64 = 20;
const MAX_HEIGHT: i64 = 500;
/// The distance in x between two tiles. A point of the next tile then lies at least 1,276 above a tile's tangent, where
/// its half-planes reach at most 1,220.
const SPACING: i64 = 40;
const TILES_PER_ARM: i64 = 750;
/// The parabola's vertex is (VERTEX, -VERTEX).
const VERTEX: i64 = MAX_COORDINATE - SPACING * (TILES_PER_ARM + 1);

type Matrix = [[i64; 2]; 2];

/// Each maps the first arm to another. In the first four, every half-plane has b > 0.
const ARMS: [Matrix; 8] = [
	[[1, 0], [0, 1]],
	[[-1, 0], [0, 1]],
	[[0, 1], [-1, 0]],
	[[0, -1], [-1, 0]],
	[[1, 0], [0, -1]],
	[[-1, 0], [0, -1]],
	[[0, 1], [1, 0]],
	[[0, -1], [1, 0]],
];

/// A few points of a small grid. Each boundary passes through one of them, or misses it by 1.
fn grid_tile(random: &mut Random) -> Instance {
	let radius = random.range(1, TILE_RADIUS);
	let points: Vec<Point> = (0..random.range(2, 8))
		.map(|_| Point { x: random.within(radius), y: random.within(radius) })
		.collect();
	// Every half-plane holds one of these. The optimum is then small, and an inner point can be part of it.
	let favoured = Hull::new(points.iter().copied().take(2 + random.below(4)));
	let steepest = random.pick(&[1, 2, 3, 5, MAX_SLOPE]);
	let count = 2 + random.size(15);
	let half_plane = |_| {
		let b = random.range(1, 3);
		let touching = HalfPlane::through(random.within(steepest * b), b, random.pick(&points));
		favoured.reached_by(touching.loosened(-random.range(0, 1)))
	};
	let half_planes = (0..count).map(half_plane).collect();
	Instance { points, half_planes }
}

/// Its half-planes touch a parabola so narrow that several corners of their envelope lie between two integers. The
/// origin misses one of them by 1, or else just hits it. Two more points each hit the half-planes on one side.
///
/// It can have hundreds of half-planes, as solutions scan a short range and build no envelope for it.
fn sharp_tile(random: &mut Random) -> Instance {
	let narrowness = random.range(1, 30);
	let reach = random.pick(&[4, 24, 80, 160]);
	let steps = -random.range(1, reach)..=random.range(1, reach);
	let least_b = (narrowness * reach / MAX_SLOPE).max(reach * reach / MAX_HEIGHT) + 1;
	let b = least_b + random.range(0, 3);
	let shortfall = i64::from(!random.one_in(4));
	let half_planes = steps.map(|step| HalfPlane { a: narrowness * step, b, c: step * step - shortfall });
	let points = [(0, 0), (-TILE_RADIUS, -1), (TILE_RADIUS, -1)].map(|(x, y)| Point { x, y });
	Instance { points: points.into(), half_planes: half_planes.collect() }
}

/// Keeps at most this many points and half-planes, and moves each half-plane until it holds a point.
fn trim(tile: &mut Instance, most_points: usize, most_half_planes: usize) {
	tile.points.truncate(most_points);
	tile.half_planes.truncate(most_half_planes);
	let hull = Hull::new(tile.points.iter().copied());
	for h in &mut tile.half_planes {
		*h = hull.reached_by(*h);
	}
}

/// By exhaustive search, with a bit for each point.
fn smallest_hitting_set(tile: &Instance) -> Vec<usize> {
	let indices = 0..tile.points.len();
	let held_by = |h: &HalfPlane| indices.clone().filter(|&i| h.holds(tile.points[i])).map(|i| 1 << i).sum();
	let needs: Vec<u32> = tile.half_planes.iter().map(held_by).collect();
	let hitting_sets = (0..1u32 << indices.len()).filter(|set| needs.iter().all(|need| need & set != 0));
	let smallest = hitting_sets.min_by_key(|set| set.count_ones()).expect("every half-plane holds a point");
	indices.filter(|i| smallest & (1 << i) != 0).collect()
}

/// The tile in one of the slots 1 to TILES_PER_ARM of the first arm, which is raised by `lift`.
fn placed(tile: &Instance, slot: i64, lift: i64) -> Instance {
	let x = SPACING * slot;
	let centre = Point { x: VERTEX + x, y: x * x - VERTEX + lift };
	let mut tile = tile.mapped([[1, 0], [2 * x, 1]]);
	for p in &mut tile.points {
		*p = Point { x: centre.x + p.x, y: centre.y + p.y };
	}
	for h in &mut tile.half_planes {
		*h = h.loosened(h.value(centre));
	}
	tile
}

/// Adds copies of the items until there are `count`.
fn pad<T: Copy>(items: &mut Vec<T>, count: usize, random: &mut Random) {
	let originals = items.len();
	while items.len() < count {
		items.push(items[random.below(originals)]);
	}
}

fn of_arms(request: &mut Request, arms: &[Matrix], tiles_per_arm: i64, lift: i64) -> Planted {
	let Request { random, n, m, .. } = request;
	let mut slots: Vec<(Matrix, i64)> =
		arms.iter().flat_map(|&arm| (1..=tiles_per_arm).map(move |slot| (arm, slot))).collect();
	random.shuffle(&mut slots);

	let mut whole = Instance::default();
	let mut optimal: Vec<usize> = Vec::new();
	for (arm, slot) in slots {
		let points_left = *n - whole.points.len();
		let half_planes_left = *m - whole.half_planes.len();
		if points_left == 0 || half_planes_left == 0 {
			break;
		}
		// The more half-planes there are for each point, the more tiles are sharp.
		let is_sharp = random.below(*m + 20 * *n) < *m;
		let mut tile = if is_sharp { sharp_tile(random) } else { grid_tile(random) };
		trim(&mut tile, points_left, half_planes_left);
		optimal.extend(smallest_hitting_set(&tile).iter().map(|index| whole.points.len() + index));
		let tile = placed(&tile, slot, lift).mapped(arm);
		whole.points.extend(tile.points);
		whole.half_planes.extend(tile.half_planes);
	}

	pad(&mut whole.points, *n, random);
	pad(&mut whole.half_planes, *m, random);
	random.shuffle(&mut whole.half_planes);
	let new_indices = random.shuffle_tracked(&mut whole.points);
	(whole, optimal.iter().map(|&index| new_indices[index]).collect())
}

pub fn mosaic(request: &mut Request) -> Planted {
	of_arms(request, &ARMS, TILES_PER_ARM, 0)
}

pub fn lower_mosaic(request: &mut Request) -> Planted {
	of_arms(request, &ARMS[..4], TILES_PER_ARM, 0)
}

/// The x of the last tile of a `short_arm`.
pub fn side_of_short_arm(tiles: i64) -> i64 {
	VERTEX + SPACING * tiles
}

/// The start of the first arm, raised until it ends `gap` below the x axis.
pub fn short_arm(request: &mut Request, tiles: i64, gap: i64) -> Instance {
	let height = (SPACING * tiles).pow(2);
	of_arms(request, &ARMS[..1], tiles, VERTEX - height - gap).0
}
