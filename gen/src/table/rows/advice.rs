//! Errors in a row, with the option that helps if the row is something else, such as a title or a footer.
//!
//! No advice leaves out a record that could be a row of data.

use crate::decimal::is_digits;
use crate::table::cells::is_mostly_digits;
use crate::table::layout::{usual_pair, Header, Layout};
use crate::table::message::{Advice, Flag, Message};
use crate::table::records::{Frame, Record};
use anyhow::{Error, Result};
use std::collections::BTreeSet;

/// More records than this are never called a footer.
const MAX_FOOTER: usize = 30;
const UNITS_ADVICE: &str =
	"if it holds units, pass --units-row on; if it is the header, --skip the lines above it";

pub fn row_error(frame: &Frame, layout: &Layout, row: &Record, problem: &str, advice: Advice) -> Error {
	Message::at(row.line(), problem).and([advice]).and(if_no_row(frame, layout, row)).into()
}

fn if_no_row(frame: &Frame, layout: &Layout, row: &Record) -> Option<Advice> {
	if row.start == layout.first_row {
		if let Some(advice) = for_preamble(layout).or_else(|| for_first_row(layout, row)) {
			return Some(advice);
		}
	}
	let option = footer_option(frame, layout, row, |record| is_no_data(layout, record))?;
	Some(Advice::with(Flag::Footer, format!("if the data end above it, pass {option}")))
}

fn is_no_data(layout: &Layout, record: &Record) -> bool {
	record.has_total_label() || record.is_row_count() || layout.shape.is_text(record)
}

fn for_first_row(layout: &Layout, row: &Record) -> Option<Advice> {
	let shape = &layout.shape;
	if let Some(header) = &layout.header {
		if header.subheader.is_none() && is_no_data(layout, row) {
			return Some(Advice::with(Flag::UnitsRow, UNITS_ADVICE));
		}
		return None;
	}
	let is_short = row.width() < shape.widths.filled;
	let may_be_count = row.cells().all(|cell| is_digits(&cell));
	if is_short && (may_be_count || shape.has_word_for_number(row)) {
		return Some(Advice::with(
			Flag::Skip,
			format!("if it is a title or a count, pass --skip {}", row.line()),
		));
	}
	if layout.titles().is_empty() {
		return Some(Advice::with(Flag::Header, "if it is the header, pass --header"));
	}
	None
}

/// Instruments write keys and their values above the rows. None unless the sample starts with several such lines.
pub fn for_preamble(layout: &Layout) -> Option<Advice> {
	let shape = &layout.shape;
	if !shape.is_numeric(0) || layout.header.as_ref().is_some_and(|header| has_to_stay(layout, header)) {
		return None;
	}
	let has_key = |record: &&Record| {
		let key = record.cell(0);
		shape.is_word(&key) && is_key(&key) && !shape.is_row(record)
	};
	let preamble: Vec<&Record> = layout.sample.iter().take_while(has_key).collect();
	// One word that repeats is more likely a mark for a missing value.
	let keys: BTreeSet<_> = preamble.iter().map(|record| record.cell(0)).collect();
	if keys.len() < 2 {
		return None;
	}
	let line = preamble.last()?.line();
	let remedy = format!("pass --skip {line}, or less to keep a header");
	Some(Advice::with(Flag::Skip, format!("if the lines up to {line} only describe the data, {remedy}")))
}

/// Unlike values that the reader cannot take, such as `<5`, `1°10′S` or `N 51°`.
fn is_key(cell: &str) -> bool {
	let has_word = cell.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().count() > 1);
	let has_digit = cell.contains(char::is_numeric);
	!has_digit || (has_word && !is_mostly_digits(cell) && !cell.starts_with(char::is_numeric))
}

/// Whether the header surely is one, or holds what could be a row.
fn has_to_stay(layout: &Layout, header: &Header) -> bool {
	usual_pair(&layout.names).is_some() || header.records().iter().any(|record| record.has_two_numbers())
}

/// The option that leaves out `row` and all records below it. None unless those are few, and each `is_footer`.
pub fn footer_option(
	frame: &Frame,
	layout: &Layout,
	row: &Record,
	is_footer: impl Fn(&Record) -> bool,
) -> Option<String> {
	let records = frame.records(row.start).take(MAX_FOOTER + 1);
	let footer: Vec<Record> = records.collect::<Result<_>>().ok()?;
	if footer.len() > MAX_FOOTER || !footer.iter().all(is_footer) {
		return None;
	}
	let already_cut = layout.shape.options.dialect.footer.unwrap_or(0);
	Some(format!("--footer {}", footer.len().saturating_add(already_cut)))
}
