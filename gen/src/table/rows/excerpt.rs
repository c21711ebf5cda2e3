//! The header and some rows of a table, as they stand in its file.

use super::visit::{Index, Rows};
use crate::table::file::Bytes;
use crate::table::records::{is_line_end, Record};
use anyhow::Result;
use std::collections::BTreeMap;
use std::io::{self, BufReader, Read};
use std::ops::RangeInclusive;

/// Each record ends in LF.
pub fn excerpt(table: &Rows, index: &Index, chosen: &[usize]) -> Result<Vec<u8>> {
	let source = &table.frame.source;
	let mut text: Vec<u8> = source.charset.byte_order_mark.into();
	if !source.charset.is_code_page() {
		each_record(table, index, chosen, |record| {
			text.extend(&record.raw);
			text.push(b'\n');
		})?;
		return Ok(text);
	}

	// The records have been decoded. Encoding them again would not give the file's bytes, because a code page
	// may have a character twice, or may read one that it cannot write.
	let mut spans: Vec<RangeInclusive<usize>> = Vec::new();
	each_record(table, index, chosen, |record| spans.push(record.lines()))?;
	let lines = read_lines(source.original.clone(), spans.iter().cloned().flatten())?;
	for span in spans {
		for number in span {
			text.extend(&lines[&number]);
		}
		while text.last().is_some_and(is_line_end) {
			text.pop();
		}
		text.push(b'\n');
	}
	Ok(text)
}

fn each_record(table: &Rows, index: &Index, chosen: &[usize], mut visit: impl FnMut(&Record)) -> Result<()> {
	if let Some(header) = &table.layout.header {
		header.records().into_iter().for_each(&mut visit);
	}
	table.revisit(index, chosen.iter().copied(), |row| {
		visit(row);
		Ok(())
	})
}

/// The lines with these numbers, which count from 1. Each keeps its line end.
fn read_lines(file: Bytes, numbers: impl Iterator<Item = usize>) -> io::Result<BTreeMap<usize, Vec<u8>>> {
	let mut lines: BTreeMap<usize, Vec<u8>> = numbers.map(|number| (number, Vec::new())).collect();
	let mut bytes = BufReader::new(file).bytes().peekable();
	let mut current = 1;
	for (&wanted, line) in &mut lines {
		while current <= wanted {
			let Some(byte) = bytes.next().transpose()? else { break };
			if current == wanted {
				line.push(byte);
			}
			let is_lone_return = byte == b'\r' && !matches!(bytes.peek(), Some(Ok(b'\n')));
			if byte == b'\n' || is_lone_return {
				current += 1;
			}
		}
	}
	Ok(lines)
}
