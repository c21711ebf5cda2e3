//! The left panel: points and half-planes, to one scale on both axes.

use super::labels;
use super::scene::{colour, count, normal_angle, spread, thinned, Scene, FEW, MARGIN, PANEL, TOP};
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
		let (left, right) = range(|p| p.x);
		let (bottom, top) = range(|p| p.y);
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
		let normal = (h.a as f64 / length, -h.b as f64 / length);
		let offset = self.offset(h) * self.pixels_per_unit;
		let foot = (normal.0 * offset, normal.1 * offset);
		let along = (-normal.1, normal.0);
		let (mut from, mut to) = (f64::MIN, f64::MAX);
		for (start, step) in [(foot.0, along.0), (foot.1, along.1)] {
			let (first, second) = ((-PANEL / 2.0 - start) / step, (PANEL / 2.0 - start) / step);
			from = from.max(first.min(second));
			to = to.min(first.max(second));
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

	fn shade(&self, svg: &mut Svg, colour: &str, depth: f64, opacity: f64) {
		let [from, to] = self.ends;
		let beyond = (2.0 * PANEL / (to.0 - from.0).hypot(to.1 - from.1)).min(1e9);
		let corners = [(-beyond, 0.0), (beyond, 0.0), (beyond, depth), (-beyond, depth)];
		let band = polyline(&corners.map(|(share, depth)| self.at(share, depth)));
		svg.raw(format!(r#"<path d="{band}Z" fill="{colour}" fill-opacity="{opacity:.2}"/>"#));
	}

	fn label(&self, svg: &mut Svg, scene: &mut Scene, colour: &str, index: usize) {
		let text = scene.half_planes.label("h", index);
		let centres = [0.07, 0.93, 0.17, 0.83, 0.27, 0.73].map(|share| in_frame(self.at(share, 19.0), &text));
		scene.labels.put(svg, centres, colour, &text);
	}

	fn draw(&self, svg: &mut Svg, colour: &str, width: f64) {
		self.shade(svg, colour, 9.0, 0.2 * width.min(1.0));
		svg.stroke(&polyline(&self.ends), colour, width);
	}
}

/// The nearest place where this label is not cut by the frame.
fn in_frame((x, y): Pixel, text: &str) -> Pixel {
	let across = PANEL / 2.0 - 6.0 - labels::width(text) / 2.0;
	let up = PANEL / 2.0 - 16.0;
	(x.clamp(CENTRE.0 - across, CENTRE.0 + across), y.clamp(CENTRE.1 - up, CENTRE.1 + up))
}

/// Those whose boundary is in view, by angle.
fn visible(half_planes: &[HalfPlane], view: &View) -> Vec<usize> {
	let in_view = half_planes.iter().enumerate().filter(|(_, &h)| view.boundary(h).is_some());
	let mut visible: Vec<(f64, usize)> = in_view.map(|(index, &h)| (normal_angle(h), index)).collect();
	visible.sort_by(|g, h| g.0.total_cmp(&h.0));
	visible.into_iter().map(|(_, index)| index).collect()
}

fn draw_half_planes(svg: &mut Svg, scene: &mut Scene, view: &View) {
	let all = &scene.instance.half_planes;
	let featured = scene.half_planes.featured.clone();
	let mut others = visible(all, view);
	if others.len() < all.len() {
		scene.notes.push(format!("Out of view: {}.", count(all.len() - others.len(), "line")));
	}
	let in_view = others.len();
	others.retain(|index| !featured.contains(index));
	let is_missed = |index: &usize| scene.half_planes.unmet.binary_search(index).is_ok();
	let (missed, plain): (Vec<usize>, Vec<usize>) = others.iter().copied().partition(is_missed);
	let missed = spread(&missed, MAX_MISSED_LINES);
	let plain = spread(&plain, MAX_LINES);
	let left_out = others.len() - missed.len() - plain.len();
	if left_out > 0 {
		scene.notes.push(format!("Thinned: {} of {in_view} lines are drawn.", in_view - left_out));
	}
	let width = if plain.len() > FEW { 0.4 } else { 1.0 };
	for (indices, colour, width) in [(plain, GREY, width), (missed, RED, 2.0)] {
		for &index in &indices {
			let Some(boundary) = view.boundary(all[index]) else { continue };
			boundary.draw(svg, colour, width);
			if indices.len() <= FEW {
				boundary.label(svg, scene, colour, index);
			}
		}
	}
	for (rank, &index) in featured.iter().enumerate() {
		let Some(boundary) = view.boundary(all[index]) else { continue };
		boundary.shade(svg, colour(rank), 2.0 * PANEL, 0.09);
		boundary.draw(svg, colour(rank), 2.0);
		boundary.label(svg, scene, colour(rank), index);
	}
}

fn label_point(svg: &mut Svg, scene: &mut Scene, view: &View, colour: &str, index: usize) {
	let (x, y) = view.pixel(scene.instance.points[index]);
	let text = scene.points.label("", index);
	// Outwards if there is room, since fewer points lie there.
	let dx = (7.0 + labels::width(&text) / 2.0).copysign(x - CENTRE.0);
	let dy = 15.5f64.copysign(y - CENTRE.1);
	let steps = [(dx, dy), (dx, -dy), (-dx, dy), (-dx, -dy), (0.0, 2.0 * dy), (0.0, -2.0 * dy)];
	scene.labels.put(svg, steps.map(|(dx, dy)| (x + dx, y + dy)), colour, &text);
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
	if points.len() <= FEW {
		for index in 0..points.len() {
			let mut labelled_otherwise = (0..index).chain(scene.points.chosen.iter().copied());
			if !labelled_otherwise.any(|other| points[other] == points[index]) {
				label_point(svg, scene, view, INK, index);
			}
		}
	}
	let dots_of = |indices: &[usize]| thinned(indices.iter().map(|&index| view.pixel(points[index])), 4.0);
	svg.dots(&dots_of(&scene.points.chosen), INK, 6.0);
	svg.dots(&dots_of(&scene.points.unmet), RED, diameter + 3.0);
	for (rank, index) in scene.points.featured.clone().into_iter().enumerate() {
		svg.dots(&dots_of(&[index]), INK, 13.0);
		svg.dots(&dots_of(&[index]), colour(rank), 10.5);
		label_point(svg, scene, view, colour(rank), index);
	}
}

pub fn draw(svg: &mut Svg, scene: &mut Scene) {
	let view = View::new(scene.instance);
	let points = &scene.instance.points;
	let labelled = if points.len() <= FEW { (0..points.len()).collect() } else { Vec::new() };
	for &index in labelled.iter().chain(&scene.points.featured) {
		scene.labels.avoid(view.pixel(points[index]));
	}
	let frame = format!(r#"x="{MARGIN}" y="{TOP}" width="{PANEL}" height="{PANEL}""#);
	svg.raw(format!(r#"<clipPath id="frame"><rect {frame}/></clipPath><g clip-path="url(#frame)">"#));
	draw_half_planes(svg, scene, &view);
	svg.raw(format!(r#"</g><rect {frame} fill="none" stroke="{GREY}"/>"#));
	draw_points(svg, scene, &view);
}
