//! A loss as an exact fraction, and as text.

use halfhit_gen::convert::kernel::Epsilon;

const SHOWN_DIGITS: u32 = 3;

#[derive(Clone, Copy, Debug)]
pub struct Loss {
	pub shortfall: i64,
	pub width: i64,
}

impl Loss {
	pub const NONE: Loss = Loss { shortfall: 0, width: 1 };

	/// A direction of no width has no shortfall, and so never exceeds.
	pub fn exceeds(self, other: Loss) -> bool {
		i128::from(self.shortfall) * i128::from(other.width)
			> i128::from(other.shortfall) * i128::from(self.width)
	}

	pub fn max(self, other: Loss) -> Loss {
		if other.exceeds(self) {
			other
		} else {
			self
		}
	}

	/// The least epsilon that allows it, in epsilon's units.
	pub fn units(self) -> i64 {
		(self.shortfall as u128 * Epsilon::UNITS_IN_ONE as u128).div_ceil(self.width as u128) as i64
	}

	pub fn epsilon(self) -> Epsilon {
		Epsilon::from_units(self.units())
	}

	/// Rounded up to three digits, but not past the epsilon that it meets.
	pub fn text(self, met: Option<Epsilon>) -> String {
		let units = self.units() as u64;
		let last_digit = 10u64.pow((units.max(1).ilog10() + 1).saturating_sub(SHOWN_DIGITS));
		let rounded = units.next_multiple_of(last_digit) as i64;
		let shown = met.map_or(rounded, |epsilon| rounded.min(epsilon.units()));
		let text = format!("{}.{:018}", shown / Epsilon::UNITS_IN_ONE, shown % Epsilon::UNITS_IN_ONE);
		text.trim_end_matches('0').trim_end_matches('.').into()
	}
}

impl From<Epsilon> for Loss {
	fn from(epsilon: Epsilon) -> Loss {
		Loss { shortfall: epsilon.units(), width: Epsilon::UNITS_IN_ONE }
	}
}

#[cfg(test)]
mod tests {
	use super::Loss;

	#[test]
	fn the_text_is_never_below_the_loss() {
		for (shortfall, width, met, text) in [
			(0, 5, None, "0"),
			(5, 5, None, "1"),
			(1, 3, None, "0.334"),
			(1, 8, None, "0.125"),
			(1, 3, Some("0.33334"), "0.33334"),
			(1, 7_000_000_000, None, "0.000000000143"),
		] {
			assert_eq!(Loss { shortfall, width }.text(met.map(|met| met.parse().unwrap())), text);
		}
	}
}
