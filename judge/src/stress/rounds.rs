//! What each round of a stress test tries. A round depends only on the seed and its number.

use super::transform::{equivalent, halved};
use crate::reference_answer::{planted, Case, TINY};
use crate::run::Input;
use crate::stored::Stored;
use anyhow::{Context, Result};
use halfhit_gen::families::{Family, WEIGHTED_FAMILIES};
use halfhit_gen::random::Random;
use halfhit_gen::task::Rules;

/// The cubic references take about this many points and half-planes.
const CUBIC_MEDIUM: usize = 400;
/// The test cases up to this size come first.
const SMALL_CASE: usize = 1000;
/// Each lap of so many rounds has two large ones, and in one lap of many they have the full size.
const LAP: u64 = 120;
const LARGE_ROUND: u64 = LAP / 2 - 1;
const TRANSFORMED_ROUND: u64 = LAP - 1;
const FULL_SIZE_EVERY: u64 = 100;
/// With this many half-planes, a mosaic has about 5,000 tiles.
const LARGE_MOSAIC: usize = 150_000;
const LONG_ARCS: [&str; 7] = ["tangent", "ring", "wide-caps", "needles", "ripple", "uniform", "uniform-wide"];
/// Their traps need only the size of a contest, which is already too large for testing all pairs.
const LARGE_TRAPS: [&str; 5] = ["lower-medley", "upper-medley", "late-start", "comb", "curtain"];
const CONTEST_SIZE: usize = 200_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
	Stored,
	Tiny,
	Medium,
	Large,
	Transformed,
}

#[derive(Clone, Copy)]
pub struct Schedule {
	pub seed: u64,
	pub max_size: usize,
	pub rules: Rules,
	pub is_bound_by_statement: bool,
}

pub struct Round {
	pub kind: Kind,
	/// The name of the test case, or the command that makes the instance.
	pub origin: String,
	pub case: Case,
	pub input: Input,
}

impl Round {
	fn new(kind: Kind, origin: String, case: Case) -> Result<Round> {
		case.jury().context(origin.clone())?;
		Ok(Round { kind, origin, input: Input::new(&case.task)?, case })
	}
}

fn released(name: &str) -> &'static Family {
	Family::named(name).expect("a released family stays")
}

/// Each part prepares a round only when it is asked for it.
impl Schedule {
	/// What every solution gets, however slow it is: the small test cases, and then a turn of each family.
	pub fn opening(self) -> Result<impl Iterator<Item = Result<Round>>> {
		let load = move |stored: Stored| {
			Round::new(Kind::Stored, format!("the test case {}", stored.name()), stored.load(self.rules)?)
		};
		let is_unfair = move |Round { case, .. }: &Round| {
			let is_too_large = case.task.counts().iter().any(|&count| count > self.max_size);
			is_too_large || self.is_bound_by_statement && !case.fits_statement()
		};
		let stored = Stored::all(self.max_size.min(SMALL_CASE), self.rules)?.into_iter().map(load);
		let turns = (0..self.families().len() as u64).map(move |number| self.round(number));
		Ok(stored.filter(move |round| !round.as_ref().is_ok_and(is_unfair)).chain(turns))
	}

	/// It has no end.
	pub fn middle(self) -> impl Iterator<Item = Result<Round>> {
		(self.families().len() as u64..).map(move |number| self.round(number))
	}

	/// The last rounds of every test. One has a large optimum, so an array that is too short shows.
	/// One has long arcs or many near pairs, which a scan cannot afford.
	pub fn climb(self) -> impl Iterator<Item = Result<Round>> {
		let mut random = self.random(u64::MAX);
		let any = self.any_large(&mut random).name;
		let (all_needed, slow) = match self.rules.cover {
			true => ("rim", random.pick(&["hole", "cloud", "cloud-pair"])),
			false => ("optimum-max", random.pick(&LONG_ARCS)),
		};
		let mut rungs =
			vec![(any, self.max_size.div_ceil(8)), (all_needed, self.max_size), (slow, self.max_size)];
		if !self.is_bound_by_statement {
			rungs.extend(self.weighted_families().iter().map(|family| (family.name, self.max_size)));
		}
		let largest = rungs
			.into_iter()
			.map(move |(name, size)| self.generate(Kind::Large, released(name), (size, size), &mut random));
		self.rounds_against_shortcuts().chain(largest)
	}

	/// Some mistakes show only in one of thousands of tiles, or among thousands of starts of the greedy cover.
	fn rounds_against_shortcuts(self) -> impl Iterator<Item = Result<Round>> {
		let mut random = self.random(u64::MAX - 1);
		// These two families have their effect with few points, and so stay cheap.
		let few_points = |m: usize| (m.div_ceil(6), m);
		let mut rungs: Vec<(&str, (usize, usize))> = Vec::new();
		if !self.rules.cover {
			rungs.push(("mosaic", few_points(self.max_size.min(LARGE_MOSAIC))));
			rungs.push(("one-start", few_points(self.max_size.div_ceil(8))));
			rungs.push(("one-start", few_points(self.max_size)));
			let size = self.max_size.min(CONTEST_SIZE);
			rungs.extend(LARGE_TRAPS.map(|name| (name, (size, size))));
		}
		rungs.into_iter().map(move |(name, sizes)| {
			// With a multiple of 4, one-start has its good start far from the first and the last.
			let seed = 4 * (random.word() >> 34);
			self.generate_from(seed, Kind::Large, released(name), sizes, &mut random)
		})
	}

	fn random(self, number: u64) -> Random {
		Random::new(Random::new(self.seed).word() ^ number)
	}

	fn weighted_families(self) -> &'static [Family] {
		if self.rules.is_weighted() && !self.rules.cover {
			WEIGHTED_FAMILIES
		} else {
			&[]
		}
	}

	fn families(self) -> Vec<&'static Family> {
		Family::all(self.rules.cover).iter().chain(self.weighted_families()).collect()
	}

	fn any_large(self, random: &mut Random) -> &'static Family {
		// The cover's other families have no jury at this size, or take halfhit-cover past the time limit.
		let is_fair = |family: &&Family| !self.rules.cover || family.headline;
		random.pick(&Family::all(self.rules.cover).iter().filter(is_fair).collect::<Vec<&Family>>())
	}

	fn round(self, number: u64) -> Result<Round> {
		let mut random = self.random(number);
		let kind = match number % LAP {
			LARGE_ROUND => Kind::Large,
			// Without a planted answer, a large cover has no jury.
			TRANSFORMED_ROUND if !self.rules.cover => Kind::Transformed,
			_ if random.one_in(4) => Kind::Tiny,
			_ => Kind::Medium,
		};
		// Most faults show on small instances, and those are cheap: the largest come seldom.
		let is_full_size = (number / LAP + 1).is_multiple_of(FULL_SIZE_EVERY);
		let has_cubic_jury = self.rules.is_weighted() || self.rules.cover;
		let mut size = |tiny: usize| {
			let size = match kind {
				Kind::Tiny => 1 + random.below(tiny),
				Kind::Medium if random.one_in(8) => random.size(100),
				Kind::Medium if has_cubic_jury => 1 + random.below(CUBIC_MEDIUM),
				Kind::Medium => 20 * random.size(200) + random.below(20),
				_ if is_full_size => self.max_size,
				_ => 8000 * random.size(8) + random.below(8000),
			};
			size.min(self.max_size)
		};
		let candidates = size(TINY);
		let demands = size(40);
		let sizes = if self.rules.cover { (demands, candidates) } else { (candidates, demands) };
		let families = self.families();
		let family = match kind {
			Kind::Large | Kind::Transformed => self.any_large(&mut random),
			_ => families[number as usize % families.len()],
		};
		self.generate(kind, family, sizes, &mut random)
	}

	fn generate(
		self,
		kind: Kind,
		family: &Family,
		sizes: (usize, usize),
		random: &mut Random,
	) -> Result<Round> {
		let seed = random.word() >> 32;
		self.generate_from(seed, kind, family, sizes, random)
	}

	fn generate_from(
		self,
		seed: u64,
		kind: Kind,
		family: &Family,
		(n, m): (usize, usize),
		random: &mut Random,
	) -> Result<Round> {
		let mut origin = format!("halfhit-gen {} --n {n} --m {m} --seed {seed}", family.name);
		let (mut task, mut chosen) = family.task(n, m, seed);
		if kind == Kind::Transformed {
			let padded = [n, m].map(|size| self.max_size.min(size + random.below(size)));
			let roomy =
				if random.one_in(3) { std::mem::take(&mut task.instance) } else { halved(&task.instance) };
			task.instance = equivalent(roomy, padded.into(), random);
			chosen = None;
			origin = format!("transformed from {origin}");
		}
		let (case, weights) =
			Case::of(task, chosen.map(planted), self.rules.is_weighted(), seed).context(origin.clone())?;
		origin.extend(weights.map(|kind| format!(" --weights {kind:?}").to_lowercase()));
		Round::new(kind, origin, case)
	}
}
