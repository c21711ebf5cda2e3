//! The start of a table as one separator would split it, and how well that explains the lines.

use super::shape::Widths;
use crate::table::cells::{is_date, is_number};
use crate::table::records::{count_byte, is_line_end, Record, Separator, BAR, SPACES, TAB};
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

pub struct Trial {
	pub separator: Separator,
	/// The records that could be the header or a row.
	explained: Vec<Explained>,
}

struct Explained {
	record: Record,
	has_usual_width: bool,
}

/// Greater is better. The first field that differs decides.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Score {
	/// How many lines of the rows are explained.
	row_lines: usize,
	/// The explained line that is nearest above the rows.
	header_line: Option<usize>,
	/// How many of all those lines belong to a record of the usual width.
	even_lines: usize,
}

impl Trial {
	/// None if the separator explains nothing.
	pub fn new(separator: Separator, mut records: Vec<Record>) -> Option<Trial> {
		if separator == SPACES {
			remove_titles_above_tabs(&mut records);
		}
		records.retain(|record| is_split(record, separator));
		let usual = Widths::usual(&Vec::from_iter(&records))?;
		let widest = usual.all.max(records[0].width());

		let mut explained: Vec<Explained> = Vec::new();
		for (index, record) in records.into_iter().enumerate() {
			let is_first = index == 0;
			// R gives row names no name. Spaces must not win just because another name holds a space.
			let lacks_one_name = separator == TAB && is_first && record.width() + 1 == usual.filled;
			let fits = record.width() >= usual.filled && record.filled_width() <= usual.all;
			let has_usual_width = fits || lacks_one_name;
			// Below a wider line, a row may leave out its last fields.
			let is_short_row = separator != SPACES && !is_first && record.width() <= widest;
			if has_usual_width || is_short_row {
				explained.push(Explained { record, has_usual_width });
			}
		}
		let trial = Trial { separator, explained };
		// Any text splits at its spaces.
		if separator == SPACES && !trial.records().any(Record::has_number) {
			return None;
		}
		Some(trial)
	}

	pub fn records(&self) -> impl Iterator<Item = &Record> {
		self.explained.iter().map(|explained| &explained.record)
	}

	/// `rows` has the numbers of the lines that are rows under any separator.
	///
	/// It counts lines and not records. Otherwise a separator would gain by cutting a quoted cell at its line break.
	pub fn score(&self, rows: &BTreeSet<usize>) -> Score {
		let lines = || self.records().flat_map(explained_lines);
		let is_above_rows = |line: &usize| rows.first().is_none_or(|first| line < first);
		let header_line = lines().take_while(is_above_rows).last();
		let row_lines = lines().filter(|line| rows.contains(line)).count();

		let is_in_table = |line: &usize| rows.is_empty() || rows.contains(line) || Some(*line) == header_line;
		let even = self.explained.iter().filter(|explained| explained.has_usual_width);
		let even_lines = even.flat_map(|even| explained_lines(&even.record)).filter(is_in_table).count();
		Score { row_lines, header_line, even_lines }
	}

	fn width(&self) -> usize {
		self.records().map(Record::filled_width).max().unwrap_or(0)
	}

	/// How many columns hold a number in at least half of the records.
	pub fn numeric_columns(&self) -> usize {
		let numbers = |column: usize| self.records().filter(|record| is_number(&record.cell(column))).count();
		(0..self.width()).filter(|&column| 2 * numbers(column) >= self.explained.len()).count()
	}

	/// How many cells hold the `other` separator, though they are neither quoted, nor numbers, nor dates.
	fn strays(&self, other: Separator) -> usize {
		let mut count = 0;
		for record in self.records() {
			for (column, cell) in record.cells().enumerate() {
				let holds_other = cell.contains(char::from(other.byte));
				if holds_other && !record.is_quoted(column) && !is_number(&cell) && !is_date(&cell) {
					count += 1;
				}
			}
		}
		count
	}

	/// Breaks a tie of scores by what the cells hold. If both trials make sense, neither beats the other.
	/// A table with one column of numbers makes sense too.
	pub fn beats(&self, other: &Trial) -> bool {
		let numeric = self.numeric_columns();
		let other_numeric = other.numeric_columns();
		if numeric == 0 || other_numeric == 0 {
			return numeric > other_numeric;
		}
		let strays = self.strays(other.separator);
		let other_strays = other.strays(self.separator);
		match (self.separator, other.separator) {
			(TAB, SPACES) => numeric >= 2,
			(SPACES, TAB) => false,
			(BAR, SPACES) if other.records().all(has_lone_bar) => true,
			// Labels are full of spaces, so spaces win only if they explain everything.
			(SPACES, _) => {
				let may_be_label_and_value = other.width() <= 2 && numeric < self.width();
				strays == 0 && other_strays > 0 && !may_be_label_and_value
			}
			(_, SPACES) => numeric >= 2 && other_strays > 0 && (strays == 0 || other_numeric < 2),
			(TAB, _) => strays <= other_strays,
			_ => strays < other_strays,
		}
	}
}

fn has_lone_bar(record: &Record) -> bool {
	record.cells().any(|cell| cell == "|")
}

/// All lines of a record, if its line breaks stand in well-formed quotes. Otherwise only its first line.
fn explained_lines(record: &Record) -> RangeInclusive<usize> {
	let has_loose_break =
		|column: usize| record.field(column).iter().any(is_line_end) && !record.is_quoted(column);
	if (0..record.width()).any(has_loose_break) {
		return record.line()..=record.line();
	}
	record.lines()
}

/// Tabs count as spaces too. So in a table with tabs, the words of a title would always speak for spaces.
fn remove_titles_above_tabs(records: &mut Vec<Record>) {
	let is_split_at_tab =
		|record: &Record| record.raw.contains(&b'\t') && !record.cells().any(|cell| cell.contains('\t'));
	let with_tabs = records.iter().filter(|record| is_split_at_tab(record)).count();
	if 2 * with_tabs >= records.len() {
		let titles = records.iter().take_while(|record| !is_split_at_tab(record)).count();
		records.drain(..titles);
	}
}

/// Whether the separator really splits the record into several fields.
fn is_split(record: &Record, separator: Separator) -> bool {
	let splits_before = |column: usize| separator != SPACES || !is_padding_before(record, column);
	let cuts_quotes = |column: usize| has_unclosed_quote(record, column);
	(1..record.width()).any(splits_before) && !(0..record.width()).any(cuts_quotes)
}

/// Whether the spaces before a field only pad another separator, as in `1, 2`.
fn is_padding_before(record: &Record, column: usize) -> bool {
	const OTHERS: [char; 3] = [';', '|', ','];
	record.cell(column - 1).ends_with(OTHERS) || record.cell(column).starts_with(OTHERS)
}

/// Whether a quote opens behind another separator in this field, and does not close there.
fn has_unclosed_quote(record: &Record, column: usize) -> bool {
	let field = record.field(column);
	let opens_quote = field.windows(2).any(|pair| b"\t;|, ".contains(&pair[0]) && pair[1] == b'"');
	opens_quote && count_byte(field, b'"') % 2 == 1 && !record.is_quoted(column)
}
