//! `--epsilon` and `--rows`: the rows that keep the table's extent.

mod forecast;
mod kept;
mod near_half;
mod one_or_two;
mod pairs;
mod patience;
mod rounds;
mod search;
mod shortlist;
mod solve;
#[cfg(test)]
mod tests;

use crate::cli::Cli;
use crate::geometry::outline::Outline;
use crate::picture::{self, Overlay, Scene};
use crate::reading::{Axis, Data, Reading};
use crate::{cheapest, output};
use anyhow::{Context, Result};
use halfhit::Point;
use halfhit_gen::internal::interruptible_files;
use solve::{thin, Goal, Thinned};

fn rounding_note(data: &Data, outline: &Outline) -> Option<String> {
	let rounded = data.axes.iter().zip(&data.names).filter(|(axis, _)| axis.error > 0);
	let describe = |(axis, name): (&Axis, &String)| {
		let of = if axis.is_logarithmic { "the logarithm of " } else { "" };
		format!("{of}{name} by up to {} of its range", axis.relative_error())
	};
	let columns: Vec<String> = rounded.map(describe).collect();
	if columns.is_empty() {
		return None;
	}
	let effect = outline.uncertainty(data.axes.each_ref().map(|axis| axis.error)).text(None);
	Some(format!("rounded {}, which can change the loss by up to {effect}", columns.join(" and ")))
}

/// Also returns the notes on any costs.
fn search(
	cli: &Cli,
	data: &Data,
	points: Vec<Point>,
	progress: &dyn Fn(String),
) -> Result<(Thinned, Vec<String>)> {
	let search_for = |goal: Goal, points: Vec<Point>| {
		let thinned = thin(points, goal, cli.prefer.is_some(), progress);
		thinned.context("this takes more directions than the solver does; try a larger --epsilon")
	};
	let Some(epsilon) = cli.epsilon else {
		let limit = cli.rows.context("pass --meet, --epsilon or --rows")?;
		return Ok((search_for(Goal::LeastLoss(limit), points)?, Vec::new()));
	};
	let Some(costs) = &data.costs else {
		return Ok((search_for(Goal::Fewest(epsilon), points)?, Vec::new()));
	};
	let cheapest = cheapest::find(data, costs, |weights| {
		let weight = |point: u32| weights[point as usize];
		let thinned = search_for(Goal::Cheapest(epsilon, &weight), points.clone())?;
		Ok((thinned.indices.clone(), thinned))
	})?;
	Ok((cheapest.answer, cheapest.notes))
}

pub fn run(cli: &Cli) -> Result<()> {
	let bar = output::spinner();
	let progress = |message: String| bar.set_message(message);
	let mut data = Data::read(&Reading::open(cli)?, &progress)?;
	let points = std::mem::take(&mut data.points);
	let used_rows = points.len();
	let dots = cli.picture.as_ref().map(|path| (path, picture::dots(&points, &data.axes)));
	let (Thinned { kept, indices, outline }, cost_notes) = search(cli, &data, points, &progress)?;

	let excerpt = data.excerpt(&indices)?;
	let count = format!("kept {} of {used_rows} rows", indices.len());
	let loss = kept.loss.text(cli.epsilon);
	let mut new_files = interruptible_files();
	if let Some((path, dots)) = dots {
		let scene = Scene {
			data: &dots,
			kept: &kept.points,
			labels: &picture::labels(&data, &indices)?,
			overlay: Overlay::Outline { is_quadrant: cli.prefer.is_some() },
			title: &format!("{count}; largest loss {loss}"),
		};
		new_files.create(path, |out| scene.write(&data, out))?;
	}
	bar.finish_and_clear();

	let mut notes = data.notes.clone();
	notes.extend(rounding_note(&data, &outline));
	notes.extend(cost_notes);
	let summary = format!("{count} by {}; largest loss {loss}", data.names.join(", "));
	output::print_answer(&excerpt, new_files, &notes, &summary)
}
