//! Lines of integers as people save them: any line end, separator, comment and byte-order mark.

use crate::decimal::Decimal;
use std::borrow::Cow;
use std::ops::RangeInclusive;

const MAX_LINE: usize = 65_536;

/// UTF-16 if a byte-order mark says so, else UTF-8. What is neither becomes U+FFFD.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
	type Unit = fn([u8; 2]) -> u16;
	let (rest, unit): (&[u8], Unit) = match bytes {
		[0xFF, 0xFE, rest @ ..] => (rest, u16::from_le_bytes),
		[0xFE, 0xFF, rest @ ..] => (rest, u16::from_be_bytes),
		[0xEF, 0xBB, 0xBF, rest @ ..] | rest => return String::from_utf8_lossy(rest),
	};
	let units: Vec<u16> = rest.chunks(2).map(|pair| pair.try_into().map_or(0xFFFD, unit)).collect();
	String::from_utf16_lossy(&units).into()
}

/// The start of someone's text, in quotes and with control characters escaped.
pub fn quote(text: &str) -> String {
	let start: String = text.chars().take(50).collect();
	format!("{start:?}{}", if start.len() < text.len() { "..." } else { "" })
}

/// The first line, and what follows its LF, CRLF or CR.
pub fn split_line(text: &str) -> (&str, &str) {
	let len = text.bytes().position(|byte| byte == b'\n' || byte == b'\r');
	let (line, rest) = text.split_at(len.unwrap_or(text.len()));
	(line, rest.strip_prefix("\r\n").or(rest.get(1..)).unwrap_or(""))
}

/// A number's name, and the values that it may take.
pub type Field = (&'static str, RangeInclusive<i64>);

pub const fn signed(name: &'static str, limit: i64) -> Field {
	(name, -limit..=limit)
}

#[derive(Clone)]
pub struct Reader<'a> {
	rest: &'a str,
	tokens: Vec<&'a str>,
	/// The number of the line last read.
	pub line: usize,
	/// Whether the counts were one number, so that the second may still follow.
	has_one_count: bool,
	scaling: Scaling,
}

/// Coordinates are multiplied by 10^places, for the sake of a value on this line.
#[derive(Clone, Copy, Default)]
struct Scaling {
	places: i64,
	line: usize,
}

impl<'a> Reader<'a> {
	pub fn new(text: &'a str) -> Self {
		Reader { rest: text, tokens: Vec::new(), line: 0, has_one_count: false, scaling: Scaling::default() }
	}

	/// Moves to the next line that holds anything. False at the end.
	fn advance(&mut self) -> Result<bool, String> {
		self.tokens.clear();
		while self.tokens.is_empty() {
			self.line += 1;
			if self.rest.is_empty() {
				return Ok(false);
			}
			let (line, rest) = split_line(self.rest);
			self.rest = rest;
			if line.len() > MAX_LINE {
				return Err(self.error(line, &format!("a line of at most {MAX_LINE} bytes")));
			}
			let content = line.split_once('#').map_or(line, |(content, _)| content);
			self.tokens.extend(content.split([' ', '\t', ',', ';']).filter(|token| !token.is_empty()));
		}
		Ok(true)
	}

	/// The first line that starts with a number: two counts, or one that stands for both.
	pub fn counts(&mut self, fields: [Field; 2]) -> Result<[usize; 2], String> {
		let is_title = |token: &str| {
			!token.trim_start_matches(['+', '-', '.']).starts_with(|c: char| c.is_ascii_digit())
				|| token.starts_with("--")
		};
		while self.advance()? && is_title(self.tokens[0]) {}
		self.has_one_count = self.tokens.len() == 1;
		if self.has_one_count {
			self.tokens.push(self.tokens[0]);
		}
		Ok(self.parse(&fields)?.map(|count| count as usize))
	}

	/// As `counts`, but the second may also stand on a line of its own, behind the first list. Then call `skip_count` there.
	pub(crate) fn counts_of_lists(&mut self, [first, second]: [Field; 2]) -> Result<[usize; 2], String> {
		let mut ahead = self.clone();
		let [len, _] = ahead.counts([first.clone(), (second.0, 0..=*second.1.end())])?;
		let goes_on_behind_the_list = ahead.has_one_count && (0..=len).all(|_| ahead.advance() == Ok(true));
		if goes_on_behind_the_list && ahead.tokens.len() == 1 {
			self.counts([first.clone(), first])?;
			let [second_len] = ahead.parse(&[second])?;
			return Ok([len, second_len as usize]);
		}
		let counts = self.counts([first, second])?;
		self.has_one_count = false;
		Ok(counts)
	}

	pub(crate) fn skip_count(&mut self) -> Result<(), String> {
		if self.has_one_count {
			self.advance()?;
		}
		Ok(())
	}

	/// From here on, the fields x and y may be decimals. All are multiplied by the least power of ten that makes
	/// them integers.
	pub(crate) fn allow_decimals(&mut self) {
		let mut ahead = self.clone();
		while ahead.advance() == Ok(true) {
			let spelled = ahead.tokens.iter().take(2).filter(|token| token.contains(['.', 'e', 'E']));
			let places = spelled.filter_map(|token| Some(-Decimal::parse(token)?.exponent)).max();
			if let Some(places) = places.filter(|&places| places > self.scaling.places) {
				self.scaling = Scaling { places, line: ahead.line };
			}
		}
	}

	/// A coordinate in the file's own terms.
	pub(crate) fn unscaled(&self, value: i64) -> Decimal {
		Decimal::from_units(value, -self.scaling.places)
	}

	pub fn row<const K: usize>(&mut self, fields: &[Field; K]) -> Result<[i64; K], String> {
		self.advance()?;
		self.parse(fields)
	}

	pub fn finish(mut self) -> Result<(), String> {
		if self.advance()? {
			return Err(self.line_error("the end of the input"));
		}
		Ok(())
	}

	fn parse<const K: usize>(&self, fields: &[Field; K]) -> Result<[i64; K], String> {
		if self.tokens.len() != K {
			let names: Vec<&str> = fields.iter().map(|field| field.0).collect();
			return Err(self.line_error(&format!("`{}`", names.join(" "))));
		}
		let mut values = [0; K];
		for ((value, token), (name, range)) in values.iter_mut().zip(&self.tokens).zip(fields) {
			let is_coordinate = ["x", "y"].contains(name);
			let Scaling { places, line } = if is_coordinate { self.scaling } else { Scaling::default() };
			let expected = || {
				let limits = format!("{name} from {} to {}", range.start(), range.end());
				if places == 0 {
					return format!("an integer {limits}");
				}
				format!("{limits} once multiplied by 1e{places}, as the decimals of line {line} require")
			};
			let in_range = integer(token, places).filter(|value| range.contains(value));
			*value = in_range.ok_or_else(|| self.error(token, &expected()))?;
		}
		Ok(values)
	}

	pub fn line_error(&self, expected: &str) -> String {
		if self.tokens.is_empty() {
			return format!("line {}: found the end of the input, expected {expected}", self.line);
		}
		self.error(&self.tokens.join(" "), expected)
	}

	fn error(&self, found: &str, expected: &str) -> String {
		format!("line {}: found {}, expected {expected}", self.line, quote(found))
	}
}

/// The token times 10^places.
fn integer(token: &str, places: i64) -> Option<i64> {
	if let (Ok(plain), 0) = (token.parse(), places) {
		return Some(plain);
	}
	let value = Decimal::parse(token)?;
	let is_whole = value.exponent + places >= 0 && !value.truncated;
	if !is_whole {
		return None;
	}
	value.scaled(places)?.try_into().ok()
}
