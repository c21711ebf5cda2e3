//! The reference solutions and the wrong ones. They share no code with the solver.

pub mod contest;
pub mod exhaustive;
#[path = "wrong/fixed_start.rs"]
mod fixed_start;
#[path = "wrong/floating_point.rs"]
mod floating_point;
#[path = "wrong/greedy.rs"]
mod greedy;
#[path = "wrong/hull_only.rs"]
mod hull_only;
#[path = "wrong/open.rs"]
mod open;
pub mod quadratic;

use crate::runner::Verdict::{self, TimeLimit, WrongAnswer};

pub struct Solution {
	pub name: &'static str,
	pub solve: contest::Solve,
	pub source: &'static str,
	/// The first verdict other than AC on the test cases. None if it cannot take them all.
	pub expected: Option<Verdict>,
}

macro_rules! solution {
	($name:literal, $module:ident, $folder:literal, $expected:expr) => {
		Solution {
			name: $name,
			solve: $module::solve,
			source: include_str!(concat!($folder, stringify!($module), ".rs")),
			expected: $expected,
		}
	};
}

pub const SOLUTIONS: &[Solution] = &[
	solution!("exhaustive", exhaustive, "", None),
	solution!("quadratic", quadratic, "", Some(TimeLimit)),
	solution!("greedy", greedy, "wrong/", Some(WrongAnswer)),
	solution!("hull-only", hull_only, "wrong/", Some(WrongAnswer)),
	solution!("fixed-start", fixed_start, "wrong/", Some(WrongAnswer)),
	solution!("floating-point", floating_point, "wrong/", Some(WrongAnswer)),
	solution!("open", open, "wrong/", Some(WrongAnswer)),
];
