//! The picture of an instance: the plane and, for the hitting set, the circle of normals beside it.
//! Of a large instance it draws only a part, so that the file stays under 3 MB.
//!
//! The project's own figures come from here. The editorial's is the first sample and its answer, converted with
//! `rsvg-convert -z 1.5`. The statements' have `--no-circle`. The top README's shows
//! `halfhit-gen mixed-caps --n 300 --m 60 --seed 8`.

mod circle;
mod labels;
mod plane;
mod scene;

use crate::checker::unmet;
use crate::svg::{Anchor, Svg, GREY, INK, RED};
use anyhow::{anyhow, Result};
use halfhit_gen::files;
use halfhit_gen::instance::Instance;
use halfhit_gen::task::{Rules, Task};
use labels::Labels;
use scene::{count, spread, Marks, Scene, MARGIN, PANEL, TOP};
use std::path::PathBuf;

/// The most chosen candidates that get a colour and a label.
const MAX_FEATURED: usize = 28;
/// The most unmet demands that the caption names.
const MAX_NAMED: usize = 8;

#[derive(clap::Args)]
pub struct Options {
	/// The instance
	input: PathBuf,
	/// An answer to show in the picture. What a wrong answer misses is drawn in red
	output: Option<PathBuf>,
	#[command(flatten)]
	rules: Rules,
	/// Draw only the plane. Without this, a second panel shows the half-planes around a circle by their normals,
	/// which gives the solution away. With --cover there is no such panel
	#[arg(long)]
	no_circle: bool,
}

fn featured(task: &Task, chosen: &[usize]) -> Vec<usize> {
	let Instance { points, half_planes } = &task.instance;
	let place = |index: usize| match task.is_cover {
		true => (half_planes[index].a as f64, half_planes[index].b as f64),
		false => (points[index].x as f64, points[index].y as f64),
	};
	let sum = chosen.iter().map(|&index| place(index)).fold((0.0, 0.0), |s, p| (s.0 + p.0, s.1 + p.1));
	let centre = (sum.0 / chosen.len() as f64, sum.1 / chosen.len() as f64);
	let angle = |index: usize| (place(index).1 - centre.1).atan2(place(index).0 - centre.0);
	let mut around: Vec<(f64, usize)> = chosen.iter().map(|&index| (angle(index), index)).collect();
	around.sort_by(|p, q| p.0.total_cmp(&q.0));
	spread(&around, MAX_FEATURED).iter().map(|&(_, index)| index).collect()
}

fn title(task: &Task, chosen: Option<&[usize]>) -> String {
	let Instance { points, half_planes } = &task.instance;
	let mut title = format!("{}, {}", count(points.len(), "point"), count(half_planes.len(), "half-plane"));
	if let Some(chosen) = chosen {
		title += &format!(", {} chosen", chosen.len());
		if task.weights.is_some() {
			title += &format!(", of weight {}", task.cost(chosen));
		}
	}
	title
}

fn unmet_caption(task: &Task, unmet: &[usize], has_answer: bool) -> String {
	let [candidate, demand] = task.nouns();
	let [_, prefix] = task.by_role("", "h");
	let names: Vec<String> =
		unmet.iter().take(MAX_NAMED).map(|index| format!("{prefix}{}", index + 1)).collect();
	let more = if unmet.len() > MAX_NAMED { ", ..." } else { "" };
	let which = if has_answer { "chosen " } else { "" };
	format!("{} missed by every {which}{candidate}: {}{more}", count(unmet.len(), demand), names.join(", "))
}

/// Without an answer, the unmet demands are those that no candidate meets.
fn picture(task: &Task, answer: Option<&[usize]>, has_circle: bool) -> String {
	let chosen = answer.unwrap_or_default();
	let candidates = Marks {
		weights: task.weights.clone(),
		chosen: chosen.into(),
		featured: featured(task, chosen),
		unmet: Vec::new(),
	};
	let demands = Marks { unmet: unmet(task, answer), ..Marks::default() };

	let mut captions = vec![(INK, "Each half-plane lies on the shaded side of its line.".to_string())];
	if has_circle {
		captions[0].1 += " Its normal points the other way.";
	}
	let [noun, _] = task.nouns();
	if task.weights.is_some() {
		captions.push((INK, format!("A {noun}'s weight stands in brackets behind its number.")));
	}
	if !demands.unmet.is_empty() {
		captions.push((RED, unmet_caption(task, &demands.unmet, answer.is_some())));
	}
	if chosen.len() > MAX_FEATURED {
		captions.push((
			GREY,
			format!("Thinned: {MAX_FEATURED} of the chosen {noun}s have a colour and a label."),
		));
	}

	let [points, half_planes] = task.by_role(candidates, demands);
	let mut scene =
		Scene { instance: &task.instance, points, half_planes, notes: Vec::new(), labels: Labels::default() };
	let mut svg = Svg::new();
	svg.text((MARGIN, TOP / 2.0), Anchor::Start, INK, &title(task, answer));
	plane::draw(&mut svg, &mut scene);
	if has_circle {
		circle::draw(&mut svg, &mut scene);
	}
	captions.extend(scene.notes.into_iter().map(|note| (GREY, note)));
	let mut y = TOP + PANEL + MARGIN;
	let mut width = if has_circle { 2.0 * PANEL + MARGIN } else { PANEL };
	for (colour, text) in &captions {
		svg.text((MARGIN, y), Anchor::Start, colour, text);
		y += MARGIN;
		width = width.max(labels::width(text));
	}
	svg.finish(width + 2.0 * MARGIN, y)
}

pub fn run(options: Options) -> Result<()> {
	let task = options.rules.read(&options.input)?;
	let parse = |bytes: &[u8]| task.parse_answer(bytes).map_err(|flaw| anyhow!("{}", flaw.reason()));
	let answer = match &options.output {
		Some(path) => files::read_with(path, parse)?,
		None => None,
	};
	files::print(picture(&task, answer.as_deref(), !options.no_circle && !task.is_cover))
}

#[cfg(test)]
mod tests {
	use super::*;
	use halfhit_gen::families::{Family, FAMILIES};

	fn picture(instance: &Instance, chosen: Option<&[usize]>) -> String {
		super::picture(&Task::new(instance.clone(), None, false), chosen, true)
	}

	#[test]
	fn labels_the_chosen_points_and_marks_what_they_miss() {
		let instance = Instance::parse(include_bytes!("../../../testcases/sample-1.in")).unwrap();
		let right = picture(&instance, Some(&[0, 3]));
		assert_eq!(right.matches(">4</text>").count(), 2, "once in each panel");
		assert!(!right.contains(RED) && !right.contains("Thinned"));
		assert!(
			picture(&instance, Some(&[3])).contains("2 half-planes missed by every chosen point: h1, h2<")
		);
	}

	#[test]
	fn degenerate_instances_give_finite_numbers() {
		let generated =
			FAMILIES.iter().flat_map(|f| [(1, 1), (2, 30), (40, 3)].map(|(n, m)| f.generate(n, m, 1).0));
		let empty = ["0 0", "0 1\n1 0 0", "1 0\n0 0"].map(|text| Instance::parse(text.as_bytes()).unwrap());
		for instance in generated.chain(empty) {
			let all: Vec<usize> = (0..instance.points.len()).collect();
			let cover = Task::new(instance.clone(), None, true);
			let covered = super::picture(&cover, Some(&Vec::from_iter(0..cover.counts()[0])), false);
			for svg in [picture(&instance, None), picture(&instance, Some(&all)), covered] {
				assert!(!svg.contains("NaN") && !svg.contains("inf"), "{instance}");
			}
		}
	}

	#[test]
	fn a_large_picture_is_thinned_and_says_so() {
		let (instance, _) = Family::named("square").unwrap().generate(400_000, 50_000, 1);
		let svg = picture(&instance, Some(&(0..400_000).collect::<Vec<_>>()));
		assert!(svg.len() < 3_000_000 && svg.contains("Thinned"), "{} bytes", svg.len());
	}
}
