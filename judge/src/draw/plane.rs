//! The left panel: points and half-planes, to one scale on both axes.

use super::{colour, count, labels, normal_angle, spread, thinned, Scene, FEW, MARGIN, PANEL, TOP};
use crate::svg::{polyline, Pixel, Svg, GREY, INK, RED};
use halfhit_gen::instance::{HalfPlane, Instance, Point};

const MAX_LINES: usize = 90;
const MAX_MISSED_LINES: usize = 20;
const CENTRE: Pixel = (MARGIN + PANEL / 2.0, TOP + PANEL / 2.0);

struct View {
	/// Twice the centre, which keeps it an integer.
	double_centre: Point,
	pixels_per_unit: f64,
}

/// The part of a boundary that is in view, and the unit vector towards its half-plane.
struct Boundary {
	ends: [Pixel; 2],
	inward: Pixel,
}

fn normal_length(h: HalfPlane) -> f64 {
	(h.a as f64).hypot(h.b as f64)
}

impl View {
	/// Holds all points and, of a few half-planes, any boundary that passes nearby.
	fn new(instance: &Instance) -> View {
		let range = |coordinate: fn(&Point) -> i64| {
			let values = instance.points.iter().map(coordinate);
			(values.clone().min().unwrap_or(0), values.max().unwrap_or(0))
		};
		let ((left, right), (bottom, top)) = (range(|p| p.x), range(|p| p.y));
		let mut view =
			View { double_centre: Point { x: left + right, y: bottom + top }, pixels_per_unit: 1.0 };
		let mut radius = (right - left).max(top - bottom).max(2) as f64 / 2.0;
		if instance.half_planes.len() <= FEW {
			let reach =
				|&h: &HalfPlane| view.offset(h).abs() * normal_length(h) / (h.a.abs() + h.b.abs()) as f64;
			let nearby = 4.0 * radius;
			radius =
				instance.half_planes.iter().map(reach).filter(|&reach| reach < nearby).fold(radius, f64::max);
		}
		view.pixels_per_unit = 0.4 * PANEL / radius;
		view
	}

	/// The boundary's distance from the centre, along the normal. The subtraction is exact.
	fn offset(&self, h: HalfPlane) -> f64 {
		(2 * i128::from(h.c) - i128::from(h.value(self.double_centre))) as f64 / 2.0 / normal_length(h)
	}

	fn pixel(&self, p: Point) -> Pixel {
		let scaled = |double: i64| double as f64 / 2.0 * self.pixels_per_unit;
		(CENTRE.0 + scaled(2 * p.x - self.double_centre.x), CENTRE.1 - scaled(2 * p.y - self.double_centre.y))
	}

	fn boundary(&self, h: HalfPlane) -> Option<Boundary> {
		let length = normal_length(h);
		let (normal, offset) =
			((h.a as f64 / length, -h.b as f64 / length), self.offset(h) * self.pixels_per_unit);
		let (foot, along) = ((normal.0 * offset, normal.1 * offset), (-normal.1, normal.0));
		let (mut from, mut to) = (f64::MIN, f64::MAX);
		for (start, step) in [(foot.0, along.0), (foot.1, along.1)] {
			let (first, second) = ((-PANEL / 2.0 - start) / step, (PANEL / 2.0 - start) / step);
			(from, to) = (from.max(first.min(second)), to.min(first.max(second)));
		}
		let at = |t: f64| (CENTRE.0 + foot.0 + t * along.0, CENTRE.1 + foot.1 + t * along.1);
		(from < to).then(|| Boundary { ends: [at(from), at(to)], inward: (-normal.0, -normal.1) })
	}
}

impl Boundary {
	/// `share` of the way along, and `depth` pixels into the half-plane.
	fn at(&self, share: f64, depth: f64) -> Pixel {
		let [from, to] = self.ends;
		(
			from.0 + share * (to.0 - from.0) + depth * self.inward.0,
			from.1 + share * (to.1 - from.1) + depth * self.inward.1,
		)
	}

	fn draw(&self, svg: &mut Svg, colour: &str, width: f64) {
		let band = polyline(&[self.at(-1.0, 0.0), self.at(2.0, 0.0), self.at(2.0, 9.0), self.at(-1.0, 9.0)]);
		svg.raw(format!(r#"<path d="{band}Z" fill="{colour}" fill-opacity="{:.2}"/>"#, 0.2 * width.min(1.0)));
		svg.stroke(&polyline(&self.ends), colour, width);
	}
}

/// The nearest place where a short label is not cut by the frame.
fn in_frame((x, y): Pixel) -> Pixel {
	let reach = PANEL / 2.0 - 16.0;
	(x.clamp(CENTRE.0 - reach, CENTRE.0 + reach), y.clamp(CENTRE.1 - reach, CENTRE.1 + reach))
}

fn draw_half_planes(svg: &mut Svg, scene: &mut Scene, view: &View) {
	let all = &scene.instance.half_planes;
	let mut visible: Vec<(f64, usize)> = (0..all.len())
		.filter(|&i| view.boundary(all[i]).is_some())
		.map(|i| (normal_angle(all[i]), i))
		.collect();
	visible.sort_by(|g, h| g.0.total_cmp(&h.0));
	let (missed, hit): (Vec<usize>, Vec<usize>) =
		visible.iter().map(|&(_, i)| i).partition(|i| scene.missed.binary_search(i).is_ok());
	let (missed, hit) = (spread(&missed, MAX_MISSED_LINES), spread(&hit, MAX_LINES));
	if visible.len() < all.len() {
		scene.notes.push(format!("Out of view: {}.", count(all.len() - visible.len(), "line")));
	}
	if missed.len() + hit.len() < visible.len() {
		scene.notes.push(format!(
			"Thinned: {} of {} lines are drawn.",
			missed.len() + hit.len(),
			visible.len()
		));
	}
	let width = if hit.len() > FEW { 0.4 } else { 1.0 };
	for (indices, colour, width) in [(hit, GREY, width), (missed, RED, 2.0)] {
		for &index in &indices {
			let Some(boundary) = view.boundary(all[index]) else { continue };
			boundary.draw(svg, colour, width);
			if indices.len() <= FEW {
				let centres =
					[0.07, 0.93, 0.17, 0.83, 0.27, 0.73].map(|share| in_frame(boundary.at(share, 19.0)));
				scene.labels.put(svg, centres, colour, &format!("h{}", index + 1));
			}
		}
	}
}

fn draw_points(svg: &mut Svg, scene: &mut Scene, view: &View) {
	let points = &scene.instance.points;
	let (diameter, cell) = match points.len() {
		0..=100 => (7.0, 0.1),
		101..=5000 => (3.0, 0.5),
		_ => (1.6, 1.5),
	};
	let dots = thinned(points.iter().map(|&p| view.pixel(p)), cell);
	if dots.len() < points.len() {
		scene.notes.push(format!("Thinned: points that overlap share a dot, {} in all.", dots.len()));
	}
	svg.dots(&dots, "#555", diameter);
	let mut label = |svg: &mut Svg, index: usize, colour: &str| {
		// Outwards if there is room, since fewer points lie there.
		let weight = scene.weights.map_or(String::new(), |weights| format!(" ({})", weights[index]));
		let ((x, y), text) = (view.pixel(points[index]), format!("{}{weight}", index + 1));
		let (dx, dy) =
			((7.0 + labels::width(&text) / 2.0).copysign(x - CENTRE.0), 15.5f64.copysign(y - CENTRE.1));
		let steps = [(dx, dy), (dx, -dy), (-dx, dy), (-dx, -dy), (0.0, 2.0 * dy), (0.0, -2.0 * dy)];
		scene.labels.put(svg, steps.map(|(dx, dy)| (x + dx, y + dy)), colour, &text);
	};
	if points.len() <= FEW {
		let shares_a_dot =
			|i: usize| (0..i).chain(scene.chosen.iter().copied()).any(|j| points[j] == points[i]);
		(0..points.len()).filter(|&i| !shares_a_dot(i)).for_each(|index| label(svg, index, INK));
	}
	svg.dots(&thinned(scene.chosen.iter().map(|&index| view.pixel(points[index])), 4.0), INK, 6.0);
	for (rank, &index) in scene.featured.iter().enumerate() {
		svg.dots(&[view.pixel(points[index])], INK, 13.0);
		svg.dots(&[view.pixel(points[index])], colour(rank), 10.5);
		label(svg, index, colour(rank));
	}
}

pub fn draw(svg: &mut Svg, scene: &mut Scene) {
	let view = View::new(scene.instance);
	let points = &scene.instance.points;
	let marked = (0..points.len()).filter(|_| points.len() <= FEW).chain(scene.featured.iter().copied());
	marked.for_each(|index| scene.labels.avoid(view.pixel(points[index])));
	let frame = format!(r#"x="{MARGIN}" y="{TOP}" width="{PANEL}" height="{PANEL}""#);
	svg.raw(format!(r#"<clipPath id="frame"><rect {frame}/></clipPath><g clip-path="url(#frame)">"#));
	draw_half_planes(svg, scene, &view);
	svg.raw(format!(r#"</g><rect {frame} fill="none" stroke="{GREY}"/>"#));
	draw_points(svg, scene, &view);
}
