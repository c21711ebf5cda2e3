//! Which separator a table has: the one that explains the most lines, the header included.
//! What the cells hold only breaks a tie.

use super::separator_trial::Trial;
use crate::table::cells::{is_date, is_number};
use crate::table::file::encoding::lenient;
use crate::table::message::{Flag, Message};
use crate::table::records::{Frame, Marker, Record, Separator, BAR, COMMA, SEMICOLON, SPACES, TAB};
use anyhow::{bail, Result};
use std::collections::BTreeSet;

/// The one that is least likely inside a field comes first.
pub const SEPARATORS: [Separator; 5] = [TAB, SEMICOLON, BAR, COMMA, SPACES];
/// Long rows cut the sample short here, since each separator splits it again.
const SAMPLE_BYTES: u64 = 1 << 20;

pub fn separator(frame: &Frame, quotes: Option<bool>) -> Result<Separator> {
	let mut trials: Vec<Trial> = Vec::new();
	for separator in SEPARATORS {
		trials.extend(Trial::new(separator, first_records(frame, separator, quotes)));
	}
	let rows = row_lines(&trials, &first_records(frame, TAB, quotes));
	let best_score = trials.iter().map(|trial| trial.score(&rows)).max();
	trials.retain(|trial| Some(trial.score(&rows)) == best_score);

	let line = frame.start.line;
	let separator = break_tie(&trials, line)?;
	if !rows.is_empty() && is_one_column(&first_records(frame, separator, quotes)) {
		let advice = format!("pass {} if it is a title", separator.as_option());
		let finding = "only one column holds numbers or dates if this is a header";
		bail!(Message::at(line, finding).advise(Flag::Separator, advice));
	}
	Ok(separator)
}

/// The sample without its comments.
pub fn first_records(frame: &Frame, separator: Separator, quotes: Option<bool>) -> Vec<Record> {
	let sample = |quotes: Option<bool>| frame.split_by(separator, quotes).sample(SAMPLE_BYTES, |_| true);
	let mut records: Vec<Record> = match sample(quotes).collect() {
		Ok(records) => records,
		// A stray quote must not hide the records. Any other error comes up again when the rows are read.
		Err(_) => sample(Some(false)).map_while(Result::ok).collect(),
	};
	records.retain(|record| record.marker() != Marker::Apart && !record.is_row_count());
	records
}

/// The numbers of the lines that are rows. Titles and footers may outnumber them.
///
/// A run of lines with digits counts as rows if some trial finds two numbers on one of those lines.
fn row_lines(trials: &[Trial], records: &[Record]) -> BTreeSet<usize> {
	let explained = trials.iter().flat_map(Trial::records);
	let with_two_numbers: BTreeSet<usize> =
		explained.filter(|record| record.has_two_numbers()).map(Record::line).collect();
	let mut rows: BTreeSet<usize> = BTreeSet::new();
	for run in records.split(|record| !record.has_digit()) {
		if run.iter().any(|record| with_two_numbers.contains(&record.line())) {
			rows.extend(run.iter().map(Record::line));
		}
	}
	rows
}

/// Chooses among trials with the same score.
fn break_tie(trials: &[Trial], line: usize) -> Result<Separator> {
	let (Some(first), Some(last)) = (trials.first(), trials.last()) else { return Ok(COMMA) };
	for trial in trials {
		let mut others = trials.iter().filter(|other| other.separator != trial.separator);
		if others.all(|other| trial.beats(other)) {
			return Ok(trial.separator);
		}
	}
	// No choice gives points, and a later step has the better message for that.
	if trials.iter().all(|trial| trial.numeric_columns() < 2) {
		return Ok(first.separator);
	}
	let options: Vec<String> = trials.iter().map(|trial| trial.separator.as_option()).collect();
	let problem = format!("{} or {} could separate these fields", first.separator, last.separator);
	bail!(Message::at(line, problem).advise(Flag::Separator, format!("pass {}", options.join(" or "))))
}

/// Whether the lines are also a table without any separator: a name, and below it values such as 1,200.
fn is_one_column(records: &[Record]) -> bool {
	let [name, first_value, ..] = records else { return false };
	let is_one_value = |record: &Record| {
		let line = lenient(&record.raw);
		is_number(line.trim()) || is_date(line.trim())
	};
	name.width() == 1 && !first_value.follows_gap && records[1..].iter().all(is_one_value)
}
