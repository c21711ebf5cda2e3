//! Every row's arcs on some requirements, which come in the order of their angles.
//!
//! From one requirement to the next, only the rows between the two boundaries change. The tree finds those.

use crate::meet::filter;
use crate::meet::requirement::Requirement;
use crate::meet::row_tree::{RowTree, Share, ROOT};

/// In about nanoseconds.
const WORK_PER_NODE: u64 = 12;
const WORK_PER_ROW: u64 = 6;
const NO_ARC: u32 = u32::MAX;

/// The work that a search may still do, in about nanoseconds. It is counted, so every machine gives the same answer.
pub struct Budget {
	limit: u64,
	spent: u64,
}

impl Budget {
	pub fn of(work: u64) -> Budget {
		Budget { limit: filter::exact_work() + work, spent: 0 }
	}

	pub fn spend(&mut self, work: u64) {
		self.spent += work;
	}

	pub fn is_spent(&self) -> bool {
		self.spent + filter::exact_work() > self.limit
	}
}

/// The requirements `start..end`, all met by the row at this place. The end may count on past the last.
pub struct RowArc {
	pub start: u32,
	pub end: u32,
	pub place: u32,
}

pub struct Sweep<'a> {
	tree: &'a RowTree,
	/// How each node stood to the last requirement.
	shares: Vec<Share>,
	/// For each row, where its unfinished arc starts.
	starts: Vec<u32>,
	/// For each row, where its arc from requirement 0 ends. That arc may continue the row's last one.
	first_ends: Vec<u32>,
	/// How many requirements have been taken.
	count: u32,
	ended: Vec<RowArc>,
	work: u64,
}

impl<'a> Sweep<'a> {
	pub fn new(tree: &'a RowTree) -> Sweep<'a> {
		Sweep {
			tree,
			shares: vec![Share::None; tree.node_count()],
			starts: vec![NO_ARC; tree.rows.len()],
			first_ends: vec![0; tree.rows.len()],
			count: 0,
			ended: Vec::new(),
			work: WORK_PER_ROW * tree.rows.len() as u64,
		}
	}

	/// Takes the next requirement. Returns arcs that end before it.
	pub fn advance(&mut self, requirement: &Requirement, budget: &mut Budget) -> std::vec::Drain<'_, RowArc> {
		self.visit(ROOT, requirement, Share::Unknown);
		self.count += 1;
		budget.spend(std::mem::take(&mut self.work));
		self.ended.drain(..)
	}

	fn visit(&mut self, node: usize, requirement: &Requirement, of_parent: Share) {
		self.work += WORK_PER_NODE;
		let share = if of_parent == Share::Unknown { self.tree.share(node, requirement) } else { of_parent };
		if share != Share::Unknown && share == self.shares[node] {
			return;
		}
		self.shares[node] = share;
		if let Some([left, right]) = self.tree.children(node) {
			self.visit(left, requirement, share);
			self.visit(right, requirement, share);
			return;
		}
		for place in self.tree.places(node) {
			self.work += WORK_PER_ROW;
			let is_met = match share {
				Share::Unknown => requirement.is_met_by(&self.tree.rows[place]),
				_ => share == Share::All,
			};
			self.mark(place, is_met);
		}
	}

	fn mark(&mut self, place: usize, is_met: bool) {
		let start = self.starts[place];
		let was_met = start != NO_ARC;
		if is_met == was_met {
			return;
		}
		if is_met {
			self.starts[place] = self.count;
			return;
		}
		self.starts[place] = NO_ARC;
		if start == 0 {
			self.first_ends[place] = self.count;
		} else {
			self.ended.push(RowArc { start, end: self.count, place: place as u32 });
		}
	}

	/// The arcs that hold the first or the last requirement.
	pub fn finish(self) -> impl Iterator<Item = RowArc> {
		let rows = self.starts.into_iter().zip(self.first_ends).zip(0..);
		rows.filter_map(move |((start, first_end), place)| match (start, first_end) {
			(NO_ARC, 0) => None,
			(NO_ARC, end) => Some(RowArc { start: 0, end, place }),
			_ => Some(RowArc { start, end: self.count + first_end, place }),
		})
	}
}
