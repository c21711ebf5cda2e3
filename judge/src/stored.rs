//! The cases in testcases/: small ones as they are committed, and the rest rebuilt from the seed list.

use crate::reference_answer::{planted, Case, Jury};
use anyhow::{anyhow, bail, ensure, Context, Result};
use halfhit_gen::families::{Family, MAX_SIZE};
use halfhit_gen::instance::Instance;
use halfhit_gen::task::{Rules, Task};
use sha2::{Digest, Sha256};
use std::collections::HashSet;

/// Name, input and answer.
type Small = (&'static str, &'static [u8], &'static [u8]);

const SMALL: &[Small] = include!(concat!(env!("OUT_DIR"), "/small_cases.rs"));
const SEEDS: &str = include_str!("../../testcases/seeds.txt");
const ESSENTIAL: &str = include_str!("../../testcases/essential.txt");
/// Small enough for a statement. With them, the fewest points of the first sample are not the lightest.
const SAMPLE_WEIGHTS: [u32; 6] = [4, 2, 3, 9, 1, 5];

/// A line of the seed list, or the same case at another size.
pub struct Seeded {
	pub family: &'static Family,
	n: usize,
	m: usize,
	pub seed: u64,
	/// None at another size.
	checksum: Option<&'static str>,
	/// It spares the references their time. Empty where the family is planted, or the case small.
	answer: String,
}

impl Seeded {
	fn parse(line: &'static str) -> Result<Seeded> {
		let fields: Vec<&str> = line.split_whitespace().collect();
		let [family, n, m, seed, checksum, ref answer @ ..] = fields[..] else {
			bail!("expected `family n m seed sha256`");
		};
		let family = Family::named(family).context("no such family")?;
		let (n, m): (usize, usize) = (n.parse()?, m.parse()?);
		ensure!(n.min(m) >= 1 && n.max(m) <= MAX_SIZE, "expected n and m from 1 to {MAX_SIZE}");
		Ok(Seeded { family, n, m, seed: seed.parse()?, checksum: Some(checksum), answer: answer.join(" ") })
	}

	/// With n and m multiplied by this fraction.
	pub fn scaled(self, numerator: usize, denominator: usize) -> Seeded {
		if numerator == denominator {
			return self;
		}
		let scale = |count: usize| (count as u64 * numerator as u64).div_ceil(denominator as u64) as usize;
		Seeded { n: scale(self.n), m: scale(self.m), checksum: None, answer: String::new(), ..self }
	}

	fn belongs_to(&self, rules: Rules) -> bool {
		self.family.is_cover() == rules.cover && (rules.is_weighted() || !self.family.is_weighted())
	}

	fn build(&self) -> Result<(Task, Option<Jury>)> {
		let (task, chosen) = self.family.task(self.n, self.m, self.seed);
		if let Some(listed) = self.checksum {
			let checksum: String =
				Sha256::digest(task.to_string()).iter().map(|byte| format!("{byte:02x}")).collect();
			ensure!(checksum == listed, "its SHA-256 is {checksum}, not the listed {listed}");
		}
		if self.answer.is_empty() {
			return Ok((task, chosen.map(planted)));
		}
		let listed = unverified(self.answer.as_bytes(), &task, "the listed answer")?;
		Ok((task, Some(listed)))
	}
}

fn unverified(text: &[u8], task: &Task, source: &'static str) -> Result<Jury> {
	let answer = task.parse_answer(text).map_err(|flaw| anyhow!("{source}: {}", flaw.reason()))?;
	Ok(Jury { answer, source })
}

pub enum Stored {
	Small(&'static Small),
	Seeded(Seeded),
}

impl Stored {
	/// From small to large. Seeded cases are left out if n or m is above `max_size`, or they are for other rules.
	pub fn all(max_size: usize, rules: Rules) -> Result<Vec<Stored>> {
		let mut cases: Vec<Stored> = SMALL.iter().map(Stored::Small).collect();
		for (index, line) in SEEDS.lines().enumerate() {
			if !line.trim().is_empty() && !line.starts_with('#') {
				let seeded = Seeded::parse(line).with_context(|| format!("seeds.txt, line {}", index + 1))?;
				if seeded.n.max(seeded.m) <= max_size && seeded.belongs_to(rules) {
					cases.push(Stored::Seeded(seeded));
				}
			}
		}
		Ok(cases)
	}

	/// Those that testcases/essential.txt names, from small to large.
	pub fn essential(rules: Rules) -> Result<Vec<Stored>> {
		let mark = if rules.is_weighted() { "weighted" } else { "unweighted" };
		let mut names: HashSet<&str> = HashSet::new();
		for line in ESSENTIAL.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
			let (name, only_for) = line.split_once(' ').unwrap_or((line, mark));
			if only_for == mark {
				names.insert(name);
			}
		}
		let mut cases = Stored::all(MAX_SIZE, rules)?;
		cases.retain(|case| names.contains(case.name().as_str()));
		ensure!(cases.len() == names.len(), "essential.txt names a case that does not exist");
		Ok(cases)
	}

	/// n and m.
	pub fn counts(&self) -> [usize; 2] {
		match self {
			Stored::Small((_, input, _)) => {
				let instance = Instance::parse(input).expect("a test validates the small cases");
				[instance.points.len(), instance.half_planes.len()]
			}
			Stored::Seeded(seeded) => [seeded.n, seeded.m],
		}
	}

	/// The larger of n and m.
	pub fn size(&self) -> usize {
		let [n, m] = self.counts();
		n.max(m)
	}

	pub fn name(&self) -> String {
		match self {
			Stored::Small((name, _, _)) => name.to_string(),
			Stored::Seeded(Seeded { family, n, m, seed, .. }) => format!("{}-{n}x{m}-{seed}", family.name),
		}
	}

	/// The case always has a jury. Its weights, if any, depend on its name alone.
	pub fn load(&self, rules: Rules) -> Result<Case> {
		self.build(rules).with_context(|| format!("test case {}", self.name()))
	}

	fn build(&self, rules: Rules) -> Result<Case> {
		let (mut task, optimal) = match self {
			Stored::Seeded(seeded) => seeded.build()?,
			Stored::Small((_, input, answer)) => {
				let task = Rules::new(false, rules.cover).parse(input).map_err(anyhow::Error::msg)?;
				// The answer file is that of the hitting set.
				let optimal = (!rules.cover).then(|| unverified(answer, &task, "the answer file"));
				(task, optimal.transpose()?)
			}
		};
		if rules.is_weighted() && !rules.cover && self.is_sample() {
			task.weights = Some(SAMPLE_WEIGHTS[..task.instance.points.len()].to_vec());
			return Ok(Case::new(task));
		}
		let seed = self.name().bytes().map(u64::from).sum();
		Case::of(task, optimal, rules.is_weighted(), seed).map(|(case, _)| case)
	}

	pub fn is_sample(&self) -> bool {
		self.name().starts_with("sample")
	}
}

#[cfg(test)]
mod tests {
	use super::*;
	use crate::checker::validate::validate;
	use crate::checker::{compare, verify};
	use halfhit_gen::families::{COVER_FAMILIES, FAMILIES, WEIGHTED_FAMILIES};

	#[test]
	fn small_cases_are_canonical_and_their_answers_optimal() {
		assert!(SMALL.len() >= 16);
		for (name, input, answer) in SMALL {
			assert_eq!(validate(input, Rules::default(), false), Ok(()), "{name}");
			let case = Case::new(Rules::default().parse(input).unwrap());
			let (stored, jury) = (verify(&case.task, answer).unwrap(), case.jury().unwrap().unwrap());
			assert_eq!(
				(compare(&case.task, &stored, &jury.answer), jury.source),
				(Ok(()), "exhaustive search"),
				"{name}"
			);
		}
	}

	#[test]
	fn large_tolls_are_for_halfhit_alone() {
		let tolls = Family::named("tolls").unwrap();
		let fits = |size: usize| Case::new(tolls.task(size, size, 1).0).fits_statement();
		assert!(fits(669) && !fits(670));
		let has_tolls = |weighted: bool| {
			let cases = Stored::all(1_000_000, Rules::new(weighted, false)).unwrap();
			cases.iter().any(|case| case.name().starts_with("tolls-1000000x"))
		};
		assert!(has_tolls(true) && !has_tolls(false));
	}

	#[test]
	fn every_family_still_gives_its_pinned_bytes() {
		let mut pinned = Vec::new();
		for case in
			[false, true].into_iter().flat_map(|cover| Stored::all(5000, Rules::new(true, cover)).unwrap())
		{
			if let Stored::Seeded(seeded) = case {
				seeded.build().unwrap();
				pinned.push(seeded.family.name);
			}
		}
		assert!(FAMILIES
			.iter()
			.chain(COVER_FAMILIES)
			.chain(WEIGHTED_FAMILIES)
			.all(|family| pinned.contains(&family.name)));
	}
}
