//! Picks two columns of a table, and reads their values.

use super::numbers::{is_missing, parse, Mark};
use super::records::{Record, Separator};
use super::Table;
use crate::decimal::Decimal;
use crate::text::quote;
use anyhow::{anyhow, bail, ensure, Result};

const USUAL_NAMES: [[&str; 2]; 5] =
	[["x", "y"], ["lon", "lat"], ["lng", "lat"], ["long", "lat"], ["longitude", "latitude"]];

fn name<'a>(header: &'a Record, column: usize) -> &'a str {
	let cell = header.cell(column);
	cell.strip_prefix("# ").filter(|_| column == 0).unwrap_or(cell)
}

/// In any letter case, unless some column has exactly this name.
fn named(header: &Record, wanted: &str) -> Vec<usize> {
	let matching = |fold: fn(&str) -> String| -> Vec<usize> {
		(0..header.filled_len()).filter(|&column| fold(name(header, column)) == fold(wanted)).collect()
	};
	Some(matching(str::to_string))
		.filter(|exact| !exact.is_empty())
		.unwrap_or_else(|| matching(str::to_lowercase))
}

/// Columns such as x and y, if the header has one such pair and no other.
pub fn usual_pair(header: &Record) -> Option<[usize; 2]> {
	let find =
		|wanted: &str| Some(named(header, wanted)).filter(|found| found.len() == 1).map(|found| found[0]);
	let mut pairs = USUAL_NAMES.iter().filter_map(|[x, y]| Some([find(x)?, find(y)?]));
	pairs.next().filter(|_| pairs.next().is_none())
}

impl Table<'_> {
	/// For messages.
	pub fn column_name(&self, column: usize) -> String {
		let name = self.header.as_ref().map(|header| name(header, column)).filter(|name| !name.is_empty());
		name.map_or((column + 1).to_string(), quote)
	}

	fn column_error(&self, problem: &str) -> anyhow::Error {
		let line = self.header.iter().chain(&self.rows).next().map_or(1, |record| record.line);
		let names: Vec<String> = (0..self.width.min(30)).map(|column| self.column_name(column)).collect();
		let header = if self.header.is_some() { "" } else { " (no header was found; see --header)" };
		anyhow!("line {line}: {problem}; the columns are {}{header}", names.join(", "))
	}

	/// By name, or else by number from 1.
	fn column(&self, wanted: &str) -> Result<usize> {
		let by_name = self.header.as_ref().map_or(Vec::new(), |header| named(header, wanted));
		match (&by_name[..], wanted.parse::<usize>()) {
			(&[column], Ok(number)) if (1..=self.width).contains(&number) && number != column + 1 => {
				Err(self.column_error(&format!(
					"{wanted} is one column's name and another's number; rename the first"
				)))
			}
			(&[column], _) => Ok(column),
			([], Ok(number)) if (1..=self.width).contains(&number) => Ok(number - 1),
			([], _) if !wanted.is_ascii() => {
				Err(self.column_error(&format!("no column {} (see --encoding)", quote(wanted))))
			}
			([], _) => Err(self.column_error(&format!("no column {}", quote(wanted)))),
			_ => {
				Err(self.column_error(&format!("several columns are named {}; give a number", quote(wanted))))
			}
		}
	}

	/// `wanted` is "X,Y". Without it, the only two columns of numbers, or two with usual names.
	pub fn pick_columns(&self, wanted: Option<&str>) -> Result<[usize; 2]> {
		let Some(wanted) = wanted else {
			let pair = self.header.as_ref().and_then(usual_pair).or(self.numeric[..].try_into().ok());
			return pair.ok_or_else(|| self.column_error("choose two columns with --columns X,Y"));
		};
		let [x, y] = wanted.split(',').map(str::trim).collect::<Vec<_>>()[..] else {
			bail!("--columns takes two names or numbers with a comma between them, not {}", quote(wanted));
		};
		let pair = [self.column(x)?, self.column(y)?];
		ensure!(pair[0] != pair[1], "--columns names one column twice");
		Ok(pair)
	}

	fn cell_error(&self, row: &Record, column: usize, problem: &str) -> anyhow::Error {
		let is_first = self.rows.first().is_some_and(|first| first.line == row.line);
		let hint = if is_first { " (if the data start lower, see --skip and --header)" } else { "" };
		let (line, found) = (row.line, quote(row.cell(column)));
		anyhow!("line {line}: found {found} in column {}, {problem}{hint}", self.column_name(column))
	}

	/// The mark of the first value that only one mark can read. All others have to follow it.
	fn detect_mark(&self, columns: [usize; 2]) -> Result<Mark> {
		let (mut doubtful, mut has_plain) = (None, false);
		for (row, column) in self.rows.iter().flat_map(|row| columns.map(|column| (row, column))) {
			match [Mark::Point, Mark::Comma].map(|mark| parse(row.cell(column), mark)) {
				[Some(_), None] => return Ok(Mark::Point),
				[None, Some(_)] => return Ok(Mark::Comma),
				[with_point, with_comma] if with_point != with_comma => {
					_ = doubtful.get_or_insert((row, column))
				}
				[value, _] => has_plain |= value.is_some_and(|value| value.mantissa != 0),
			}
		}
		let Some((row, column)) = doubtful else { return Ok(Mark::Point) };
		let mark = if row.cell(column).contains(',') { Mark::Comma } else { Mark::Point };
		// Decimal commas go with semicolons. And if every value has the mark, the two readings
		// differ only by a factor of 1000, which changes no answer.
		let is_customary = (mark == Mark::Comma) == (self.separator == Separator::Byte(b';'));
		let has_mark = |row: &Record| {
			columns.iter().all(|&c| !row.cell(c).contains(if mark == Mark::Comma { '.' } else { ',' }))
		};
		if (is_customary || !has_plain) && self.rows.iter().all(has_mark) {
			return Ok(mark);
		}
		Err(self.cell_error(row, column, "which is ambiguous; pass --decimal point or --decimal comma"))
	}

	pub fn values(&self, columns: [usize; 2], mark: Option<Mark>) -> Result<[Vec<Decimal>; 2]> {
		let mark = mark.map_or_else(|| self.detect_mark(columns), Ok)?;
		let mut values: [Vec<Decimal>; 2] = Default::default();
		for row in &self.rows {
			for (&column, values) in columns.iter().zip(&mut values) {
				let problem = match mark {
					_ if is_missing(row.cell(column)) => "a missing value; fill it in or delete the row",
					Mark::Point => "expected a number such as -1.5",
					Mark::Comma => "expected a number such as -1,5",
				};
				values.push(
					parse(row.cell(column), mark).ok_or_else(|| self.cell_error(row, column, problem))?,
				);
			}
		}
		Ok(values)
	}
}
