//! Reference for the two-sided cover, with weights. O(n m^2).
//!
//! By x, each half-plane of a cover is the best lower or the best upper one over one stretch. So take the
//! points by x, and keep the least cost for each pair of a lower and an upper half-plane now in use.

use super::contest::{hits, HalfPlane, Point};

/// A cost, and the last of the steps that led to it.
type Cell = Option<(u64, usize)>;

pub fn solve(points: &[Point], weights: &[u32], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	let of_kind = |is_upper: bool| -> Vec<Option<usize>> {
		let kind =
			(0..half_planes.len()).filter(|&i| ((half_planes[i].1, half_planes[i].0) < (0, 0)) == is_upper);
		std::iter::once(None).chain(kind.map(Some)).collect()
	};
	let (lower, upper, mut points) = (of_kind(false), of_kind(true), points.to_vec());
	points.sort_unstable();
	// Each step is a pair that was in use, and the step before it.
	let mut steps: Vec<([Option<usize>; 2], usize)> = vec![([None; 2], 0)];
	let mut table: Vec<Vec<Cell>> = vec![vec![None; upper.len()]; lower.len()];
	table[0][0] = Some((0, 0));
	let mut cheapest = |table: &[Vec<Cell>], pairs: &mut dyn Iterator<Item = (usize, usize)>| -> Cell {
		let ((cost, before), l, u) = pairs.filter_map(|(l, u)| Some((table[l][u]?, l, u))).min()?;
		steps.push(([lower[l], upper[u]], before));
		Some((cost, steps.len() - 1))
	};
	for &p in &points {
		let rows: Vec<Cell> =
			(0..lower.len()).map(|l| cheapest(&table, &mut (0..upper.len()).map(|u| (l, u)))).collect();
		let columns: Vec<Cell> =
			(0..upper.len()).map(|u| cheapest(&table, &mut (0..lower.len()).map(|l| (l, u)))).collect();
		let holding = |index: Option<usize>| index.filter(|&index| hits(p, half_planes[index]));
		let adding = |cell: Cell, index: Option<usize>| {
			cell.zip(index).map(|((cost, step), index)| (cost + u64::from(weights[index]), step))
		};
		for (l, row) in table.iter_mut().enumerate() {
			for (u, cell) in row.iter_mut().enumerate() {
				let (below, above) = (holding(lower[l]), holding(upper[u]));
				let kept = cell.filter(|_| below.or(above).is_some());
				*cell = [kept, adding(rows[l], above), adding(columns[u], below)].into_iter().flatten().min();
			}
		}
	}
	let (_, last) =
		cheapest(&table, &mut (0..lower.len()).flat_map(|l| (0..upper.len()).map(move |u| (l, u))))?;
	let path = std::iter::successors(Some(last), |&step| (step > 0).then(|| steps[step].1));
	let mut chosen: Vec<usize> = path.flat_map(|step| steps[step].0).flatten().collect();
	chosen.sort_unstable();
	chosen.dedup();
	Some(chosen)
}
