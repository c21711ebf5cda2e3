//! The fewest candidates whose convex hull holds every target.
//!
//! A hull holds the targets if, in every direction, one of its points reaches as far as they do. Which
//! candidates do so changes only at the normal of an edge of the targets' hull, or of a tangent from a
//! candidate to it. So those directions are enough, with one inside each gap between them.
//!
//! To hold them strictly, a point has to reach farther. A candidate does so on an open interval of directions,
//! and open intervals cover the circle if they cover all their ends. So the gaps need none.

use super::{as_written, Conversion};
use crate::hull::{fan, Hull};
use crate::instance::{HalfPlane, Point, MAX_COORDINATE, MAX_COUNT, XY};
use crate::task::read_points;
use crate::text::{decode, signed, Field, Reader};

#[doc(hidden)]
pub use crate::released::enclose::{convert_as, read};

/// The direction inside a gap is the sum of two differences of points, and has to fit a normal's limit.
const HALF_XY: [Field; 2] = [signed("x", MAX_COORDINATE / 2), signed("y", MAX_COORDINATE / 2)];

/// Up to 4 N + 2 T + 8 half-planes, for N candidates and T targets.
fn demands(candidates: &[Point], targets: &[Point], is_strict: bool) -> Vec<HalfPlane> {
	let hull = Hull::new(targets.iter().copied());
	let tangents = candidates.iter().flat_map(|&candidate| hull.tangent_normals(candidate));
	let turns = fan(tangents.chain(hull.normals()));
	let mut directions: Vec<(i64, i64)> = Vec::new();
	for (&u, &v) in turns.iter().zip(turns.iter().cycle().skip(1)) {
		directions.push(u);
		if !is_strict {
			directions.push((u.0 + v.0, u.1 + v.1));
		}
	}
	let demand = |(a, b): (i64, i64)| {
		Some(HalfPlane { a: -a, b: -b, c: hull.min_value(-a, -b)? - i64::from(is_strict) })
	};
	directions.into_iter().filter_map(demand).collect()
}

/// With `is_strict`, no target may lie on the hull's boundary.
pub fn to_task(bytes: &[u8], weighted: bool, is_strict: bool) -> Result<Conversion, String> {
	let text = decode(bytes);
	let mut reader = Reader::new(&text);
	let [n, t] = reader.counts_of_lists([("N", 0..=MAX_COUNT), ("T", 1..=MAX_COUNT)])?;
	let first_line = reader.line;
	let fields = if is_strict { &XY } else { &HALF_XY };
	reader.allow_decimals(*fields[0].1.end());
	let candidates = read_points(&mut reader, n, fields, weighted)?;
	reader.skip_count()?;
	let targets: Vec<Point> =
		(0..t).map(|_| reader.row(fields).map(|[x, y]| Point { x, y })).collect::<Result<_, _>>()?;
	reader.clone().finish()?;
	let half_planes = demands(&candidates.0, &targets, is_strict);
	if half_planes.len() > MAX_COUNT as usize {
		let len = half_planes.len();
		return Err(format!("line {first_line}: this takes {len} half-planes, and the limit is {MAX_COUNT}"));
	}
	let explain = |_, h: HalfPlane| {
		let farthest = (0..t).min_by_key(|&index| h.value(targets[index])).unwrap_or(0);
		let target = as_written(&reader, targets[farthest]);
		let place = if is_strict { "on or outside" } else { "outside" };
		format!("target {} {target} lies {place} the hull of all candidates", farthest + 1)
	};
	Ok(Conversion::new(candidates, half_planes, explain))
}
