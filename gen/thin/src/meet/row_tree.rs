//! Rows in a k-d tree, by their own values. A boundary crosses only about sqrt(n) of its boxes.
//!
//! The tree splits at medians, so one huge value widens only the boxes on its own path.

use super::requirement::{Candidate, Requirement};
use std::ops::Range;

const LEAF_ROWS: usize = 8;
pub const ROOT: usize = 0;

/// The least and the greatest value of some rows along one axis.
#[derive(Clone, Copy)]
struct Extent {
	rough: [f64; 2],
	/// The rows that have them.
	places: [u32; 2],
}

struct Node {
	places: Range<u32>,
	extents: [Extent; 2],
	/// The left child is the next node. A leaf has no children.
	right_child: Option<u32>,
}

/// How many of a node's rows meet a requirement, as far as its box shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Share {
	None,
	Unknown,
	All,
}

pub struct RowTree {
	/// A row's index here is its *place*.
	pub rows: Vec<Candidate>,
	nodes: Vec<Node>,
}

impl RowTree {
	/// Requires a row.
	pub fn new(rows: Vec<Candidate>) -> RowTree {
		let mut tree = RowTree { rows, nodes: Vec::new() };
		tree.build(0..tree.rows.len() as u32, 0);
		tree
	}

	/// The extent of the rows at these places. Requires one.
	fn extent(&self, places: impl Iterator<Item = u32> + Clone, axis: usize) -> Extent {
		let row = |place: u32| &self.rows[place as usize];
		let by_value = |&p: &u32, &q: &u32| row(p).cmp_along(row(q), axis);
		let places =
			[places.clone().min_by(by_value), places.max_by(by_value)].map(Option::unwrap_or_default);
		Extent { rough: places.map(|place| row(place).rough[axis]), places }
	}

	/// Returns the number of the new node.
	fn build(&mut self, places: Range<u32>, axis: usize) -> usize {
		let node = self.nodes.len();
		let first_row = [0, 1].map(|axis| self.extent(places.clone().take(1), axis));
		self.nodes.push(Node { places: places.clone(), extents: first_row, right_child: None });
		if places.len() <= LEAF_ROWS {
			self.nodes[node].extents = [0, 1].map(|axis| self.extent(places.clone(), axis));
			return node;
		}

		let half = places.len() / 2;
		let rows = &mut self.rows[places.start as usize..places.end as usize];
		rows.select_nth_unstable_by(half, |p, q| p.cmp_along(q, axis));
		let middle = places.start + half as u32;
		let left = self.build(places.start..middle, 1 - axis);
		let right = self.build(middle..places.end, 1 - axis);
		let ends = |axis: usize| {
			[left, right].map(|child| self.nodes[child].extents[axis].places).into_iter().flatten()
		};
		let extents = [0, 1].map(|axis| self.extent(ends(axis), axis));
		self.nodes[node] = Node { places, extents, right_child: Some(right as u32) };
		node
	}

	pub fn node_count(&self) -> usize {
		self.nodes.len()
	}

	pub fn places(&self, node: usize) -> Range<usize> {
		let places = &self.nodes[node].places;
		places.start as usize..places.end as usize
	}

	/// None for a leaf.
	pub fn children(&self, node: usize) -> Option<[usize; 2]> {
		self.nodes[node].right_child.map(|right| [node + 1, right as usize])
	}

	/// Tests the best and the worst corner of the node's box.
	#[inline]
	pub fn share(&self, node: usize, requirement: &Requirement) -> Share {
		let extents = &self.nodes[node].extents;
		let is_met_at = |ends: [usize; 2]| {
			let rough = [0, 1].map(|axis| extents[axis].rough[ends[axis]]);
			let exact =
				|| [0, 1].map(|axis| &self.rows[extents[axis].places[ends[axis]] as usize].values[axis]);
			requirement.is_met_at(rough, exact)
		};
		let best_ends = requirement.normal.prefers_high.map(usize::from);
		if !is_met_at(best_ends) {
			Share::None
		} else if is_met_at(best_ends.map(|end| 1 - end)) {
			Share::All
		} else {
			Share::Unknown
		}
	}

	/// Whether a single row below `node` meets all these requirements.
	pub fn has_row_for_all(&self, node: usize, requirements: &[Requirement]) -> bool {
		if requirements.iter().any(|requirement| self.share(node, requirement) == Share::None) {
			return false;
		}
		let meets_all = |row: &Candidate| requirements.iter().all(|requirement| requirement.is_met_by(row));
		match self.children(node) {
			Some(children) => children.into_iter().any(|child| self.has_row_for_all(child, requirements)),
			None => self.rows[self.places(node)].iter().any(meets_all),
		}
	}
}
