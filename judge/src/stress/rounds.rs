//! What each round of a stress test tries. A round depends only on the seed and its number.

use super::transform::{halved, Equivalent};
use crate::case::{Case, Jury, TINY};
use crate::runner::{Input, Run, Solver, Verdict};
use anyhow::{Context, Result};
use halfhit_gen::answer::Answer;
use halfhit_gen::families::{Family, FAMILIES};
use halfhit_gen::instance::Instance;
use halfhit_gen::random::Random;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
	Tiny,
	Medium,
	Planted,
	Transformed,
}

pub const KINDS: [(Kind, &str); 4] = [
	(Kind::Tiny, "tiny"),
	(Kind::Medium, "medium"),
	(Kind::Planted, "planted"),
	(Kind::Transformed, "transformed"),
];

pub struct Failure<'a> {
	pub solver: &'a Solver,
	pub case: Case,
	pub run: Run,
}

/// What a round is made from.
struct Plan {
	kind: Kind,
	family: &'static Family,
	sizes: (usize, usize),
	seed: u64,
}

impl Plan {
	fn new(stress_seed: u64, number: u64, max_size: usize) -> Plan {
		let mut random = Random::new(Random::new(stress_seed).word() ^ number);
		let kind = match number % 60 {
			19 => Kind::Planted,
			49 => Kind::Transformed,
			_ if random.one_in(4) => Kind::Tiny,
			_ => Kind::Medium,
		};
		// Most faults show on small instances, and those are cheap: the largest come seldom.
		let full_size = number % 6000 >= 5940;
		let mut size = |tiny: usize| {
			let size = match kind {
				Kind::Tiny => 1 + random.below(tiny),
				Kind::Medium if random.one_in(8) => random.size(100),
				Kind::Medium => 20 * random.size(200) + random.below(20),
				_ if full_size => max_size,
				_ => 8000 * random.size(8) + random.below(8000),
			};
			size.min(max_size)
		};
		let sizes = (size(TINY), size(40));
		let planted: Vec<&Family> = FAMILIES.iter().filter(|family| family.is_planted()).collect();
		let family = match kind {
			// In turn, so that a short test leaves no family out.
			Kind::Tiny | Kind::Medium => &FAMILIES[number as usize % FAMILIES.len()],
			Kind::Planted => random.pick(&planted),
			Kind::Transformed => &FAMILIES[random.below(FAMILIES.len())],
		};
		Plan { kind, family, sizes, seed: random.word() >> 32 }
	}
}

pub struct Round {
	pub kind: Kind,
	/// The command that makes the instance.
	pub origin: String,
	case: Case,
	input: Input,
	copy: Option<(Equivalent, Input)>,
}

impl Round {
	pub fn prepare(stress_seed: u64, number: u64, max_size: usize) -> Result<Round> {
		let Plan { kind, family, sizes: (n, m), seed } = Plan::new(stress_seed, number, max_size);
		let origin = format!("halfhit-gen {} --n {n} --m {m} --seed {seed}", family.name);
		let (instance, planted) = family.generate(n, m, seed);
		if kind != Kind::Transformed {
			let case = Case::new(instance, planted).context(origin.clone())?;
			return Ok(Round { kind, origin, input: Input::new(&case.instance)?, case, copy: None });
		}
		let mut random = Random::new(!seed);
		let instance = if random.one_in(3) { instance } else { halved(&instance) };
		let padded = [n, m].map(|size| max_size.min(size + random.below(size)));
		let copy = Equivalent::new(&instance, padded.into(), &mut random);
		let (input, copy_input) = (Input::new(&instance)?, Input::new(&copy.instance)?);
		let origin = format!("transformed from {origin}");
		Ok(Round { kind, origin, case: Case { instance, jury: None }, input, copy: Some((copy, copy_input)) })
	}

	pub fn play<'a>(&self, solver: &'a Solver) -> Result<Option<Failure<'a>>> {
		let run = solver.run(&self.input)?.judged(&self.case);
		match (run.verdict, &self.copy) {
			(Verdict::Accepted, None) => Ok(None),
			(Verdict::Accepted, Some((copy, input))) => self.against_the_copy(solver, run, copy, input),
			_ => Ok(Some(Failure { solver, case: self.case.clone(), run })),
		}
	}

	/// No reference can finish, so a solver's answer to each instance is the jury of the other.
	fn against_the_copy<'a>(
		&self,
		solver: &'a Solver,
		first: Run,
		copy: &Equivalent,
		input: &Input,
	) -> Result<Option<Failure<'a>>> {
		let with_jury = |instance: &Instance, answer: Answer| -> Result<Case> {
			let jury = Jury::new(instance, &answer, "the solver's own answer to an equivalent instance")?;
			Ok(Case { instance: instance.clone(), jury: Some(jury) })
		};
		let case = with_jury(&copy.instance, copy.answer_for_copy(&first.answer.clone().flatten()))?;
		let run = solver.run(input)?.judged(&case);
		Ok(match (run.verdict, &run.answer) {
			(Verdict::Accepted, _) => None,
			(Verdict::JudgeFailure, Some(better)) => {
				let case = with_jury(&self.case.instance, copy.answer_for_original(better))?;
				Some(Failure { solver, run: first.judged(&case), case })
			}
			_ => Some(Failure { solver, case, run }),
		})
	}
}
