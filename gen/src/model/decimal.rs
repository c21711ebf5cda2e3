//! Decimal numbers, read without floating point.

/// `mantissa * 10^exponent`, with no trailing zero in the mantissa.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Decimal {
	pub mantissa: i128,
	pub exponent: i64,
	/// Whether digits other than zero were dropped after the first `MAX_DIGITS`.
	pub truncated: bool,
}

/// Leaves room in i128 for the sum of two values.
pub const MAX_DIGITS: i64 = 36;

impl Decimal {
	/// So many units of `10^exponent`. Trailing zeros stay.
	pub fn from_units(units: i64, exponent: i64) -> Decimal {
		Decimal { mantissa: units.into(), exponent, truncated: false }
	}

	/// Reads `-12`, `+.5`, `3.` or `1.5e-3`.
	pub fn parse(text: &str) -> Option<Decimal> {
		let (body, power) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
		let unsigned = body.strip_prefix(['+', '-']).unwrap_or(body);
		let (whole, fraction) = unsigned.split_once('.').unwrap_or((unsigned, ""));
		let unsigned_power = power.strip_prefix(['+', '-']).unwrap_or(power);
		let digits = [whole, fraction].concat();
		if !is_digits(&digits) || !is_digits(unsigned_power) {
			return None;
		}
		let huge: i64 = 1 << 40;
		let power_size = unsigned_power.parse().unwrap_or(huge).min(huge);
		let significant = digits.trim_matches('0');
		if significant.is_empty() {
			return Some(Decimal { mantissa: 0, exponent: 0, truncated: false });
		}
		let kept = significant[..significant.len().min(MAX_DIGITS as usize)].trim_end_matches('0');
		let dropped = digits.trim_start_matches('0').len() - kept.len();
		let signed_power = if power.starts_with('-') { -power_size } else { power_size };
		let magnitude: i128 = kept.parse().ok()?;
		Some(Decimal {
			mantissa: if body.starts_with('-') { -magnitude } else { magnitude },
			exponent: signed_power + dropped as i64 - fraction.len() as i64,
			truncated: kept.len() < significant.len(),
		})
	}

	/// Without trailing zeros in the mantissa.
	pub(crate) fn normalised(mut self) -> Decimal {
		while self.mantissa != 0 && self.mantissa % 10 == 0 {
			self.mantissa /= 10;
			self.exponent += 1;
		}
		Decimal { exponent: if self.mantissa == 0 { 0 } else { self.exponent }, ..self }
	}

	/// Orders by value.
	pub fn compare(self, other: Decimal) -> std::cmp::Ordering {
		let key = |value: Decimal| {
			let sign = value.mantissa.signum();
			let magnitude = i64::from(value.mantissa.unsigned_abs().max(1).ilog10()) + value.exponent;
			(sign, sign * i128::from(magnitude), value.scaled(MAX_DIGITS - magnitude))
		};
		key(self).cmp(&key(other))
	}

	/// The value times `10^power`, rounded to nearest. None if that is too large for i128.
	pub fn scaled(self, power: i64) -> Option<i128> {
		if self.mantissa == 0 {
			return Some(0);
		}
		let shift = self.exponent + power;
		if shift >= 0 {
			return self.mantissa.checked_mul(power_of_ten(shift)?);
		}
		Some(power_of_ten(-shift).map_or(0, |divisor| divide_rounding(self.mantissa, divisor)))
	}
}

/// In full up to twenty zeros, and else with an exponent.
impl std::fmt::Display for Decimal {
	fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
		let Decimal { mantissa, exponent, .. } = self.normalised();
		let sign = if mantissa < 0 { "-" } else { "" };
		let digits = mantissa.unsigned_abs().to_string();
		let point = digits.len() as i64 + exponent;
		match (exponent, point) {
			(0..=20, _) => write!(out, "{sign}{digits}{}", "0".repeat(exponent as usize)),
			(..0, 1..) => write!(out, "{sign}{}.{}", &digits[..point as usize], &digits[point as usize..]),
			(..0, -20..) => write!(out, "{sign}0.{}{digits}", "0".repeat(-point as usize)),
			_ => write!(out, "{mantissa}e{exponent}"),
		}
	}
}

pub fn is_digits(text: &str) -> bool {
	!text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn power_of_ten(exponent: i64) -> Option<i128> {
	10i128.checked_pow(u32::try_from(exponent).ok()?)
}

pub fn divide_rounding(value: i128, divisor: i128) -> i128 {
	(value + divisor / 2).div_euclid(divisor)
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn reads_every_spelling() {
		for (text, mantissa, exponent) in
			[("-12", -12, 0), ("+.5", 5, -1), ("300.", 3, 2), ("1.50E-3", 15, -4), ("-0e99", 0, 0)]
		{
			assert_eq!(Decimal::parse(text), Some(Decimal { mantissa, exponent, truncated: false }));
		}
		for text in ["", ".", "-", "1e", "e1", "1.2.3", "--1", "nan", "0x10", "1e1.5", "１"] {
			assert_eq!(Decimal::parse(text), None, "{text}");
		}
	}

	#[test]
	fn orders_and_prints_by_value() {
		let texts = ["-1e30", "-1200", "-450.75", "-0.002", "0", "15e-41", "0.15", "9", "10", "10.5", "2e21"];
		let values = texts.map(|text| Decimal::parse(text).unwrap());
		assert_eq!(values.map(|value| value.to_string()), texts);
		assert!(values
			.windows(2)
			.all(|pair| pair[0].compare(pair[1]).is_lt() && pair[1].compare(pair[1]).is_eq()));
	}

	#[test]
	fn scales_and_rounds() {
		let scaled = |text, power| Decimal::parse(text).unwrap().scaled(power);
		assert_eq!(scaled("1.26", 1), Some(13));
		assert_eq!(scaled("-1.26", 1), Some(-13));
		assert_eq!(scaled("1e-400", 9), Some(0));
		assert_eq!(scaled("1e99999999999999999999", 0), None);
		assert!(Decimal::parse(&format!("1.{}1", "0".repeat(50))).unwrap().truncated);
	}
}
