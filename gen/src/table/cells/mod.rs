//! What one cell holds.

mod kinds;
mod spelling;

pub use kinds::{
	is_date, is_missing, is_mostly_digits, is_number, is_unit, starts_with_digit, why_no_number,
};
pub use spelling::{has_digit, parse, parse_plain, split_unit, unit_of, Evidence, Mark};
