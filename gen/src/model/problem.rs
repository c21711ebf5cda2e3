//! An instance of the hitting set, with weights or without. `task` adds the cover.

use super::answer::{format_answer, parse_choice, Answer, Flaw};
use super::instance::{read_half_plane, Instance, Point, ABC, MAX_COUNT, XY};
use super::text::{decode, Field, Reader};
use std::fmt;

pub const MAX_WEIGHT: u32 = 1_000_000_000;
pub(crate) const WEIGHT: Field = ("w", 0..=MAX_WEIGHT as i64);

/// Which problem a file is expected to hold.
#[derive(clap::Args, Clone, Copy, Default)]
pub struct Variant {
	/// The weighted problem: each candidate's line ends with its weight
	#[arg(long)]
	pub weighted: bool,
}

impl Variant {
	/// Lines of two fields, and of a weight in the weighted problem.
	pub fn read_candidates(
		self,
		reader: &mut Reader,
		count: usize,
		fields: &[Field; 2],
	) -> Result<(Vec<Point>, Option<Vec<u32>>), String> {
		if !self.weighted {
			let points = (0..count).map(|_| reader.row(fields).map(|[x, y]| Point { x, y }));
			return Ok((points.collect::<Result<_, _>>()?, None));
		}
		let fields = [fields[0].clone(), fields[1].clone(), WEIGHT];
		let rows =
			(0..count).map(|_| reader.row(&fields).map(|[x, y, weight]| (Point { x, y }, weight as u32)));
		rows.collect::<Result<_, _>>().map(|(points, weights)| (points, Some(weights)))
	}

	/// A file, or standard input for `-`.
	pub fn read(self, path: &std::path::Path) -> anyhow::Result<Problem> {
		crate::files::read_with(path, |bytes| self.parse(bytes).map_err(anyhow::Error::msg))
	}

	/// Accepts every spelling that the solver does. An error names the line.
	pub fn parse(self, bytes: &[u8]) -> Result<Problem, String> {
		let text = decode(bytes);
		let mut reader = Reader::new(&text);
		let [n, m] = reader.counts([("n", 0..=MAX_COUNT), ("m", 0..=MAX_COUNT)])?;
		let (points, weights) = self.read_candidates(&mut reader, n, &XY)?;
		let half_planes =
			(0..m).map(|_| read_half_plane(&mut reader, &ABC).map(|(h, _)| h)).collect::<Result<_, _>>()?;
		reader.finish()?;
		Ok(Problem { instance: Instance { points, half_planes }, weights })
	}
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
	pub instance: Instance,
	/// One for each point, unless this is part of a `Task`.
	pub weights: Option<Vec<u32>>,
}

impl From<Instance> for Problem {
	fn from(instance: Instance) -> Problem {
		Problem { instance, weights: None }
	}
}

impl Problem {
	/// 1 without weights.
	pub fn weight(&self, point: usize) -> u32 {
		self.weights.as_ref().map_or(1, |weights| weights[point])
	}

	/// What is minimised: the total weight, or the size.
	pub fn cost(&self, chosen: &[usize]) -> u64 {
		chosen.iter().map(|&point| u64::from(self.weight(point))).sum()
	}

	/// What `cost` is called.
	pub fn cost_name(&self) -> &'static str {
		if self.weights.is_some() {
			"weight"
		} else {
			"size"
		}
	}

	/// With only these points, in this order.
	pub fn with_points(&self, kept: &[usize]) -> Problem {
		let points = kept.iter().map(|&point| self.instance.points[point]).collect();
		let weights = self.weights.as_ref().map(|weights| kept.iter().map(|&point| weights[point]).collect());
		Problem { instance: Instance { points, half_planes: self.instance.half_planes.clone() }, weights }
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
}

/// The canonical form.
impl fmt::Display for Problem {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		self.instance.write([self.weights.as_deref(), None], out)
	}
}
