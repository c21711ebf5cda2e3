//! Gives each column its name from the header, which may be one name short.

use super::alignment::{misplaced, SPACED_ADVICE};
use super::header::{Fit, Names};
use super::shape::Shape;
use crate::decimal::is_digits;
use crate::table::cells::{is_date, is_number};
use crate::table::message::{Advice, Flag, Message};
use crate::table::records::{Marker, Record, SPACES};
use anyhow::{bail, Result};
use std::collections::BTreeSet;

const ROW_NAMES_ADVICE: &str =
	"pass --row-names on if the first column has no name, or --row-names off if the last has none";

pub struct Naming {
	/// One for each column, and empty where it has none.
	pub names: Vec<String>,
	/// Whether the header leaves out the first column, as R and pandas do for their row names.
	pub has_row_names: bool,
}

pub fn name_columns(shape: &Shape, header: &Record, rows: &[Record]) -> Result<Naming> {
	if header.marker() == Marker::Apart {
		return Ok(Naming { names: names_in_comment(shape, header), has_row_names: false });
	}
	let as_names = Names::new(shape, header);
	let fit = as_names.fit();
	let mut names = as_names.names;
	let len = names.len();
	let width = shape.widths.all;

	let wider_rows = rows.iter().filter(|row| row.width() > len).count();
	let is_seen_short = fit == Fit::OneShort && 2 * wider_rows > rows.len();
	let is_said_short = len + 1 == width && shape.options.row_names.is_some();
	let mut has_row_names = false;
	if is_seen_short || is_said_short {
		has_row_names = is_first_column_unnamed(shape, header, rows)?;
		let unnamed = if has_row_names { 0 } else { len };
		names.insert(unnamed, String::new());
	}

	// Between spaces, nothing shows which cell is left out.
	if shape.separator == SPACES && names.len() != width {
		let found = format!("found {len} words above rows of {width} fields, so those lack values");
		let message = Message::at(header.line(), found).advise(Flag::Skip, "if this is a title, see --skip");
		bail!(message.and([Advice::plain(SPACED_ADVICE)]));
	}
	Ok(Naming { names, has_row_names })
}

fn names_in_comment(shape: &Shape, header: &Record) -> Vec<String> {
	let mut names = Names::new(shape, header).names;
	// The sign may be part of the name, as in "# of seats".
	if shape.separator != SPACES && !names[0].is_empty() {
		names[0] = header.cell(0).into();
	}
	names.resize(shape.widths.all, String::new());
	names
}

/// Whether a header that is one name short leaves out the first column, and not the last.
fn is_first_column_unnamed(shape: &Shape, header: &Record, rows: &[Record]) -> Result<bool> {
	if let Some(has_row_names) = shape.options.row_names {
		return Ok(has_row_names);
	}
	if shape.separator == SPACES {
		let misplaced_with = misplaced(header, rows, true).len();
		let misplaced_without = misplaced(header, rows, false).len();
		if misplaced_with > 0 && misplaced_with >= misplaced_without {
			return Ok(false);
		}
	}
	if starts_with_words(shape, rows) || are_numbered(rows) || rows.iter().all(starts_with_quoted_name) {
		return Ok(true);
	}
	let found = format!("found {} fields below the {} names", shape.widths.all, header.width());
	let message = Message::at(rows[0].line(), format!("{found} of line {}", header.line()));
	bail!(message.advise(Flag::RowNames, ROW_NAMES_ADVICE))
}

/// Whether the first column holds words that could name the rows.
fn starts_with_words(shape: &Shape, rows: &[Record]) -> bool {
	let labels: Vec<_> = rows.iter().map(|row| row.cell(0)).collect();
	if shape.separator == SPACES {
		return !labels.iter().any(|label| is_number(label));
	}
	let words = labels.iter().filter(|label| !is_number(label) && !is_date(label)).count();
	let are_distinct = BTreeSet::from_iter(&labels).len() == rows.len();
	2 * words > rows.len() && are_distinct
}

/// Whether the first column numbers the rows, from 0 or from 1.
pub fn are_numbered(rows: &[Record]) -> bool {
	let count_from = |first: usize| rows.iter().zip(first..).all(|(row, i)| row.cell(0) == i.to_string());
	rows.len() >= 2 && (count_from(0) || count_from(1))
}

/// R puts its row names in quotes, even if they are whole numbers.
fn starts_with_quoted_name(row: &Record) -> bool {
	let label = row.cell(0);
	let may_be_name = is_digits(&label) || !is_number(&label);
	// If every field has quotes they prove nothing, and a date is more likely data.
	let is_all_quoted = row.quoted.len() >= row.filled_width();
	let is_likely_data = is_all_quoted && is_date(&label);
	row.is_quoted(0) && may_be_name && !is_likely_data
}
