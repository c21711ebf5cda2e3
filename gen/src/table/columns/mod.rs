//! The columns to take, and their numbers.

mod column;
pub mod numbers;
pub mod pick;
mod sums;
pub mod totals;

pub use column::Column;
