//! The pairs of points that lose at most epsilon in all directions. Exact, and without rounds.
//!
//! Each point of a pair is ahead of the other in half of all directions, and has to serve in all of those.
//! So one point serves to the right, and the other to the left. Those two directions cut the circle into
//! two halves. In each half, the point that serves at its start has to go on until the other takes over.

use crate::geometry::candidates::{holds, meeting, meets_all};
use crate::geometry::outline::Outline;
use crate::geometry::points::widened;
use halfhit::{HalfPlane, Point};
use halfhit_gen::convert::kernel::Epsilon;
use halfhit_gen::hull::turn;
use std::cmp::Ordering;

/// Up to this many demands, a scan beats a search.
const SCANNED: usize = 16;

#[derive(Clone, Copy)]
enum Way {
	Forward,
	Backward,
}

/// For each point, how many demands it meets before it misses one. All points share one binary search.
fn runs(points: &[Point], demands: &[HalfPlane], way: Way) -> Vec<u32> {
	if points.is_empty() || demands.len() <= SCANNED {
		let run = |&p: &Point| match way {
			Way::Forward => demands.iter().take_while(|demand| holds(demand, p)).count(),
			Way::Backward => demands.iter().rev().take_while(|demand| holds(demand, p)).count(),
		};
		return points.iter().map(|p| run(p) as u32).collect();
	}
	let (front, back) = demands.split_at(demands.len() / 2);
	let (near, far) = match way {
		Way::Forward => (front, back),
		Way::Backward => (back, front),
	};
	let passes = meets_all(points, near);
	let those = |wanted: bool| -> Vec<Point> {
		points.iter().zip(&passes).filter(|(_, &passes)| passes == wanted).map(|(&p, _)| p).collect()
	};
	let mut short = runs(&those(false), near, way).into_iter();
	let mut long = runs(&those(true), far, way).into_iter().map(|run| near.len() as u32 + run);
	passes.iter().filter_map(|&passes| if passes { long.next() } else { short.next() }).collect()
}

/// A point that serves at the start of one half of the circle, and so at the end of the other half.
#[derive(Clone, Copy)]
struct Member {
	point: Point,
	/// The sector of the first half in which it stops serving, or one past the last sector.
	stops: i32,
	/// The sector of the other half from which it serves to the end, or -1.
	starts: i32,
}

/// Half of the fan. A *sector* is the directions between two neighbours in the fan.
struct Half<'a> {
	/// One more than there are sectors.
	demands: &'a [HalfPlane],
	/// For each sector, the vertex that reaches farthest, and the one that reaches least far.
	farthest: &'a [Point],
	nearest: &'a [Point],
	epsilon: Epsilon,
}

impl Half<'_> {
	/// The points that serve at the start of this half.
	fn members(&self, other: &Half, points: &[Point]) -> Vec<Member> {
		let points = meeting(points, &self.demands[..1]);
		let forward = runs(&points, self.demands, Way::Forward);
		let backward = runs(&points, other.demands, Way::Backward);
		let sectors = self.farthest.len() as i32;
		let member = |i: usize| Member {
			point: points[i],
			stops: forward[i] as i32 - 1,
			starts: sectors - backward[i] as i32,
		};
		(0..points.len()).map(member).collect()
	}

	/// Greater if q lies counterclockwise from p, as seen from the sector's *pivot*.
	///
	/// The pivot lies a share epsilon of the way from the farthest vertex to the nearest. The borders of all
	/// the sector's demands pass through it, so they meet the points in the order of their angles around it.
	fn around_pivot(&self, sector: i32, p: Point, q: Point) -> Ordering {
		let Some(sector) = usize::try_from(sector).ok().filter(|&sector| sector < self.farthest.len()) else {
			return Ordering::Equal;
		};
		// An area is at most 4 * 10^18, and the two shares add up to 10^18.
		let area = |vertex: Point| i128::from(turn(widened(&vertex), widened(&p), widened(&q)));
		let near_share = i128::from(self.epsilon.units());
		let far_share = i128::from(Epsilon::UNITS_IN_ONE) - near_share;
		(far_share * area(self.farthest[sector]) + near_share * area(self.nearest[sector])).cmp(&0)
	}

	fn cmp_stops(&self, s: &Member, t: &Member) -> Ordering {
		s.stops.cmp(&t.stops).then_with(|| self.around_pivot(s.stops, t.point, s.point))
	}

	fn cmp_starts(&self, s: &Member, t: &Member) -> Ordering {
		s.starts.cmp(&t.starts).then_with(|| self.around_pivot(s.starts, t.point, s.point))
	}

	/// Whether `first` serves until `second` starts to.
	fn is_covered(&self, first: &Member, second: &Member) -> bool {
		let within_sector = || self.around_pivot(first.stops, first.point, second.point);
		first.stops.cmp(&second.starts).then_with(within_sector).is_ge()
	}

	/// Gives each of `seconds` a partner among `firsts`, the members of this half, if it has one.
	fn pair_up(&self, other: &Half, mut firsts: Vec<Member>, mut seconds: Vec<Member>) -> Vec<[Point; 2]> {
		// Keep those that no other beats in both halves. Each then stops earlier than the one before it,
		// and starts earlier too.
		firsts.sort_unstable_by(|s, t| self.cmp_stops(t, s));
		firsts.dedup_by(|next, kept| other.cmp_starts(next, kept).is_ge());
		// The later a second starts, the fewer firsts last until then.
		seconds.sort_unstable_by(|s, t| self.cmp_starts(s, t));
		let mut long_enough = firsts.len();
		let pair = |second: &Member| {
			while long_enough > 0 && !self.is_covered(&firsts[long_enough - 1], second) {
				long_enough -= 1;
			}
			let first = firsts[..long_enough].last()?;
			other.is_covered(second, first).then_some([first.point, second.point])
		};
		seconds.iter().filter_map(pair).collect()
	}
}

/// Some pairs that lose at most `epsilon`. Every point that is in any such pair is in one of these.
/// A point that needs no partner may be paired with itself.
///
/// Requires points by x, and an outline of all directions. O(n log n + m log m log n) for a fan of m.
pub fn pairs(outline: &Outline, points: &[Point], epsilon: Epsilon) -> Vec<[Point; 2]> {
	let mut demands = outline.demands(epsilon);
	demands.push(demands[0]);
	// The fan starts to the right, and holds the opposite of each of its directions.
	let left = outline.fan.len() / 2;
	let farthest = outline.farthest_by_sector();
	let (top, bottom) = farthest.split_at(left);
	let upper = Half { demands: &demands[..=left], farthest: top, nearest: bottom, epsilon };
	let lower = Half { demands: &demands[left..], farthest: bottom, nearest: top, epsilon };

	let rights = upper.members(&lower, points);
	let lefts = lower.members(&upper, points);
	let mut pairs = upper.pair_up(&lower, rights.clone(), lefts.clone());
	if !pairs.is_empty() {
		pairs.extend(lower.pair_up(&upper, lefts, rights));
	}
	pairs
}
