//! Replaces each kept row that another row *beats*: one that costs no more, is at least as good for every
//! requirement, and is better for one. Such a row meets all that the kept one meets.

use super::cone::Cone;
use crate::meet::lattice::{Demand, Lattice};
use crate::meet::requirement::{Candidate, Normal, Requirement};
use crate::number::Number;
use crate::reading::Data;
use anyhow::Result;
use halfhit_gen::decimal::Decimal;
use std::collections::BTreeMap;

/// Of some pairs, those that no other matches or undercuts in both values. As the first rises, the second falls.
struct Staircase<Value> {
	/// By the first value: the second, and whose pair it is.
	steps: BTreeMap<Value, (Value, u32)>,
}

impl<Value: Ord + Clone> Staircase<Value> {
	fn new() -> Self {
		Staircase { steps: BTreeMap::new() }
	}

	/// A step whose values are both at most these, and its point.
	fn at_most(&self, [first, second]: &[Value; 2]) -> Option<([&Value; 2], u32)> {
		let (own_first, (own_second, point)) = self.steps.range(..=first).next_back()?;
		(own_second <= second).then_some(([own_first, own_second], *point))
	}

	fn add(&mut self, values: &[Value; 2], point: u32) {
		if self.at_most(values).is_some() {
			return;
		}
		let [first, second] = values.clone();
		let undercut = self.steps.range(&first..).take_while(|(_, (other, _))| *other >= second);
		for key in undercut.map(|(key, _)| key.clone()).collect::<Vec<Value>>() {
			self.steps.remove(&key);
		}
		self.steps.insert(first, (second, point));
	}
}

/// A row beats another of its level if it has less of one measure, and no more of the other.
struct Measures<'a> {
	level: Option<&'a Normal>,
	both: [&'a Normal; 2],
}

struct Rival {
	point: u32,
	cost: Decimal,
	level: Number,
	values: [Number; 2],
}

impl Measures<'_> {
	/// None if no row can beat another.
	fn of(cone: &Cone) -> Option<Measures<'_>> {
		match cone {
			Cone::Wedge { first, last } => Some(Measures { level: None, both: [first, last] }),
			Cone::Half { along, inside } => Some(Measures { level: Some(along), both: [inside, inside] }),
			Cone::Empty | Cone::Line { .. } | Cone::Whole => None,
		}
	}

	/// The points whose rows the grid cannot rule out as rivals. The `kept` ones are among them.
	fn sieve(&self, data: &Data, weights: Option<&[u32]>, kept: &[u32]) -> Result<Vec<u32>> {
		let lattice = Lattice::new(data)?;
		let normals = match self.level {
			Some(level) => [level.clone(), Normal::new(-&level.a, -&level.b)],
			None => self.both.map(Normal::clone),
		};
		// Negated, so that a point within both bounds of some kept row is above a step.
		let mut bounds: Staircase<i64> = Staircase::new();
		let mut last_demands: Option<[Demand; 2]> = None;
		for row in Candidate::read_all(data, kept)? {
			let at_least_as_good =
				|normal: Normal| Requirement::new(normal.clone(), normal.value(&row), false);
			let demands = normals.clone().map(|normal| lattice.demand(&at_least_as_good(normal)));
			bounds.add(&demands.map(|demand| -demand.half_plane.c), row.point);
			last_demands = Some(demands);
		}
		let Some(demands) = last_demands else { return Ok(Vec::new()) };

		let weight = |point: u32| weights.map_or(0, |weights| weights[point as usize]);
		// Rounding can swap two neighbouring weights.
		let heaviest = kept.iter().map(|&point| weight(point) + 1).max().unwrap_or(0);
		let may_be_rival = |&point: &u32| {
			let values = || demands.map(|demand| -demand.value(data.points[point as usize]));
			weight(point) <= heaviest && bounds.at_most(&values()).is_some()
		};
		Ok((0..data.points.len() as u32).filter(may_be_rival).collect())
	}

	fn rivals(&self, data: &Data, points: &[u32]) -> Result<Vec<Rival>> {
		let costs = match &data.costs {
			Some(costs) => data.exact_costs(costs, points)?,
			None => vec![Decimal::from_units(0, 0); points.len()],
		};
		let rival = |(row, cost): (Candidate, Decimal)| Rival {
			point: row.point,
			cost,
			level: self.level.map_or(Number::ZERO, |level| level.value(&row)),
			values: self.both.map(|measure| measure.value(&row)),
		};
		Ok(Candidate::read_all(data, points)?.into_iter().zip(costs).map(rival).collect())
	}
}

/// Both the `kept` points and the result ascend. `cone` is that of the requirements.
pub fn unbeaten(data: &Data, cone: &Cone, weights: Option<&[u32]>, kept: Vec<u32>) -> Result<Vec<u32>> {
	let Some(measures) = Measures::of(cone) else { return Ok(kept) };
	let mut rivals = measures.rivals(data, &measures.sieve(data, weights, &kept)?)?;
	rivals.sort_by(|p, q| p.cost.compare(q.cost));

	let mut result: Vec<u32> = Vec::new();
	// For each level, the unbeaten rows among those that cost no more than the present ones.
	let mut unbeaten: BTreeMap<&Number, Staircase<Number>> = BTreeMap::new();
	for of_one_cost in rivals.chunk_by(|p, q| p.cost.compare(q.cost).is_eq()) {
		for rival in of_one_cost {
			unbeaten.entry(&rival.level).or_insert_with(Staircase::new).add(&rival.values, rival.point);
		}
		for row in of_one_cost.iter().filter(|row| kept.binary_search(&row.point).is_ok()) {
			let step = unbeaten[&row.level].at_most(&row.values);
			let better = step.filter(|(values, _)| *values != row.values.each_ref());
			result.push(better.map_or(row.point, |(_, point)| point));
		}
	}
	result.sort_unstable();
	result.dedup();
	Ok(result)
}
