//! Instances of the half-plane hitting set problem. Nothing here is shared with the solver.
//!
//! `answer`, `decimal`, `hull`, `instance` and `text` use std only, because the judge also builds
//! its single-file validators from them.

pub mod answer;
pub mod convert;
pub mod decimal;
pub mod families;
pub mod files;
pub mod hull;
pub mod instance;
pub mod polar;
pub mod random;
pub mod table;
pub mod text;
