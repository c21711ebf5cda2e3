//! Released types that rules and tasks still hold. Their methods need those, and so are in the crate's released.rs.

use super::instance::Instance;

/// The flag `--weighted` alone. [`Rules`](crate::task::Rules) holds one, because callers read `rules.variant`.
#[derive(clap::Args, Clone, Copy, Default)]
pub struct Variant {
	/// The weighted problem: each point's line ends with its weight. With --cover, each half-plane's line does
	#[arg(long)]
	pub weighted: bool,
}

/// A [`Task`](crate::task::Task) that does not know whether it is a cover. A task holds one, because callers read `task.problem`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
	pub instance: Instance,
	/// One for each candidate.
	pub weights: Option<Vec<u32>>,
}
