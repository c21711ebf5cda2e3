//! Which records are titles, the header and data.
//!
//! A doubtful record counts as data. It then gets an error with its line, where passing over it
//! would silently change the number of every row.

use super::columns::usual_pair;
use super::numbers::{is_missing, is_number};
use super::records::{Record, Separator, SAMPLE};
use super::{Table, Text};
use anyhow::{bail, ensure, Result};

/// Or the fence around a table that was pasted from Markdown.
fn is_comment(record: &Record) -> bool {
	let text = record.raw.trim_start();
	text == "#" || ["# ", "##", "```"].iter().any(|start| text.starts_with(start))
}

/// The columns that hold numbers in at least half of the rows, and the usual number of fields.
fn shape(records: &[Record]) -> Option<(Vec<usize>, usize)> {
	let rows: Vec<&Record> = records.iter().filter(|row| row.numbers() >= 2).take(SAMPLE).collect();
	let mut widths: Vec<usize> = rows.iter().map(|row| row.cells().count()).collect();
	widths.sort_unstable();
	let width = *widths.get(widths.len() / 2)?;
	let is_numeric =
		|&column: &usize| 2 * rows.iter().filter(|row| is_number(row.cell(column))).count() >= rows.len();
	Some(((0..width).filter(is_numeric).collect(), width))
}

/// pandas heads unnamed columns with ",0,1,2".
fn is_numbered_header(record: &Record) -> bool {
	let counts_up = record.cells().skip(1).zip(0usize..).all(|(cell, number)| cell == number.to_string());
	record.cell(0).is_empty() && record.filled_len() > 2 && counts_up
}

/// The header, if there is one, and the first row of data.
fn find_header(records: &[Record], numeric: &[usize]) -> (Option<usize>, usize) {
	let count = |record: &Record, test: fn(&str) -> bool| record.count_in(numeric, test);
	let first_point =
		records.iter().position(|row| count(row, is_number) >= 2 && !is_comment(row)).unwrap_or(0);
	if is_numbered_header(&records[first_point]) {
		return (Some(first_point), first_point + 1);
	}
	// The column of row numbers may have no name.
	let least_names = numeric.iter().filter(|&&column| column > 0).count().max(2);
	let is_name = |cell: &str| !is_missing(cell) && !is_number(cell);
	let candidates = (0..first_point).filter(|&index| count(&records[index], is_name) >= least_names);
	// Of several, the first that no empty line sets apart from the data.
	let is_attached = |&index: &usize| records[first_point].line - records[index].line == first_point - index;
	let header = (candidates.clone().find(|&index| usual_pair(&records[index]).is_some()))
		.or(candidates.clone().filter(is_attached).find(|&index| !is_comment(&records[index])))
		.or(candidates.clone().next_back());
	let is_value = |cell: &str| is_number(cell) || is_missing(cell) && !cell.is_empty();
	let first_value = records.iter().position(|row| count(row, is_value) > 0 && !is_comment(row));
	(header, header.map_or(first_value.unwrap_or(0), |index| index + 1))
}

pub fn arrange<'a>(
	text: &'a Text,
	separator: Separator,
	mut records: Vec<Record<'a>>,
	has_header: bool,
) -> Result<Table<'a>> {
	ensure!(!records.is_empty(), "line 1: found an empty file, expected rows of points");
	let Some((numeric, width)) = shape(&records[usize::from(has_header)..]) else {
		let line = records.last().map_or(1, |record| record.line);
		bail!("line {line}: found no row with two numbers up to here; if the separator is unusual, pass --separator");
	};
	let (header, first_row) = if has_header { (Some(0), 1) } else { find_header(&records, &numeric) };
	let mut rows = records.split_off(first_row);
	rows.retain(|row| !is_comment(row) || row.count_in(&numeric, is_number) >= 2);
	let header = header.map(|index| records.remove(index));
	let titles = records.iter().filter(|record| !is_comment(record)).map(|record| record.line).collect();
	let width =
		header.as_ref().filter(|header| !is_comment(header)).map_or(width, |header| header.cells().count());
	Ok(Table { text, separator, header, rows, numeric, width, titles })
}
