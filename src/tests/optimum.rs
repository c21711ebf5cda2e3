//! The whole algorithm against two oracles, with each search and each way to measure a run.

use super::instances::{at_the_limits, hits, ring, tiny_grid, uniform, Instance, Random, SHAPES};
use halfhit::internal::solver::cascade::Cascade;
use halfhit::internal::solver::circle::{arrange, Circle};
use halfhit::internal::solver::corner_tree::CornerTree;
use halfhit::internal::solver::hitting_set::{owners, solve, solve_as, Unhit};
use halfhit::internal::solver::plain;
use halfhit::internal::solver::probes::{Policy, Prober};
use halfhit::internal::solver::search::{Exact, Search};
use halfhit::{HalfPlane, Point};

fn exhaustive((points, half_planes): &Instance) -> usize {
	let mask = |&h: &HalfPlane| (0..points.len()).filter(|&i| hits(points[i], h)).map(|i| 1 << i).sum();
	let masks: Vec<u32> = half_planes.iter().map(mask).collect();
	let valid = (0..1u32 << points.len()).filter(|set| masks.iter().all(|mask| mask & set != 0));
	valid.map(u32::count_ones).min().unwrap() as usize
}

/// Every arc of every point, then a greedy walk from every start.
fn quadratic((points, half_planes): &Instance) -> usize {
	let mut circle = half_planes.clone();
	let half = |h: &HalfPlane| (h.b, h.a) < (0, 0);
	circle.sort_by(|g, h| {
		half(g).cmp(&half(h)).then((g.b as i64 * h.a as i64).cmp(&(g.a as i64 * h.b as i64)))
	});
	let m = circle.len();
	let mut reach = vec![0; m];
	for &p in points {
		let mut run = 0;
		for i in (0..m).rev().chain((0..m).rev()) {
			run = if hits(p, circle[i]) { run + 1 } else { 0 };
			reach[i] = reach[i].max(run);
		}
	}
	let walk = |start| std::iter::successors(Some(start), |at| Some(at + reach[at % m]));
	(0..m).map(|start| walk(start).take_while(|&at| at < start + m).count()).min().unwrap()
}

/// As `hitting_set` hands them on: points by x, and the tightest half-planes by angle.
fn arranged((mut points, mut half_planes): Instance) -> Instance {
	points.sort_by_key(|p| p.x);
	let (len, _) = arrange(&mut half_planes);
	half_planes.truncate(len);
	(points, half_planes)
}

/// Both searches, which have to agree to the byte. Also returns the policy that the run ended with.
fn solve_both((points, half_planes): &Instance, policy: Policy, any: bool) -> (Option<Vec<u32>>, Policy) {
	let circle = Circle::new(half_planes);
	let mut ruler = Prober { exact: Exact::<CornerTree>([None, None]), policy, any };
	let mut cascade = Prober { exact: Exact::<Cascade>([None, None]), policy, any };
	let chosen = owners(&mut ruler, circle, points);
	assert_eq!(chosen, owners(&mut cascade, circle, points));
	(chosen, ruler.policy)
}

fn solve_plainly<S: Search>((points, half_planes): Instance) -> Option<Vec<Point>> {
	plain::solve(points, half_planes, &mut Exact::<S>([None, None]))
}

fn hit_all(chosen: &[Point], half_planes: &[HalfPlane]) -> bool {
	half_planes.iter().all(|&h| chosen.iter().any(|&p| hits(p, h)))
}

fn check(instance: &Instance, oracle: fn(&Instance) -> usize) {
	let (points, half_planes) = instance;
	let unhit = half_planes.iter().position(|&h| !points.iter().any(|&p| hits(p, h)));
	let expected = unhit.map_or_else(|| Ok(oracle(instance)), |index| Err(Unhit(index)));
	let assert_optimal = |chosen: Option<Vec<Point>>| {
		assert_eq!(chosen.as_ref().map(Vec::len), expected.ok(), "{instance:?}");
		assert!(chosen.iter().all(|chosen| hit_all(chosen, half_planes)), "{instance:?}");
	};

	let answer = solve(points, half_planes, false);
	assert_eq!(answer, solve(points, half_planes, true), "{instance:?}");
	assert_eq!(answer.as_ref().err(), expected.as_ref().err(), "{instance:?}");
	assert!(answer.iter().all(|chosen| chosen.windows(2).all(|pair| pair[0] < pair[1])));
	assert_optimal(answer.ok().map(|chosen| chosen.iter().map(|&i| points[i]).collect()));

	let pinned = solve_as(points.clone(), half_planes.clone(), false, false);
	assert_optimal(pinned.ok().map(|chosen| chosen.iter().map(|&i| points[i]).collect()));

	assert_optimal(solve_plainly::<CornerTree>(instance.clone()));

	let sorted = arranged(instance.clone());
	for (policy, any) in [(Policy::Trust, false), (Policy::Trust, true), (Policy::Verify, false)] {
		let (owners, _) = solve_both(&sorted, policy, any);
		assert_optimal(owners.map(|owners| owners.iter().map(|&i| sorted.0[i as usize]).collect()));
	}
}

fn against_exhaustive_search(shape: fn(&mut Random, usize, usize) -> Instance, rounds: u64) {
	for mut random in (0..rounds).map(Random) {
		let (n, m) = (1 + random.below(10), 1 + random.below(40));
		check(&shape(&mut random, n, m), exhaustive);
	}
}

#[test]
fn tiny_grids_match_exhaustive_search() {
	against_exhaustive_search(tiny_grid, 30_000);
}

#[test]
fn values_at_the_limits_match_exhaustive_search() {
	against_exhaustive_search(at_the_limits, 20_000);
}

#[test]
fn rings_match_exhaustive_search() {
	against_exhaustive_search(ring, 10_000);
}

#[test]
fn deep_trees_match_the_quadratic_algorithm() {
	for (rounds, max_n, max_m) in [(2000, 100, 300), (120, 600, 6000), (20, 10_000, 500)] {
		for mut random in (0..rounds).map(Random) {
			let (n, m) = (1 + random.below(max_n), 1 + random.below(max_m));
			check(&random.pick(&SHAPES)(&mut random, n, m), quadratic);
		}
	}
}

/// At sizes where every shortcut takes part: the sort's buckets, the thinnest sample, and long runs.
#[test]
fn the_plain_algorithm_matches_the_fast_one() {
	let mut long_answers = 0;
	for mut random in (0..24).map(Random) {
		let sizes = [(20_000, 1000), (1000, 20_000), (5000, 5000)];
		let (n, m) = random.pick(&sizes);
		let instance = ring(&mut random, n, m);
		let (points, half_planes) = &instance;
		let plain = solve_plainly::<Cascade>(instance.clone()).unwrap();
		let fast: Vec<Point> =
			solve(points, half_planes, false).unwrap().iter().map(|&i| points[i]).collect();
		assert_eq!(plain.len(), fast.len());
		assert!(hit_all(&plain, half_planes) && hit_all(&fast, half_planes));
		long_answers += usize::from(fast.len() > 2);
	}
	assert!(long_answers >= 12, "an answer of two points can skip the seam passes");
}

/// These are large enough for the order by arcs. As c grows, probes go from always right to mostly wrong.
#[test]
fn any_optimum_of_a_uniform_input_is_as_small_as_the_plain_one() {
	for (seed, exponent) in (0..12).zip([9, 13, 14, 15].into_iter().cycle()) {
		let instance = uniform(&mut Random(seed), 100_000, 100_000, 10_i64.pow(exponent));
		let (points, half_planes) = &instance;
		let chosen: Vec<Point> =
			solve(points, half_planes, false).unwrap().iter().map(|&i| points[i]).collect();
		assert!(hit_all(&chosen, half_planes), "seed {seed}");
		assert_eq!(chosen.len(), solve_plainly::<CornerTree>(instance).unwrap().len(), "seed {seed}");
	}
}

/// The audit at a seam can end the trust. The arcs that were trusted before still have to be checked.
#[test]
fn a_false_arc_from_before_a_failed_audit_is_caught() {
	let mut verified = 0;
	for mut random in (0..300).map(Random) {
		let instance = arranged(ring(&mut random, 300, 2000));
		let (owners, policy) = solve_both(&instance, Policy::Trust, true);
		let chosen: Vec<Point> = owners.unwrap().iter().map(|&i| instance.0[i as usize]).collect();
		assert!(hit_all(&chosen, &instance.1));
		verified += usize::from(policy == Policy::Verify);
	}
	assert!(verified >= 5);
}

#[test]
fn probes_are_trusted_on_some_inputs_and_caught_on_others() {
	let (mut trusted, mut caught_by_audit, mut caught_by_cover) = (0, 0, 0);
	for mut random in (0..100).map(Random) {
		let instance = arranged(ring(&mut random, 300, 2000));
		match solve_both(&instance, Policy::Audit(2000), false).1 {
			Policy::Trust => trusted += 1,
			Policy::Verify => caught_by_audit += 1,
			Policy::Audit(_) => {}
		}
		caught_by_cover += usize::from(solve_both(&instance, Policy::Trust, false).1 == Policy::Verify);
	}
	assert!(trusted >= 5 && caught_by_audit >= 5 && caught_by_cover >= 5);
}

#[test]
fn empty_inputs() {
	let (p, h) = (Point { x: 0, y: 0 }, HalfPlane { a: 1, b: 0, c: 0 });
	assert_eq!(solve(&[], &[], false), Ok(vec![]));
	assert_eq!(solve(&[p], &[], false), Ok(vec![]));
	assert_eq!(solve(&[], &[h, h], false), Err(Unhit(0)));
}
