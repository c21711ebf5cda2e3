//! Decimals of any length, for arithmetic on the user's own values.

use dashu_int::ops::{Abs, DivEuclid};
use dashu_int::IBig;
use halfhit_gen::decimal::{Decimal, MAX_DIGITS};
use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Neg, RangeInclusive, Sub};
use std::sync::LazyLock;

/// With more zeros than this before or behind its digits, a number is written with an exponent.
const MAX_ZEROS: i64 = 20;
/// The product of two such doubles, even times an epsilon, neither overflows nor loses digits.
const ROUGH_SIZES: RangeInclusive<f64> = 1e-140..=1e140;
const MAX_ROUGH_EXPONENT: i64 = 300;

/// From 10^-`MAX_ROUGH_EXPONENT` up. Parsing rounds them correctly on every machine, which `powi` does not.
static POWERS_OF_TEN: LazyLock<Vec<f64>> = LazyLock::new(|| {
	let power = |exponent: i64| format!("1e{exponent}").parse().expect("it is a number");
	(-MAX_ROUGH_EXPONENT..=MAX_ROUGH_EXPONENT).map(power).collect()
});

/// `digits * 10^exponent`. A sum has as many digits as its terms' exponents are apart, so callers limit those.
#[derive(Clone, Debug)]
pub struct Number {
	digits: IBig,
	exponent: i64,
}

fn times_power_of_ten(digits: &IBig, power: i64) -> IBig {
	match 10u64.checked_pow(power as u32) {
		_ if digits.is_zero() => IBig::ZERO,
		Some(factor) => digits * factor,
		None => digits * IBig::from(10).pow(power as usize),
	}
}

impl Number {
	pub const ZERO: Number = Number { digits: IBig::ZERO, exponent: 0 };

	pub fn new(digits: impl Into<IBig>, exponent: i64) -> Number {
		Number { digits: digits.into(), exponent }
	}

	pub fn is_zero(&self) -> bool {
		self.digits.is_zero()
	}

	pub fn is_negative(&self) -> bool {
		self.digits < IBig::ZERO
	}

	pub fn sign(&self) -> Ordering {
		self.digits.cmp(&IBig::ZERO)
	}

	/// How many machine words its digits take.
	pub fn words(&self) -> usize {
		self.digits.as_sign_words().1.len()
	}

	/// The value after three roundings. It is NaN if its size is extreme, and 0 only for 0.
	pub fn rough(&self) -> f64 {
		if self.is_zero() {
			return 0.0;
		}
		let digits =
			i64::try_from(&self.digits).map_or_else(|_| self.digits.to_f64().value(), |small| small as f64);
		let place = usize::try_from(self.exponent + MAX_ROUGH_EXPONENT).ok();
		let value = place.and_then(|place| POWERS_OF_TEN.get(place)).map(|power| digits * power);
		value.filter(|value| ROUGH_SIZES.contains(&value.abs())).unwrap_or(f64::NAN)
	}

	pub fn abs(&self) -> Number {
		Number::new((&self.digits).abs(), self.exponent)
	}

	/// An exponent at which both are integers.
	fn common_exponent(&self, other: &Number) -> i64 {
		if self.is_zero() {
			other.exponent
		} else if other.is_zero() {
			self.exponent
		} else {
			self.exponent.min(other.exponent)
		}
	}

	/// Shows `work` both as integers, in units of their common exponent.
	#[inline]
	pub fn as_integers<T>(&self, other: &Number, work: impl FnOnce(&IBig, &IBig) -> T) -> T {
		let exponent = self.common_exponent(other);
		if self.exponent != exponent {
			work(&times_power_of_ten(&self.digits, self.exponent - exponent), &other.digits)
		} else if other.exponent != exponent {
			work(&self.digits, &times_power_of_ten(&other.digits, other.exponent - exponent))
		} else {
			work(&self.digits, &other.digits)
		}
	}

	/// The quotient, rounded down. Requires a positive divisor.
	pub fn floor_of_quotient(&self, divisor: &Number) -> IBig {
		self.as_integers(divisor, |dividend, divisor| dividend.div_euclid(divisor))
	}

	/// The quotient, to within about 10^-30. Requires a positive divisor.
	pub fn approximate_quotient(&self, divisor: &Number) -> f64 {
		let scaled = Number::new(self.digits.clone(), self.exponent + 30);
		scaled.floor_of_quotient(divisor).to_f64().value() / 1e30
	}

	/// Rounded up to the digits that a `Decimal` holds.
	pub fn rounded_up(&self) -> Decimal {
		let excess = (self.digits.to_string().len() as i64 - MAX_DIGITS).max(0);
		let exponent = self.exponent + excess;
		let digits = -(-self).floor_of_quotient(&Number::new(1, exponent));
		let mantissa = i128::try_from(digits).expect("an i128 holds 37 digits");
		Decimal { mantissa, exponent, truncated: false }
	}
}

impl From<Decimal> for Number {
	fn from(value: Decimal) -> Number {
		Number::new(value.mantissa, value.exponent)
	}
}

impl From<i64> for Number {
	fn from(value: i64) -> Number {
		Number::new(value, 0)
	}
}

impl Add<&Number> for &Number {
	type Output = Number;

	fn add(self, other: &Number) -> Number {
		Number::new(self.as_integers(other, |first, second| first + second), self.common_exponent(other))
	}
}

impl Sub<&Number> for &Number {
	type Output = Number;

	fn sub(self, other: &Number) -> Number {
		Number::new(self.as_integers(other, |first, second| first - second), self.common_exponent(other))
	}
}

impl Mul<&Number> for &Number {
	type Output = Number;

	fn mul(self, other: &Number) -> Number {
		Number::new(&self.digits * &other.digits, self.exponent + other.exponent)
	}
}

impl Neg for &Number {
	type Output = Number;

	fn neg(self) -> Number {
		Number::new(-&self.digits, self.exponent)
	}
}

impl Ord for Number {
	fn cmp(&self, other: &Number) -> Ordering {
		self.as_integers(other, IBig::cmp)
	}
}

impl PartialOrd for Number {
	fn partial_cmp(&self, other: &Number) -> Option<Ordering> {
		Some(self.cmp(other))
	}
}

impl PartialEq for Number {
	fn eq(&self, other: &Number) -> bool {
		self.cmp(other).is_eq()
	}
}

impl Eq for Number {}

/// With all its digits. A precision is the least number of decimal places, and never rounds.
impl fmt::Display for Number {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		let sign = if self.is_negative() { "-" } else { "" };
		let all_digits = (&self.digits).abs().to_string();
		let digits = all_digits.trim_end_matches('0');
		let zeros = (all_digits.len() - digits.len()) as i64;
		let exponent = if self.is_zero() { 0 } else { self.exponent + zeros };
		let whole_len = digits.len() as i64 + exponent;
		if exponent > MAX_ZEROS || whole_len < -MAX_ZEROS {
			let (first, others) = digits.split_at(1);
			let point = if others.is_empty() { "" } else { "." };
			return write!(out, "{sign}{first}{point}{others}e{}", whole_len - 1);
		}

		let places = (-exponent).max(out.precision().unwrap_or(0) as i64) as usize;
		let units = digits.to_string() + &"0".repeat((places as i64 + exponent) as usize);
		let padded = format!("{units:0>width$}", width = places + 1);
		let (whole, fraction) = padded.split_at(padded.len() - places);
		let point = if places > 0 { "." } else { "" };
		write!(out, "{sign}{whole}{point}{fraction}")
	}
}

#[cfg(test)]
mod tests {
	use super::Number;

	#[test]
	fn prints_every_digit() {
		for (digits, exponent, text, with_cents) in [
			(0, -7, "0", "0.00"),
			(3990, -2, "39.9", "39.90"),
			(-5, -3, "-0.005", "-0.005"),
			(12, 3, "12000", "12000.00"),
			(120, 40, "1.2e42", "1.2e42"),
			(-7, -50, "-7e-50", "-7e-50"),
		] {
			let number = Number::new(digits, exponent);
			assert_eq!([format!("{number}"), format!("{number:.2}")], [text, with_cents]);
		}
	}
}
