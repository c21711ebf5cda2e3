//! Wrong with weights: keeps only the vertices of the convex hull. An inner point may be lighter.

use super::contest::{HalfPlane, Point};
use super::hull_only::vertices;
use super::weighted;

pub fn solve(points: &[Point], weights: &[u32], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	let (indices, hull) = vertices(points);
	let weights: Vec<u32> = indices.iter().map(|&index| weights[index]).collect();
	Some(weighted::solve(&hull, &weights, half_planes)?.iter().map(|&vertex| indices[vertex]).collect())
}
