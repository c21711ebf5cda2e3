//! An instance, its limits and its text.

use crate::text::{signed, Field, Reader};
use std::fmt;

pub const MAX_COUNT: i64 = 20_000_000;
/// The largest n and m of the contest statement, whose smallest is 1.
pub const CONTEST_MAX_COUNT: usize = 1_000_000;
pub const MAX_COORDINATE: i64 = 1_000_000_000;
pub const MAX_NORMAL: i64 = 2_000_000_000;
pub const MAX_OFFSET: i64 = 4_000_000_000_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Point {
	pub x: i64,
	pub y: i64,
}

/// a*x + b*y <= c
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HalfPlane {
	pub a: i64,
	pub b: i64,
	pub c: i64,
}

impl HalfPlane {
	/// The half-plane with normal (a, b) whose boundary passes through `p`.
	pub fn through(a: i64, b: i64, p: Point) -> HalfPlane {
		HalfPlane { a, b, c: a * p.x + b * p.y }
	}

	/// Exact in i64: at most 4e18 in magnitude.
	pub fn value(self, p: Point) -> i64 {
		self.a * p.x + self.b * p.y
	}

	pub fn holds(self, p: Point) -> bool {
		self.value(p) <= self.c
	}

	/// Moves the boundary outwards by `slack` in c, as far as the limits allow.
	pub fn loosened(self, slack: i64) -> HalfPlane {
		HalfPlane { c: self.c.saturating_add(slack).clamp(-MAX_OFFSET, MAX_OFFSET), ..self }
	}
}

/// Orders vectors counterclockwise from (1, 0). Exact for components up to 2e9.
pub fn cmp_angle(u: (i64, i64), v: (i64, i64)) -> std::cmp::Ordering {
	let in_second_half = |(x, y): (i64, i64)| (y, x) < (0, 0);
	in_second_half(u).cmp(&in_second_half(v)).then((u.1 * v.0).cmp(&(u.0 * v.1)))
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Instance {
	pub points: Vec<Point>,
	pub half_planes: Vec<HalfPlane>,
}

pub(crate) const XY: [Field; 2] = [signed("x", MAX_COORDINATE), signed("y", MAX_COORDINATE)];

pub fn read_point(reader: &mut Reader) -> Result<Point, String> {
	reader.row(&XY).map(|[x, y]| Point { x, y })
}

pub(crate) const ABC: [Field; 3] =
	[signed("a", MAX_NORMAL), signed("b", MAX_NORMAL), signed("c", MAX_OFFSET)];

/// Requires fields that start with ABC. Also returns the values of all.
pub(crate) fn read_half_plane<const K: usize>(
	reader: &mut Reader,
	fields: &[Field; K],
) -> Result<(HalfPlane, [i64; K]), String> {
	let row = reader.row(fields)?;
	match row[..] {
		[a, b, c, ..] if (a, b) != (0, 0) => Ok((HalfPlane { a, b, c }, row)),
		_ => Err(reader.line_error("a normal (a, b) that is not zero")),
	}
}

impl Instance {
	/// Any weights are those of the half-planes in a cover, and else of the points.
	pub(crate) fn write(
		&self,
		weights: Option<&[u32]>,
		is_cover: bool,
		out: &mut fmt::Formatter,
	) -> fmt::Result {
		let end_line = |out: &mut fmt::Formatter, weights: Option<&[u32]>, index: usize| match weights {
			Some(weights) => writeln!(out, " {}", weights[index]),
			None => out.write_str("\n"),
		};
		writeln!(out, "{} {}", self.points.len(), self.half_planes.len())?;
		for (index, p) in self.points.iter().enumerate() {
			write!(out, "{} {}", p.x, p.y)?;
			end_line(out, weights.filter(|_| !is_cover), index)?;
		}
		for (index, h) in self.half_planes.iter().enumerate() {
			write!(out, "{} {} {}", h.a, h.b, h.c)?;
			end_line(out, weights.filter(|_| is_cover), index)?;
		}
		Ok(())
	}

	/// Maps the points by a matrix of determinant 1 or -1, given by its rows, and the normals by its inverse
	/// transpose. That keeps every a*x + b*y. The result may leave the limits.
	pub fn mapped(&self, [[p, q], [r, s]]: [[i64; 2]; 2]) -> Instance {
		let sign = p * s - q * r;
		let map_point = |&Point { x, y }: &Point| Point { x: p * x + q * y, y: r * x + s * y };
		let map_half_plane = |&HalfPlane { a, b, c }: &HalfPlane| HalfPlane {
			a: sign * (s * a - r * b),
			b: sign * (p * b - q * a),
			c,
		};
		Instance {
			points: self.points.iter().map(map_point).collect(),
			half_planes: self.half_planes.iter().map(map_half_plane).collect(),
		}
	}

	pub fn fits_contest(&self) -> bool {
		[self.points.len(), self.half_planes.len()].iter().all(|len| (1..=CONTEST_MAX_COUNT).contains(len))
	}
}

/// The canonical form.
impl fmt::Display for Instance {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		self.write(None, false, out)
	}
}
