//! The checker, in O(N log N). judge/package has its twin for the hitting set, in C++.

pub mod testlib;
mod union;
pub mod validate;

use halfhit_gen::answer::{Answer, Flaw};
use halfhit_gen::hull::Hull;
use halfhit_gen::instance::Instance;
use halfhit_gen::task::Task;
use std::cmp::Ordering;
use union::Union;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Rejection {
	Contestant(Flaw),
	Jury(String),
}

/// The half-planes that hold none of the `chosen` points, or none of all points without them.
pub fn missed<'a>(instance: &'a Instance, chosen: Option<&[usize]>) -> impl Iterator<Item = usize> + 'a {
	let hull = match chosen {
		Some(chosen) => Hull::new(chosen.iter().map(|&index| instance.points[index])),
		None => Hull::new(instance.points.iter().copied()),
	};
	(0..instance.half_planes.len()).filter(move |&index| !hull.hits(instance.half_planes[index]))
}

/// The first demand that none of the `chosen` candidates meets, or none of all without them, and how it fails.
fn first_unmet(task: &Task, chosen: Option<&[usize]>) -> Option<String> {
	let Instance { points, half_planes } = &task.instance;
	if task.is_cover {
		let union = match chosen {
			Some(chosen) => Union::new(chosen.iter().map(|&index| half_planes[index])),
			None => Union::new(half_planes.iter().copied()),
		};
		let (number, p) = (1..).zip(points).find(|(_, &p)| !union.holds(p))?;
		return Some(format!("point {number} ({} {}) lies in none of the chosen half-planes", p.x, p.y));
	}
	let index = missed(&task.instance, chosen).next()?;
	let h = half_planes[index];
	Some(format!("half-plane {} ({} {} {}) holds none of the chosen points", index + 1, h.a, h.b, h.c))
}

/// Reads an answer, the jury's or a contestant's, and proves all of it but that it is best.
pub fn verify(task: &Task, text: &[u8]) -> Result<Answer, Flaw> {
	let answer = task.parse_answer(text)?;
	match (&answer, first_unmet(task, answer.as_deref())) {
		(None, None) if task.is_cover => {
			Err(Flaw::Wrong("found -1, but every point lies in a half-plane".into()))
		}
		(None, None) => Err(Flaw::Wrong("found -1, but every half-plane holds a point".into())),
		(Some(_), Some(unmet)) => Err(Flaw::Wrong(unmet)),
		_ => Ok(answer),
	}
}

/// Requires two verified answers, so that both or neither are -1.
pub fn compare(task: &Task, answer: &Answer, jury: &Answer) -> Result<(), Rejection> {
	let [cost, optimum] = [answer, jury].map(|answer| task.cost(answer.as_deref().unwrap_or_default()));
	let name = task.cost_name();
	match cost.cmp(&optimum) {
		Ordering::Equal => Ok(()),
		Ordering::Greater => Err(Rejection::Contestant(Flaw::Wrong(match task.weights {
			Some(_) => format!("found the weight {cost}, but {optimum} suffices"),
			None => format!("found {cost} {}s, but {optimum} suffice", task.nouns()[0]),
		}))),
		Ordering::Less => {
			Err(Rejection::Jury(format!("a valid answer of {name} {cost} beats the jury's {optimum}")))
		}
	}
}
