//! The records that hold data.

pub mod advice;
pub mod excerpt;
mod row;
mod visit;

pub use row::Row;
pub use visit::{Index, Rows};
