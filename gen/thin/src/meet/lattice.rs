//! A requirement as a half-plane of the solver's grid.

use super::requirement::{Candidate, Requirement, MAX_EXPONENT};
use crate::number::Number;
use crate::reading::{common_divisor, Axis, Data};
use anyhow::Result;
use dashu_int::ops::DivRem;
use dashu_int::IBig;
use halfhit::{HalfPlane, Point};
use halfhit_gen::instance::{MAX_COORDINATE, MAX_NORMAL, MAX_OFFSET};

/// What the grid can tell about a requirement.
#[derive(Clone, Copy)]
pub struct Demand {
	/// It holds every point whose row meets the requirement. After rounding it may hold others too.
	pub half_plane: HalfPlane,
	/// A point whose `value` is at most this surely meets the requirement. Without rounding it is the half-plane's c.
	pub sure_bound: i64,
}

impl Demand {
	pub fn value(&self, p: Point) -> i64 {
		i64::from(self.half_plane.a) * i64::from(p.x) + i64::from(self.half_plane.b) * i64::from(p.y)
	}

	pub fn is_exact(&self) -> bool {
		self.sure_bound == self.half_plane.c
	}
}

/// A numerator and a denominator.
#[derive(Clone, Copy)]
struct Fraction {
	top: i64,
	bottom: i64,
}

/// `small / large` in lowest terms, if its denominator is then at most MAX_NORMAL. Requires 0 <= small <= large.
///
/// Otherwise it is a close fraction from the continued fraction, with a denominator above MAX_NORMAL / 2. No fraction
/// within the limit lies between the two. So on a grid of up to 10^9 steps, both slopes order the points alike.
fn fitting_fraction(mut small: IBig, mut large: IBig) -> Fraction {
	let mut previous = Fraction { top: 1, bottom: 0 };
	let mut current = Fraction { top: 0, bottom: 1 };
	while !small.is_zero() {
		let (quotient, remainder) = large.div_rem(&small);
		let quotient = i64::try_from(quotient).unwrap_or(i64::MAX);
		let times = quotient.min((MAX_NORMAL - previous.bottom) / current.bottom);
		if times == 0 {
			break;
		}
		let next = Fraction {
			top: previous.top + times * current.top,
			bottom: previous.bottom + times * current.bottom,
		};
		if times < quotient {
			return next;
		}
		(previous, current) = (current, next);
		(large, small) = (small, remainder);
	}
	current
}

fn clamped(bound: IBig) -> i64 {
	let beyond = if bound < IBig::ZERO { i64::MIN } else { i64::MAX };
	i64::try_from(bound).unwrap_or(beyond).clamp(-MAX_OFFSET, MAX_OFFSET)
}

/// One axis. A value is `origin + step * u`, where u is the point's coordinate plus MAX_COORDINATE.
struct Side {
	origin: Number,
	/// The step, times the lattice's `denominator`.
	step: Number,
	/// The largest u.
	steps: Number,
	/// By how many steps the true value can be off.
	error: Number,
}

/// The least value of a column.
pub fn origin(axis: &Axis) -> Number {
	let least = Number::new(axis.least, axis.exponent);
	axis.shift.map_or(least.clone(), |shift| &least + &shift.into())
}

/// The length of a grid step in the column's units, in lowest terms.
fn step(axis: &Axis) -> Fraction {
	// Values that were all rounded to one may still differ by a unit.
	let span = if axis.error > 0 { axis.span.max(1) } else { axis.span };
	let divisor = common_divisor([span, axis.steps].into_iter());
	Fraction { top: (span / divisor) as i64, bottom: (axis.steps / divisor) as i64 }
}

pub struct Lattice {
	sides: [Side; 2],
	/// The product of both steps' denominators.
	denominator: Number,
}

impl Lattice {
	pub fn new(data: &Data) -> Result<Lattice> {
		if data.axes.iter().any(|axis| axis.exponent.abs() > MAX_EXPONENT) {
			// This names the line of a value that is beyond the limit.
			let all: Vec<u32> = (0..data.points.len() as u32).collect();
			Candidate::read_all(data, &all)?;
		}
		let steps = data.axes.each_ref().map(step);
		let side = |i: usize| {
			let axis = &data.axes[i];
			Side {
				origin: origin(axis),
				step: &Number::new(steps[i].top, axis.exponent) * &steps[1 - i].bottom.into(),
				steps: Number::new(axis.steps, 0),
				error: axis.error.into(),
			}
		};
		let denominator = Number::from(steps[0].bottom * steps[1].bottom);
		Ok(Lattice { sides: [side(0), side(1)], denominator })
	}

	pub fn demand(&self, requirement: &Requirement) -> Demand {
		// In steps from the origin, the requirement is `slopes[0] * u + slopes[1] * v <= bound`.
		let [across, up] = &self.sides;
		let slopes = [&requirement.normal.a * &across.step, &requirement.normal.b * &up.step];
		let margin_at_origin = requirement.margin_at([&across.origin, &up.origin]);
		let sizes = slopes.each_ref().map(Number::abs);
		if sizes.iter().all(Number::is_zero) {
			// It depends only on a column whose values are all equal, so every point meets it or none does.
			let c = if requirement.is_met_with(margin_at_origin.sign()) { MAX_OFFSET } else { -MAX_OFFSET };
			return Demand { half_plane: HalfPlane { a: 1, b: 0, c }, sure_bound: c };
		}
		let bound = &margin_at_origin * &self.denominator;

		let (major, minor) = if sizes[0] >= sizes[1] { (0, 1) } else { (1, 0) };
		let ratio = sizes[minor]
			.as_integers(&sizes[major], |small, large| fitting_fraction(small.clone(), large.clone()));
		let sign = |i: usize| if slopes[i].is_negative() { -1 } else { 1 };
		let mut normal = [0; 2];
		normal[major] = sign(major) * ratio.bottom;
		normal[minor] = sign(minor) * ratio.top;

		// Multiplied by `factor`, the left side is `sizes[major] * (normal · (u, v))`, give or take `doubt`.
		let factor = Number::from(ratio.bottom);
		let slope_error = &(&factor * &sizes[minor]) - &(&sizes[major] * &ratio.top.into());
		let doubt_from_normal = &slope_error.abs() * &self.sides[minor].steps;
		let doubt_from_points = &(&sizes[0] * &across.error) + &(&sizes[1] * &up.error);
		let doubt = &doubt_from_normal + &(&factor * &doubt_from_points);

		// The points are integers, so a bound can be rounded down. A strict one becomes the next integer below it.
		let integer_bound = |bound: &Number| {
			let from_origin = match requirement.is_strict {
				true => -(-bound).floor_of_quotient(&sizes[major]) - 1,
				false => bound.floor_of_quotient(&sizes[major]),
			};
			clamped(from_origin - MAX_COORDINATE * (normal[0] + normal[1]))
		};
		let scaled_bound = &factor * &bound;
		let c = integer_bound(&(&scaled_bound + &doubt));
		let sure_bound = if doubt.is_zero() { c } else { integer_bound(&(&scaled_bound - &doubt)) };
		Demand { half_plane: HalfPlane { a: normal[0] as i32, b: normal[1] as i32, c }, sure_bound }
	}
}
