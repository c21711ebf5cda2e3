//! halfhit: a smallest set of points such that every half-plane holds one. `HELP` has the format.
//!
//! After Gang Liu and Haitao Wang, "An Optimal Algorithm for Half-plane Hitting Set", SOSA 2025,
//! whose sections and lemmas are named below. A point *hits* a half-plane that holds it.
//!
//! 1. `circle`: sort the half-planes a*x + b*y <= c by the angles of their normals (a, b).
//!    A point hits runs of neighbours, its *arcs*.
//! 2. `cover`: the fewest arcs that cover the circle belong to a smallest hitting set.
//! 3. `arcs`: four arcs a point are enough. `plain` joins these three steps.
//! 4. `envelope` to `cascade`: an arc ends where its point first misses. A tree finds that place.
//!
//! To lift it, copy `geometry` to `hitting_set`. It assumes no general position.

#![forbid(unsafe_code)]
#![allow(unknown_lints, unexpected_cfgs)] // For `--cfg cascade`.

/// PICK THE VARIANT HERE: each constant acts as the flag of its name in `HELP`.
const CASCADE: bool = cfg!(cascade);
const ANY: bool = false;

pub mod geometry {
	//! Points, half-planes and the exact predicates on them.

	use std::cmp::Ordering;

	// The limits admit the line through any two points, and nothing overflows under them:
	//   a*x + b*y                    2 * 2e9 * 1e9   = 4e18   < 2^63 = 9.2e18
	//   cross product of normals     2 * 2e9 * 2e9   = 8e18   < 2^63
	//   determinant of three planes  3 * 4e18 * 8e18 = 9.6e37 < 2^127 = 1.7e38
	//   an index                     2e7                      < 2^25
	pub const MAX_COUNT: i64 = 20_000_000;
	pub const MAX_COORDINATE: i64 = 1_000_000_000;
	pub const MAX_NORMAL: i64 = 2_000_000_000;
	pub const MAX_OFFSET: i64 = 4_000_000_000_000_000_000;

	/// A point of the plane.
	#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
	pub struct Point {
		/// Within ±10^9.
		pub x: i32,
		/// Within ±10^9.
		pub y: i32,
	}

	/// The closed half-plane `a*x + b*y <= c`. Its normal (a, b) is not zero.
	#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
	pub struct HalfPlane {
		/// Within ±2 * 10^9.
		pub a: i32,
		/// Within ±2 * 10^9.
		pub b: i32,
		/// Within ±4 * 10^18.
		pub c: i64,
	}

	/// Strictly: not for three points on a line.
	pub fn turns_left(p: Point, q: Point, r: Point) -> bool {
		mul(q.x - p.x, r.y - p.y) > mul(q.y - p.y, r.x - p.x)
	}

	fn mul(u: i32, v: i32) -> i64 {
		u as i64 * v as i64
	}

	pub fn wide(u: i64, v: i64) -> i128 {
		u as i128 * v as i128
	}

	impl HalfPlane {
		pub(crate) fn value(self, p: Point) -> i64 {
			mul(self.a, p.x) + mul(self.b, p.y)
		}

		pub(crate) fn holds(self, p: Point) -> bool {
			self.value(p) <= self.c
		}

		/// A *lower* half-plane lies below its boundary. Its normal's angle is in [0, pi).
		pub(crate) fn is_upper(self) -> bool {
			// No branch, as signs are random.
			(self.b < 0) | ((self.b == 0) & (self.a < 0))
		}

		pub(crate) fn cross(self, h: Self) -> i64 {
			mul(self.a, h.b) - mul(self.b, h.a)
		}

		/// Counterclockwise from the x axis, exactly.
		#[doc(hidden)]
		pub fn cmp_angle(self, h: Self) -> Ordering {
			self.is_upper().cmp(&h.is_upper()).then(0.cmp(&self.cross(h)))
		}

		/// A sort key that never falls as the angle grows: the operands are exact, and rounding is monotone.
		#[doc(hidden)]
		pub fn angle_key(self) -> f64 {
			let (a, b) = (self.a as f64, self.b as f64);
			// From -2 to 0 for the lower half-planes, then on to 2. Where b = 0, a gives the sign.
			(1.0 + a / (a.abs() + b.abs())).copysign(-b - a * 1e-10)
		}

		/// Whether `self` is a proper part of `h`. Requires that both normals have one direction.
		pub(crate) fn is_tighter_than(self, h: Self) -> bool {
			let norm = |h: Self| h.a.abs() as i64 + h.b.abs() as i64;
			wide(self.c, norm(h)) < wide(h.c, norm(self))
		}

		/// Whether `self` holds all that `g` and `h` both hold, as it holds their corner. This is the
		/// determinant of the three. Requires g < self < h by angle, all lower or all upper.
		pub(crate) fn is_implied_by(self, g: Self, h: Self) -> bool {
			wide(self.c, g.cross(h)) >= wide(g.c, self.cross(h)) + wide(h.c, g.cross(self))
		}

		/// The x where two boundaries cross, as numerator and denominator, by Cramer's rule.
		pub(crate) fn crossing_x(self, h: Self) -> (i128, i128) {
			(wide(self.c, h.b.into()) - wide(h.c, self.b.into()), self.cross(h).into())
		}
	}
}

pub mod circle {
	//! The half-planes in the order of their normals (section 3.1).

	use super::geometry::{HalfPlane, Point};
	use super::order::sort;

	// The circle's *sides*.
	pub const LOWER: usize = 0;
	pub const UPPER: usize = 1;

	/// Moves the tightest half-plane of each direction to the front, by angle: it implies the others
	/// (section 2). Returns how many those are, and the index that each half-plane had. Requires m > 0.
	pub fn arrange(planes: &mut [HalfPlane]) -> (usize, Vec<u32>) {
		let mut ids = sort(planes, |h, _| h.angle_key(), |(g, _), (h, _)| g.cmp_angle(h));
		let mut len = 1;
		for i in 1..planes.len() {
			let (kept, h) = (planes[len - 1], planes[i]);
			let is_new = kept.cross(h) != 0 || kept.is_upper() != h.is_upper();
			len += usize::from(is_new);
			let is_in_place = len - 1 == i;
			if !is_in_place && (is_new || h.is_tighter_than(kept)) {
				planes.swap(len - 1, i);
				ids.swap(len - 1, i);
			}
		}
		(len, ids)
	}

	/// The lower chain, then the upper one. Either may be empty. *Gap* g lies before half-plane g.
	#[derive(Clone, Copy)]
	pub struct Circle<'a> {
		pub planes: &'a [HalfPlane],
		/// The two gaps where the chains meet. `seams[side]` is where that side starts.
		pub seams: [usize; 2],
	}

	/// The half-planes of one side. A point's *position* there is `sign * x`: the upper chain is a
	/// lower one turned by half a circle.
	#[derive(Clone, Copy)]
	pub struct Chain<'a> {
		pub planes: &'a [HalfPlane],
		pub sign: i32,
	}

	impl<'a> Circle<'a> {
		pub fn new(planes: &'a [HalfPlane]) -> Self {
			Circle { planes, seams: [0, planes.partition_point(|h| !h.is_upper())] }
		}

		pub fn chain(self, side: usize) -> Chain<'a> {
			let (lower, upper) = self.planes.split_at(self.seams[UPPER]);
			match side {
				LOWER => Chain { planes: lower, sign: -1 },
				_ => Chain { planes: upper, sign: 1 },
			}
		}

		pub fn ray(self, gap: usize, way: Direction) -> Ray<'a> {
			Ray { circle: self, gap, way }
		}
	}

	/// Forward is counterclockwise.
	#[derive(Clone, Copy, PartialEq)]
	pub enum Direction {
		Forward,
		Backward,
	}
	pub use self::Direction::{Backward, Forward};

	/// The half-planes in the order that they are met, going `way` from `gap`.
	#[derive(Clone, Copy)]
	pub struct Ray<'a> {
		pub circle: Circle<'a>,
		pub gap: usize,
		pub way: Direction,
	}

	impl Ray<'_> {
		/// Requires skip < m. The result may count on past m.
		pub fn place(self, skip: usize) -> usize {
			match self.way {
				Forward => self.gap + skip,
				Backward => self.gap + self.circle.planes.len() - 1 - skip,
			}
		}

		pub fn plane(self, skip: usize) -> HalfPlane {
			let planes = self.circle.planes;
			let place = self.place(skip);
			*planes.get(place).unwrap_or_else(|| &planes[place - planes.len()])
		}

		pub fn holds(self, skip: usize, p: Point) -> bool {
			self.plane(skip).holds(p)
		}
	}
}

pub mod cover {
	//! The fewest arcs that cover a circle of m places, in O(m). Places count on past m.
	//!
	//! Lemma 1: k arcs can cover the circle exactly if k points can hit all half-planes. For take the
	//! hull of those points. Each half-plane holds the vertex that lies deepest in it, and one vertex
	//! is deepest for a run of normals. So the *owners* of a shortest cover are optimal (Corollary 1).

	#[derive(Clone, Copy)]
	struct Arc {
		end: u32,
		owner: u32,
	}

	const NO_ARC: Arc = Arc { end: 0, owner: u32::MAX };

	/// The places `start..end`, which a cover takes from one arc.
	pub struct Leg {
		pub start: usize,
		pub end: usize,
		pub owner: u32,
	}

	/// Add arcs, and then `solve` once.
	pub struct Cover {
		/// For each place, the arc from it that ends last. After `solve`, the arc over it.
		farthest: Vec<Arc>,
	}

	impl Cover {
		pub fn new(m: usize) -> Self {
			Cover { farthest: vec![NO_ARC; m] }
		}

		/// Requires start < m and len <= m.
		pub fn add(&mut self, start: usize, len: usize, owner: u32) {
			// What wraps around is an arc from place 0 too.
			let wrapped_end = (start + len).saturating_sub(self.farthest.len());
			for (start, end) in [(start, start + len), (0, wrapped_end)] {
				if end as u32 > self.farthest[start].end {
					self.farthest[start] = Arc { end: end as u32, owner };
				}
			}
		}

		/// A shortest cover. None if some place is uncovered, or m = 0.
		pub fn solve(&mut self) -> Option<impl Iterator<Item = Leg> + Clone + '_> {
			// An arc also serves each later place under it.
			let mut best = NO_ARC;
			for arc in &mut self.farthest {
				best = std::cmp::max_by_key(*arc, best, |arc| arc.end);
				*arc = best;
			}
			let m = self.farthest.len();
			let reach = |place: usize| (self.farthest[place].end as usize).saturating_sub(place);
			let tightest = (0..m).min_by_key(|&place| reach(place))?;
			// A greedy walk is shortest if it starts where an arc of a shortest cover ends. The arc over
			// `tightest` ends within its reach. No step is shorter than that, so all walks take O(m).
			let origins = (1..=reach(tightest)).map(|step| (tightest + step) % m);
			let origin = origins.min_by_key(|&origin| self.walk(origin).count())?;
			Some(self.walk(origin))
		}

		/// Goes once around from `origin`, always as far as one arc reaches.
		fn walk(&self, origin: usize) -> impl Iterator<Item = Leg> + Clone + '_ {
			let m = self.farthest.len();
			let mut end = origin;
			std::iter::from_fn(move || {
				let start = end;
				let lap = if start < m { 0 } else { m };
				let arc = self.farthest[start - lap];
				end = (lap + arc.end as usize).min(origin + m);
				(start < end).then_some(Leg { start, end, owner: arc.owner })
			})
		}
	}
}

pub mod arcs {
	//! At most four arcs a point (section 4.1): one inside each chain, the paper's lower and upper arcs,
	//! and one across each seam, its left and right arcs. Any other lies within one of these (Lemma 2).
	//!
	//! Points come by increasing x, and the boundaries of the lower chain get ever steeper. So if a
	//! point hits a half-plane that an earlier point misses, it hits all later ones that the earlier
	//! point hits. The maximal arcs thus come in the order of their points, and one sweep finds them:
	//
	// half-plane  0 1 2 3 4 5
	// p hits      x x . . x .   keep 0..2; its arc at 4 will lie within that of s
	// q hits      . x x . x .   it hits 2, where the latest arc ends: keep 1..3
	// r hits      . . x . x .   it hits neither 0 nor 3, and so adds nothing
	// s hits      . . x x x x   keep 2..6

	use super::circle::{Backward, Circle, Direction, Forward, Ray, LOWER, UPPER};
	use super::geometry::{HalfPlane, Point};
	use super::{cover::Cover, envelope::common_point};

	/// Holds no point. It stands past both ends of a chain.
	const NOTHING: HalfPlane = HalfPlane { a: 0, b: 0, c: -1 };

	pub trait Ruler {
		/// How many half-planes in a row `p` hits along `ray`, up to `limit`. It may be near `guess`.
		fn run(&mut self, p: Point, ray: Ray, limit: usize, guess: usize) -> usize;
	}

	/// The arcs that a shortest cover needs. None if some half-plane holds no point.
	pub fn find_arcs<R: Ruler>(
		ruler: &mut R,
		circle: Circle,
		points: &[Point],
		seam_pass: fn(&mut R, Seam, &[Point], &mut Cover),
	) -> Option<Cover> {
		let mut cover = Cover::new(circle.planes.len());
		let numbered = points.iter().copied().zip(0..points.len() as u32);
		let lower_start = sweep(ruler, circle, LOWER, numbered.clone(), &mut cover)?;
		let upper_start = sweep(ruler, circle, UPPER, numbered.rev(), &mut cover)?;
		let each_chain_is_one_arc = lower_start == 0 && upper_start == 0;
		if !each_chain_is_one_arc {
			seam_pass(ruler, Seam { circle, side: LOWER }, points, &mut cover);
			seam_pass(ruler, Seam { circle, side: UPPER }, points, &mut cover);
		} else if let Some(id) = common_point(circle, points) {
			// Two points suffice, so only a single point does better.
			cover.add(0, circle.planes.len(), id as u32);
		}
		Some(cover)
	}

	/// Adds a chain's arcs. `points` come by decreasing position. Returns where the last arc starts.
	fn sweep(
		ruler: &mut impl Ruler,
		circle: Circle,
		side: usize,
		mut points: impl Iterator<Item = (Point, u32)>,
		cover: &mut Cover,
	) -> Option<usize> {
		let chain = circle.chain(side).planes;
		// The latest arc. Its end never moves back, so all scans together take O(m).
		let (mut start, mut end) = (0, 0);
		let mut before = NOTHING;
		let mut after = *chain.first().unwrap_or(&NOTHING);
		while let Some((p, id)) = points.find(|&(p, _)| before.holds(p) || after.holds(p)) {
			// A point that hits `before` hits the whole latest arc.
			let gap = if before.holds(p) { start } else { end };
			let back = circle.ray(circle.seams[side] + gap, Backward);
			start = gap - ruler.run(p, back, gap, gap - start);
			end += chain[end..].iter().take_while(|h| h.holds(p)).count();
			cover.add(circle.seams[side] + start, end - start, id);
			before = *chain[..start].last().unwrap_or(&NOTHING);
			after = *chain.get(end).unwrap_or(&NOTHING);
		}
		(end == chain.len()).then_some(start)
	}

	#[derive(Clone, Copy)]
	pub struct Seam<'a> {
		pub circle: Circle<'a>,
		pub side: usize,
	}

	/// How far an arc reaches forward and backward from a seam.
	#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
	pub struct Span {
		pub ahead: usize,
		pub behind: usize,
	}

	impl<'a> Seam<'a> {
		pub fn ray(self, way: Direction) -> Ray<'a> {
			self.circle.ray(self.circle.seams[self.side], way)
		}

		/// Adds the arc of `p` across the seam. Requires that `p` misses some half-plane.
		#[inline(always)]
		pub fn add_arc(
			self,
			ruler: &mut impl Ruler,
			p: Point,
			id: u32,
			guess: Span,
			cover: &mut Cover,
		) -> Span {
			let m = self.circle.planes.len();
			let ahead = ruler.run(p, self.ray(Forward), m - 1, guess.ahead);
			let behind = ruler.run(p, self.ray(Backward), m - 1, guess.behind);
			cover.add((self.circle.seams[self.side] + m - behind) % m, m.min(ahead + behind), id);
			Span { ahead, behind }
		}
	}
}

pub mod plain {
	//! The whole algorithm (Theorem 1), with no shortcut. Its ruler is `search::Exact`.

	use super::arcs::{find_arcs, Ruler, Seam, Span};
	use super::circle::{arrange, Circle};
	use super::cover::Cover;
	use super::geometry::{HalfPlane, Point};

	/// A smallest hitting set. None if some half-plane holds no point. Requires m > 0.
	pub fn solve(
		mut points: Vec<Point>,
		mut planes: Vec<HalfPlane>,
		ruler: &mut impl Ruler,
	) -> Option<Vec<Point>> {
		points.sort_by_key(|p| p.x);
		let (directions, _) = arrange(&mut planes);
		let circle = Circle::new(&planes[..directions]);
		let mut cover = find_arcs(ruler, circle, &points, seam_pass)?;
		let legs = cover.solve()?;
		Some(legs.map(|leg| points[leg.owner as usize]).collect())
	}

	fn seam_pass(ruler: &mut impl Ruler, seam: Seam, points: &[Point], cover: &mut Cover) {
		for (&p, id) in points.iter().zip(0..) {
			seam.add_arc(ruler, p, id, Span::default(), cover);
		}
	}
}

pub mod envelope {
	//! A segment tree over a chain, with an envelope at each node (section 4.3).
	//!
	//! The *envelope* of some half-planes of a chain is the boundary of their intersection. It passes
	//! through them in index order as the position grows. A point hits them all if it hits the one that
	//! forms the envelope at its position.

	use super::circle::{Chain, Circle, LOWER, UPPER};
	use super::{geometry::Point, order::gallop};

	/// A range this short is scanned. A power of two.
	pub const LEAF: usize = 16;

	/// The half-planes `start..end`. The size of a left child is a power of two.
	#[derive(Clone, Copy)]
	pub struct Node {
		pub start: usize,
		pub end: usize,
	}

	impl Node {
		pub fn is_leaf(self) -> bool {
			self.end - self.start <= LEAF
		}

		/// An inner node is numbered by the leaf at which it splits. All leaves have the number 0.
		pub fn number(self) -> usize {
			if self.is_leaf() {
				return 0;
			}
			(self.start + (self.end - self.start).next_power_of_two() / 2) / LEAF
		}

		pub fn children(self) -> [Node; 2] {
			let split = self.number() * LEAF;
			[Node { end: split, ..self }, Node { start: split, ..self }]
		}
	}

	/// A half-plane of an envelope, and the position where it ends.
	pub struct Piece {
		pub until: i32,
		pub plane: u32,
	}

	/// Two sibling envelopes, cut where they cross. The half-plane at a cut is in both of its parts.
	pub struct Merge<'a> {
		pub node: Node,
		pub left_kept: &'a [u32],
		pub left_hidden: &'a [u32],
		pub right_hidden: &'a [u32],
		pub right_kept: &'a [u32],
	}

	impl Chain<'_> {
		pub fn root(self) -> Node {
			Node { start: 0, end: self.planes.len() }
		}

		/// The first position at or past the crossing of two boundaries. "At" matters for a
		/// vertical boundary: a point on it has to be tested against the next half-plane.
		pub fn corner(self, u: u32, v: u32) -> i32 {
			let (g, h) = (self.planes[u.min(v) as usize], self.planes[u.max(v) as usize]);
			let (numerator, denominator) = g.crossing_x(h);
			let position = -(-self.sign as i128 * numerator).div_euclid(denominator); // Rounded up.
			position.clamp(i32::MIN.into(), i32::MAX.into()) as i32
		}

		/// The last piece has no end.
		pub fn pieces(self, envelope: &[u32]) -> Vec<Piece> {
			let corners = envelope.windows(2).map(|pair| self.corner(pair[0], pair[1]));
			corners.chain([i32::MAX]).zip(envelope).map(|(until, &plane)| Piece { until, plane }).collect()
		}

		/// Whether `middle` has no part in the envelope of the three.
		#[inline(always)]
		fn hides(self, u: u32, middle: u32, v: u32) -> bool {
			self.planes[middle as usize].is_implied_by(self.planes[u as usize], self.planes[v as usize])
		}

		/// Appends the envelope of `node` to `stack`, and shows `visit` every merge, children first.
		/// Sibling envelopes cross once, and a half-plane is hidden only once, so this takes O(len) tests.
		pub fn build(self, node: Node, stack: &mut Vec<u32>, visit: &mut impl FnMut(Merge)) {
			let base = stack.len();
			if node.is_leaf() {
				for next in node.start as u32..node.end as u32 {
					while matches!(stack[base..], [.., u, v] if self.hides(u, v, next)) {
						stack.pop();
					}
					stack.push(next);
				}
				return;
			}
			let [left, right] = node.children();
			self.build(left, stack, visit);
			let split = stack.len();
			self.build(right, stack, visit);
			// The left envelope stays up to u, and the right one from v.
			let (mut u, mut v) = (split - 1, split);
			loop {
				if u > base && self.hides(stack[u - 1], stack[u], stack[v]) {
					u -= 1;
				} else if v + 1 < stack.len() && self.hides(stack[u], stack[v], stack[v + 1]) {
					v += 1;
				} else {
					break;
				}
			}
			visit(Merge {
				node,
				left_kept: &stack[base..=u],
				left_hidden: &stack[u..split],
				right_hidden: &stack[split..=v],
				right_kept: &stack[v..],
			});
			stack.drain(u + 1..v);
		}
	}

	/// The first point inside the envelopes of both chains, in O(n + m) (section 2).
	pub fn common_point(circle: Circle, points: &[Point]) -> Option<usize> {
		let mut chains = [LOWER, UPPER].map(|side| {
			let chain = circle.chain(side);
			let mut envelope = Vec::new();
			chain.build(chain.root(), &mut envelope, &mut |_| ());
			(chain, chain.pieces(&envelope), 0)
		});
		points.iter().position(|&p| {
			chains.iter_mut().all(|(chain, pieces, slot)| {
				*slot = gallop(pieces.len(), *slot, |i| chain.sign * p.x >= pieces[i].until);
				pieces.is_empty() || chain.planes[pieces[*slot].plane as usize].holds(p)
			})
		})
	}
}

pub mod search {
	//! What the two searches share, and the ruler that is made of either (Lemma 3).

	use super::circle::{Backward, Chain, Direction, Forward, Ray, LOWER, UPPER};
	use super::geometry::{HalfPlane, Point};
	use std::ops::Range;

	pub trait Search {
		/// Requires a half-plane.
		fn new(chain: Chain) -> Self;
		/// The first half-plane of `range`, going `way`, that `p` misses.
		fn find_miss(&self, p: impl Query, range: Range<usize>, way: Direction) -> Option<usize>;
	}

	/// All that a search asks about a point, so that a test can count its steps.
	pub trait Query: Copy {
		fn is_before(self, position: i32) -> bool;
		fn misses(self, index: usize) -> bool;
		fn scan(self, range: Range<usize>, way: Direction) -> Option<usize>;
	}

	#[derive(Clone, Copy)]
	pub struct PointQuery<'a> {
		pub chain: Chain<'a>,
		pub point: Point,
	}

	impl Query for PointQuery<'_> {
		fn is_before(self, position: i32) -> bool {
			self.chain.sign * self.point.x < position
		}

		fn misses(self, index: usize) -> bool {
			!self.chain.planes[index].holds(self.point)
		}

		fn scan(self, range: Range<usize>, way: Direction) -> Option<usize> {
			let mut planes = self.chain.planes[range.clone()].iter();
			let misses = |h: &HalfPlane| !h.holds(self.point);
			let skip = if way == Forward { planes.position(misses) } else { planes.rposition(misses) };
			Some(range.start + skip?)
		}
	}

	/// The exact ruler: a search for each side, built when a run first needs it.
	pub struct Exact<S>(pub [Option<S>; 2]);

	impl<S: Search> super::arcs::Ruler for Exact<S> {
		/// A run may cross both seams, so this takes up to three queries.
		#[inline(always)]
		fn run(&mut self, point: Point, ray: Ray, limit: usize, _: usize) -> usize {
			let mut run = 0;
			while run < limit {
				let place = ray.place(run) % ray.circle.planes.len();
				let side = if place < ray.circle.seams[UPPER] { LOWER } else { UPPER };
				let chain = ray.circle.chain(side);
				let from = place - ray.circle.seams[side];
				let range = match ray.way {
					Forward => from..chain.planes.len().min(from + limit - run),
					Backward => (from + 1).saturating_sub(limit - run)..from + 1,
				};
				let search = self.0[side].get_or_insert_with(|| S::new(chain));
				match search.find_miss(PointQuery { chain, point }, range.clone(), ray.way) {
					Some(miss) => return run + miss.abs_diff(from),
					None => run += range.len(),
				}
			}
			limit
		}
	}
}

pub mod corner_tree {
	//! The default search, Lemma 3 with no cascade. O(log^2 m) a query, O(m / LEAF) memory.
	//!
	//! A node's envelope is its left child's up to the corner where they cross, and then its right
	//! child's. So that corner tells which child to ask, and no envelope has to be stored.

	use super::circle::{Chain, Direction, Forward};
	use super::envelope::{Merge, LEAF};
	use super::search::{Query, Search};
	use std::ops::Range;

	/// Three corners of each envelope: the first, the one between the children, and the last.
	pub struct CornerTree(Vec<[i32; 3]>);

	impl Search for CornerTree {
		fn new(chain: Chain) -> Self {
			let mut corners = vec![[0; 3]; chain.planes.len() / LEAF + 1];
			let mut store = |Merge { node, left_kept, right_kept, .. }: Merge| {
				let middle = chain.corner(left_kept[left_kept.len() - 1], right_kept[0]);
				let corner = |pair: Option<&[u32]>| pair.map_or(middle, |p| chain.corner(p[0], p[1]));
				let first = corner(left_kept.windows(2).next());
				let last = corner(right_kept.windows(2).last());
				corners[node.number()] = [first, middle, last];
			};
			chain.build(chain.root(), &mut Vec::new(), &mut store);
			CornerTree(corners)
		}

		/// Skips the largest node at the near end that has no miss, or else scans a leaf, and repeats.
		#[inline(always)]
		fn find_miss(&self, p: impl Query, range: Range<usize>, way: Direction) -> Option<usize> {
			let Range { mut start, mut end } = range;
			while start < end {
				let block = |size| if way == Forward { start..start + size } else { end - size..end };
				let mut size = largest_node(if way == Forward { start } else { end }, end - start);
				while size > LEAF && self.has_miss(p, block(size).start, size) {
					size /= 2;
				}
				if size <= LEAF {
					let in_leaf = if way == Forward { LEAF - start % LEAF } else { (end - 1) % LEAF + 1 };
					size = in_leaf.min(end - start);
					if let Some(miss) = p.scan(block(size), way) {
						return Some(miss);
					}
				}
				(start, end) = if way == Forward { (start + size, end) } else { (start, end - size) };
			}
			None
		}
	}

	/// The size of a whole node is a power of two that divides the index at its `edge`.
	fn largest_node(edge: usize, room: usize) -> usize {
		let largest_in_room = 1 << (usize::BITS - 1 - room.leading_zeros());
		1 << (edge | largest_in_room).trailing_zeros()
	}

	impl CornerTree {
		/// Follows one path, to the half-plane that forms the envelope at p, or to its leaf.
		#[inline(always)]
		fn has_miss(&self, p: impl Query, mut start: usize, mut size: usize) -> bool {
			while size > LEAF {
				let [first, middle, last] = self.0[(start + size / 2) / LEAF];
				if p.is_before(first) {
					return p.misses(start);
				} else if !p.is_before(last) {
					return p.misses(start + size - 1);
				}
				size /= 2;
				start += if p.is_before(middle) { 0 } else { size };
			}
			p.scan(start..start + LEAF, Forward).is_some()
		}
	}
}

pub mod cascade {
	//! The paper's search: one binary search, then fractional cascading. O(log m) a query, O(m) memory.
	//!
	//! At any position, one child shares its parent's envelope. So a node stores only the envelope
	//! of the other child, the *hidden* one, and no half-plane is stored at every level.
	//!
	//! A node's *catalog* is its hidden envelope, cut again at every second entry of each child's
	//! catalog. A bridge from a point's entry thus leads to its entry in the child, or to the next one.

	use super::circle::{Chain, Direction, Forward};
	use super::envelope::{Merge, Node, Piece, LEAF};
	use super::search::{Query, Search};
	use std::ops::Range;

	/// The positions from the last entry's `until` up to this one's.
	#[derive(Clone, Copy)]
	struct Entry {
		until: i32,
		hidden: u32,
		/// In each child's catalog, the first entry that reaches `until`.
		bridges: [u32; 2],
	}

	pub struct Cascade {
		root: Node,
		/// The catalog of the whole envelope, whose only child is the root.
		top: Vec<Entry>,
		catalogs: Vec<Vec<Entry>>,
	}

	fn build_catalog(hidden: Vec<Piece>, children: [&[Entry]; 2]) -> Vec<Entry> {
		let promoted = children.iter().flat_map(|child| child.iter().skip(1).step_by(2));
		let mut untils: Vec<i32> = hidden.iter().map(|piece| piece.until).collect();
		untils.extend(promoted.map(|entry| entry.until));
		untils.sort(); // Merges the three sorted runs.
		untils.dedup();
		let mut piece = 0;
		let mut bridges = [0; 2];
		let entry = |until| {
			piece += hidden[piece..].iter().take_while(|piece| piece.until < until).count();
			for (bridge, child) in bridges.iter_mut().zip(children) {
				*bridge += child[*bridge..].iter().take_while(|entry| entry.until < until).count();
			}
			Entry { until, hidden: hidden[piece].plane, bridges: bridges.map(|bridge| bridge as u32) }
		};
		untils.into_iter().map(entry).collect()
	}

	impl Search for Cascade {
		fn new(chain: Chain) -> Self {
			let root = chain.root();
			let mut stack = Vec::new();
			let mut catalogs = vec![Vec::new(); root.end / LEAF + 1];
			chain.build(root, &mut stack, &mut |Merge { node, left_hidden, right_hidden, .. }| {
				let hidden = chain.pieces(&[right_hidden, left_hidden].concat());
				let children = node.children().map(|child| &catalogs[child.number()][..]);
				catalogs[node.number()] = build_catalog(hidden, children);
			});
			let top = build_catalog(chain.pieces(&stack), [&catalogs[root.number()], &[]]);
			Cascade { root, top, catalogs }
		}

		fn find_miss(&self, p: impl Query, range: Range<usize>, way: Direction) -> Option<usize> {
			let entry = self.top[self.top.partition_point(|entry| !p.is_before(entry.until))];
			let root = Visit { node: self.root, tightest: entry.hidden, slot: entry.bridges[0] };
			self.enter(root, p, &range, way)
		}
	}

	/// A node, as one point sees it.
	#[derive(Clone, Copy)]
	struct Visit {
		node: Node,
		/// The half-plane that forms its envelope at the point.
		tightest: u32,
		/// The point's entry in its catalog, or the next one.
		slot: u32,
	}

	impl Cascade {
		/// One step of the cascade, in O(1).
		fn children(&self, Visit { node, tightest, mut slot }: Visit, p: impl Query) -> [Visit; 2] {
			let entries = &self.catalogs[node.number()];
			while slot > 0 && p.is_before(entries[slot as usize - 1].until) {
				slot -= 1;
			}
			let Entry { hidden, bridges, .. } = entries[slot as usize];
			// One child has its parent's half-plane, and the other the hidden one. The left has the earlier.
			let [left, right] = node.children();
			[
				Visit { node: left, tightest: tightest.min(hidden), slot: bridges[0] },
				Visit { node: right, tightest: tightest.max(hidden), slot: bridges[1] },
			]
		}

		/// Enters the nodes that meet the range and have a miss. Only the two boundary paths of the
		/// range can be entered in vain.
		fn enter(&self, mut at: Visit, p: impl Query, range: &Range<usize>, way: Direction) -> Option<usize> {
			while !at.node.is_leaf() {
				let [left, right] = self.children(at, p);
				let enters_left = range.start < left.node.end && p.misses(left.tightest as usize);
				let enters_right = right.node.start < range.end && p.misses(right.tightest as usize);
				at = match (enters_left, enters_right) {
					(false, false) => return None,
					(true, false) => left,
					(false, true) => right,
					(true, true) => {
						let (near, far) = if way == Forward { (left, right) } else { (right, left) };
						match self.enter(near, p, range, way) {
							None => far,
							miss => return miss,
						}
					}
				};
			}
			p.scan(range.start.max(at.node.start)..range.end.min(at.node.end), way)
		}
	}
}

// That is the whole method. `probes`, `pruning` and `order` only save time.

pub mod probes {
	//! A ruler that *probes* for a miss near the guess. It ends the run, unless one was skipped.

	use super::{arcs::Ruler, circle::Ray, geometry::Point, order::gallop};

	/// Up to here a scan beats a search.
	const SHORT_RUN: usize = 64;

	/// What to do with the miss that probes find, which may not be the first.
	#[derive(Clone, Copy, PartialEq)]
	pub enum Policy {
		/// Scan so many more half-planes. If the probes are right all along, trust them, and else verify.
		Audit(usize),
		/// A run can then come out too long, so the cover is checked at the end. No tree is built.
		Trust,
		/// Ask the exact ruler for an earlier miss.
		Verify,
	}

	pub struct Prober<R> {
		pub exact: R,
		pub policy: Policy,
		/// Any optimum will do.
		pub any: bool,
	}

	impl<R: Ruler> Ruler for Prober<R> {
		#[inline(always)]
		fn run(&mut self, p: Point, ray: Ray, limit: usize, guess: usize) -> usize {
			let bound = gallop(limit, guess, |skip| ray.holds(skip, p));
			let scan = |from| (from..bound).find(|&skip| !ray.holds(skip, p)).unwrap_or(bound);
			match self.policy {
				_ if bound <= SHORT_RUN => scan(0),
				Policy::Audit(budget) => {
					let run = scan(0);
					let next = budget.checked_sub(run).map_or(Policy::Trust, Policy::Audit);
					self.policy = if run == bound { next } else { Policy::Verify };
					run
				}
				// A skipped miss is mostly near the end.
				Policy::Trust if self.any => scan(bound - bound.abs_diff(guess).min(SHORT_RUN / 4)),
				Policy::Trust => bound,
				Policy::Verify => self.exact.run(p, ray, bound, guess),
			}
		}
	}
}

pub mod pruning {
	//! A seam pass that skips most points. If a point misses both half-planes just outside a known arc,
	//! its own arc lies inside that one.

	use super::arcs::{Ruler, Seam, Span};
	use super::circle::{Backward, Forward, Ray, LOWER};
	use super::geometry::{turns_left, HalfPlane, Point};
	use super::probes::{Policy, Prober};
	use super::{cover::Cover, order::gallop, order::CACHED};
	use std::ops::Range;

	/// Thin samples go first, so that their arcs rule out most other points.
	const STRIDES: [usize; 3] = [4096, 64, 1];
	/// The last pass learns one arc in this many, in case the samples misled.
	const LEARNING_STRIDE: usize = 32;
	/// Once MANY guesses are FAR off, `by_arc` pays.
	const MANY: usize = 256;
	const FAR: usize = 2048;

	/// The last point's step of the staircase, and the last measured arc.
	#[derive(Default)]
	struct Hint {
		step: usize,
		span: Span,
	}

	pub fn seam_pass(ruler: &mut Prober<impl Ruler>, seam: Seam, points: &[Point], cover: &mut Cover) {
		// These arcs may be harder than the audited ones.
		if ruler.any && ruler.policy == Policy::Trust {
			ruler.policy = Policy::Audit(seam.circle.planes.len());
		}
		let [ahead, behind] = [Forward, Backward].map(|way| seam.ray(way));
		let mut known = Staircase::default();
		let mut far_guesses = 0;
		for stride in STRIDES {
			let needs_order = ruler.any && far_guesses > MANY;
			// Neighbours on one side of the line through the outermost points have similar arcs.
			let (mut above, mut below) = (Hint::default(), Hint::default());
			let visit = |(p, id)| {
				let is_above = turns_left(points[0], points[points.len() - 1], p);
				let hint = if is_above { &mut above } else { &mut below };
				let guess = hint.span;
				let passes_end = |arc: Span| ahead.holds(arc.ahead, p);
				let passes_start = |arc: Span| behind.holds(arc.behind, p);
				// Trusted probes depend on their guesses, so there a skip could change the output.
				if ruler.policy == Policy::Verify && !passes_end(guess) && !passes_start(guess) {
					return;
				}
				// Of the known arcs whose end p does not pass, the first reaches farthest back.
				hint.step = gallop(known.steps.len(), hint.step, |i| passes_end(known.steps[i]));
				if known.steps.get(hint.step).copied().map_or(true, passes_start) {
					hint.span = seam.add_arc(ruler, p, id, guess, cover);
					known.learn(hint.span, stride);
					far_guesses += usize::from(hint.span.ahead.abs_diff(guess.ahead) > FAR);
				}
			};
			let sample = sample(seam, points, stride);
			if needs_order {
				by_arc(ahead, sample.collect()).into_iter().for_each(visit);
			} else {
				sample.for_each(visit);
			}
			known.merge();
		}
	}

	/// Sorts roughly by where each arc ends, so that the last arc is a good guess.
	fn by_arc(ray: Ray, mut points: Vec<(Point, u32)>) -> Vec<(Point, u32)> {
		let m = ray.circle.planes.len();
		let marks: Vec<_> = (0..m).step_by(m / CACHED + 1).map(|skip| ray.plane(skip)).collect();
		points.sort_by_cached_key(|&(p, _)| marks.partition_point(|h| h.holds(p)) as u32);
		points
	}

	/// Of every `stride`-th point, those whose arcs cross the seam.
	fn sample<'a>(seam: Seam, points: &'a [Point], stride: usize) -> impl Iterator<Item = (Point, u32)> + 'a {
		let before = seam.ray(Backward).plane(0);
		let after = seam.ray(Forward).plane(0);
		let near = near_seam(before, after, points);
		let mut steps = (near.start + stride - 1) / stride..(near.end + stride - 1) / stride;
		// Start from the end that lies deepest at the seam, where the long arcs tend to be.
		let side = seam.side;
		std::iter::from_fn(move || if side == LOWER { steps.next() } else { steps.next_back() })
			.map(move |step| (points[step * stride], (step * stride) as u32))
			.filter(move |&(p, _)| after.holds(p) && before.holds(p))
	}

	/// If the half-planes around a seam close a corner, the points that hit both lie on one side of it.
	fn near_seam(before: HalfPlane, after: HalfPlane, points: &[Point]) -> Range<usize> {
		let (x, denominator) = before.crossing_x(after);
		let has_corner = before.is_upper() != after.is_upper() && denominator > 0;
		if !has_corner {
			0..points.len()
		} else if before.is_upper() {
			0..points.partition_point(|p| p.x as i128 * denominator <= x)
		} else {
			points.partition_point(|p| p.x as i128 * denominator < x)..points.len()
		}
	}

	/// The known arcs across a seam.
	#[derive(Default)]
	struct Staircase {
		/// Those that no other contains: `ahead` rises, and `behind` falls.
		steps: Vec<Span>,
		fresh: Vec<Span>,
		measured: usize,
	}

	impl Staircase {
		fn learn(&mut self, span: Span, stride: usize) {
			self.measured += 1;
			if stride > 1 || self.measured % LEARNING_STRIDE == 0 {
				self.fresh.push(span);
				// Batches keep the sorting to O(log n) an arc.
				if self.fresh.len() > self.steps.len() / 4 {
					self.merge();
				}
			}
		}

		fn merge(&mut self) {
			self.steps.append(&mut self.fresh);
			self.steps.sort_by(|s, t| t.cmp(s));
			self.steps.dedup_by(|next, kept| next.behind <= kept.behind);
			self.steps.reverse();
		}
	}
}

pub mod order {
	//! A radix sort, in place as fresh memory is slow, and a galloping search.

	use std::cmp::Ordering;

	/// A list this long fits the cache. A longer one is first split into buckets.
	pub const CACHED: usize = 1 << 14;
	/// While a list is split, the bits above each index hold its bucket.
	const INDEX_BITS: u32 = 25;
	const BUCKETS: usize = 1 << (32 - INDEX_BITS);
	const MAX_SPLITS: u32 = 4;
	const RADIX: usize = 1024;
	const SAMPLES: usize = 256;

	/// Sorts by `compare`, and returns the index that each item had, its *id*.
	/// Requires a `key` that never decreases along the order. O(n log n).
	pub fn sort<T: Copy>(
		items: &mut [T],
		key: impl Fn(T, u32) -> f64 + Copy,
		compare: impl Fn((T, u32), (T, u32)) -> Ordering,
	) -> Vec<u32> {
		let mut ids: Vec<u32> = (0..items.len() as u32).collect();
		let mut parts = vec![(0..items.len(), 0)];
		while let Some((part, splits)) = parts.pop() {
			let (items, ids) = (&mut items[part.clone()], &mut ids[part.clone()]);
			let len = part.len();
			let is_sorted = (1..len).all(|i| compare((items[i - 1], ids[i - 1]), (items[i], ids[i])).is_le());
			if is_sorted {
				continue;
			}
			let sample = (0..len).step_by(len / SAMPLES + 1).map(|i| key(items[i], ids[i])).collect();
			if len <= CACHED || splits == MAX_SPLITS {
				let rank = ranking(sample, RADIX * RADIX);
				sort_by_rank(items, ids, move |item, id| rank(key(item, id)), &compare);
			} else {
				let bucket = ranking(sample, BUCKETS.min(4 * len / CACHED));
				for edges in split(items, ids, move |item, id| bucket(key(item, id))).windows(2) {
					parts.push((part.start + edges[0]..part.start + edges[1], splits + 1));
				}
			}
		}
		ids
	}

	/// Scales a sample of the keys to `0..ranks`, and clamps the others.
	fn ranking(sample: Vec<f64>, ranks: usize) -> impl Fn(f64) -> u32 {
		// Adding this rounds a float into its low bits, faster than `as`.
		const ROUNDER: f64 = (1u64 << 52) as f64;
		let low = sample.iter().copied().fold(f64::MAX, f64::min);
		let high = sample.iter().copied().fold(f64::MIN, f64::max);
		let top = (ranks - 1) as f64;
		let scale = top / (high - low);
		move |key| (((key - low) * scale).max(0.0).min(top) + ROUNDER).to_bits() as u32
	}

	fn bucket_starts<const N: usize>(buckets: impl Iterator<Item = u32>) -> [usize; N] {
		let mut counts = [0; N];
		buckets.for_each(|b| counts[b as usize % N] += 1);
		// Summing in place would cost a copy of the array, which is slow beside a short sort.
		let mut starts = [0; N];
		for b in 1..N {
			starts[b] = starts[b - 1] + counts[b - 1];
		}
		starts
	}

	/// Moves each item into its bucket, and returns the edges of the buckets.
	fn split<T: Copy>(items: &mut [T], ids: &mut [u32], bucket: impl Fn(T, u32) -> u32) -> Vec<usize> {
		for (id, &item) in ids.iter_mut().zip(&*items) {
			*id |= bucket(item, *id) << INDEX_BITS;
		}
		let mut next = bucket_starts::<BUCKETS>(ids.iter().map(|id| id >> INDEX_BITS));
		let edges = [&next[..], &[ids.len()]].concat();
		// Each swap settles one item. The one that comes back waits for the next pass.
		while next != edges[1..] {
			for b in 0..BUCKETS {
				for i in next[b]..edges[b + 1] {
					let slot = &mut next[(ids[i] >> INDEX_BITS) as usize];
					ids[i] %= 1 << INDEX_BITS;
					items.swap(i, *slot);
					ids.swap(i, *slot);
					*slot += 1;
				}
			}
		}
		edges
	}

	/// Cheaper to move than its item.
	#[derive(Clone, Copy, Default)]
	struct Tag {
		rank: u32,
		index: u32,
	}

	/// Sorts by both digits of the rank, and compares only where ranks tie.
	fn sort_by_rank<T: Copy>(
		items: &mut [T],
		ids: &mut [u32],
		rank: impl Fn(T, u32) -> u32,
		compare: impl Fn((T, u32), (T, u32)) -> Ordering,
	) {
		let rows: Vec<(T, u32)> = items.iter().copied().zip(ids.iter().copied()).collect();
		let row = |tag: &Tag| rows[tag.index as usize];
		let tag = |(i, &(item, id))| Tag { rank: rank(item, id), index: i as u32 };
		let tags: Vec<Tag> = rows.iter().enumerate().map(tag).collect();
		let mut tags = by_digit(&by_digit(&tags, 1), RADIX as u32);
		let mut rest = &mut tags[..];
		while let Some(first) = rest.windows(2).position(|pair| pair[0].rank == pair[1].rank) {
			let len = rest[first..].iter().take_while(|tag| tag.rank == rest[first].rank).count();
			rest[first..first + len].sort_unstable_by(|u, v| compare(row(u), row(v)));
			rest = &mut rest[first + len..];
		}
		for ((item, id), tag) in items.iter_mut().zip(ids).zip(&tags) {
			(*item, *id) = row(tag);
		}
	}

	/// A stable sort by the rank's digit of value `unit`.
	#[inline(always)]
	fn by_digit(tags: &[Tag], unit: u32) -> Vec<Tag> {
		let mut next = bucket_starts::<RADIX>(tags.iter().map(|tag| tag.rank / unit));
		let mut sorted = vec![Tag::default(); tags.len()];
		for &tag in tags {
			let slot = &mut next[(tag.rank / unit) as usize % RADIX];
			sorted[*slot] = tag;
			*slot += 1;
		}
		sorted
	}

	/// Some k, near `hint`, such that `passes` holds at k - 1 (or k = 0) and fails at k (or k = len).
	/// It need not be monotone. O(log |k - hint|).
	#[inline(always)]
	pub fn gallop(len: usize, hint: usize, passes: impl Fn(usize) -> bool) -> usize {
		let (mut low, mut high) = (hint.min(len), hint.min(len));
		let mut step = 1;
		// Double the steps, up or else down from the hint. Then bisect.
		while high < len && passes(high) {
			(low, high) = (high + 1, len.min(high + step));
			step *= 2;
		}
		while high <= hint && low > 0 && !passes(low - 1) {
			(low, high) = (low.saturating_sub(step), low - 1);
			step *= 2;
		}
		while low < high {
			let middle = (low + high) / 2;
			(low, high) = if passes(middle) { (middle + 1, high) } else { (low, middle) };
		}
		low
	}
}

pub mod hull {
	//! The convex hull. A half-plane is empty if it misses the vertex that lies deepest in it (section 2).

	use super::geometry::{turns_left, HalfPlane, Point};
	use super::order::gallop;

	pub struct Hull {
		/// Counterclockwise from the leftmost, and that one again at the end.
		pub vertices: Vec<Point>,
		rightmost: usize,
	}

	impl Hull {
		/// Requires a point.
		pub fn new(mut points: Vec<Point>) -> Hull {
			points.sort_by_key(|p| (p.x, p.y));
			points.dedup();
			let mut vertices = Vec::new();
			let mut rightmost = 0;
			let there_and_back = points.iter().chain(points.iter().rev().skip(1));
			for (i, &p) in there_and_back.enumerate() {
				while matches!(vertices[rightmost..], [.., u, v] if !turns_left(u, v, p)) {
					vertices.pop();
				}
				if i + 1 == points.len() {
					rightmost = vertices.len();
				}
				vertices.push(p);
			}
			Hull { vertices, rightmost }
		}

		/// The vertex that lies deepest in `h`. Its index never falls as the angle of `h` grows.
		pub fn deepest(&self, h: HalfPlane, hint: usize) -> usize {
			// An upper half-plane has it on the hull's upper side. Along a side the value falls, then rises.
			let first = if h.is_upper() { self.rightmost } else { 0 };
			let last = if h.is_upper() { self.vertices.len() - 1 } else { self.rightmost };
			let value = |i: usize| h.value(self.vertices[first + i]);
			first + gallop(last - first, hint.saturating_sub(first), |i| value(i + 1) < value(i))
		}
	}
}

pub mod hitting_set {
	//! What the program runs: `plain`, with the shortcuts. A test compares the two.

	use super::arcs::{find_arcs, Ruler};
	use super::circle::{arrange, Circle, Forward};
	use super::geometry::{HalfPlane, Point, MAX_COUNT};
	use super::probes::{Policy, Prober};
	use super::{cascade::Cascade, corner_tree::CornerTree, search::Exact};
	use super::{cover::Leg, hull::Hull, order::sort, pruning::seam_pass};

	/// The index of the first half-plane that holds no point.
	#[derive(Clone, Copy, Debug, PartialEq, Eq)]
	pub struct Unhit(pub usize);

	pub type Answer<E = Unhit> = Result<Vec<usize>, E>;
	pub type Empty = (u32, HalfPlane);

	/// A smallest hitting set, as ascending 0-based indices. Requires the limits in `geometry`.
	/// With N = n + m, it takes O(N log N) with `cascade` and O(N log^2 N) without.
	pub fn solve(points: &[Point], planes: &[HalfPlane], cascade: bool) -> Answer {
		solve_owned(points.to_vec(), planes.to_vec(), cascade).map_err(|(index, _)| Unhit(index as usize))
	}

	/// The same, with no copy.
	pub fn solve_owned(points: Vec<Point>, planes: Vec<HalfPlane>, cascade: bool) -> Answer<Empty> {
		solve_as(points, planes, cascade, true)
	}

	/// Without `any`, every release finds the same optimum.
	pub fn solve_as(
		mut points: Vec<Point>,
		mut planes: Vec<HalfPlane>,
		cascade: bool,
		any: bool,
	) -> Answer<Empty> {
		if planes.is_empty() {
			return Ok(Vec::new());
		} else if points.is_empty() {
			return Err((0, planes[0]));
		}
		// The index breaks ties, as a fraction of one step in x.
		let key = |p: Point, id| p.x as f64 + id as f64 * (1.0 / MAX_COUNT as f64);
		let point_ids = sort(&mut points, key, |(p, i), (q, j)| (p.x, i).cmp(&(q.x, j)));
		let (directions, plane_ids) = arrange(&mut planes);
		let circle = Circle::new(&planes[..directions]);
		let policy = Policy::Audit(planes.len());
		let owners = if cascade {
			owners(&mut Prober { exact: Exact::<Cascade>([None, None]), policy, any }, circle, &points)
		} else {
			owners(&mut Prober { exact: Exact::<CornerTree>([None, None]), policy, any }, circle, &points)
		};
		let owners = owners.ok_or_else(|| first_empty(points, &planes, plane_ids))?;
		let mut chosen: Vec<_> = owners.iter().map(|&owner| point_ids[owner as usize] as usize).collect();
		chosen.sort_unstable();
		Ok(chosen)
	}

	/// The owners of a shortest cover. None if some half-plane holds no point.
	pub fn owners(ruler: &mut Prober<impl Ruler>, circle: Circle, points: &[Point]) -> Option<Vec<u32>> {
		let is_true = |Leg { start, end, owner }| {
			let ray = circle.ray(start % circle.planes.len(), Forward);
			(0..end - start).all(|skip| ray.holds(skip, points[owner as usize]))
		};
		loop {
			let mut cover = find_arcs(ruler, circle, points, seam_pass)?;
			let legs = cover.solve()?;
			// Trusted arcs contain the true ones. If their shortest cover is true, it is optimal.
			let may_have_trusted = ruler.any || ruler.policy == Policy::Trust;
			if !may_have_trusted || legs.clone().all(is_true) {
				return Some(legs.map(|leg| leg.owner).collect());
			}
			ruler.policy = Policy::Verify;
		}
	}

	/// Requires a half-plane that holds no point. `ids` are the indices that `planes` had.
	pub fn first_empty(points: Vec<Point>, planes: &[HalfPlane], ids: Vec<u32>) -> Empty {
		let hull = Hull::new(points);
		let mut deepest = 0;
		let empty = ids.into_iter().zip(planes.iter().copied()).filter(|&(_, h)| {
			deepest = hull.deepest(h, deepest);
			!h.holds(hull.vertices[deepest])
		});
		empty.min_by_key(|&(id, _)| id).unwrap_or_default()
	}
}

pub mod numbers {
	//! Input and output start here. A token that is no integer reads as a value past every limit.

	pub const NOT_A_NUMBER: i64 = i64::MIN;
	pub const FRACTION: i64 = i64::MIN + 1;
	pub const MISSING: i64 = i64::MIN + 2;
	const WORD: usize = 8;
	/// One bounds check covers this many bytes, and a plain token fits.
	pub const WINDOW: usize = 32;

	/// A line's end, or the start of its comment.
	pub fn is_stop(byte: u8) -> bool {
		matches!(byte, b'\n' | b'\r' | b'#')
	}

	pub fn is_separator(byte: u8) -> bool {
		matches!(byte, b' ' | b'\t' | b',' | b';')
	}

	pub fn skip_separators(text: &[u8], mut at: usize) -> usize {
		while is_separator(text[at]) {
			at += 1;
		}
		at
	}

	/// The next token, and where to go on. It reads up to `words` WORDs of digits, then single ones.
	#[inline(always)]
	pub fn integer_at(text: &[u8], start: usize, words: usize) -> (i64, usize) {
		let window = &text[start..][..WINDOW];
		// Signs are random, so a branch on them is slower than this arithmetic.
		let minus = usize::from(window[0] == b'-');
		let sign = 1 - 2 * minus as i64;
		let digits = &window[minus..minus + WINDOW - 1];
		let (mut value, mut len) = (0u64, 0);
		for _ in 0..words {
			match eight_digits(&digits[len..len + WORD]) {
				Some(word) => (value, len) = (value * 100_000_000 + word, len + WORD),
				None => break,
			}
		}
		for _ in 1..WORD {
			match digits[len].wrapping_sub(b'0') as u64 {
				digit @ 0..=9 => (value, len) = (value.wrapping_mul(10).wrapping_add(digit), len + 1),
				_ => break,
			}
		}
		// 19 digits fit a u64, and stay past every limit if they wrap as an i64.
		let value = (value as i64).wrapping_mul(sign);
		let end = start + minus + len;
		match digits[len] {
			byte if (1..20).contains(&len) && is_separator(byte) => (value, end + 1),
			byte if (1..20).contains(&len) && is_stop(byte) => (value, end),
			_ => unusual_at(text, start, words),
		}
	}

	#[cold]
	fn unusual_at(text: &[u8], start: usize, words: usize) -> (i64, usize) {
		if is_separator(text[start]) {
			return integer_at(text, skip_separators(text, start), words);
		}
		let end = start + text[start..].iter().take_while(|&&b| !is_separator(b) && !is_stop(b)).count();
		(if end == start { MISSING } else { integer(&text[start..end]) }, end)
	}

	/// The value of eight bytes, if all are digits.
	fn eight_digits(text: &[u8]) -> Option<u64> {
		const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
		let word = u64::from_le_bytes(std::convert::TryFrom::try_from(text).ok()?);
		let digits = word ^ (b'0' as u64 * EACH_BYTE);
		// Adding 0x76 carries a byte above 9 into its top bit.
		let bytes_above_nine = (digits.wrapping_add(0x76 * EACH_BYTE) | digits) & (0x80 * EACH_BYTE);
		// Each product adds a group to its neighbour times a power of ten.
		let pairs = (digits.wrapping_mul(1 + (10 << 8)) >> 8) & 0x00FF_00FF_00FF_00FF;
		let fours = pairs.wrapping_mul(1 + (100 << 16)) >> 16;
		(bytes_above_nine == 0).then_some((fours & 0xFFFF) * 10_000 + (fours >> 32))
	}

	pub fn starts_like_a_number(token: &[u8]) -> bool {
		let unsigned = if matches!(token, [b'+' | b'-', ..]) { &token[1..] } else { token };
		matches!(unsigned, [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
	}

	/// Any decimal spelling of an integer. A huge one saturates.
	pub fn integer(token: &[u8]) -> i64 {
		let text = std::str::from_utf8(token).unwrap_or("");
		// Only the grammar comes from f64.
		if !starts_like_a_number(token) || text.parse::<f64>().is_err() {
			return NOT_A_NUMBER;
		}
		let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
		let point = mantissa.trim_start_matches(['+', '-']).bytes().take_while(|&b| b != b'.').count();
		let whole_len = (point as f64 + exponent.parse().unwrap_or(0.0)) as usize;
		let digits = mantissa.bytes().filter(u8::is_ascii_digit).map(|digit| (digit - b'0') as i128);
		// The exponent may add zeros, and 20 of them pass every limit.
		let whole = digits.clone().chain([0; 20]).take(whole_len);
		let value = whole.fold(0, |value, digit| (10 * value + digit).min(1 << 62)) as i64;
		if digits.skip(whole_len).any(|digit| digit != 0) {
			return FRACTION;
		}
		let sign = if token[0] == b'-' { -1 } else { 1 };
		sign * value
	}
}

pub mod lines {
	//! A stream as numbered lines of integers, through a small buffer.

	use super::numbers::{integer_at, is_stop, skip_separators, MISSING, NOT_A_NUMBER, WINDOW};
	use std::io::{self, Read};

	const MAX_LINE: usize = 65_536;
	/// More than a line, even in UTF-16. Whole pages would copy slowly.
	const CHUNK: usize = 250_000;
	const BOM: &[u8] = "\u{FEFF}".as_bytes();

	type ByteOrder = fn([u8; 2]) -> u16;

	#[derive(Default)]
	pub struct Lines<'a> {
		/// None once it has ended.
		source: Option<Box<dyn Read + 'a>>,
		utf16: Option<ByteOrder>,
		/// Text up to `end`, then WINDOW line ends that stop every scan.
		buffer: Vec<u8>,
		end: usize,
		/// Of the line just read.
		start: usize,
		next: usize,
		pub number: usize,
	}

	impl<'a> Lines<'a> {
		pub fn new(source: impl Read + 'a) -> Self {
			Lines { source: Some(Box::new(source)), ..Lines::default() }
		}

		/// The next line that is not blank. If it has not K tokens, one value is past every limit.
		#[inline(always)]
		pub fn read<const K: usize>(&mut self) -> Result<Option<[i64; K]>, String> {
			loop {
				self.number += 1;
				let has_whole_line = self.next + MAX_LINE + "\r\n".len() <= self.end;
				if !has_whole_line {
					self.refill().map_err(|error| format!("cannot read: {error}"))?;
					if self.next >= self.end {
						self.start = self.end;
						return Ok(None);
					}
				}
				self.start = self.next;
				let (values, line_end) = parse_line(&self.buffer, self.start);
				if line_end > self.start + MAX_LINE {
					return Err(mismatch(self.text(), "a line of at most 65536 bytes"));
				}
				let is_crlf = self.buffer[line_end] == b'\r' && self.buffer[line_end + 1] == b'\n';
				self.next = line_end + if is_crlf { 2 } else { 1 };
				let is_blank = values[0] == MISSING;
				if !is_blank {
					return Ok(Some(values));
				}
			}
		}

		/// The line just read.
		pub fn text(&self) -> &[u8] {
			line_at(&self.buffer, self.start)
		}

		/// Drops the lines that were read, and appends a chunk as UTF-8.
		fn refill(&mut self) -> io::Result<()> {
			let source = match &mut self.source {
				Some(source) => source,
				None => return Ok(()),
			};
			let is_first = self.end == 0;
			self.buffer.truncate(self.end);
			self.buffer.drain(..self.next);
			self.start = 0;
			let kept = self.buffer.len();
			if source.take(CHUNK as u64).read_to_end(&mut self.buffer)? < CHUNK {
				self.source = None;
			}
			match self.buffer[..] {
				[0xFF, 0xFE, ..] if is_first => self.utf16 = Some(u16::from_le_bytes),
				[0xFE, 0xFF, ..] if is_first => self.utf16 = Some(u16::from_be_bytes),
				_ => {}
			}
			if let Some(order) = self.utf16 {
				let chunk = self.buffer.split_off(kept);
				self.buffer.extend(from_utf16(&chunk, order).bytes());
			}
			self.next = if is_first && self.buffer.starts_with(BOM) { BOM.len() } else { 0 };
			self.end = self.buffer.len();
			self.buffer.extend([b'\n'; WINDOW]);
			Ok(())
		}
	}

	/// The first K values of the line at `at`, and where the line ends.
	#[inline(always)]
	fn parse_line<const K: usize>(text: &[u8], mut at: usize) -> ([i64; K], usize) {
		let mut values = [0; K];
		for (i, value) in values.iter_mut().enumerate() {
			// A third value is c, which has twice the digits.
			(*value, at) = integer_at(text, at, if i == 2 { 2 } else { 1 });
		}
		if text[at] != b'\n' {
			at = skip_separators(text, at);
			let has_more_tokens = !is_stop(text[at]);
			if has_more_tokens {
				values[0] = NOT_A_NUMBER;
			}
			at += line_at(text, at).len();
		}
		(values, at)
	}

	/// A broken unit becomes U+FFFD, which no number accepts.
	fn from_utf16(bytes: &[u8], order: ByteOrder) -> String {
		let units = bytes.chunks(2).map(|pair| if let [u, v] = *pair { order([u, v]) } else { 0xFFFD });
		String::from_utf16_lossy(&units.collect::<Vec<_>>())
	}

	fn line_at(text: &[u8], start: usize) -> &[u8] {
		text[start..].split(|&byte| byte == b'\n' || byte == b'\r').next().unwrap_or(b"")
	}

	/// Quotes the start of what was found, escaped.
	pub fn mismatch(found: &[u8], expected: &str) -> String {
		let shown = String::from_utf8_lossy(&found[..found.len().min(60)]);
		format!("found {shown:?}{}, expected {expected}", if found.len() > 60 { "..." } else { "" })
	}
}

pub mod input {
	//! The input format, and why a line is refused.

	use super::geometry::{HalfPlane, Point, MAX_COORDINATE, MAX_COUNT, MAX_NORMAL, MAX_OFFSET};
	use super::lines::{mismatch, Lines};
	use super::numbers::{integer, is_separator, starts_like_a_number, FRACTION, NOT_A_NUMBER};

	/// A value's name, its least and its greatest.
	pub type Field = (&'static str, i64, i64);

	pub const POINT: [Field; 2] = [signed("x", MAX_COORDINATE), signed("y", MAX_COORDINATE)];
	pub const PLANE: [Field; 3] = [signed("a", MAX_NORMAL), signed("b", MAX_NORMAL), signed("c", MAX_OFFSET)];

	const fn signed(name: &'static str, limit: i64) -> Field {
		(name, -limit, limit)
	}

	pub fn point([x, y]: [i64; 2]) -> Option<Point> {
		Some(Point { x: x as i32, y: y as i32 })
	}

	pub fn half_plane([a, b, c]: [i64; 3]) -> Option<HalfPlane> {
		(a != 0 || b != 0).then_some(HalfPlane { a: a as i32, b: b as i32, c })
	}

	pub fn read(lines: &mut Lines) -> Result<(Vec<Point>, Vec<HalfPlane>), String> {
		let (n, m) = read_counts(lines)?;
		let points = read_rows(lines, n, "point", POINT, point).map_err(|e| e + advice(lines, 2))?;
		let planes =
			read_rows(lines, m, "half-plane", PLANE, half_plane).map_err(|e| e + advice(lines, 3))?;
		read_end(lines, n, m)?;
		Ok((points, planes))
	}

	/// Names a program for a bad line, which should have `len` integers.
	fn advice(lines: &Lines, len: usize) -> &'static str {
		let tokens = tokens(lines.text());
		if len == 2 && tokens.len() == 3 && starts_like_a_number(tokens[2]) {
			"; if the third number is a weight, use halfhit-weighted"
		} else if tokens.iter().any(|token| integer(token) == FRACTION) {
			"; for decimals, use `halfhit-thin TABLE --meet REQUIREMENTS`"
		} else {
			""
		}
	}

	pub fn read_counts(lines: &mut Lines) -> Result<(usize, usize), String> {
		const EXPECTED: &str = "the counts `n m` (see --help)";
		while lines.read::<1>()?.is_some() {
			let count = |token, name| check(token, (name, 0, MAX_COUNT)).map(|count| count as usize);
			match tokens(lines.text())[..] {
				[title, ..] if !starts_like_a_number(title) => {}
				[n] => return Ok((count(n, "n")?, count(n, "n")?)),
				[n, m] => return Ok((count(n, "n")?, count(m, "m")?)),
				_ => return Err(mismatch(lines.text(), EXPECTED)),
			}
		}
		let found = if lines.number == 1 { "an empty input" } else { "the end of the input" };
		Err(format!("found {found}, expected {EXPECTED}"))
	}

	pub fn read_end(lines: &mut Lines, n: usize, m: usize) -> Result<(), String> {
		let expected = format!("the end of the input after {n} points and {m} half-planes");
		match lines.read::<1>()? {
			None => Ok(()),
			Some(_) => Err(mismatch(lines.text(), &expected)),
		}
	}

	/// `make` refuses only a zero normal.
	#[inline(always)]
	pub fn read_rows<T, const K: usize>(
		lines: &mut Lines,
		count: usize,
		name: &str,
		fields: [Field; K],
		make: impl Fn([i64; K]) -> Option<T>,
	) -> Result<Vec<T>, String> {
		let mut items = Vec::new();
		// The count may be false, so a failure here is no error yet.
		let _ = items.try_reserve_exact(count);
		let fits =
			|values: &[i64; K]| values.iter().zip(&fields).all(|(v, (_, min, max))| min <= v && v <= max);
		while items.len() < count {
			let item = lines.read()?.filter(fits).and_then(&make);
			let item = item.ok_or_else(|| explain(lines.text(), name, &fields, items.len() + 1, count))?;
			items.try_reserve(1).map_err(|_| "out of memory")?;
			items.push(item);
		}
		Ok(items)
	}

	fn explain(line: &[u8], name: &str, fields: &[Field], number: usize, count: usize) -> String {
		let names: Vec<_> = fields.iter().map(|field| field.0).collect();
		let expected = format!("{name} {number} of {count} as `{}`", names.join(" "));
		if line.is_empty() {
			return format!("found the end of the input, expected {expected}");
		}
		let tokens = tokens(line);
		if tokens.len() != fields.len() {
			return mismatch(line, &expected);
		}
		let fault = tokens.iter().zip(fields).find_map(|(token, &field)| check(token, field).err());
		fault.unwrap_or_else(|| mismatch(line, "a normal (a, b) that is not zero"))
	}

	pub fn tokens(line: &[u8]) -> Vec<&[u8]> {
		let before_comment = line.split(|&byte| byte == b'#').next().unwrap_or(line);
		before_comment.split(|&byte| is_separator(byte)).filter(|token| !token.is_empty()).collect()
	}

	fn check(token: &[u8], (name, min, max): Field) -> Result<i64, String> {
		let expected = match integer(token) {
			NOT_A_NUMBER | FRACTION => format!("an integer for {name}"),
			value if min <= value && value <= max => return Ok(value),
			_ => format!("{name} within its limits, {min} to {max}"),
		};
		Err(mismatch(token, &expected))
	}
}

pub mod cli {
	//! Arguments, output and exit codes.

	use super::{geometry::HalfPlane, hitting_set::solve_as, input, lines::Lines};
	use std::{ffi::OsString, fmt::Write as _, fs::File, io, io::Write as _};

	pub const HELP: &str = "\
Finds a smallest set of points such that every half-plane holds one.

Usage: halfhit [--any] [--cascade] [FILE]

  FILE       the input; if it is absent or -, standard input is read
  --any      faster on large random input; may print another optimum
  --cascade  use the paper's O(n log n) search; slower in practice, same output
  --help, --version

Input, all integers:
  n m        the counts, each up to 20000000; if m is absent, m = n
  x y        n lines, the points; |x|, |y| <= 1e9
  a b c      m lines, the half-planes a*x + b*y <= c;
             |a|, |b| <= 2e9 and not both 0; |c| <= 4e18
Spaces, tabs, commas or semicolons separate numbers, and # starts a comment.

Output: the size k, then a line of k point indices, 1-based and ascending.
If a half-plane holds no point, the output is -1, and standard error names it.
The exit code is 0 for an answer or -1, and 2 for an error.

Example with three points and the half-planes x <= 4 and x >= 6; it picks points 1 and 3:
  printf '3 2\\n0 0\\n5 0\\n10 0\\n1 0 4\\n-1 0 -6\\n' | halfhit
";

	pub fn run() -> Result<(), String> {
		let mut path = None;
		let (mut cascade, mut any) = (super::CASCADE, super::ANY);
		let mut options_ended = false;
		for argument in std::env::args_os().skip(1) {
			match argument.to_str().filter(|text| !options_ended && text.starts_with('-')) {
				Some("--help" | "-h") => return print(HELP),
				Some("--version" | "-V") => return print("halfhit 0.1.0\n"),
				Some("--cascade") => cascade = true,
				Some("--any") => any = true,
				Some("--") => options_ended = true,
				Some("-") | None if path.is_none() => path = Some(argument),
				_ => return Err(format!("unexpected argument {argument:?} (see --help)")),
			}
		}
		let (points, planes) = read(path, input::read)?;
		match solve_as(points, planes, cascade, any) {
			Ok(chosen) => print(&format!("{}\n{}\n", chosen.len(), list(&chosen))),
			Err((index, HalfPlane { a, b, c })) => {
				report(&format!("half-plane {} ({a} {b} {c}) holds no point", index + 1));
				print("-1\n")
			}
		}
	}

	/// `eprintln!` would panic on a closed stream.
	pub fn report(message: &str) {
		let _ = writeln!(io::stderr(), "halfhit: {message}");
	}

	pub fn read<T>(path: Option<OsString>, parse: fn(&mut Lines) -> Result<T, String>) -> Result<T, String> {
		let path = path.filter(|path| path != "-");
		let name = path.as_ref().map_or(String::new(), |path| format!("{path:?}: "));
		let mut lines = match path.map(File::open) {
			None => Lines::new(io::stdin()),
			Some(file) => Lines::new(file.map_err(|error| format!("{name}cannot open: {error}"))?),
		};
		parse(&mut lines).map_err(|reason| format!("{name}line {}: {reason}", lines.number))
	}

	pub fn list(chosen: &[usize]) -> String {
		let mut text = String::new();
		chosen.iter().for_each(|index| write!(text, "{} ", index + 1).unwrap_or(()));
		text.pop();
		text
	}

	/// A closed pipe is no error: the reader has seen enough.
	pub fn print(text: &str) -> Result<(), String> {
		match io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush()) {
			Err(e) if e.kind() != io::ErrorKind::BrokenPipe => Err(format!("cannot write the output: {e}")),
			_ => Ok(()),
		}
	}
}

pub fn main() {
	if let Err(message) = cli::run() {
		cli::report(&message);
		std::process::exit(2);
	}
}
