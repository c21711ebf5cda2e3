//! Instances of the half-plane hitting set problem. Nothing here is shared with the solver.

pub mod convert;
pub mod families;
pub mod files;
mod model;
pub mod table;

pub use families::{polar, random};
pub use model::{answer, decimal, hull, instance, problem, task, text};
