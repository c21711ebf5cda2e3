//! An axis of the picture: its range, its ticks and its label.

use super::canvas::printable;
use crate::number::Number;
use crate::reading::Axis;
use halfhit_gen::decimal::Decimal;
use plotters::coord::ranged1d::{DefaultFormatting, KeyPointHint, Ranged};
use plotters::coord::types::RangedCoordf64;
use std::ops::Range;

const MAX_LABEL_CHARS: usize = 80;

/// An axis in doubles. Values that those cannot hold or tell apart are scaled or shifted, and the
/// label says how.
#[derive(Clone)]
pub struct PlotAxis {
	pub start: f64,
	pub span: f64,
	/// The length of one of the column's units.
	pub unit: f64,
	pub label: String,
	/// Whether a tick at t stands for 10^t.
	has_powers: bool,
}

impl PlotAxis {
	pub fn new(axis: &Axis, name: &str) -> PlotAxis {
		let mut label = printable(name, MAX_LABEL_CHARS);
		let is_shifted = axis.span > 0 && axis.least.unsigned_abs() / 1_000_000_000 > axis.span;
		let has_powers = axis.is_logarithmic && !is_shifted;
		if axis.is_logarithmic {
			label = if has_powers { format!("{label} (logarithmic)") } else { format!("log10 of {label}") };
		}
		if let Some(shift) = axis.shift {
			label = format!("{label} minus {}", Number::from(shift));
		}
		let mut start = axis.least;
		let mut exponent = axis.exponent;
		if is_shifted {
			let power = if exponent == 0 { String::new() } else { format!("e{exponent}") };
			label = format!("{label} minus {start}{power}");
			start = 0;
		}
		// The plotting library finds no ticks in a span near a double's epsilon.
		let is_tiny = axis.span > 0 && i64::from(axis.span.ilog10()) + exponent < -12;
		if !has_powers && (exponent.abs() > 100 || is_tiny) {
			label = format!("{label}, in units of 1e{exponent}");
			exponent = 0;
		}
		let unit = 10f64.powi(exponent as i32);
		PlotAxis { start: start as f64 * unit, span: axis.span as f64 * unit, unit, label, has_powers }
	}

	/// With enough digits to tell the ticks apart.
	pub fn tick(&self, value: f64) -> String {
		let range = self.range();
		let step = ((range.end - range.start) / 10.0).log10().floor();
		let size = range.start.abs().max(range.end.abs()).log10().floor();
		let needs_an_exponent = step < -7.0 || size > 9.0;
		if self.has_powers {
			power_of_ten(value, (-step).max(1.0) as usize)
		} else if needs_an_exponent {
			format!("{value:.*e}", (size - step) as usize)
		} else {
			format!("{value:.*}", -step as usize)
		}
	}
}

/// 10^exponent as text, with so many digits behind the first.
fn power_of_ten(exponent: f64, digits: usize) -> String {
	let whole = (exponent + 1e-12).floor();
	let text = format!("{:.digits$}e{whole}", 10f64.powf(exponent - whole));
	let value = Decimal::parse(&text).filter(|_| (-4.0..7.0).contains(&whole));
	value.map_or(text.replace(".0e", "e"), |value| value.to_string())
}

impl Ranged for PlotAxis {
	type FormatOption = DefaultFormatting;
	type ValueType = f64;

	fn range(&self) -> Range<f64> {
		let margin = if self.span > 0.0 { self.span / 25.0 } else { self.start.abs().max(1.0) / 2.0 };
		self.start - margin..self.start + self.span + margin
	}

	fn map(&self, value: &f64, pixels: (i32, i32)) -> i32 {
		RangedCoordf64::from(self.range()).map(value, pixels)
	}

	/// On a logarithmic axis: at round values if it is short, and else at powers of ten.
	fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
		let range = self.range();
		let evenly = |range: Range<f64>| RangedCoordf64::from(range).key_points(hint.max_num_points());
		let decade = range.start.floor();
		let ticks: Vec<f64> = match range.end - range.start {
			_ if !self.has_powers => evenly(range.clone()),
			..0.8 => {
				let values = evenly(10f64.powf(range.start - decade)..10f64.powf(range.end - decade));
				values.iter().map(|value| decade + value.log10()).collect()
			}
			..2.5 => (0..4)
				.flat_map(|up| [1.0, 2.0, 5.0].map(|digit: f64| decade + f64::from(up) + digit.log10()))
				.collect(),
			_ => {
				evenly(range.clone()).into_iter().filter(|tick| (tick - tick.round()).abs() < 1e-6).collect()
			}
		};
		ticks.into_iter().filter(|tick| range.contains(tick)).collect()
	}
}
