//! The solver's points in order, and their convex hull.

use halfhit::Point;
use halfhit_gen::hull::Hull;
use halfhit_gen::instance;

/// One integer compares faster than a tuple.
pub fn by_x(p: &Point) -> i64 {
	(i64::from(p.x) << 32) + i64::from(p.y)
}

pub fn sorted(points: impl Iterator<Item = Point>) -> Vec<Point> {
	let mut points: Vec<Point> = points.collect();
	points.sort_unstable_by_key(by_x);
	points.dedup();
	points
}

pub fn widened(p: &Point) -> instance::Point {
	instance::Point { x: p.x.into(), y: p.y.into() }
}

pub fn hull_of(points: &[Point]) -> Hull {
	Hull::new(points.iter().map(widened))
}

pub fn vertices(hull: &Hull) -> Vec<Point> {
	hull.vertices().iter().map(|p| Point { x: p.x as i32, y: p.y as i32 }).collect()
}
