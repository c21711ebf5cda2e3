//! Without a free point: three half-planes are enough, and this looks for one or two that are.
//!
//! O(n m log m) at worst. In the hard inputs all boundaries pass close to one centre, and the points crowd around
//! it. No pair covers all points, but each nearly opposite pair comes close and has to be ruled out.

use super::region::Region;
use crate::solver::circle::{Chain, Circle, LOWER, UPPER};
use crate::solver::geometry::{HalfPlane, Point};
use crate::solver::hull::Hull;
use crate::solver::order::sort;

/// So many points are tried, on so many half-planes, to find one that parts a group evenly.
const SAMPLES: usize = 8;
/// With more undecided points than this for each partner, it pays to build the partners' envelopes.
const CROWD: usize = 4;

/// Evenly spaced, and not at the ends, where the outliers are.
fn sample<T>(items: &[T]) -> impl Iterator<Item = &T> {
	let step = items.len() / SAMPLES + 1;
	items[step / 2..].iter().step_by(step)
}

/// Parts a group by who covers one of its undecided points. That cuts by angle where the points are far, and by
/// offset where they are near, at any scale. A part with nearly all is halved, to keep the search shallow.
fn parts(group: &[HalfPlane], undecided: &[Point]) -> Vec<Vec<HalfPlane>> {
	let imbalance = |&&p: &&Point| sample(group).map(|h| if h.holds(p) { 1 } else { -1 }).sum::<i32>().abs();
	let pivot = *sample(undecided).min_by_key(imbalance).unwrap_or(&undecided[0]);
	let (missing, covering): (Vec<HalfPlane>, Vec<HalfPlane>) = group.iter().partition(|h| h.holds(pivot));
	let mut parts = Vec::new();
	for mut part in [covering, missing] {
		if 8 * part.len() > 7 * group.len() {
			parts.push(part.split_off(part.len() / 2));
		}
		parts.push(part);
	}
	parts
}

/// Those of `partners` that cover all `points`. Both are in order.
fn covering(complements: &[HalfPlane], partners: &[u32], points: Vec<Point>) -> Vec<u32> {
	if points.is_empty() {
		return partners.to_vec();
	}
	let hull = Hull::new(points);
	let mut deepest = 0;
	let covers = |&partner: &u32| {
		let h = complements[partner as usize];
		deepest = hull.deepest(h, deepest);
		!h.holds(hull.vertices[deepest])
	};
	partners.iter().copied().filter(covers).collect()
}

/// The points that no half-plane of the group covers, and those that only some do.
fn sort_out(group: Chain, points: &[Point]) -> (Vec<Point>, Vec<Point>) {
	let mut in_all = Region::outside(group);
	let mut in_none = Region::new(group);
	points.iter().filter(|&&p| !in_all.holds(p)).partition(|&&p| in_none.holds(p))
}

fn drop_covered_by_all(complements: &[HalfPlane], partners: &[u32], points: &mut Vec<Point>) {
	let partners: Vec<HalfPlane> = partners.iter().map(|&partner| complements[partner as usize]).collect();
	let mut in_all = [LOWER, UPPER].map(|side| Region::outside(Circle::new(&partners).chain(side)));
	points.retain(|&p| !in_all.iter_mut().all(|region| region.holds(p)));
}

/// One of `group` and one of `partners` that together cover `points`, which come by x and then y.
/// A partner has to cover the points that the whole group misses. A point that the whole group covers, or every
/// partner, decides nothing more. The other points go on to the parts of the group.
fn search(
	complements: &[HalfPlane],
	group: Chain,
	partners: &[u32],
	points: &[Point],
) -> Option<(HalfPlane, u32)> {
	let (left_out, mut undecided) = sort_out(group, points);
	let partners = covering(complements, partners, left_out);
	let &partner = partners.first()?;
	if undecided.len() > CROWD * partners.len() {
		drop_covered_by_all(complements, &partners, &mut undecided);
	}
	if undecided.is_empty() {
		return Some((group.planes[0], partner));
	}
	let search_in =
		|part: Vec<HalfPlane>| search(complements, Chain { planes: &part, ..group }, &partners, &undecided);
	parts(group.planes, &undecided).into_iter().find_map(search_in)
}

/// The indices of the fewest. Requires `complements` by angle, and that those of `filling` cover everything.
pub fn fewest(points: &[Point], complements: &[HalfPlane], filling: Vec<usize>) -> Vec<usize> {
	let mut points = points.to_vec();
	sort(
		&mut points,
		|p, _| f64::from(p.x) + f64::from(p.y) * 4e-10,
		|(p, _), (q, _)| (p.x, p.y).cmp(&(q.x, q.y)),
	);
	points.dedup();
	let all: Vec<u32> = (0..complements.len() as u32).collect();
	let circle: Circle = Circle::new(complements);
	if let Some(&alone) = covering(complements, &all, points.clone()).first() {
		return vec![alone as usize];
	}
	// A pair with a lower half-plane is found from that one.
	let mut sides =
		[LOWER, UPPER].into_iter().filter(|&side| filling.len() > 2 && !circle.chain(side).planes.is_empty());
	match sides.find_map(|side| search(complements, circle.chain(side), &all[circle.seams[side]..], &points))
	{
		Some((first, partner)) => {
			vec![complements.partition_point(|h| h.cmp_angle(first).is_lt()), partner as usize]
		}
		None => filling,
	}
}
