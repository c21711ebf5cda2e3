//! The data and the kept rows as SVG, with their outline or with the requirements. It stays small at any size.

use super::boundaries::{self, Boundary};
use super::canvas::SIZE;
use super::labels::{self, free_place, shortened, Place, MAX_LABELS};
use super::plot_axis::PlotAxis;
use crate::geometry::points::{hull_of, vertices};
use crate::reading::{Axis, Data};
use anyhow::Result;
use halfhit::Point;
use plotters::prelude::*;
use std::collections::BTreeMap;
use std::io::Write;

/// Dots are merged on a square grid of at most this many cells a side, until they are this few.
const FINEST_GRID: usize = 512;
const MAX_DOTS: usize = 12_000;
const DATA: RGBColor = RGBColor(150, 160, 175);
const KEPT: RGBColor = RGBColor(200, 50, 30);

/// A place, as shares of the two spans.
pub type Share = [f64; 2];

/// One of the points in each cell of the finest grid that leaves few enough.
fn merged(shares: impl Iterator<Item = Share>) -> Vec<Share> {
	let cell =
		|share: Share, cells: usize| share.map(|value| ((value * cells as f64) as usize).min(cells - 1));
	let mut grid: Vec<Option<Share>> = vec![None; FINEST_GRID * FINEST_GRID];
	for share in shares {
		let [column, row] = cell(share, FINEST_GRID);
		grid[column * FINEST_GRID + row] = Some(share);
	}
	let mut dots: Vec<Share> = grid.into_iter().flatten().collect();
	let mut cells: usize = FINEST_GRID;
	while dots.len() > MAX_DOTS {
		cells = cells * 3 / 4;
		let by_cell: BTreeMap<[usize; 2], Share> = dots.iter().map(|&dot| (cell(dot, cells), dot)).collect();
		dots = by_cell.into_values().collect();
	}
	dots
}

fn share(p: &Point, axes: &[Axis; 2]) -> Share {
	[axes[0].share(p.x), axes[1].share(p.y)]
}

pub fn dots(points: &[Point], axes: &[Axis; 2]) -> Vec<Share> {
	merged(points.iter().map(|p| share(p, axes)))
}

/// The names of these points, if they are few and have any.
pub fn labels(data: &Data, points: &[u32]) -> Result<Vec<String>> {
	match data.rows.table.name_column() {
		Some(place) if points.len() <= MAX_LABELS => {
			data.read_rows(points, |_, row| Ok(row.cell(place).into()))
		}
		_ => Ok(Vec::new()),
	}
}

/// What is drawn over the data, besides the kept rows.
#[derive(Clone, Copy)]
pub enum Overlay<'a> {
	/// The hull of the kept rows. For a quadrant, only the part that faces the preferred directions.
	Outline {
		is_quadrant: bool,
	},
	Boundaries(&'a [Boundary]),
}

fn outline(kept: &[Point], is_quadrant: bool, axes: &[Axis; 2]) -> Vec<Share> {
	let mut corners = vertices(&hull_of(kept));
	if is_quadrant {
		corners.sort_by_key(|p| (p.x, -p.y));
	} else {
		corners.extend(corners.first().copied());
	}
	let mut outline: Vec<Share> = corners.iter().map(|p| share(p, axes)).collect();
	outline.dedup_by_key(|share| share.map(|value| (value * 2.0 * FINEST_GRID as f64) as usize));
	outline
}

pub struct Scene<'a> {
	pub data: &'a [Share],
	pub kept: &'a [Point],
	/// One for each kept point, or none.
	pub labels: &'a [String],
	pub overlay: Overlay<'a>,
	pub title: &'a str,
}

impl Scene<'_> {
	pub fn write(&self, data: &Data, out: &mut dyn Write) -> Result<()> {
		let svg = self.draw(&data.axes, &data.names)?;
		Ok(out.write_all(svg.as_bytes())?)
	}

	fn draw(&self, axes: &[Axis; 2], names: &[String; 2]) -> Result<String> {
		let Scene { data, kept, labels, overlay, title } = *self;
		let [x, y] = [0, 1].map(|i| PlotAxis::new(&axes[i], &names[i]));
		let place = |[across, up]: Share| (x.start + across * x.span, y.start + up * y.span);

		let longest_tick = y.tick(y.range().start).len().max(y.tick(y.range().end).len());
		let mut svg = String::new();
		let area = SVGBackend::with_string(&mut svg, SIZE).into_drawing_area();
		area.fill(&WHITE)?;
		let mut chart = ChartBuilder::on(&area)
			.caption(title, ("sans-serif", 20))
			.margin(16)
			.margin_right(40)
			.x_label_area_size(48)
			.y_label_area_size(40 + 8 * longest_tick as u32)
			.build_cartesian_2d(x.clone(), y.clone())?;
		chart
			.configure_mesh()
			.max_light_lines(0)
			.bold_line_style(BLACK.mix(0.08))
			.x_labels(8)
			.label_style(("sans-serif", 15))
			.axis_desc_style(("sans-serif", 17))
			.x_desc(&x.label)
			.y_desc(&y.label)
			.x_label_formatter(&|&value| x.tick(value))
			.y_label_formatter(&|&value| y.tick(value))
			.draw()?;
		let circles = |dots: &[Share], radius: u32, colour: RGBColor| -> Vec<Circle<(f64, f64), u32>> {
			dots.iter().map(|&dot| Circle::new(place(dot), radius, colour.filled())).collect()
		};
		chart.draw_series(circles(data, if data.len() > MAX_DOTS / 4 { 2 } else { 3 }, DATA))?;

		let mut taken: Vec<Place> = Vec::new();
		let mut kept_names: Vec<(String, (i32, i32))> = Vec::new();
		for (p, name) in kept.iter().zip(shortened(labels)) {
			let dot = chart.backend_coord(&place(share(p, axes)));
			let start = free_place(&mut taken, dot, labels::width(&name));
			kept_names.push((name, start));
		}
		match overlay {
			Overlay::Outline { is_quadrant } => {
				let corners: Vec<(f64, f64)> =
					outline(kept, is_quadrant, axes).into_iter().map(place).collect();
				chart.draw_series([PathElement::new(corners, KEPT.stroke_width(2))])?;
			}
			Overlay::Boundaries(all) => {
				let (across, down) = chart.plotting_area().get_pixel_range();
				boundaries::draw(&area, &[across, down], [&x, &y], all, taken)?;
			}
		}
		chart.draw_series(circles(&dots(kept, axes), 5, KEPT))?;
		for (name, start) in kept_names {
			area.draw_text(&name, &labels::font(), start)?;
		}
		area.present()?;
		drop((chart, area));
		Ok(svg)
	}
}
