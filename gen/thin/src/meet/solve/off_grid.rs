//! Solves with the user's own values, for a table whose rows the grid cannot tell apart.
//!
//! The fewest or lightest arcs that cover the circle of requirements belong to an optimum (Lemma 1). That needs only
//! the requirements' order by angle, and which rows meet them. Listing the arcs on all requirements can take n * m
//! steps, so each round takes only the *active* ones. An optimum for those that meets all others is a true optimum.

use super::active::Active;
use super::arcs::{Budget, RowArc, Sweep};
use crate::meet::exact_hull::ExactHull;
use crate::meet::requirement::{Candidate, Requirement};
use crate::meet::row_tree::RowTree;
use halfhit::internal::solver::cover::Cover;
use halfhit::internal::weighted::arcs::{Arc, ArcList};
use halfhit::internal::weighted::lightest_cover::lighter_than;
use std::ops::ControlFlow;

/// To complete an answer, the lightest rows are tried first. Each try takes this many times as many.
const COMPLETION_GROWTH: usize = 4;
// In about nanoseconds.
const WORK_PER_CHECK: u64 = 15;
const WORK_PER_KEPT_ROW: u64 = 600;
const WORK_PER_ARC: u64 = 10;
const WORK_PER_WEIGHTED_ARC: u64 = 60;
const WORK_PER_SEGMENT: u64 = 60;

pub struct Choice {
	/// The kept points, in ascending order. Their rows meet every requirement.
	pub points: Vec<u32>,
	/// If they are not proved optimal: points that together weigh no more than the optimum.
	pub lower_bound: Option<Vec<u32>>,
}

pub struct Problem<'a> {
	pub tree: &'a RowTree,
	/// By angle. Some row meets each of them.
	pub requirements: &'a [Requirement],
	/// One for each point of the table. Without them, each row weighs 1.
	pub weights: Option<&'a [u32]>,
}

/// Rows of the tree, by their places.
type Places = Vec<u32>;

impl Problem<'_> {
	fn row(&self, place: u32) -> &Candidate {
		&self.tree.rows[place as usize]
	}

	fn weight(&self, point: u32) -> u32 {
		self.weights.map_or(1, |weights| weights[point as usize])
	}

	fn total(&self, points: &[u32]) -> u64 {
		points.iter().map(|&point| u64::from(self.weight(point))).sum()
	}

	fn hull(&self, places: &[u32]) -> ExactHull {
		ExactHull::new(places.iter().map(|&place| self.row(place).clone()).collect())
	}

	fn points(&self, places: &[u32]) -> Vec<u32> {
		let mut points: Vec<u32> = places.iter().map(|&place| self.row(place).point).collect();
		points.sort_unstable();
		points.dedup();
		points
	}

	/// Requires ascending points.
	fn places(&self, points: &[u32]) -> Places {
		(0..self.tree.rows.len() as u32)
			.filter(|&place| points.binary_search(&self.row(place).point).is_ok())
			.collect()
	}

	/// The numbers of the requirements that none of these rows meets.
	fn missed_by(&self, kept: &[u32]) -> Vec<usize> {
		let hull = self.hull(kept);
		let mut missed: Vec<usize> = Vec::new();
		let mut last_best: Option<&Candidate> = None;
		for (number, requirement) in self.requirements.iter().enumerate() {
			let meets = |row: &Candidate| requirement.is_met_by(row);
			if last_best.is_some_and(meets) {
				continue;
			}
			last_best = hull.best(&requirement.normal);
			if !last_best.is_some_and(meets) {
				missed.push(number);
			}
		}
		missed
	}

	/// Shows `take` every arc. None if the budget does not last.
	fn list_arcs(&self, active: &[usize], budget: &mut Budget, mut take: impl FnMut(RowArc)) -> Option<()> {
		let work_per_arc = if self.weights.is_some() { WORK_PER_WEIGHTED_ARC } else { WORK_PER_ARC };
		let mut sweep = Sweep::new(self.tree);
		for &number in active {
			let ended = sweep.advance(&self.requirements[number], budget);
			budget.spend(work_per_arc * ended.len() as u64);
			ended.for_each(&mut take);
			if budget.is_spent() {
				return None;
			}
		}
		budget.spend(work_per_arc * sweep.finish().map(take).count() as u64);
		Some(())
	}

	fn fewest(&self, active: &[usize], budget: &mut Budget) -> Option<Places> {
		let mut cover = Cover::new(active.len());
		self.list_arcs(active, budget, |arc| {
			cover.add(arc.start as usize, (arc.end - arc.start) as usize, arc.place)
		})?;
		let legs = cover.solve()?;
		Some(legs.map(|leg| leg.owner).collect())
	}

	fn lightest(&self, active: &[usize], budget: &mut Budget) -> Option<Places> {
		let mut list = ArcList::new(active.len());
		self.list_arcs(active, budget, |RowArc { start, end, place }| {
			list.extend(
				[Arc { start, end, weight: self.weight(self.row(place).point), owner: place }].into_iter(),
			)
		})?;
		let arcs = list.finish();
		let above_any_cover = arcs.iter().map(|arc| u64::from(arc.weight)).sum::<u64>() + 1;
		let mut is_proved = true;
		let cover = lighter_than(above_any_cover, &arcs, active.len(), &mut |_, segments| {
			budget.spend(WORK_PER_SEGMENT * segments as u64 + active.len() as u64 / 32);
			if budget.is_spent() {
				is_proved = false;
				return ControlFlow::Break(());
			}
			ControlFlow::Continue(())
		});
		Some(cover.filter(|_| is_proved)?.iter().map(|arc| arc.owner).collect())
	}

	/// `start` has the ascending points of an optimum for looser requirements.
	pub fn solve(&self, start: &[u32], mut budget: Budget) -> Choice {
		let mut lower_bound = start.to_vec();
		let mut kept = self.places(start);
		let mut active = Active::new(&self.tree.rows, self.requirements);
		loop {
			let missed = self.missed_by(&kept);
			budget.spend(
				WORK_PER_CHECK * self.requirements.len() as u64 + WORK_PER_KEPT_ROW * kept.len() as u64,
			);
			if missed.is_empty() {
				return Choice { points: self.points(&kept), lower_bound: None };
			}
			let active = active.grow(&missed);
			let optimum = match self.weights {
				Some(_) => self.lightest(active, &mut budget),
				None => self.fewest(active, &mut budget),
			};
			let Some(optimum) = optimum else { break };
			kept = optimum;
			let points = self.points(&kept);
			if self.total(&points) >= self.total(&lower_bound) {
				lower_bound = points;
			}
		}
		Choice { points: self.completed(&lower_bound), lower_bound: Some(lower_bound) }
	}

	/// The hulls of ever more of the lightest rows, up to all rows.
	fn hulls_by_weight(&self) -> Vec<ExactHull> {
		let mut places: Places = (0..self.tree.rows.len() as u32).collect();
		places.sort_by_key(|&place| self.weight(self.row(place).point));
		let mut hulls = vec![self.hull(&places)];
		while self.weights.is_some() && places.len() > 1 {
			places.truncate(places.len().div_ceil(COMPLETION_GROWTH));
			hulls.push(self.hull(&places));
		}
		hulls.reverse();
		hulls
	}

	/// These ascending points, and a row for each requirement that is still missed.
	fn completed(&self, points: &[u32]) -> Vec<u32> {
		let hulls = self.hulls_by_weight();
		let mut all = points.to_vec();
		let mut last_added: Option<&Candidate> = None;
		for number in self.missed_by(&self.places(points)) {
			let requirement = &self.requirements[number];
			let meets = |row: &Candidate| requirement.is_met_by(row);
			if !last_added.is_some_and(meets) {
				last_added =
					hulls.iter().filter_map(|hull| hull.best(&requirement.normal)).find(|row| meets(row));
				all.extend(last_added.map(|row| row.point));
			}
		}
		all.sort_unstable();
		all.dedup();
		all
	}
}

#[cfg(test)]
mod tests {
	use super::*;
	use crate::meet::requirement::Normal;
	use crate::number::Number;
	use halfhit::{HalfPlane, Point};
	use halfhit_gen::families::FAMILIES;
	use halfhit_gen::random::Random;

	#[test]
	fn it_finds_the_solvers_optimum_or_a_true_bound() {
		let mut unproved = 0;
		for (family, seed) in FAMILIES.iter().zip(0..) {
			let instance = family.task(300, 400, seed).0.into_instance();
			let points: Vec<Point> =
				instance.points.iter().map(|p| Point { x: p.x as i32, y: p.y as i32 }).collect();
			let holds = |h: &HalfPlane, p: &Point| h.a as i64 * p.x as i64 + h.b as i64 * p.y as i64 <= h.c;
			let planes =
				instance.half_planes.iter().map(|h| HalfPlane { a: h.a as i32, b: h.b as i32, c: h.c });
			let planes: Vec<HalfPlane> = planes.filter(|h| points.iter().any(|p| holds(h, p))).collect();

			let number = |value: i32| Number::new(value, 0);
			let rows = points.iter().zip(0..).map(|(p, point)| Candidate::new(point, [p.x, p.y].map(number)));
			let tree = RowTree::new(rows.collect());
			let requirement =
				|h: &HalfPlane| Requirement::new(Normal::new(number(h.a), number(h.b)), h.c.into(), false);
			let mut requirements: Vec<Requirement> = planes.iter().map(requirement).collect();
			requirements.sort_by(|r, s| r.normal.cmp_angle(&s.normal));

			let mut random = Random::new(seed);
			let prices: Vec<u32> = points.iter().map(|_| random.below(50) as u32).collect();
			for weights in [None, Some(&prices[..])] {
				let problem = Problem { tree: &tree, requirements: &requirements, weights };
				let all_weights: Vec<u32> =
					(0..points.len() as u32).map(|point| problem.weight(point)).collect();
				let best = halfhit::solve_weighted(&points, &all_weights, &planes).unwrap();
				let optimum = problem.total(&best.iter().map(|&point| point as u32).collect::<Vec<_>>());
				for work in [0, 100_000, 400_000, 1 << 50] {
					let Choice { points: kept, lower_bound } = problem.solve(&[], Budget::of(work));
					assert!(planes
						.iter()
						.all(|h| kept.iter().any(|&point| holds(h, &points[point as usize]))));
					match lower_bound {
						None => assert_eq!(problem.total(&kept), optimum, "{}", family.name),
						Some(bound) => {
							assert!(work < 1 << 50 && problem.total(&bound) <= optimum, "{}", family.name);
							unproved += usize::from(!bound.is_empty());
						}
					}
				}
			}
		}
		assert!(unproved > 50);
	}
}
