//! The submissions of a package. Each is one file that needs only its language's standard library.

use crate::embedded::SOLVER_SOURCE;
use crate::solutions::{Rule, Solution, SOLUTIONS};
use halfhit_gen::problem::Variant;

/// The smallest limit on n and m whose cases defeat every slow solution.
const TOO_SLOW_SIZE: usize = 200_000;

/// The modules that halfhit-weighted declares, outermost first.
const WEIGHTED_MODULES: [(&str, &str); 9] = [
	("weights", include_str!("../../../src/weights.rs")),
	("progress", include_str!("../../../src/progress.rs")),
	("weighted", include_str!("../../../src/weighted/mod.rs")),
	("arcs", include_str!("../../../src/weighted/arcs.rs")),
	("hull", include_str!("../../../src/weighted/hull.rs")),
	("lightest_cover", include_str!("../../../src/weighted/lightest_cover.rs")),
	("paths", include_str!("../../../src/weighted/paths.rs")),
	("tight", include_str!("../../../src/weighted/tight.rs")),
	("solver", SOLVER_SOURCE),
];

fn module(name: &str, source: &str) -> String {
	format!("\npub mod {name} {{\n#![allow(dead_code)]\n{source}}}\n")
}

fn weighted_solver() -> String {
	let lines = include_str!("../../../src/bin/halfhit-weighted.rs").split_inclusive('\n');
	let frame: String = lines.filter(|line| !line.starts_with("#[")).collect();
	WEIGHTED_MODULES
		.iter()
		.fold(frame, |text, (name, source)| text.replace(&format!("\nmod {name};\n"), &module(name, source)))
}

/// A solution in its frame, with the others that it uses.
fn framed(solution: &Solution) -> String {
	let main = format!("\nfn main() {{\n\tcontest::{}(solution::solve);\n}}\n", solution.runner);
	let mut text = [include_str!("../../package/submission.rs"), &main].concat();
	text += &module("solution", solution.source);
	text += &module("contest", include_str!("../../solutions/contest.rs"));
	let is_lacking = |text: &str, other: &Solution| {
		let name = other.name.replace('-', "_");
		text.contains(&format!("use super::{name}")) && !text.contains(&format!("pub mod {name} "))
	};
	while let Some(other) = SOLUTIONS.iter().find(|other| is_lacking(&text, other)) {
		text += &module(&other.name.replace('-', "_"), other.source);
	}
	text
}

/// Each one's path under submissions/, and its text.
pub fn all(variant: Variant, max_size: usize) -> Vec<(String, String)> {
	let cascade = include_str!("../../package/cascade.rs").to_string() + &module("halfhit", SOLVER_SOURCE);
	let (runner, accepted): (&str, Vec<(&str, String)>) = match variant.weighted {
		true => ("run_weighted", vec![("halfhit_weighted.rs", weighted_solver())]),
		false => (
			"run",
			vec![
				("halfhit.rs", SOLVER_SOURCE.into()),
				("halfhit_cascade.rs", cascade),
				("sweep.cpp", include_str!("../../solutions/sweep.cpp").into()),
			],
		),
	};
	let solutions = SOLUTIONS.iter().filter(|solution| solution.runner == runner).filter_map(|solution| {
		let group = match solution.rule? {
			Rule::Accepted => "accepted",
			Rule::WrongAnswer => "wrong_answer",
			Rule::TooSlow if max_size >= TOO_SLOW_SIZE => "time_limit_exceeded",
			Rule::TooSlow => return None,
		};
		Some((format!("{group}/{}.rs", solution.name.replace('-', "_")), framed(solution)))
	});
	accepted.into_iter().map(|(name, text)| (format!("accepted/{name}"), text)).chain(solutions).collect()
}
