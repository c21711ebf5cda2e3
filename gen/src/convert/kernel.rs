//! The fewest rows that keep the extent of some data in evenly spaced directions.

use super::scale::Axis;
use crate::decimal::Decimal;
use crate::hull::Hull;
use crate::instance::{HalfPlane, Instance, Point};
use crate::polar::{direction, RADIUS};

const EPSILON_DIGITS: u32 = 18;

/// A share of the width, in units of 10^-18.
#[derive(Clone, Copy)]
pub struct Epsilon(i128);

impl Epsilon {
	pub const UNITS_IN_ONE: i64 = 10i64.pow(EPSILON_DIGITS);

	pub fn from_units(units: i64) -> Epsilon {
		Epsilon(units.clamp(0, Self::UNITS_IN_ONE).into())
	}

	pub fn units(self) -> i64 {
		self.0 as i64
	}

	/// This share of `width`, rounded down.
	pub fn of(self, width: i64) -> i64 {
		(i128::from(width) * self.0 / i128::from(Self::UNITS_IN_ONE)) as i64
	}
}

impl std::str::FromStr for Epsilon {
	type Err = &'static str;

	fn from_str(text: &str) -> Result<Epsilon, Self::Err> {
		let units = Decimal::parse(text).and_then(|value| value.scaled(EPSILON_DIGITS.into()));
		let in_range = units.filter(|units| (0..=Self::UNITS_IN_ONE.into()).contains(units));
		in_range.map(Epsilon).ok_or("expected a share of the width from 0 to 1, such as 0.01")
	}
}

/// The power of ten for each axis: one for both if that is exact, else the largest that fits each.
fn powers(axes: &[Axis; 2]) -> [i64; 2] {
	let varying = axes.iter().filter(|axis| axis.largest_power.is_some());
	let exact = varying.clone().filter_map(|axis| axis.exact_power).max().unwrap_or(0);
	let largest = varying.filter_map(|axis| axis.largest_power).min().unwrap_or(0);
	if exact <= largest {
		return [exact.max(largest.min(0)); 2];
	}
	axes.each_ref().map(|axis| axis.largest_power.unwrap_or(largest))
}

/// An integer normal that points in the direction `turns` of the data as they were before scaling.
/// It is exact to about 10^-9 radians.
fn normal(turns: f64, [x_power, y_power]: [i64; 2]) -> (i64, i64) {
	let shrunk = |value: f64, by: i64| (0..by.min(200)).fold(value, |value, _| value / 10.0);
	let (cos, sin) = direction(turns);
	let (a, b) = (shrunk(cos, x_power - y_power), shrunk(sin, y_power - x_power));
	let length = a.abs().max(b.abs());
	((RADIUS * a / length).round() as i64, (RADIUS * b / length).round() as i64)
}

/// The instance and, for each column that had to be rounded, the power of ten that it was scaled by.
/// A column is exact if it spans at most 2 * 10^9 units of its last decimal place.
pub fn convert(
	columns: &[Vec<Decimal>; 2],
	epsilon: Epsilon,
	directions: u32,
) -> (Instance, [Option<i64>; 2]) {
	let axes = columns.each_ref().map(|values| Axis::new(values));
	let powers = powers(&axes);
	let [xs, ys] = [0, 1].map(|i| axes[i].coordinates(powers[i]));
	let points: Vec<Point> = xs.into_iter().zip(ys).map(|(x, y)| Point { x, y }).collect();
	let hull = Hull::new(points.iter().copied());
	let near_the_extreme = |step: u32| {
		let (a, b) = normal(f64::from(step) / f64::from(directions), powers);
		let extreme = hull.min_value(-a, -b)?;
		let opposite = hull.min_value(a, b)?;
		Some(HalfPlane { a: -a, b: -b, c: extreme + epsilon.of(-opposite - extreme) })
	};
	let half_planes = (0..directions).filter_map(near_the_extreme).collect();
	let is_rounded = |i: usize| axes[i].largest_power.is_some() && !axes[i].is_exact_at(powers[i]);
	(Instance { points, half_planes }, [0, 1].map(|i| is_rounded(i).then_some(powers[i])))
}
