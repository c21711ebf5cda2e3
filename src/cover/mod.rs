//! The fewest half-planes that cover some points. README.md beside this file explains the method.
//!
//! All of it works on the *complements* of the half-planes. A half-plane covers the points that its
//! complement misses, and the complement's normal points towards them.

pub mod budget;
mod dominance;
mod dynamic_program;
mod free_point;
mod pair;
mod region;
pub mod weighted;
mod windows;

use self::region::complement;
use crate::solver::circle::{arrange, Circle};
use crate::solver::envelope::common_point;
use crate::solver::geometry::{HalfPlane, Point};

/// Ascending indices of half-planes, or else the index of the first point that lies in none.
pub type Answer = Result<Vec<usize>, usize>;

/// Requires the limits of `geometry`.
pub fn solve(points: &[Point], mut planes: Vec<HalfPlane>) -> Answer {
	if points.is_empty() {
		return Ok(Vec::new());
	} else if planes.is_empty() {
		return Err(0);
	}
	planes.iter_mut().for_each(|h| *h = complement(*h));
	// Of one direction, the tightest complement covers the most.
	let (directions, ids) = arrange(&mut planes);
	let complements = &planes[..directions];
	let first_uncovered = || common_point(Circle::new(complements), points).unwrap_or(0);
	let chosen = match free_point::find(complements) {
		Ok(free) => windows::fewest(points, complements, free).ok_or_else(first_uncovered)?,
		Err(filling) => pair::fewest(points, complements, filling),
	};
	let mut chosen: Vec<usize> = chosen.into_iter().map(|place| ids[place] as usize).collect();
	chosen.sort_unstable();
	Ok(chosen)
}
