//! The reference solutions, the slow ones and the wrong ones. They share no code with the solver.

pub mod contest;
pub mod cubic;
pub mod cubic_cover;
#[path = "wrong/early_starts.rs"]
mod early_starts;
#[path = "slow/every_start.rs"]
mod every_start;
pub mod exhaustive;
#[path = "wrong/fewest.rs"]
mod fewest;
#[path = "slow/fill_arcs.rs"]
mod fill_arcs;
#[path = "slow/first_arc.rs"]
mod first_arc;
#[path = "wrong/fixed_start.rs"]
mod fixed_start;
#[path = "wrong/floating_point.rs"]
mod floating_point;
#[path = "wrong/greedy.rs"]
mod greedy;
#[path = "wrong/hull_if_large.rs"]
mod hull_if_large;
#[path = "wrong/hull_only.rs"]
mod hull_only;
#[path = "wrong/light_hull.rs"]
mod light_hull;
#[path = "wrong/open.rs"]
mod open;
#[path = "wrong/outer_layers.rs"]
mod outer_layers;
pub mod paper;
pub mod quadratic;
#[path = "slow/scan_arcs.rs"]
mod scan_arcs;
#[path = "slow/scan_ends.rs"]
mod scan_ends;
#[path = "slow/scan_hull.rs"]
mod scan_hull;
#[path = "slow/scan_seams.rs"]
mod scan_seams;
#[path = "slow/vector_pairs.rs"]
mod vector_pairs;
#[path = "slow/vector_scans.rs"]
mod vector_scans;
mod vectors;
pub mod weighted;

/// What holds for a solution on the whole set of test cases. These are the folders of an ICPC package.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Rule {
	Accepted,
	/// And never too slow. The test case of this name shows it.
	WrongAnswer(&'static str),
	/// And never wrong. With this limit on n and m, its slowest case takes about twice the time limit or more.
	TooSlow(usize),
}

pub struct Solution {
	pub name: &'static str,
	/// Reads standard input, and prints the answer.
	pub main: fn(),
	/// The function of `contest` that does so, which tells the problem that it solves.
	pub runner: &'static str,
	pub source: &'static str,
	/// None if it fits no folder.
	pub rule: Option<Rule>,
}

macro_rules! solution {
	($name:literal, $folder:literal, $module:ident, $runner:ident, $rule:expr) => {
		Solution {
			name: $name,
			main: || contest::$runner($module::solve),
			runner: stringify!($runner),
			source: include_str!(concat!($folder, stringify!($module), ".rs")),
			rule: $rule,
		}
	};
}

pub const LOWER_MEDLEY: &str = "lower-medley-200000x200000-1";

pub const SOLUTIONS: &[Solution] = &[
	solution!("paper", "", paper, run, Some(Rule::Accepted)),
	solution!("exhaustive", "", exhaustive, run, None),
	solution!("quadratic", "", quadratic, run, Some(Rule::TooSlow(80_000))),
	solution!("scan-hull", "slow/", scan_hull, run, Some(Rule::TooSlow(130_000))),
	solution!("scan-ends", "slow/", scan_ends, run, Some(Rule::TooSlow(300_000))),
	solution!("scan-seams", "slow/", scan_seams, run, Some(Rule::TooSlow(170_000))),
	solution!("fill-arcs", "slow/", fill_arcs, run, Some(Rule::TooSlow(120_000))),
	solution!("scan-arcs", "slow/", scan_arcs, run, Some(Rule::TooSlow(90_000))),
	solution!("every-start", "slow/", every_start, run, Some(Rule::TooSlow(60_000))),
	solution!("first-arc", "slow/", first_arc, run, Some(Rule::TooSlow(100_000))),
	// Their times depend on the processor, and they need a newer Rust than the exports may assume.
	solution!("vector-pairs", "slow/", vector_pairs, run, None),
	solution!("vector-scans", "slow/", vector_scans, run, None),
	// Both wrong and slow.
	solution!("early-starts", "wrong/", early_starts, run, None),
	solution!("greedy", "wrong/", greedy, run, None),
	solution!("hull-only", "wrong/", hull_only, run, Some(Rule::WrongAnswer("inner-point-needed"))),
	solution!("hull-if-large", "wrong/", hull_if_large, run, Some(Rule::WrongAnswer(LOWER_MEDLEY))),
	solution!("outer-layers", "wrong/", outer_layers, run, Some(Rule::WrongAnswer(LOWER_MEDLEY))),
	solution!("fixed-start", "wrong/", fixed_start, run, Some(Rule::WrongAnswer("fixed-start-fails"))),
	solution!("floating-point", "wrong/", floating_point, run, Some(Rule::WrongAnswer("missed-by-one"))),
	solution!("open", "wrong/", open, run, Some(Rule::WrongAnswer("strip-of-width-zero"))),
	solution!("weighted", "", weighted, run_weighted, Some(Rule::Accepted)),
	solution!("cubic", "", cubic, run_weighted, Some(Rule::TooSlow(30_000))),
	solution!("fewest", "wrong/", fewest, run_weighted, Some(Rule::WrongAnswer("sample-1"))),
	solution!("light-hull", "wrong/", light_hull, run_weighted, Some(Rule::WrongAnswer("one-inner-point"))),
];
