//! An instance of the hitting set or of the cover, with weights or without. The two differ in what is chosen:
//! the *candidates* are the points of one, and the half-planes of the other.

use super::answer::{format_answer, parse_choice, Answer, Flaw};
use super::instance::{read_half_plane, HalfPlane, Instance, Point, ABC, MAX_COUNT, XY};
use super::released::{Problem, Variant};
use super::text::{decode, Field, Reader};
use std::fmt;

pub const MAX_WEIGHT: u32 = 1_000_000_000;
const WEIGHT: Field = ("w", 0..=MAX_WEIGHT as i64);

/// Which kind of task a file is expected to hold.
#[derive(clap::Args, Clone, Copy, Default)]
#[non_exhaustive]
pub struct Rules {
	#[doc(hidden)]
	#[command(flatten)]
	pub variant: Variant,
	/// The problem of halfhit-cover: choose half-planes, so that every point lies in one of them
	#[arg(long)]
	pub cover: bool,
}

impl Rules {
	pub fn new(weighted: bool, cover: bool) -> Rules {
		Rules { variant: Variant { weighted }, cover }
	}

	pub fn is_weighted(self) -> bool {
		self.variant.weighted
	}

	/// The options that select them.
	pub fn flags(self) -> Vec<&'static str> {
		let all = [("--cover", self.cover), ("--weighted", self.is_weighted())];
		all.into_iter().filter(|&(_, is_set)| is_set).map(|(flag, _)| flag).collect()
	}

	/// A file, or standard input for `-`.
	pub fn read(self, path: &std::path::Path) -> anyhow::Result<Task> {
		crate::files::read_with(path, |bytes| self.parse(bytes).map_err(anyhow::Error::msg))
	}

	/// Accepts every spelling that the solvers do. An error names the line.
	pub fn parse(self, bytes: &[u8]) -> Result<Task, String> {
		let text = decode(bytes);
		let mut reader = Reader::new(&text);
		let [n, m] = reader.counts([("n", 0..=MAX_COUNT), ("m", 0..=MAX_COUNT)])?;
		let weighs_points = self.is_weighted() && !self.cover;
		let weighs_half_planes = self.is_weighted() && self.cover;
		let (points, of_points) = read_points(&mut reader, n, &XY, weighs_points)?;
		let (half_planes, of_half_planes) = read_half_planes(&mut reader, m, weighs_half_planes)?;
		reader.finish()?;
		Ok(Task::new(Instance { points, half_planes }, of_points.or(of_half_planes), self.cover))
	}
}

impl Instance {
	/// Accepts every spelling that the solver does. An error names the line.
	pub fn parse(bytes: &[u8]) -> Result<Instance, String> {
		Ok(Rules::default().parse(bytes)?.into_instance())
	}
}

/// Lines of two fields, each followed by a weight if the points are `weighted`.
pub(crate) fn read_points(
	reader: &mut Reader,
	count: usize,
	fields: &[Field; 2],
	weighted: bool,
) -> Result<(Vec<Point>, Option<Vec<u32>>), String> {
	if !weighted {
		let points = (0..count).map(|_| reader.row(fields).map(|[x, y]| Point { x, y }));
		return Ok((points.collect::<Result<_, _>>()?, None));
	}
	let fields = [fields[0].clone(), fields[1].clone(), WEIGHT];
	let rows = (0..count).map(|_| reader.row(&fields).map(|[x, y, weight]| (Point { x, y }, weight as u32)));
	let (points, weights) = rows.collect::<Result<_, _>>()?;
	Ok((points, Some(weights)))
}

fn read_half_planes(
	reader: &mut Reader,
	count: usize,
	weighted: bool,
) -> Result<(Vec<HalfPlane>, Option<Vec<u32>>), String> {
	if !weighted {
		let rows = (0..count).map(|_| read_half_plane(reader, &ABC).map(|(h, _)| h));
		return Ok((rows.collect::<Result<_, _>>()?, None));
	}
	let [a, b, c] = ABC;
	let fields = [a, b, c, WEIGHT];
	let rows =
		(0..count).map(|_| read_half_plane(reader, &fields).map(|(h, [.., weight])| (h, weight as u32)));
	let (half_planes, weights) = rows.collect::<Result<_, _>>()?;
	Ok((half_planes, Some(weights)))
}

/// One input. `task.instance` has its points and half-planes, and `task.weights` has any weights of its candidates.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Task {
	#[doc(hidden)]
	pub problem: Problem,
	pub is_cover: bool,
}

/// It gives a task the fields `instance` and `weights`.
impl std::ops::Deref for Task {
	type Target = Problem;

	fn deref(&self) -> &Problem {
		&self.problem
	}
}

impl std::ops::DerefMut for Task {
	fn deref_mut(&mut self) -> &mut Problem {
		&mut self.problem
	}
}

impl Task {
	pub fn new(instance: Instance, weights: Option<Vec<u32>>, is_cover: bool) -> Task {
		Task { problem: Problem { instance, weights }, is_cover }
	}

	pub fn into_instance(self) -> Instance {
		self.problem.instance
	}

	/// A value for the points and one for the half-planes, with that of the candidates first.
	pub fn by_role<T>(&self, points: T, half_planes: T) -> [T; 2] {
		if self.is_cover {
			[half_planes, points]
		} else {
			[points, half_planes]
		}
	}

	/// How many candidates there are, and how many *demands* that they have to meet.
	pub fn counts(&self) -> [usize; 2] {
		self.by_role(self.instance.points.len(), self.instance.half_planes.len())
	}

	/// What a candidate is called, and a demand.
	pub fn nouns(&self) -> [&'static str; 2] {
		self.by_role("point", "half-plane")
	}

	pub fn meets(&self, candidate: usize, demand: usize) -> bool {
		let [point, half_plane] = self.by_role(candidate, demand);
		self.instance.half_planes[half_plane].holds(self.instance.points[point])
	}

	/// With only these candidates and demands, in this order.
	pub fn keeping(&self, candidates: &[usize], demands: &[usize]) -> Task {
		fn pick<T: Copy>(all: &[T], kept: &[usize]) -> Vec<T> {
			kept.iter().map(|&index| all[index]).collect()
		}
		let [points, half_planes] = self.by_role(candidates, demands);
		let instance = Instance {
			points: pick(&self.instance.points, points),
			half_planes: pick(&self.instance.half_planes, half_planes),
		};
		Task::new(instance, self.weights.as_ref().map(|weights| pick(weights, candidates)), self.is_cover)
	}

	/// 1 without weights.
	pub fn weight(&self, candidate: usize) -> u32 {
		self.weights.as_ref().map_or(1, |weights| weights[candidate])
	}

	/// What is minimised: the total weight, or the size.
	pub fn cost(&self, chosen: &[usize]) -> u64 {
		chosen.iter().map(|&candidate| u64::from(self.weight(candidate))).sum()
	}

	/// What `cost` is called.
	pub fn cost_name(&self) -> &'static str {
		if self.weights.is_some() {
			"weight"
		} else {
			"size"
		}
	}

	pub fn format_answer(&self, answer: &Answer) -> String {
		let text = format_answer(answer.as_deref());
		match (answer, &self.weights) {
			(Some(chosen), Some(_)) => text.replacen('\n', &format!(" {}\n", self.cost(chosen)), 1),
			_ => text,
		}
	}

	pub fn parse_answer(&self, bytes: &[u8]) -> Result<Answer, Flaw> {
		parse_choice(bytes, self.counts()[0], self.weights.as_deref(), self.nouns()[0])
	}
}

/// The canonical form.
impl fmt::Display for Task {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		self.instance.write(self.weights.as_deref(), self.is_cover, out)
	}
}
