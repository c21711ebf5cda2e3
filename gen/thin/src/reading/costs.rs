//! A column of costs as the solver's weights.

use super::axis::common_divisor;
use super::used_rows::UsedRows;
use crate::number::Number;
use anyhow::Result;
use halfhit_gen::decimal::Decimal;
use halfhit_gen::table::Column;
use halfhit_gen::task::MAX_WEIGHT;

/// Weights that are rounded too are worth another search if they are this many times finer.
const WORTHWHILE_GAIN: i64 = 1000;

/// The costs as multiples of one step.
#[derive(Clone)]
pub struct Weights {
	/// One for each point.
	pub values: Vec<u32>,
	/// The largest cost that they tell apart from larger ones.
	ceiling: Decimal,
	pub is_rounded: bool,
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
	pub place: usize,
	/// How many decimal places a total has at least.
	pub decimals: usize,
	pub weights: Weights,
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

	/// Weights that are better than `current`, given that some answer costs at most `ceiling`.
	///
	/// A row that alone costs more than that is in no cheapest answer. So it does not set the scale, and gets a weight
	/// above that of the whole answer.
	pub fn finer_weights(
		&self,
		rows: &UsedRows,
		current: &Weights,
		ceiling: Decimal,
	) -> Result<Option<Weights>> {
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
