//! Seeded random instances.

use halfhit::internal::solver::geometry::{HalfPlane, Point, MAX_COORDINATE, MAX_NORMAL, MAX_OFFSET};
use std::f64::consts::TAU;

pub type Instance = (Vec<Point>, Vec<HalfPlane>);

/// SplitMix64.
pub struct Random(pub u64);

impl Random {
	pub fn word(&mut self) -> u64 {
		self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
		let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
		let z = (z ^ (z >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
		z ^ (z >> 31)
	}

	pub fn below(&mut self, len: usize) -> usize {
		(self.word() % len as u64) as usize
	}

	pub fn within(&mut self, limit: i64) -> i64 {
		(self.word() % (2 * limit as u64 + 1)) as i64 - limit
	}

	pub fn unit(&mut self) -> f64 {
		self.word() as f64 / u64::MAX as f64
	}

	pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
		items[self.below(items.len())]
	}
}

/// Written again here, in i128, so that the oracles do not lean on the solver's arithmetic.
pub fn value(h: HalfPlane, p: Point) -> i128 {
	h.a as i128 * p.x as i128 + h.b as i128 * p.y as i128
}

pub fn hits(p: Point, h: HalfPlane) -> bool {
	value(h, p) <= h.c as i128
}

/// Boundaries through the lowest of a few points, or next to it.
fn grazing(random: &mut Random, (n, m): (usize, usize), draw: impl Fn(&mut Random, i64) -> i64) -> Instance {
	let pair = |random: &mut Random, limit| (draw(random, limit) as i32, draw(random, limit) as i32);
	let points: Vec<Point> =
		(0..n).map(|_| pair(random, MAX_COORDINATE)).map(|(x, y)| Point { x, y }).collect();
	let (tries, may_be_empty) = (1 + random.below(2 * n), random.below(5) == 0);
	let mut half_planes = Vec::new();
	while half_planes.len() < m {
		let (a, b) = pair(random, MAX_NORMAL);
		let h = HalfPlane { a, b, c: 0 };
		let c = (0..tries).map(|_| value(h, random.pick(&points))).min().unwrap() as i64 + random.within(1);
		let h = HalfPlane { a, b, c: c.clamp(-MAX_OFFSET, MAX_OFFSET) };
		if (a, b) != (0, 0) && (may_be_empty || points.iter().any(|&p| hits(p, h))) {
			half_planes.push(h);
		}
	}
	(points, half_planes)
}

pub fn tiny_grid(random: &mut Random, n: usize, m: usize) -> Instance {
	let size = 1 + random.below(6) as i64;
	grazing(random, (n, m), |random, _| random.within(size))
}

pub fn at_the_limits(random: &mut Random, n: usize, m: usize) -> Instance {
	grazing(random, (n, m), |random, limit| {
		let anywhere = random.within(limit);
		random.pick(&[limit, limit, limit - 1, limit - 2, limit / 2, 1, 0, anywhere]) * random.pick(&[-1, 1])
	})
}

/// Caps of a ring, over all directions or some, with a few tight ones among them.
pub fn ring(random: &mut Random, n: usize, m: usize) -> Instance {
	let radius = random.pick(&[30.0, 1000.0, 1e9]);
	let (width, distance) = (random.pick(&[0.0, 0.01, 0.3]), random.pick(&[-0.9, -0.3, 0.2, 0.7, 0.9, 0.99]));
	let (spread, needles) = (random.pick(&[0.0, 0.001, 0.05]), random.pick(&[0, 2, 10]));
	let (first, turns) = (random.unit(), random.pick(&[1.0, 1.0, 1.0, 0.6, 0.3]));
	let polar = |angle: f64, length: f64| ((angle.cos() * length) as i32, (angle.sin() * length) as i32);
	let points: Vec<Point> = (0..n)
		.map(|_| polar(TAU * random.unit(), radius * (1.0 - width * random.unit())))
		.map(|(x, y)| Point { x, y })
		.collect();
	let half_planes = (0..m).map(|i| {
		let (a, b) = polar(TAU * (first + turns * random.unit()), 2.0 * radius);
		let depth = if i < needles { random.unit() } else { spread * random.unit() };
		let c = -((distance + depth) * radius * f64::from(a).hypot(b.into())) as i64;
		let lowest = points.iter().map(|&p| value(HalfPlane { a, b, c }, p)).min().unwrap();
		HalfPlane { a, b, c: c.max(lowest as i64) }
	});
	let half_planes = half_planes.collect();
	(points, half_planes)
}

pub const SHAPES: [fn(&mut Random, usize, usize) -> Instance; 4] = [tiny_grid, at_the_limits, ring, ring];

/// Every value is drawn on its own, so the boundaries pass close to the origin.
pub fn uniform(random: &mut Random, n: usize, m: usize, max_offset: i64) -> Instance {
	let pair = |random: &mut Random| [(); 2].map(|()| random.within(MAX_COORDINATE) as i32);
	let points = (0..n).map(|_| pair(random)).map(|[x, y]| Point { x, y }).collect();
	let mut half_plane = || {
		let [a, b] = pair(random);
		HalfPlane { a, b, c: random.within(max_offset) }
	};
	(points, (0..m).map(|_| half_plane()).collect())
}

pub fn text((points, half_planes): &Instance) -> String {
	let mut text = format!("{} {}\n", points.len(), half_planes.len());
	text.extend(points.iter().map(|p| format!("{} {}\n", p.x, p.y)));
	text.extend(half_planes.iter().map(|h| format!("{} {} {}\n", h.a, h.b, h.c)));
	text
}
