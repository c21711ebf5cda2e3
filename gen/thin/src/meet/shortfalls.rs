//! The requirements that no row of some set meets. The grid settles most, and the user's own values the rest.

use super::exact_hull::{outer_points, ExactHull};
use super::input::{label_or, Entry, Requirements};
use super::lattice::Demand;
use super::requirement::Candidate;
use crate::geometry::points::hull_of;
use crate::reading::Data;
use anyhow::{Context, Result};
use halfhit::Point;
use halfhit_gen::hull::Hull;
use halfhit_gen::text::quote;
use std::cell::OnceCell;

const MAX_LISTED: usize = 20;

/// Some rows of the table. Their own values are read only if they are needed.
pub struct RowSet<'a> {
	data: &'a Data,
	/// Of their points.
	hull: Hull,
	/// Those that can have the largest margin for some requirement.
	outer_points: Vec<u32>,
	exact_hull: OnceCell<ExactHull>,
}

impl<'a> RowSet<'a> {
	pub fn all(data: &'a Data) -> RowSet<'a> {
		let (outline, outer_points) = outer_points(data);
		RowSet { data, hull: outline.hull, outer_points, exact_hull: OnceCell::new() }
	}

	pub fn of(data: &'a Data, points: &[u32]) -> RowSet<'a> {
		let places: Vec<Point> = points.iter().map(|&point| data.points[point as usize]).collect();
		RowSet { data, hull: hull_of(&places), outer_points: points.to_vec(), exact_hull: OnceCell::new() }
	}

	fn nearest(&self, entry: &Entry) -> Result<&Candidate> {
		if self.exact_hull.get().is_none() {
			let hull = ExactHull::of(self.data, &self.outer_points)?;
			self.exact_hull.get_or_init(|| hull);
		}
		let best = self.exact_hull.get().and_then(|hull| hull.best(&entry.requirement.normal));
		best.context("there is no row to choose from")
	}

	/// Of the requirements with these ascending `numbers`, those that none of the rows meets.
	pub fn unmet(
		&self,
		requirements: &Requirements,
		demands: &[Demand],
		numbers: impl Iterator<Item = usize>,
	) -> Result<Vec<usize>> {
		let mut unmet: Vec<usize> = Vec::new();
		let mut doubtful: Vec<usize> = Vec::new();
		for number in numbers {
			let Demand { half_plane, sure_bound } = demands[number];
			let least = self.hull.min_value(half_plane.a.into(), half_plane.b.into()).unwrap_or(i64::MAX);
			if least > half_plane.c {
				unmet.push(number);
			} else if least > sure_bound {
				doubtful.push(number);
			}
		}
		requirements.each(doubtful.iter().copied(), |entry| {
			if !entry.requirement.is_met_by(self.nearest(&entry)?) {
				unmet.push(entry.number);
			}
			Ok(())
		})?;
		unmet.sort_unstable();
		Ok(unmet)
	}

	/// A line for each of the first `unmet` requirements, with the row that comes nearest to it.
	pub fn describe(&self, requirements: &Requirements, unmet: &[usize]) -> Result<String> {
		let mut lines: Vec<String> = Vec::new();
		requirements.each(unmet.iter().copied().take(MAX_LISTED), |entry| {
			let nearest = self.nearest(&entry)?;
			let margin = entry.requirement.margin(nearest);
			let NamedRow { label, line } = named_rows(self.data, &[nearest.point])?.remove(0);
			let requirement = format!("{} (line {})", quote(&entry.label()), entry.line());
			let row = format!("{} (line {line})", quote(&label));
			let boundary = if margin.is_zero() { ", as it lies on the strict boundary" } else { "" };
			lines.push(format!(
				"  {requirement}: the nearest row is {row}, which misses it by {}{boundary}",
				-&margin
			));
			Ok(())
		})?;
		if unmet.len() > MAX_LISTED {
			lines.push(format!("  and {} more", unmet.len() - MAX_LISTED));
		}
		Ok(lines.join("\n"))
	}
}

pub struct NamedRow {
	pub label: String,
	pub line: usize,
}

pub fn named_rows(data: &Data, points: &[u32]) -> Result<Vec<NamedRow>> {
	let label_place = data.rows.table.name_column();
	data.read_rows(points, |point, row| {
		Ok(NamedRow { label: label_or(&row, label_place, "row", data.row(point)), line: row.line() })
	})
}
