//! The formats of halfhit-weighted and halfhit-cover: halfhit's, with weights and with their own hints.

use crate::solver::geometry::{HalfPlane, Point};
use crate::solver::input::{self, tokens, Field, PLANE, POINT};
use crate::solver::numbers::{integer, starts_like_a_number, FRACTION};
use crate::solver::{cli, lines::Lines};

const WEIGHT: Field = ("w", 0, 1_000_000_000);

pub struct Weighted {
	pub points: Vec<Point>,
	pub planes: Vec<HalfPlane>,
	pub weights: Vec<u32>,
}

/// What an error adds, by what is wrong with the line. No other program solves a cover, so a hint may be empty.
#[derive(Default)]
struct Hints {
	decimal: &'static str,
	extra_number: &'static str,
	missing_number: &'static str,
}

impl Hints {
	fn for_line(&self, line: &[u8], expected_len: usize) -> &'static str {
		let tokens = tokens(line);
		if tokens.len() == expected_len + 1 && starts_like_a_number(tokens[expected_len]) {
			self.extra_number
		} else if tokens.len() == expected_len - 1 {
			self.missing_number
		} else if tokens.iter().any(|token| integer(token) == FRACTION) {
			self.decimal
		} else {
			""
		}
	}

	fn read_rows<T, const K: usize>(
		&self,
		lines: &mut Lines,
		count: usize,
		name: &str,
		fields: [Field; K],
		make: impl Fn([i64; K]) -> Option<T>,
	) -> Result<Vec<T>, String> {
		input::read_rows(lines, count, name, fields, make)
			.map_err(|error| error + self.for_line(lines.text(), K))
	}
}

/// The input of halfhit-weighted.
pub fn read_weighted_points(lines: &mut Lines) -> Result<Weighted, String> {
	let decimal = "; for decimals, use `halfhit-thin TABLE --meet REQUIREMENTS --cost COLUMN`";
	let missing_number = "; this point has no weight, and halfhit solves the unweighted form";
	let point_hints = Hints { decimal, missing_number, ..Hints::default() };
	let plane_hints = Hints { decimal, ..Hints::default() };
	let [x, y] = POINT;
	let make = |[x, y, w]: [i64; 3]| Some((input::point([x, y])?, w as u32));

	let (n, m) = input::read_counts(lines)?;
	let (points, weights) =
		point_hints.read_rows(lines, n, "point", [x, y, WEIGHT], make)?.into_iter().unzip();
	let planes = plane_hints.read_rows(lines, m, "half-plane", PLANE, input::half_plane)?;
	input::read_end(lines, n, m)?;
	Ok(Weighted { points, planes, weights })
}

/// The input of halfhit-cover.
pub fn read_cover(lines: &mut Lines) -> Result<(Vec<Point>, Vec<HalfPlane>), String> {
	let hints =
		Hints { extra_number: "; if the fourth number is a weight, add --weighted", ..Hints::default() };

	let (n, m) = input::read_counts(lines)?;
	let points = input::read_rows(lines, n, "point", POINT, input::point)?;
	let planes = hints.read_rows(lines, m, "half-plane", PLANE, input::half_plane)?;
	input::read_end(lines, n, m)?;
	Ok((points, planes))
}

/// The input of halfhit-cover --weighted.
pub fn read_weighted_planes(lines: &mut Lines) -> Result<Weighted, String> {
	let missing_number = "; this half-plane has no weight, so leave out --weighted";
	let hints = Hints { missing_number, ..Hints::default() };
	let [a, b, c] = PLANE;
	let make = |[a, b, c, w]: [i64; 4]| Some((input::half_plane([a, b, c])?, w as u32));

	let (n, m) = input::read_counts(lines)?;
	let points = input::read_rows(lines, n, "point", POINT, input::point)?;
	let (planes, weights) =
		hints.read_rows(lines, m, "half-plane", [a, b, c, WEIGHT], make)?.into_iter().unzip();
	input::read_end(lines, n, m)?;
	Ok(Weighted { points, planes, weights })
}

pub fn weighted_answer(chosen: &[usize], weights: &[u32]) -> String {
	let total: u64 = chosen.iter().map(|&index| u64::from(weights[index])).sum();
	format!("{} {total}\n{}\n", chosen.len(), cli::list(chosen))
}
