//! Tables that are printed with bars, as in Markdown.
//!
//! Their lines may start and end with a bar, the *border*. That makes an empty field, which users do not count
//! as a column.

use crate::table::records::Record;
use std::ops::Range;

/// Such as `|---|:-:|`, which stands under the header.
pub fn is_rule(record: &Record) -> bool {
	record.raw.contains(&b'|') && record.is_rule()
}

/// Under a header with a border, `| - | - |` is the rule too. Anywhere else it is a row of missing values.
pub fn is_rule_under(header: &Record, record: &Record) -> bool {
	let is_dashes = record.raw.contains(&b'-') && record.raw.iter().all(|byte| b"|- ".contains(byte));
	is_rule(record) || (starts_with_bar(header) && starts_with_bar(record) && is_dashes)
}

/// The index of the header by Markdown's definition: the record above the table's only rule.
pub fn header_index(records: &[Record], first_row: usize) -> Option<usize> {
	let rules: Vec<usize> = (0..records.len()).filter(|&index| is_rule(&records[index])).collect();
	let [rule] = rules[..] else { return None };
	let index = rule.checked_sub(1)?;
	let is_above_rows = index <= first_row;
	if is_above_rows && records[index].width() == records[first_row].width() {
		return Some(index);
	}
	None
}

pub fn starts_with_bar(record: &Record) -> bool {
	record.raw.trim_ascii_start().starts_with(b"|")
}

fn ends_with_bar(record: &Record) -> bool {
	record.raw.trim_ascii_end().ends_with(b"|")
}

/// Of `width` fields between bars, those that are no border. `has_rule` tells whether a rule is near the table.
pub fn inner_columns(header: Option<&Record>, rows: &[Record], width: usize, has_rule: bool) -> Range<usize> {
	// Text below the table has no bars.
	let lines: Vec<&Record> = rows.iter().chain(header).filter(|line| line.width() > 1).collect();
	let has_left_bar = lines.iter().all(|line| starts_with_bar(line));
	let has_right_bar = lines.iter().all(|line| ends_with_bar(line));
	// A saved file can start with an empty column too. But it has no rule and no padding, and it names its columns.
	let is_padded = lines.iter().all(|line| line.raw.trim_ascii_start().starts_with(b"| "));
	let is_printed = has_rule || (has_right_bar && (is_padded || header.is_some()));
	if lines.is_empty() || !has_left_bar || !is_printed {
		return 0..width;
	}
	let end = if has_right_bar { width - 1 } else { width };
	1..end
}
