//! Refuses a row of totals or of counts. It looks like a point, and as the most extreme one it would always be kept.

use super::column::Column;
use super::sums::{could_be_total, is_first_row_sum, sums_of_rows_above, Spread};
use crate::table::layout::Layout;
use crate::table::message::{Flag, Message};
use crate::table::records::Record;
use crate::table::rows::advice::footer_option;
use crate::table::rows::{Index, Rows};
use anyhow::{bail, Error, Result};
use std::ops::Range;

/// Fewer rows add up to another, or match a count, too often by chance.
const MIN_ROWS: usize = 3;
const MAX_NOTES: usize = 3;
/// A label with one of these words makes a sum in one column enough to refuse the row.
const TOTAL_WORDS: &str =
	"total totals subtotal subtotals sum sums summary average averages avg mean means overall \
	summe summen gesamt gesamtsumme gesamtergebnis insgesamt totale totales totali totaux totaal totalen totalt \
	somme somma soma suma summa итого всего 合計 合计 总计";

/// The checks that need no numbers: for a first row that counts the others, and a last row that is labelled as totals.
pub fn check_ends(table: &Rows, index: &Index) -> Result<()> {
	let layout = &table.layout;
	let options = &layout.shape.options;
	let Some(first) = layout.sample.first() else { return Ok(()) };
	let Some(last) = index.row_count.checked_sub(1) else { return Ok(()) };

	let may_be_count = layout.header.is_none() && !options.no_header;
	if may_be_count && starts_with_count(layout, last) {
		let line = first.line();
		let advice = format!("pass --skip {line} if so, or else --no-header");
		bail!(Message::at(line, "this could be the count of the rows below it").advise(Flag::Skip, advice));
	}

	let last = table.row(index, last)?;
	if last.has_total_label() && options.dialect.footer.is_none() {
		return Err(refusal(table, &last, &format!("found {:?} in the last row", last.label())));
	}
	Ok(())
}

/// Whether the first row is like the `n m` that starts the input of a contest problem.
fn starts_with_count(layout: &Layout, rows_below: usize) -> bool {
	let first = &layout.sample[0];
	let below = &layout.sample[1..];
	if first.filled_width() != 2 || below.len() < MIN_ROWS {
		return false;
	}
	let count = |column: usize| first.cell(column).parse::<usize>();
	let (Ok(left), Ok(right)) = (count(0), count(1)) else { return false };
	let counts_rows_and_columns = left == rows_below && right == layout.shape.widths.filled;
	let counts_rows = left == rows_below || right == rows_below;
	let has_fractions = |row: &Record| (0..2).all(|column| row.cell(column).contains(['.', ',']));
	counts_rows_and_columns || (counts_rows && below.iter().all(has_fractions))
}

/// Refuses totals in the last row that has both values. Elsewhere a sum may be chance, and only gets a note.
pub fn check(table: &Rows, index: &mut Index, columns: [&Column; 2]) -> Result<()> {
	check_ends(table, index)?;
	let footer = table.layout.shape.options.dialect.footer;
	if footer == Some(0) {
		return Ok(());
	}
	let is_complete = |row: &usize| columns.iter().all(|column| column.get(*row).is_some());
	let Some(last) = (0..index.row_count).rfind(is_complete) else { return Ok(()) };

	let mut suspects = sums_of_rows_above(columns, MIN_ROWS);
	let last_record = table.row(index, last)?;
	let verdict = if suspects.contains(&last) {
		Verdict::Total
	} else {
		judge(columns, End::Last(last), label(&table.layout, &last_record))
	};
	if verdict == Verdict::Total && footer.is_none() {
		return Err(refusal(table, &last_record, "the last row is the sum of rows above it, as totals are"));
	}
	if verdict != Verdict::Data && !suspects.contains(&last) {
		suspects.push(last);
	}

	let first_label = label(&table.layout, &table.row(index, 0)?);
	if is_first_row_sum(columns, MIN_ROWS) || judge(columns, End::First, first_label) != Verdict::Data {
		suspects.push(0);
	}
	for row in suspects.into_iter().take(MAX_NOTES) {
		let line = table.row(index, row)?.line();
		index.notes.push(format!("line {line} is the sum of other rows, but is taken as data"));
	}
	Ok(())
}

fn refusal(table: &Rows, row: &Record, finding: &str) -> Error {
	let option = footer_option(&table.frame, &table.layout, row, |_| true).unwrap_or("--footer".into());
	let advice = format!("pass {option} to leave it out, or --footer 0 to keep it");
	Message::at(row.line(), finding).advise(Flag::Footer, advice).into()
}

/// What the text in a row says about it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Label {
	/// Such as "Total (3 regions)".
	Total,
	/// All other rows have a label, and this one has none.
	Blank,
	/// This includes a row of a table without labels.
	Ordinary,
}

fn label(layout: &Layout, row: &Record) -> Label {
	let shape = &layout.shape;
	let text = row.cells().find(|cell| shape.is_word(cell)).unwrap_or_default().to_lowercase();
	let is_total_word = |word: &str| TOTAL_WORDS.split(' ').any(|total| total == word);
	// pandas calls its totals "All", which is too common as a word in other labels.
	if text == "all" || text.split(|c: char| !c.is_alphabetic()).any(is_total_word) {
		return Label::Total;
	}

	let is_blank = |record: &Record, column: usize| {
		let cell = record.cell(column);
		shape.is_missing(&cell) || !cell.contains(char::is_alphanumeric)
	};
	for column in layout.counted_columns.clone() {
		// A first column of years or ids labels its rows too.
		let may_hold_labels = !shape.is_numeric(column) || column == layout.counted_columns.start;
		if may_hold_labels && is_blank(row, column) {
			let mut others =
				layout.sample.iter().filter(|other| other.start != row.start && shape.is_row(other));
			if others.all(|other| !is_blank(other, column)) {
				return Label::Blank;
			}
		}
	}
	Label::Ordinary
}

/// A place where totals stand.
#[derive(Clone, Copy)]
enum End {
	First,
	/// With the number of its row.
	Last(usize),
}

impl End {
	fn row(self) -> usize {
		match self {
			End::First => 0,
			End::Last(row) => row,
		}
	}

	fn other_rows(self, column: &Column) -> Range<usize> {
		match self {
			End::First => 1..column.len(),
			End::Last(row) => 0..row,
		}
	}

	fn is_sum(self, column: &Column, min_rows: usize) -> bool {
		match self {
			End::First => is_first_row_sum([column], min_rows),
			End::Last(row) => sums_of_rows_above([column], min_rows).contains(&row),
		}
	}
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Verdict {
	Data,
	/// It is read, with a note.
	Doubtful,
	Total,
}

/// Judges a row that may be a sum in only one column. Its other column may hold a mean, such as a price.
fn judge([x, y]: [&Column; 2], end: End, label: Label) -> Verdict {
	judge_sum_in(x, y, end, label).max(judge_sum_in(y, x, end, label))
}

/// The less the label says, the more the numbers have to show.
fn judge_sum_in(summed: &Column, other: &Column, end: End, label: Label) -> Verdict {
	let Some(other_value) = other.get(end.row()) else { return Verdict::Data };
	let spread = || Spread::new(other, summed, end.other_rows(other));
	match label {
		Label::Total if end.is_sum(summed, MIN_ROWS) => Verdict::Total,
		Label::Blank if end.is_sum(summed, 2) => {
			if spread().contains(other_value) || end.is_sum(other, 2) {
				Verdict::Total
			} else {
				Verdict::Doubtful
			}
		}
		// The first test spares most tables the slower second one.
		Label::Ordinary if could_be_total(summed, end.row()) && end.is_sum(summed, MIN_ROWS) => {
			if spread().has_mean(other_value) {
				Verdict::Total
			} else {
				Verdict::Data
			}
		}
		_ => Verdict::Data,
	}
}
