//! The sign of a sum of products. Doubles settle it if their error cannot matter, and exact arithmetic otherwise.

use crate::number::Number;
use std::cell::Cell;
use std::cmp::Ordering;

/// A double from `Number::rough` is off by 3 roundings, a product of two by 7, and a sum of six products by 12.
/// Each rounding is at most half of `f64::EPSILON`.
const RELATIVE_ERROR: f64 = 8.0 * f64::EPSILON;
/// In about nanoseconds: exact arithmetic takes this long for a term, and this much longer for each word of the sum.
const WORK_PER_TERM: u64 = 40;
const WORK_PER_WORD: u64 = 40;

thread_local! {
	static EXACT_WORK: Cell<u64> = const { Cell::new(0) };
}

/// How long `sign` has spent in exact arithmetic so far, in about nanoseconds. It is counted, and not timed.
pub fn exact_work() -> u64 {
	EXACT_WORK.get()
}

/// `terms` are at most six products of two rough values, and `exact` gives their true sum.
#[inline]
pub fn sign<const N: usize>(terms: [f64; N], exact: impl FnOnce() -> Number) -> Ordering {
	let sum: f64 = terms.iter().sum();
	let error = RELATIVE_ERROR * terms.iter().map(|term| term.abs()).sum::<f64>();
	// A NaN fails all three tests.
	if sum > error {
		Ordering::Greater
	} else if sum < -error {
		Ordering::Less
	} else if error == 0.0 {
		Ordering::Equal
	} else {
		exact_sign(N, exact)
	}
}

#[cold]
fn exact_sign(terms: usize, exact: impl FnOnce() -> Number) -> Ordering {
	let sum = exact();
	EXACT_WORK.set(exact_work() + WORK_PER_TERM * terms as u64 + WORK_PER_WORD * sum.words() as u64);
	sum.sign()
}
