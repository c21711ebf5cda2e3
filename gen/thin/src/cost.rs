//! A column of costs as the solver's weights, and what an answer costs in the user's own values.

use crate::data::Data;
use crate::grid::common_divisor;
use crate::number::Number;
use crate::used_rows::UsedRows;
use anyhow::{Context, Result};
use halfhit_gen::decimal::Decimal;
use halfhit_gen::table::Column;
use halfhit_gen::task::MAX_WEIGHT;

/// A total has no digits this many places below its largest term's.
const MAX_TOTAL_DIGITS: i64 = 1000;
/// Weights that are rounded too are worth another search if they are this many times finer.
const WORTHWHILE_GAIN: i64 = 1000;

/// The costs as multiples of one step.
#[derive(Clone)]
struct Weights {
	/// One for each point.
	values: Vec<u32>,
	/// The largest cost that they tell apart from larger ones.
	ceiling: Decimal,
	is_rounded: bool,
}

impl Weights {
	/// Scales the column so that `most` of its units weigh at most `limit`. A missing value gets the largest weight.
	fn new(rows: &UsedRows, column: &Column, most: u64, limit: u32) -> Weights {
		let units = || rows.numbers().map(|row| column.get(row).map(i64::unsigned_abs));
		let exact_step = common_divisor(units().flatten()).max(1);
		let is_too_fine = most / exact_step > limit.into();
		let step = if is_too_fine { most.div_ceil(limit.into()) } else { exact_step };
		let weight =
			|units: Option<u64>| units.map_or(MAX_WEIGHT, |units| ((units + step / 2) / step) as u32);
		Weights {
			values: units().map(weight).collect(),
			ceiling: Decimal::from_units(most as i64, column.exponent),
			is_rounded: is_too_fine || column.is_rounded,
		}
	}
}

pub struct Costs {
	/// Which column of the table they are.
	place: usize,
	/// How many decimal places a total has at least.
	decimals: usize,
	weights: Weights,
}

impl Costs {
	pub fn new(rows: &UsedRows, column: &Column, place: usize) -> Result<Costs> {
		// Rounding can turn a negative cost into 0.
		let may_be_negative = |units: i64| units < 0 || units == 0 && column.is_rounded;
		let suspects = rows.numbers().filter(|&row| column.get(row).is_some_and(may_be_negative));
		rows.refuse(suspects, place, |cost| cost.mantissa < 0, "but a cost cannot be negative")?;

		let [_, most] = rows.ends(column);
		let has_usual_decimals = !column.is_rounded && (-30..0).contains(&column.exponent);
		let decimals = if has_usual_decimals { -column.exponent as usize } else { 0 };
		Ok(Costs { place, decimals, weights: Weights::new(rows, column, most as u64, MAX_WEIGHT) })
	}

	/// The costs of these points, with all their digits.
	pub fn of(&self, data: &Data, points: &[u32]) -> Result<Vec<Decimal>> {
		data.read_rows(points, |_, row| {
			row.decimal(self.place, data.rows.mark).context("the file changed while it was read")
		})
	}

	/// Weights that are better than `current`, given that some answer costs `total`.
	///
	/// A row that alone costs more than that is in no cheapest answer. So it does not set the scale, and gets a weight
	/// above that of the whole answer.
	fn finer_weights(&self, rows: &UsedRows, current: &Weights, total: &Total) -> Result<Option<Weights>> {
		let ceiling = total.upper_bound();
		if !current.is_rounded || ceiling.compare(current.ceiling).is_ge() {
			return Ok(None);
		}
		let mut column = rows.column(self.place, |cost| cost.compare(ceiling).is_le().then_some(cost))?;
		// As one more value, the ceiling is sure to fit the column's units.
		column.push(Some(ceiling));
		let most = column.get(column.len() - 1).unwrap_or(0) as u64;
		let finer = Weights::new(rows, &column, most, MAX_WEIGHT / 2);

		let worthwhile_ceiling = (&Number::from(ceiling) * &WORTHWHILE_GAIN.into()).rounded_up();
		let is_much_finer = worthwhile_ceiling.compare(current.ceiling).is_le();
		Ok((is_much_finer || !finer.is_rounded).then_some(finer))
	}
}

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
		let mut terms = costs.of(data, points)?;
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
pub fn cheapest<T>(
	data: &Data,
	costs: &Costs,
	mut solve: impl FnMut(&[u32]) -> Result<(Vec<u32>, T)>,
) -> Result<Cheapest<T>> {
	let mut weights = costs.weights.clone();
	let mut largest_error = String::from("1e-9 of the largest");
	loop {
		let (points, answer) = solve(&weights.values)?;
		let total = Total::of(data, costs, &points)?;
		let finer = costs.finer_weights(&data.rows, &weights, &total).with_context(|| data.file.clone())?;
		if let Some(finer) = finer {
			let ceiling = Number::from(total.upper_bound());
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
