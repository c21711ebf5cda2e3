//! What the reader accepts and what it refuses.

use super::instances::{at_the_limits, text, Instance, Random};
use halfhit::internal::solver::input;
use halfhit::internal::solver::lines::Lines;
use halfhit::internal::solver::numbers::{integer, integer_at, FRACTION, NOT_A_NUMBER, WINDOW};
use std::io::Read;

fn read(source: impl Read) -> Result<Instance, String> {
	let mut lines = Lines::new(source);
	input::read(&mut lines).map_err(|reason| format!("line {}: {reason}", lines.number))
}

/// A slow pipe.
struct Trickle<'a>(&'a [u8]);

impl Read for Trickle<'_> {
	fn read(&mut self, target: &mut [u8]) -> std::io::Result<usize> {
		let len = target.len().min(1 + self.0.len() % 7);
		self.0.read(&mut target[..len])
	}
}

#[test]
fn every_layout_reads_as_the_clean_file() {
	// The larger instance crosses many refills of the buffer.
	for (n, m) in [(3, 2), (20_000, 15_000)] {
		let instance = at_the_limits(&mut Random(2), 3, m);
		let instance = (instance.0.into_iter().cycle().take(n).collect(), instance.1);
		let clean = text(&instance);
		let utf16 = |bytes: fn(u16) -> [u8; 2]| {
			format!("\u{FEFF}Café 😀\r\n{clean}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
		};
		let texts = [
			clean.clone(),
			clean.trim_end().into(),
			clean.replace('\n', "\r\n"),
			clean.replace('\n', "\r"),
			clean.replace("0\n", "0\r").replace("1\n", "1\r\n"),
			clean.replace(' ', ","),
			clean.replace(' ', " \t;, ").replace('\n', " \n\n;;\n\t"),
			clean.replace('\n', "# 1 2 3\n# 4\n"),
			clean.replace(' ', ".0 ").replace('\n', "0e-1\n"),
			format!("\u{FEFF}{clean}"),
			format!("My data, 2 parts\n-----\nn m\n{clean}"),
		];
		let files = texts.into_iter().map(String::into_bytes);
		for (i, file) in files.chain([utf16(u16::to_le_bytes), utf16(u16::to_be_bytes)]).enumerate() {
			assert!(read(&file[..]).as_ref() == Ok(&instance), "layout {i}");
			assert!(read(Trickle(&file)).as_ref() == Ok(&instance), "layout {i}, slowly");
		}
	}
}

#[test]
fn one_count_stands_for_both() {
	assert_eq!(read(&b"1\n1 2\n3 4 5\n"[..]), read(&b"1 1\n1 2\n3 4 5\n"[..]));
	assert_eq!(read(&b"0"[..]), Ok((vec![], vec![])));
}

#[test]
fn every_spelling_of_an_integer_is_exact() {
	for (token, value) in [
		("+3", 3),
		("007", 7),
		("-0", 0),
		("3.", 3),
		("1E9", 1_000_000_000),
		(".5e1", 5),
		("-1.500000000000000000e+01", -15),
		("3.999999999999999999e18", 3_999_999_999_999_999_999),
		("0e99999999999999999999", 0),
		("0.0000000000000000000000000012e28", 12),
		("1e99999999999999999999", 1 << 62),
		("-18446744073709551617", -1 << 62),
	] {
		assert_eq!(integer(token.as_bytes()), value, "{token}");
	}
	for token in ["1.5", "1e-1", "1.0000000000000000000001", "1e-99999999999999999999"] {
		assert_eq!(integer(token.as_bytes()), FRACTION, "{token}");
	}
	for token in ["-", ".", "1e", "e1", "1e+", "--1", "1.2.3", "1e1.0", "0x1", "nan", "inf", "1_0", "−1"] {
		assert_eq!(integer(token.as_bytes()), NOT_A_NUMBER, "{token}");
	}
}

#[test]
fn reading_by_words_agrees_with_reading_by_digits() {
	let within_limits =
		|value: i64| Some(value).filter(|value| value.unsigned_abs() <= 4_000_000_000_000_000_000);
	let mut accepted = 0;
	for mut random in (0..200_000).map(Random) {
		let mut text = random.pick(&["", "-"]).as_bytes().to_vec();
		text.extend((0..1 + random.below(22)).map(|_| random.pick(b"0149")));
		text.resize(2 * WINDOW, b'\n');
		text[random.below(30)] = random.word() as u8;
		let rest = if b" \t,;".contains(&text[0]) { &text[1..] } else { &text };
		let token = rest.split(|byte| b" \t,;\r\n#".contains(byte)).next().unwrap();
		let expected = within_limits(integer(token));
		assert_eq!(within_limits(integer_at(&text, 0, 1 + random.below(2)).0), expected, "{text:?}");
		accepted += usize::from(expected.is_some());
	}
	assert!(accepted > 50_000);
}

#[test]
fn refusals_name_the_line_and_the_cause() {
	let long_line = format!("1 1\n0 0{}\n1 0 0\n", " ".repeat(65_534));
	assert!(read(long_line.replacen("  ", " ", 1).as_bytes()).is_ok());
	for (file, line, cause) in [
		("", 1, "an empty input"),
		("title\n\n", 3, "the counts"),
		("1 2 3\n", 1, "found \"1 2 3\", expected the counts"),
		("-1 1\n", 1, "n within its limits, 0 to 20000000"),
		("1 20000001\n", 1, "m within its limits"),
		("1 1\n0.5 0\n", 2, "found \"0.5\", expected an integer for x"),
		("1 1\nx y\n", 2, "found \"x\", expected an integer for x"),
		("1 1\n0 -1000000001\n", 2, "y within its limits"),
		("1 1\n0\n", 2, "point 1 of 1 as `x y`"),
		("1 1\n0 0 0\n", 2, "point 1 of 1 as `x y`"),
		("1 1\r\r\n0 0\r2000000001 0 0\n", 4, "a within its limits"),
		("1 1\n0 0\n1 0 4000000000000000001\n", 3, "c within its limits"),
		("1 1\n0 0\n1 0 18446744073709551617\n", 3, "c within its limits"),
		("1 1\n0 0\n0 -0 5\n", 3, "not zero"),
		("1 1\n0 0\n1 0 \u{1b}[2J\n", 3, "\\u{1b}"),
		("1 2\n0 0\n1 0 0\n", 4, "found the end of the input, expected half-plane 2 of 2"),
		("1 1\n0 0\n1 0 0\n\n7\n", 5, "expected the end of the input"),
		(&long_line, 2, "at most 65536 bytes"),
	] {
		let message = read(file.as_bytes()).unwrap_err();
		assert!(message.starts_with(&format!("line {line}: ")) && message.contains(cause), "{message}");
		// A refusal does not depend on what follows its line.
		if !message.contains("found the end") && file.starts_with('1') {
			assert_eq!(read(format!("{file}#{}", "-".repeat(200)).as_bytes()), Err(message));
		}
	}
}

#[test]
fn a_source_that_fails_midway_gives_an_error() {
	struct Broken;
	impl Read for Broken {
		fn read(&mut self, _: &mut [u8]) -> std::io::Result<usize> {
			Err(std::io::Error::new(std::io::ErrorKind::Other, "no disk"))
		}
	}
	for rows in (0..200_000).step_by(10_000) {
		let start = format!("200000 1\n{}", "1 1\n".repeat(rows));
		let error = read(start.as_bytes().chain(Broken)).unwrap_err();
		assert!(error.ends_with(": cannot read: no disk"), "{error}");
	}
}
