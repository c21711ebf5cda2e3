//! Released items that only old callers need. They keep working at their paths, and the docs leave them out.
//! The two that a task holds are defined in model/released.rs, and those that need the table reader's insides in
//! table/released.rs.

use crate::answer::{format_answer, parse_choice, Answer, Flaw};
use crate::convert::Conversion;
use crate::families::Pricing;
use crate::instance::{Instance, Point};
use crate::model::released::{Problem, Variant};
use crate::task::{read_points, Rules, Task};
use crate::text::{Field, Reader};
use std::fmt;
use std::path::Path;

pub mod problem {
	pub use crate::model::released::{Problem, Variant};
	pub use crate::task::MAX_WEIGHT;
}

impl Variant {
	pub fn read(self, path: &Path) -> anyhow::Result<Problem> {
		Ok(Rules::from(self).read(path)?.problem)
	}

	pub fn parse(self, bytes: &[u8]) -> Result<Problem, String> {
		Ok(Rules::from(self).parse(bytes)?.problem)
	}

	pub fn read_candidates(
		self,
		reader: &mut Reader,
		count: usize,
		fields: &[Field; 2],
	) -> Result<(Vec<Point>, Option<Vec<u32>>), String> {
		read_points(reader, count, fields, self.weighted)
	}
}

impl From<Variant> for Rules {
	fn from(variant: Variant) -> Rules {
		Rules::new(variant.weighted, false)
	}
}

impl From<Instance> for Problem {
	fn from(instance: Instance) -> Problem {
		Problem { instance, weights: None }
	}
}

impl From<Problem> for Task {
	fn from(problem: Problem) -> Task {
		Task::new(problem.instance, problem.weights, false)
	}
}

#[doc(hidden)]
impl Problem {
	pub fn weight(&self, point: usize) -> u32 {
		self.weights.as_ref().map_or(1, |weights| weights[point])
	}

	pub fn cost(&self, chosen: &[usize]) -> u64 {
		chosen.iter().map(|&point| u64::from(self.weight(point))).sum()
	}

	pub fn cost_name(&self) -> &'static str {
		self.weights.as_ref().map_or("size", |_| "weight")
	}

	pub fn format_answer(&self, answer: &Answer) -> String {
		let text = format_answer(answer.as_deref());
		match (answer, &self.weights) {
			(Some(chosen), Some(_)) => text.replacen('\n', &format!(" {}\n", self.cost(chosen)), 1),
			_ => text,
		}
	}

	pub fn parse_answer(&self, bytes: &[u8]) -> Result<Answer, Flaw> {
		parse_choice(bytes, self.instance.points.len(), self.weights.as_deref(), "point")
	}

	/// With only these points, in this order.
	pub fn with_points(&self, kept: &[usize]) -> Problem {
		Task::new(self.instance.clone(), self.weights.clone(), self.seems_to_be_a_cover()).with_points(kept)
	}

	/// A problem is a hitting set, unless a caller took it out of a cover's task and its weights do not fit the points.
	fn seems_to_be_a_cover(&self) -> bool {
		self.weights.as_ref().is_some_and(|weights| weights.len() != self.instance.points.len())
	}
}

impl fmt::Display for Problem {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		self.instance.write(self.weights.as_deref(), self.seems_to_be_a_cover(), out)
	}
}

#[non_exhaustive]
pub struct Converted {
	pub problem: Problem,
	pub obstacle: Option<String>,
}

impl From<Conversion> for Converted {
	fn from(conversion: Conversion) -> Converted {
		Converted { problem: conversion.task.problem, obstacle: conversion.obstacle }
	}
}

pub mod cover {
	use super::{Converted, Instance, Problem, Variant};

	pub fn read(variant: Variant, bytes: &[u8]) -> Result<Converted, String> {
		crate::convert::cover::to_task(bytes, variant.weighted).map(Converted::from)
	}

	pub fn convert(bytes: &[u8]) -> Result<Instance, String> {
		Ok(convert_as(Variant::default(), bytes)?.instance)
	}

	pub fn convert_as(variant: Variant, bytes: &[u8]) -> Result<Problem, String> {
		Ok(read(variant, bytes)?.problem)
	}
}

pub mod lights {
	use super::{Converted, Instance, Problem, Variant};

	pub fn read(variant: Variant, bytes: &[u8]) -> Result<Converted, String> {
		crate::convert::lights::to_task(bytes, variant.weighted).map(Converted::from)
	}

	pub fn convert(bytes: &[u8]) -> Result<Instance, String> {
		Ok(convert_as(Variant::default(), bytes)?.instance)
	}

	pub fn convert_as(variant: Variant, bytes: &[u8]) -> Result<Problem, String> {
		Ok(read(variant, bytes)?.problem)
	}
}

pub mod enclose {
	use super::{Converted, Problem, Variant};

	pub fn read(variant: Variant, bytes: &[u8], is_strict: bool) -> Result<Converted, String> {
		crate::convert::enclose::to_task(bytes, variant.weighted, is_strict).map(Converted::from)
	}

	pub fn convert_as(variant: Variant, bytes: &[u8]) -> Result<Problem, String> {
		Ok(read(variant, bytes, false)?.problem)
	}
}

#[doc(hidden)]
impl Task {
	/// With only these points, in this order.
	pub fn with_points(&self, kept: &[usize]) -> Problem {
		let all_half_planes: Vec<usize> = (0..self.instance.half_planes.len()).collect();
		let [candidates, demands] = self.by_role(kept, &all_half_planes);
		self.keeping(candidates, demands).problem
	}
}

#[doc(hidden)]
impl Pricing {
	pub fn add_to(self, instance: Instance, seed: u64) -> Problem {
		self.task(instance, seed, false).problem
	}
}

/// Five kinds of [`Pricing`]. Callers may match on all of them, so this list cannot grow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Weights {
	Random,
	Small,
	#[value(alias = "nearly-equal")]
	Close,
	Equal,
	Smooth,
}

impl Weights {
	pub fn add_to(self, instance: Instance, seed: u64) -> Problem {
		let pricing = match self {
			Weights::Random => Pricing::Random,
			Weights::Small => Pricing::Small,
			Weights::Close => Pricing::Close,
			Weights::Equal => Pricing::Equal,
			Weights::Smooth => Pricing::Smooth,
		};
		pricing.add_to(instance, seed)
	}
}
