//! How long a search keeps to plain rounds of the solver.
//!
//! The methods that take over afterwards find the same optimum, but may choose other rows among equally
//! good ones. The rounds go first so that every quick run keeps its rows from release to release. Work is
//! counted and not timed, so the rows are the same on every machine.

use std::cell::Cell;

/// Every search may do this much work, which takes up to about a second.
const LEAST_WORK: usize = 1 << 22;
/// A large search may solve this many times with all its points.
const FULL_ROUNDS: usize = 3;
/// A guessed direction takes as long as this many points.
const WORK_PER_GUESS: usize = 8;

/// The work that is left. A point or a direction of the fan is one unit in each call of the solver.
pub struct Patience(Cell<usize>);

impl Patience {
	pub fn for_size(points: usize, fan: usize) -> Patience {
		Patience::of(LEAST_WORK.max(FULL_ROUNDS * (points + fan)))
	}

	pub fn of(work: usize) -> Patience {
		Patience(Cell::new(work))
	}

	/// Counts one call of the solver.
	pub fn spend(&self, points: usize, fan: usize, guesses: usize) {
		self.0.set(self.0.get().saturating_sub(points + fan + WORK_PER_GUESS * guesses));
	}

	pub fn is_spent(&self) -> bool {
		self.0.get() == 0
	}
}
