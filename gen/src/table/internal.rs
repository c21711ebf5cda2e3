//! The parts of the reader that only this project's own programs use.

pub use super::cells::{is_number, is_unit, unit_of};
pub use super::layout::strict_options;
pub use super::message::Flag;
pub use super::options::Strict;

use super::layout::Subheader;
use super::reader::Reader;

/// What the row of units has in this column. It is empty if there is no such row.
pub fn cell_of_units(table: &Reader, column: usize) -> String {
	match table.layout().header.as_ref().and_then(|header| header.subheader.as_ref()) {
		Some(Subheader::Units(units)) => units.cell(column).into(),
		_ => String::new(),
	}
}
