//! Wrong: keeps only the vertices of the convex hull. One inner point can replace two of them.

use super::contest::{HalfPlane, Point};
use super::quadratic;

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	let turns_left = |p: Point, q: Point, r: Point| (q.0 - p.0) * (r.1 - p.1) > (q.1 - p.1) * (r.0 - p.0);
	let mut order: Vec<usize> = (0..points.len()).collect();
	order.sort_by_key(|&index| points[index]);
	let mut vertices: Vec<usize> = Vec::new();
	for _ in 0..2 {
		let mut side: Vec<usize> = Vec::new();
		for &next in &order {
			while matches!(side[..], [.., p, q] if !turns_left(points[p], points[q], points[next])) {
				side.pop();
			}
			side.push(next);
		}
		vertices.append(&mut side);
		order.reverse();
	}
	let hull: Vec<Point> = vertices.iter().map(|&index| points[index]).collect();
	Some(quadratic::solve(&hull, half_planes)?.iter().map(|&vertex| vertices[vertex]).collect())
}
