//! From all rows to the kept ones: gives each search as few points as it needs.

use super::kept::Kept;
use super::search::Search;
use super::shortlist::Shortlist;
use crate::geometry::coarse_grid::Cells;
use crate::geometry::outline::Outline;
use crate::geometry::points::{by_x, sorted, vertices};
use halfhit::Point;
use halfhit_gen::convert::kernel::Epsilon;

/// The first row of each cell is tried alone only if a cell is at most this share of epsilon.
const MAX_CELL_SHARE: i64 = 4;

#[derive(Clone, Copy)]
pub enum Goal<'a> {
	/// The cheapest rows that lose at most this, given the weight of each.
	Cheapest(Epsilon, &'a dyn Fn(u32) -> u32),
	/// The fewest rows that lose at most this.
	Fewest(Epsilon),
	/// The least loss with at most this many rows, which is not 0.
	LeastLoss(usize),
}

pub struct Thinned {
	pub kept: Kept,
	/// Of the kept points, which are in this order: ascending.
	pub indices: Vec<u32>,
	pub outline: Outline,
}

/// Solves with the hull and one row of each cell. Any answer can move to those rows at a small further
/// loss. So if that further loss saves no row, neither do the other rows.
fn fewest_by_cells(
	search: &Search,
	cells: &Cells,
	points: &[Point],
	epsilon: Epsilon,
) -> Option<(Kept, Shortlist)> {
	let further = search.outline.sensitivity(cells.size()).units();
	if further > epsilon.units() / MAX_CELL_SHARE {
		return None;
	}
	let hull = sorted(vertices(&search.outline.hull).into_iter());
	let mut is_first = cells.firsts();
	let is_near_hull = cells.sieve(search.outline, Epsilon::from_units(0));
	let is_vertex = |p: &Point| is_near_hull(p) && hull.binary_search_by_key(&by_x(p), by_x).is_ok();
	let shortlist = Shortlist::new(points, |p| is_first(p) || is_vertex(p), |_| 0);
	let kept = search.fewest(&shortlist.points, epsilon, usize::MAX)?;
	let fewer = search.fewest(
		&shortlist.points,
		Epsilon::from_units(epsilon.units() + further),
		kept.points.len() - 1,
	);
	fewer.is_none().then_some((kept, shortlist))
}

/// Requires a point. None if it takes more directions than the solver does.
pub fn thin(points: Vec<Point>, goal: Goal, is_quadrant: bool, progress: &dyn Fn(String)) -> Option<Thinned> {
	let cells = Cells::over(&points);
	let outline = cells.outline(&points, is_quadrant);
	let search = Search::new(&outline, points.len(), progress);
	let weight = |index: u32| if let Goal::Cheapest(_, weight) = goal { weight(index) } else { 0 };
	let shortlist_at =
		|points: Vec<Point>, epsilon| Shortlist::new(&points, cells.sieve(&outline, epsilon), weight);
	let quick = match goal {
		Goal::Fewest(epsilon) => fewest_by_cells(&search, &cells, &points, epsilon),
		_ => None,
	};
	let (mut kept, shortlist) = match (quick, goal) {
		(Some(found), _) => found,
		(None, Goal::Fewest(epsilon)) => {
			let shortlist = shortlist_at(points, epsilon);
			(search.fewest(&shortlist.points, epsilon, usize::MAX)?, shortlist)
		}
		(None, Goal::Cheapest(epsilon, _)) => {
			let shortlist = shortlist_at(points, epsilon);
			(search.cheapest(&shortlist.points, epsilon, &|p| weight(shortlist.index(p)))?, shortlist)
		}
		(None, Goal::LeastLoss(limit)) => {
			let guess = search.first_guess(limit);
			let shortlist = shortlist_at(points, guess.loss.epsilon());
			(search.least_loss(&shortlist.points, limit, guess), shortlist)
		}
	};
	kept.points.sort_by_cached_key(|p| shortlist.index(p));
	let indices: Vec<u32> = kept.points.iter().map(|p| shortlist.index(p)).collect();
	Some(Thinned { indices, kept, outline })
}
