//! Weights in the input and the output of the programs that take them.

use crate::solver::input::{self, Field};
use crate::solver::{cli, lines::Lines};

pub const WEIGHT: Field = ("w", 0, 1_000_000_000);

/// Rows that end with their weight. `other` is the program to suggest if one has none.
pub fn read_weighted<T, const K: usize>(
	lines: &mut Lines,
	count: usize,
	what: &str,
	fields: [Field; K],
	make: impl Fn([i64; K]) -> Option<(T, u32)>,
	other: &str,
) -> Result<(Vec<T>, Vec<u32>), String> {
	match input::read_rows(lines, count, what, fields, make) {
		Err(reason) if reason.starts_with("found \"") && input::tokens(lines.text()).len() + 1 == K => {
			Err(format!("{reason}; this {what} has no weight, and {other} solves the unweighted form"))
		}
		rows => Ok(rows?.into_iter().unzip()),
	}
}

pub fn weighted_answer(chosen: &[usize], weights: &[u32]) -> String {
	let total: u64 = chosen.iter().map(|&index| u64::from(weights[index])).sum();
	format!("{} {total}\n{}\n", chosen.len(), cli::list(chosen))
}
