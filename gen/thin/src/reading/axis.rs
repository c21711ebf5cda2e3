//! How one column maps to the solver's integer grid.
//!
//! No affine map changes a loss, so each column is shifted and scaled on its own. Values that differ
//! only by their unit land on the same grid points.

use super::logarithms;
use halfhit_gen::decimal::Decimal;
use halfhit_gen::instance::MAX_COORDINATE;
use halfhit_gen::table::Column;

const STEPS: u64 = 2 * MAX_COORDINATE as u64;

/// 0 if all are.
pub fn common_divisor(values: impl Iterator<Item = u64>) -> u64 {
	let mut divisor: u64 = 0;
	for mut value in values {
		while value != 0 {
			(divisor, value) = (value, divisor % value);
		}
		if divisor == 1 {
			break;
		}
	}
	divisor
}

/// Values are in the column's units of 10^exponent.
pub struct Axis {
	pub least: i64,
	pub span: u64,
	pub exponent: i64,
	/// What was subtracted from the user's values before they became the column's.
	pub shift: Option<Decimal>,
	/// Into how many grid steps the span is cut.
	pub steps: u64,
	/// The length of a step, if all values lie on the grid and have all their digits.
	exact_step: Option<u64>,
	/// Whether the column is mirrored, so that larger is always preferred.
	is_mirrored: bool,
	/// Whether the values are logarithms to base 10.
	pub is_logarithmic: bool,
	/// By how many grid steps rounding can move a value.
	pub error: i64,
}

impl Axis {
	/// Requires a value in each row that `is_used` allows.
	pub fn fit(column: &Column, is_used: &[bool], is_mirrored: bool, is_logarithmic: bool) -> Axis {
		let values = || (0..column.len()).filter(|&row| is_used[row]).filter_map(|row| column.get(row));
		let (least, most) =
			values().fold((i64::MAX, i64::MIN), |(least, most), value| (least.min(value), most.max(value)));
		let span = most.abs_diff(least);
		let offsets = || values().map(|value| value.abs_diff(least));
		let divisor = if is_logarithmic { 1 } else { common_divisor(offsets()).max(1) };
		let exact_steps = (span / divisor).max(1);
		let is_on_grid = exact_steps <= STEPS;
		let is_exact = is_on_grid && !column.is_rounded;
		let steps = if is_exact {
			exact_steps
		} else if is_on_grid {
			// An error counts in whole steps, so those should be small. The values stay on the finer grid.
			STEPS - STEPS % exact_steps
		} else if is_logarithmic {
			STEPS - STEPS % logarithms::parts(offsets(), span)
		} else {
			STEPS
		};

		// The grid moves a value by up to half a step, and digits that did not fit by less than one unit.
		let grid_error = if is_on_grid { 0.0 } else { 0.5 };
		let steps_in_a_unit = steps as f64 / span.max(1) as f64;
		let digits_error = if column.is_rounded { steps_in_a_unit } else { 0.0 };
		Axis {
			least,
			span,
			exponent: column.exponent,
			shift: None,
			steps,
			exact_step: is_exact.then_some(divisor),
			is_mirrored,
			is_logarithmic,
			error: (grid_error + digits_error).ceil() as i64,
		}
	}

	#[inline]
	pub fn coordinate(&self, value: i64) -> i32 {
		let offset = value.abs_diff(self.least);
		let span = u128::from(self.span.max(1));
		let step = match self.exact_step {
			Some(1) => offset,
			Some(exact_step) => offset / exact_step,
			None => ((u128::from(offset) * u128::from(self.steps) + span / 2) / span) as u64,
		};
		(step as i64 - MAX_COORDINATE) as i32 * if self.is_mirrored { -1 } else { 1 }
	}

	/// How far along the span a coordinate lies, from 0 to 1.
	pub fn share(&self, coordinate: i32) -> f64 {
		let step = i64::from(if self.is_mirrored { -coordinate } else { coordinate }) + MAX_COORDINATE;
		step as f64 / self.steps as f64
	}

	/// The most that rounding moves a value, as a share of the span. It is rounded up to two digits.
	pub fn relative_error(&self) -> String {
		let error = self.error as f64 / self.steps as f64;
		let last_digit = 10f64.powf(error.log10().floor() - 1.0);
		// The quotient of an error with just two digits may come out a little too large.
		let digits = (error / last_digit - 1e-9).ceil();
		format!("{:.1e}", digits * last_digit)
	}
}
