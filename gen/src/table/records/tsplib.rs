//! Finds the points in a TSPLIB file.
//!
//! There, lines such as `NAME : x` lead to a section of lines `node x y`, which the next keyword ends.

use super::record::{Position, Record};
use super::scanner::Scanner;
use crate::table::MAX_ROWS;
use anyhow::Result;

/// TSPLIB has about a dozen keywords.
const MAX_KEYWORD_LINES: usize = 100;

pub const COLUMN_NAMES: [&str; 4] = ["node", "x", "y", "z"];

pub struct Section {
	pub start: Position,
	/// The byte at which the next keyword starts, if one follows.
	pub end: Option<u64>,
}

fn text(line: &Record) -> &str {
	std::str::from_utf8(&line.raw).unwrap_or("").trim()
}

fn is_keyword(line: &Record) -> bool {
	text(line).starts_with(|c: char| c.is_ascii_uppercase())
}

/// None for a file of any other kind. Requires that the file's first line is the current one.
pub fn coordinate_section(mut lines: Scanner) -> Result<Option<Section>> {
	if !advance_to_section(&mut lines)? || !lines.advance()? {
		return Ok(None);
	}
	let start = lines.current.start;
	for _ in 0..=MAX_ROWS + 1 {
		if is_keyword(&lines.current) {
			return Ok(Some(Section { start, end: Some(lines.current.start.byte) }));
		}
		if !lines.advance()? {
			break;
		}
	}
	Ok(Some(Section { start, end: None }))
}

/// Goes to the line that opens the coordinates. False if there is none.
fn advance_to_section(lines: &mut Scanner) -> Result<bool> {
	// Other sections, of numbers, may come first.
	let mut is_in_sections = false;
	for number in 0..MAX_ROWS {
		let line = text(&lines.current);
		if line.trim_end_matches([':', ' ']) == "NODE_COORD_SECTION" {
			return Ok(true);
		}
		is_in_sections |= line.contains("_SECTION");
		let is_in_keywords = number < MAX_KEYWORD_LINES && is_keyword(&lines.current);
		let may_be_tsplib = is_in_sections || is_in_keywords;
		if !may_be_tsplib || !lines.advance()? {
			break;
		}
	}
	Ok(false)
}
