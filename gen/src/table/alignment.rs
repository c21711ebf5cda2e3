//! Padded text says by position which name stands over which cells. The count of fields must not overrule that.

use super::cells::is_number;
use super::Record;
use std::ops::Range;

/// Places in a line, counted in characters.
type Span = Range<usize>;

fn words(line: &[u8]) -> Vec<Span> {
	let text = String::from_utf8_lossy(line);
	let mut next = 0;
	let span = |word: &str| {
		let start = next;
		next += word.chars().count() + 1;
		start..next - 1
	};
	text.split(' ').map(span).filter(|span| !span.is_empty()).collect()
}

/// The *blocks* between the places that every line leaves blank. None unless the names are laid out over the cells.
fn blocks(names: &[Span], rows: &[Vec<Span>]) -> Option<Vec<Span>> {
	let spans = || rows.iter().flatten().chain(names);
	let mut overprinted = vec![b' '; spans().map(|span| span.end).max()?];
	spans().for_each(|span| overprinted[span.clone()].fill(b'x'));
	let blocks = words(&overprinted);
	let holds = |block: &Span, word: &Span| block.contains(&word.start);
	let mut headed = 0;
	for (index, block) in blocks.iter().enumerate() {
		let heading: Vec<&Span> = names.iter().filter(|name| holds(block, name)).collect();
		let is_one_name = heading.windows(2).all(|pair| pair[0].end + 1 == pair[1].start);
		let has_cell = rows.iter().flatten().any(|cell| holds(block, cell));
		let is_near = |other: &Span| other.end + 1 == block.start || block.end + 1 == other.start;
		// Only the row names have no name, and a word of a longer cell.
		let lacks_name = heading.is_empty() && index > 0 && !blocks.iter().any(is_near);
		if lacks_name || !is_one_name {
			return None;
		}
		headed += usize::from(!heading.is_empty() && has_cell);
	}
	(headed >= 2).then_some(blocks)
}

/// The fields that hold a number while their name stands over other numbers, each with a line that shows it.
/// With `has_row_names`, the first field has no name.
pub fn misplaced(header: &Record, rows: &[Record], has_row_names: bool) -> Vec<(usize, usize)> {
	/// Printed tables are narrower, and the search takes the square of the width.
	const MAX_WIDTH: usize = 200;
	let is_padded =
		|line: &Record| line.raw.starts_with(b" ") || line.raw.windows(2).any(|pair| pair == b"  ");
	let is_in_words = |line: &&Record| line.width() <= MAX_WIDTH && words(&line.raw).len() == line.width();
	let rows: Vec<&Record> = rows.iter().filter(is_in_words).collect();
	let names = words(&header.raw);
	let cells: Vec<Vec<Span>> = rows.iter().map(|row| words(&row.raw)).collect();
	let end = |words: &[Span]| words.last().map(|word| word.end);
	let is_flush_right = cells.iter().all(|row| end(row) == end(&names));
	let is_printed = is_padded(header) || is_flush_right && rows.iter().any(|row| is_padded(row));
	let is_aligned = is_printed && is_in_words(&header);
	let blocks = if is_aligned { blocks(&names, &cells).unwrap_or_default() } else { Vec::new() };
	let stray = |(name, field): (&Span, usize)| {
		let block = blocks.iter().find(|block| block.contains(&name.start))?;
		let is_below = |row: usize, field: usize| block.contains(&cells[row][field].start);
		let has_number = |row: usize, field: usize| is_number(&rows[row].cell(field));
		let shows_number = |row: usize| (0..cells[row].len()).any(|f| is_below(row, f) && has_number(row, f));
		let stray = (0..rows.len()).find(|&row| has_number(row, field) && !is_below(row, field))?;
		(0..rows.len()).any(shows_number).then_some((field, rows[stray].start.line))
	};
	names.iter().zip(usize::from(has_row_names)..).filter_map(stray).collect()
}
