//! Inputs of the half-plane hitting set problem and of the cover. Nothing here is shared with the solver.
//!
//! Two types describe an input:
//!
//! - A [`Task`](task::Task) is the input itself: its points and half-planes, any weights, and whether it is a cover.
//!   The points and half-planes alone are its [`Instance`](instance::Instance).
//! - [`Rules`](task::Rules) are the flags `--weighted` and `--cover`. A file does not say which kind of task it
//!   holds, so [`Rules::parse`](task::Rules::parse) reads it.

pub mod convert;
pub mod families;
pub mod files;
#[doc(hidden)]
pub mod internal;
mod model;
mod released;
pub mod table;
mod unfinished;

pub use families::{polar, random};
pub use model::{answer, decimal, hull, instance, task, text};
#[doc(hidden)]
pub use released::problem;
