//! Wrong: tries the starts 0, 1, 2 and so on, for about two seconds. The first good one can come later.

use super::contest::{HalfPlane, Point};
use super::paper::{cover_from, reaches};

/// The steps are counted, so that the verdict is the same on every machine.
const MOST_STEPS: usize = 200_000_000;

pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Option<Vec<usize>> {
	let reaches = reaches(points, half_planes)?;
	let starts = reaches.len().min(MOST_STEPS / cover_from(&reaches, 0).len().max(1));
	let mut chosen = (0..=starts).map(|start| cover_from(&reaches, start)).min_by_key(Vec::len)?;
	chosen.sort_unstable();
	chosen.dedup();
	Some(chosen)
}
