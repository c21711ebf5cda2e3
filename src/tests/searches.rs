//! Each search against a linear scan, and the steps that it takes.

use super::instances::{hits, ring, Random, SHAPES};
use super::take_steps;
use crate::cascade::Cascade;
use crate::circle::Circle;
use crate::corner_tree::CornerTree;
use crate::envelope::Direction::{Backward, Forward};
use crate::envelope::{Chain, Search};
use crate::geometry::Point;

/// Calls `after_query` once a query.
fn query_at_random<'a, S: Search<'a>>(
	chain: Chain<'a>,
	points: &[Point],
	random: &mut Random,
	mut after_query: impl FnMut(),
) {
	let (search, len) = (S::new(chain), chain.half_planes.len());
	for &p in points {
		let (u, v) = (random.below(len + 1), random.below(len + 1));
		for range in [u.min(v)..u.max(v), 0..u, v..len, 0..len] {
			let mut misses = range.clone().filter(|&i| !hits(p, chain.half_planes[i]));
			for (direction, expected) in [(Forward, misses.clone().next()), (Backward, misses.next_back())] {
				take_steps();
				assert_eq!(search.find_miss(p, range.clone(), direction), expected, "{p:?} {range:?}");
				after_query();
			}
		}
	}
}

#[test]
fn both_searches_match_a_linear_scan() {
	for mut random in (0..3000).map(Random) {
		let most = random.pick(&[10, 100, 1000]);
		let m = 1 + random.below(most);
		let (points, half_planes) = random.pick(&SHAPES)(&mut random, 25, m);
		let circle = Circle::new(&half_planes);
		for chain in [circle.chain(0), circle.chain(1)] {
			if !chain.half_planes.is_empty() {
				query_at_random::<CornerTree<1>>(chain, &points, &mut random, || ());
				query_at_random::<CornerTree>(chain, &points, &mut random, || ());
				query_at_random::<Cascade<1>>(chain, &points, &mut random, || ());
				query_at_random::<Cascade>(chain, &points, &mut random, || ());
			}
		}
	}
}

#[test]
fn steps_stay_within_the_worst_case_bounds() {
	let mut bridge_steps = 0;
	for mut random in (0..30).map(Random) {
		let (points, half_planes) = ring(&mut random, 100, 30_000);
		let circle = Circle::new(&half_planes);
		let chain = circle.chain(usize::from(2 * circle.seams[1] < circle.half_planes.len()));
		let depth = chain.half_planes.len().ilog2() as usize + 1;
		query_at_random::<Cascade<1>>(chain, &points, &mut random, || {
			// Two boundary paths and one descent, each with a sibling a level.
			let (nodes, bridges) = take_steps();
			assert!(0 < nodes && nodes <= 6 * depth + 1 && bridges <= nodes, "{nodes} {bridges} {depth}");
			bridge_steps += bridges;
		});
		query_at_random::<CornerTree<1>>(chain, &points, &mut random, || {
			assert!(take_steps().0 <= 3 * depth * depth / 2);
		});
	}
	assert!(bridge_steps > 1000, "the queries have to exercise the bridges");
}
