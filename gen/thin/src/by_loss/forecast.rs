//! Guesses, in floating point, which points and which further directions an answer will turn on.
//! A wrong guess costs a round of the search, and never changes the result's size.

use crate::geometry::candidates::Candidates;
use crate::geometry::outline::{Direction, Extent, Outline};
use halfhit::Point;
use halfhit_gen::convert::kernel::Epsilon;
use halfhit_gen::instance::cmp_angle;

/// Arcs are pruned whenever this many more have come in.
const BATCH: usize = 1 << 14;

/// The directions around its anchor in which a point serves, as places along the fan.
#[derive(Clone, Copy)]
struct Arc {
	start: f64,
	end: f64,
	point: Point,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Arcs {
	/// Those that no other contains.
	Maximal,
	/// A short arc may be the cheap one.
	All,
}

pub struct Forecast {
	arcs: Vec<Arc>,
	fan_len: f64,
}

/// How much more than it has to a point reaches. Between two directions of the fan, that is linear.
fn margin(extent: &Extent, point: Point, epsilon: Epsilon) -> f64 {
	epsilon.units() as f64 / Epsilon::UNITS_IN_ONE as f64 * extent.width as f64
		- extent.shortfall(point) as f64
}

/// The place at which a point starts or stops serving.
struct Turn {
	place: f64,
	is_end: bool,
	point: Point,
}

/// Where one point stops just short of another, no direction of the fan shows the gap. The direction in
/// which the two are level does.
fn gaps(mut turns: Vec<Turn>) -> Vec<Direction> {
	turns.sort_by(|s, t| s.place.total_cmp(&t.place).then(s.is_end.cmp(&t.is_end)));
	let gap = |pair: &[Turn]| {
		let (p, q) = (pair[0].point, pair[1].point);
		let is_hidden = pair[0].is_end && !pair[1].is_end && pair[1].place <= pair[0].place.floor() + 1.0;
		(is_hidden && p != q).then(|| (i64::from(q.y - p.y), i64::from(p.x - q.x)))
	};
	turns.windows(2).filter_map(gap).collect()
}

/// The gaps among all `points`, between the two directions of the fan around `extent`.
pub fn gaps_around(outline: &Outline, extent: &Extent, points: &[Point], epsilon: Epsilon) -> Vec<Direction> {
	let fan = &outline.fan;
	let direction = |extent: &Extent| (extent.a.into(), extent.b.into());
	let next = fan.partition_point(|other| cmp_angle(direction(other), direction(extent)).is_lt());
	let turn = |&point: &Point| {
		let [before, after] =
			[next + fan.len() - 1, next].map(|place| margin(&fan[place % fan.len()], point, epsilon));
		let turns_here = (before < 0.0) != (after < 0.0);
		turns_here.then(|| Turn { place: before / (before - after), is_end: after < 0.0, point })
	};
	gaps(points.iter().filter_map(turn).collect())
}

/// How many steps of the fan a point's margin lasts, for at most `limit`.
fn reach(limit: usize, margin: impl Fn(usize) -> f64) -> f64 {
	if limit == 0 {
		return 0.0;
	}
	let (mut low, mut high) = (0, 1);
	while margin(high) >= 0.0 {
		if high == limit {
			return limit as f64;
		}
		low = high;
		high = limit.min(2 * high);
	}
	while low + 1 < high {
		let middle = (low + high) / 2;
		if margin(middle) >= 0.0 {
			low = middle;
		} else {
			high = middle;
		}
	}
	let inside = margin(low).max(0.0);
	low as f64 + inside / (inside - margin(high))
}

fn keep_maximal(arcs: &mut Vec<Arc>) {
	arcs.sort_by(|s, t| s.start.total_cmp(&t.start).then(t.end.total_cmp(&s.end)));
	arcs.dedup_by(|next, kept| next.end <= kept.end);
}

impl Forecast {
	pub fn new(outline: &Outline, candidates: &Candidates, epsilon: Epsilon, which: Arcs) -> Forecast {
		let fan = &outline.fan;
		let len = outline.fan.len();
		let mut arcs: Vec<Arc> = Vec::new();
		let mut pruned: usize = 0;
		for (&point, &anchor) in candidates.points.iter().zip(&candidates.anchors) {
			let anchor = anchor as usize;
			let margin =
				|place: usize| margin(&fan[if place < len { place } else { place - len }], point, epsilon);
			let (behind, ahead) = if outline.is_quadrant { (anchor, len - 1 - anchor) } else { (len, len) };
			let start = anchor as f64 - reach(behind, |steps| margin(anchor + len - steps));
			let end = anchor as f64 + reach(ahead, |steps| margin(anchor + steps));
			let lap = if start < 0.0 { len as f64 } else { 0.0 };
			arcs.push(Arc { start: start + lap, end: end + lap, point });
			if which == Arcs::Maximal && arcs.len() > 2 * pruned + BATCH {
				keep_maximal(&mut arcs);
				pruned = arcs.len();
			}
		}
		if which == Arcs::Maximal {
			keep_maximal(&mut arcs);
			// The last arc may wrap around over the first ones.
			if let Some(&last) = arcs.last() {
				arcs.retain(|arc| arc.end > last.end - len as f64 || arc.start == last.start);
			}
		}
		Forecast { arcs, fan_len: len as f64 }
	}

	pub fn points(&self) -> impl Iterator<Item = Point> + '_ {
		self.arcs.iter().map(|arc| arc.point)
	}

	pub fn gaps(&self) -> Vec<Direction> {
		// Each of the two comes nearly sorted, which the sort makes use of.
		let start = |arc: &Arc| Turn { place: arc.start % self.fan_len, is_end: false, point: arc.point };
		let end = |arc: &Arc| Turn { place: arc.end % self.fan_len, is_end: true, point: arc.point };
		gaps(self.arcs.iter().map(start).chain(self.arcs.iter().map(end)).collect())
	}
}
