//! Which requirements a round takes. Their number grows geometrically, so there are O(log m) rounds.

use crate::meet::requirement::{Candidate, Requirement};

const LEAST_GROWTH: usize = 16;
/// Most searches end with a few rounds that miss little. After more of those, each round doubles the count.
const MAX_SLOW_ROUNDS: usize = 5;
/// So many rows show how tight a requirement is.
const SAMPLED_ROWS: usize = 32;

pub struct Active {
	/// Their numbers, in ascending order.
	numbers: Vec<usize>,
	is_active: Vec<bool>,
	/// All requirements, with the tightest last. Loose ones rarely matter, and give the rows many arcs.
	reserve: Vec<usize>,
	slow_rounds: usize,
}

impl Active {
	pub fn new(rows: &[Candidate], requirements: &[Requirement]) -> Active {
		let sample: Vec<&Candidate> = rows.iter().step_by(rows.len().div_ceil(SAMPLED_ROWS)).collect();
		let mut reserve: Vec<usize> = (0..requirements.len()).collect();
		reserve.sort_by_cached_key(|&number| {
			let missing_rows = sample.iter().filter(|row| !requirements[number].is_met_by(row)).count();
			// With their bits reversed, ties spread evenly around the circle.
			(missing_rows, number.reverse_bits())
		});
		Active { numbers: Vec::new(), is_active: vec![false; requirements.len()], reserve, slow_rounds: 0 }
	}

	fn add(&mut self, number: usize) {
		if !self.is_active[number] {
			self.is_active[number] = true;
			self.numbers.push(number);
		}
	}

	/// Adds the `missed` requirements, or an even sample that doubles the count. It may add others too.
	pub fn grow(&mut self, missed: &[usize]) -> &[usize] {
		let count = self.numbers.len();
		let taken = missed.len().min(count.max(LEAST_GROWTH));
		for i in 0..taken {
			self.add(missed[i * missed.len() / taken]);
		}
		if taken < count / 4 {
			self.slow_rounds += 1;
		}
		while self.slow_rounds > MAX_SLOW_ROUNDS && self.numbers.len() < 2 * count {
			let Some(number) = self.reserve.pop() else { break };
			self.add(number);
		}
		self.numbers.sort_unstable();
		&self.numbers
	}
}
