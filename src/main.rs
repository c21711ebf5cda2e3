//! halfhit: a smallest set of points such that every half-plane holds one. `HELP` has the format.
//!
//! After Gang Liu and Haitao Wang, "An Optimal Algorithm for Half-plane Hitting Set", SOSA 2025.
//!
//! 1. Sort the half-planes a*x + b*y <= c around a circle by their normals (a, b).
//! 2. A point hits runs of neighbouring half-planes, its *arcs*. The fewest arcs that cover the
//!    circle belong to a smallest hitting set, and four arcs a point are enough.
//! 3. An arc ends at the first half-plane that its point misses. A tree of envelopes finds it.
//! 4. Cover the circle greedily.
//!
//! Each module uses only those above it. The method is whole at `arcs`, and `shortcuts` only wraps
//! it. To lift it, copy `geometry` to `hitting_set`. It is exact, and assumes no general position.

#![forbid(unsafe_code)]
#![allow(unknown_lints, unexpected_cfgs)] // For `--cfg cascade`.

/// PICK THE VARIANT HERE: `true` for fractional cascading, O(log m) a search in place of O(log^2 m).
const CASCADE: bool = cfg!(cascade);

pub mod geometry {
	//! Points, half-planes and the exact predicates on them.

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

		/// Lower half-planes have normals at angles in [0, pi), upper ones in [pi, 2 pi).
		pub(crate) fn is_upper(self) -> bool {
			(self.b < 0) | (self.b == 0) & (self.a < 0)
		}

		pub(crate) fn cross(self, h: Self) -> i64 {
			mul(self.a, h.b) - mul(self.b, h.a)
		}

		pub(crate) fn cmp_angle(self, h: Self) -> std::cmp::Ordering {
			self.is_upper().cmp(&h.is_upper()).then(0.cmp(&self.cross(h)))
		}

		/// Never decreases as the angle grows: the operands are exact, and rounding is monotone.
		pub(crate) fn angle_key(self) -> f64 {
			let (a, b) = (self.a as f64, self.b as f64);
			(1.0 + a / (a.abs() + b.abs())).copysign(-b - a * 1e-10)
		}

		/// Requires that both normals have one direction.
		pub(crate) fn is_tighter_than(self, h: Self) -> bool {
			let norm = |h: Self| h.a.abs() as i64 + h.b.abs() as i64;
			wide(self.c, norm(h)) < wide(h.c, norm(self))
		}

		/// Whether `self` holds all that `g` and `h` both hold. Requires g < self < h in one chain.
		pub(crate) fn is_implied_by(self, g: Self, h: Self) -> bool {
			wide(self.c, g.cross(h)) >= wide(g.c, self.cross(h)) + wide(h.c, g.cross(self))
		}
	}
}

pub mod order {
	//! A radix sort, in place as fresh memory is slow, and a galloping search.

	/// A list this long fits the cache. A longer one is first split into buckets.
	const CACHED: usize = 1 << 14;
	/// While a list is split, the bits above each index hold its bucket.
	const INDEX_BITS: u32 = 25;
	const BUCKETS: usize = 1 << (32 - INDEX_BITS);
	const RADIX: usize = 1024;
	const SAMPLES: usize = 256;
	const MAX_SPLITS: u32 = 4;
	/// Adding this rounds a float into its low bits, faster than `as`.
	const ROUNDER: f64 = (1u64 << 52) as f64;

	/// Sorts by `compare`, and returns the index that each item had. O(n log n).
	/// Requires a `key` that never decreases along that order.
	pub fn sort<T: Copy>(
		items: &mut [T],
		key: impl Fn(T, u32) -> f64 + Copy,
		compare: impl Fn((T, u32), (T, u32)) -> std::cmp::Ordering,
	) -> Vec<u32> {
		let mut ids: Vec<u32> = (0..items.len() as u32).collect();
		let mut parts = vec![(0, items.len(), 0)];
		while let Some((start, end, splits)) = parts.pop() {
			let (items, ids, len) = (&mut items[start..end], &mut ids[start..end], end - start);
			if (1..len).all(|i| compare((items[i - 1], ids[i - 1]), (items[i], ids[i])).is_le()) {
				continue;
			}
			let sample = (0..len).step_by(len / SAMPLES + 1).map(|i| key(items[i], ids[i]));
			let (low, high) = sample.fold((f64::MAX, f64::MIN), |(low, high), k| (k.min(low), k.max(high)));
			let is_split = len > CACHED && splits < MAX_SPLITS;
			let top = if is_split { BUCKETS.min(4 * len / CACHED) } else { RADIX * RADIX } as f64 - 1.0;
			let scale = top / (high - low);
			let rank = move |t, id| (((key(t, id) - low) * scale).max(0.0).min(top) + ROUNDER).to_bits();
			if is_split {
				ids.iter_mut().zip(&*items).for_each(|(id, &t)| *id |= (rank(t, *id) as u32) << INDEX_BITS);
				parts.extend(split(items, ids).windows(2).map(|s| (start + s[0], start + s[1], splits + 1)));
				continue;
			}
			// A tag is a rank above an index. Sort by both digits of the rank, and compare only in ties.
			let (old_items, old_ids) = (&items.to_vec()[..], &ids.to_vec()[..]);
			let (mut tags, mut spare, mut at) = (vec![0; len], vec![0; len], 0);
			for i in 0..len {
				tags[i] = rank(items[i], ids[i]) << 32 | i as u64;
			}
			by_digit(&tags, &mut spare, 32);
			by_digit(&spare, &mut tags, 32 + RADIX.trailing_zeros());
			let row = move |tag: u64| (old_items[tag as u32 as usize], old_ids[tag as u32 as usize]);
			while let Some(skip) = tags[at..].windows(2).position(|pair| pair[0] >> 32 == pair[1] >> 32) {
				let first = at + skip;
				at = first + tags[first..].iter().take_while(|&tag| tag >> 32 == tags[first] >> 32).count();
				tags[first..at].sort_unstable_by(|&u, &v| compare(row(u), row(v)));
			}
			for i in 0..len {
				(items[i], ids[i]) = row(tags[i]);
			}
		}
		ids
	}

	/// Where each of N buckets starts.
	fn starts<const N: usize>(buckets: impl Iterator<Item = u32>) -> [usize; N] {
		let (mut counts, mut total) = ([0; N], 0);
		buckets.for_each(|b| counts[b as usize % N] += 1);
		counts.iter_mut().for_each(|count| (*count, total) = (total, total + *count));
		counts
	}

	fn split<T>(items: &mut [T], ids: &mut [u32]) -> Vec<usize> {
		let mut next = starts::<BUCKETS>(ids.iter().map(|id| id >> INDEX_BITS));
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

	#[inline(always)]
	fn by_digit(tags: &[u64], sorted: &mut [u64], shift: u32) {
		let mut next = starts::<RADIX>(tags.iter().map(|tag| (tag >> shift) as u32));
		for &tag in tags {
			let slot = &mut next[(tag >> shift) as usize % RADIX];
			sorted[*slot] = tag;
			*slot += 1;
		}
	}

	/// Some k, near `hint`, such that `passes` holds at k - 1 (or k = 0) and fails at k (or k = len).
	/// It need not be monotone. O(log |k - hint|).
	#[inline(always)]
	pub fn gallop(len: usize, hint: usize, passes: impl Fn(usize) -> bool) -> usize {
		let (mut low, mut high, mut step) = (hint.min(len), hint.min(len), 1);
		while high < len && passes(high) {
			(low, high, step) = (high + 1, len.min(high + step), 2 * step);
		}
		while high <= hint && low > 0 && !passes(low - 1) {
			(low, high, step) = (low.saturating_sub(step), low - 1, 2 * step);
		}
		while low < high {
			let middle = (low + high) / 2;
			(low, high) = if passes(middle) { (middle + 1, high) } else { (low, middle) };
		}
		low
	}
}

pub mod envelope {
	//! Envelopes, and the segment tree that both searches share.

	use super::geometry::*;
	pub use std::ops::Range;

	/// A range this short is scanned. A power of two.
	pub const LEAF: usize = 16;

	/// Counterclockwise or clockwise. As a number, it is the child to search first.
	#[derive(Clone, Copy, PartialEq)]
	pub enum Direction {
		Forward,
		Backward,
	}
	pub use self::Direction::*;

	/// The one query that the algorithm needs.
	pub trait Search {
		/// Requires a half-plane.
		fn new(chain: Chain) -> Self;
		/// The first half-plane of `range`, going `way`, that `p` misses.
		fn find_miss(&self, p: impl Query, range: Range<usize>, way: Direction) -> Option<usize>;
	}

	/// All that a search asks about a point. Each question is one step.
	pub trait Query: Copy {
		fn is_before(self, position: i32) -> bool;
		fn scan(self, range: Range<usize>, way: Direction) -> Option<usize>;
		fn misses(self, index: usize) -> bool;
	}

	/// All the lower or all the upper half-planes, by strictly increasing angle.
	///
	/// The *envelope* of some of them is the boundary of their intersection. It passes through them in
	/// index order as the *position* `sign * x` grows. A point hits them all if it hits the one that
	/// forms the envelope at its position.
	#[derive(Clone, Copy)]
	pub struct Chain<'a> {
		pub planes: &'a [HalfPlane],
		pub sign: i32,
	}

	impl Query for (Chain<'_>, Point) {
		fn is_before(self, position: i32) -> bool {
			self.0.sign * self.1.x < position
		}

		fn misses(self, index: usize) -> bool {
			!self.0.planes[index].holds(self.1)
		}

		fn scan(self, range: Range<usize>, way: Direction) -> Option<usize> {
			let (start, mut hits) = (range.start, self.0.planes[range].iter().map(|h| h.holds(self.1)));
			Some(start + if way == Forward { hits.position(|hit| !hit) } else { hits.rposition(|hit| !hit) }?)
		}
	}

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

		/// An inner node is numbered by the leaf at which it splits.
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

	/// What a merge keeps of each child's envelope, and what it hides. They overlap by one.
	pub type Halves<'a> = [&'a [u32]; 2];

	impl Chain<'_> {
		pub fn root(self) -> Node {
			Node { start: 0, end: self.planes.len() }
		}

		/// The first position at or past the crossing of two boundaries. "At" matters for a
		/// vertical boundary: a point on it has to be tested against the next half-plane.
		pub fn corner(self, u: u32, v: u32) -> i32 {
			let (g, h) = (self.planes[u.min(v) as usize], self.planes[u.max(v) as usize]);
			let x_times_cross = wide(g.c, h.b.into()) - wide(h.c, g.b.into());
			let position = -(-self.sign as i128 * x_times_cross).div_euclid(g.cross(h).into());
			position.clamp(i32::MIN.into(), i32::MAX.into()) as i32
		}

		/// Each half-plane of an envelope, with the position where it ends.
		pub fn pieces(self, envelope: &[u32]) -> Vec<(i32, u32)> {
			let corners = envelope.windows(2).map(|pair| self.corner(pair[0], pair[1]));
			corners.chain([i32::MAX]).zip(envelope.iter().copied()).collect()
		}

		#[inline(always)]
		fn hides(self, u: u32, middle: u32, v: u32) -> bool {
			self.planes[middle as usize].is_implied_by(self.planes[u as usize], self.planes[v as usize])
		}

		/// Appends the envelope of `node` to `stack`, and shows `visit` every merge, children first.
		/// Sibling envelopes cross once, and a half-plane is hidden only once, so this takes O(len) tests.
		pub fn build(self, node: Node, stack: &mut Vec<u32>, visit: &mut impl FnMut(Node, Halves, Halves)) {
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
			self.build(node.children()[0], stack, visit);
			let split = stack.len();
			self.build(node.children()[1], stack, visit);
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
			visit(node, [&stack[base..=u], &stack[v..]], [&stack[split..=v], &stack[u..split]]);
			stack.drain(u + 1..v);
		}
	}
}

pub mod corner_tree {
	//! The default search. O(log^2 m) a query, O(m / LEAF) memory.

	use super::envelope::*;

	/// Three corners of each envelope: the first, the one between the children, and the last.
	pub struct CornerTree(Vec<[i32; 3]>);

	impl Search for CornerTree {
		fn new(chain: Chain) -> Self {
			let mut corners = vec![[0; 3]; chain.planes.len() / LEAF + 1];
			chain.build(chain.root(), &mut Vec::new(), &mut |node, [left, right], _| {
				let middle = chain.corner(left[left.len() - 1], right[0]);
				let corner = |pair: Option<&[u32]>| pair.map_or(middle, |p| chain.corner(p[0], p[1]));
				corners[node.number()] =
					[corner(left.windows(2).next()), middle, corner(right.windows(2).last())];
			});
			CornerTree(corners)
		}

		/// Crosses the range by the largest whole nodes that fit. One that has a miss ends the range.
		fn find_miss(&self, p: impl Query, range: Range<usize>, way: Direction) -> Option<usize> {
			// Flipping the bits of each index turns backward into forward, and keeps nodes aligned.
			let (mut at, flip) = [(range.start, 0), ((1 << 30) - range.end, (1 << 30) - 1)][way as usize];
			let mut end = at + range.len();
			while at < end {
				let longest = 1 << (usize::BITS - 1 - (end - at).leading_zeros());
				let size = 1 << (at | longest).trailing_zeros();
				if size <= LEAF {
					let leaf = (at ^ flip) / LEAF * LEAF;
					match p.scan(range.start.max(leaf)..range.end.min(leaf + LEAF), way) {
						None => at += LEAF - at % LEAF,
						miss => return miss,
					}
				} else if self.has_miss(p, (at ^ flip) & !(size - 1), size) {
					// Without its last half-plane, the node is crossed by halves.
					end = at + size - 1;
				} else {
					at += size;
				}
			}
			None
		}
	}

	impl CornerTree {
		/// Follows one path, to the half-plane that forms the envelope at p, or to its leaf.
		fn has_miss(&self, p: impl Query, mut start: usize, mut size: usize) -> bool {
			while size > LEAF {
				let [first, middle, last] = self.0[(start + size / 2) / LEAF];
				if p.is_before(first) {
					return p.misses(start);
				} else if !p.is_before(last) {
					return p.misses(start + size - 1);
				}
				size /= 2;
				start += size * !p.is_before(middle) as usize;
			}
			p.scan(start..start + LEAF, Forward).is_some()
		}
	}
}

pub mod cascade {
	//! The paper's search (Lemma 3): one binary search at the root, then fractional cascading.
	//! O(log m) a query, O(m) memory.
	//!
	//! At any position, one child shares its parent's envelope. So a node stores only the envelope
	//! of the other child, the *hidden* one, and no half-plane is stored at every level.

	use super::envelope::*;

	/// A node's catalog is its hidden envelope, cut again at every second entry of each child.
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

	fn build_catalog(hidden: Vec<(i32, u32)>, children: [&[Entry]; 2]) -> Vec<Entry> {
		let promoted = children.iter().flat_map(|child| child.iter().skip(1).step_by(2));
		let mut untils: Vec<i32> = hidden.iter().map(|piece| piece.0).collect();
		untils.extend(promoted.map(|entry| entry.until));
		untils.sort(); // Merges the three sorted runs.
		untils.dedup();
		let entry = |until| Entry {
			until,
			hidden: hidden[hidden.partition_point(|piece| piece.0 < until)].1,
			bridges: children.map(|child| child.partition_point(|entry| entry.until < until) as u32),
		};
		untils.into_iter().map(entry).collect()
	}

	impl Search for Cascade {
		fn new(chain: Chain) -> Self {
			let (root, mut stack) = (chain.root(), Vec::new());
			let mut catalogs = vec![Vec::new(); root.end / LEAF + 1];
			chain.build(root, &mut stack, &mut |node, _, hidden| {
				let children = node.children().map(|child| &catalogs[child.number()][..]);
				catalogs[node.number()] = build_catalog(chain.pieces(&hidden.concat()), children);
			});
			let top = build_catalog(chain.pieces(&stack), [&catalogs[root.number()], &[]]);
			Cascade { root, top, catalogs }
		}

		fn find_miss(&self, p: impl Query, range: Range<usize>, way: Direction) -> Option<usize> {
			let entry = self.top[self.top.partition_point(|entry| !p.is_before(entry.until))];
			self.descend(self.root, entry.hidden, entry.bridges[0] as usize, p, range, way)
		}
	}

	impl Cascade {
		/// `tightest` forms the node's envelope at p. `slot` is p's entry in its catalog, or the
		/// next one. Only the two boundary paths of the range can be entered in vain.
		fn descend(
			&self,
			node: Node,
			tightest: u32,
			mut slot: usize,
			p: impl Query,
			range: Range<usize>,
			way: Direction,
		) -> Option<usize> {
			if node.is_leaf() {
				return p.scan(range, way);
			}
			let entries = &self.catalogs[node.number()];
			while slot > 0 && p.is_before(entries[slot - 1].until) {
				slot -= 1;
			}
			let Entry { hidden, bridges, .. } = entries[slot];
			(0..2).map(|i| i ^ way as usize).find_map(|i| {
				let (child, tightest) = (node.children()[i], [tightest.min(hidden), tightest.max(hidden)][i]);
				let range = range.start.max(child.start)..range.end.min(child.end);
				let may_miss = !range.is_empty() && p.misses(tightest as usize);
				may_miss.then(|| self.descend(child, tightest, bridges[i] as usize, p, range, way))?
			})
		}
	}
}

pub mod circle {
	//! The half-planes in the order of their normals.

	use super::{envelope::*, geometry::*, order::sort};

	/// Moves the tightest half-plane of each direction to the front, by angle. Returns how many
	/// those are, and the index that each half-plane had. Requires m > 0.
	pub fn arrange(planes: &mut [HalfPlane]) -> (usize, Vec<u32>) {
		let (mut len, mut ids) = (1, sort(planes, |h, _| h.angle_key(), |g, h| g.0.cmp_angle(h.0)));
		for i in 1..planes.len() {
			let (kept, h) = (planes[len - 1], planes[i]);
			let is_new = kept.cross(h) != 0 || kept.is_upper() != h.is_upper();
			len += is_new as usize;
			if len <= i && (is_new || h.is_tighter_than(kept)) {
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
		/// The gap at which each chain starts.
		pub seams: [usize; 2],
	}

	impl<'a> Circle<'a> {
		pub fn new(planes: &'a [HalfPlane]) -> Self {
			Circle { planes, seams: [0, planes.partition_point(|h| !h.is_upper())] }
		}

		/// The upper chain is the lower one turned by half a circle, so x changes sign.
		pub fn chain(self, side: usize) -> Chain<'a> {
			let (lower, upper) = self.planes.split_at(self.seams[1]);
			Chain { planes: [lower, upper][side], sign: [-1, 1][side] }
		}
	}

	/// The half-planes in the order that they are met, going `way` from `gap`.
	#[derive(Clone, Copy)]
	pub struct Ray<'a> {
		pub circle: Circle<'a>,
		pub gap: usize,
		pub way: Direction,
	}

	impl Ray<'_> {
		/// Requires skip < m.
		pub fn index(self, skip: usize) -> usize {
			let m = self.circle.planes.len();
			let index = self.gap + if self.way == Forward { skip } else { m - 1 - skip };
			index.min(index.wrapping_sub(m))
		}

		pub fn holds(self, skip: usize, p: Point) -> bool {
			self.circle.planes[self.index(skip)].holds(p)
		}
	}
}

pub mod cover {
	//! The fewest arcs that cover a circle of m places, in O(m).

	/// For each start, the farthest end of an arc and whose it is. Positions count on past m.
	pub struct Cover(Vec<(u32, u32)>);

	impl Cover {
		pub fn new(m: usize) -> Self {
			// A zeroed page would fault twice: when read, and when written.
			Cover(vec![(0, u32::MAX); m])
		}

		/// Requires start < m and len <= m.
		pub fn add(&mut self, start: usize, len: usize, owner: u32) {
			for (start, end) in [(start, start + len), (0, (start + len).saturating_sub(self.0.len()))] {
				if end as u32 > self.0[start].0 {
					self.0[start] = (end as u32, owner);
				}
			}
		}

		/// A shortest cover, as legs (start, end, owner). It has none if some place is uncovered.
		pub fn solve(&mut self) -> impl Iterator<Item = (usize, usize, u32)> + '_ {
			let (m, mut farthest) = (self.0.len(), (0, 0));
			let (mut tightest, mut reach) = (0, m);
			for (place, arc) in self.0.iter_mut().enumerate() {
				farthest = [farthest, *arc][(arc.0 > farthest.0) as usize];
				*arc = farthest;
				if (arc.0 as usize) < place + reach {
					(tightest, reach) = (place, (arc.0 as usize).saturating_sub(place));
				}
			}
			// In every cover, the arc over the place of shortest reach d ends within d of it.
			// Those are d starts, and a greedy walk from each takes at most m / d + 1 steps.
			let (cover, starts) = (&*self, (tightest + 1..=tightest + reach).map(|start| start % m));
			let best = starts.min_by_key(|&start| cover.walk(start).count());
			best.into_iter().flat_map(move |start| cover.walk(start))
		}

		/// Goes once around from `origin`, always as far as one arc reaches.
		fn walk(&self, origin: usize) -> impl Iterator<Item = (usize, usize, u32)> + '_ {
			let (m, mut end) = (self.0.len(), origin);
			std::iter::from_fn(move || {
				let (start, lap) = (end, if end < m { 0 } else { m });
				let (farthest, owner) = self.0[start - lap];
				end = (lap + farthest as usize).min(origin + m);
				(start < end).then_some((start, end, owner))
			})
		}
	}
}

pub mod arcs {
	//! At most four arcs a point: one inside each chain, and one across each seam.
	//! Every other arc lies within one of these. Points come by increasing x.

	use super::{circle::*, cover::*, envelope::*, geometry::*, order::*};

	/// How far an arc reaches forward and backward from a seam.
	pub type Span = [usize; 2];

	pub trait Ruler {
		/// How many half-planes in a row `p` hits along `ray`, up to `limit`. A neighbour hit `like`.
		fn run(&mut self, p: Point, ray: Ray, limit: usize, like: usize) -> usize;

		/// The arcs that a shortest cover needs. None if some half-plane holds no point.
		fn arcs(&mut self, circle: Circle, points: &[Point]) -> Option<Cover> {
			let mut cover = Cover::new(circle.planes.len());
			let numbered = points.iter().copied().zip(0..points.len() as u32);
			let lower = self.add_chain_arcs(circle, 0, numbered.clone(), &mut cover)?;
			let upper = self.add_chain_arcs(circle, 1, numbered.rev(), &mut cover)?;
			if lower > 0 || upper > 0 {
				(0..2).for_each(|side| self.add_seam_arcs(circle, side, points, &mut cover));
			} else if let Some(id) = common_point(circle, points) {
				// Each chain is one arc, and only one point alone does better.
				cover.add(0, circle.planes.len(), id as u32);
			}
			Some(cover)
		}

		/// Takes points by decreasing position, and returns where the last arc starts.
		///
		/// In that order, a point that hits a half-plane which an earlier point misses also hits all
		/// later ones that the earlier point hits. So the maximal arcs come in the order of their
		/// points, and each new one extends the latest at one end or the other.
		fn add_chain_arcs(
			&mut self,
			circle: Circle,
			side: usize,
			mut points: impl Iterator<Item = (Point, u32)>,
			cover: &mut Cover,
		) -> Option<usize> {
			let (chain, seam) = (circle.chain(side).planes, circle.seams[side]);
			// Nothing is hit past either end.
			let plane = |i: usize| chain.get(i).copied().unwrap_or(HalfPlane { a: 0, b: 0, c: -1 });
			let (mut start, mut end, mut before, mut after) = (0, 0, plane(usize::MAX), plane(0));
			while let Some((p, id)) = points.find(|&(p, _)| before.holds(p) || after.holds(p)) {
				let gap = if before.holds(p) { start } else { end };
				start = gap - self.run(p, Ray { circle, gap: seam + gap, way: Backward }, gap, gap - start);
				end += chain[end..].iter().take_while(|h| h.holds(p)).count();
				cover.add(seam + start, end - start, id);
				(before, after) = (plane(start.wrapping_sub(1)), plane(end));
			}
			(end == chain.len()).then_some(start)
		}

		/// Requires that no point hits everything.
		fn add_seam_arcs(&mut self, circle: Circle, side: usize, points: &[Point], cover: &mut Cover) {
			let ray = Ray { circle, gap: circle.seams[side], way: Forward };
			for (&p, id) in points.iter().zip(0..) {
				self.add_seam_arc(p, id, ray, [0; 2], cover);
			}
		}

		#[inline(always)]
		fn add_seam_arc(&mut self, p: Point, id: u32, ray: Ray, like: Span, cover: &mut Cover) -> Span {
			let m = ray.circle.planes.len();
			let ahead = self.run(p, ray, m - 1, like[0]);
			let behind = self.run(p, Ray { way: Backward, ..ray }, m - 1, like[1]);
			cover.add((ray.gap + m - behind) % m, m.min(ahead + behind), id);
			[ahead, behind]
		}
	}

	/// The first point inside the envelopes of both chains. O(n + m).
	fn common_point(circle: Circle, points: &[Point]) -> Option<usize> {
		let mut chains = [0, 1].map(|side| {
			let (chain, mut envelope) = (circle.chain(side), Vec::new());
			chain.build(chain.root(), &mut envelope, &mut |_, _, _| ());
			(chain, chain.pieces(&envelope), 0)
		});
		points.iter().position(|&p| {
			chains.iter_mut().all(|(chain, pieces, slot)| {
				*slot = gallop(pieces.len(), *slot, |i| chain.sign * p.x >= pieces[i].0);
				pieces.is_empty() || chain.planes[pieces[*slot].1 as usize].holds(p)
			})
		})
	}

	/// The exact ruler: a search for each chain, built when a run first needs it.
	impl<S: Search> Ruler for [Option<S>; 2] {
		/// A run may cross both seams, so this takes up to three queries.
		fn run(&mut self, p: Point, ray: Ray, limit: usize, _: usize) -> usize {
			let mut run = 0;
			while run < limit {
				let side = (ray.index(run) >= ray.circle.seams[1]) as usize;
				let (chain, from) = (ray.circle.chain(side), ray.index(run) - ray.circle.seams[side]);
				let range = match ray.way {
					Forward => from..chain.planes.len().min(from + limit - run),
					Backward => (from + 1).saturating_sub(limit - run)..from + 1,
				};
				let search = self[side].get_or_insert_with(|| S::new(chain));
				match search.find_miss((chain, p), range.clone(), ray.way) {
					Some(miss) => return run + miss.abs_diff(from),
					None => run += range.len(),
				}
			}
			limit
		}
	}
}

pub mod shortcuts {
	//! A ruler that spares the exact one most of its work. It *probes* for a run's end near the
	//! last run's, and skips points whose arc across a seam cannot be new.

	use super::{arcs::*, circle::*, cover::*, envelope::*, geometry::*, order::*};

	/// Thin samples go first, so that their arcs rule out most other points.
	const STRIDES: [usize; 3] = [4096, 64, 1];
	/// The last pass learns one arc in this many, in case the samples misled.
	const LEARNING_STRIDE: usize = 32;
	const SHORT_RUN: usize = 64;

	/// What to do with the miss that probes find, which may not be the first.
	#[derive(Clone, Copy, PartialEq)]
	pub enum Policy {
		/// Scan, while a budget lasts, to learn if probes are right.
		Audit(usize),
		/// A run can then come out too long, but never too short.
		Trust,
		Verify,
	}

	pub struct Shortcuts<R> {
		pub exact: R,
		pub policy: Policy,
	}

	impl<R: Ruler> Shortcuts<R> {
		/// The owners of the arcs of a shortest cover.
		pub fn solve(&mut self, circle: Circle, points: &[Point]) -> Option<Vec<u32>> {
			loop {
				let mut cover = self.arcs(circle, points)?;
				let (m, is_exact) = (circle.planes.len(), self.policy != Policy::Trust);
				// Trusted arcs contain the true ones. If their shortest cover is true, it is optimal.
				let owners = cover.solve().map(|(start, end, owner)| {
					let (ray, p) = (Ray { circle, gap: start % m, way: Forward }, points[owner as usize]);
					(is_exact || (0..end - start).all(|skip| ray.holds(skip, p))).then_some(owner)
				});
				match owners.collect() {
					None => self.policy = Policy::Verify,
					owners => return owners,
				}
			}
		}
	}

	impl<R: Ruler> Ruler for Shortcuts<R> {
		#[inline(always)]
		fn run(&mut self, p: Point, ray: Ray, limit: usize, like: usize) -> usize {
			let bound = gallop(limit, like, |skip| ray.holds(skip, p));
			let scan = || (0..bound).find(|&skip| !ray.holds(skip, p)).unwrap_or(bound);
			match self.policy {
				_ if bound <= SHORT_RUN => scan(),
				Policy::Audit(budget) => {
					let run = scan();
					let next = budget.checked_sub(run).map_or(Policy::Trust, Policy::Audit);
					self.policy = if run == bound { next } else { Policy::Verify };
					run
				}
				Policy::Trust => bound,
				Policy::Verify => self.exact.run(p, ray, bound, like),
			}
		}

		/// A point that misses both half-planes just outside a known arc has its own inside it.
		fn add_seam_arcs(&mut self, circle: Circle, side: usize, points: &[Point], cover: &mut Cover) {
			let [ahead, behind] = [Forward, Backward].map(|way| Ray { circle, gap: circle.seams[side], way });
			let (mut known, mut fresh) = (Vec::<Span>::new(), Vec::new());
			let flanks = [ahead, behind].map(|ray| circle.planes[ray.index(0)]);
			let crosses_seam = |p| flanks.iter().all(|h| h.holds(p));
			let (last, mut measured) = (points.len() - 1, 0);
			for stride in STRIDES {
				// Neighbours on one side of the line through the ends have similar arcs.
				let mut hints = [(0, [0; 2]); 2];
				// Start from the end that lies deepest at the seam, where the long arcs tend to be.
				let steps = last / stride;
				let ids = (0..steps + 1).map(|step| stride * if side == 0 { step } else { steps - step });
				for (id, p) in ids.map(|id| (id, points[id])).filter(|&(_, p)| crosses_seam(p)) {
					let (slot, span) = &mut hints[turns_left(points[0], points[last], p) as usize];
					// The last arc prunes too, but only where a lost hint cannot sway the choice of optimum.
					let verifies = self.policy == Policy::Verify;
					if verifies && !ahead.holds(span[0], p) && !behind.holds(span[1], p) {
						continue;
					}
					*slot = gallop(known.len(), *slot, |i| ahead.holds(known[i][0], p));
					if *slot == known.len() || behind.holds(known[*slot][1], p) {
						*span = self.add_seam_arc(p, id as u32, ahead, *span, cover);
						measured += 1;
						fresh.extend((stride > 1 || measured % LEARNING_STRIDE == 0).then_some(*span));
						// Batches keep the sorting to O(log n) an arc.
						if fresh.len() > known.len() / 4 {
							keep_maximal(&mut known, &mut fresh);
						}
					}
				}
				keep_maximal(&mut known, &mut fresh);
			}
		}
	}

	/// Leaves in `known` the arcs that no other contains, in ascending order.
	fn keep_maximal(known: &mut Vec<Span>, fresh: &mut Vec<Span>) {
		known.append(fresh);
		known.sort_by(|s, t| t.cmp(s));
		known.dedup_by(|next, kept| next[1] <= kept[1]);
		known.reverse();
	}
}

pub mod hitting_set {
	//! The whole algorithm.

	use super::{cascade::*, circle::*, corner_tree::*, geometry::*, order::*, shortcuts::*};

	/// The index of the first half-plane that holds no point.
	#[derive(Clone, Copy, Debug, PartialEq, Eq)]
	pub struct Unhit(pub usize);

	pub type Answer = Result<Vec<usize>, Unhit>;

	/// A smallest hitting set, as ascending 0-based indices. Requires the limits in `geometry`.
	/// With N = n + m, it takes O(N log N) with `cascade` and O(N log^2 N) without, for one answer.
	pub fn solve(points: &[Point], planes: &[HalfPlane], cascade: bool) -> Answer {
		solve_owned(points.to_vec(), planes.to_vec(), cascade).map_err(|(index, _)| Unhit(index as usize))
	}

	/// The same, with no copy.
	pub fn solve_owned(
		mut points: Vec<Point>,
		mut planes: Vec<HalfPlane>,
		cascade: bool,
	) -> Result<Vec<usize>, (u32, HalfPlane)> {
		if points.is_empty() || planes.is_empty() {
			return planes.first().map_or(Ok(Vec::new()), |&h| Err((0, h)));
		}
		let key = |p: Point, id| p.x as f64 + id as f64 * (1.0 / MAX_COUNT as f64);
		let point_ids = sort(&mut points, key, |(p, i), (q, j)| (p.x, i).cmp(&(q.x, j)));
		let (directions, ids) = arrange(&mut planes);
		let (circle, policy) = (Circle::new(&planes[..directions]), Policy::Audit(planes.len()));
		let owners = match cascade {
			true => Shortcuts { exact: [None::<Cascade>, None], policy }.solve(circle, &points),
			false => Shortcuts { exact: [None::<CornerTree>, None], policy }.solve(circle, &points),
		};
		let owners = owners.ok_or_else(|| first_empty(points, ids.into_iter().zip(planes)))?;
		let mut chosen: Vec<_> = owners.iter().map(|&owner| point_ids[owner as usize] as usize).collect();
		chosen.sort_unstable();
		Ok(chosen)
	}

	/// A half-plane is empty if it misses the hull vertex that lies deepest in it.
	fn first_empty(
		mut points: Vec<Point>,
		planes: impl Iterator<Item = (u32, HalfPlane)>,
	) -> (u32, HalfPlane) {
		let (mut hulls, mut deepest) = ([Vec::new(), Vec::new()], 0);
		points.sort_by_key(|p| (p.x, p.y));
		for hull in &mut hulls {
			for &p in &points {
				while matches!(hull[..], [.., u, v] if !turns_left(u, v, p)) {
					hull.pop();
				}
				hull.push(p);
			}
			points.reverse();
		}
		let empty = planes.filter(|&(_, h)| {
			let hull = &hulls[h.is_upper() as usize];
			deepest = gallop(hull.len() - 1, deepest, |i| h.value(hull[i + 1]) < h.value(hull[i]));
			!h.holds(hull[deepest])
		});
		empty.min_by_key(|(id, _)| *id).unwrap_or_default()
	}
}

pub mod numbers {
	//! Text to integers. A token that is none reads as a value past every limit.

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

	/// The next token, and where to go on. Its first digits are read as `words` WORDs.
	#[inline(always)]
	pub fn integer_at(text: &[u8], start: usize, words: usize) -> (i64, usize) {
		let window = &text[start..start + WINDOW];
		let minus = (window[0] == b'-') as usize;
		let (digits, mut value, mut len) = (&window[minus..minus + WINDOW - 1], 0u64, 0);
		for _ in 0..words {
			match eight_digits(&digits[len..len + WORD]) {
				Some(word) => (value, len) = (value * 100_000_000 + word, len + WORD),
				None => break,
			}
		}
		for _ in 1..WORD {
			match (digits[len] ^ b'0') as u64 {
				digit @ 0..=9 => (value, len) = (value.wrapping_mul(10).wrapping_add(digit), len + 1),
				_ => break,
			}
		}
		let (value, end) = ((value as i64).wrapping_mul(1 - 2 * minus as i64), start + minus + len);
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

	fn eight_digits(text: &[u8]) -> Option<u64> {
		const EACH_BYTE: u64 = 0x0101_0101_0101_0101;
		let digits =
			u64::from_le_bytes(std::convert::TryFrom::try_from(text).ok()?) ^ (b'0' as u64 * EACH_BYTE);
		let bytes_above_nine = (digits.wrapping_add(0x76 * EACH_BYTE) | digits) & (0x80 * EACH_BYTE);
		// Each product adds a group to its neighbour times a power of ten.
		let pairs = (digits.wrapping_mul(1 + (10 << 8)) >> 8) & 0x00FF_00FF_00FF_00FF;
		let fours = pairs.wrapping_mul(1 + (100 << 16)) >> 16;
		(bytes_above_nine == 0).then_some((fours & 0xFFFF) * 10_000 + (fours >> 32))
	}

	pub fn starts_like_a_number(token: &[u8]) -> bool {
		let unsigned = &token[matches!(token, [b'+' | b'-', ..]) as usize..];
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
		let value = digits.clone().chain([0; 20]).take(whole_len).fold(0, |v, d| (10 * v + d).min(1 << 62));
		match digits.skip(whole_len).all(|digit| digit == 0) {
			true => value as i64 * if token[0] == b'-' { -1 } else { 1 },
			false => FRACTION,
		}
	}
}

pub mod lines {
	//! A stream as numbered lines of integers, through a small buffer.

	use super::numbers::*;
	use std::io::{self, Read};

	const MAX_LINE: usize = 65_536;
	/// More than a line, even in UTF-16. Whole pages would copy slowly.
	const CHUNK: usize = 250_000;

	#[derive(Default)]
	pub struct Lines<'a> {
		source: Option<Box<dyn Read + 'a>>,
		utf16: Option<fn([u8; 2]) -> u16>,
		/// Text up to `end`, then WINDOW line ends that stop every scan.
		buffer: Vec<u8>,
		end: usize,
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
				if self.next + MAX_LINE + 2 > self.end {
					self.refill().map_err(|error| format!("cannot read: {error}"))?;
					if self.next >= self.end {
						self.start = self.end;
						return Ok(None);
					}
				}
				let (text, start) = (&self.buffer[..], self.next);
				let (mut at, mut values) = (start, [0; K]);
				for (i, value) in values.iter_mut().enumerate() {
					(*value, at) = integer_at(text, at, 1 + i / 2);
				}
				(self.start, self.next) = (start, at + 1);
				if text[at] != b'\n' {
					at = skip_separators(text, at);
					values[0] = if is_stop(text[at]) { values[0] } else { NOT_A_NUMBER };
					at += line_at(text, at).len();
					self.next = at + 1 + text[at..].starts_with(b"\r\n") as usize;
				}
				if at > start + MAX_LINE {
					return Err(mismatch(self.text(), "a line of at most 65536 bytes"));
				} else if values[0] != MISSING {
					return Ok(Some(values));
				}
			}
		}

		/// The line just read.
		pub fn text(&self) -> &[u8] {
			line_at(&self.buffer, self.start)
		}

		/// Appends a chunk as UTF-8. A broken UTF-16 unit becomes U+FFFD, which no number accepts.
		fn refill(&mut self) -> io::Result<()> {
			if let Some(mut source) = self.source.take() {
				self.buffer.truncate(self.end);
				self.buffer.drain(..self.next);
				let kept = self.buffer.len();
				let len = source.by_ref().take(CHUNK as u64).read_to_end(&mut self.buffer)?;
				self.source = (len == CHUNK).then_some(source);
				match (self.end, &self.buffer[..]) {
					(0, [0xFF, 0xFE, ..]) => self.utf16 = Some(u16::from_le_bytes),
					(0, [0xFE, 0xFF, ..]) => self.utf16 = Some(u16::from_be_bytes),
					_ => {}
				}
				if let Some(unit) = self.utf16 {
					let bytes = self.buffer.split_off(kept);
					let units = bytes.chunks(2).map(|b| b.get(1).map_or(0xFFFD, |&high| unit([b[0], high])));
					self.buffer.extend(String::from_utf16_lossy(&units.collect::<Vec<_>>()).bytes());
				}
				self.next = 3 * (self.end == 0 && self.buffer.starts_with("\u{FEFF}".as_bytes())) as usize;
				self.end = self.buffer.len();
				self.buffer.extend([b'\n'; WINDOW]);
			}
			Ok(())
		}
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

	use super::{geometry::*, lines::*, numbers::*};

	/// A value's name, its least and its greatest.
	pub type Field = (&'static str, i64, i64);

	pub const XY: [Field; 2] =
		[("x", -MAX_COORDINATE, MAX_COORDINATE), ("y", -MAX_COORDINATE, MAX_COORDINATE)];
	const ABC: [Field; 3] =
		[("a", -MAX_NORMAL, MAX_NORMAL), ("b", -MAX_NORMAL, MAX_NORMAL), ("c", -MAX_OFFSET, MAX_OFFSET)];

	pub fn read(lines: &mut Lines) -> Result<(Vec<Point>, Vec<HalfPlane>), String> {
		let (n, m) = read_counts(lines)?;
		let points = read_rows(lines, n, "point", XY, |[x, y]| Some(Point { x: x as i32, y: y as i32 }))?;
		Ok((points, read_half_planes(lines, n, m)?))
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

	pub fn read_half_planes(lines: &mut Lines, n: usize, m: usize) -> Result<Vec<HalfPlane>, String> {
		let make =
			|[a, b, c]: [i64; 3]| (a != 0 || b != 0).then_some(HalfPlane { a: a as i32, b: b as i32, c });
		let planes = read_rows(lines, m, "half-plane", ABC, make)?;
		let expected = format!("the end of the input after {n} points and {m} half-planes");
		lines.read::<1>()?.map_or(Ok(planes), |_| Err(mismatch(lines.text(), &expected)))
	}

	/// `make` refuses only a zero normal.
	#[inline(always)]
	pub fn read_rows<T, const K: usize>(
		lines: &mut Lines,
		count: usize,
		what: &str,
		fields: [Field; K],
		make: impl Fn([i64; K]) -> Option<T>,
	) -> Result<Vec<T>, String> {
		let mut rows = Vec::new();
		// The count may be false, so a failure here is no error yet.
		let _ = rows.try_reserve_exact(count);
		let fits = |values: &[i64; K]| (0..K).all(|k| fields[k].1 <= values[k] && values[k] <= fields[k].2);
		while rows.len() < count {
			let row = lines.read()?.filter(fits).and_then(&make);
			let name = || format!("{what} {} of {count}", rows.len() + 1);
			let row = row.ok_or_else(|| explain(lines.text(), fields, name()))?;
			rows.try_reserve(1).map_err(|_| "out of memory")?;
			rows.push(row);
		}
		Ok(rows)
	}

	fn explain<const K: usize>(line: &[u8], fields: [Field; K], row: String) -> String {
		let expected = format!("{row} as `{}`", fields.map(|field| field.0).join(" "));
		if line.is_empty() {
			return format!("found the end of the input, expected {expected}");
		} else if tokens(line).len() != K {
			return mismatch(line, &expected);
		}
		let fault = tokens(line).iter().zip(fields).find_map(|(token, field)| check(token, field).err());
		fault.unwrap_or_else(|| mismatch(line, "a normal (a, b) that is not zero"))
	}

	pub fn tokens(line: &[u8]) -> Vec<&[u8]> {
		let before_comment = line.split(|&byte| byte == b'#').next().unwrap_or(line);
		before_comment.split(|&byte| is_separator(byte)).filter(|token| !token.is_empty()).collect()
	}

	fn check(token: &[u8], (name, min, max): Field) -> Result<i64, String> {
		const HINT: &str = "(the input is integer; `halfhit-gen from kernel` converts decimal data)";
		let expected = match integer(token) {
			NOT_A_NUMBER => format!("an integer for {name}"),
			FRACTION => format!("an integer for {name} {HINT}"),
			value if min <= value && value <= max => return Ok(value),
			_ => format!("{name} within its limits, {min} to {max}"),
		};
		Err(mismatch(token, &expected))
	}
}

pub mod cli {
	//! Arguments, output and exit codes.

	use super::{geometry::HalfPlane, hitting_set::solve_owned, input, lines::Lines};
	use std::io::{self, Write as _};
	use std::{ffi::OsString, fmt::Write as _, fs::File};

	const HELP: &str = "\
Finds a smallest set of points such that every half-plane holds one.

Usage: halfhit [--cascade] [FILE]

  FILE       the input; standard input without it or with -
  --cascade  search by fractional cascading: O(n log n) at worst, same output
  --help, --version

Input, all integers:
  n m        the counts, 0 to 20000000; n alone means m = n
  x y        n lines, the points; |x|, |y| <= 1e9
  a b c      m lines, the half-planes a*x + b*y <= c;
             |a|, |b| <= 2e9 and not both 0; |c| <= 4e18
Spaces, tabs, commas or semicolons separate numbers, and # starts a comment.

Output: the size k, then a line of k point indices, 1-based and ascending.
If some half-plane holds no point: -1, and standard error names the first.
Exit code: 0 with an answer, -1 included; 2 with an error.

Example, three points with x <= 4 and x >= 6; the answer is points 1 and 3:
  printf '3 2\\n0 0\\n5 0\\n10 0\\n1 0 4\\n-1 0 -6\\n' | halfhit
";

	pub fn run() -> Result<(), String> {
		let (mut cascade, mut file, mut options_ended) = (super::CASCADE, None, false);
		for argument in std::env::args_os().skip(1) {
			match argument.to_str().filter(|text| !options_ended && text.starts_with('-')) {
				Some("--help" | "-h") => return print(HELP),
				Some("--version" | "-V") => return print("halfhit 0.1.0\n"),
				Some("--cascade") => cascade = true,
				Some("--") => options_ended = true,
				Some("-") | None if file.is_none() => file = Some(argument),
				_ => return Err(format!("unexpected argument {argument:?} (see --help)")),
			}
		}
		let (points, planes) = read(file, input::read)?;
		match solve_owned(points, planes, cascade) {
			Ok(chosen) => print(&format!("{}\n{}\n", chosen.len(), list(&chosen))),
			Err((index, HalfPlane { a, b, c })) => {
				report(&format!("half-plane {} ({a} {b} {c}) holds no point", index + 1));
				print("-1\n")
			}
		}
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

	/// `eprintln!` would panic on a closed stream.
	pub fn report(message: &str) {
		let _ = writeln!(io::stderr(), "halfhit: {message}");
	}
}

pub fn main() {
	if let Err(message) = cli::run() {
		cli::report(&message);
		std::process::exit(2);
	}
}
