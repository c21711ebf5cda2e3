//! `--meet`: the fewest or the cheapest rows such that one of them meets each requirement.

mod drawing;
mod exact_hull;
mod filter;
mod input;
mod lattice;
mod repeated;
mod report;
mod requirement;
mod row_tree;
mod shortfalls;
mod solve;

use crate::cli::Cli;
use crate::reading::Data;
use crate::{cheapest, output};
use anyhow::Result;
use halfhit::HalfPlane;
use halfhit_gen::instance::{self, Instance};
use halfhit_gen::internal::interruptible_files;
use halfhit_gen::task::Task;
use input::Requirements;
use lattice::{Demand, Lattice};
use repeated::LabelHashes;
use shortfalls::RowSet;
use solve::{Choice, Chooser, Cone};
use std::path::Path;

const EXIT_UNMET: u8 = 1;

/// What the first pass over the requirements gathers.
struct Survey {
	demands: Vec<Demand>,
	cone: Cone,
	/// The requirements whose label may be another's too.
	repeated: Vec<usize>,
}

fn survey(data: &Data, requirements: &Requirements, notes: &mut Vec<String>) -> Result<Survey> {
	let lattice = Lattice::new(data)?;
	let mut demands: Vec<Demand> = Vec::with_capacity(requirements.count());
	let mut cone = Cone::default();
	let mut labels = LabelHashes::default();
	notes.extend(requirements.review(data, |entry| {
		demands.push(lattice.demand(&entry.requirement));
		cone.add(&entry.requirement.normal);
		labels.add(entry);
	})?);
	Ok(Survey { demands, cone, repeated: labels.repeated() })
}

/// The requirements that no row meets. A note lists them.
fn find_unmet(
	data: &Data,
	requirements: &Requirements,
	demands: &[Demand],
	notes: &mut Vec<String>,
) -> Result<Vec<usize>> {
	let all_rows = RowSet::all(data);
	let unmet = all_rows.unmet(requirements, demands, 0..demands.len())?;
	if !unmet.is_empty() {
		let list = all_rows.describe(requirements, &unmet)?;
		notes.push(format!("no row meets {} of {} requirements:\n{list}", unmet.len(), demands.len()));
	}
	Ok(unmet)
}

struct Answer {
	choice: Choice,
	weights: Option<Vec<u32>>,
	are_costs_rounded: bool,
}

fn solve(data: &Data, chooser: &mut Chooser, notes: &mut Vec<String>) -> Result<Answer> {
	let Some(costs) = &data.costs else {
		return Ok(Answer { choice: chooser.choose(None)?, weights: None, are_costs_rounded: false });
	};
	let cheapest = cheapest::find(data, costs, |weights| {
		let choice = chooser.choose(Some(weights))?;
		Ok((choice.points.clone(), choice))
	})?;
	notes.extend(cheapest.notes);
	Ok(Answer {
		choice: cheapest.answer,
		weights: Some(cheapest.weights),
		are_costs_rounded: cheapest.is_rounded,
	})
}

fn integer_task(data: &Data, half_planes: &[HalfPlane], weights: Option<Vec<u32>>) -> Task {
	let points = data.points.iter().map(|p| instance::Point { x: p.x.into(), y: p.y.into() });
	let half_planes =
		half_planes.iter().map(|h| instance::HalfPlane { a: h.a.into(), b: h.b.into(), c: h.c });
	Task::new(Instance { points: points.collect(), half_planes: half_planes.collect() }, weights, false)
}

/// How good the answer is. The last line on standard error ends with this.
fn quality(data: &Data, answer: &Answer) -> Result<String> {
	let Choice { points, lower_bound } = &answer.choice;
	let for_costs = if answer.are_costs_rounded { " for the rounded costs" } else { "" };
	Ok(match (lower_bound, &data.costs) {
		(None, _) if answer.are_costs_rounded => format!("optimal{for_costs}"),
		(None, _) => "exact".into(),
		(Some(bound), None) => match points.len() - bound.len() {
			1 => "at most 1 row above the optimum".into(),
			excess => format!("at most {excess} rows above the optimum"),
		},
		(Some(bound), Some(costs)) => {
			format!(
				"costs at most {} above the optimum{for_costs}",
				cheapest::excess(data, costs, points, bound)?
			)
		}
	})
}

/// None if the instance is exactly the user's problem.
fn approximation_note(path: &Path, chooser: &Chooser, answer: &Answer) -> Option<String> {
	let mut reasons: Vec<&str> = Vec::new();
	if chooser.is_rounded() {
		reasons.push(
			"its half-planes may also hold rows that miss their requirements, so its optimum may be too good",
		);
	}
	if answer.are_costs_rounded {
		reasons.push("its weights are the rounded costs");
	}
	(!reasons.is_empty()).then(|| format!("{path:?} is only an approximation: {}", reasons.join(", and ")))
}

/// Returns the exit code.
pub fn run(cli: &Cli, requirements_path: &Path) -> Result<u8> {
	let bar = output::spinner();
	let progress = |message: String| bar.set_message(message);
	let (data, requirements) = input::read(cli, requirements_path, &progress)?;
	let mut notes = data.notes.clone();
	let Survey { demands, cone, repeated } = survey(&data, &requirements, &mut notes)?;

	let unmet = find_unmet(&data, &requirements, &demands, &mut notes)?;
	if !unmet.is_empty() && !cli.skip_unmet {
		bar.finish_and_clear();
		notes.push("there is no answer; pass --skip-unmet to solve for the other requirements".into());
		output::print_notes(&notes);
		return Ok(EXIT_UNMET);
	}

	progress("solving".into());
	let mut chooser = Chooser::new(&data, &requirements, demands, cone, &unmet);
	let answer = solve(&data, &mut chooser, &mut notes)?;
	let kept = &answer.choice.points;
	notes.extend(repeated::warning(&data, &requirements, &repeated, kept)?);
	let rows = format!("kept {} of {} rows by {}", kept.len(), data.points.len(), data.names.join(", "));
	let met = format!("{} of {} requirements met", requirements.count() - unmet.len(), requirements.count());
	let summary = format!("{rows}; {met}; {}", quality(&data, &answer)?);

	progress("writing".into());
	let excerpt = data.excerpt(kept)?;
	let mut new_files = interruptible_files();
	if let Some(path) = &cli.report {
		new_files.create(path, |out| report::write(out, &data, &requirements, kept))?;
	}
	if let Some(path) = &cli.picture {
		new_files.create(path, |out| drawing::write(out, &data, &requirements, kept, &unmet))?;
	}
	if let Some(path) = &cli.instance {
		notes.extend(approximation_note(path, &chooser, &answer));
		let task = integer_task(&data, &chooser.half_planes(), answer.weights);
		new_files.create(path, |out| Ok(write!(out, "{task}")?))?;
	}
	bar.finish_and_clear();
	output::print_answer(&excerpt, new_files, &notes, &summary)?;
	Ok(0)
}
