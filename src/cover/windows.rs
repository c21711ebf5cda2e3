//! With a free point: the points lie on a circle around it, and each half-plane needs one arc, its *window*.
//! O(n + m) after the sort.
//!
//! The region that an answer leaves uncovered is convex, and contains the free point. Each chosen half-plane forms
//! at most one edge of it, and only has to cover the points behind that edge. So one arc of each is enough.
//!
//! An arc inside another is useless. The useful ones go around the circle in the order of their half-planes'
//! angles, or else two boundaries would cross twice. So a forward sweep finds their ends, and a backward one their
//! starts. Other half-planes move the sweeps too, so a window may have points that its own misses, and is then dropped.

use super::free_point::Crossing;
use crate::solver::cover::Cover;
use crate::solver::geometry::{turns_left, HalfPlane, Point};
use crate::solver::order::sort;

/// The nearest point of each ray from `free`, counterclockwise. None if one of them is `free` itself.
/// A half-plane that covers the nearest point of a ray covers the others too.
fn around(points: &[Point], free: Crossing) -> Option<Vec<Point>> {
	let is_below = |p: Point| free.order_of(p).is_lt();
	let by_ray = |p: Point, q: Point| is_below(p).cmp(&is_below(q)).then_with(|| free.turn(p, q));
	let by_distance = |p: Point, q: Point| match is_below(p) {
		true => (q.y, q.x).cmp(&(p.y, p.x)),
		false => (p.y, p.x).cmp(&(q.y, q.x)),
	};
	let exactly = |p: Point, q: Point| by_ray(p, q).then_with(|| by_distance(p, q));
	let (x, y) = free.roughly();
	let angle = |p: Point, _| {
		let (dx, dy) = (f64::from(p.x) - x, f64::from(p.y) - y);
		(1.0 + dx / (dx.abs() + dy.abs())).copysign(-dy - dx * 1e-30)
	};
	if points.iter().any(|&p| free.order_of(p).is_eq()) {
		return None;
	}
	let mut places = points.to_vec();
	sort(&mut places, angle, |(p, _), (q, _)| exactly(p, q));
	// Rounding can misplace a few points, so the exact order has the last word. It finds long runs.
	places.sort_by(|&p, &q| exactly(p, q));
	places.dedup_by(|p, q| by_ray(*p, *q).is_eq());
	Some(places)
}

/// After each half-plane in turn, how many of `places` in a row have been covered.
fn sweep<'a>(
	complements: impl Iterator<Item = &'a HalfPlane> + 'a,
	mut places: impl Iterator<Item = &'a Point> + 'a,
) -> impl Iterator<Item = u32> + 'a {
	let mut next = places.next();
	let mut count = 0;
	complements.map(move |h| {
		while next.map_or(false, |&p| !h.holds(p)) {
			(next, count) = (places.next(), count + 1);
		}
		count
	})
}

/// The only places `start..end` that a half-plane can be needed for. They count on past n, and neither
/// end falls from one half-plane to the next.
struct Window {
	start: u32,
	end: u32,
	owner: u32,
}

fn windows(starts: Vec<u32>, ends: Vec<u32>, owners: impl Iterator<Item = usize>) -> Vec<Window> {
	let all = starts.into_iter().rev().zip(ends).zip(owners);
	all.filter(|((start, end), _)| start < end)
		.map(|((start, end), owner)| Window { start, end, owner: owner as u32 })
		.collect()
}

/// For places within half a turn, which no half-plane joins from the last to the first.
fn on_a_line(places: &[Point], complements: &[HalfPlane], free: Crossing) -> Option<Vec<Window>> {
	let faces_first_place = |h: HalfPlane| free.compare(HalfPlane { c: h.value(places[0]), ..h }).is_lt();
	let facing = (0..complements.len()).filter(|&i| faces_first_place(complements[i]));
	let first = facing.min_by(|&i, &j| 0.cmp(&complements[i].cross(complements[j])))?;
	let n = places.len() as u32;
	let in_order = complements[first..].iter().chain(&complements[..first]);
	let ends: Vec<u32> = sweep(in_order.clone(), places.iter()).collect();
	let starts = sweep(in_order.rev(), places.iter().rev()).map(|count| n - count).collect();
	(ends.last() == Some(&n)).then(|| windows(starts, ends, (first..complements.len()).chain(0..first)))
}

/// For places all around. Each sweep has settled after one lap, and covers n places in the next.
fn on_a_circle(places: &[Point], complements: &[HalfPlane]) -> Option<Vec<Window>> {
	let n = places.len() as u32;
	let m = complements.len();
	let twice = complements.iter().chain(complements);
	// Whole laps are added, so that no start falls below 0.
	let mut forward = sweep(twice.clone(), places.iter().cycle()).skip(m - 1).map(|count| count + 2 * n);
	let settled: u32 = forward.next()?;
	let ends: Vec<u32> = forward.collect();
	let backward: Vec<u32> = sweep(twice.rev(), places.iter().rev().cycle()).skip(m).collect();
	// The two sweeps count laps differently. A half-plane that covered a new place has 1 to n in its window.
	let useful = ends.iter().position(|&end| end > settled).filter(|_| ends[m - 1] == settled + n)?;
	let origin = (ends[useful] + backward[m - 1 - useful] - 1) / n * n;
	Some(windows(backward.into_iter().map(|count| origin - count).collect(), ends, 0..m))
}

/// The side of some places' hull that faces the free point. Places come in order around that point, and
/// half-planes in the same order, so one that has become easier than its neighbour never matters again.
struct Front {
	vertices: Vec<Point>,
	is_counterclockwise: bool,
}

impl Front {
	fn push(&mut self, r: Point) {
		let hides = |p: Point, q: Point| {
			if self.is_counterclockwise {
				!turns_left(r, q, p)
			} else {
				!turns_left(p, q, r)
			}
		};
		while matches!(self.vertices[..], [.., p, q] if hides(p, q)) {
			self.vertices.pop();
		}
		self.vertices.push(r);
	}

	fn is_covered_by(&mut self, complement: HalfPlane) -> bool {
		while matches!(self.vertices[..], [.., p, q] if complement.value(p) <= complement.value(q)) {
			self.vertices.pop();
		}
		self.vertices.last().map_or(true, |&hardest| !complement.holds(hardest))
	}
}

/// Adds the windows that their half-planes cover entirely. It takes them in blocks around one place.
/// The parts of a block's windows on one side of that place contain each other, so one growing hull serves them all.
/// Over all blocks, each place is pushed only O(1) times.
fn add_covered(mut windows: &[Window], places: &[Point], complements: &[HalfPlane], cover: &mut Cover) {
	let n = places.len() as u32;
	let mut ahead = Front { vertices: Vec::new(), is_counterclockwise: true };
	let mut behind = Front { vertices: Vec::new(), is_counterclockwise: false };
	let mut covers_ahead: Vec<bool> = Vec::new();
	while let Some(middle) = windows.first().map(|first| first.end) {
		let (block, rest) =
			windows.split_at(windows.iter().take_while(|window| window.start < middle).count());
		let (mut start, mut end) = (middle, middle);
		for window in block {
			(end..window.end).for_each(|place| ahead.push(places[(place % n) as usize]));
			end = window.end;
			covers_ahead.push(ahead.is_covered_by(complements[window.owner as usize]));
		}
		for window in block.iter().rev() {
			(window.start..start).rev().for_each(|place| behind.push(places[(place % n) as usize]));
			start = window.start;
			if covers_ahead.pop() == Some(true) && behind.is_covered_by(complements[window.owner as usize]) {
				cover.add((start % n) as usize, (window.end - start) as usize, window.owner);
			}
		}
		ahead.vertices.clear();
		behind.vertices.clear();
		windows = rest;
	}
}

/// The indices of the fewest, or None if some point lies in none. Requires `complements` by angle.
pub fn fewest(points: &[Point], complements: &[HalfPlane], free: Crossing) -> Option<Vec<usize>> {
	let mut places = around(points, free)?;
	let mut neighbours = places.iter().zip(places.iter().cycle().skip(1));
	let windows = match neighbours.position(|(&p, &q)| !free.turn(p, q).is_lt()) {
		Some(before_gap) => {
			places.rotate_left(before_gap + 1);
			on_a_line(&places, complements, free)?
		}
		None => on_a_circle(&places, complements)?,
	};
	let mut cover = Cover::new(places.len());
	add_covered(&windows, &places, complements, &mut cover);
	let chosen = cover.solve()?.map(|leg| leg.owner as usize).collect();
	Some(chosen)
}
