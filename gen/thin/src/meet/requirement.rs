//! A requirement and a candidate row, with the user's own values.

use super::filter;
use crate::number::Number;
use crate::reading::Data;
use anyhow::Result;
use halfhit_gen::decimal::MAX_DIGITS;
use halfhit_gen::table::{Mark, Row};
use std::cmp::Ordering;

/// It keeps the exact sums and products short. Doubles end near 1e308 and 1e-324.
pub const MAX_EXPONENT: i64 = 1000;

/// The number in a cell, with all its digits.
pub fn exact_number(row: &Row, place: usize, mark: Mark) -> Result<Number> {
	let Some(value) = row.decimal(place, mark) else {
		return Err(row.error(place, "expected a number"));
	};
	if value.truncated {
		return Err(row.error(place, &format!("but --meet takes at most {MAX_DIGITS} significant digits")));
	}
	if value.mantissa != 0 && value.exponent.abs() > MAX_EXPONENT {
		return Err(row.error(place, &format!("but --meet takes no exponent beyond ±{MAX_EXPONENT}")));
	}
	Ok(value.into())
}

/// A row of TABLE.
#[derive(Clone)]
pub struct Candidate {
	/// Its index among the points.
	pub point: u32,
	/// X and Y.
	pub values: [Number; 2],
	pub rough: [f64; 2],
}

impl Candidate {
	pub fn new(point: u32, values: [Number; 2]) -> Candidate {
		Candidate { point, rough: values.each_ref().map(Number::rough), values }
	}

	pub fn read_all(data: &Data, points: &[u32]) -> Result<Vec<Candidate>> {
		data.read_rows(points, |point, row| {
			let x = exact_number(&row, data.places[0], data.rows.mark)?;
			let y = exact_number(&row, data.places[1], data.rows.mark)?;
			Ok(Candidate::new(point, [x, y]))
		})
	}

	/// By X for the axis 0, and by Y for 1.
	pub fn cmp_along(&self, other: &Candidate, axis: usize) -> Ordering {
		filter::sign([self.rough[axis], -other.rough[axis]], || &self.values[axis] - &other.values[axis])
	}
}

/// The left side `a*x + b*y` of a requirement, of which less is better. It is also the direction (a, b).
#[derive(Clone)]
pub struct Normal {
	pub a: Number,
	pub b: Number,
	rough: [f64; 2],
	/// Whether a high X is better than a low one, and likewise for Y.
	pub prefers_high: [bool; 2],
}

impl Normal {
	pub fn new(a: Number, b: Number) -> Normal {
		Normal { rough: [a.rough(), b.rough()], prefers_high: [a.is_negative(), b.is_negative()], a, b }
	}

	pub fn value_at(&self, [x, y]: [&Number; 2]) -> Number {
		&(&self.a * x) + &(&self.b * y)
	}

	pub fn value(&self, row: &Candidate) -> Number {
		self.value_at(row.values.each_ref())
	}

	pub fn cmp_values(&self, p: &Candidate, q: &Candidate) -> Ordering {
		let [a, b] = self.rough;
		let terms = [a * p.rough[0], b * p.rough[1], -a * q.rough[0], -b * q.rough[1]];
		filter::sign(terms, || &self.value(p) - &self.value(q))
	}

	/// Whether its angle is in [0, pi), so that the best rows are at the bottom.
	pub fn points_up(&self) -> bool {
		let [is_a_negative, is_b_negative] = self.prefers_high;
		!is_b_negative && (self.rough[1] != 0.0 || !is_a_negative)
	}

	/// Greater if `other` lies less than half a turn counterclockwise of it, and Equal if the two are parallel.
	pub fn turn_to(&self, other: &Normal) -> Ordering {
		let terms = [self.rough[0] * other.rough[1], -self.rough[1] * other.rough[0]];
		filter::sign(terms, || &(&self.a * &other.b) - &(&self.b * &other.a))
	}

	/// Counterclockwise from the x axis.
	pub fn cmp_angle(&self, other: &Normal) -> Ordering {
		other.points_up().cmp(&self.points_up()).then_with(|| other.turn_to(self))
	}
}

/// `a*x + b*y <= c`, or with `<` if it is strict. One that was written with `>=` or `>` has been negated.
pub struct Requirement {
	pub normal: Normal,
	c: Number,
	rough_c: f64,
	pub is_strict: bool,
}

impl Requirement {
	pub fn new(normal: Normal, c: Number, is_strict: bool) -> Requirement {
		Requirement { normal, rough_c: c.rough(), c, is_strict }
	}

	/// `c - a*x - b*y`. It is negative where the requirement is missed, and 0 on its boundary.
	pub fn margin_at(&self, values: [&Number; 2]) -> Number {
		&self.c - &self.normal.value_at(values)
	}

	pub fn margin(&self, row: &Candidate) -> Number {
		self.margin_at(row.values.each_ref())
	}

	pub fn is_met_with(&self, sign_of_margin: Ordering) -> bool {
		sign_of_margin.is_gt() || (sign_of_margin.is_eq() && !self.is_strict)
	}

	/// At the place that has these `rough` values. The exact ones are fetched only if they are needed.
	#[inline]
	pub fn is_met_at<'a>(&self, rough: [f64; 2], exact: impl FnOnce() -> [&'a Number; 2]) -> bool {
		let [a, b] = self.normal.rough;
		let terms = [self.rough_c, -a * rough[0], -b * rough[1]];
		self.is_met_with(filter::sign(terms, || self.margin_at(exact())))
	}

	#[inline]
	pub fn is_met_by(&self, row: &Candidate) -> bool {
		self.is_met_at(row.rough, || row.values.each_ref())
	}
}
