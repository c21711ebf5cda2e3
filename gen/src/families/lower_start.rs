//! Families like `one-start` in which every half-plane has b > 0. Two of them also slow down vectorised solutions.
//!
//! The ring of `one-start` is opened to a row of caps. At each end of the row stands a *fan* of nearly vertical
//! boundaries, which the row's outermost planted point hits. The origin hits both fans, and so keeps the reach long
//! where the circle closes. So there are many starts, and again just one of them is good.

use super::one_start::{Position, Ring, INNER_RADIUS};
use super::planted::{fill, Planted};
use super::Request;
use crate::instance::{HalfPlane, Point, MAX_COORDINATE};
use crate::polar::cap;
use crate::random::Random;

/// The row of caps spans these directions, in turns. The fans stay outside them.
const ROW: [f64; 2] = [0.53, 0.97];
/// A fan's normals have |a| at least this many times b.
const STEEPNESS: i64 = 8;
/// The crowd's points lie within this distance of its centre, in x and in y.
const CROWD_RADIUS: i64 = 999;
/// A fan's boundaries pass about this far from the origin.
const CLEARANCE: i64 = 2000;
/// In the families with a crowd, a planted arc has at most this many caps.
const SHORT_ARC: usize = 600;

/// The many points that are there to be slow.
#[derive(Clone, Copy, PartialEq)]
enum Crowd {
	None,
	/// They lie around the origin, and hit every second half-plane of the first fan.
	HitsEverySecond,
	/// They lie to the left of all other points, and hit the whole first fan.
	HitsAll,
}

impl Crowd {
	fn point(self, random: &mut Random) -> Point {
		let [x, y] = [(); 2].map(|()| random.within(CROWD_RADIUS));
		match self {
			// It is high enough to miss the row's first cap.
			Crowd::HitsAll => {
				Point { x: x - MAX_COORDINATE / 100 * 55, y: y + MAX_COORDINATE - CROWD_RADIUS }
			}
			_ => Point { x, y },
		}
	}
}

/// The `side` is 1 for the first fan, and -1 for the last. Only a loose half-plane holds the origin.
fn fan(side: i64, len: usize, is_loose: impl Fn(usize) -> bool) -> impl Iterator<Item = HalfPlane> {
	let a = STEEPNESS * len as i64;
	(1..=len).map(move |b| {
		let sign = if is_loose(b) { 1 } else { -1 };
		HalfPlane { a: side * a, b: b as i64, c: sign * CLEARANCE * a }
	})
}

/// With too few points or half-planes for the row, all half-planes stand in the first fan.
fn only_a_fan(request: &mut Request) -> Planted {
	let planted = Point { x: -request.random.range(1, CROWD_RADIUS), y: 0 };
	let half_planes: Vec<HalfPlane> = fan(1, request.m, |_| true).collect();
	let first = half_planes[0];
	fill(request, &[planted], half_planes, |random| Crowd::None.point(random), |_| first)
}

fn opened_ring(request: &mut Request, arcs: usize, position: Position, crowd: Crowd) -> Planted {
	// Each fan needs at least as many half-planes as an arc.
	let longest = request.m / (arcs + 2);
	let length = if crowd == Crowd::None { longest } else { (longest / 8).clamp(longest.min(4), SHORT_ARC) };
	if length == 0 || request.n <= arcs {
		return only_a_fan(request);
	}
	let places = arcs * length;
	let ring = Ring::part(ROW[0], ROW[1] - ROW[0], places);
	let planted: Vec<Point> = (0..arcs).map(|arc| ring.point_of_arc(arc * length, length)).collect();

	let spare = request.n - arcs - 1;
	let most_decoys = if crowd == Crowd::None { spare } else { spare.div_ceil(8).min(places + 1) };
	let mut starts = position.decoy_starts(places, length, most_decoys, &mut request.random);
	// The row does not close, so the decoys that would wrap around stand before the gap.
	starts.iter_mut().for_each(|start| *start %= places);
	let mut decoys = starts.iter().map(|&start| ring.point_of_arc(start, length - 1)).take(spare);
	let mut origin = Some(Point { x: 0, y: 0 });
	let decoy =
		|random: &mut Random| origin.take().or_else(|| decoys.next()).unwrap_or_else(|| crowd.point(random));

	let is_loose = |b: usize| crowd != Crowd::HitsEverySecond || b <= length || b.is_multiple_of(2);
	let mut half_planes: Vec<HalfPlane> = fan(1, request.m - places - length, is_loose).collect();
	half_planes.extend((0..places).map(|place| cap(ring.turns(place as f64), INNER_RADIUS)));
	half_planes.extend(fan(-1, length, |_| true));
	let first = half_planes[0];
	fill(request, &planted, half_planes, decoy, |_| first)
}

pub fn lower_start(request: &mut Request) -> Planted {
	opened_ring(request, 2, Position::of_seed(request.seed), Crowd::None)
}

pub fn comb(request: &mut Request) -> Planted {
	opened_ring(request, 4, Position::First, Crowd::HitsEverySecond)
}

pub fn curtain(request: &mut Request) -> Planted {
	opened_ring(request, 4, Position::Last, Crowd::HitsAll)
}
