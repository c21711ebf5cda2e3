//! A column of decimals in eight bytes each: integers times one power of ten.

use crate::decimal::Decimal;

/// Leaves room for the difference of two values.
const LIMIT: u64 = 1 << 62;
const MISSING: i64 = i64::MIN;

#[derive(Default)]
pub struct Column {
	values: Vec<i64>,
	/// The largest magnitude.
	pub(super) largest: u64,
	pub(super) has_negative: bool,
	/// A value counts in units of 10^exponent.
	pub exponent: i64,
	/// Whether some digits did not fit. A value is then off by less than one unit.
	pub is_rounded: bool,
	/// Such as `$` or `%`.
	pub unit: String,
}

/// The finest exponent at which a value other than zero fits.
fn finest_exponent(value: Decimal) -> i64 {
	let exponent = value.exponent + i64::from(value.mantissa.abs().ilog10()) - i64::from(LIMIT.ilog10());
	exponent + i64::from(value.scaled(-exponent).is_none_or(|units| units.abs() >= LIMIT.into()))
}

impl Column {
	#[inline]
	pub fn len(&self) -> usize {
		self.values.len()
	}

	pub fn is_empty(&self) -> bool {
		self.values.is_empty()
	}

	/// None for a missing value.
	#[inline]
	pub fn get(&self, row: usize) -> Option<i64> {
		Some(self.values[row]).filter(|&value| value != MISSING)
	}

	/// Those that are not missing.
	pub(super) fn decimals(&self) -> impl Iterator<Item = Decimal> + '_ {
		let units = (0..self.len()).filter_map(|row| self.get(row));
		units.map(|units| Decimal::from_units(units, self.exponent).normalised())
	}

	#[inline(always)]
	pub fn push(&mut self, value: Option<Decimal>) {
		let Some(value) = value else { return self.values.push(MISSING) };
		let units = self.exact_units(value).unwrap_or_else(|| self.make_room(value));
		self.is_rounded |= value.truncated;
		self.has_negative |= units < 0;
		self.largest = self.largest.max(units.unsigned_abs());
		self.values.push(units);
	}

	#[inline(always)]
	fn exact_units(&self, value: Decimal) -> Option<i64> {
		let factor = 10i64.checked_pow(u32::try_from(value.exponent - self.exponent).ok()?)?;
		i64::try_from(value.mantissa).ok()?.checked_mul(factor).filter(|units| units.unsigned_abs() < LIMIT)
	}

	/// Moves to the exponent that `value` needs, as far as all values fit. Returns it in those units.
	#[cold]
	fn make_room(&mut self, value: Decimal) -> i64 {
		if value.mantissa == 0 {
			return 0;
		}
		let old = self.exponent;
		let mut exponent = old.min(value.exponent).max(finest_exponent(value));
		if self.largest > 0 {
			exponent = exponent.max(finest_exponent(Decimal::from_units(self.largest as i64, old)));
		}
		let mut convert = |value: Decimal| {
			self.is_rounded =
				self.is_rounded || value.mantissa != 0 && value.normalised().exponent < exponent;
			value.scaled(-exponent).unwrap_or(0) as i64
		};
		if exponent != old {
			for units in self.values.iter_mut().filter(|units| **units != MISSING) {
				*units = convert(Decimal::from_units(*units, old));
			}
			self.largest = convert(Decimal::from_units(self.largest as i64, old)) as u64;
		}
		self.exponent = exponent;
		convert(value)
	}
}
