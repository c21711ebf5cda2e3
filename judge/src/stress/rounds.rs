//! What each round of a stress test tries. A round depends only on the seed and its number.

use super::transform::{equivalent, halved};
use crate::jury::{planted, Case, TINY};
use crate::run::Input;
use anyhow::{Context, Result};
use halfhit_gen::families::Family;
use halfhit_gen::random::Random;
use halfhit_gen::task::Rules;

/// The cubic references take about this many points and half-planes.
const CUBIC_MEDIUM: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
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
}

/// What a round is made from.
pub struct Plan {
	kind: Kind,
	family: &'static Family,
	sizes: (usize, usize),
	seed: u64,
	schedule: Schedule,
}

pub struct Round {
	pub kind: Kind,
	/// The command that makes the instance.
	pub origin: String,
	pub case: Case,
	pub input: Input,
}

impl Schedule {
	fn random(self, number: u64) -> Random {
		Random::new(Random::new(self.seed).word() ^ number)
	}

	pub fn round(self, number: u64) -> Plan {
		let mut random = self.random(number);
		let kind = match number % 120 {
			59 => Kind::Large,
			// Without a planted answer, a large cover has no jury.
			119 if !self.rules.cover => Kind::Transformed,
			_ if number < 10 || random.one_in(4) => Kind::Tiny,
			_ => Kind::Medium,
		};
		// Most faults show on small instances, and those are cheap: the largest come seldom.
		let full_size = number % 12_000 >= 11_880;
		let mut size = |tiny: usize| {
			let size = match kind {
				Kind::Tiny => 1 + random.below(tiny),
				Kind::Medium if random.one_in(8) => random.size(100),
				Kind::Medium if self.rules.variant.weighted || self.rules.cover => {
					1 + random.below(CUBIC_MEDIUM)
				}
				Kind::Medium => 20 * random.size(200) + random.below(20),
				_ if full_size => self.max_size,
				_ => 8000 * random.size(8) + random.below(8000),
			};
			size.min(self.max_size)
		};
		let (candidates, demands) = (size(TINY), size(40));
		let (sizes, families) = (
			if self.rules.cover { (demands, candidates) } else { (candidates, demands) },
			Family::all(self.rules.cover),
		);
		let family = match kind {
			// In turn, so that a short test leaves no family out.
			Kind::Tiny | Kind::Medium => &families[number as usize % families.len()],
			Kind::Large | Kind::Transformed => self.any_large(&mut random),
		};
		Plan { kind, family, sizes, seed: random.word() >> 32, schedule: self }
	}

	fn any_large(self, random: &mut Random) -> &'static Family {
		// The cover's other families have no jury at this size, or take halfhit-cover past the time limit.
		let is_fair = |family: &&Family| !self.rules.cover || family.headline;
		random.pick(&Family::all(self.rules.cover).iter().filter(is_fair).collect::<Vec<&Family>>())
	}

	/// The last rounds of every test. The second has a large optimum, so an array that is too short shows.
	/// The last has long arcs or many near pairs, which a scan cannot afford.
	pub fn climb(self) -> [Plan; 3] {
		let mut random = self.random(u64::MAX);
		let any = self.any_large(&mut random).name;
		let (all_needed, slow) = match self.rules.cover {
			true => ("rim", random.pick(&["hole", "cloud", "cloud-pair"])),
			false => ("optimum-max", random.pick(&["tangent", "ring", "wide-caps", "needles", "ripple"])),
		};
		[(any, self.max_size.div_ceil(8)), (all_needed, self.max_size), (slow, self.max_size)].map(
			|(name, size)| {
				let family = Family::named(name).expect("a released family stays");
				Plan {
					kind: Kind::Large,
					family,
					sizes: (size, size),
					seed: random.word() >> 32,
					schedule: self,
				}
			},
		)
	}
}

impl Plan {
	pub fn prepare(self) -> Result<Round> {
		let Plan { kind, family, sizes: (n, m), seed, schedule: Schedule { max_size, rules, .. } } = self;
		let mut origin = format!("halfhit-gen {} --n {n} --m {m} --seed {seed}", family.name);
		let (mut instance, mut chosen) = family.generate(n, m, seed);
		if kind == Kind::Transformed {
			let mut random = Random::new(!seed);
			let padded = [n, m].map(|size| max_size.min(size + random.below(size)));
			let roomy = if random.one_in(3) { instance } else { halved(&instance) };
			(instance, chosen) = (equivalent(roomy, padded.into(), &mut random), None);
			origin = format!("transformed from {origin}");
		}
		let (case, weights) = Case::of(instance, chosen.map(planted), rules, seed).context(origin.clone())?;
		origin.extend(weights.map(|kind| format!(" --weights {kind:?}").to_lowercase()));
		case.jury().context(origin.clone())?;
		Ok(Round { kind, origin, input: Input::new(&case.task)?, case })
	}
}
