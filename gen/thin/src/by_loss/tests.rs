//! The searches against exhaustive search, which takes the loss from its definition.

use super::kept::{Kept, TOLERANCE};
use super::pairs::pairs;
use super::patience::Patience;
use super::search::Search;
use super::solve::Goal;
use crate::geometry::candidates::Candidates;
use crate::geometry::coarse_grid::Cells;
use crate::geometry::loss::Loss;
use crate::geometry::outline::Outline;
use crate::geometry::points::sorted;
use halfhit::Point;
use halfhit_gen::convert::kernel::Epsilon;
use halfhit_gen::random::Random;
use std::cell::Cell;

const HALF: i64 = Epsilon::UNITS_IN_ONE / 2;

/// Small grids with ties, lines, rings with inner points, and values at the limits.
fn draw(random: &mut Random, len: usize) -> Vec<Point> {
	let (shape, size) = (random.below(5), random.pick(&[0, 1, 2, 5, 1000]));
	let (step, scale) = (random.normal(2), random.pick(&[1, 500_000]));
	let mut point = |_| match shape {
		0 => {
			let along = random.within(size);
			(along * step.0, along * step.1)
		}
		1 | 2 => {
			let p = halfhit_gen::polar::point_at(random.unit(), random.between(1700.0, 2000.0));
			(p.x, p.y)
		}
		_ => (random.within(size), random.within(size)),
	};
	(0..len).map(&mut point).map(|(x, y)| Point { x: (x * scale) as i32, y: (y * scale) as i32 }).collect()
}

fn thin(points: &[Point], is_quadrant: bool, goal: Goal) -> (Kept, Vec<usize>) {
	let thinned = super::solve::thin(points.to_vec(), goal, is_quadrant, &drop).unwrap();
	(thinned.kept, thinned.indices.iter().map(|&index| index as usize).collect())
}

fn search_with(outline: &Outline, patience: usize) -> Search<'_> {
	Search { outline, progress: &drop, patience: Patience::of(patience) }
}

/// For each set of points, its loss. The loss can turn only where two points are level.
fn losses(points: &[Point], is_quadrant: bool) -> Vec<Loss> {
	let level =
		points.iter().flat_map(|p| points.iter().map(move |q| ((q.y - p.y) as i64, (p.x - q.x) as i64)));
	let others = (-2..=2).flat_map(|a| (-2..=2).map(move |b| (a, b)));
	let mut losses = vec![Loss::NONE; 1 << points.len()];
	for (a, b) in level.chain(others).filter(|&(a, b)| !is_quadrant || a >= 0 && b >= 0) {
		let along: Vec<i64> = points.iter().map(|p| a * p.x as i64 + b * p.y as i64).collect();
		let (most, least) = (*along.iter().max().unwrap(), *along.iter().min().unwrap());
		let mut reached = vec![least; losses.len()];
		for set in 1..losses.len() {
			reached[set] = reached[set & (set - 1)].max(along[set.trailing_zeros() as usize]);
			let loss = Loss { shortfall: most - reached[set], width: most - least };
			if loss.exceeds(losses[set]) {
				losses[set] = loss;
			}
		}
	}
	losses
}

fn assert_true_loss((kept, rows): &(Kept, Vec<usize>), points: &[Point], losses: &[Loss]) {
	let set: usize = rows.iter().map(|row| 1 << row).sum();
	assert!(set > 0 && !kept.loss.exceeds(losses[set]) && !losses[set].exceeds(kept.loss), "{points:?}");
}

#[test]
fn every_search_matches_exhaustive_search() {
	for mut random in (0..3000).map(Random::new) {
		let (len, is_quadrant) = (1 + random.below(10), random.one_in(3));
		let points = draw(&mut random, len);
		let losses = losses(&points, is_quadrant);
		let sets = || (1..losses.len()).map(|set| (set.count_ones() as usize, losses[set]));

		// A loss that some set achieves, and just under it, are the hardest.
		let achieved = losses[1 + random.below(losses.len() - 1)].units();
		for units in [0, achieved - 1, achieved, random.size(1 << 60) as i64, random.range(0, 1 << 58)] {
			let epsilon = Epsilon::from_units(units);
			let kept = thin(&points, is_quadrant, Goal::Fewest(epsilon));
			let fewest = sets().filter(|(_, loss)| !loss.exceeds(epsilon.into())).map(|(size, _)| size).min();
			assert_eq!(Some(kept.1.len()), fewest, "{points:?} {units} {is_quadrant}");
			assert!(!kept.0.loss.exceeds(epsilon.into()));
			assert_true_loss(&kept, &points, &losses);

			let most = random.pick(&[2, 100, 1_000_000_000]);
			let weights: Vec<u32> = points.iter().map(|_| random.range(0, most) as u32).collect();
			let cost = |set: usize| {
				(0..len).filter(|row| set >> row & 1 == 1).map(|row| weights[row] as u64).sum::<u64>()
			};
			let kept = thin(&points, is_quadrant, Goal::Cheapest(epsilon, &|row| weights[row as usize]));
			let cheapest =
				(1..losses.len()).filter(|&set| !losses[set].exceeds(epsilon.into())).map(cost).min();
			assert_eq!(
				Some(cost(kept.1.iter().map(|row| 1 << row).sum())),
				cheapest,
				"{points:?} {weights:?} {units}"
			);
			assert!(!kept.0.loss.exceeds(epsilon.into()));
			assert_true_loss(&kept, &points, &losses);
		}

		let limit = 1 + random.below(6);
		let kept = thin(&points, is_quadrant, Goal::LeastLoss(limit));
		let least = sets().filter(|&(size, _)| size <= limit).map(|(_, loss)| loss.units()).min().unwrap();
		assert!(kept.1.len() <= limit && kept.0.loss.units() - least <= 1_000_000_000, "{points:?} {limit}");
		assert!(least > 0 || kept.0.loss.units() == 0);
		assert_true_loss(&kept, &points, &losses);
	}
}

/// Too many points for exhaustive search, but few enough to demand every direction that can matter.
#[test]
fn the_added_directions_are_enough() {
	for mut random in (0..60).map(Random::new) {
		let (points, epsilon) =
			(draw(&mut random, 150), Epsilon::from_units(random.size(1 << 58) as i64 + (1 << 50)));
		let outline = Outline::new(&sorted(points.iter().copied()), random.one_in(3));
		let level =
			points.iter().flat_map(|p| points.iter().map(move |q| ((q.y - p.y) as i64, (p.x - q.x) as i64)));
		let extents =
			level.filter(|&u| u != (0, 0)).filter_map(|u| outline.extent(u)).chain(outline.fan.clone());
		let demands: Vec<_> = extents.map(|extent| extent.demand(epsilon)).collect();
		let kept = thin(&points, outline.is_quadrant, Goal::Fewest(epsilon));
		assert_eq!(kept.1.len(), halfhit::solve(&points, &demands).unwrap().len());
	}
}

#[test]
fn the_coarse_grid_changes_no_answer() {
	let mut dropped = 0;
	for mut random in (0..25).map(Random::new) {
		let (mut points, epsilon) =
			(draw(&mut random, 40_000), Epsilon::from_units(random.range(0, 1 << 58)));
		points.extend(draw(&mut random, 3));
		let (all, cells) = (sorted(points.iter().copied()), Cells::over(&points));
		let outline = cells.outline(&points, random.one_in(3));
		assert_eq!(outline.hull.vertices(), Outline::new(&all, false).hull.vertices());
		let may_serve = cells.sieve(&outline, epsilon);
		assert!(Candidates::among(&all, &outline.demands(epsilon)).points.iter().all(&may_serve));
		dropped += all.iter().filter(|p| !may_serve(p)).count();

		// At the very loss that some rows achieve, one row a cell is seldom enough.
		let search = search_with(&outline, usize::MAX);
		let tight = thin(&points, outline.is_quadrant, Goal::LeastLoss(1 + random.below(5))).0.loss.epsilon();
		for epsilon in [epsilon, tight] {
			let fewest = search.fewest(&all, epsilon, usize::MAX).unwrap().points.len();
			assert_eq!(thin(&points, outline.is_quadrant, Goal::Fewest(epsilon)).1.len(), fewest);
		}
	}
	assert!(dropped > 100_000);
}

/// One or two shapes, and often a cluster in their middle, where a point serves in several arcs.
fn draw_with_middle(random: &mut Random, len: usize) -> Vec<Point> {
	let mut points = draw(random, len);
	let shrink = random.pick(&[1, 3, 30]);
	let inner = random.below(len + 1);
	let copies: Vec<Point> =
		points[..inner].iter().map(|p| Point { x: p.y / shrink, y: p.x / shrink }).collect();
	points.extend(copies);
	sorted(points.into_iter())
}

#[test]
fn pairs_match_a_trial_of_every_pair() {
	let (mut with_pairs, mut without) = (0, 0);
	for mut random in (0..400).map(Random::new) {
		let len = random.pick(&[1, 3, 8, 20, 70]);
		let points = draw_with_middle(&mut random, len);
		let outline = Outline::new(&points, false);
		let all = (0..points.len()).flat_map(|i| (i..points.len()).map(move |j| [i, j]));
		let loss = |pair: [Point; 2]| Kept::measured(&outline, pair.to_vec()).loss.units();
		let mut ranked: Vec<(i64, [Point; 2])> =
			all.map(|pair| pair.map(|i| points[i])).map(|pair| (loss(pair), pair)).collect();
		ranked.sort_by_key(|&(loss, _)| loss);

		let (least, other) = (ranked[0].0, ranked[random.size(ranked.len()) - 1].0);
		for epsilon in [HALF, least - 1, least, other - 1, other].map(Epsilon::from_units) {
			let found = pairs(&outline, &points, epsilon);
			assert!(found.iter().all(|&pair| loss(pair) <= epsilon.units()), "{points:?}");
			let good = ranked.iter().filter(|&&(loss, _)| loss <= epsilon.units());
			let useful = sorted(good.flat_map(|&(_, pair)| pair));
			assert_eq!(sorted(found.into_iter().flatten()), useful, "{points:?} {}", epsilon.units());
			if useful.is_empty() {
				without += 1;
			} else {
				with_pairs += 1;
			}
		}
	}
	assert!(with_pairs > 500 && without > 300);
}

#[test]
fn the_direct_searches_match_exhaustive_search() {
	for mut random in (0..2000).map(Random::new) {
		let (len, is_quadrant) = (1 + random.below(5), random.one_in(4));
		let points = draw_with_middle(&mut random, len);
		let outline = Outline::new(&points, is_quadrant);
		let losses = losses(&points, is_quadrant);
		let sets = || (1..losses.len()).map(|set| (set.count_ones() as usize, losses[set].units()));
		let true_loss = |kept: &Kept| {
			let set: usize =
				(0..points.len()).filter(|&i| kept.points.contains(&points[i])).map(|i| 1 << i).sum();
			assert_eq!(kept.loss.units(), losses[set].units());
			kept.loss.units()
		};
		// The patience may run out at any step.
		let patience = random.pick(&[0, 0, 100, 1000]);

		for limit in [1, 2] {
			let least = sets().filter(|&(size, _)| size <= limit).map(|(_, loss)| loss).min().unwrap();
			let search = search_with(&outline, patience);
			let kept = search.least_loss(&points, limit, Kept::measured(&outline, points[..1].to_vec()));
			assert!(
				kept.points.len() <= limit && true_loss(&kept) - least <= TOLERANCE,
				"{points:?} {limit}"
			);
			assert!(least > 0 || kept.loss.units() == 0);

			for units in [least - 1, least, HALF - 1, HALF].map(|units| units.max(0)) {
				let fewest = sets().filter(|&(_, loss)| loss <= units).map(|(size, _)| size).min();
				let search = search_with(&outline, patience);
				let kept = search.fewest(&points, Epsilon::from_units(units), usize::MAX).unwrap();
				assert_eq!(Some(kept.points.len()), fewest, "{points:?} {units} {is_quadrant}");
				assert!(true_loss(&kept) <= units);

				let weights: Vec<u32> = points.iter().map(|_| random.size(100) as u32 - 1).collect();
				let weight = |p: &Point| weights[points.iter().position(|q| q == p).unwrap()];
				let cost =
					|set: usize| (0..points.len()).filter(|i| set >> i & 1 == 1).map(|i| weights[i]).sum();
				let cheapest = (1..losses.len()).filter(|&set| losses[set].units() <= units).map(cost).min();
				let search = search_with(&outline, patience);
				let kept = search.cheapest(&points, Epsilon::from_units(units), &weight).unwrap();
				assert_eq!(
					Some(kept.points.iter().map(weight).sum::<u32>()),
					cheapest,
					"{points:?} {weights:?}"
				);
				assert!(true_loss(&kept) <= units);
			}
		}
	}
}

/// Too many points for exhaustive search, so that the samples leave some out.
#[test]
fn the_direct_searches_match_the_rounds() {
	for mut random in (0..12).map(Random::new) {
		let points = draw_with_middle(&mut random, 2000);
		let outline = Outline::new(&points, random.one_in(5));
		let searches = [0, usize::MAX].map(|patience| search_with(&outline, patience));
		for limit in [1, 2] {
			let [direct, by_rounds] = searches
				.each_ref()
				.map(|search| search.least_loss(&points, limit, search.first_guess(limit)).loss.units());
			assert!((direct - by_rounds).abs() <= TOLERANCE);
			for epsilon in [direct - TOLERANCE, direct, HALF].map(Epsilon::from_units) {
				let [direct, by_rounds] = searches
					.each_ref()
					.map(|search| search.fewest(&points, epsilon, usize::MAX).unwrap().points.len());
				assert_eq!(direct, by_rounds);
			}
		}
	}
}

/// A bell curve in both coordinates. Its hull is lopsided, so many points serve in several arcs.
fn bell(random: &mut Random, len: usize) -> Vec<Point> {
	let mut coordinate = || (0..6).map(|_| random.within(100_000_000)).sum::<i64>() as i32;
	(0..len).map(|_| Point { x: coordinate(), y: coordinate() }).collect()
}

#[test]
fn growing_samples_find_the_least_cost() {
	for mut random in (0..6).map(Random::new) {
		let points = sorted(bell(&mut random, 6000).into_iter());
		let outline = Outline::new(&points, false);
		// With a high base, no point is too heavy to take part.
		let (base, by_place) = (random.pick(&[0, 100_000]), random.one_in(2));
		let weight =
			|p: &Point| base + if by_place { p.x.unsigned_abs() >> 20 } else { p.y.unsigned_abs() % 1000 };
		let epsilon = Epsilon::from_units(HALF + random.within(1) * 1_000_000_000_000);
		let [by_samples, by_rounds] = [0, usize::MAX].map(|patience| {
			let kept = search_with(&outline, patience).cheapest(&points, epsilon, &weight).unwrap();
			assert!(!Kept::measured(&outline, kept.points.clone()).loss.exceeds(epsilon.into()));
			kept.points.iter().map(weight).sum::<u32>()
		});
		assert_eq!(by_samples, by_rounds);
	}
}

/// In half a disk, most points serve in several arcs, and a forecast knows only one of them.
#[test]
fn the_rounds_stop_when_the_patience_is_spent() {
	let mut random = Random::new(1);
	let mut point = |_| halfhit_gen::polar::point_at(random.unit() / 2.0, random.unit().sqrt() * 1e9);
	let points = sorted((0..5000).map(&mut point).map(|p| Point { x: p.x as i32, y: p.y as i32 }));
	let outline = Outline::new(&points, false);
	let count_rounds = |patience: usize, run: &dyn Fn(&Search)| {
		let rounds = Cell::new(0);
		let progress = |_| rounds.set(rounds.get() + 1);
		run(&Search { progress: &progress, ..search_with(&outline, patience) });
		rounds.get()
	};
	let at_one_half =
		|search: &Search| assert!(search.fewest(&points, Epsilon::from_units(HALF), 2).is_none());
	let two_rows = |search: &Search| {
		search.least_loss(&points, 2, Kept::measured(&outline, points[..1].to_vec()));
	};
	for run in [&at_one_half as &dyn Fn(&Search), &two_rows] {
		let limited = count_rounds(3 * points.len(), run);
		let unlimited = count_rounds(usize::MAX, run);
		assert!(5 * limited < unlimited, "{limited} rounds against {unlimited}");
	}
}
