//! Instances and answers, their text, and the exact arithmetic that both need.

pub mod answer;
pub mod decimal;
pub mod hull;
pub mod instance;
pub(crate) mod released;
pub mod task;
pub mod text;
