//! Splits a line that has no quotes. Most lines have none, and the csv crate would take twice as long over them.

use super::record::{is_line_end, Record};
use super::separator::{Separator, SPACES};

/// So many bytes are searched at once, as one u64.
const CHUNK_LEN: usize = 8;
const LOW_BITS: u64 = 0x0101_0101_0101_0101;
const TOP_BITS: u64 = 0x80 * LOW_BITS;

/// Why the splitting has stopped.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stop {
	LineEnd,
	Quote,
	EndOfText,
}

/// Puts the start of `text` into `record`, up to the first line end, or the first quote if it `stops_at_quote`.
#[inline]
pub fn split_line(text: &[u8], separator: Separator, stops_at_quote: bool, record: &mut Record) -> Stop {
	record.clear_fields();
	let len = mark_fields(text, separator.byte, stops_at_quote, record);
	record.end_field_at(len);
	text[..len].clone_into(&mut record.raw);
	if separator == SPACES {
		record.clear_fields();
		record.push_words(&text[..len]);
	}
	match text.get(len) {
		None => Stop::EndOfText,
		Some(b'"') => Stop::Quote,
		Some(_) => Stop::LineEnd,
	}
}

/// Ends a field at each separator. Returns the place where it stops.
#[inline]
fn mark_fields(text: &[u8], separator: u8, stops_at_quote: bool, record: &mut Record) -> usize {
	let mut chunk_start = 0;
	for chunk in text.chunks(CHUNK_LEN) {
		let mut candidates = special_bytes(chunk, separator);
		while candidates != 0 {
			let offset = candidates.trailing_zeros() as usize / 8;
			let byte = chunk[offset];
			if byte == separator {
				record.end_field_at(chunk_start + offset);
			} else if is_line_end(&byte) || (stops_at_quote && byte == b'"') {
				return chunk_start + offset;
			}
			// Clears the lowest bit.
			candidates &= candidates - 1;
		}
		chunk_start += CHUNK_LEN;
	}
	text.len()
}

/// The top bit of each byte that is the separator, a quote, or below a quote in ASCII, as line ends are.
#[inline]
fn special_bytes(chunk: &[u8], separator: u8) -> u64 {
	let bytes: [u8; CHUNK_LEN] = chunk.try_into().unwrap_or_else(|_| padded(chunk));
	let word = u64::from_le_bytes(bytes);
	let zero_at_separators = word ^ (u64::from(separator) * LOW_BITS);
	bytes_below(word, b'"' + 1) | bytes_below(zero_at_separators, 1)
}

/// Fills up the last chunk with a byte that is never special.
fn padded(chunk: &[u8]) -> [u8; CHUNK_LEN] {
	std::array::from_fn(|i| chunk.get(i).copied().unwrap_or(0xFF))
}

/// The top bit of each byte that is less than `limit`. Requires a limit of at most 0x80.
#[inline]
fn bytes_below(word: u64, limit: u8) -> u64 {
	// With its top bit set, no byte borrows from the next. It keeps that bit if its other bits reach the limit.
	let differences = (word | TOP_BITS) - u64::from(limit) * LOW_BITS;
	!(differences | word) & TOP_BITS
}
