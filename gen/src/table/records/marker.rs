//! Records that show by their own text that they are no rows: comments, rules, and a database's count of the rows.

use super::record::Record;
use super::separator::{Separator, SPACES};
use crate::table::cells::{is_missing, is_unit, starts_with_digit};
use crate::table::file::encoding::lenient;

/// The characters with which a comment starts.
pub const COMMENT_SIGNS: [char; 3] = ['#', '%', '/'];

/// Whether a record starts as a comment does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Marker {
	None,
	/// As in `#Paris`, which may also be a label.
	Attached,
	/// As in `# Paris`. Rules, and the fences of a Markdown code block, count as such comments too.
	Apart,
}

impl Record {
	#[inline(always)]
	pub fn marker(&self) -> Marker {
		match self.raw.trim_ascii_start() {
			[first, ..] if first.is_ascii_alphanumeric() => Marker::None,
			// As in #N/A.
			[b'#', ..] if is_missing(&self.cell(0)) => Marker::None,
			[b'#' | b'%', rest @ ..] | [b'/', b'/', rest @ ..] => match rest {
				[] | [b' ' | b'\t' | b'#' | b'%', ..] => Marker::Apart,
				_ => Marker::Attached,
			},
			[b'`', b'`', b'`', ..] => Marker::Apart,
			_ if self.is_rule() => Marker::Apart,
			_ => Marker::None,
		}
	}

	/// The cells of a comment, as if it had no sign.
	pub fn cells_without_sign(&self, separator: Separator) -> Vec<String> {
		let mut cells: Vec<String> = self.cells().map(String::from).collect();
		cells[0] = cells[0].trim_start_matches(COMMENT_SIGNS).trim_start().into();
		let sign_was_a_field = cells[0].is_empty() && separator == SPACES;
		if sign_was_a_field {
			cells.remove(0);
		}
		cells
	}

	/// Such as `-----+-----` or `|:-:|--:|`. One or two dashes alone are a missing value.
	#[inline]
	pub fn is_rule(&self) -> bool {
		let line = self.raw.trim_ascii_start();
		if !line.iter().all(|byte| b"-=+|: \t".contains(byte)) {
			return false;
		}
		let has = |part: &[u8]| line.windows(part.len()).any(|window| window == part);
		let aligns_markdown = has(b"|") && (has(b":-") || has(b"-:"));
		has(b"---") || has(b"===") || aligns_markdown
	}

	/// Such as `├───┼───┤`.
	pub fn is_box_rule(&self) -> bool {
		let text = lenient(self.raw.trim_ascii());
		text.contains(['┼', '╪', '╇', '╋', '╬']) && text.chars().all(|c| ('─'..='╿').contains(&c))
	}

	/// Such as `(4 rows)`, which psql prints below a table, in the user's language.
	#[inline(always)]
	pub fn is_row_count(&self) -> bool {
		self.raw.first() == Some(&b'(') && is_count_in_brackets(&lenient(self.raw.trim_ascii_end()))
	}
}

fn is_count_in_brackets(line: &str) -> bool {
	let Some(inside) = line.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')) else { return false };
	let words = inside.trim_start_matches(|c: char| c.is_ascii_digit()).trim_start();
	// SQL Server writes "row(s) affected".
	let is_text = words.chars().all(|c| c.is_alphabetic() || " ()".contains(c));
	// Accountants write -4 kg as (4 kg).
	starts_with_digit(inside) && words.starts_with(char::is_alphabetic) && is_text && !is_unit(words)
}
