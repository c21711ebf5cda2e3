//! A coarse grid that rules out points before they are sorted. Most lie deep inside the data, and cannot matter.

use super::candidates::{anchors, NONE};
use super::outline::Outline;
use super::points::sorted;
use halfhit::Point;
use halfhit_gen::convert::kernel::Epsilon;

/// The hull of this many points is nearly that of all.
const SAMPLE: usize = 1 << 14;
/// The coarse grid has about one cell for this many points.
const POINTS_PER_CELL: usize = 32;

/// One side of the coarse grid.
struct Side {
	least: i32,
	shift: u32,
	edges: Vec<i32>,
}

impl Side {
	fn new(values: impl Iterator<Item = i32>, cells: usize) -> Side {
		let (least, most) =
			values.fold((i32::MAX, i32::MIN), |(least, most), value| (least.min(value), most.max(value)));
		let shift = (most.abs_diff(least) / cells as u32).max(1).ilog2();
		let edge = |cell: u32| (i64::from(least) + (i64::from(cell) << shift)).min(most.into()) as i32;
		Side { least, shift, edges: (0..=(most.abs_diff(least) >> shift) + 1).map(edge).collect() }
	}

	fn cell(&self, value: i32) -> usize {
		(value.abs_diff(self.least) >> self.shift) as usize
	}
}

/// A coarse grid over some points.
pub struct Cells {
	across: Side,
	up: Side,
}

impl Cells {
	/// Requires a point.
	pub fn over(points: &[Point]) -> Cells {
		let cells = (points.len() / POINTS_PER_CELL).isqrt().max(1);
		Cells {
			across: Side::new(points.iter().map(|p| p.x), cells),
			up: Side::new(points.iter().map(|p| p.y), cells),
		}
	}

	#[inline]
	fn of(&self, p: &Point) -> usize {
		self.across.cell(p.x) * self.up.edges.len() + self.up.cell(p.y)
	}

	/// The most that two points of one cell differ, in x and in y.
	pub fn size(&self) -> [i64; 2] {
		[&self.across, &self.up].map(|side| (1 << side.shift) - 1)
	}

	/// A test that passes every point which can serve at `epsilon`, and few others. The points that cannot
	/// serve form a convex set, so it holds a cell if it holds the cell's corners.
	pub fn sieve(&self, outline: &Outline, epsilon: Epsilon) -> impl Fn(&Point) -> bool + '_ {
		let column = |&x: &i32| self.up.edges.iter().map(move |&y| Point { x, y });
		let corners: Vec<Point> = self.across.edges.iter().flat_map(column).collect();
		let anchors = anchors(&corners, &outline.demands(epsilon));
		let height = self.up.edges.len();
		let may_serve =
			|cell: usize| [0, 1, height, height + 1].iter().any(|corner| anchors[cell + corner] != NONE);
		let passes: Vec<bool> = (0..corners.len() - height - 1).map(may_serve).collect();
		move |p| passes[self.of(p)]
	}

	/// A test that passes the first point of each cell.
	pub fn firsts(&self) -> impl FnMut(&Point) -> bool + '_ {
		let mut is_empty = vec![true; self.across.edges.len() * self.up.edges.len()];
		move |p| std::mem::take(&mut is_empty[self.of(p)])
	}

	/// The points may come in any order.
	pub fn outline(&self, points: &[Point], is_quadrant: bool) -> Outline {
		let sample = sorted(points.iter().copied().step_by(points.len() / SAMPLE + 1));
		let may_be_outside = self.sieve(&Outline::new(&sample, false), Epsilon::from_units(0));
		Outline::new(&sorted(points.iter().copied().filter(may_be_outside)), is_quadrant)
	}
}
