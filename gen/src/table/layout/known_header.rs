//! The layout of a table whose header is known by one of its names.
//!
//! The shape of the rows does not matter then, so they may be few, and may leave cells empty.

use super::choose_separator::{first_records, SEPARATORS};
use crate::table::cells::is_number;
use crate::table::file::encoding::lenient;
use crate::table::file::Source;
use crate::table::options::{Options, Strict};
use crate::table::records::{Frame, Marker, Record, Separator};
use crate::text::quote;
use anyhow::Result;

struct Found {
	separator: Separator,
	header: Record,
}

/// Whether `header` has one of the `headings`, with a number below it.
fn heads_numbers(header: &Record, below: &Record, headings: &[&str]) -> bool {
	let is_known = |column: usize| {
		let name = header.cell(column);
		headings.iter().any(|heading| name.eq_ignore_ascii_case(heading))
	};
	let has_other_columns = header.width() > 1;
	has_other_columns && (0..header.width()).any(|column| is_known(column) && is_number(&below.cell(column)))
}

/// Such as `,0,1,2`, which pandas writes above its index and columns that have no names.
fn is_numbered_by_pandas(record: &Record) -> bool {
	let counts_from_zero = record.cells().skip(1).zip(0..).all(|(cell, number)| cell == number.to_string());
	record.width() > 3 && record.cell(0).is_empty() && counts_from_zero
}

/// The first record that `is_header`, given the one below it.
fn find(frame: &Frame, is_header: impl Fn(&Record, &Record) -> bool) -> Option<Found> {
	let separators = frame.declared.map_or(SEPARATORS.to_vec(), |declared| vec![declared]);
	separators.into_iter().find_map(|separator| {
		let lines = first_records(frame, separator, None);
		let pair = lines.windows(2).find(|pair| is_header(&pair[0], &pair[1]))?;
		Some(Found { separator, header: pair[0].clone() })
	})
}

fn options_for(found: Option<&Found>) -> Options {
	let mut options = Options { units_row: Some(false), no_header: found.is_none(), ..Options::default() };
	options.dialect.footer = Some(0);
	if let Some(found) = found {
		options.dialect.separator = Some(found.separator);
		options.dialect.skip = Some(found.header.line() - 1);
		options.dialect.header = true;
	}
	options
}

impl Options {
	/// Takes the first line that has one of the `headings` above a number as the header. If there is no such line,
	/// the layout is detected as usual. Either way, no row is taken for units, a count or a total.
	pub fn by_heading(source: &Source, headings: &[&str]) -> Result<Options> {
		let frame = Frame::new(source.clone(), 0)?;
		let found = find(&frame, |header, below| heads_numbers(header, below, headings));
		Ok(options_for(found.as_ref()))
	}
}

/// As `Options::by_heading`, for a table that is read strictly. Also returns notes on what stands above the header.
pub fn strict_options(
	source: &Source,
	strict: &'static Strict,
	comments: Option<bool>,
) -> Result<(Options, Vec<String>)> {
	let frame = Frame::new(source.clone(), 0)?;
	let found = find(&frame, |header, below| heads_numbers(header, below, strict.headings))
		.or_else(|| find(&frame, |header, _| is_numbered_by_pandas(header)));
	let options = Options { comments, strict: Some(strict), ..options_for(found.as_ref()) };
	let notes = found.map_or(Vec::new(), |found| notes_above(&frame, &found, strict, comments));
	Ok((options, notes))
}

fn notes_above(frame: &Frame, found: &Found, strict: &Strict, comments: Option<bool>) -> Vec<String> {
	let records = frame.split_by(found.separator, None).records(frame.start).map_while(Result::ok);
	let mut above: Vec<Record> = records.take_while(|record| record.line() < found.header.line()).collect();
	let is_comment = |record: &Record| record.marker() != Marker::None;

	let mut notes: Vec<String> = Vec::new();
	if !above.iter().all(is_comment) {
		notes.push("the lines above the header are taken as titles".into());
	}
	if comments == Some(true) {
		above.retain(|record| !is_comment(record));
	}
	for record in above.iter().filter(|record| record.has_two_numbers()).take(Strict::MAX_QUOTED) {
		let text = quote(lenient(&record.raw).trim());
		let finding = format!("is left out as it stands above the header, but could be {}", strict.row_name);
		notes.push(format!("warning: line {} {finding}: {text}", record.line()));
	}
	notes
}
