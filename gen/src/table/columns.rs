//! Which columns to take.

use super::cells::{is_date, is_number};
use super::frame::SAMPLE_ROWS;
use super::header::{are_numbered, named, usual_pair};
use super::reader::Reader;
use super::record::Record;
use crate::text::quote;
use anyhow::{anyhow, bail, ensure, Result};
use std::collections::BTreeSet;

impl Reader {
	/// Its name, if it has one.
	pub fn heading(&self, column: usize) -> Option<&str> {
		self.layout.names.get(column).map(String::as_str).filter(|name| !name.is_empty())
	}

	/// For messages.
	pub fn column_name(&self, column: usize) -> String {
		self.heading(column).map_or((column + 1).to_string(), quote)
	}

	fn column_error(&self, problem: &str) -> anyhow::Error {
		const MAX_LISTED: usize = 30;
		let (layout, width) = (&self.layout, self.layout.names.len());
		let line = layout.header.first().map_or(layout.first_row, |header| header.start).line;
		let names: Vec<String> = (0..width.min(MAX_LISTED)).map(|column| self.column_name(column)).collect();
		let more = if width > MAX_LISTED { ", ..." } else { "" };
		let header =
			if layout.names.concat().is_empty() { " (no header was found; see --header)" } else { "" };
		anyhow!("line {line}: {problem}; the columns are {}{more}{header}", names.join(", "))
	}

	/// By name, or else by number from 1.
	pub fn column(&self, wanted: &str) -> Result<usize> {
		let (by_name, width) = (named(&self.layout.names, wanted), self.layout.names.len());
		let number = wanted.parse::<usize>().ok().filter(|number| (1..=width).contains(number));
		Err(self.column_error(&match (&by_name[..], number) {
			(&[column], Some(number)) if number != column + 1 => {
				format!("{wanted} is one column's name and another's number; rename the first")
			}
			(&[column], _) => return Ok(column),
			([], Some(number)) => return Ok(number - 1),
			([], _) if !wanted.is_ascii() => format!("no column {} (see --encoding)", quote(wanted)),
			([], _) => format!("no column {}", quote(wanted)),
			_ => format!("several columns are named {}; give a number", quote(wanted)),
		}))
	}

	/// The different texts of a column in the first rows.
	fn texts(&self, column: usize) -> BTreeSet<String> {
		self.layout
			.sample
			.iter()
			.map(|row| row.cell(column).into())
			.filter(|cell: &String| !cell.is_empty())
			.collect()
	}

	/// The first column that tells most rows apart, and holds row names or words.
	pub fn name_column(&self) -> Option<usize> {
		let (layout, shape) = (&self.layout, &self.layout.shape);
		(0..layout.names.len()).find(|&column| {
			let (texts, is_unnamed) =
				(self.texts(column), !layout.header.is_empty() && self.heading(column).is_none());
			2 * texts.iter().filter(|text| column == 0 && is_unnamed || shape.is_word(text)).count()
				> layout.sample.len()
		})
	}

	/// The columns that could be meant as coordinates. One with few values or none, but marks such as
	/// NA in their place, is among them: its neighbour must not be taken instead.
	fn candidates(&self) -> Result<Vec<usize>> {
		let (layout, shape) = (&self.layout, &self.layout.shape);
		let rows: Vec<&Record> =
			layout.sample.iter().filter(|row| row.width() >= shape.width.min(2)).collect();
		let is_unknown = |column: usize| {
			!self.texts(column).is_empty() && rows.iter().all(|row| shape.is_missing(&row.cell(column)))
		};
		let (mut found, mut open): (Vec<usize>, Vec<usize>) = (0..layout.names.len())
			.partition(|&column| shape.holds_numbers(&rows, column) || is_unknown(column));
		let is_unnamed = |column: usize| !layout.header.is_empty() && self.heading(column).is_none();
		// Row numbers are no coordinate.
		if is_unnamed(0) && (found.len() > 2 || are_numbered(&layout.sample) && !self.options.dialect.header)
		{
			found.retain(|&column| column > 0);
		}
		// Numbers may follow where the sample shows nothing, or only one word in a few long rows.
		open.retain(|&column| {
			self.texts(column).len()
				<= usize::from(layout.sample.len() + layout.header.len() + layout.titles.len() < SAMPLE_ROWS)
				&& !is_unnamed(column)
		});
		if found.len() <= 2 && !open.is_empty() && !layout.is_sample_whole {
			self.visit_rows(&drop, |row| {
				found.extend(open.extract_if(.., |column| is_number(&row.cell(*column))));
				Ok(())
			})?;
			found.sort_unstable();
		}
		Ok(found)
	}

	/// Why these are not two columns of numbers.
	fn why_no_pair(&self, found: &[usize]) -> anyhow::Error {
		let has_dates = |&column: &usize| self.texts(column).first().is_some_and(|text| is_date(text));
		let dates = (0..self.layout.names.len()).find(has_dates).map_or(String::new(), |column| {
			format!("column {} holds dates, which are not taken as numbers, and ", self.column_name(column))
		});
		let (separator, dates) = (self.layout.shape.separator, dates.as_str());
		self.column_error(&match found {
			[] => format!("{dates}no column holds numbers between {separator}"),
			&[only] => format!(
				"{dates}only one column holds numbers between {separator}: {}",
				self.column_name(only)
			),
			_ => "choose two columns with --columns X,Y".into(),
		})
	}

	/// `wanted` is "X,Y". Without it, two columns with usual names, or the only two with numbers.
	/// `taken` has another use.
	pub fn pick_columns(&self, wanted: Option<&str>, taken: Option<usize>) -> Result<[usize; 2]> {
		let Some(wanted) = wanted else {
			if let Some(pair) = usual_pair(&self.layout.names) {
				return Ok(pair);
			}
			let mut found = self.candidates()?;
			if found.len() > 2 {
				found.retain(|&column| Some(column) != taken);
			}
			return found.try_into().map_err(|found: Vec<usize>| self.why_no_pair(&found));
		};
		// A name may hold commas itself.
		let halves =
			wanted.match_indices(',').map(|(at, _)| [&wanted[..at], &wanted[at + 1..]].map(str::trim));
		let pairs: Vec<Result<[usize; 2]>> =
			halves.map(|[x, y]| Ok([self.column(x)?, self.column(y)?])).collect();
		let is_single = pairs.len() == 1;
		let mut pairs = pairs.into_iter().filter(|pair| is_single || pair.is_ok());
		let (Some(pair), None) = (pairs.next().transpose()?, pairs.next()) else {
			bail!("--columns takes two names or numbers with a comma between them, not {}", quote(wanted));
		};
		ensure!(pair[0] != pair[1], "--columns names one column twice");
		Ok(pair)
	}
}
