//! A family against solutions that try the starts of the greedy cover one after another, until their time is up.
//!
//! Every vertex of a large polygon is needed, so each walk is long. At both horizontal normals, where solutions cut the
//! circle, stands a *trap* of six caps. Five points hit two neighbouring caps each, and every second of them is planted.
//! The second cap is a fan of very many half-planes. A walk that starts in the fan takes four points, where three suffice.

use super::planted::{convex_polygon, fill, optimum_max, spaced, with_tangents, Planted};
use super::Request;
use crate::instance::{HalfPlane, Point, MAX_COORDINATE};
use crate::polar::{cap, direction, point_at, RADIUS};
use crate::random::Random;

const CAPS: usize = 6;
/// The first cap of each point's pair.
const PLANTED_PAIRS: [usize; 3] = [0, 2, 4];
const DECOY_PAIRS: [usize; 2] = [1, 3];
/// From one cap to the next, in turns.
const STEP: f64 = 0.01;
const DISTANCE: f64 = 0.99 * RADIUS;
/// No vertex reaches a cap.
const POLYGON_LIMIT: i64 = MAX_COORDINATE / 10 * 9;
const FAN_WIDTH: f64 = STEP / 2.0;
/// The fan starts this far before the horizontal normal.
const LEAD: f64 = FAN_WIDTH / 20.0;
const FACINGS: [f64; 2] = [0.0, 0.5];

fn turns(facing: f64, place: f64) -> f64 {
	facing - LEAD + FAN_WIDTH / 2.0 + STEP * (place - 1.0)
}

/// It hits the caps `first` and `first + 1`.
fn point_of_pair(facing: f64, first: usize) -> Point {
	point_at(turns(facing, first as f64 + 0.5), DISTANCE / direction(STEP).0)
}

pub fn late_start(request: &mut Request) -> Planted {
	if request.n.min(request.m) < 2 * CAPS {
		return optimum_max(request);
	}
	let pairs_from = |firsts: &[usize]| -> Vec<Point> {
		FACINGS
			.iter()
			.flat_map(|&facing| firsts.iter().map(move |&first| point_of_pair(facing, first)))
			.collect()
	};
	let mut planted = pairs_from(&PLANTED_PAIRS);
	let mut decoys = pairs_from(&DECOY_PAIRS);
	let caps_at = |facing: f64| (0..CAPS).map(move |place| cap(turns(facing, place as f64), DISTANCE));
	let mut witnesses: Vec<HalfPlane> = FACINGS.into_iter().flat_map(caps_at).collect();

	let wanted = (request.n - planted.len() - decoys.len()).min((request.m - witnesses.len()) / 2);
	let mut polygon = with_tangents(&convex_polygon(3 * wanted.max(1), POLYGON_LIMIT));
	polygon.retain(|(_, h)| !planted.iter().chain(&decoys).any(|&p| h.holds(p)));
	let (vertices, tangents) = spaced(&polygon, wanted);
	planted.extend(vertices);
	witnesses.extend(tangents);

	let decoy =
		|random: &mut Random| decoys.pop().unwrap_or_else(|| point_at(random.unit(), 1e4 * random.unit()));
	let blade = |random: &mut Random| cap(random.pick(&FACINGS) - LEAD + FAN_WIDTH * random.unit(), DISTANCE);
	let (mut instance, mut optimal) = fill(request, &planted, witnesses, decoy, blade);

	// A loop that is off by one loses the first or the last point, and with it an arc across a seam.
	for (fan_owner, end) in [(0, 0), (PLANTED_PAIRS.len(), request.n - 1)] {
		let index = optimal[fan_owner];
		instance.points.swap(index, end);
		if let Some(displaced) = optimal.iter_mut().find(|chosen| **chosen == end) {
			*displaced = index;
		}
		optimal[fan_owner] = end;
	}
	(instance, optimal)
}
