//! A column on a logarithmic scale.

use halfhit_gen::decimal::Decimal;
use halfhit_gen::table::Column;

/// A double holds this many digits of a logarithm, whatever the platform's last bit.
const DIGITS: i32 = 14;
/// Powers of one base are looked for up to this exponent.
const MAX_PARTS: u64 = 4096;

/// Not finite unless the value is positive.
pub fn of(value: Decimal) -> f64 {
	(value.mantissa as f64).log10() + value.exponent as f64
}

/// One value for each row that is used.
pub fn column(logarithms: &[f64], is_used: &[bool]) -> Column {
	// `of` adds a term of up to 36, whose error stays.
	let largest = logarithms.iter().fold(36.0, |most: f64, value| most.max(value.abs()));
	let exponent = largest.log10().ceil() as i32 - DIGITS;
	let unit = 10f64.powi(exponent);
	let rounded = |value: &f64| Decimal {
		mantissa: (value / unit).round() as i128,
		exponent: exponent.into(),
		truncated: true,
	};
	let mut values = logarithms.iter().map(rounded);
	let mut column = Column::default();
	for &is_used in is_used {
		column.push(if is_used { values.next() } else { None });
	}
	column
}

/// Into how few equal parts `span` falls with every offset on an edge, give or take its rounding; or else 1.
/// A grid with those edges keeps 1, 10, 100 and 1000 evenly spaced, and so keeps straight lines straight.
pub fn parts(mut offsets: impl Iterator<Item = u64>, span: u64) -> u64 {
	let is_on_edge = |offset: u64, parts: u64| {
		let past = offset * parts % span.max(1);
		past.min(span - past) <= 2 * parts
	};
	let refine = |parts: u64, offset: u64| {
		(parts..=MAX_PARTS).step_by(parts as usize).find(|&finer| is_on_edge(offset, finer))
	};
	offsets.try_fold(1, refine).unwrap_or(1)
}
