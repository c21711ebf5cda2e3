//! Checks that the names of aligned text stand above their own cells.
//!
//! Splitting at spaces shifts the columns if a cell is empty or holds a space. The positions in the line show that.

use crate::table::cells::is_number;
use crate::table::records::Record;
use std::ops::Range;

pub const SPACED_ADVICE: &str =
	"in aligned text, a cell or a name that holds a space needs quotes, and an empty \
	cell a mark such as NA; or save the table as CSV";
/// Printed tables have fewer columns, and the time grows with the square of their number.
const MAX_WIDTH: usize = 200;

/// Places in a line, counted in characters.
type Span = Range<usize>;

/// A column with a number that does not stand below its name, though other numbers do.
pub struct Misplaced {
	pub column: usize,
	/// The line of that number.
	pub line: usize,
}

/// A record, and where each of its fields stands.
struct Line<'a> {
	record: &'a Record,
	spans: Vec<Span>,
}

impl Line<'_> {
	/// None unless each field is one word.
	fn new(record: &Record) -> Option<Line<'_>> {
		if record.width() > MAX_WIDTH {
			return None;
		}
		let spans = words(&record.raw);
		if spans.len() != record.width() {
			return None;
		}
		Some(Line { record, spans })
	}

	fn is_padded(&self) -> bool {
		let raw = &self.record.raw;
		raw.starts_with(b" ") || raw.windows(2).any(|pair| pair == b"  ")
	}

	fn end(&self) -> Option<usize> {
		self.spans.last().map(|span| span.end)
	}

	fn has_number(&self, column: usize) -> bool {
		is_number(&self.record.cell(column))
	}

	fn is_in(&self, column: usize, block: &Span) -> bool {
		block.contains(&self.spans[column].start)
	}

	fn has_number_in(&self, block: &Span) -> bool {
		(0..self.spans.len()).any(|column| self.is_in(column, block) && self.has_number(column))
	}
}

/// Empty if the text is not aligned. With `has_row_names`, the first column has no name.
pub fn misplaced(header: &Record, rows: &[Record], has_row_names: bool) -> Vec<Misplaced> {
	let Some(header) = Line::new(header) else { return Vec::new() };
	let rows: Vec<Line> = rows.iter().filter_map(Line::new).collect();
	let is_flush_right = rows.iter().all(|row| row.end() == header.end());
	let is_printed = header.is_padded() || (is_flush_right && rows.iter().any(Line::is_padded));
	if !is_printed {
		return Vec::new();
	}
	let blocks = blocks(&header, &rows);
	if !is_laid_out(&header, &rows, &blocks) {
		return Vec::new();
	}

	let first_named = usize::from(has_row_names);
	let mut found: Vec<Misplaced> = Vec::new();
	for (column, name) in (first_named..).zip(&header.spans) {
		let Some(block) = blocks.iter().find(|block| block.contains(&name.start)) else { continue };
		let stray = rows.iter().find(|row| row.has_number(column) && !row.is_in(column, block));
		let Some(stray) = stray else { continue };
		if rows.iter().any(|row| row.has_number_in(block)) {
			found.push(Misplaced { column, line: stray.record.line() });
		}
	}
	found
}

/// The stretches between spaces.
fn words(line: &[u8]) -> Vec<Span> {
	let mut spans: Vec<Span> = Vec::new();
	let mut start = 0;
	for word in String::from_utf8_lossy(line).split(' ') {
		let end = start + word.chars().count();
		if end > start {
			spans.push(start..end);
		}
		start = end + 1;
	}
	spans
}

/// The columns as the eye sees them: the stretches between the places that every line leaves blank.
fn blocks(header: &Line, rows: &[Line]) -> Vec<Span> {
	let spans = || rows.iter().flat_map(|row| &row.spans).chain(&header.spans);
	let len = spans().map(|span| span.end).max().unwrap_or(0);
	let mut overprinted = vec![b' '; len];
	for span in spans() {
		overprinted[span.clone()].fill(b'x');
	}
	words(&overprinted)
}

/// Whether the names are laid out over the cells, with one name for each block.
fn is_laid_out(header: &Line, rows: &[Line], blocks: &[Span]) -> bool {
	let is_one_space_apart = |left: &Span, right: &Span| left.end + 1 == right.start;
	let mut named_columns = 0;
	for (index, block) in blocks.iter().enumerate() {
		let is_in_block = |span: &&Span| block.contains(&span.start);
		let name_words: Vec<&Span> = header.spans.iter().filter(is_in_block).collect();
		if name_words.is_empty() {
			let may_be_row_names = index == 0;
			let may_be_part_of_cell = blocks
				.iter()
				.any(|other| is_one_space_apart(other, block) || is_one_space_apart(block, other));
			if may_be_row_names || may_be_part_of_cell {
				continue;
			}
			return false;
		}
		let is_one_name = name_words.windows(2).all(|pair| is_one_space_apart(pair[0], pair[1]));
		if !is_one_name {
			return false;
		}
		if rows.iter().flat_map(|row| &row.spans).any(|span| is_in_block(&span)) {
			named_columns += 1;
		}
	}
	named_columns >= 2
}
