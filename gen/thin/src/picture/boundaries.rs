//! The requirements in the picture: for each a line, with arrowheads on the side that it asks for.

use super::labels::{self, overlaps, shortened, Place, HEIGHT, MAX_LABELS};
use super::plot_axis::PlotAxis;
use anyhow::Result;
use plotters::coord::ranged1d::Ranged;
use plotters::coord::Shift;
use plotters::prelude::*;
use std::ops::Range;

/// A name has the colour of its line. Without names, all lines have the first.
const COLOURS: [RGBColor; 5] = [
	RGBColor(30, 100, 180),
	RGBColor(0, 130, 90),
	RGBColor(140, 70, 170),
	RGBColor(130, 90, 30),
	RGBColor(0, 125, 145),
];
const NOT_MET: RGBColor = RGBColor(225, 110, 0);
/// Where the arrowheads stand, as shares of the visible line.
const ARROW_PLACES: [f64; 4] = [0.1, 0.37, 0.63, 0.9];
/// How many places along its line are tried for a name.
const NAME_PLACES: u32 = 20;
/// In pixels.
const NAME_GAP: f64 = 3.0;
const ARROW_LENGTH: f64 = 9.0;
const ARROW_WIDTH: f64 = 8.0;

type Vector = [f64; 2];

/// The requirement `normal · (u, v) <= bound`, where u and v count each column's units from its least value.
pub struct Boundary {
	pub normal: Vector,
	pub bound: f64,
	pub name: String,
	pub is_met: bool,
}

/// The part of a boundary that lies in the plot, in pixels.
struct Segment {
	start: Vector,
	end: Vector,
	/// Of length 1, towards the side that meets the requirement.
	inward: Vector,
}

fn moved(from: Vector, direction: Vector, distance: f64) -> Vector {
	[from[0] + distance * direction[0], from[1] + distance * direction[1]]
}

fn between(start: Vector, end: Vector, share: f64) -> Vector {
	moved(start, [end[0] - start[0], end[1] - start[1]], share)
}

fn rounded([x, y]: Vector) -> (i32, i32) {
	(x.round() as i32, y.round() as i32)
}

impl Segment {
	/// None if the boundary passes outside the plot.
	fn of(boundary: &Boundary, pixels: &[Range<i32>; 2], axes: [&PlotAxis; 2]) -> Option<Segment> {
		// Side 0 of the plot is its left or its bottom, and side 1 its right or its top. Pixels count downwards.
		let xs = [pixels[0].start, pixels[0].end - 1].map(f64::from);
		let ys = [pixels[1].end - 1, pixels[1].start].map(f64::from);
		let [us, vs] = axes.map(|axis| {
			let Range { start, end } = axis.range();
			[start, end].map(|side| (side - axis.start) / axis.unit)
		});
		let pixel = |[i, j]: [usize; 2]| [xs[i], ys[j]];
		let [a, b] = boundary.normal;
		let margin = |[i, j]: [usize; 2]| boundary.bound - a * us[i] - b * vs[j];

		let corners = [[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]];
		let mut crossings = corners.windows(2).filter_map(|side| {
			let (before, after) = (margin(side[0]), margin(side[1]));
			let is_crossed = (before < 0.0) != (after < 0.0);
			is_crossed.then(|| between(pixel(side[0]), pixel(side[1]), before / (before - after)))
		});
		let (start, end) = (crossings.next()?, crossings.next()?);

		let gain_across = -a * (us[1] - us[0]) / (xs[1] - xs[0]);
		let gain_down = -b * (vs[1] - vs[0]) / (ys[1] - ys[0]);
		let gain = gain_across.hypot(gain_down);
		Some(Segment { start, end, inward: [gain_across / gain, gain_down / gain] })
	}

	fn arrowhead(&self, share: f64) -> [(i32, i32); 3] {
		let base = between(self.start, self.end, share);
		let along = [-self.inward[1], self.inward[0]];
		let tip = moved(base, self.inward, ARROW_LENGTH);
		[moved(base, along, ARROW_WIDTH / 2.0), tip, moved(base, along, -ARROW_WIDTH / 2.0)].map(rounded)
	}

	/// How far a name of this width reaches from its middle towards the line.
	fn reach(&self, width: i32) -> f64 {
		(self.inward[0].abs() * f64::from(width) + self.inward[1].abs() * f64::from(HEIGHT)) / 2.0
	}

	/// The distance between the line and a name. It is negative if the line crosses the name.
	fn clearance(&self, middle: Vector, width: i32) -> f64 {
		let offset: f64 = (0..2).map(|i| (middle[i] - self.start[i]) * self.inward[i]).sum();
		offset.abs() - self.reach(width)
	}

	/// A place beside the line: within the plot, clear of the `taken` ones, and far from the `others`, as far as can be.
	fn place_name(&self, width: i32, others: &[&Segment], plot: &Place, taken: &[Place]) -> Place {
		let mut best: Option<(_, Place)> = None;
		for step in 0..NAME_PLACES {
			let on_line = between(self.start, self.end, (f64::from(step) + 0.5) / f64::from(NAME_PLACES));
			let distance = self.reach(width) + NAME_GAP;
			for (is_behind_arrows, offset) in [(true, -distance), (false, distance + ARROW_LENGTH)] {
				let middle = moved(on_line, self.inward, offset);
				let (x, y) = rounded(middle);
				let place = [x - width / 2..x + width / 2, y..y + HEIGHT];
				let is_in_plot = (0..2).all(|i| plot[i].start < place[i].start && place[i].end < plot[i].end);
				let is_free = overlaps(&place, taken) == 0;
				let clearance = others.iter().map(|other| other.clearance(middle, width) as i32).min();
				let is_uncrossed = clearance.is_none_or(|pixels| pixels > 0);
				let merit = (is_in_plot, is_free, is_uncrossed, is_behind_arrows, clearance);
				if best.as_ref().is_none_or(|(best_merit, _)| merit > *best_merit) {
					best = Some((merit, place));
				}
			}
		}
		best.map(|(_, place)| place).unwrap_or_default()
	}
}

/// Draws the boundaries that pass through the `plot`. If they are few, it writes their names outside the `taken` places.
pub fn draw(
	area: &DrawingArea<SVGBackend, Shift>,
	plot: &Place,
	axes: [&PlotAxis; 2],
	boundaries: &[Boundary],
	mut taken: Vec<Place>,
) -> Result<()> {
	let are_named = boundaries.len() <= MAX_LABELS;
	let full_names: Vec<String> = boundaries.iter().map(|boundary| boundary.name.clone()).collect();
	let segments: Vec<Option<Segment>> =
		boundaries.iter().map(|each| Segment::of(each, plot, axes)).collect();
	for (index, mut name) in shortened(&full_names).into_iter().enumerate() {
		let Some(segment) = &segments[index] else { continue };
		let mut colour = COLOURS[if are_named { index % COLOURS.len() } else { 0 }];
		if !boundaries[index].is_met {
			colour = NOT_MET;
			name += " (not met)";
		}
		let ink = colour.mix(if are_named { 1.0 } else { 0.35 });
		area.draw(&PathElement::new([segment.start, segment.end].map(rounded), ink.stroke_width(1)))?;
		for share in ARROW_PLACES {
			area.draw(&Polygon::new(segment.arrowhead(share), ink.filled()))?;
		}
		if are_named {
			let others: Vec<&Segment> =
				segments[..index].iter().chain(&segments[index + 1..]).flatten().collect();
			let place = segment.place_name(labels::width(&name), &others, plot, &taken);
			area.draw_text(&name, &labels::font().color(&colour), (place[0].start, place[1].start))?;
			taken.push(place);
		}
	}
	Ok(())
}
