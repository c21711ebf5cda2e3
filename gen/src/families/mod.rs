//! The named families. A released family gives the same bytes for the same seed: add a new one
//! rather than change one.

mod close;
mod cover;
mod degenerate;
mod late_start;
mod lower_start;
mod medley;
mod mosaic;
mod one_start;
mod planted;
pub mod polar;
pub mod random;
mod request;
mod round;
mod shortcuts;
mod tolls;
mod uniform;
mod weights;

#[doc(hidden)]
pub use crate::released::Weights;
pub use weights::Pricing;

use crate::instance::Instance;
use crate::task::Task;
use request::Request;

pub const MAX_SIZE: usize = 10_000_000;

enum Maker {
	Plain(fn(&mut Request) -> Instance),
	/// Also returns an optimal answer.
	Planted(fn(&mut Request) -> (Instance, Vec<usize>)),
	/// Also returns an answer that is optimal by weight.
	Weighted(fn(&mut Request) -> (Task, Vec<usize>)),
}

pub struct Family {
	pub name: &'static str,
	pub attacks: &'static str,
	/// Whether its coordinates are large and its answer needs the search for arcs. Only such
	/// families count towards the benchmark's mean. For the cover, it is planted and no worst case.
	pub headline: bool,
	maker: Maker,
}

impl Family {
	pub fn named(name: &str) -> Option<&'static Family> {
		FAMILIES.iter().chain(COVER_FAMILIES).chain(WEIGHTED_FAMILIES).find(|family| family.name == name)
	}

	/// Those of the cover, or else those of the hitting set.
	pub fn all(cover: bool) -> &'static [Family] {
		if cover {
			COVER_FAMILIES
		} else {
			FAMILIES
		}
	}

	/// Whether it is made for the cover, so that a planted answer lists half-planes.
	pub fn is_cover(&self) -> bool {
		COVER_FAMILIES.iter().any(|family| family.name == self.name)
	}

	pub fn is_planted(&self) -> bool {
		!matches!(self.maker, Plain(_))
	}

	/// Whether it has weights of its own.
	pub fn is_weighted(&self) -> bool {
		matches!(self.maker, Weighted(_))
	}

	/// A task and, from a planted family, an optimal answer. Requires n and m from 1 to MAX_SIZE.
	pub fn task(&self, n: usize, m: usize, seed: u64) -> (Task, Option<Vec<usize>>) {
		let mut request = Request::new(n, m, seed);
		match self.maker {
			Plain(make) => (Task::new(make(&mut request), None, self.is_cover()), None),
			Planted(make) => {
				let (instance, optimal) = make(&mut request);
				(Task::new(instance, None, self.is_cover()), Some(optimal))
			}
			Weighted(make) => {
				let (task, optimal) = make(&mut request);
				(task, Some(optimal))
			}
		}
	}

	/// The same without any weights, and so without an answer that is optimal only with them.
	pub fn generate(&self, n: usize, m: usize, seed: u64) -> (Instance, Option<Vec<usize>>) {
		let (task, optimal) = self.task(n, m, seed);
		(task.into_instance(), optimal.filter(|_| !self.is_weighted()))
	}
}

const fn headline(name: &'static str, maker: Maker, attacks: &'static str) -> Family {
	Family { name, attacks, headline: true, maker }
}

const fn special(name: &'static str, maker: Maker, attacks: &'static str) -> Family {
	Family { name, attacks, headline: false, maker }
}

use Maker::{Plain, Planted, Weighted};

#[rustfmt::skip]
pub const FAMILIES: &[Family] = &[
	headline("square", Plain(round::square), "Points in a square, and each boundary through one of them. Most half-planes are loose"),
	headline("disk", Plain(round::disk), "Points in a disk, and shallow caps. Most points hit nothing"),
	headline("tiny-caps", Plain(round::tiny_caps), "Points on a circle, and tiny caps. The answer is long"),
	headline("tangent", Plain(round::tangent), "Points on a circle, and tangents at 0.9 of its radius. Arcs are long, and none contains another"),
	headline("ring", Plain(round::ring), "Points in a thin ring, and tangents just inside it. Arcs are long, and most lie within another"),
	headline("wide-caps", Plain(round::wide_caps), "The optimum is 3, and most arcs cross a horizontal or a vertical direction"),
	headline("mixed-caps", Plain(round::mixed_caps), "The ring's width and the caps' depths change with the seed"),
	headline("lower-only", Plain(round::lower_only), "Only lower half-planes (b > 0). Catches code that expects both kinds"),
	headline("upper-only", Plain(round::upper_only), "Only upper half-planes (b < 0). Catches code that expects both kinds"),
	headline("many-arcs", Plain(round::many_arcs), "Each point has about m/2 arcs. Catches code that lists them all"),
	special("grid", Plain(degenerate::grid), "A tiny grid, with every kind of tie at once"),
	special("duplicates", Plain(degenerate::duplicates), "Masses of equal points and half-planes. Catches comparators that are not strict"),
	special("collinear", Plain(degenerate::collinear), "Points on one to three lines, so the hull can be flat"),
	special("parallel", Plain(degenerate::parallel), "Vertical, opposite and scaled normals. Catches mistakes in the sort by angle"),
	special("wall", Plain(degenerate::wall), "Vertical boundaries through a column of points. Catches mistakes in a search by x"),
	headline("on-boundary", Plain(degenerate::on_boundary), "Each boundary passes through a point, or misses it by 1 in 10^18. Catches rounding"),
	special("near-parallel", Plain(degenerate::near_parallel), "Normals that doubles cannot tell apart. Catches atan2"),
	special("limits", Plain(degenerate::limits), "Values at the limits. Catches overflow"),
	special("no-solution", Plain(degenerate::no_solution), "One half-plane misses every point, the nearest by 1"),
	headline("planted", Planted(planted::planted), "A known optimum among points that are nearly as good"),
	headline("inner-point", Planted(planted::inner_point), "The optimum lies inside the hull. Catches code that keeps only the hull's vertices"),
	headline("scallops", Planted(planted::scallops), "Each point outside the optimum misses just a few half-planes, deep in an envelope"),
	special("optimum-1", Planted(planted::optimum_one), "One point hits everything, and the others nearly do"),
	headline("optimum-2", Planted(planted::optimum_two), "Two points suffice, and arcs cover most of the circle"),
	headline("optimum-max", Planted(planted::optimum_max), "Every point is needed, up to the largest convex polygon within the limits"),
	headline("needles", Plain(shortcuts::needles), "A few tight half-planes among many loose ones. Catches code that tests only a sample"),
	headline("ripple", Plain(shortcuts::ripple), "Like needles, on wavy envelopes. Nearly every point needs a full search"),
	headline("long-arcs", Plain(shortcuts::long_arcs), "An arc that is needed from end to end crosses both horizontal directions"),
	headline("unsampled", Plain(shortcuts::unsampled), "Every 64th point by x is useless. Slows down code that takes hints from a sample"),
	headline("clustered", Plain(shortcuts::clustered), "Points and normals in clusters within clusters. Slows down bucket sorts"),
	headline("narrow", Plain(shortcuts::narrow), "Normals crowded into a tiny angle. Slows down sorts by an approximate key"),
	headline("sorted", Plain(shortcuts::sorted), "Points come sorted by x, and half-planes by angle. Slows down a naive quicksort"),
	headline("reversed", Plain(shortcuts::reversed), "Like sorted, in reverse order"),
	headline("deep-caps", Plain(round::deep_caps), "Points in a disk, and deep caps of one depth. Arcs have every length"),
	headline("long-fan", Planted(planted::long_fan), "One very long arc and a large optimum. Slows down code that starts a cover everywhere under that arc"),
	special("close-calls", Plain(close::close_calls), "Each point misses one of many nearly parallel half-planes by 1. Catches doubles"),
	special("steep-calls", Plain(close::steep_calls), "Like close-calls, with normals near the axes. Catches corners computed in long doubles"),
	special("slivers", Plain(close::slivers), "Like close-calls, with nearly opposite normals. Catches envelopes built in long doubles"),
	special("stretched", Plain(close::stretched), "Huge numbers whose determinants are small. Catches cross products in doubles"),
	special("anti-diagonal", Plain(degenerate::anti_diagonal), "Normals that long doubles cannot tell apart. Catches atan2l"),
	special("wrap-around", Planted(planted::wrap_around), "The cover enters an arc of over half the circle in its middle. Catches code that goes around only once"),
	special("one-start", Planted(one_start::one_start), "Only one start of the greedy cover is optimal. Seeds 0, 1, 2, 3 (mod 4) put it in the middle, first, last, anywhere"),
	special("mosaic", Planted(mosaic::mosaic), "Up to 6,000 small instances in one, facing every way. Catches mistakes on ties, and rounded corners"),
	special("lower-mosaic", Planted(mosaic::lower_mosaic), "Like mosaic, with only lower half-planes (b > 0)"),
	special("lower-medley", Plain(medley::lower_medley), "Many traps in one, with b > 0: a mosaic, close calls, a long answer, and a needed point under thousands of convex layers"),
	special("upper-medley", Plain(medley::upper_medley), "Like lower-medley, with b <= 0. Its two vertical directions are neighbours on the circle"),
	special("late-start", Planted(late_start::late_start), "A long answer, and very many bad starts after each horizontal normal. Catches code that tries starts until its time is up"),
	special("lower-start", Planted(lower_start::lower_start), "Like one-start, with b > 0"),
	special("comb", Planted(lower_start::comb), "Most points hit every second half-plane. Slows down code that tests all pairs with vectors. Only the first start is optimal"),
	special("curtain", Planted(lower_start::curtain), "Most points hit nearly the whole lower chain. Slows down scans with vectors. Only the last start is optimal"),
	special("lower-stretched", Plain(close::lower_stretched), "Like stretched, with b > 0"),
	special("lower-no-solution", Plain(degenerate::lower_no_solution), "Like no-solution, with b > 0"),
	headline("uniform", Plain(uniform::uniform), "x, y, a, b and c are uniform within ±10^9. About every second seed slows down code that takes hints from a neighbour by x"),
	headline("uniform-wide", Plain(uniform::uniform_wide), "Like uniform, with c within ±10^14. The ends of the arcs are ragged"),
	headline("normal", Plain(uniform::normal), "Like uniform-wide, with normally distributed points"),
	headline("heavy-tails", Plain(uniform::heavy_tails), "Like uniform, with points from Cauchy's distribution and c within ±10^11. The slowest known input for halfhit"),
];

#[rustfmt::skip]
pub const COVER_FAMILIES: &[Family] = &[
	headline("hole", Planted(cover::hole), "Points around a hole that no half-plane enters"),
	headline("rim", Planted(cover::rim), "Each half-plane holds a few neighbouring vertices of a convex polygon. The optimum is large"),
	headline("one-side", Planted(cover::one_side), "Only lower half-planes (b > 0), so half of all directions have none"),
	headline("three-fill", Planted(cover::three_fill), "Three half-planes fill the whole plane, and no two hold all points"),
	headline("cloud", Planted(cover::cloud), "Boundaries pass just beside the centre of a dense cloud of points. Every pair nearly covers it"),
	headline("cloud-pair", Planted(cover::cloud_pair), "Like cloud, with one pair that does cover it"),
	special("cloud-core", Planted(cover::cloud_core), "Like cloud, with a core of points that the boundaries cross. The slowest known input, about n^1.5"),
	special("cover-grid", Plain(cover::grid), "A tiny grid with every kind of tie. The half-planes leave just one point or one segment uncovered"),
	special("cover-limits", Plain(cover::limits), "Like cover-grid, at the corners of the limits. Catches overflow"),
	special("cover-close-calls", Planted(cover::close_calls), "Each point lies in one half-plane, and several others miss it by 1. Catches rounding"),
	special("cover-stretched", Plain(cover::stretched), "Huge numbers whose determinants are small. Catches cross products in doubles"),
];

/// These have weights of their own.
#[rustfmt::skip]
pub const WEIGHTED_FAMILIES: &[Family] = &[
	special("tolls", Weighted(tolls::tolls), "The least weight is known at any size. A point that hits more also weighs more"),
];
