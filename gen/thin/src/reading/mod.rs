//! Reads the table, and puts its rows onto the solver's grid.

mod axis;
mod costs;
mod data;
mod logarithms;
mod used_rows;

pub use axis::{common_divisor, Axis};
pub use costs::Costs;
pub use data::{how_it_was_read, Data, Reading};
