//! halfhit: a smallest set of points such that every half-plane holds one.
//!
//! ```text
//! input   n m                          output  k
//!         x y     n points                     k point indices, 1-based, ascending
//!         a b c   m half-planes                (or only -1, if some half-plane holds no point)
//!                 a*x + b*y <= c
//! ```
//!
//! After Gang Liu and Haitao Wang, "An Optimal Algorithm for Half-plane Hitting Set", SOSA 2025.
//!
//! 1. Sort the half-planes around a circle by their normals (a, b).
//! 2. A point hits runs of neighbouring half-planes, its *arcs*. The fewest arcs that cover the
//!    circle belong to a smallest hitting set, and four arcs a point are enough.
//! 3. An arc ends at the first half-plane that its point misses. A tree of envelopes finds it.
//! 4. Cover the circle greedily.
//!
//! Each module uses only those above it. To lift the algorithm, copy `geometry` to `hitting_set`
//! and call `hitting_set::solve`. Every answer is exact, and nothing assumes general position.

#![forbid(unsafe_code)]

/// PICK THE VARIANT HERE: `true` for fractional cascading, O(log m) a search in place of O(log^2 m).
const CASCADE: bool = cfg!(cascade);

mod geometry {
	//! Points, half-planes and the exact predicates on them.

	use std::cmp::Ordering;

	// The limits admit the line through any two points, and nothing overflows under them:
	//   a*x + b*y                    2 * 2e9 * 1e9   = 4e18   < 2^63 = 9.2e18
	//   cross product of normals     2 * 2e9 * 2e9   = 8e18   < 2^63  (likewise of hull edges)
	//   determinant of three planes  3 * 4e18 * 8e18 = 9.6e37 < 2^127 = 1.7e38
	//   twice around the circle      2 * 2e7                  < 2^32
	pub const MAX_COUNT: i64 = 20_000_000;
	pub const MAX_COORDINATE: i64 = 1_000_000_000;
	pub const MAX_NORMAL: i64 = 2_000_000_000;
	pub const MAX_OFFSET: i64 = 4_000_000_000_000_000_000;

	#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
	pub struct Point {
		pub x: i32,
		pub y: i32,
	}

	/// The closed half-plane a*x + b*y <= c. Its normal (a, b) is not zero.
	#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
	pub struct HalfPlane {
		pub a: i32,
		pub b: i32,
		pub c: i64,
	}

	pub fn turns_left(p: Point, q: Point, r: Point) -> bool {
		mul(q.x - p.x, r.y - p.y) > mul(q.y - p.y, r.x - p.x)
	}

	fn mul(u: i32, v: i32) -> i64 {
		i64::from(u) * i64::from(v)
	}

	fn wide_mul(u: i64, v: impl Into<i128>) -> i128 {
		i128::from(u) * v.into()
	}

	impl HalfPlane {
		pub fn value(self, p: Point) -> i64 {
			mul(self.a, p.x) + mul(self.b, p.y)
		}

		pub fn holds(self, p: Point) -> bool {
			self.value(p) <= self.c
		}

		/// Lower half-planes have normals at angles in [0, pi), upper ones in [pi, 2 pi).
		pub fn is_upper(self) -> bool {
			(self.b < 0) | (self.b == 0) & (self.a < 0)
		}

		fn cross(self, other: Self) -> i64 {
			mul(self.a, other.b) - mul(self.b, other.a)
		}

		fn norm(self) -> i64 {
			i64::from(self.a).abs() + i64::from(self.b).abs()
		}

		pub fn cmp_angle(self, other: Self) -> Ordering {
			self.is_upper().cmp(&other.is_upper()).then(0.cmp(&self.cross(other)))
		}

		/// Never decreases as the angle grows: the quotient's operands are exact in f64, and
		/// rounding is monotone. Close angles may share a key.
		pub fn angle_key(self) -> u64 {
			let cosine = f64::from(self.a) / self.norm() as f64;
			let sign = 2 * i32::from(self.is_upper()) - 1;
			// From 4 to 8 the bits of a double grow evenly with it.
			(f64::from(6 + sign) + f64::from(sign) * cosine).to_bits()
		}

		/// Requires that both normals have one direction.
		pub fn is_tighter_than(self, other: Self) -> bool {
			wide_mul(self.c, other.norm()) < wide_mul(other.c, self.norm())
		}

		/// Whether every point in both neighbours is in `self`.
		/// Requires angles before < self < after, within less than half a turn.
		pub fn is_implied_by(self, before: Self, after: Self) -> bool {
			wide_mul(self.c, before.cross(after))
				>= wide_mul(before.c, self.cross(after)) + wide_mul(after.c, before.cross(self))
		}

		/// The x where two boundaries cross, as a fraction with a positive denominator.
		/// Requires that they are not parallel.
		pub fn crossing_x(self, other: Self) -> (i128, i128) {
			let numerator = wide_mul(self.c, other.b) - wide_mul(other.c, self.b);
			let denominator = i128::from(self.cross(other));
			(numerator * denominator.signum(), denominator.abs())
		}
	}
}

mod order {
	//! Sorting and searching, with no geometry.

	use std::cmp::Ordering;

	/// A stable sort by `compare`. Requires a `key` that never decreases along that order.
	/// O(n) for well-spread keys; O(n log n) always, as keys that stay crowded go to a merge sort.
	pub fn sorted<T: Copy + Default>(
		items: impl ExactSizeIterator<Item = T> + Clone,
		key: impl Fn(&T) -> u64 + Copy,
		compare: impl Fn(&T, &T) -> Ordering + Copy,
	) -> Vec<T> {
		// First deal the items into buckets that fit the cache. A sample gives the range of keys.
		let (low, shift) = scale(items.clone().step_by(items.len() / 256 + 1).map(|item| key(&item)), 9);
		let mut result = vec![T::default(); items.len()];
		let ends = deal(items, &mut result, 9, |item| (key(item).saturating_sub(low) >> shift).min(511));
		let (mut start, mut scratch) = (0, Default::default());
		for end in ends {
			sort_bucket(&mut result[start..end as usize], &mut scratch, 3, key, compare);
			start = end as usize;
		}
		result
	}

	/// Radix sorts by the top bits of the range of keys, then settles the ties likewise.
	fn sort_bucket<T: Copy>(
		items: &mut [T],
		scratch: &mut (Vec<u64>, Vec<T>),
		rounds: u32,
		key: impl Fn(&T) -> u64 + Copy,
		compare: impl Fn(&T, &T) -> Ordering + Copy,
	) {
		if items.len() < 48 || rounds == 0 {
			return items.sort_by(compare);
		}
		let bits = log2(items.len()).min(16) / 2 + 3;
		let mut tags: Vec<u64> = items.iter().map(key).collect();
		let (low, shift) = scale(tags.iter().copied(), 2 * bits);
		for (index, tag) in (0..).zip(&mut tags) {
			*tag = (*tag - low) >> shift << 32 | index;
		}
		let (spare, copy) = scratch;
		spare.resize(tags.len(), 0);
		deal(tags.iter().copied(), spare, bits, |tag| tag >> 32 & ((1 << bits) - 1));
		deal(spare.iter().copied(), &mut tags, bits, |tag| tag >> (32 + bits));
		copy.clear();
		copy.extend(tags.iter().map(|&tag| items[tag as u32 as usize]));
		items.copy_from_slice(copy);

		let mut start = 0;
		while let Some(skip) = tags[start..].windows(2).position(|pair| pair[0] >> 32 == pair[1] >> 32) {
			start += skip;
			let ties = tags[start..].iter().take_while(|&tag| tag >> 32 == tags[start] >> 32).count();
			sort_bucket(
				&mut items[start..start + ties],
				scratch,
				if shift == 0 { 0 } else { rounds - 1 },
				key,
				compare,
			);
			start += ties;
		}
	}

	pub fn log2(value: usize) -> u32 {
		usize::BITS - 1 - value.leading_zeros()
	}

	/// What to subtract from the keys, and how far to shift them, so that they fit in `bits`.
	fn scale(keys: impl Iterator<Item = u64>, bits: u32) -> (u64, u32) {
		let (low, high) = keys.fold((u64::MAX, 0), |(low, high), key| (key.min(low), key.max(high)));
		(low, (u64::BITS - high.saturating_sub(low).leading_zeros()).saturating_sub(bits))
	}

	/// A counting sort into `target`. Returns where each bucket ends.
	fn deal<T>(
		items: impl Iterator<Item = T> + Clone,
		target: &mut [T],
		bits: u32,
		bucket: impl Fn(&T) -> u64,
	) -> Vec<u32> {
		let (mut next, mut total) = (vec![0; 1 << bits], 0);
		items.clone().for_each(|item| next[bucket(&item) as usize] += 1);
		for slot in &mut next {
			total += std::mem::replace(slot, total);
		}
		for item in items {
			let slot = &mut next[bucket(&item) as usize];
			target[*slot as usize] = item;
			*slot += 1;
		}
		next
	}

	/// Some k <= len, near `hint`, where `passes` turns false: it holds at k - 1 (or k = 0) and
	/// fails at k (or k = len). `passes` need not be monotone. O(log |k - hint|).
	#[inline(always)]
	pub fn gallop(len: usize, hint: usize, passes: impl Fn(usize) -> bool) -> usize {
		let (mut low, mut high, mut step) = (hint.min(len), hint.min(len), 1);
		while high < len && passes(high) {
			(low, high, step) = (high + 1, len.min(high + step), 2 * step);
		}
		if step == 1 {
			while low > 0 && !passes(low - 1) {
				(low, high, step) = (low.saturating_sub(step), low - 1, 2 * step);
			}
		}
		while low < high {
			let middle = (low + high) / 2;
			(low, high) = if passes(middle) { (middle + 1, high) } else { (low, middle) };
		}
		low
	}
}

mod envelope {
	//! Chains of half-planes, their envelopes, and the segment tree that both searches share.

	use crate::geometry::{HalfPlane, Point};
	use crate::order::log2;
	use std::ops::Range;

	/// Counterclockwise or clockwise. As a number, it is the child to search first.
	#[derive(Clone, Copy, Debug, PartialEq, Eq)]
	pub enum Direction {
		Forward = 0,
		Backward = 1,
	}

	/// The one query that the algorithm needs.
	pub trait Search<'a> {
		/// The tree stops at ranges this short, which are faster to scan.
		const LEAF: usize;

		/// Requires a chain that is not empty.
		fn new(chain: Chain<'a>) -> Self;

		/// The first half-plane of `range`, going in `direction`, that `p` misses.
		fn find_miss(&self, p: Point, range: Range<usize>, direction: Direction) -> Option<usize>;
	}

	/// All the lower or all the upper half-planes, by strictly increasing angle.
	///
	/// The *envelope* of some of them is the boundary of their intersection. It passes through its
	/// half-planes in index order as `position` grows. A point hits them all if it hits the one
	/// that forms the envelope at its position.
	#[derive(Clone, Copy)]
	pub struct Chain<'a> {
		pub half_planes: &'a [HalfPlane],
		pub is_upper: bool,
	}

	/// One half-plane of an envelope. It serves the positions from the last piece to below `until`.
	#[derive(Clone, Copy)]
	pub struct Piece {
		pub until: i32,
		pub index: u32,
	}

	/// The children's envelopes cross once. The parent's is `left[..=last]`, then `right[first..]`.
	pub struct Merge<'a> {
		pub left: &'a [u32],
		pub last: usize,
		pub right: &'a [u32],
		pub first: usize,
	}

	/// A node of the segment tree: the half-planes `start..end`, in leaves of LEAF.
	#[derive(Clone, Copy)]
	pub struct Node<const LEAF: usize> {
		pub start: usize,
		pub end: usize,
	}

	impl<const LEAF: usize> Node<LEAF> {
		pub fn root(chain: Chain) -> Self {
			Node { start: 0, end: chain.half_planes.len() }
		}

		pub fn is_leaf(self) -> bool {
			self.end - self.start <= LEAF
		}

		/// An inner node is numbered by the leaf at which it splits. LEAF is a power of two, and so is
		/// the size of every left child.
		pub fn number(self) -> usize {
			(self.start + (1 << log2(self.end - self.start - 1))) / LEAF
		}

		pub fn children(self) -> [Self; 2] {
			let split = self.number() * LEAF;
			[Node { end: split, ..self }, Node { start: split, ..self }]
		}

		pub fn clip(self, range: &Range<usize>) -> Range<usize> {
			range.start.max(self.start)..range.end.min(self.end)
		}
	}

	impl Chain<'_> {
		/// The upper chain is the lower one turned by half a circle, so x changes sign.
		pub fn position(self, p: Point) -> i32 {
			if self.is_upper {
				p.x
			} else {
				-p.x
			}
		}

		/// The first position at or past the crossing of two boundaries. "At" matters for a
		/// vertical boundary: a point on it has to be tested against the next half-plane.
		pub fn corner(self, u: u32, v: u32) -> i32 {
			let (x, denominator) = self.get(u).crossing_x(self.get(v));
			let position = -(if self.is_upper { -x } else { x }).div_euclid(denominator);
			position.clamp(i32::MIN.into(), i32::MAX.into()) as i32
		}

		pub fn get(self, index: u32) -> HalfPlane {
			self.half_planes[index as usize]
		}

		pub fn scan(self, p: Point, range: Range<usize>, direction: Direction) -> Option<usize> {
			let mut half_planes = self.half_planes[range.clone()].iter();
			let offset = match direction {
				Direction::Forward => half_planes.position(|h| !h.holds(p)),
				Direction::Backward => half_planes.rposition(|h| !h.holds(p)),
			};
			Some(range.start + offset?)
		}

		/// Requires half-planes whose corners come in increasing position.
		pub fn pieces(self, indices: &[u32]) -> Vec<Piece> {
			let corners = indices.windows(2).map(|pair| self.corner(pair[0], pair[1]));
			let untils = corners.chain([i32::MAX]);
			untils.zip(indices).map(|(until, &index)| Piece { until, index }).collect()
		}

		#[inline(always)]
		fn is_implied(self, before: u32, middle: u32, after: u32) -> bool {
			self.get(middle).is_implied_by(self.get(before), self.get(after))
		}

		/// Appends the envelope of `range` to `stack`. O(len).
		pub fn push_envelope(self, range: Range<usize>, stack: &mut Vec<u32>) {
			let base = stack.len();
			for next in range.start as u32..range.end as u32 {
				// Testing against the last one first saves most pushes and pops on scattered input.
				let last = range.end as u32 - 1;
				if next < last && matches!(stack[base..], [.., top] if self.is_implied(top, next, last)) {
					continue;
				}
				while matches!(stack[base..], [.., u, v] if self.is_implied(u, v, next)) {
					stack.pop();
				}
				stack.push(next);
			}
		}

		/// Appends the envelope of `node` to `stack`, and shows `visit` every merge below it,
		/// children first. O(len) predicates, since a half-plane leaves the envelope only once.
		pub fn build<const LEAF: usize>(
			self,
			node: Node<LEAF>,
			stack: &mut Vec<u32>,
			visit: &mut impl FnMut(Node<LEAF>, Merge),
		) {
			if node.is_leaf() {
				return self.push_envelope(node.start..node.end, stack);
			}
			let base = stack.len();
			self.build(node.children()[0], stack, visit);
			let split = stack.len();
			self.build(node.children()[1], stack, visit);

			let (mut u, mut v) = (split - 1, split);
			loop {
				if u > base && self.is_implied(stack[u - 1], stack[u], stack[v]) {
					u -= 1;
				} else if v + 1 < stack.len() && self.is_implied(stack[u], stack[v], stack[v + 1]) {
					v += 1;
				} else {
					break;
				}
			}
			let (left, right) = (&stack[base..split], &stack[split..]);
			visit(node, Merge { left, last: u - base, right, first: v - split });
			stack.drain(u + 1..v);
		}
	}
}

mod corner_tree {
	//! The default search: a node keeps three corners of its envelope, not the whole of it.
	//! O(log^2 m) a query, O(m / LEAF) memory.

	use crate::envelope::{Chain, Direction, Node, Search};
	use crate::geometry::Point;
	use crate::order::log2;
	use std::ops::Range;

	/// Positions of a node's corners: its first, where it passes between the children, and its last.
	#[derive(Clone, Copy, Default)]
	struct Corners {
		first: i32,
		middle: i32,
		last: i32,
	}

	pub struct CornerTree<'a, const LEAF: usize = 16> {
		chain: Chain<'a>,
		corners: Vec<Corners>,
	}

	impl<'a, const LEAF: usize> Search<'a> for CornerTree<'a, LEAF> {
		const LEAF: usize = LEAF;

		fn new(chain: Chain<'a>) -> Self {
			let mut corners = vec![Corners::default(); chain.half_planes.len() / LEAF + 1];
			chain.build(Node::<LEAF>::root(chain), &mut Vec::new(), &mut |node, merge| {
				let (left, right) = (&merge.left[..=merge.last], &merge.right[merge.first..]);
				let middle = chain.corner(left[merge.last], right[0]);
				let corner =
					|pair: Option<&[u32]>| pair.map_or(middle, |pair| chain.corner(pair[0], pair[1]));
				let (first, last) = (corner(left.windows(2).next()), corner(right.windows(2).last()));
				corners[node.number()] = Corners { first, middle, last };
			});
			CornerTree { chain, corners }
		}

		/// Splits the range into O(log m) whole nodes, and a part of a leaf at each end.
		fn find_miss(&self, p: Point, mut range: Range<usize>, direction: Direction) -> Option<usize> {
			let forward = direction == Direction::Forward;
			while !range.is_empty() {
				let edge = if forward { range.start } else { range.end };
				let size = match edge % LEAF {
					0 => 1 << edge.trailing_zeros().min(log2(range.len())),
					part => range.len().min(if forward { LEAF - part } else { part }),
				};
				let start = if forward { edge } else { edge - size };
				range = if forward { start + size..range.end } else { range.start..start };
				let node = Node { start, end: start + size };
				if self.has_miss(node, p) {
					return self.locate_miss(node, p, direction);
				}
			}
			None
		}
	}

	impl<const LEAF: usize> CornerTree<'_, LEAF> {
		/// Follows one path, to the half-plane that forms the envelope at p, or to its leaf.
		#[inline(always)]
		fn has_miss(&self, mut node: Node<LEAF>, p: Point) -> bool {
			let position = self.chain.position(p);
			while !node.is_leaf() {
				#[cfg(test)]
				crate::tests::count_step();
				let Corners { first, middle, last } = self.corners[node.number()];
				if position < first {
					return !self.chain.half_planes[node.start].holds(p);
				} else if position >= last {
					return !self.chain.half_planes[node.end - 1].holds(p);
				}
				node = node.children()[usize::from(position >= middle)];
			}
			self.chain.scan(p, node.start..node.end, Direction::Forward).is_some()
		}

		fn locate_miss(&self, mut node: Node<LEAF>, p: Point, direction: Direction) -> Option<usize> {
			while !node.is_leaf() {
				let (children, near) = (node.children(), direction as usize);
				node = children[if self.has_miss(children[near], p) { near } else { 1 - near }];
			}
			self.chain.scan(p, node.start..node.end, direction)
		}
	}
}

mod cascade {
	//! The paper's search (Lemma 3): one binary search at the root, then fractional cascading.
	//! O(log m) a query, O(m) memory.
	//!
	//! At any position, one child shares its parent's envelope. So a node stores only the envelope
	//! of the other child, the *hidden* one, and no half-plane is stored at every level.

	use crate::envelope::{Chain, Direction, Node, Piece, Search};
	use crate::geometry::Point;
	use std::ops::Range;

	/// A node's catalog is its hidden envelope, cut again at every second entry of each child.
	#[derive(Clone, Copy)]
	struct Entry {
		until: i32,
		hidden: u32,
		/// In each child's catalog, the first entry that reaches `until`.
		bridges: [u32; 2],
	}

	pub struct Cascade<'a, const LEAF: usize = 16> {
		chain: Chain<'a>,
		root_envelope: Vec<Piece>,
		catalogs: Vec<Vec<Entry>>,
	}

	fn build_catalog(hidden: &[Piece], children: [&[Entry]; 2]) -> Vec<Entry> {
		let promoted = children.iter().flat_map(|child| child.iter().skip(1).step_by(2));
		let mut untils: Vec<i32> = hidden.iter().map(|piece| piece.until).collect();
		untils.extend(promoted.map(|entry| entry.until));
		untils.sort(); // Merges the three sorted runs.
		untils.dedup();
		let (mut piece, mut bridges) = (0, [0u32; 2]);
		let entry = |until: i32| {
			while hidden[piece].until < until {
				piece += 1;
			}
			for (bridge, child) in bridges.iter_mut().zip(children) {
				while matches!(child.get(*bridge as usize), Some(entry) if entry.until < until) {
					*bridge += 1;
				}
			}
			Entry { until, hidden: hidden[piece].index, bridges }
		};
		untils.into_iter().map(entry).collect()
	}

	fn catalog<const LEAF: usize>(catalogs: &[Vec<Entry>], node: Node<LEAF>) -> &[Entry] {
		if node.is_leaf() {
			&[]
		} else {
			&catalogs[node.number()]
		}
	}

	impl<'a, const LEAF: usize> Search<'a> for Cascade<'a, LEAF> {
		const LEAF: usize = LEAF;

		fn new(chain: Chain<'a>) -> Self {
			let mut catalogs = vec![Vec::new(); chain.half_planes.len() / LEAF + 1];
			let mut envelope = Vec::new();
			chain.build(Node::<LEAF>::root(chain), &mut envelope, &mut |node, merge| {
				let hidden = [&merge.right[..=merge.first], &merge.left[merge.last..]].concat();
				let children = node.children().map(|child| catalog(&catalogs, child));
				catalogs[node.number()] = build_catalog(&chain.pieces(&hidden), children);
			});
			Cascade { chain, root_envelope: chain.pieces(&envelope), catalogs }
		}

		fn find_miss(&self, p: Point, range: Range<usize>, direction: Direction) -> Option<usize> {
			let (root, position) = (Node::root(self.chain), self.chain.position(p));
			let piece = self.root_envelope.partition_point(|piece| piece.until <= position);
			let slot = catalog(&self.catalogs, root).partition_point(|e| e.until <= position);
			self.descend(root, self.root_envelope[piece].index, slot, p, range, direction)
		}
	}

	impl<const LEAF: usize> Cascade<'_, LEAF> {
		/// `tightest` forms the node's envelope at p. `slot` is p's entry in its catalog, or the
		/// next one. Only the two boundary paths of the range can be entered in vain.
		fn descend(
			&self,
			node: Node<LEAF>,
			tightest: u32,
			mut slot: usize,
			p: Point,
			range: Range<usize>,
			direction: Direction,
		) -> Option<usize> {
			#[cfg(test)]
			crate::tests::count_step();
			if range.is_empty() || self.chain.get(tightest).holds(p) {
				return None;
			}
			if node.is_leaf() {
				return self.chain.scan(p, range, direction);
			}
			let entries = &self.catalogs[node.number()];
			while slot > 0 && entries[slot - 1].until > self.chain.position(p) {
				#[cfg(test)]
				crate::tests::count_bridge_step();
				slot -= 1;
			}
			let Entry { hidden, bridges, .. } = entries[slot];
			let tightest = [tightest.min(hidden), tightest.max(hidden)];
			let search = |side: usize| {
				let (child, slot) = (node.children()[side], bridges[side] as usize);
				self.descend(child, tightest[side], slot, p, child.clip(&range), direction)
			};
			search(direction as usize).or_else(|| search(1 - direction as usize))
		}
	}
}

mod circle {
	//! The circle of normals, and how far a point's run of hits goes along it.

	use crate::envelope::{Chain, Direction, Search};
	use crate::geometry::{HalfPlane, Point};
	use crate::order::{gallop, sorted};

	/// The lower chain, then the upper one. They meet at two *seams*. Either may be empty.
	/// *Gap* g lies just before half-plane g.
	pub struct Circle {
		pub half_planes: Vec<HalfPlane>,
		/// The gap at which each chain starts.
		pub seams: [usize; 2],
	}

	impl Circle {
		/// Sorts by angle, and keeps the tightest half-plane of each direction.
		pub fn new(input: &[HalfPlane]) -> Self {
			let mut half_planes = sorted(input.iter().copied(), |h| h.angle_key(), |g, h| g.cmp_angle(*h));
			half_planes.dedup_by(|next, kept| {
				let same_direction = next.cmp_angle(*kept).is_eq();
				if same_direction && next.is_tighter_than(*kept) {
					*kept = *next;
				}
				same_direction
			});
			let seams = [0, half_planes.partition_point(|h| !h.is_upper())];
			Circle { half_planes, seams }
		}

		pub fn chain(&self, side: usize) -> Chain<'_> {
			let (lower, upper) = self.half_planes.split_at(self.seams[1]);
			Chain { half_planes: [lower, upper][side], is_upper: side == 1 }
		}

		/// The half-plane that comes after `skip` others, going from `gap`. Requires skip < m.
		pub fn index(&self, gap: usize, direction: Direction, skip: usize) -> usize {
			let m = self.half_planes.len();
			let index = if direction == Direction::Forward { gap + skip } else { gap + m - 1 - skip };
			index.min(index.wrapping_sub(m))
		}

		pub fn after(&self, gap: usize, direction: Direction, skip: usize) -> HalfPlane {
			self.half_planes[self.index(gap, direction, skip)]
		}
	}

	/// How long runs are measured.
	#[derive(Clone, Copy, PartialEq, Eq)]
	pub enum Method {
		/// By scanning, while a budget lasts, to learn whether probes alone are right.
		Audit(usize),
		/// By probes alone. A run can then come out too long, but never too short.
		Trust,
		Search,
	}

	/// Measures runs of hits, and builds a chain's search only when a long run needs it.
	pub struct Ruler<'a, S> {
		pub circle: &'a Circle,
		pub method: Method,
		searches: [Option<S>; 2],
	}

	impl<'a, S: Search<'a>> Ruler<'a, S> {
		pub fn new(circle: &'a Circle, method: Method) -> Self {
			Ruler { circle, method, searches: [None, None] }
		}

		/// How many half-planes in a row `p` hits from `gap`, up to `limit`, which is at most m.
		/// `hint` is a guess at the result.
		#[inline(always)]
		pub fn run(
			&mut self,
			p: Point,
			gap: usize,
			direction: Direction,
			limit: usize,
			hint: usize,
		) -> usize {
			let circle = self.circle;
			let hits = |skip: usize| circle.after(gap, direction, skip).holds(p);
			// Any miss bounds the run, and a few probes find one.
			let bound = gallop(limit, hint, hits);
			let scan = || (0..bound).find(|&skip| !hits(skip)).unwrap_or(bound);
			match self.method {
				_ if bound <= 4 * S::LEAF => scan(),
				Method::Audit(budget) => {
					let run = scan();
					let next = budget.checked_sub(run).map_or(Method::Trust, Method::Audit);
					self.method = if run == bound { next } else { Method::Search };
					run
				}
				Method::Trust => bound,
				Method::Search => self.search(p, gap, direction, bound),
			}
		}

		/// A run may cross both seams, so this takes up to three queries.
		#[inline(never)]
		fn search(&mut self, p: Point, gap: usize, direction: Direction, limit: usize) -> usize {
			let mut run = 0;
			while run < limit {
				let index = self.circle.index(gap, direction, run);
				let side = usize::from(index >= self.circle.seams[1]);
				let (chain, from) = (self.circle.chain(side), index - self.circle.seams[side]);
				let range = match direction {
					Direction::Forward => from..chain.half_planes.len().min(from + limit - run),
					Direction::Backward => (from + 1).saturating_sub(limit - run)..from + 1,
				};
				let search = self.searches[side].get_or_insert_with(|| S::new(chain));
				if let Some(miss) = search.find_miss(p, range.clone(), direction) {
					return run + miss.abs_diff(from);
				}
				run += range.len();
			}
			limit
		}
	}
}

mod cover {
	//! The fewest arcs that cover a circle of m places, in O(m).

	/// Positions count on past m, around the circle a second time.
	pub struct Cover {
		/// For each start, the farthest end of an arc, and whose arc that is.
		ends: Vec<u32>,
		owners: Vec<u32>,
	}

	/// The places `start..end`, which lie within one arc of `owner`.
	#[derive(Clone, Copy, Debug)]
	pub struct Leg {
		pub start: usize,
		pub end: usize,
		pub owner: usize,
	}

	impl Cover {
		pub fn new(m: usize) -> Self {
			Cover { ends: vec![0; m], owners: vec![0; m] }
		}

		/// Requires start < m and len <= m.
		pub fn add(&mut self, start: usize, len: usize, owner: u32) {
			let wrapped = (start + len).saturating_sub(self.ends.len());
			for (start, end) in [(start, (start + len) as u32), (0, wrapped as u32)] {
				if end > self.ends[start] {
					(self.ends[start], self.owners[start]) = (end, owner);
				}
			}
		}

		/// Requires m > 0, and some arc over every place.
		pub fn solve(&mut self) -> impl Iterator<Item = Leg> + Clone + '_ {
			let (mut farthest, mut shortest) = (0, (u32::MAX, 0));
			for (place, end) in (0u32..).zip(&mut self.ends) {
				farthest = farthest.max(*end);
				*end = farthest;
				if farthest - place < shortest.0 {
					shortest = (farthest - place, place);
				}
			}
			// In every cover, the arc over the place of shortest reach d ends within d of it.
			// Those are d starts, and a greedy walk from each takes at most m / d + 1 steps.
			let (cover, reach, place) = (&*self, shortest.0 as usize, shortest.1 as usize);
			let starts = (place + 1..=place + reach).map(|start| start % cover.ends.len());
			let best = starts.min_by_key(|&start| cover.walk(start).count()).unwrap_or(0);
			cover.walk(best).map(move |(start, end)| Leg { start, end, owner: cover.owner(start) })
		}

		/// Goes once around from `origin`, always as far as one arc reaches.
		fn walk(&self, origin: usize) -> impl Iterator<Item = (usize, usize)> + Clone + '_ {
			let (m, mut position) = (self.ends.len(), origin);
			std::iter::from_fn(move || {
				let (start, lap) = (position, if position < m { 0 } else { m });
				(start < origin + m).then(|| {
					position = (lap + self.ends[start - lap] as usize).min(origin + m);
					(start, position)
				})
			})
		}

		/// The arc that reaches farthest from a position starts where the running maximum rose.
		fn owner(&self, position: usize) -> usize {
			let place = position % self.ends.len();
			let start = crate::order::gallop(place, place, |i| self.ends[i] < self.ends[place]);
			self.owners[start] as usize
		}
	}
}

mod arcs {
	//! At most four arcs a point: one inside each chain, and one across each seam.
	//! Every other arc lies within one of these.

	use crate::circle::{Circle, Ruler};
	use crate::cover::Cover;
	use crate::envelope::Direction::{Backward, Forward};
	use crate::envelope::Search;
	use crate::geometry::{turns_left, Point};
	use crate::order::gallop;
	use std::cmp::Reverse;

	/// A point with its index in the input.
	#[derive(Clone, Copy, Default)]
	pub struct Site {
		pub point: Point,
		pub id: u32,
	}

	#[derive(Clone, Copy, PartialEq, Eq)]
	pub enum Coverage {
		OneArc,
		ManyArcs,
	}

	/// Adds the arcs inside one chain. Requires sites by increasing x for the lower chain, and by
	/// decreasing x for the upper. Returns None if some half-plane holds no point.
	///
	/// In that order, a point that hits a half-plane which an earlier point misses also hits all
	/// later ones that the earlier point hits. So the maximal arcs come in the order of their
	/// points, and each new one extends the latest at one end or the other.
	pub fn add_chain_arcs<'a, 's, S: Search<'a>>(
		ruler: &mut Ruler<'a, S>,
		side: usize,
		sites: impl Iterator<Item = &'s Site>,
		cover: &mut Cover,
	) -> Option<Coverage> {
		let (chain, seam) = (ruler.circle.chain(side).half_planes, ruler.circle.seams[side]);
		let (mut start, mut end) = (0, 0);
		for &Site { point, id } in sites {
			let extends_start = start > 0 && chain[start - 1].holds(point);
			let new_hits = chain[end..].iter().take_while(|h| h.holds(point)).count();
			if extends_start || new_hits > 0 {
				let gap = if extends_start { start } else { end };
				start = gap - ruler.run(point, seam + gap, Backward, gap, gap - start);
				end += new_hits;
				cover.add(seam + start, end - start, id);
			}
		}
		(end == chain.len()).then_some(if start == 0 { Coverage::OneArc } else { Coverage::ManyArcs })
	}

	/// How many half-planes an arc covers on either side of a seam.
	#[derive(Clone, Copy, Default)]
	struct Span {
		behind: usize,
		ahead: usize,
	}

	/// Arcs across one seam, of which none contains another.
	struct Staircase<'a> {
		circle: &'a Circle,
		seam: usize,
		/// By increasing `ahead`, and so by decreasing `behind`.
		known: Vec<Span>,
		/// They join `known` in batches, which keeps the sorting to O(log n) each.
		fresh: Vec<Span>,
	}

	impl Staircase<'_> {
		/// Whether `p` misses the two half-planes just outside some known arc, so that its own arc
		/// lies inside that one. It may overlook such an arc. `slot` is where to start looking.
		#[inline(always)]
		fn dominates(&self, p: Point, slot: &mut usize) -> bool {
			let passes = |direction, skip| self.circle.after(self.seam, direction, skip).holds(p);
			*slot = gallop(self.known.len(), *slot, |i| passes(Forward, self.known[i].ahead));
			matches!(self.known.get(*slot), Some(span) if !passes(Backward, span.behind))
		}

		fn add(&mut self, span: Span) {
			self.fresh.push(span);
			if self.fresh.len() > self.known.len() / 4 {
				self.settle();
			}
		}

		fn settle(&mut self) {
			self.known.append(&mut self.fresh);
			self.known.sort_by_key(|span| Reverse((span.ahead, span.behind)));
			self.known.dedup_by(|next, kept| next.behind <= kept.behind);
			self.known.reverse();
		}
	}

	/// Adds the arcs across one seam. Requires sites by x, and that no point hits everything.
	/// Thin samples go first, so that their arcs spare most other points a search.
	pub fn add_seam_arcs<'a, S: Search<'a>>(
		ruler: &mut Ruler<'a, S>,
		side: usize,
		sites: &[Site],
		cover: &mut Cover,
	) {
		let circle = ruler.circle;
		let (m, seam) = (circle.half_planes.len(), circle.seams[side]);
		let flanks = [circle.after(seam, Backward, 0), circle.after(seam, Forward, 0)];
		let (leftmost, rightmost) = (sites[0].point, sites[sites.len() - 1].point);
		let mut staircase = Staircase { circle, seam, known: Vec::new(), fresh: Vec::new() };
		let mut measured = 0;
		for stride in [4096, 64, 1] {
			// Neighbours in x have similar arcs, if they are on one side of the line through the ends.
			let mut hints = [(0, Span::default()); 2];
			// Start from the end that lies deepest in the flanks, where the long arcs tend to be.
			let count = (sites.len() - 1) / stride + 1;
			for step in 0..count {
				let Site { point, id } = sites[stride * if side == 0 { step } else { count - 1 - step }];
				if !(flanks[0].holds(point) & flanks[1].holds(point)) {
					continue;
				}
				let (slot, span) = &mut hints[usize::from(turns_left(leftmost, rightmost, point))];
				if staircase.dominates(point, slot) {
					continue;
				}
				span.ahead = ruler.run(point, seam, Forward, m - 1, span.ahead);
				span.behind = ruler.run(point, seam, Backward, m - 1, span.behind);
				cover.add(circle.index(seam, Backward, span.behind - 1), m.min(span.behind + span.ahead), id);
				measured += 1;
				// The last pass keeps learning, in case the samples were unlike the rest.
				if stride > 1 || measured % 32 == 0 {
					staircase.add(*span);
				}
			}
			staircase.settle();
		}
	}
}

mod extremes {
	//! The two extreme answers: one point hits everything, or some half-plane holds no point.

	use crate::arcs::Site;
	use crate::circle::Circle;
	use crate::geometry::{turns_left, HalfPlane, Point};
	use crate::order::gallop;

	/// A point inside the envelopes of both chains. Requires sites by x. O(n + m).
	pub fn common_point(circle: &Circle, sites: &[Site]) -> Option<u32> {
		let mut tests = [0, 1].map(|side| {
			let (chain, mut envelope, mut slot) = (circle.chain(side), Vec::new(), 0);
			chain.push_envelope(0..chain.half_planes.len(), &mut envelope);
			let pieces = chain.pieces(&envelope);
			move |p: Point| {
				slot = gallop(pieces.len(), slot, |i| pieces[i].until <= chain.position(p));
				pieces.is_empty() || chain.get(pieces[slot].index).holds(p)
			}
		});
		sites.iter().find(|site| tests.iter_mut().all(|hits_all| hits_all(site.point))).map(|site| site.id)
	}

	/// The side of the convex hull that lies on the right, going along `points` in order of x.
	/// Points of equal x may come in any order.
	fn half_hull(points: impl Iterator<Item = Point>, sign: i32) -> Vec<Point> {
		let mut hull: Vec<Point> = Vec::new();
		for next in points {
			match hull.last() {
				Some(last) if last.x == next.x && sign * last.y <= sign * next.y => continue,
				Some(last) if last.x == next.x => hull.truncate(hull.len() - 1),
				_ => {}
			}
			while matches!(hull[..], [.., p, q] if !turns_left(p, q, next)) {
				hull.pop();
			}
			hull.push(next);
		}
		hull
	}

	/// The first half-plane of `input` that holds no point. Requires sites by x, at least one.
	pub fn first_unhit(circle: &Circle, sites: &[Site], input: &[HalfPlane]) -> Option<usize> {
		let points = sites.iter().map(|site| site.point);
		let hulls = [half_hull(points.clone(), 1), half_hull(points.rev(), -1)];
		// The directions whose tightest half-plane is empty, each with its best point.
		let mut unhit: Vec<(HalfPlane, Point)> = Vec::new();
		for (side, hull) in hulls.iter().enumerate() {
			let mut best = 0;
			for &h in circle.chain(side).half_planes {
				while best + 1 < hull.len() && h.value(hull[best + 1]) <= h.value(hull[best]) {
					best += 1;
				}
				if !h.holds(hull[best]) {
					unhit.push((h, hull[best]));
				}
			}
		}
		input.iter().position(|&h| {
			let found = unhit.binary_search_by(|(tightest, _)| tightest.cmp_angle(h));
			matches!(found, Ok(i) if !h.holds(unhit[i].1))
		})
	}
}

mod hitting_set {
	//! The whole algorithm, as a pure function.

	use crate::arcs::{add_chain_arcs, add_seam_arcs, Coverage, Site};
	use crate::cascade::Cascade;
	use crate::circle::{Circle, Method, Ruler};
	use crate::corner_tree::CornerTree;
	use crate::cover::{Cover, Leg};
	use crate::envelope::Search;
	use crate::extremes::{common_point, first_unhit};
	use crate::geometry::{HalfPlane, Point, MAX_COORDINATE};
	use crate::order::sorted;

	/// The index of the first half-plane that holds no point.
	#[derive(Clone, Copy, Debug, PartialEq, Eq)]
	pub struct Unhit(pub usize);

	pub type Answer = Result<Vec<usize>, Unhit>;

	/// A smallest hitting set, as ascending 0-based indices. Requires the limits in `geometry`.
	/// With N = n + m, it takes O(N log N) with `cascade` and O(N log^2 N) without.
	/// The answer is the same.
	pub fn solve(points: &[Point], half_planes: &[HalfPlane], cascade: bool) -> Answer {
		let (circle, method) = (Circle::new(half_planes), Method::Audit(half_planes.len()));
		if cascade {
			solve_with(&mut Ruler::<Cascade>::new(&circle, method), points, half_planes)
		} else {
			solve_with(&mut Ruler::<CornerTree>::new(&circle, method), points, half_planes)
		}
	}

	pub fn solve_with<'a, S: Search<'a>>(
		ruler: &mut Ruler<'a, S>,
		points: &[Point],
		input: &[HalfPlane],
	) -> Answer {
		if input.is_empty() || points.is_empty() {
			return if input.is_empty() { Ok(Vec::new()) } else { Err(Unhit(0)) };
		}
		let sites = sorted(
			points.iter().zip(0..points.len() as u32).map(|(&point, id)| Site { point, id }),
			|site| (site.point.x + MAX_COORDINATE as i32) as u64,
			|s, t| s.point.x.cmp(&t.point.x),
		);
		let circle = ruler.circle;
		loop {
			let unhit = || Unhit(first_unhit(circle, &sites, input).unwrap_or(0));
			let mut cover = collect_arcs(ruler, &sites).ok_or_else(unhit)?;
			let legs = cover.solve();
			// Trusted arcs contain the true ones. If their shortest cover holds, it is optimal.
			if ruler.method != Method::Trust || legs.clone().all(|leg| holds(circle, leg, points[leg.owner]))
			{
				let mut chosen = vec![false; points.len()];
				legs.for_each(|leg| chosen[leg.owner] = true);
				return Ok((0..points.len()).filter(|&id| chosen[id]).collect());
			}
			ruler.method = Method::Search;
		}
	}

	/// None if some half-plane holds no point.
	fn collect_arcs<'a, S: Search<'a>>(ruler: &mut Ruler<'a, S>, sites: &[Site]) -> Option<Cover> {
		let m = ruler.circle.half_planes.len();
		let mut cover = Cover::new(m);
		let lower = add_chain_arcs(ruler, 0, sites.iter(), &mut cover)?;
		let upper = add_chain_arcs(ruler, 1, sites.iter().rev(), &mut cover)?;
		if lower == Coverage::ManyArcs || upper == Coverage::ManyArcs {
			add_seam_arcs(ruler, 0, sites, &mut cover);
			add_seam_arcs(ruler, 1, sites, &mut cover);
		} else if let Some(id) = common_point(ruler.circle, sites) {
			// Two arcs already cover the circle, and only one point alone does better.
			cover.add(0, m, id);
		}
		Some(cover)
	}

	fn holds(circle: &Circle, leg: Leg, p: Point) -> bool {
		let m = circle.half_planes.len();
		let first_lap = &circle.half_planes[leg.start.min(m)..leg.end.min(m)];
		let second_lap = &circle.half_planes[leg.start.max(m) - m..leg.end.max(m) - m];
		first_lap.iter().chain(second_lap).all(|h| h.holds(p))
	}
}

mod lines {
	//! A byte stream as numbered lines of UTF-8, through one small buffer.

	use std::io::{self, Read};

	pub const MAX_LINE: usize = 65_536;
	const BUFFER: usize = 3 * MAX_LINE;

	/// Turns UTF-16 into UTF-8. A broken code unit becomes U+FFFD, which no number accepts.
	struct Utf16<R> {
		source: R,
		big_endian: bool,
		decoded: io::Cursor<String>,
	}

	impl<R: Read> Read for Utf16<R> {
		fn read(&mut self, target: &mut [u8]) -> io::Result<usize> {
			if self.decoded.position() == self.decoded.get_ref().len() as u64 {
				let mut bytes = Vec::new();
				self.source.by_ref().take(MAX_LINE as u64).read_to_end(&mut bytes)?;
				let units = bytes.chunks(2).map(|pair| match *pair {
					[high, low] if self.big_endian => u16::from_be_bytes([high, low]),
					[low, high] => u16::from_le_bytes([low, high]),
					_ => 0xFFFD,
				});
				self.decoded = io::Cursor::new(String::from_utf16_lossy(&units.collect::<Vec<_>>()));
			}
			self.decoded.read(target)
		}
	}

	pub struct Lines<'a> {
		source: Box<dyn Read + 'a>,
		exhausted: bool,
		buffer: Vec<u8>,
		start: usize,
		/// How many lines have been consumed.
		pub number: usize,
	}

	impl<'a> Lines<'a> {
		/// Reads past a byte-order mark, if there is one.
		pub fn new(mut source: impl Read + 'a) -> io::Result<Self> {
			let mut head = Vec::new();
			let exhausted = source.by_ref().take(3).read_to_end(&mut head)? == 0;
			let (mark, utf16_big_endian) = match head[..] {
				[0xEF, 0xBB, 0xBF] => (3, None),
				[0xFF, 0xFE, ..] => (2, Some(false)),
				[0xFE, 0xFF, ..] => (2, Some(true)),
				_ => (0, None),
			};
			let source = io::Cursor::new(head.split_off(mark)).chain(source);
			let source: Box<dyn Read> = match utf16_big_endian {
				Some(big_endian) => Box::new(Utf16 { source, big_endian, decoded: Default::default() }),
				None => Box::new(source),
			};
			Ok(Lines { source, exhausted, buffer: Vec::with_capacity(BUFFER), start: 0, number: 0 })
		}

		/// What has arrived and is not yet consumed. It may end inside a line.
		pub fn pending(&self) -> &[u8] {
			&self.buffer[self.start..]
		}

		pub fn consume(&mut self, lines: usize, bytes: usize) {
			self.start += bytes;
			self.number += lines;
		}

		/// The next line without its LF, CRLF or CR. One that is too long is cut, past MAX_LINE.
		pub fn next_line(&mut self) -> io::Result<Option<&[u8]>> {
			if self.pending().len() < MAX_LINE + 2 && !self.exhausted {
				self.buffer.drain(..std::mem::take(&mut self.start));
				let room = BUFFER - self.buffer.len();
				let mut source = self.source.by_ref().take(room as u64);
				self.exhausted = source.read_to_end(&mut self.buffer)? < room;
			}
			let (start, pending) = (self.start, self.pending());
			if pending.is_empty() {
				return Ok(None);
			}
			let len = pending.iter().position(|&b| b == b'\n' || b == b'\r').unwrap_or(pending.len());
			let ending = if pending[len..].starts_with(b"\r\n") { 2 } else { 1 };
			self.consume(1, pending.len().min(len + ending));
			Ok(Some(&self.buffer[start..start + len]))
		}
	}
}

mod numbers {
	//! Text to integers: a fast path for clean lines, and an exact one for every other spelling.

	/// A clean line fits in this many bytes, with room to read whole words past its end.
	pub const WINDOW: usize = 96;

	pub fn is_separator(byte: u8) -> bool {
		matches!(byte, b' ' | b'\t' | b',' | b';')
	}

	/// The value of eight digits, one a byte, the first in the lowest byte.
	fn eight_digits(word: u64) -> u64 {
		let pairs = (word.wrapping_mul(1 + (10 << 8)) >> 8) & 0x00FF_00FF_00FF_00FF;
		let fours = (pairs.wrapping_mul(1 + (100 << 16)) >> 16) & 0x0000_FFFF_0000_FFFF;
		fours.wrapping_mul(1 + (10_000 << 32)) >> 32
	}

	/// Reads 1 to 19 digits from `start`, eight at a time at first. Returns their value and their end.
	#[inline(always)]
	fn digits(text: &[u8; WINDOW], start: usize, words: usize) -> Option<(u64, usize)> {
		const BYTES: u64 = 0x0101_0101_0101_0101;
		let (mut value, mut end) = (0, start);
		for _ in 0..words {
			let mut bytes = [0; 8];
			bytes.copy_from_slice(&text[end..end + 8]);
			let word = u64::from_le_bytes(bytes) ^ (0x30 * BYTES);
			if (word.wrapping_add(0x76 * BYTES) | word) & (0x80 * BYTES) != 0 {
				break;
			}
			(value, end) = (value * 100_000_000 + eight_digits(word), end + 8);
		}
		while end < start + 19 && text[end].is_ascii_digit() {
			(value, end) = (value * 10 + u64::from(text[end] - b'0'), end + 1);
		}
		(end > start).then_some((value, end))
	}

	/// K plain integers within their limits, one separator apart, then LF or CRLF.
	/// Returns them and the line's length, or None for any other line.
	#[inline(always)]
	pub fn clean_line<const K: usize>(text: &[u8; WINDOW], limits: [i64; K]) -> Option<([i64; K], usize)> {
		let (mut values, mut at) = ([0; K], 0);
		for i in 0..K {
			let negative = text[at] == b'-';
			let (magnitude, end) = digits(text, at + usize::from(negative), if i == 2 { 2 } else { 1 })?;
			if magnitude > limits[i] as u64 || (i + 1 < K && !is_separator(text[end])) {
				return None;
			}
			values[i] = magnitude as i64 * (1 - 2 * i64::from(negative));
			at = end + 1;
		}
		match text[at - 1] {
			b'\n' => Some((values, at)),
			b'\r' if text[at] == b'\n' => Some((values, at + 1)),
			_ => None,
		}
	}

	#[derive(Debug, PartialEq, Eq)]
	pub enum Fault {
		NotANumber,
		Fraction,
	}

	fn split_sign(text: &[u8]) -> (i64, &[u8]) {
		match text {
			[b'-', rest @ ..] => (-1, rest),
			[b'+', rest @ ..] => (1, rest),
			_ => (1, text),
		}
	}

	fn split_at_first(text: &[u8], mark: u8) -> (&[u8], Option<&[u8]>) {
		let mut parts = text.splitn(2, |byte| byte.eq_ignore_ascii_case(&mark));
		(parts.next().unwrap_or(text), parts.next())
	}

	fn append_digit(value: i64, digit: &u8) -> i64 {
		value.saturating_mul(10).saturating_add(i64::from(digit - b'0'))
	}

	pub fn starts_like_a_number(token: &[u8]) -> bool {
		matches!(split_sign(token).1, [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
	}

	/// Any decimal spelling of an integer. A huge one saturates, and so stays past every limit.
	pub fn integer(token: &[u8]) -> Result<i64, Fault> {
		let (sign, unsigned) = split_sign(token);
		let (mantissa, exponent) = split_at_first(unsigned, b'e');
		let (exponent_sign, exponent) = split_sign(exponent.unwrap_or(b"0"));
		let (whole, fraction) = split_at_first(mantissa, b'.');
		let digits = whole.iter().chain(fraction.unwrap_or(b""));
		let all_digits = digits.clone().chain(exponent).all(u8::is_ascii_digit);
		if !all_digits || !starts_like_a_number(token) || exponent.is_empty() {
			return Err(Fault::NotANumber);
		}
		let shift = exponent_sign * exponent.iter().fold(0, append_digit);
		let whole_len = shift.saturating_add(whole.len() as i64).clamp(0, 1 << 20) as usize;
		if digits.clone().skip(whole_len).any(|&digit| digit != b'0') {
			return Err(Fault::Fraction);
		}
		let magnitude = digits.chain(&[b'0'; 20]).take(whole_len).fold(0, append_digit);
		Ok(sign * magnitude)
	}
}

mod input {
	//! The input format, and a one-line reason for everything that it refuses.

	use crate::geometry::{HalfPlane, Point, MAX_COORDINATE, MAX_COUNT, MAX_NORMAL, MAX_OFFSET};
	use crate::lines::{Lines, MAX_LINE};
	use crate::numbers::{self, Fault, WINDOW};
	use std::convert::TryInto;
	use std::io::Read;

	/// One kind of line.
	struct Layout<const K: usize> {
		what: &'static str,
		names: [&'static str; K],
		limits: [i64; K],
	}

	impl<const K: usize> Layout<K> {
		/// None if the line does not hold K values.
		fn parse(&self, line: &[u8]) -> Option<Result<[i64; K], String>> {
			(tokens(line).count() == K).then(|| {
				let mut values = [0; K];
				for (i, token) in tokens(line).enumerate() {
					values[i] = field(token, self.names[i], -self.limits[i], self.limits[i])?;
				}
				Ok(values)
			})
		}
	}

	const POINT: Layout<2> = Layout { what: "point", names: ["x", "y"], limits: [MAX_COORDINATE; 2] };
	const HALF_PLANE: Layout<3> =
		Layout { what: "half-plane", names: ["a", "b", "c"], limits: [MAX_NORMAL, MAX_NORMAL, MAX_OFFSET] };

	pub fn read(source: impl Read) -> Result<(Vec<Point>, Vec<HalfPlane>), String> {
		let mut lines = Lines::new(source).map_err(|error| format!("cannot read: {}", error))?;
		let (n, m) = read_counts(&mut lines)?;
		let points = read_rows(&mut lines, n, POINT, |[x, y]| Some(Point { x: x as i32, y: y as i32 }))?;
		let half_planes = read_rows(&mut lines, m, HALF_PLANE, |[a, b, c]| {
			(a != 0 || b != 0).then_some(HalfPlane { a: a as i32, b: b as i32, c })
		})?;
		let expected = format!("the end of the input after {} points and {} half-planes", n, m);
		parse_next::<()>(&mut lines, |_| true, |line| Err(mismatch(line, &expected)))?;
		Ok((points, half_planes))
	}

	fn read_counts(lines: &mut Lines) -> Result<(usize, usize), String> {
		const EXPECTED: &str = "the counts `n m` (see --help)";
		let count = |token: &[u8], name: &str| field(token, name, 0, MAX_COUNT).map(|n| n as usize);
		let counts = parse_next(lines, numbers::starts_like_a_number, |line| {
			match tokens(line).collect::<Vec<_>>()[..] {
				[n] => Ok((count(n, "n")?, count(n, "n")?)),
				[n, m] => Ok((count(n, "n")?, count(m, "m")?)),
				_ => Err(mismatch(line, EXPECTED)),
			}
		})?;
		counts.ok_or_else(|| ended_early(lines, EXPECTED))
	}

	/// `make` refuses only a zero normal.
	fn read_rows<T, const K: usize>(
		lines: &mut Lines,
		count: usize,
		layout: Layout<K>,
		make: impl Fn([i64; K]) -> Option<T>,
	) -> Result<Vec<T>, String> {
		let mut rows: Vec<T> = Vec::new();
		while rows.len() < count {
			// Grow with the data, not with the count, which may be false.
			if rows.len() == rows.capacity() {
				let more = (rows.len() / 2 + 1024).min(count - rows.len());
				let no_memory = |_| format!("line {}: out of memory", lines.number + 1);
				rows.try_reserve_exact(more).map_err(no_memory)?;
			}
			let (pending, before, mut at) = (lines.pending(), rows.len(), 0);
			let room = rows.capacity().min(count);
			while rows.len() < room {
				let window = pending.get(at..at + WINDOW).and_then(|text| TryInto::try_into(text).ok());
				let clean = window.and_then(|text| numbers::clean_line(text, layout.limits));
				match clean.and_then(|(values, len)| Some((make(values)?, len))) {
					Some((row, len)) => {
						rows.push(row);
						at += len;
					}
					None => break,
				}
			}
			lines.consume(rows.len() - before, at);
			if rows.len() < room {
				let place = rows.len() + 1;
				let expected =
					|| format!("{} {} of {} as `{}`", layout.what, place, count, layout.names.join(" "));
				let parse = |line: &[u8]| {
					let values = layout.parse(line).unwrap_or_else(|| Err(mismatch(line, &expected())))?;
					make(values).ok_or_else(|| mismatch(line, "a normal (a, b) that is not zero"))
				};
				rows.push(
					parse_next(lines, |_| true, parse)?.ok_or_else(|| ended_early(lines, &expected()))?,
				);
			}
		}
		Ok(rows)
	}

	/// Parses the next line whose first token is `wanted`, and puts its number on any error.
	fn parse_next<T>(
		lines: &mut Lines,
		wanted: impl Fn(&[u8]) -> bool,
		parse: impl FnOnce(&[u8]) -> Result<T, String>,
	) -> Result<Option<T>, String> {
		let (result, number) = loop {
			let number = lines.number + 1;
			match lines.next_line() {
				Err(error) => break (Err(format!("cannot read: {}", error)), number),
				Ok(None) => return Ok(None),
				Ok(Some(line)) if line.len() > MAX_LINE => {
					let expected = format!("a line of at most {} bytes", MAX_LINE);
					break (Err(mismatch(line, &expected)), number);
				}
				Ok(Some(line)) if tokens(line).take(1).any(&wanted) => break (parse(line), number),
				Ok(Some(_)) => {}
			}
		};
		result.map(Some).map_err(|reason| format!("line {}: {}", number, reason))
	}

	fn tokens(line: &[u8]) -> impl Iterator<Item = &[u8]> {
		let before_comment = line.split(|&byte| byte == b'#').next().unwrap_or(line);
		before_comment.split(|&byte| numbers::is_separator(byte)).filter(|token| !token.is_empty())
	}

	fn field(token: &[u8], name: &str, min: i64, max: i64) -> Result<i64, String> {
		let expected = match numbers::integer(token) {
			Ok(value) if min <= value && value <= max => return Ok(value),
			Ok(_) => format!("{} within its limits, {} to {}", name, min, max),
			Err(Fault::NotANumber) => format!("an integer for {}", name),
			Err(Fault::Fraction) => format!(
				"an integer for {} (the input is integer; `halfhit-gen from kernel` converts decimal data)",
				name
			),
		};
		Err(mismatch(token, &expected))
	}

	/// Quotes only the start of what was found, with control characters escaped.
	fn mismatch(found: &[u8], expected: &str) -> String {
		let shown = String::from_utf8_lossy(&found[..found.len().min(60)]);
		let more = if found.len() > 60 { "..." } else { "" };
		format!("found {:?}{}, expected {}", shown, more, expected)
	}

	fn ended_early(lines: &Lines, expected: &str) -> String {
		let found = if lines.number == 0 { "an empty input" } else { "the end of the input" };
		format!("line {}: found {}, expected {}", lines.number + 1, found, expected)
	}
}

mod cli {
	//! Arguments, output and exit codes.

	use crate::hitting_set::{solve, Unhit};
	use crate::input;
	use std::ffi::OsString;
	use std::fmt::Write as _;
	use std::io::{self, Write as _};

	const VERSION: &str = "halfhit 0.1.0\n";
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

	/// Unlike `eprintln!`, this does not panic if standard error is closed.
	pub fn report(message: &str) {
		let _ = writeln!(io::stderr(), "halfhit: {}", message);
	}

	pub fn run(arguments: impl Iterator<Item = OsString>) -> Result<(), String> {
		let (mut cascade, mut file, mut options_ended) = (crate::CASCADE, None, false);
		for argument in arguments {
			match argument.to_str().filter(|text| !options_ended && text.starts_with('-')) {
				Some("--help" | "-h") => return print(HELP),
				Some("--version" | "-V") => return print(VERSION),
				Some("--cascade") => cascade = true,
				Some("--") => options_ended = true,
				Some("-") | None if file.is_none() => file = Some(argument),
				_ => return Err(format!("unexpected argument {:?} (see --help)", argument)),
			}
		}
		let (points, half_planes) = match file.filter(|path| path != "-") {
			None => input::read(io::stdin().lock())?,
			Some(path) => std::fs::File::open(&path)
				.map_err(|error| format!("cannot open: {}", error))
				.and_then(input::read)
				.map_err(|reason| format!("{:?}: {}", path, reason))?,
		};
		match solve(&points, &half_planes, cascade) {
			Ok(chosen) => print(&format_answer(&chosen)),
			Err(Unhit(index)) => {
				let h = half_planes[index];
				report(&format!("half-plane {} ({} {} {}) holds no point", index + 1, h.a, h.b, h.c));
				print("-1\n")
			}
		}
	}

	fn format_answer(chosen: &[usize]) -> String {
		let mut text = format!("{}\n", chosen.len());
		for (i, index) in chosen.iter().enumerate() {
			let _ = write!(text, "{}{}", if i == 0 { "" } else { " " }, index + 1);
		}
		text + "\n"
	}

	/// A closed pipe is no error: the reader has seen enough.
	fn print(text: &str) -> Result<(), String> {
		match io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush()) {
			Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
				Err(format!("cannot write the output: {}", error))
			}
			_ => Ok(()),
		}
	}
}

fn main() {
	if let Err(message) = cli::run(std::env::args_os().skip(1)) {
		cli::report(&message);
		std::process::exit(2);
	}
}

#[cfg(test)]
mod tests;
