//! The circle cover against brute force.

use super::instances::Random;
use crate::cover::Cover;

#[test]
fn matches_brute_force() {
	let mut solved = 0;
	for mut random in (0..40_000).map(Random) {
		let m = 1 + random.below(14);
		let longest = 1 + random.below(m);
		let arcs: Vec<(usize, usize)> =
			(0..1 + random.below(10)).map(|_| (random.below(m), 1 + random.below(longest))).collect();
		let places = |start: usize, len: usize| (start..start + len).fold(0u32, |set, i| set | 1 << (i % m));
		let masks: Vec<u32> = arcs.iter().map(|&(start, len)| places(start, len)).collect();
		let union = |set: u32| (0..arcs.len()).filter(|i| set >> i & 1 == 1).fold(0, |all, i| all | masks[i]);
		let covers = (0..1 << arcs.len()).filter(|&set| union(set) == places(0, m));
		let Some(optimum) = covers.map(u32::count_ones).min() else { continue };

		let mut cover = Cover::new(m);
		arcs.iter().zip(0..).for_each(|(&(start, len), owner)| cover.add(start, len, owner));
		let legs: Vec<_> = cover.solve().collect();
		assert_eq!(legs.len(), optimum as usize, "{m} {arcs:?}");
		assert_eq!(legs.iter().map(|leg| leg.end - leg.start).sum::<usize>(), m);
		assert!(legs.windows(2).all(|pair| pair[0].end == pair[1].start));
		assert!(legs.iter().all(|leg| places(leg.start, leg.end - leg.start) & !masks[leg.owner] == 0));
		solved += 1;
	}
	assert!(solved > 10_000);
}
