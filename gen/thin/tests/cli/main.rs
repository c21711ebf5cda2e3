//! The built program, run as users run it.

mod by_loss;
mod fractions;
mod meet;
mod meet_exactly;
mod program;
mod requirements;
mod rounding;
