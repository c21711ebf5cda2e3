//! A family in which exactly one start of the greedy cover finds the optimum.
//!
//! The half-planes cut equal, evenly spaced caps off a circle, so they stand in a ring of *places*. One point can hit
//! any run of places, an *arc*, that is shorter than half the ring. The k planted arcs have one length and fill the
//! ring without overlap. Every other arc is shorter, so no other k arcs cover it.
//!
//! A solution tries the starts within reach of the place whose reach is shortest. Decoy arcs keep the reach long
//! everywhere but at the end of one *gap* without decoys. So the gap decides which of those starts is the good one.

use super::planted::{fill, optimum_max, Planted};
use super::Request;
use crate::instance::Point;
use crate::polar::{cap, direction, point_at, RADIUS};
use crate::random::Random;

/// An arc over a third of the ring needs a point at twice this distance.
pub const INNER_RADIUS: f64 = 0.4 * RADIUS;
/// With fewer, an arc would span half the ring.
const FEWEST_ARCS: usize = 3;
/// Up to here a point stays 6 units from every boundary, even with 10^7 places. Rounding moves it by less than 1.
const MOST_ARCS: usize = 60;

/// Where the good start stands among the starts. A solution that goes around the other way meets them in reverse.
#[derive(Clone, Copy, PartialEq)]
pub enum Position {
	/// In the middle third, and among as many starts as possible.
	Middle,
	First,
	Last,
	Anywhere,
}

impl Position {
	pub fn of_seed(seed: u64) -> Position {
		[Position::Middle, Position::First, Position::Last, Position::Anywhere][(seed % 4) as usize]
	}

	/// The place where the gap begins. At 0 it follows the start of a planted arc, and at `latest` it ends at the next.
	fn gap_start(self, latest: usize, random: &mut Random) -> usize {
		match self {
			Position::Middle => latest / 3 + random.below(latest / 3 + 1),
			Position::First => latest,
			Position::Last => 0,
			Position::Anywhere => random.below(latest + 1),
		}
	}

	/// Where the arcs of about `count` decoys start, on a ring of `places` with planted arcs of this `length`.
	pub fn decoy_starts(self, places: usize, length: usize, count: usize, random: &mut Random) -> Vec<usize> {
		let spacing = places.div_ceil(count.max(2) - 1);
		// It has to be wider than the spacing even where it follows a planted arc, which is longer by 1.
		let gap = (spacing + 2).min(length);
		let gap_start = self.gap_start(length - gap, random);
		let after_the_gap = (gap_start + gap..gap_start + places).step_by(spacing);
		std::iter::once(gap_start).chain(after_the_gap).collect()
	}
}

pub struct Ring {
	/// How many would fill a whole turn.
	places: f64,
	/// The direction of place 0, in turns.
	offset: f64,
}

impl Ring {
	/// So many places over a `span` of turns.
	pub fn part(offset: f64, span: f64, places: usize) -> Ring {
		Ring { places: places as f64 / span, offset }
	}

	pub fn turns(&self, place: f64) -> f64 {
		self.offset + place / self.places
	}

	/// The point that hits `length` places from `start` on, and no others.
	pub fn point_of_arc(&self, start: usize, length: usize) -> Point {
		let middle = start as f64 + (length as f64 - 1.0) / 2.0;
		let (cosine, _) = direction(length as f64 / 2.0 / self.places);
		point_at(self.turns(middle), INNER_RADIUS / cosine)
	}
}

pub fn one_start(request: &mut Request) -> Planted {
	let smaller_count = request.n.min(request.m);
	if smaller_count < FEWEST_ARCS {
		return optimum_max(request);
	}
	let position = Position::of_seed(request.seed);
	let most_choices = if position == Position::Middle { 2 } else { MOST_ARCS - FEWEST_ARCS + 1 };
	let arcs = FEWEST_ARCS - 1 + request.random.size((smaller_count / 32).clamp(1, most_choices));
	let length = request.m / arcs;
	let places = arcs * length;
	let ring = Ring::part(request.random.unit(), 1.0, places);
	let decoy_starts = position.decoy_starts(places, length, request.n - arcs, &mut request.random);

	let mut unused_starts = decoy_starts.iter();
	let decoy = |random: &mut Random| match unused_starts.next() {
		Some(&start) => ring.point_of_arc(start, length - 1),
		// Points that are left over get a part of a decoy's arc, which changes no reach.
		None => ring.point_of_arc(random.pick(&decoy_starts), random.below(length)),
	};
	let planted: Vec<Point> = (0..arcs).map(|arc| ring.point_of_arc(arc * length, length)).collect();
	let cap_at = |place: usize| cap(ring.turns(place as f64), INNER_RADIUS);
	let caps = (0..places).map(cap_at).collect();
	fill(request, &planted, caps, decoy, |random| cap_at(random.below(places)))
}
