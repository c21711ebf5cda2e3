//! The solver's unit tests. They use std only, like the solver.

mod cover;
mod instances;
mod optimum;
mod order;
mod reading;
mod searches;

use std::cell::Cell;

thread_local! {
	static STEPS: Cell<(usize, usize)> = const { Cell::new((0, 0)) };
}

/// A search has visited a node.
pub fn count_step() {
	STEPS.with(|steps| steps.set((steps.get().0 + 1, steps.get().1)));
}

/// The cascade has moved back by one entry after following a bridge.
pub fn count_bridge_step() {
	STEPS.with(|steps| steps.set((steps.get().0, steps.get().1 + 1)));
}

/// The nodes visited and the bridge steps taken since the last call.
fn take_steps() -> (usize, usize) {
	STEPS.with(Cell::take)
}
