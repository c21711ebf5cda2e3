//! The parts of the reader that only this project's own programs use.

pub use super::cells::{is_number, is_unit};
pub use super::heading::strict_options;
pub use super::message::Flag;
pub use super::options::Strict;
pub use super::spelling::unit_of;

use super::layout::Subheader;
use super::reader::Reader;

/// What the row of units has in this column. It is empty if there is no such row.
pub fn cell_of_units(table: &Reader, column: usize) -> String {
	match table.layout().header.as_ref().and_then(|header| header.subheader.as_ref()) {
		Some(Subheader::Units(units)) => units.cell(column).into(),
		_ => String::new(),
	}
}
