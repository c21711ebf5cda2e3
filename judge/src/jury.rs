//! A problem with its optimum, which the judge finds without the solver.

use crate::checker::{compare, verify};
use crate::solutions::contest::{HalfPlane, Point};
use crate::solutions::{cubic, exhaustive, paper, quadratic};
use anyhow::{anyhow, ensure, Context, Result};
use clap::ValueEnum;
use halfhit_gen::answer::Answer;
use halfhit_gen::families::Pricing;
use halfhit_gen::instance::Instance;
use halfhit_gen::problem::{Problem, Variant};
use std::sync::OnceLock;

/// The most points for exhaustive search.
pub const TINY: usize = 12;
/// The most steps for exhaustive search and the quadratic reference, and for the weighted one.
const MAX_STEPS: usize = 20_000_000;
const MAX_WEIGHTED_STEPS: usize = 300_000_000;

pub struct Jury {
	pub answer: Answer,
	/// Where the answer comes from, in words.
	pub source: &'static str,
}

fn quadratic_reference_takes(instance: &Instance) -> bool {
	instance.points.len().saturating_mul(instance.half_planes.len()) <= MAX_STEPS
}

fn weighted_reference_takes(instance: &Instance) -> bool {
	instance.points.len().saturating_pow(2).saturating_mul(instance.half_planes.len()) <= MAX_WEIGHTED_STEPS
}

impl Jury {
	/// The jury's answer goes through the checker like any other.
	pub fn read(problem: &Problem, text: &[u8], source: &'static str) -> Result<Jury> {
		let answer = verify(problem, text).map_err(|flaw| anyhow!("{source} is wrong: {}", flaw.reason()))?;
		Ok(Jury { answer, source })
	}

	pub fn new(problem: &Problem, answer: &Answer, source: &'static str) -> Result<Jury> {
		Jury::read(problem, problem.format_answer(answer).as_bytes(), source)
	}

	/// Every reference that can finish is asked, and they have to agree. The plainest one speaks.
	/// None for a large problem with unequal weights.
	fn from_references(problem: &Problem) -> Result<Option<Jury>> {
		let points: Vec<Point> = problem.instance.points.iter().map(|p| (p.x, p.y)).collect();
		let half_planes: Vec<HalfPlane> =
			problem.instance.half_planes.iter().map(|h| (h.a, h.b, h.c)).collect();
		let (n, m) = (points.len(), half_planes.len());
		let weights: Vec<u32> = (0..n).map(|point| problem.weight(point)).collect();
		let are_equal = weights.windows(2).all(|pair| pair[0] == pair[1]);

		let mut jury: Option<Jury> = None;
		let mut ask = |source: &'static str, can_finish: bool, solve: &dyn Fn() -> Answer| -> Result<()> {
			if can_finish {
				let plainer = Jury::new(problem, &solve(), source)?;
				if let Some(other) = &jury {
					ensure!(
						compare(problem, &plainer.answer, &other.answer).is_ok(),
						"{source} and {} disagree",
						other.source
					);
				}
				jury = Some(plainer);
			}
			Ok(())
		};
		ask("the paper's method", are_equal, &|| paper::solve(&points, &half_planes))?;
		ask("the quadratic reference", are_equal && quadratic_reference_takes(&problem.instance), &|| {
			quadratic::solve(&points, &half_planes)
		})?;
		ask(
			"the weighted reference",
			problem.weights.is_some() && weighted_reference_takes(&problem.instance),
			&|| cubic::solve(&points, &weights, &half_planes),
		)?;
		ask("exhaustive search", n <= TINY && m << n <= MAX_STEPS, &|| {
			exhaustive::lightest(&points, &weights, &half_planes)
		})?;
		Ok(jury)
	}
}

pub struct Case {
	pub problem: Problem,
	/// Found when it is first needed: a crash needs none.
	jury: OnceLock<Result<Option<Jury>>>,
}

impl Case {
	pub fn new(problem: Problem) -> Case {
		Case { problem, jury: OnceLock::new() }
	}

	pub fn with_jury(jury: Jury, problem: Problem) -> Case {
		Case { problem, jury: Ok(Some(jury)).into() }
	}

	/// Any valid answer passes.
	pub fn without_jury(problem: Problem) -> Case {
		Case { problem, jury: Ok(None).into() }
	}

	/// An instance as a case of `variant`. The seed picks among the kinds of weight for which there is a
	/// jury. `optimal` is the answer without weights, if it is known, and where it comes from.
	pub fn of(instance: Instance, optimal: Option<Jury>, variant: Variant, seed: u64) -> Result<Case> {
		let weights = Case::weights_for(&instance, variant, seed);
		let problem = match weights {
			Some(kind) => kind.add_to(instance, seed),
			None => instance.into(),
		};
		let Some(known) = optimal.filter(|_| weights.is_none_or(|kind| kind == Pricing::Equal)) else {
			return Ok(Case::new(problem));
		};
		let known = Jury::new(&problem, &known.answer, known.source)?;
		// An answer that is too large would let a wrong solution pass, so check it where that is cheap.
		if quadratic_reference_takes(&problem.instance) {
			let Jury { answer, .. } = Jury::from_references(&problem)?.context("no reference finished")?;
			ensure!(compare(&problem, &known.answer, &answer).is_ok(), "{} is not optimal", known.source);
		}
		Ok(Case::with_jury(known, problem))
	}

	pub fn weights_for(instance: &Instance, variant: Variant, seed: u64) -> Option<Pricing> {
		let kinds =
			if weighted_reference_takes(instance) { Pricing::value_variants() } else { &[Pricing::Equal] };
		variant.weighted.then(|| kinds[seed as usize % kinds.len()])
	}

	/// An error is a fault of the judge.
	pub fn jury(&self) -> Result<Option<&Jury>> {
		match self.jury.get_or_init(|| Jury::from_references(&self.problem)) {
			Ok(jury) => Ok(jury.as_ref()),
			Err(error) => Err(anyhow!("{error:#}")),
		}
	}
}

pub fn planted(chosen: Vec<usize>) -> Jury {
	Jury { answer: Some(chosen), source: "the planted answer" }
}

#[cfg(test)]
mod tests {
	use super::*;
	use halfhit_gen::families::FAMILIES;

	/// `from_references` fails if the references differ, or any of them is invalid.
	#[test]
	fn planted_answers_and_all_references_agree_on_every_family() {
		let sizes = [1, 2, 3, 4, 5, 8, 12, 40, 700];
		for family in FAMILIES {
			for (n, m) in sizes.iter().flat_map(|&n| sizes.map(|m| (n, m))) {
				for seed in 0..4 {
					let (instance, planted) = family.generate(n, m, seed);
					let (problem, name) = (instance.into(), format!("{} {n} {m} {seed}", family.name));
					let jury = Jury::from_references(&problem).expect(&name).unwrap();
					assert_eq!(jury.answer.is_none(), family.name == "no-solution");
					assert_eq!(jury.source == "exhaustive search", n <= TINY);
					assert!(planted.is_none() || compare(&problem, &planted, &jury.answer).is_ok(), "{name}");
				}
			}
		}
	}

	#[test]
	fn the_weighted_reference_agrees_with_exhaustive_search() {
		for (family, seed) in FAMILIES.iter().flat_map(|family| (0..60).map(move |seed| (family, seed))) {
			let (instance, _) = family.generate(1 + seed as usize % TINY, 1 + seed as usize % 23, seed);
			let case = Case::of(instance, None, Variant { weighted: true }, seed).unwrap();
			assert_eq!(case.jury().expect(family.name).unwrap().source, "exhaustive search");
		}
	}

	#[test]
	fn a_planted_answer_that_is_wrong_or_too_large_is_caught() {
		let instance = Instance::parse(include_bytes!("../../testcases/sample-1.in")).unwrap();
		for (chosen, cause) in [(vec![0], "is wrong: half-plane 3"), (vec![0, 1, 3], "is not optimal")] {
			let error =
				Case::of(instance.clone(), Some(planted(chosen)), Variant::default(), 0).err().unwrap();
			assert!(error.to_string().contains(cause), "{error}");
		}
	}
}
