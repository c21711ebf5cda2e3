//! What every family promises, whatever its shape. The judge's tests check optima and checksums.

use halfhit_gen::families::{Family, Pricing, Weights, COVER_FAMILIES, FAMILIES, WEIGHTED_FAMILIES};
use halfhit_gen::hull::Hull;
use halfhit_gen::instance::{Instance, Point};
use halfhit_gen::task::Rules;
use std::collections::BTreeSet;

#[test]
fn every_size_gives_a_legal_instance_of_that_size() {
	let small = (1..=6).flat_map(|n| (1..=6).flat_map(move |m| (0..5).map(move |seed| (n, m, seed))));
	for (n, m, seed) in small.chain([(1, 30_000, 1), (30_000, 1, 2), (2, 9000, 3), (9000, 9000, u64::MAX)]) {
		for family in FAMILIES {
			let (instance, planted) = family.generate(n, m, seed);
			let name = format!("{} {n} {m} {seed}", family.name);
			assert_eq!((instance.points.len(), instance.half_planes.len()), (n, m), "{name}");
			assert!(Instance::parse(instance.to_string().as_bytes()).as_ref() == Ok(&instance), "{name}");
			let chosen = planted.unwrap_or_else(|| (0..n).collect());
			let hull = Hull::new(chosen.iter().map(|&index| instance.points[index]));
			let missed = instance.half_planes.iter().filter(|&&h| !hull.hits(h)).count();
			assert_eq!(missed, usize::from(family.name.ends_with("no-solution")), "{name}");
		}
	}
}

#[test]
fn every_size_gives_a_legal_cover_of_that_size() {
	let small = (1..=7).flat_map(|n| (1..=7).flat_map(move |m| (0..5).map(move |seed| (n, m, seed))));
	for (n, m, seed) in small.chain([(1, 30_000, 1), (30_000, 1, 2), (3, 9000, 3), (9000, 9000, u64::MAX)]) {
		for family in COVER_FAMILIES {
			let (instance, planted) = family.generate(n, m, seed);
			let name = format!("{} {n} {m} {seed}", family.name);
			assert_eq!((instance.points.len(), instance.half_planes.len()), (n, m), "{name}");
			assert!(Instance::parse(instance.to_string().as_bytes()).as_ref() == Ok(&instance), "{name}");
			let covers = |chosen: Vec<usize>| {
				instance.points.iter().all(|&p| chosen.iter().any(|&i| instance.half_planes[i].holds(p)))
			};
			assert!(planted.is_none_or(covers), "{name}");
		}
	}
	assert!(Family::named("one-side").unwrap().generate(100, 1000, 1).0.half_planes.iter().all(|h| h.b > 0));
}

#[test]
fn every_seed_gives_a_legal_instance() {
	for family in FAMILIES.iter().chain(COVER_FAMILIES).chain(WEIGHTED_FAMILIES) {
		for seed in 0..300 {
			let (task, _) = family.task(40, 40, seed);
			let read = Rules::new(family.is_weighted(), family.is_cover()).parse(task.to_string().as_bytes());
			assert_eq!(read, Ok(task), "{} {seed}", family.name);
		}
	}
}

#[test]
fn the_seed_matters() {
	for family in FAMILIES.iter().chain(COVER_FAMILIES) {
		assert_ne!(family.generate(50, 50, 1), family.generate(50, 50, 2), "{}", family.name);
	}
}

#[test]
fn families_have_the_shape_that_their_names_claim() {
	let generate = |name| Family::named(name).unwrap().generate(1000, 1000, 1);
	for (name, optimum) in [("optimum-1", 1), ("optimum-2", 2), ("optimum-max", 1000), ("long-fan", 500)] {
		assert_eq!(generate(name).1.unwrap().len(), optimum);
	}
	assert!(generate("lower-only").0.half_planes.iter().all(|h| h.b > 0));
	assert!(generate("upper-only").0.half_planes.iter().all(|h| h.b < 0));

	let mut many = generate("many-arcs").0;
	many.half_planes.sort_by(|g, h| halfhit_gen::instance::cmp_angle((g.a, g.b), (h.a, h.b)));
	let arcs = |p| many.half_planes.windows(2).filter(|pair| pair[0].holds(p) && !pair[1].holds(p)).count();
	assert!(many.points.iter().all(|&p| arcs(p) > 450));
}

#[test]
fn weights_keep_their_ranges_and_their_bytes() {
	let (instance, _) = Family::named("disk").unwrap().generate(1000, 10, 1);
	for (kind, least, most, sum) in [
		(Weights::Random, 1, 1_000_000_000, 504_241_767_171),
		(Weights::Small, 0, 3, 1_535),
		(Weights::Close, 990_099_010, 1_000_000_000, 995_091_502_685),
		(Weights::Equal, 1, 1_000_000_000, 597_540_583_000),
		(Weights::Smooth, 1, 1_000_000_000, 493_047_380_931),
	] {
		let problem = kind.add_to(instance.clone(), 1);
		assert!(
			problem.instance == instance && (0..1000).all(|i| (least..=most).contains(&problem.weight(i)))
		);
		assert_eq!(problem.cost(&(0..1000).collect::<Vec<_>>()), sum, "{kind:?}");
	}
}

#[test]
fn prices_grow_with_the_distance_from_the_centre_and_keep_their_bytes() {
	let (mut instance, _) = Family::named("disk").unwrap().generate(1000, 10, 1);
	instance.points.sort_by_key(|p| p.x * p.x + p.y * p.y);
	for (kind, most, sum) in
		[(Pricing::Radial, 1_000_000_000, 506_577_174_943), (Pricing::Angle, 795_398_830, 302_452_778_108)]
	{
		let weights = kind.of(&instance.points, 1);
		assert!(weights.is_sorted() && weights[0] >= 1);
		assert_eq!((weights[999], weights.iter().map(|&w| u64::from(w)).sum::<u64>()), (most, sum));
	}
}

#[test]
fn a_weighted_covers_problem_keeps_its_weights_with_the_half_planes() {
	for (text, last_point_alone) in [
		("3 2\n0 0\n5 0\n9 0\n1 0 4 7\n-1 0 -5 8\n", "1 2\n9 0\n1 0 4 7\n-1 0 -5 8\n"),
		("2 3\n0 0\n9 0\n1 0 4 7\n-1 0 -5 8\n0 1 0 9\n", "1 3\n9 0\n1 0 4 7\n-1 0 -5 8\n0 1 0 9\n"),
	] {
		let task = Rules::new(true, true).parse(text.as_bytes()).unwrap();
		let last = [task.instance.points.len() - 1];
		assert_eq!(task.problem.to_string(), text);
		assert_eq!(task.with_points(&last).to_string(), last_point_alone);
		assert_eq!(task.problem.with_points(&last).to_string(), last_point_alone);
	}
	let square = b"2 2\n0 0 1\n9 0 2\n1 0 4\n-1 0 -5\n";
	assert_eq!(Rules::new(true, false).parse(square).unwrap().with_points(&[1]).weights, Some(vec![2]));
	let square = b"2 2\n0 0\n9 0\n1 0 4 7\n-1 0 -5 8\n";
	assert_eq!(Rules::new(true, true).parse(square).unwrap().with_points(&[1]).weights, Some(vec![7, 8]));
}

/// Of the starts within reach of the tightest place: how many there are, and which give a cover of `optimum` points.
fn good_starts(instance: &Instance, optimum: usize) -> (usize, Vec<usize>) {
	let mut circle = instance.half_planes.clone();
	circle.sort_by(|g, h| halfhit_gen::instance::cmp_angle((g.a, g.b), (h.a, h.b)));
	circle.dedup();
	let m = circle.len();
	let mut reaches = vec![0; m];
	for &point in &instance.points {
		let mut run = 0;
		for place in (0..2 * m).rev().map(|place| place % m) {
			run = if circle[place].holds(point) { run + 1 } else { 0 };
			reaches[place] = reaches[place].max(run);
		}
	}
	let steps = |start: usize| {
		let places = std::iter::successors(Some(start), |place| Some(place + reaches[place % m]));
		places.take_while(|&place| place < start + m).count()
	};
	let tightest = (0..m).min_by_key(|&place| reaches[place]).unwrap();
	let count = reaches[tightest];
	(count, (0..count).filter(|index| steps(tightest + 1 + index) <= optimum).collect())
}

#[test]
fn one_start_has_one_good_start_where_the_seed_says() {
	for (n, m) in [(20, 20), (30, 200), (300, 300), (1000, 500), (100, 5000)] {
		for seed in 0..24 {
			let (instance, planted) = Family::named("one-start").unwrap().generate(n, m, seed);
			let optimum = planted.unwrap().len();
			let (count, good) = good_starts(&instance, optimum);
			let expected = [count / 4..count - count / 4, 0..1, count - 1..count, 0..count];
			let name = format!("{n} {m} {seed}: {good:?} of {count}");
			assert!(good.len() == 1 && expected[seed as usize % 4].contains(&good[0]), "{name}");
			assert!(seed % 4 != 0 || count > m / 8, "{name}");

			let mirrored = good_starts(&instance.mapped([[-1, 0], [0, 1]]), optimum);
			let is_at_an_end = [1, 2].contains(&(seed % 4));
			assert!(!is_at_an_end || mirrored == (count, vec![count - 1 - good[0]]), "{name}");
		}
	}
}

#[test]
fn a_mosaic_has_thousands_of_separate_tiles_that_face_every_way() {
	for (name, sides, fewest_tiles) in [("mosaic", 4, 1000), ("lower-mosaic", 3, 1000)] {
		let (mut instance, _) = Family::named(name).unwrap().generate(30_000, 100_000, 1);
		instance.points.sort();
		instance.points.dedup();
		// A tile is 8 wide across its side of the square, so a half-plane that holds far points has left its tile.
		let mut tiles = BTreeSet::new();
		let mut facings = BTreeSet::new();
		for h in instance.half_planes.iter().step_by(25) {
			let is_steep = h.a.abs() > h.b.abs();
			let held = instance.points.iter().filter(|&&p| h.holds(p));
			let tile =
				|p: &Point| (p.x > 0, p.y > 0, is_steep, (if is_steep { p.x } else { p.y }.abs() + 20) / 40);
			let held_tiles = BTreeSet::from_iter(held.map(tile));
			assert_eq!(held_tiles.len(), 1, "{name} {h:?}");
			tiles.extend(held_tiles);
			facings.insert(if is_steep { (h.a.signum(), 0) } else { (0, h.b.signum()) });
		}
		assert!(tiles.len() > fewest_tiles && facings.len() == sides, "{name}: {} tiles", tiles.len());
		assert_eq!(instance.half_planes.iter().all(|h| h.b > 0), name == "lower-mosaic");
	}
}
