//! Which columns to take.

use crate::table::cells::{is_date, is_number, starts_with_digit, unit_of, why_no_number};
use crate::table::layout::{are_numbered, only_pair, usual_pair, Layout, SPACED_ADVICE};
use crate::table::message::{Advice, Flag, Message};
use crate::table::records::{Record, SAMPLE_ROWS, SPACES};
use crate::table::rows::{advice, Rows};
use crate::text::quote;
use anyhow::{bail, ensure, Error, Result};
use std::collections::BTreeSet;

/// Regions have these names too, so they only choose among several columns of numbers.
const MAP_PAIRS: [[&str; 2]; 2] = [["east", "north"], ["easting", "northing"]];
/// An error lists at most so many columns.
const MAX_LISTED: usize = 30;

/// By name, or else by number from 1.
pub fn column(layout: &Layout, wanted: &str) -> Result<usize> {
	let by_name = layout.columns_named(wanted);
	let by_number = numbered_column(layout, wanted);
	let problem = match (&by_name[..], by_number) {
		(&[named], Some(numbered)) if named != numbered => {
			format!("{wanted} is one column's name and another's number; rename the first")
		}
		(&[column], _) | (&[], Some(column)) => return Ok(column),
		([], None) if wanted.is_ascii() => format!("no column {}", quote(wanted)),
		([], None) => format!("no column {}; see --encoding", quote(wanted)),
		_ => format!("several columns are named {}; give a number", quote(wanted)),
	};
	Err(error(layout, &problem))
}

fn numbered_column(layout: &Layout, number: &str) -> Option<usize> {
	let number: usize = number.parse().ok()?;
	layout.counted_columns.clone().nth(number.checked_sub(1)?)
}

/// `wanted` is "X,Y".
pub fn pair(layout: &Layout, wanted: &str) -> Result<[usize; 2]> {
	let split_at = |comma: usize| -> Result<[usize; 2]> {
		let x = column(layout, wanted[..comma].trim())?;
		let y = column(layout, wanted[comma + 1..].trim())?;
		Ok([x, y])
	};
	let commas: Vec<usize> = wanted.match_indices(',').map(|(place, _)| place).collect();
	let pairs: Vec<[usize; 2]> = match commas[..] {
		[only] => vec![split_at(only)?],
		// A name may hold commas itself.
		_ => commas.iter().filter_map(|&comma| split_at(comma).ok()).collect(),
	};
	let [[x, y]] = pairs[..] else {
		bail!("--columns takes two names or numbers with a comma between them, not {}", quote(wanted));
	};
	ensure!(x != y, "--columns names one column twice");
	Ok([x, y])
}

/// The pair to take if the user names none. The column `taken` has another use.
pub fn obvious_pair(table: &Rows, taken: Option<usize>) -> Result<[usize; 2]> {
	let layout = &table.layout;
	if let Some(pair) = usual_pair(&layout.names) {
		return Ok(pair);
	}
	let mut found = candidates(table)?;
	if found.len() > 2 {
		found.retain(|&column| Some(column) != taken);
	}
	match found[..] {
		[] | [_] => Err(error(layout, &why_too_few(layout, found.first().copied()))),
		[x, y] => Ok([x, y]),
		_ => pair_among(layout, &found).ok_or_else(|| error(layout, "choose two columns with --columns X,Y")),
	}
}

/// Two of several columns of numbers, if the others are clearly not meant.
fn pair_among(layout: &Layout, columns: &[usize]) -> Option<[usize; 2]> {
	// A unit that ends in a point may also be part of a date, as in "5 janv.".
	let has_abbreviation = |text: &String| unit_of(text).is_some_and(|unit| unit.ends_with('.'));
	let is_sure = |column: &usize| !distinct_texts(layout, *column).iter().any(has_abbreviation);
	let sure: Vec<usize> = columns.iter().copied().filter(is_sure).collect();
	if let [x, y] = sure[..] {
		return Some([x, y]);
	}
	only_pair(&layout.names, &MAP_PAIRS).filter(|pair| pair.iter().all(|column| columns.contains(column)))
}

/// The columns that could be meant as coordinates.
///
/// A column with only marks such as NA is among them, so that its neighbour is not taken in its place.
fn candidates(table: &Rows) -> Result<Vec<usize>> {
	let layout = &table.layout;
	let shape = &layout.shape;
	let min_width = shape.widths.all.min(2);
	let rows: Vec<&Record> = layout.sample.iter().filter(|row| row.width() >= min_width).collect();
	let has_only_marks = |column: usize| {
		let are_missing = rows.iter().all(|row| shape.is_missing(&row.cell(column)));
		are_missing && !distinct_texts(layout, column).is_empty()
	};
	let is_candidate = |column: &usize| shape.holds_numbers(&rows, *column) || has_only_marks(*column);
	let (mut found, others): (Vec<usize>, Vec<usize>) = (0..layout.names.len()).partition(is_candidate);

	// Row numbers are no coordinate.
	let numbers_the_rows = are_numbered(&layout.sample) && !shape.options.dialect.header;
	if is_unnamed(layout, 0) && (found.len() > 2 || numbers_the_rows) {
		found.retain(|&column| column > 0);
	}
	if found.len() <= 2 {
		found.extend(with_later_numbers(table, others)?);
		found.sort_unstable();
	}
	Ok(found)
}

/// Those of the `columns` about which the sample says too little, and which hold a number somewhere.
fn with_later_numbers(table: &Rows, mut columns: Vec<usize>) -> Result<Vec<usize>> {
	let layout = &table.layout;
	let header_len = layout.header.as_ref().map_or(0, |header| header.records().len());
	let has_few_rows = layout.titles().len() + header_len + layout.sample.len() < SAMPLE_ROWS;
	let is_undecided = |column: usize| match distinct_texts(layout, column).len() {
		0 => true,
		// Long rows cut the sample short, and its one word may mean "unknown".
		1 => has_few_rows,
		_ => false,
	};
	columns.retain(|&column| is_undecided(column) && !is_unnamed(layout, column));

	let mut found: Vec<usize> = Vec::new();
	if !columns.is_empty() {
		table.visit(&drop, |row| {
			found.extend(columns.extract_if(.., |column| is_number(&row.cell(*column))));
			Ok(())
		})?;
	}
	Ok(found)
}

/// The first column whose words tell most rows apart, or else the column of row names.
pub fn name_column(layout: &Layout) -> Option<usize> {
	let is_most = |count: usize| 2 * count > layout.sample.len();
	for column in 0..layout.names.len() {
		let words = distinct_texts(layout, column).iter().filter(|text| layout.shape.is_word(text)).count();
		if is_most(words) {
			return Some(column);
		}
	}
	if is_unnamed(layout, 0) && is_most(distinct_texts(layout, 0).len()) {
		return Some(0);
	}
	None
}

/// The cells of a column in the sample, without the empty ones.
fn distinct_texts(layout: &Layout, column: usize) -> BTreeSet<String> {
	let cells = layout.sample.iter().map(|row| row.cell(column));
	cells.filter(|cell| !cell.is_empty()).map(String::from).collect()
}

/// Whether there is a header, but no name for this column.
fn is_unnamed(layout: &Layout, column: usize) -> bool {
	layout.header.is_some() && layout.heading(column).is_none()
}

/// Says that only one column holds numbers, or none does.
fn why_too_few(layout: &Layout, only: Option<usize>) -> String {
	let separator = layout.shape.separator;
	let count = match only {
		Some(column) => {
			format!("only one column holds numbers between {separator}: {}", layout.column_name(column))
		}
		None => format!("no column holds numbers between {separator}"),
	};
	match (0..layout.names.len()).find_map(|column| near_miss(layout, column)) {
		Some(near_miss) => format!("{near_miss}, and {count}"),
		None => count,
	}
}

/// Why a column that looks like numbers is not taken.
fn near_miss(layout: &Layout, column: usize) -> Option<String> {
	let text = distinct_texts(layout, column).pop_first()?;
	let held = if is_date(&text) {
		"dates".into()
	} else if starts_with_digit(&text) && !is_number(&text) {
		quote(&text)
	} else {
		return None;
	};
	Some(format!("column {} holds {held}, but {}", layout.column_name(column), why_no_number(&text)))
}

/// Adds the list of columns, and advice for the case that the header was missed.
fn error(layout: &Layout, problem: &str) -> Error {
	let columns = layout.counted_columns.clone();
	let mut listed: Vec<String> = columns.take(MAX_LISTED).map(|column| layout.column_name(column)).collect();
	if layout.counted_columns.len() > MAX_LISTED {
		listed.push("...".into());
	}
	let line = layout.header_line().unwrap_or(layout.first_row.line);
	let mut message = Message::at(line, format!("{problem}; the columns are {}", listed.join(", ")));
	if layout.names.iter().all(String::is_empty) {
		message = message.advise(Flag::Header, "no header was found; see --header");
		if layout.shape.separator == SPACES {
			message = message.and([Advice::plain(SPACED_ADVICE)]);
		}
	}
	message.and(advice::for_preamble(layout)).into()
}
