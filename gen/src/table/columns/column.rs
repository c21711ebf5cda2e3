//! A column of decimals in eight bytes each: integers times one power of ten.

use crate::decimal::Decimal;

/// Every magnitude is less. That leaves room for the difference of two values.
const LIMIT: u64 = 1 << 62;
const MISSING: i64 = i64::MIN;

#[derive(Default)]
pub struct Column {
	values: Vec<i64>,
	/// So many values at the start are zero or missing, and so stay the same with any exponent.
	zeros_at_start: usize,
	/// The largest magnitude.
	pub(crate) largest: u64,
	pub(crate) has_negative: bool,
	/// A value counts in units of 10^exponent.
	pub exponent: i64,
	/// Whether some digits did not fit. A value is then off by less than one unit.
	pub is_rounded: bool,
	/// Whether the column itself has rounded a value. A value may also come truncated.
	has_dropped_digits: bool,
	/// Such as `$` or `%`.
	pub unit: String,
}

/// The least exponent at which a value fits. Requires that it is not zero.
fn finest_exponent(value: Decimal) -> i64 {
	let first_digit = value.exponent + i64::from(value.mantissa.abs().ilog10());
	let exponent = first_digit - i64::from(LIMIT.ilog10());
	let fits = value.scaled(-exponent).is_some_and(|units| units.abs() < i128::from(LIMIT));
	if fits {
		exponent
	} else {
		exponent + 1
	}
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
		match self.values[row] {
			MISSING => None,
			units => Some(units),
		}
	}

	/// The values that are not missing.
	pub(crate) fn decimals(&self) -> impl Iterator<Item = Decimal> + '_ {
		let units = (0..self.len()).filter_map(|row| self.get(row));
		units.map(|units| Decimal::from_units(units, self.exponent).normalised())
	}

	/// None adds a missing value. Takes amortised constant time.
	#[inline(always)]
	pub fn push(&mut self, value: Option<Decimal>) {
		let Some(value) = value else {
			self.values.push(MISSING);
			return;
		};
		let units = self.exact_units(value).unwrap_or_else(|| self.make_room(value));
		self.is_rounded |= value.truncated;
		self.has_negative |= units < 0;
		self.largest = self.largest.max(units.unsigned_abs());
		self.values.push(units);
	}

	/// None unless the value fits with the present exponent.
	#[inline(always)]
	fn exact_units(&self, value: Decimal) -> Option<i64> {
		let shift = u32::try_from(value.exponent - self.exponent).ok()?;
		let factor = 10i64.checked_pow(shift)?;
		let units = i64::try_from(value.mantissa).ok()?.checked_mul(factor)?;
		if units.unsigned_abs() >= LIMIT {
			return None;
		}
		Some(units)
	}

	/// Moves to the exponent that `value` needs, as far as all values fit. Returns `value` in the new units.
	#[cold]
	fn make_room(&mut self, value: Decimal) -> i64 {
		if value.mantissa == 0 {
			return 0;
		}
		// Finer units would not bring back the digits that rounding has dropped.
		let wanted = if self.has_dropped_digits { self.exponent } else { self.exponent.min(value.exponent) };
		let mut exponent = wanted.max(finest_exponent(value));
		if self.largest > 0 {
			let largest = Decimal::from_units(self.largest as i64, self.exponent);
			exponent = exponent.max(finest_exponent(largest));
		}
		if exponent != self.exponent {
			self.change_exponent(exponent);
		}
		self.round(value)
	}

	/// The exponent can fall at most 18 times while a value is not zero, and about 20 rises make any value zero.
	/// So each value is converted only that often, even if every row needs a new exponent.
	///
	/// Rounding a value again and again moves it by less than 0.5 + 0.05 + 0.005 + ... of the last unit.
	fn change_exponent(&mut self, exponent: i64) {
		let old = std::mem::replace(&mut self.exponent, exponent);
		for row in self.zeros_at_start..self.len() {
			if let Some(units) = self.get(row) {
				self.values[row] = self.round(Decimal::from_units(units, old));
			}
		}
		self.largest = self.round(Decimal::from_units(self.largest as i64, old)) as u64;
		let rest = &self.values[self.zeros_at_start..];
		self.zeros_at_start += rest.iter().take_while(|&&units| units == 0 || units == MISSING).count();
	}

	/// The nearest whole number of units. Requires that it fits.
	fn round(&mut self, value: Decimal) -> i64 {
		if !self.has_dropped_digits && value.mantissa != 0 {
			self.has_dropped_digits = value.normalised().exponent < self.exponent;
			self.is_rounded |= self.has_dropped_digits;
		}
		value.scaled(-self.exponent).unwrap_or(0) as i64
	}
}
