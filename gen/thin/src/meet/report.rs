//! `--report`: for each requirement, the kept row that meets it best.

use super::exact_hull::ExactHull;
use super::input::Requirements;
use super::requirement::Candidate;
use super::shortfalls::{named_rows, NamedRow};
use crate::reading::Data;
use anyhow::{Context, Result};
use halfhit_gen::decimal::{is_digits, Decimal};
use std::io::Write;

const HEADER: &str = "requirement,line,row,row_line,margin,only_row";

/// Whether a spreadsheet would run the label as a formula, or change it as it does 007, 1e3 or 3/4.
fn is_taken_for_a_value(label: &str) -> bool {
	let is_formula = label.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠']);
	let is_plain_integer = is_digits(label) && label.len() <= 15 && (label == "0" || !label.starts_with('0'));
	let is_number = Decimal::parse(label).is_some();
	let starts_with_digit = label.starts_with(|c: char| c.is_ascii_digit());
	let could_be_date = starts_with_digit && !label.contains(char::is_alphabetic);
	is_formula || (is_number || could_be_date) && !is_plain_integer
}

/// A label as a field that stays text. Spreadsheets also split at semicolons and tabs, so those get quotes too.
fn text_field(label: &str) -> String {
	let apostrophe = if is_taken_for_a_value(label) { "'" } else { "" };
	if label.contains([',', ';', '\t', '"', '\r', '\n']) {
		return format!("\"{apostrophe}{}\"", label.replace('"', "\"\""));
	}
	format!("{apostrophe}{label}")
}

/// Requires the `kept` points in ascending order.
pub fn write(out: &mut dyn Write, data: &Data, requirements: &Requirements, kept: &[u32]) -> Result<()> {
	let field_pair = |row: NamedRow| format!("{},{}", text_field(&row.label), row.line);
	let row_fields: Vec<String> = named_rows(data, kept)?.into_iter().map(field_pair).collect();
	let outer = ExactHull::of(data, kept)?;
	let inner = outer.inner();

	writeln!(out, "{HEADER}")?;
	requirements.each(0..requirements.count(), |entry| {
		let requirement = &entry.requirement;
		// The two largest margins are among these.
		let normal = &requirement.normal;
		let mut meeting: Vec<&Candidate> = outer.best_and_neighbours(normal);
		meeting.extend(inner.best(normal));
		meeting.retain(|row| requirement.is_met_by(row));

		write!(out, "{},{},", text_field(&entry.label()), entry.line())?;
		let by_value_then_first =
			|p: &&Candidate, q: &&Candidate| normal.cmp_values(p, q).then(p.point.cmp(&q.point));
		let Some(best) = meeting.iter().copied().min_by(by_value_then_first) else {
			return Ok(writeln!(out, ",,,")?);
		};
		let place = kept.binary_search(&best.point).ok().context("the best row is not a kept one")?;
		let only_row = if meeting.len() == 1 { "yes" } else { "no" };
		Ok(writeln!(out, "{},{},{only_row}", row_fields[place], requirement.margin(best))?)
	})
}
