//! The right panel: the circle of normals, and the arcs that the chosen points cover.

use super::scene::{colour, normal_angle, thinned, Scene, FEW, MARGIN, PANEL, TOP};
use crate::svg::{polyline, Anchor, Pixel, Svg, GREY, INK, RED};
use halfhit_gen::instance::{cmp_angle, HalfPlane, Point};
use std::f64::consts::TAU;

const CENTRE: Pixel = (2.0 * MARGIN + 1.5 * PANEL, TOP + PANEL / 2.0);
const RADIUS: f64 = 140.0;
const LANES: usize = 7;
const LANE_WIDTH: f64 = 9.0;
const MAX_ARCS: usize = 12;

/// The first angle, and how far it turns from there.
type Arc = (f64, f64);

fn at(angle: f64, radius: f64) -> Pixel {
	(CENTRE.0 + radius * angle.cos(), CENTRE.1 - radius * angle.sin())
}

/// The index of the tightest half-plane of each direction, by angle.
fn tightest(half_planes: &[HalfPlane]) -> Vec<usize> {
	let by_angle = |g: HalfPlane, h: HalfPlane| cmp_angle((g.a, g.b), (h.a, h.b));
	let scaled = |g: HalfPlane, h: HalfPlane| i128::from(g.c) * i128::from(h.a.abs() + h.b.abs());
	let mut circle: Vec<(HalfPlane, usize)> = half_planes.iter().copied().zip(0..).collect();
	circle.sort_by(|&(g, _), &(h, _)| by_angle(g, h).then_with(|| scaled(g, h).cmp(&scaled(h, g))));
	circle.dedup_by(|g, h| by_angle(g.0, h.0).is_eq());
	circle.iter().map(|&(_, index)| index).collect()
}

/// The runs of neighbours on the circle that `p` hits, the widest first.
fn arcs(circle: &[HalfPlane], p: Point) -> Vec<Arc> {
	let Some(miss) = circle.iter().position(|h| !h.holds(p)) else {
		return if circle.is_empty() { Vec::new() } else { vec![(0.0, TAU)] };
	};
	let from_the_miss = [&circle[miss..], &circle[..miss]].concat();
	let arc = |run: &[HalfPlane]| {
		let (first, last) = (normal_angle(*run.first()?), normal_angle(*run.last()?));
		// Rounding may swap the angles of two normals that are all but equal.
		Some((first, (last - first + 1e-9).rem_euclid(TAU)))
	};
	let mut arcs: Vec<Arc> = from_the_miss.split(|h| !h.holds(p)).filter_map(arc).collect();
	arcs.sort_by(|u, v| v.1.total_cmp(&u.1));
	arcs
}

fn arc_path((first, turn): Arc, radius: f64) -> String {
	// An arc over a single normal still shows, as a short dash.
	let first = first - 0.005;
	let turn = turn + 0.01;
	let steps = (turn / 0.04).ceil();
	let on_arc = |step: u32| at(first + turn * f64::from(step) / steps, radius);
	let pixels: Vec<Pixel> = (0..=steps as u32).map(on_arc).collect();
	polyline(&pixels)
}

fn draw_normals(svg: &mut Svg, scene: &mut Scene, circle: &[usize]) {
	let angle = |&index: &usize| normal_angle(scene.instance.half_planes[index]);
	svg.stroke(&arc_path((0.0, TAU), RADIUS), GREY, 1.0);
	for (indices, colour, diameter) in [(circle, INK, 4.0), (&scene.half_planes.unmet, RED, 10.0)] {
		svg.dots(&thinned(indices.iter().map(|index| at(angle(index), RADIUS)), 1.0), colour, diameter);
		for index in indices.iter().filter(|_| indices.len() <= FEW) {
			let centres = [22.0, 48.0, 74.0].map(|depth| at(angle(index), RADIUS - depth));
			// A missed half-plane is labelled once, in red.
			if colour == RED || scene.half_planes.unmet.binary_search(index).is_err() {
				scene.labels.put(svg, centres, colour, &format!("h{}", index + 1));
			}
		}
	}
	svg.text(CENTRE, Anchor::Middle, GREY, "normals (a, b)");
}

pub fn draw(svg: &mut Svg, scene: &mut Scene) {
	let half_planes = &scene.instance.half_planes;
	let indices = tightest(half_planes);
	draw_normals(svg, scene, &indices);
	if indices.len() < half_planes.len() {
		scene.notes.push("The circle holds only the tightest half-plane of each direction.".into());
	}
	if !scene.points.featured.is_empty() {
		let title = "the arcs of half-planes that each chosen point hits";
		svg.text((CENTRE.0, TOP / 2.0), Anchor::Middle, INK, title);
	}
	let circle: Vec<HalfPlane> = indices.iter().map(|&index| half_planes[index]).collect();
	let label_radius = RADIUS + LANE_WIDTH * scene.points.featured.len().min(LANES) as f64 + 34.0;
	let mut most_arcs: usize = 0;
	for (rank, &index) in scene.points.featured.iter().enumerate() {
		let arcs = arcs(&circle, scene.instance.points[index]);
		let radius = RADIUS + LANE_WIDTH * (1.3 + (rank % LANES) as f64);
		most_arcs = most_arcs.max(arcs.len());
		let path: String = arcs.iter().take(MAX_ARCS).map(|&arc| arc_path(arc, radius)).collect();
		svg.stroke(&path, colour(rank), 5.5);
		if let Some(middle) = arcs.first().map(|(first, turn)| first + turn / 2.0) {
			svg.stroke(&polyline(&[at(middle, radius), at(middle, label_radius - 10.0)]), colour(rank), 0.7);
			let centres = [0.0, 17.0, -17.0].map(|shift| at(middle, label_radius + shift));
			scene.labels.put(svg, centres, colour(rank), &(index + 1).to_string());
		}
	}
	if most_arcs > MAX_ARCS {
		let note = format!("Thinned: each point shows its {MAX_ARCS} widest arcs, of up to {most_arcs}.");
		scene.notes.push(note);
	}
}

#[cfg(test)]
mod tests {
	use super::*;

	#[test]
	fn an_arc_may_wrap_past_the_x_axis() {
		let circle = [(1, 0), (0, 1), (-1, 0), (0, -1)].map(|(a, b)| HalfPlane { a, b, c: 0 });
		let quarters =
			|p| arcs(&circle, p).iter().map(|arc| [arc.0, arc.1].map(|v| (4.0 * v / TAU).round())).collect();
		let found: [Vec<[f64; 2]>; 2] = [Point { x: -1, y: 0 }, Point { x: 0, y: 0 }].map(quarters);
		assert_eq!(found, [[[3.0, 2.0]], [[0.0, 4.0]]]);
	}
}
