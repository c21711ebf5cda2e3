//! The picture of an instance: the plane, and beside it the circle of normals.

mod circle;
mod labels;
mod plane;

use crate::checker::missed;
use crate::svg::{Anchor, Pixel, Svg, GREY, INK, PALETTE, RED};
use anyhow::{anyhow, Result};
use halfhit_gen::files;
use halfhit_gen::instance::{HalfPlane, Instance};
use halfhit_gen::problem::Problem;
use labels::Labels;
use std::collections::HashSet;
use std::path::Path;

/// The side of each of the two panels.
const PANEL: f64 = 520.0;
const MARGIN: f64 = 20.0;
const TOP: f64 = 44.0;
/// The most chosen points that get a label and their arcs.
const MAX_FEATURED: usize = 28;
/// Up to this many points or half-planes are all labelled.
const FEW: usize = 12;

/// What both panels show.
struct Scene<'a> {
	instance: &'a Instance,
	weights: Option<&'a [u32]>,
	chosen: &'a [usize],
	/// Chosen points in order around their centre, so that neighbours get different colours.
	featured: Vec<usize>,
	missed: Vec<usize>,
	/// Says what is left out.
	notes: Vec<String>,
	labels: Labels,
}

fn colour(rank: usize) -> &'static str {
	PALETTE[rank % PALETTE.len()]
}

fn normal_angle(h: HalfPlane) -> f64 {
	(h.b as f64).atan2(h.a as f64).rem_euclid(std::f64::consts::TAU)
}

/// At most `limit` items, evenly spaced.
fn spread<T: Copy>(items: &[T], limit: usize) -> Vec<T> {
	let len = items.len().min(limit);
	(0..len).map(|i| items[i * items.len() / len]).collect()
}

/// The first pixel in each square of side `cell`.
fn thinned(pixels: impl Iterator<Item = Pixel>, cell: f64) -> Vec<Pixel> {
	let mut taken: HashSet<(i32, i32)> = HashSet::new();
	pixels.filter(|(x, y)| taken.insert(((x / cell) as i32, (y / cell) as i32))).collect()
}

fn count(number: usize, noun: &str) -> String {
	format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

fn featured(instance: &Instance, chosen: &[usize]) -> Vec<usize> {
	let place = |index: usize| (instance.points[index].x as f64, instance.points[index].y as f64);
	let sum = chosen.iter().map(|&index| place(index)).fold((0.0, 0.0), |s, p| (s.0 + p.0, s.1 + p.1));
	let centre = (sum.0 / chosen.len() as f64, sum.1 / chosen.len() as f64);
	let angle = |index: usize| (place(index).1 - centre.1).atan2(place(index).0 - centre.0);
	let mut around: Vec<(f64, usize)> = chosen.iter().map(|&index| (angle(index), index)).collect();
	around.sort_by(|p, q| p.0.total_cmp(&q.0));
	spread(&around, MAX_FEATURED).iter().map(|&(_, index)| index).collect()
}

/// Without chosen points, the missed half-planes are those that hold no point at all.
fn picture(problem: &Problem, chosen: Option<&[usize]>) -> String {
	let (instance, weights) = (&problem.instance, problem.weights.as_deref());
	let missed: Vec<usize> = missed(instance, chosen).collect();
	let shown = chosen.unwrap_or_default();
	let mut scene = Scene {
		instance,
		weights,
		chosen: shown,
		featured: featured(instance, shown),
		missed,
		notes: Vec::new(),
		labels: Labels::default(),
	};
	if shown.len() > MAX_FEATURED {
		scene.notes.push(format!("Thinned: {MAX_FEATURED} of the chosen points have their label and arcs."));
	}
	let mut svg = Svg::new();
	let mut title = format!(
		"{}, {}",
		count(instance.points.len(), "point"),
		count(instance.half_planes.len(), "half-plane")
	);
	title.extend(chosen.map(|chosen| format!(", {} chosen", chosen.len())));
	title.extend(weights.and(chosen).map(|chosen| format!(", of weight {}", problem.cost(chosen))));
	svg.text((MARGIN, TOP / 2.0), Anchor::Start, INK, &title);
	plane::draw(&mut svg, &mut scene);
	circle::draw(&mut svg, &mut scene);

	let mut y = TOP + PANEL;
	let mut caption = |colour: &str, text: &str| {
		y += MARGIN;
		svg.text((MARGIN, y), Anchor::Start, colour, text);
	};
	caption(INK, "Each half-plane lies on the shaded side of its line. Its normal points the other way.");
	if weights.is_some() {
		caption(INK, "A point's weight stands in brackets behind its number.");
	}
	if !scene.missed.is_empty() {
		let names: Vec<String> = scene.missed.iter().take(8).map(|index| format!("h{}", index + 1)).collect();
		let more = if scene.missed.len() > names.len() { ", ..." } else { "" };
		let (how_many, by) =
			(count(scene.missed.len(), "half-plane"), if chosen.is_some() { "chosen " } else { "" });
		caption(RED, &format!("{how_many} missed by every {by}point: {}{more}", names.join(", ")));
	}
	scene.notes.iter().for_each(|note| caption(GREY, note));
	svg.finish(2.0 * PANEL + 3.0 * MARGIN, y + MARGIN)
}

pub fn run(problem: &Problem, output: Option<&Path>) -> Result<()> {
	let parse = |bytes: &[u8]| problem.parse_answer(bytes).map_err(|flaw| anyhow!("{}", flaw.reason()));
	let read_answer = |path: &Path| files::read_with(path, parse);
	files::print(picture(problem, output.map(read_answer).transpose()?.flatten().as_deref()))
}

#[cfg(test)]
mod tests {
	use super::*;
	use halfhit_gen::families::{Family, FAMILIES};

	fn picture(instance: &Instance, chosen: Option<&[usize]>) -> String {
		super::picture(&instance.clone().into(), chosen)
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
			for svg in [picture(&instance, None), picture(&instance, Some(&all))] {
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
