//! Which of some rows has the largest margin for a requirement, by their own values and in O(log n).

use super::filter;
use super::requirement::{Candidate, Normal};
use crate::geometry::coarse_grid::Cells;
use crate::geometry::outline::Outline;
use crate::reading::Data;
use anyhow::Result;
use std::cmp::Ordering;

/// The outline of all points, and those points whose rows can be vertices of the exact hull.
pub fn outer_points(data: &Data) -> (Outline, Vec<u32>) {
	let cells = Cells::over(&data.points);
	let outline = cells.outline(&data.points, false);
	// Rounding can move a point inwards, and its rival as far outwards.
	let depth = outline.sensitivity(data.axes.each_ref().map(|axis| 2 * axis.error));
	let is_outer = cells.sieve(&outline, depth.epsilon());
	let outer = (0..).zip(&data.points).filter(|(_, p)| is_outer(p)).map(|(point, _)| point).collect();
	(outline, outer)
}

fn turns_left(p: &Candidate, q: &Candidate, r: &Candidate) -> bool {
	let ([px, py], [qx, qy], [rx, ry]) = (p.rough, q.rough, r.rough);
	let twice_the_area = [px * qy, -py * qx, qx * ry, -qy * rx, rx * py, -ry * px];
	let exactly = || {
		let ([px, py], [qx, qy], [rx, ry]) = (&p.values, &q.values, &r.values);
		&(&(qx - px) * &(ry - qy)) - &(&(qy - py) * &(rx - qx))
	};
	filter::sign(twice_the_area, exactly).is_gt()
}

fn cmp_places(p: &Candidate, q: &Candidate) -> Ordering {
	p.cmp_along(q, 0).then_with(|| p.cmp_along(q, 1))
}

/// Half of the convex hull, as indices of `sorted`, which come in this `order`.
fn chain(sorted: &[Candidate], order: impl Iterator<Item = usize>) -> Vec<usize> {
	let mut chain: Vec<usize> = Vec::new();
	for next in order {
		while let [.., before, last] = chain[..] {
			if turns_left(&sorted[before], &sorted[last], &sorted[next]) {
				break;
			}
			chain.pop();
		}
		chain.push(next);
	}
	chain
}

pub struct ExactHull {
	/// By x, then by y.
	sorted: Vec<Candidate>,
	/// The vertices from left to right.
	bottom: Vec<usize>,
	/// The vertices from right to left.
	top: Vec<usize>,
}

impl ExactHull {
	pub fn new(mut candidates: Vec<Candidate>) -> ExactHull {
		candidates.sort_by(cmp_places);
		let is_new_place = |&i: &usize| i == 0 || cmp_places(&candidates[i - 1], &candidates[i]).is_ne();
		let distinct: Vec<usize> = (0..candidates.len()).filter(is_new_place).collect();
		let bottom = chain(&candidates, distinct.iter().copied());
		let top = chain(&candidates, distinct.iter().copied().rev());
		ExactHull { sorted: candidates, bottom, top }
	}

	pub fn of(data: &Data, points: &[u32]) -> Result<ExactHull> {
		Ok(ExactHull::new(Candidate::read_all(data, points)?))
	}

	/// The hull of the rows that are no vertices of this one.
	pub fn inner(&self) -> ExactHull {
		let mut is_inner = vec![true; self.sorted.len()];
		for &vertex in self.bottom.iter().chain(&self.top) {
			is_inner[vertex] = false;
		}
		let inner = self.sorted.iter().zip(is_inner).filter(|(_, is_inner)| *is_inner);
		ExactHull::new(inner.map(|(candidate, _)| candidate.clone()).collect())
	}

	/// The vertex with the least value, as an index counterclockwise from the leftmost. None without a row.
	fn best_vertex(&self, normal: &Normal) -> Option<usize> {
		let faces_the_bottom = normal.points_up();
		let chain = if faces_the_bottom { &self.bottom } else { &self.top };
		let row = |i: usize| &self.sorted[chain[i]];
		// Along the chain, the value falls and then rises.
		let (mut low, mut high) = (0, chain.len().checked_sub(1)?);
		while low < high {
			let middle = (low + high) / 2;
			if normal.cmp_values(row(middle + 1), row(middle)).is_lt() {
				low = middle + 1;
			} else {
				high = middle;
			}
		}
		Some(if faces_the_bottom { low } else { self.bottom.len() - 1 + low })
	}

	fn vertex_count(&self) -> usize {
		// The chains share their ends.
		(self.bottom.len() + self.top.len()).saturating_sub(2).max(1)
	}

	fn at_vertex(&self, vertex: usize) -> &Candidate {
		let vertex = vertex % self.vertex_count();
		let index = match self.bottom.get(vertex) {
			Some(&index) => index,
			None => self.top[vertex + 1 - self.bottom.len()],
		};
		&self.sorted[index]
	}

	/// None without a row.
	pub fn best(&self, normal: &Normal) -> Option<&Candidate> {
		Some(self.at_vertex(self.best_vertex(normal)?))
	}

	/// The best vertex and its neighbours, each once. The second best vertex is among them.
	pub fn best_and_neighbours(&self, normal: &Normal) -> Vec<&Candidate> {
		let Some(vertex) = self.best_vertex(normal) else { return Vec::new() };
		let count = self.vertex_count();
		let around = [vertex, vertex + 1, vertex + count - 1].into_iter().take(count);
		around.map(|vertex| self.at_vertex(vertex)).collect()
	}
}
