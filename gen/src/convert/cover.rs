//! The fewest lower half-planes that cover all points, by duality.

use crate::instance::{HalfPlane, Instance, Point, MAX_COORDINATE, MAX_COUNT, MAX_NORMAL, MAX_OFFSET};
use crate::text::{decode, signed, Field, Reader};

/// `y <= s*x + t` says that the point (s, t) is in the half-plane `-x*s - t <= -y`.
pub fn convert(bytes: &[u8]) -> Result<Instance, String> {
	const POINT: [Field; 2] = [signed("x", MAX_NORMAL), signed("y", MAX_OFFSET)];
	const LINE: [Field; 2] = [signed("s", MAX_COORDINATE), signed("t", MAX_COORDINATE)];
	let text = decode(bytes);
	let mut reader = Reader::new(&text);
	let [n, k] = reader.counts([("N", 0..=MAX_COUNT), ("K", 0..=MAX_COUNT)])?;
	let dual_of_point = |[x, y]: [i64; 2]| HalfPlane { a: -x, b: -1, c: -y };
	let half_planes = (0..n).map(|_| reader.row(&POINT).map(dual_of_point)).collect::<Result<_, _>>()?;
	let points = (0..k).map(|_| reader.row(&LINE).map(|[x, y]| Point { x, y })).collect::<Result<_, _>>()?;
	reader.finish()?;
	Ok(Instance { points, half_planes })
}
