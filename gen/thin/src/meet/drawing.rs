//! `--picture`: the requirements over the data.

use super::input::{Entry, Requirements};
use super::lattice::origin;
use crate::number::Number;
use crate::picture::{self, Boundary, Overlay, Scene};
use crate::reading::Data;
use anyhow::Result;
use halfhit::Point;
use std::io::Write;

/// More lines than this would hide the data.
const MAX_DRAWN: usize = 100;

fn boundary(entry: &Entry, data: &Data, is_met: bool) -> Boundary {
	let requirement = &entry.requirement;
	let [across, up] = &data.axes;
	let a = &requirement.normal.a * &Number::new(1, across.exponent);
	let b = &requirement.normal.b * &Number::new(1, up.exponent);
	let bound = requirement.margin_at([&origin(across), &origin(up)]);
	// Divided by this, the values fit a double.
	let size = a.abs().max(b.abs());
	Boundary {
		normal: [a.approximate_quotient(&size), b.approximate_quotient(&size)],
		bound: bound.approximate_quotient(&size),
		name: entry.label(),
		is_met,
	}
}

/// `unmet` has the requirements that no row meets, in ascending order.
pub fn write(
	out: &mut dyn Write,
	data: &Data,
	requirements: &Requirements,
	kept: &[u32],
	unmet: &[usize],
) -> Result<()> {
	let count = requirements.count();
	let drawn = count.min(MAX_DRAWN);
	let evenly_spaced = (0..drawn).map(|i| i * count / drawn);
	let mut boundaries: Vec<Boundary> = Vec::new();
	requirements.each(evenly_spaced, |entry| {
		let is_met = unmet.binary_search(&entry.number).is_err();
		boundaries.push(boundary(&entry, data, is_met));
		Ok(())
	})?;

	let rows = format!("kept {} of {} rows", kept.len(), data.points.len());
	let mut title = format!("{rows}; {} of {count} requirements met", count - unmet.len());
	if drawn < count {
		title += &format!(", {drawn} drawn");
	}
	let places: Vec<Point> = kept.iter().map(|&point| data.points[point as usize]).collect();
	let scene = Scene {
		data: &picture::dots(&data.points, &data.axes),
		kept: &places,
		labels: &picture::labels(data, kept)?,
		overlay: Overlay::Boundaries(&boundaries),
		title: &title,
	};
	scene.write(data, out)
}
