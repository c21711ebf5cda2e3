//! Drops each half-plane that holds all the points of another. Loose ones give points needless arcs.
//!
//! A half-plane cuts a *cap* from the hull, which is the convex hull of one stretch of its boundary. So if
//! one stretch contains another, so does its cap. After that, a point on the hull has only one arc.

use crate::solver::geometry::HalfPlane;
use crate::solver::hull::Hull;
use crate::solver::order::gallop;
use std::collections::VecDeque;

/// How far a cap reaches along the boundary: some whole edges, and a share of the next.
#[derive(Clone, Copy)]
struct Reach {
	edges: i64,
	share: (i64, i64),
}

impl Reach {
	fn is_at_least(self, other: Reach, lead: i64) -> bool {
		let scaled = |s: Reach, t: Reach| s.share.0 as i128 * t.share.1 as i128;
		self.edges + lead > other.edges
			|| self.edges + lead == other.edges && scaled(self, other) >= scaled(other, self)
	}
}

/// Both reaches count from vertex 0, each in its own direction.
#[derive(Clone, Copy)]
struct Cap {
	plane: HalfPlane,
	forward: Reach,
	backward: Reach,
}

impl Cap {
	/// With `self` moved forward by `lead` edges.
	fn contains(&self, other: &Cap, lead: i64) -> bool {
		self.forward.is_at_least(other.forward, lead) && self.backward.is_at_least(other.backward, -lead)
	}
}

/// Where the last cap was, which is where to look for the next.
#[derive(Default)]
struct Hints {
	deepest: usize,
	highest: usize,
	forward: usize,
	backward: usize,
}

enum Cut {
	Nothing,
	Part(Cap),
	All,
}

fn cut(hull: &Hull, h: HalfPlane, hints: &mut Hints) -> Cut {
	hints.deepest = hull.deepest(h, hints.deepest);
	hints.highest = hull.deepest(HalfPlane { a: -h.a, b: -h.b, c: 0 }, hints.highest);
	let deepest = hints.deepest;
	let len = hull.len();
	if !h.holds(hull.vertex(deepest)) {
		return Cut::Nothing;
	} else if h.holds(hull.vertex(hints.highest)) {
		return Cut::All;
	}
	// From the deepest vertex, the values rise both ways up to the highest.
	let reach = |steps: usize, hint: &mut usize, origin: i64, number: &dyn Fn(usize) -> usize| {
		let value = |step: usize| h.value(hull.vertex(number(step)));
		*hint = gallop(steps - 1, *hint, |step| value(step + 1) <= h.c);
		Reach { edges: origin + *hint as i64, share: (h.c - value(*hint), value(*hint + 1) - value(*hint)) }
	};
	let ahead = (hints.highest + len - deepest) % len;
	Cut::Part(Cap {
		plane: h,
		forward: reach(ahead, &mut hints.forward, deepest as i64, &|step| deepest + step),
		backward: reach(len - ahead, &mut hints.backward, -(deepest as i64), &|step| deepest + len - step),
	})
}

/// At least one of `circle`, in order, such that points of the hull which hit those hit all.
/// None if some half-plane holds no point.
pub fn tight_half_planes(hull: &Hull, circle: &[HalfPlane]) -> Option<Vec<HalfPlane>> {
	let mut caps = VecDeque::<Cap>::new();
	let mut hints = Hints::default();
	for &h in circle {
		match cut(hull, h, &mut hints) {
			Cut::Nothing => return None,
			Cut::Part(cap) if !caps.back().map_or(false, |last| cap.contains(last, 0)) => {
				while caps.back().map_or(false, |last| last.contains(&cap, 0)) {
					caps.pop_back();
				}
				caps.push_back(cap);
			}
			_ => {}
		}
	}
	// The first ones follow the last, a lap on.
	let lap = hull.len() as i64;
	while caps.len() > 1 {
		let (first, last) = (caps[0], caps[caps.len() - 1]);
		match (first.contains(&last, lap), last.contains(&first, -lap)) {
			(true, _) => caps.pop_front(),
			(_, true) => caps.pop_back(),
			_ => break,
		};
	}
	Some(if caps.is_empty() { circle[..1].to_vec() } else { caps.iter().map(|cap| cap.plane).collect() })
}
