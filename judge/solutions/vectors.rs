//! Tests a point against 64 half-planes at once, with AVX-512 if the processor has it.

use super::contest::{HalfPlane, Point};

pub const LANES: usize = 64;
/// So many blocks fit the processor's first cache, and all points pass them before the next ones are loaded.
pub const CACHED_BLOCKS: usize = 16;

#[repr(align(64))]
pub struct Block {
	a: [i64; LANES],
	b: [i64; LANES],
	c: [i64; LANES],
}

/// The last block is filled up with half-planes that hold no point.
pub fn blocks(half_planes: &[HalfPlane]) -> Vec<Block> {
	let block = |part: &[HalfPlane]| {
		let lanes: [HalfPlane; LANES] = std::array::from_fn(|lane| *part.get(lane).unwrap_or(&(0, 0, -1)));
		Block { a: lanes.map(|h| h.0), b: lanes.map(|h| h.1), c: lanes.map(|h| h.2) }
	};
	half_planes.chunks(LANES).map(block).collect()
}

impl Block {
	/// A bit for each half-plane that holds the point.
	pub fn hits(&self, (x, y): Point) -> u64 {
		#[cfg(target_arch = "x86_64")]
		if is_x86_feature_detected!("avx512f") {
			// SAFETY: the processor has the feature.
			return unsafe { self.hits_with_avx512((x, y)) };
		}
		(0..LANES).map(|lane| u64::from(self.a[lane] * x + self.b[lane] * y <= self.c[lane]) << lane).sum()
	}

	#[cfg(target_arch = "x86_64")]
	#[target_feature(enable = "avx512f")]
	fn hits_with_avx512(&self, (x, y): Point) -> u64 {
		use std::arch::x86_64::*;
		let mut bits = 0;
		for lane in (0..LANES).step_by(8) {
			// SAFETY: each array has eight values from this lane on.
			let load = |values: &[i64; LANES]| unsafe { _mm512_loadu_epi64(values[lane..].as_ptr()) };
			let across = _mm512_mul_epi32(load(&self.a), _mm512_set1_epi64(x));
			let up = _mm512_mul_epi32(load(&self.b), _mm512_set1_epi64(y));
			bits |= u64::from(_mm512_cmple_epi64_mask(_mm512_add_epi64(across, up), load(&self.c))) << lane;
		}
		bits
	}
}
