//! Reference: tries every set of candidates. O(2^n m), and it uses no geometry.

use super::contest::{hits, HalfPlane, Point};

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	lightest(&vec![1; points.len()], half_planes.len(), &|point, half_plane| {
		hits(points[point], half_planes[half_plane])
	})
}

/// The lightest candidates such that one of them `meets` each demand. It is not generic, or the tests would build
/// it with the judge, unoptimised.
pub fn lightest(weights: &[u32], demands: usize, meets: &dyn Fn(usize, usize) -> bool) -> Option<Vec<usize>> {
	let n = weights.len();
	assert!(n < 32, "exhaustive search takes fewer than 32 candidates");
	let meeting = |demand: usize| (0..n).filter(|&i| meets(i, demand)).map(|i| 1 << i).sum();
	let needs: Vec<u32> = (0..demands).map(meeting).collect();
	let valid = (0..1u32 << n).filter(|set| needs.iter().all(|need| need & set != 0));
	let members = |set: u32| (0..n).filter(move |i| set >> i & 1 == 1);
	let best = valid.min_by_key(|&set| members(set).map(|i| u64::from(weights[i])).sum::<u64>())?;
	Some(members(best).collect())
}
