//! Chooses the rows: on the grid, and with the user's own values if the grid's answer misses a requirement.
//!
//! Each half-plane of the grid holds all rows that meet its requirement. So no valid answer is better than the grid's
//! optimum, and if that meets every requirement, it is the true optimum.

mod active;
mod arcs;
mod beaten;
mod cone;
mod off_grid;

pub use cone::Cone;
pub use off_grid::Choice;

use super::input::Requirements;
use super::lattice::Demand;
use super::requirement::{Candidate, Requirement};
use super::row_tree::RowTree;
use super::shortfalls::RowSet;
use crate::reading::Data;
use anyhow::Result;
use arcs::Budget;
use halfhit::HalfPlane;
use off_grid::Problem;

/// About ten seconds.
const WORK_TO_SOLVE: u64 = 10_000_000_000;
const WORK_TO_TRIM: u64 = WORK_TO_SOLVE / 10;

pub struct Chooser<'a> {
	data: &'a Data,
	requirements: &'a Requirements,
	/// One for each requirement.
	demands: Vec<Demand>,
	/// The requirements that no row meets, in ascending order. They are left out.
	unmet: &'a [usize],
	/// That of all requirements.
	cone: Cone,
	/// The requirements to meet, by angle. It stays empty until they are needed.
	loaded: Vec<Requirement>,
}

impl<'a> Chooser<'a> {
	pub fn new(
		data: &'a Data,
		requirements: &'a Requirements,
		demands: Vec<Demand>,
		cone: Cone,
		unmet: &'a [usize],
	) -> Self {
		Chooser { data, requirements, demands, unmet, cone, loaded: Vec::new() }
	}

	fn numbers_to_meet(&self) -> impl Iterator<Item = usize> + Clone + '_ {
		(0..self.demands.len()).filter(|number| self.unmet.binary_search(number).is_err())
	}

	fn rounded_numbers(&self) -> impl Iterator<Item = usize> + '_ {
		self.numbers_to_meet().filter(|&number| !self.demands[number].is_exact())
	}

	pub fn half_planes(&self) -> Vec<HalfPlane> {
		self.numbers_to_meet().map(|number| self.demands[number].half_plane).collect()
	}

	/// Whether some half-plane may hold a point whose row misses its requirement.
	pub fn is_rounded(&self) -> bool {
		self.rounded_numbers().next().is_some()
	}

	fn solve_on_grid(&self, weights: Option<&[u32]>) -> Result<Vec<u32>> {
		let half_planes = self.half_planes();
		let chosen = match weights {
			Some(weights) => halfhit::solve_weighted(&self.data.points, weights, &half_planes)?,
			None => halfhit::solve(&self.data.points, &half_planes)?,
		};
		Ok(chosen.into_iter().map(|point| point as u32).collect())
	}

	/// Chooses among the rows of `points`.
	fn solve_off_grid(
		&mut self,
		points: &[u32],
		weights: Option<&[u32]>,
		start: &[u32],
		work: u64,
	) -> Result<Choice> {
		if self.loaded.is_empty() {
			self.loaded = self.requirements.load(self.numbers_to_meet())?;
			self.loaded.sort_unstable_by(|r, s| r.normal.cmp_angle(&s.normal));
		}
		let tree = RowTree::new(Candidate::read_all(self.data, points)?);
		Ok(Problem { tree: &tree, requirements: &self.loaded, weights }.solve(start, Budget::of(work)))
	}

	fn unbeaten(&self, mut kept: Vec<u32>, weights: Option<&[u32]>) -> Result<Vec<u32>> {
		// The skipped requirements only break the ties that the others leave.
		if !self.unmet.is_empty() {
			let mut cone = Cone::default();
			self.requirements.each(self.numbers_to_meet(), |entry| {
				cone.add(&entry.requirement.normal);
				Ok(())
			})?;
			kept = beaten::unbeaten(self.data, &cone, weights, kept)?;
		}
		beaten::unbeaten(self.data, &self.cone, weights, kept)
	}

	/// The lightest points if there are `weights`, and else the fewest.
	pub fn choose(&mut self, weights: Option<&[u32]>) -> Result<Choice> {
		let on_grid = self.solve_on_grid(weights)?;
		let missed = RowSet::of(self.data, &on_grid).unmet(
			self.requirements,
			&self.demands,
			self.rounded_numbers(),
		)?;
		let Choice { points, mut lower_bound } = if missed.is_empty() {
			Choice { points: on_grid.clone(), lower_bound: None }
		} else {
			let all: Vec<u32> = (0..self.data.points.len() as u32).collect();
			self.solve_off_grid(&all, weights, &on_grid, WORK_TO_SOLVE)?
		};
		let mut points = self.unbeaten(points, weights)?;

		// The grid's answer has no needless row, and in any optimum only a free row can be needless.
		let weight = |point: &u32| weights.map_or(1, |weights| u64::from(weights[*point as usize]));
		let has_free_row = points.iter().any(|point| weight(point) == 0);
		if lower_bound.is_some() || (has_free_row && points != on_grid) {
			points = self.solve_off_grid(&points, None, &[], WORK_TO_TRIM)?.points;
		}
		let total = |points: &[u32]| points.iter().map(weight).sum::<u64>();
		lower_bound.take_if(|bound| total(bound) == total(&points));
		Ok(Choice { points, lower_bound })
	}
}
