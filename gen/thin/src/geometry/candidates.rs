//! The points that can serve at all.
//!
//! Between two directions of the fan, what a direction demands is linear. So a point that meets none of
//! the fan's demands meets no demand.

use halfhit::{HalfPlane, Point};
use std::cmp::Ordering;

pub const NONE: u32 = u32::MAX;

pub struct Candidates {
	/// In ascending order.
	pub points: Vec<Point>,
	/// For each, a demand that it meets.
	pub anchors: Vec<u32>,
}

pub fn holds(h: &HalfPlane, p: Point) -> bool {
	i64::from(h.a) * i64::from(p.x) + i64::from(h.b) * i64::from(p.y) <= h.c
}

/// Which of two half-planes that are open to the same side reaches less far at x.
fn cmp_reach(g: &HalfPlane, h: &HalfPlane, x: i32) -> Ordering {
	let scaled = |g: &HalfPlane, h: &HalfPlane| {
		i128::from(g.c - i64::from(g.a) * i64::from(x)) * i128::from(h.b.abs())
	};
	scaled(g, h).cmp(&scaled(h, g))
}

/// As x grows, the demand that reaches farthest moves on along `side`, and so splits the search.
fn anchor(points: &[Point], anchors: &mut [u32], side: &[u32], demands: &[HalfPlane]) {
	let demand = |place: usize| &demands[side[place] as usize];
	if points.is_empty() || side.is_empty() {
		return;
	}
	if let &[only] = side {
		let met = points.iter().zip(anchors).filter(|(&p, _)| holds(demand(0), p));
		met.for_each(|(_, anchor)| *anchor = only);
		return;
	}
	let middle = points.len() / 2;
	let x = points[middle].x;
	let farthest = (0..side.len()).max_by(|&i, &j| cmp_reach(demand(i), demand(j), x)).unwrap_or(0);
	for (part, side) in [
		(0..middle, &side[..=farthest]),
		(middle..middle + 1, &side[farthest..=farthest]),
		(middle + 1..points.len(), &side[farthest..]),
	] {
		anchor(&points[part.clone()], &mut anchors[part], side, demands);
	}
}

/// For each point a demand that it meets, or NONE. Requires points by x, and demands in the order of a
/// fan. O(n + m log n).
pub fn anchors(points: &[Point], demands: &[HalfPlane]) -> Vec<u32> {
	let mut anchors = vec![NONE; points.len()];
	let side = |sign: i32| (0..demands.len() as u32).filter(move |&i| demands[i as usize].b.signum() == sign);
	let slanted: [Vec<u32>; 2] = [side(-1).rev().collect(), side(1).collect()];
	for side in side(0).map(|vertical| vec![vertical]).chain(slanted) {
		anchor(points, &mut anchors, &side, demands);
	}
	anchors
}

/// For each point, whether it meets all demands. The requirements and the time are those of `anchors`.
pub fn meets_all(points: &[Point], demands: &[HalfPlane]) -> Vec<bool> {
	let outside = |h: &HalfPlane| HalfPlane { a: -h.a, b: -h.b, c: -h.c - 1 };
	let outsides: Vec<HalfPlane> = demands.iter().map(outside).collect();
	anchors(points, &outsides).iter().map(|&missed| missed == NONE).collect()
}

/// The points that meet all demands.
pub fn meeting(points: &[Point], demands: &[HalfPlane]) -> Vec<Point> {
	points.iter().zip(meets_all(points, demands)).filter(|&(_, meets)| meets).map(|(&p, _)| p).collect()
}

impl Candidates {
	pub fn among(points: &[Point], demands: &[HalfPlane]) -> Candidates {
		let mut anchors = anchors(points, demands);
		let points =
			points.iter().zip(&anchors).filter(|(_, &anchor)| anchor != NONE).map(|(&p, _)| p).collect();
		anchors.retain(|&anchor| anchor != NONE);
		anchors.shrink_to_fit();
		Candidates { points, anchors }
	}
}
