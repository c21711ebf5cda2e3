//! The lightest arcs that cover a circle, by branch and bound.
//!
//! Cut the circle at the place with the fewest arcs, and lay it out as a line with that place at both ends.
//! An arc over the cut becomes a *source* at the front and a *sink* at the back, which share its weight. The
//! lightest path from a source to a sink is then a lower bound, and a cover if both are of one arc.
//!
//! Costs are doubled weights, so that halves are whole.

use super::arcs::Arc;
use super::paths::{Paths, Segment};
use std::cmp::Reverse;
use std::fmt;
use std::ops::ControlFlow;
use std::rc::Rc;

/// The optimum lies between these.
#[derive(Clone, Copy)]
pub struct Progress {
	pub bound: u64,
	pub best: u64,
}

impl fmt::Display for Progress {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		write!(out, "bound {}, best so far {}", self.bound, self.best)
	}
}

/// An arc over the cut, as the numbers of its two segments.
#[derive(Clone, Copy)]
struct Crossing {
	source: usize,
	sink: usize,
}

/// The segments that a part of the search may still use.
struct Orders {
	by_end: Vec<u32>,
	by_falling_start: Vec<u32>,
}

/// The covers whose arc over the cut is one of `group`.
struct Part {
	group: Vec<Crossing>,
	orders: Rc<Orders>,
	bound: i64,
}

fn thinnest_place(arcs: &[Arc], m: usize) -> usize {
	let mut changes = vec![0i32; m];
	for arc in arcs {
		changes[arc.start as usize] += 1;
		changes[arc.end as usize % m] -= 1;
	}
	// The sums differ from the true counts by one constant.
	let counts = changes.iter().scan(0, |count, change| {
		*count += change;
		Some(*count)
	});
	counts.zip(0..).min().map_or(0, |(_, place)| place)
}

/// The pieces of the arcs on the line, by their end, each with the number of its arc.
fn lay_out(arcs: &[Arc], m: u32) -> Vec<(Segment, u32)> {
	let cut = thinnest_place(arcs, m as usize) as u32;
	let mut pieces = Vec::with_capacity(arcs.len());
	for (arc, id) in arcs.iter().zip(0..) {
		let start = if arc.start > cut { arc.start - cut } else { arc.start + m - cut };
		let end = start + (arc.end - arc.start);
		let half = i64::from(arc.weight);
		let piece = |start: u32, end: u32, cost: i64| (Segment { start, end, cost }, id);
		if end <= m {
			pieces.push(piece(start, end, 2 * half));
		} else {
			pieces.extend([piece(0, end - m, half), piece(start, m + 1, half)]);
			// A cover may have a second arc over the cut, of which it needs one side.
			let sides = [piece(1, end - m, 2 * half), piece(start, m, 2 * half)];
			pieces.extend(sides.iter().filter(|(side, _)| side.start < side.end));
		}
	}
	pieces.sort_unstable_by_key(|&(segment, arc)| u64::from(segment.end) << 32 | u64::from(arc));
	pieces
}

struct Line<'a> {
	arcs: &'a [Arc],
	/// By their end, so that a forward sweep reads memory in order.
	segments: Vec<Segment>,
	arc_of: Vec<u32>,
	/// The cut is place 0 and place m.
	m: u32,
	forward: Paths,
	backward: Paths,
	/// Of the segments of the part in hand, those that it still needs.
	is_live: Vec<bool>,
	/// The cost of the lightest cover so far, and its arcs if it was found here.
	best_cost: i64,
	best: Option<Vec<Arc>>,
}

impl<'a> Line<'a> {
	fn new(arcs: &'a [Arc], m: u32, limit: u64) -> Line<'a> {
		let (segments, arc_of): (Vec<Segment>, Vec<u32>) = lay_out(arcs, m).into_iter().unzip();
		let paths = || Paths::new(segments.len(), m + 1);
		Line {
			forward: paths(),
			backward: paths(),
			is_live: vec![false; segments.len()],
			arcs,
			segments,
			arc_of,
			m,
			best_cost: 2 * limit as i64,
			best: None,
		}
	}

	fn whole(&self) -> Part {
		let segments = &self.segments;
		let len = segments.len();
		let mut sources: Vec<usize> = (0..len).filter(|&id| segments[id].start == 0).collect();
		// The sinks come last, in the order of their arcs.
		sources.sort_unstable_by_key(|&source| self.arc_of[source]);
		let sinks = len - sources.len()..;
		let group = sources.into_iter().zip(sinks).map(|(source, sink)| Crossing { source, sink }).collect();
		let mut keyed: Vec<(u32, u32)> = segments.iter().map(|segment| segment.start).zip(0..).collect();
		keyed.sort_unstable_by_key(|&(start, _)| Reverse(start));
		let by_falling_start = keyed.iter().map(|&(_, id)| id).collect();
		Part {
			group,
			orders: Rc::new(Orders { by_end: (0..len as u32).collect(), by_falling_start }),
			bound: 0,
		}
	}

	/// Notes the path to a sink as a cover. If its source is of another arc, that pays for both in full.
	fn close(&mut self, sink: usize) {
		let mut arcs: Vec<u32> =
			self.forward.path_to(sink as u32).map(|id| self.arc_of[id as usize]).collect();
		arcs.sort_unstable();
		arcs.dedup();
		let cover: Vec<Arc> = arcs.iter().map(|&arc| self.arcs[arc as usize]).collect();
		let cost = cover.iter().map(|arc| 2 * i64::from(arc.weight)).sum();
		if cost < self.best_cost {
			self.best_cost = cost;
			self.best = Some(cover);
		}
	}

	/// Whether a bound leaves room for a lighter cover. The cost of a cover is even.
	fn may_improve(&self, bound: i64) -> bool {
		bound + 1 < self.best_cost
	}

	fn live(&self, order: &[u32]) -> Vec<u32> {
		let mut live: Vec<u32> = order.iter().copied().filter(|&id| self.is_live[id as usize]).collect();
		live.shrink_to_fit();
		live
	}

	/// Finds the part's bound, and leaves of it only what a lighter cover could use.
	/// A forward sweep finds the bound: the lightest path from any source of the group to any of its sinks.
	/// A backward sweep then gives the lightest path through each segment, which goes if that is too heavy.
	fn narrow(&mut self, Part { mut group, orders, bound }: Part) -> Option<Part> {
		let m = self.m;
		for &id in &orders.by_end {
			let segment = self.segments[id as usize];
			self.is_live[id as usize] = segment.start > 0 && segment.end <= m;
		}
		for crossing in &group {
			self.is_live[crossing.source] = true;
			self.is_live[crossing.sink] = true;
		}

		let by_end = self.live(&orders.by_end);
		let segments = &self.segments;
		self.forward.sweep(by_end.iter().map(|&id| (id, segments[id as usize])));
		let (lightest, sink) = group.iter().map(|c| (self.forward.costs[c.sink], c.sink)).min()?;
		if self.may_improve(lightest) {
			self.close(sink);
		}
		if !self.may_improve(lightest) {
			return None;
		}

		let by_falling_start = self.live(&orders.by_falling_start);
		let mirrored = |s: Segment| Segment { start: m + 1 - s.end, end: m + 1 - s.start, ..s };
		let segments = &self.segments;
		self.backward.sweep(by_falling_start.iter().map(|&id| (id, mirrored(segments[id as usize]))));
		for id in by_end.iter().map(|&id| id as usize) {
			let through = self.forward.costs[id] + self.backward.costs[id] - self.segments[id].cost;
			self.is_live[id] = self.may_improve(through);
		}
		group.retain(|crossing| self.is_live[crossing.source] && self.is_live[crossing.sink]);
		group.iter().for_each(|&crossing| self.balance(crossing));
		let orders = Orders { by_end: self.live(&by_end), by_falling_start: self.live(&by_falling_start) };
		Some(Part { group, orders: Rc::new(orders), bound: bound.max(lightest) })
	}

	/// Any split of an arc's weight gives a true bound. With even halves, a source that reaches far ahead
	/// pairs with a sink that reaches far behind, and the bound is weak. So move weight to the side with
	/// the lighter path. No other part has this crossing, so its costs can change in place.
	fn balance(&mut self, Crossing { source, sink }: Crossing) {
		let excess = (self.forward.costs[sink] - self.backward.costs[source]) / 2;
		let whole = self.segments[source].cost + self.segments[sink].cost;
		// The limit only rules out overflow.
		let share = (self.segments[source].cost + excess).clamp(-self.best_cost, self.best_cost);
		self.segments[source].cost = share;
		self.segments[sink].cost = whole - share;
	}

	/// Takes out the crossing with the lightest paths, and halves the others by where their sources end or
	/// their sinks start, whichever varies more. The most promising part comes last, and so is searched first.
	/// One crossing alone gives a cover at once, which then bounds the rest.
	fn split(&self, Part { mut group, orders, bound }: Part) -> [Part; 3] {
		let source_end = |crossing: &Crossing| self.segments[crossing.source].end;
		let sink_start = |crossing: &Crossing| self.segments[crossing.sink].start;
		let spread = |place: &dyn Fn(&Crossing) -> u32| {
			group.iter().map(place).max().unwrap_or(0) - group.iter().map(place).min().unwrap_or(0)
		};
		if spread(&sink_start) > spread(&source_end) {
			group.sort_unstable_by_key(|crossing| (sink_start(crossing), source_end(crossing)));
		} else {
			group.sort_unstable_by_key(|crossing| (source_end(crossing), sink_start(crossing)));
		}
		let promise = |c: &Crossing| self.backward.costs[c.source] + self.forward.costs[c.sink];
		let best_place = (0..group.len()).min_by_key(|&place| promise(&group[place]));
		let best: Vec<_> = best_place.into_iter().map(|place| group.remove(place)).collect();
		let mut halves = [group.split_off(group.len() / 2), group];
		halves.sort_by_key(|half| Reverse(half.iter().map(promise).min()));
		let [worse_half, better_half] = halves;
		[worse_half, better_half, best].map(|group| Part { group, orders: Rc::clone(&orders), bound })
	}
}

/// A lightest cover of m > 0 places, if it weighs less than `limit`.
/// With q arcs over the cut, it takes up to 4 q sweeps over the arcs. `report` is called before each step, and hears
/// how many segments the step sweeps. If it breaks, the cover is only the lightest so far.
pub fn lighter_than(
	limit: u64,
	arcs: &[Arc],
	m: usize,
	report: &mut dyn FnMut(Progress, usize) -> ControlFlow<()>,
) -> Option<Vec<Arc>> {
	let mut line = Line::new(arcs, m as u32, limit);
	let mut parts = vec![line.whole()];
	while let Some(part) = parts.pop() {
		// The first part on the stack is the oldest, and has the least bound.
		let bound = parts.first().unwrap_or(&part).bound.min(line.best_cost);
		if !line.may_improve(part.bound) {
			continue;
		}
		let progress = Progress { bound: bound as u64 / 2, best: line.best_cost as u64 / 2 };
		if report(progress, part.orders.by_end.len()).is_break() {
			break;
		}
		let pieces = line.narrow(part).into_iter().flat_map(|narrowed| line.split(narrowed));
		parts.extend(pieces.filter(|piece| !piece.group.is_empty()));
	}
	line.best
}
