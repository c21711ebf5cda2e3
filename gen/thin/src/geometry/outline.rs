//! The data's hull, the directions that matter, and the exact loss of some points.

use super::loss::Loss;
use super::points::{hull_of, vertices, widened};
use halfhit::{HalfPlane, Point};
use halfhit_gen::convert::kernel::Epsilon;
use halfhit_gen::hull::{fan, Hull};

pub type Direction = (i64, i64);

/// How far the data reach in the direction (a, b). That is a difference of two points, so it is within
/// the solver's limits.
#[derive(Clone, Copy)]
pub struct Extent {
	pub a: i32,
	pub b: i32,
	pub most: i64,
	pub width: i64,
}

impl Extent {
	pub fn shortfall(&self, p: Point) -> i64 {
		self.most - i64::from(self.a) * i64::from(p.x) - i64::from(self.b) * i64::from(p.y)
	}

	/// How far a point gets in this direction by moving up to `x` and `y`.
	fn shift(&self, [x, y]: [i64; 2]) -> i64 {
		(i64::from(self.a.abs()) * x).saturating_add(i64::from(self.b.abs()) * y)
	}

	/// The points that lose at most `epsilon` in this direction.
	pub fn demand(&self, epsilon: Epsilon) -> HalfPlane {
		HalfPlane { a: -self.a, b: -self.b, c: epsilon.of(self.width) - self.most }
	}

	fn loss(&self, kept: &Hull) -> Loss {
		let reached = kept.min_value((-self.a).into(), (-self.b).into());
		Loss { shortfall: reached.map_or(self.width, |least| self.most + least), width: self.width }
	}
}

pub struct Outline {
	pub hull: Hull,
	/// Whether only directions with a >= 0 and b >= 0 count.
	pub is_quadrant: bool,
	/// By angle, the axes and both normals of each edge. Between two of them, one vertex is the farthest
	/// and one the nearest.
	pub fan: Vec<Extent>,
}

impl Outline {
	/// Requires distinct points in ascending order.
	pub fn new(points: &[Point], is_quadrant: bool) -> Outline {
		let mut outline =
			Outline { hull: Hull::of_sorted(points.iter().map(widened)), is_quadrant, fan: Vec::new() };
		let opposites = outline.hull.normals().map(|(a, b)| (-a, -b));
		let directions = fan(outline.hull.normals().chain(opposites));
		outline.fan = directions.into_iter().filter_map(|direction| outline.extent(direction)).collect();
		outline
	}

	pub fn demands(&self, epsilon: Epsilon) -> Vec<HalfPlane> {
		self.fan.iter().map(|extent| extent.demand(epsilon)).collect()
	}

	/// For each direction of the fan, the vertex that is the farthest from there to the next direction.
	/// Requires an outline of all directions.
	pub fn farthest_by_sector(&self) -> Vec<Point> {
		let vertices = vertices(&self.hull);
		let mut place: usize = 0;
		let farthest = |(from, to): (&Extent, &Extent)| {
			while from.shortfall(vertices[place]) > 0 || to.shortfall(vertices[place]) > 0 {
				place = (place + 1) % vertices.len();
			}
			vertices[place]
		};
		self.fan.iter().zip(self.fan.iter().cycle().skip(1)).map(farthest).collect()
	}

	/// None for a direction that does not count.
	pub fn extent(&self, (a, b): Direction) -> Option<Extent> {
		if self.is_quadrant && (a < 0 || b < 0) {
			return None;
		}
		let (most, least) = (-self.hull.min_value(-a, -b)?, self.hull.min_value(a, b)?);
		Some(Extent { a: a as i32, b: b as i32, most, width: most - least })
	}

	/// The loss of `kept` over all directions, and the directions in which it peaks above `epsilon`.
	///
	/// Between neighbouring normals of the fan and of `kept`, the loss is a quotient of linear forms.
	/// So it is largest at one of those normals.
	pub fn measure(&self, kept: &[Point], epsilon: Epsilon) -> (Loss, Vec<Extent>) {
		let kept = hull_of(kept);
		let mut largest = Loss::NONE;
		let mut exceeded = Vec::new();
		let of_kept = kept.normals().filter_map(|normal| self.extent(normal));
		for extent in self.fan.iter().copied().chain(of_kept) {
			let loss = extent.loss(&kept);
			largest = largest.max(loss);
			if loss.exceeds(epsilon.into()) {
				exceeded.push(extent);
			}
		}
		(largest, exceeded)
	}

	/// The most that a loss changes if kept points move by up to so much in x and y.
	pub fn sensitivity(&self, moves: [i64; 2]) -> Loss {
		let loss =
			|extent: &Extent| Loss { shortfall: extent.shift(moves).min(extent.width), width: extent.width };
		self.fan.iter().map(loss).fold(Loss::NONE, Loss::max)
	}

	/// Likewise if all points move. A shortfall and its width each change by up to twice the shift, so a
	/// direction with little width, or none, can lose everything.
	pub fn uncertainty(&self, moves: [i64; 2]) -> Loss {
		let loss = |extent: &Extent| match extent.shift(moves) {
			0 => Loss::NONE,
			shift if shift >= extent.width / 6 => Loss { shortfall: 1, width: 1 },
			shift => Loss { shortfall: 4 * shift, width: extent.width - 2 * shift },
		};
		self.fan.iter().map(loss).fold(Loss::NONE, Loss::max)
	}
}
