//! Given points and half-planes, finds the fewest points such that every half-plane holds one of them.
//! The answer is exact.
//!
//! ```
//! use halfhit::{HalfPlane, Point};
//!
//! let points = [0, 5, 10].map(|x| Point { x, y: 0 });
//! let half_planes = [HalfPlane { a: 1, b: 0, c: 4 }, HalfPlane { a: -1, b: 0, c: -6 }];
//! assert_eq!(halfhit::solve(&points, &half_planes), Ok(vec![0, 2]));
//! ```
//!
//! | function | what it chooses |
//! | --- | --- |
//! | [`solve`], [`solve_cascade`] | the fewest points such that every half-plane holds one |
//! | [`solve_weighted`] | such points of least total weight |
//! | [`cover()`] | the fewest half-planes such that every point lies in one |
//! | [`cover_weighted`] | such half-planes of least total weight |
//! | [`cover_circle`] | the fewest arcs that cover a circle |
//!
//! Indices count from 0. In running times, n is the number of points, m is the number of half-planes,
//! and N is n + m. Every function checks its arguments. Bad arguments give an [`Error`], never a panic
//! or an overflow.

#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod error;

/// What this package's own programs and tests are made of. It may change in any release.
#[doc(hidden)]
#[path = ""]
pub mod internal {
	pub mod cover;
	pub mod program;
	pub mod progress;
	/// The program that people paste.
	#[path = "main.rs"]
	pub mod solver;
	pub mod weighted;
	pub mod weights;
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExamples;

pub use error::Error;
pub use solver::geometry::{HalfPlane, Point};

use cover::budget::Budget;
use error::{check_count, check_instance, check_range, check_weights};
use internal::{cover, solver, weighted};
use solver::cover::Cover;
use solver::hitting_set::{self, Unhit};

/// Finds a smallest set of points such that every half-plane holds one of them. Returns the indices of
/// those points in ascending order.
///
/// It takes O(N log² N) time at worst, and O(N) memory. Points may be equal or collinear, and half-planes
/// may be parallel. Of several smallest sets, another release may return another one.
///
/// # Errors
///
/// - [`Error::EmptyHalfPlane`] if some half-plane holds no point, so that there is no solution.
/// - [`Error::OutOfRange`] if a slice has more than 20,000,000 items, or if a field of a [`Point`] or a
///   [`HalfPlane`] is outside its limits.
/// - [`Error::ZeroNormal`] if a half-plane has a = b = 0.
///
/// ```
/// use halfhit::{solve, Error, HalfPlane, Point};
///
/// let (origin, left) = (Point { x: 0, y: 0 }, HalfPlane { a: 1, b: 0, c: 0 });
/// assert_eq!(solve(&[origin], &[left]), Ok(vec![0]));
/// assert_eq!(solve(&[origin], &[left, HalfPlane { c: -1, ..left }]), Err(Error::EmptyHalfPlane(1)));
/// ```
pub fn solve(points: &[Point], half_planes: &[HalfPlane]) -> Result<Vec<usize>, Error> {
	solve_checked(points, half_planes, false)
}

/// Returns the same answer or error as [`solve`], but searches by fractional cascading.
///
/// It takes O(N log N) time at worst. That is a better bound than that of [`solve`], but in practice this
/// function is the slower one.
///
/// ```
/// use halfhit::{solve_cascade, HalfPlane, Point};
///
/// let points = [Point { x: 3, y: 3 }, Point { x: 1, y: 1 }];
/// assert_eq!(solve_cascade(&points, &[HalfPlane { a: 1, b: 1, c: 2 }]), Ok(vec![1]));
/// ```
pub fn solve_cascade(points: &[Point], half_planes: &[HalfPlane]) -> Result<Vec<usize>, Error> {
	solve_checked(points, half_planes, true)
}

fn solve_checked(points: &[Point], half_planes: &[HalfPlane], cascade: bool) -> Result<Vec<usize>, Error> {
	check_instance(points, half_planes)?;
	hitting_set::solve(points, half_planes, cascade).map_err(|Unhit(index)| Error::EmptyHalfPlane(index))
}

/// Finds a set of points of least total weight such that every half-plane holds one of them. Returns the
/// indices of those points in ascending order. Every chosen point is needed, even one of weight 0.
///
/// `weights` has one value for each point, from 0 to 10⁹.
///
/// Most instances take a few times as long as [`solve`]. The worst case is polynomial, but far slower.
/// The slowest inputs that we know have weights that depend on the positions of the points.
///
/// # Errors
///
/// It has the errors of [`solve`]. It also returns [`Error::OutOfRange`] if a weight is above 10⁹, or if
/// the number of weights is not the number of points.
///
/// ```
/// use halfhit::{solve_weighted, HalfPlane, Point};
///
/// let points = [0, 5, 10].map(|x| Point { x, y: 0 });
/// let half_planes = [HalfPlane { a: 1, b: 0, c: 5 }, HalfPlane { a: -1, b: 0, c: -5 }];
/// assert_eq!(solve_weighted(&points, &[2, 9, 3], &half_planes), Ok(vec![0, 2]));
/// assert_eq!(solve_weighted(&points, &[2, 4, 3], &half_planes), Ok(vec![1]));
/// ```
pub fn solve_weighted(
	points: &[Point],
	weights: &[u32],
	half_planes: &[HalfPlane],
) -> Result<Vec<usize>, Error> {
	check_instance(points, half_planes)?;
	check_weights("the weight of point", weights, points.len())?;
	weighted::solve(points, weights, half_planes.to_vec(), &drop)
		.map_err(|(index, _)| Error::EmptyHalfPlane(index as usize))
}

/// Finds the fewest half-planes such that every point lies in one of them. Returns the indices of those
/// half-planes in ascending order.
///
/// It usually takes O(N log N) time. There are two exceptions:
///
/// - If three of the half-planes cover the whole range of coordinates, it has to search for two that cover
///   the points. That takes about N^1.5 time on the hardest inputs that we know, and O(n m log m) at worst.
/// - It shuffles the half-planes, in the same way on every call. An input that is built against that
///   shuffle could take O(m²) time.
///
/// # Errors
///
/// - [`Error::UncoveredPoint`] if some point lies in no half-plane, so that there is no solution.
/// - [`Error::OutOfRange`] and [`Error::ZeroNormal`] for the same arguments as in [`solve`].
///
/// ```
/// use halfhit::{cover, Error, HalfPlane, Point};
///
/// let points = [0, 5, 10].map(|x| Point { x, y: 0 });
/// let half_planes = [(1, 4), (1, 5), (-1, -6)].map(|(a, c)| HalfPlane { a, b: 0, c });
/// assert_eq!(cover(&points, &half_planes), Ok(vec![1, 2]));
/// assert_eq!(cover(&points, &half_planes[..2]), Err(Error::UncoveredPoint(2)));
/// ```
pub fn cover(points: &[Point], half_planes: &[HalfPlane]) -> Result<Vec<usize>, Error> {
	check_instance(points, half_planes)?;
	cover::solve(points, half_planes.to_vec()).map_err(Error::UncoveredPoint)
}

/// Finds half-planes of least total weight such that every point lies in one of them. Returns the indices
/// of those half-planes in ascending order. Every chosen half-plane is needed, even one of weight 0.
///
/// `weights` has one value for each half-plane, from 0 to 10⁹.
///
/// It takes O(n m²) time at worst. It always answers if all weights are equal. It also always answers if m
/// is at most 10,000 and n times m is at most 10⁸.
///
/// Any other instance gets a budget of 900 MB and of about a minute's work. The work is counted in steps,
/// so the outcome is the same on every machine. The function first calls [`cover()`], and the time for
/// that is not part of the budget.
///
/// # Errors
///
/// It has the errors of [`cover()`], and these:
///
/// - [`Error::OutOfRange`] if a weight is above 10⁹, or if the number of weights is not the number of
///   half-planes.
/// - [`Error::TooMuchWork`] if it would exceed the budget.
///
/// ```
/// use halfhit::{cover_weighted, HalfPlane, Point};
///
/// let points = [0, 10].map(|x| Point { x, y: 0 });
/// let half_planes = [(1, 4), (1, 10), (-1, -6)].map(|(a, c)| HalfPlane { a, b: 0, c });
/// assert_eq!(cover_weighted(&points, &half_planes, &[2, 9, 3]), Ok(vec![0, 2]));
/// ```
pub fn cover_weighted(
	points: &[Point],
	half_planes: &[HalfPlane],
	weights: &[u32],
) -> Result<Vec<usize>, Error> {
	check_instance(points, half_planes)?;
	check_weights("the weight of half-plane", weights, half_planes.len())?;
	let budget = Budget::of_size(points.len(), half_planes.len());
	let answer = cover::weighted::solve(points, half_planes, weights, budget, &drop);
	answer.map_err(|_| Error::TooMuchWork)?.map_err(Error::UncoveredPoint)
}

/// Finds the fewest arcs that cover a circle. Returns the indices of those arcs in ascending order.
///
/// The circle has `m` places, numbered from 0. The arc `(start, len)` covers `len` places in a row, of
/// which the first is `start`. After place `m - 1` comes place 0.
///
/// With n arcs, it takes O(n + m) time and memory.
///
/// # Errors
///
/// - [`Error::UncoveredPlace`] if no arc covers some place, so that there is no solution.
/// - [`Error::OutOfRange`] if there are more than 20,000,000 places or arcs, or if an arc has `start >= m`
///   or `len > m`.
///
/// ```
/// use halfhit::{cover_circle, Error};
///
/// assert_eq!(cover_circle(6, &[(0, 2), (1, 3), (4, 3)]), Ok(vec![1, 2]));
/// assert_eq!(cover_circle(6, &[(1, 2), (4, 3)]), Err(Error::UncoveredPlace(3)));
/// ```
pub fn cover_circle(m: usize, arcs: &[(usize, usize)]) -> Result<Vec<usize>, Error> {
	check_count("the number of places", m)?;
	check_count("the number of arcs", arcs.len())?;
	let mut cover = Cover::new(m);
	let mut ends = vec![0; m];
	for (index, &(start, len)) in arcs.iter().enumerate() {
		check_range("the start of arc", Some(index), start as i128, 0, m as i64 - 1)?;
		check_range("the length of arc", Some(index), len as i128, 0, m as i64)?;
		cover.add(start, len, index as u32);
		ends[start] = ends[start].max(start + len);
	}
	let mut reach = ends.iter().max().map_or(0, |end| end.saturating_sub(m));
	for (place, &end) in ends.iter().enumerate() {
		reach = reach.max(end);
		if reach <= place {
			return Err(Error::UncoveredPlace(place));
		}
	}
	let mut is_chosen = vec![false; arcs.len()];
	for leg in cover.solve().into_iter().flatten() {
		is_chosen[leg.owner as usize] = true;
	}
	Ok((0..arcs.len()).filter(|&arc| is_chosen[arc]).collect())
}
