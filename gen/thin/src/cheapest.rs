//! `--cost`: solves with finer and finer weights, and says what the answer costs in the user's own values.

use crate::number::Number;
use crate::reading::{Costs, Data};
use anyhow::{Context, Result};
use halfhit_gen::decimal::Decimal;

/// A total has no digits this many places below its largest term's.
const MAX_TOTAL_DIGITS: i64 = 1000;

/// How much more the rows of `points` cost than those of `others`.
pub fn excess(data: &Data, costs: &Costs, points: &[u32], others: &[u32]) -> Result<Number> {
	let total = Total::of(data, costs, points)?;
	let less = Total::of(data, costs, others)?;
	// A total that is negligible beside the first would make the difference very long.
	let is_negligible = less.upper_bound().exponent < total.upper_bound().exponent - MAX_TOTAL_DIGITS;
	Ok(if is_negligible { total.sum } else { &total.sum - &less.sum })
}

/// What some rows cost in all.
struct Total {
	sum: Number,
	/// False if some cost has digits that are too far down to be in the sum.
	has_all_digits: bool,
}

impl Total {
	fn of(data: &Data, costs: &Costs, points: &[u32]) -> Result<Total> {
		let mut terms = data.exact_costs(costs, points)?;
		terms.retain(|term| term.mantissa != 0);
		let highest_exponent = terms.iter().map(|term| term.exponent).max().unwrap_or(0);
		let mut total = Total { sum: Number::ZERO, has_all_digits: true };
		for term in terms {
			let is_negligible = term.exponent < highest_exponent - MAX_TOTAL_DIGITS;
			if is_negligible || term.truncated {
				total.has_all_digits = false;
			}
			if !is_negligible {
				total.sum = &total.sum + &term.into();
			}
		}
		Ok(total)
	}

	fn upper_bound(&self) -> Decimal {
		let factor = if self.has_all_digits { 1 } else { 2 };
		(&self.sum * &factor.into()).rounded_up()
	}
}

pub struct Cheapest<T> {
	pub answer: T,
	/// The weights, one for each point, for which the answer is optimal.
	pub weights: Vec<u32>,
	pub is_rounded: bool,
	/// What the answer costs, and how the costs were rounded.
	pub notes: Vec<String>,
}

/// `solve` takes a weight for each point, and returns the points of a lightest answer with the answer itself.
/// It is called again if its answer shows that the costs can be rounded less.
pub fn find<T>(
	data: &Data,
	costs: &Costs,
	mut solve: impl FnMut(&[u32]) -> Result<(Vec<u32>, T)>,
) -> Result<Cheapest<T>> {
	let mut weights = costs.weights.clone();
	let mut largest_error = String::from("1e-9 of the largest");
	loop {
		let (points, answer) = solve(&weights.values)?;
		let total = Total::of(data, costs, &points)?;
		let ceiling = total.upper_bound();
		let finer = costs.finer_weights(&data.rows, &weights, ceiling).with_context(|| data.file.clone())?;
		if let Some(finer) = finer {
			let ceiling = Number::from(ceiling);
			largest_error = format!("2e-9 of {ceiling}, and ruled out the rows that cost more than that");
			weights = finer;
			continue;
		}
		let mut notes: Vec<String> = Vec::new();
		if weights.is_rounded {
			notes.push(format!("rounded the costs, each by up to {largest_error}"));
		}
		let about = if total.has_all_digits { "" } else { "about " };
		notes.push(format!("the kept rows cost {about}{:.*}", costs.decimals, total.sum));
		return Ok(Cheapest { answer, weights: weights.values, is_rounded: weights.is_rounded, notes });
	}
}
