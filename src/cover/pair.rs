//! Without a free point: three half-planes are enough, and this looks for one or two that are.

use super::complement;
use super::region::Region;
use crate::solver::circle::{Circle, LOWER, UPPER};
use crate::solver::envelope::Chain;
use crate::solver::geometry::{HalfPlane, Point};
use crate::solver::hull::Hull;
use crate::solver::order::sort;

/// So many lines and points are looked at to guess how a group is best halved.
const SAMPLES: usize = 16;

fn sample<T>(items: &[T]) -> impl Iterator<Item = &T> + Clone {
	items.iter().step_by(items.len() / SAMPLES + 1)
}

/// The middle of some values, and how far they lie from it.
fn extent(values: impl Iterator<Item = f64>) -> (f64, f64) {
	let (low, high) =
		values.fold((f64::MAX, f64::MIN), |(low, high), value| (value.min(low), value.max(high)));
	((low + high) / 2.0, (high - low) / 2.0)
}

/// Halves a group by angle or by offset, whichever moves its lines more across the points. Both halves stay in
/// order, and have at least an eighth. Floating point only guesses here: any halves give the right answer.
fn halves(group: &[HalfPlane], points: &[Point]) -> [Vec<HalfPlane>; 2] {
	let (x, width) = extent(sample(points).map(|p| p.x.into()));
	let (y, height) = extent(sample(points).map(|p| p.y.into()));
	let norm = |h: &HalfPlane| f64::from(h.a).abs() + f64::from(h.b).abs();
	let offset = |h: &HalfPlane| (f64::from(h.a) * x + f64::from(h.b) * y - h.c as f64) / norm(h);
	let normal = Point { x: group[0].a, y: group[0].b };
	let angle = |h: &HalfPlane| (group[0].cross(*h) as f64).atan2(h.value(normal) as f64);
	let (len, turn) = (group.len(), angle(&group[group.len() - 1]));
	if 2.0 * extent(sample(group).map(offset)).1 > turn * width.hypot(height) {
		let mut offsets: Vec<f64> = sample(group).map(offset).collect();
		offsets.sort_by(f64::total_cmp);
		let (near, far): (Vec<HalfPlane>, Vec<HalfPlane>) =
			group.iter().partition(|h| offset(h) < offsets[offsets.len() / 2]);
		if 8 * near.len().min(far.len()) >= len {
			// Those that cover more go first.
			return [far, near];
		}
	}
	// At the middle angle, not the middle line, so that clusters part early.
	let middle = group.partition_point(|h| 2.0 * angle(h) < turn);
	let (early, late) = group.split_at(middle.clamp((len + 7) / 8, len - (len + 7) / 8));
	[early.to_vec(), late.to_vec()]
}

/// Those of `partners` that cover all `points`. Both are in order.
fn covering(complements: &[HalfPlane], partners: &[u32], points: Vec<Point>) -> Vec<u32> {
	if points.is_empty() {
		return partners.to_vec();
	}
	let (hull, mut deepest) = (Hull::new(points), 0);
	let covers = |&partner: &u32| {
		let h = complements[partner as usize];
		deepest = hull.deepest(h, deepest);
		!h.holds(hull.vertices[deepest])
	};
	partners.iter().copied().filter(covers).collect()
}

/// The points that no half-plane of the group covers, and those that only some do.
fn sort_out(group: Chain, points: &[Point]) -> (Vec<Point>, Vec<Point>) {
	let planes: Vec<HalfPlane> = group.planes.iter().map(|&h| complement(h)).collect();
	let (mut in_all, mut in_none) =
		(Region::new(Chain { planes: &planes, sign: -group.sign }), Region::new(group));
	points.iter().filter(|&&p| !in_all.holds(p)).partition(|&&p| in_none.holds(p))
}

/// One of `group` and one of `partners` that together cover `points`, which come by x and then y.
fn search(
	complements: &[HalfPlane],
	group: Chain,
	partners: &[u32],
	points: &[Point],
) -> Option<(HalfPlane, u32)> {
	let (left_out, undecided) = sort_out(group, points);
	let partners = covering(complements, partners, left_out);
	if partners.is_empty() || undecided.is_empty() {
		return Some((group.planes[0], *partners.first()?));
	}
	let search_in =
		|half: Vec<HalfPlane>| search(complements, Chain { planes: &half, ..group }, &partners, &undecided);
	halves(group.planes, &undecided).into_iter().find_map(search_in)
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
	let (all, circle): (Vec<u32>, Circle) =
		((0..complements.len() as u32).collect(), Circle::new(complements));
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
