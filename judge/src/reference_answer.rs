//! A problem with its optimum, which the judge finds without the solver.

use crate::checker::{compare, verify};
use anyhow::{anyhow, ensure, Result};
use clap::ValueEnum;
use halfhit_gen::answer::Answer;
use halfhit_gen::families::Pricing;
use halfhit_gen::instance::Instance;
use halfhit_gen::task::Task;
use halfhit_solutions::contest::{HalfPlane, Point};
use halfhit_solutions::{cubic, cubic_cover, exhaustive, paper, quadratic};
use std::sync::OnceLock;

/// The most candidates for exhaustive search.
pub const TINY: usize = 12;
/// The most steps for exhaustive search and the quadratic reference, and for the cubic ones.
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

/// The one for weights, or the one for the cover.
fn cubic_reference_takes(task: &Task) -> bool {
	let [candidates, demands] = task.counts();
	candidates.saturating_pow(2).saturating_mul(demands) <= MAX_WEIGHTED_STEPS
}

fn has_equal_weights(task: &Task) -> bool {
	task.weights.as_deref().unwrap_or_default().windows(2).all(|pair| pair[0] == pair[1])
}

impl Jury {
	/// The jury's answer goes through the checker like any other.
	pub fn read(task: &Task, text: &[u8], source: &'static str) -> Result<Jury> {
		let answer = verify(task, text).map_err(|flaw| anyhow!("{source} is wrong: {}", flaw.reason()))?;
		Ok(Jury { answer, source })
	}

	pub fn new(task: &Task, answer: &Answer, source: &'static str) -> Result<Jury> {
		Jury::read(task, task.format_answer(answer).as_bytes(), source)
	}

	/// Every reference that can finish is asked, and they have to agree. The plainest one speaks.
	/// None for a large cover, or a large task with unequal weights.
	fn from_references(task: &Task) -> Result<Option<Jury>> {
		let points: Vec<Point> = task.instance.points.iter().map(|p| (p.x, p.y)).collect();
		let half_planes: Vec<HalfPlane> = task.instance.half_planes.iter().map(|h| (h.a, h.b, h.c)).collect();
		let [candidates, demands] = task.counts();
		let weights: Vec<u32> = (0..candidates).map(|candidate| task.weight(candidate)).collect();
		let is_plain = !task.is_cover && has_equal_weights(task);
		let is_small = cubic_reference_takes(task);

		let mut answers: Vec<(&'static str, Answer)> = Vec::new();
		if is_plain {
			answers.push(("the paper's method", paper::solve(&points, &half_planes)));
		}
		if is_plain && quadratic_reference_takes(&task.instance) {
			answers.push(("the quadratic reference", quadratic::solve(&points, &half_planes)));
		}
		if is_small && task.is_cover {
			answers.push(("the cubic reference", cubic_cover::solve(&points, &weights, &half_planes)));
		} else if is_small && task.weights.is_some() {
			answers.push(("the weighted reference", cubic::solve(&points, &weights, &half_planes)));
		}
		if candidates <= TINY && demands << candidates <= MAX_STEPS {
			let meets = |candidate: usize, demand: usize| task.meets(candidate, demand);
			answers.push(("exhaustive search", exhaustive::lightest(&weights, demands, &meets)));
		}

		let mut jury: Option<Jury> = None;
		for (source, answer) in answers {
			let plainer = Jury::new(task, &answer, source)?;
			if let Some(other) = &jury {
				let agree = compare(task, &plainer.answer, &other.answer).is_ok();
				ensure!(agree, "{source} and {} disagree", other.source);
			}
			jury = Some(plainer);
		}
		Ok(jury)
	}
}

pub struct Case {
	pub task: Task,
	/// Found when it is first needed: a crash needs none.
	jury: OnceLock<Result<Option<Jury>>>,
}

impl Case {
	pub fn new(task: Task) -> Case {
		Case { task, jury: OnceLock::new() }
	}

	pub fn with_jury(jury: Jury, task: Task) -> Case {
		Case { task, jury: Ok(Some(jury)).into() }
	}

	/// Any valid answer passes.
	pub fn without_jury(task: Task) -> Case {
		Case { task, jury: Ok(None).into() }
	}

	/// With `weighted`, a task that has no weights gets some, and their kind is returned. The seed picks among the
	/// kinds for which there is a jury. `optimal` is the answer to the task as it comes, if that is known.
	pub fn of(
		mut task: Task,
		optimal: Option<Jury>,
		weighted: bool,
		seed: u64,
	) -> Result<(Case, Option<Pricing>)> {
		let kinds = if cubic_reference_takes(&task) { Pricing::value_variants() } else { &[Pricing::Equal] };
		let lacks_weights = weighted && task.weights.is_none();
		let kind = lacks_weights.then(|| kinds[seed as usize % kinds.len()]);
		if let Some(kind) = kind {
			let is_cover = task.is_cover;
			task = kind.task(task.into_instance(), seed, is_cover);
		}
		let keeps_its_optimum = kind.is_none_or(|kind| kind == Pricing::Equal);
		let Some(known) = optimal.filter(|_| keeps_its_optimum) else {
			return Ok((Case::new(task), kind));
		};
		let known = Jury::new(&task, &known.answer, known.source)?;
		// An answer that is too large would let a wrong solution pass, so check it where that is cheap.
		if quadratic_reference_takes(&task.instance) {
			if let Some(reference) = Jury::from_references(&task)? {
				let is_optimal = compare(&task, &known.answer, &reference.answer).is_ok();
				ensure!(is_optimal, "{} is not optimal", known.source);
			}
		}
		Ok((Case::with_jury(known, task), kind))
	}

	/// halfhit takes more than the statements allow: no points, no half-planes, and unequal weights at any size.
	pub fn fits_statement(&self) -> bool {
		let task = &self.task;
		task.instance.fits_contest() && (has_equal_weights(task) || cubic_reference_takes(task))
	}

	/// An error is a fault of the judge.
	pub fn jury(&self) -> Result<Option<&Jury>> {
		match self.jury.get_or_init(|| Jury::from_references(&self.task)) {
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
	use halfhit_gen::families::{Family, COVER_FAMILIES, FAMILIES};

	/// `from_references` fails if the references differ, or any of them is invalid.
	#[test]
	fn planted_answers_and_all_references_agree_on_every_family() {
		let sizes = [1, 2, 3, 4, 5, 8, 12, 40, 700];
		for family in FAMILIES {
			for (n, m) in sizes.iter().flat_map(|&n| sizes.map(|m| (n, m))) {
				for seed in 0..4 {
					let (instance, planted) = family.generate(n, m, seed);
					let (task, name) =
						(Task::new(instance, None, false), format!("{} {n} {m} {seed}", family.name));
					let jury = Jury::from_references(&task).expect(&name).unwrap();
					assert_eq!(jury.answer.is_none(), family.name.ends_with("no-solution"));
					assert_eq!(jury.source == "exhaustive search", n <= TINY);
					assert!(planted.is_none() || compare(&task, &planted, &jury.answer).is_ok(), "{name}");
				}
			}
		}
	}

	#[test]
	fn the_weighted_reference_agrees_with_exhaustive_search() {
		for (family, seed) in FAMILIES.iter().flat_map(|family| (0..60).map(move |seed| (family, seed))) {
			let (task, _) = family.task(1 + seed as usize % TINY, 1 + seed as usize % 23, seed);
			let (case, _) = Case::of(task, None, true, seed).unwrap();
			assert_eq!(case.jury().expect(family.name).unwrap().source, "exhaustive search");
		}
	}

	/// `Case::of` fails if a planted answer is not optimal, and `jury` if the references differ.
	#[test]
	fn planted_covers_the_cubic_reference_and_exhaustive_search_agree() {
		let sizes = [1, 2, 3, 4, 5, 8, 12, 60];
		for (family, weighted) in COVER_FAMILIES.iter().flat_map(|family| [(family, false), (family, true)]) {
			for (n, m, seed) in sizes
				.iter()
				.flat_map(|&n| sizes.iter().flat_map(move |&m| (0..7).map(move |seed| (n, m, seed))))
			{
				let (task, chosen) = family.task(n, m, seed);
				let name = format!("{} {n} {m} {seed}", family.name);
				let (case, _) = Case::of(task, chosen.map(planted), weighted, seed).expect(&name);
				assert!(case.jury().expect(&name).is_some());
			}
		}
	}

	#[test]
	fn the_tolls_optimum_is_that_of_the_cubic_reference_and_not_the_fewest_points() {
		let tolls = Family::named("tolls").unwrap();
		let mut fewer_would_do = 0;
		for (n, m) in [(1, 1), (2, 9), (4, 3), (12, 40), (60, 20), (150, 150), (40, 700)] {
			for seed in 0..20 {
				let (task, chosen) = tolls.task(n, m, seed);
				let reference = Jury::from_references(&task).unwrap().unwrap();
				assert!(Jury::new(&task, &chosen, "the planted answer").is_ok());
				assert_eq!(compare(&task, &chosen, &reference.answer), Ok(()), "{n} {m} {seed}");
				let unweighted = Task::new(task.into_instance(), None, false);
				let fewest = Jury::from_references(&unweighted).unwrap().unwrap().answer;
				fewer_would_do += usize::from(compare(&unweighted, &chosen, &fewest).is_err());
			}
		}
		assert!(fewer_would_do > 40, "{fewer_would_do}");
	}

	#[test]
	fn a_planted_answer_that_is_wrong_or_too_large_is_caught() {
		let instance = Instance::parse(include_bytes!("../../testcases/sample-1.in")).unwrap();
		for (chosen, cause) in [(vec![0], "is wrong: half-plane 3"), (vec![0, 1, 3], "is not optimal")] {
			let error = Case::of(Task::new(instance.clone(), None, false), Some(planted(chosen)), false, 0)
				.err()
				.unwrap();
			assert!(error.to_string().contains(cause), "{error}");
		}
	}
}
