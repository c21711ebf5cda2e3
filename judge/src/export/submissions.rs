//! The submissions of a package. Each is one file that needs only its language's standard library.

use crate::embedded::SOLVER_SOURCE;
use crate::stored::Stored;
use halfhit_gen::task::Rules;
use halfhit_solutions::{Rule, Solution, LOWER_MEDLEY, SOLUTIONS};

/// The library's modules that halfhit-weighted uses.
const LIBRARY_MODULES: [(&str, &str); 5] = [
	("program", include_str!("../../../src/program.rs")),
	("weights", include_str!("../../../src/weights.rs")),
	("progress", include_str!("../../../src/progress.rs")),
	("weighted", include_str!("../../../src/weighted/mod.rs")),
	("solver", SOLVER_SOURCE),
];

/// Those that `weighted` declares.
const WEIGHTED_MODULES: [(&str, &str); 6] = [
	("arcs", include_str!("../../../src/weighted/arcs.rs")),
	("candidate", include_str!("../../../src/weighted/candidate.rs")),
	("hull", include_str!("../../../src/weighted/hull.rs")),
	("lightest_cover", include_str!("../../../src/weighted/lightest_cover.rs")),
	("paths", include_str!("../../../src/weighted/paths.rs")),
	("tight", include_str!("../../../src/weighted/tight.rs")),
];

const SWEEP: &str = include_str!("../../solutions/sweep.cpp");

/// One of the commonest ways to round.
struct Rounding {
	name: &'static str,
	/// Texts of sweep.cpp, and what stands in their place.
	edits: &'static [(&'static str, &'static str)],
	/// A test case that it fails.
	fails: &'static str,
}

const IN_LONG_DOUBLE: (&str, &str) = ("= __int128;", "= long double;");
const BY_ATAN2L: &str =
	"return g.is_upper() ? atan2l(-g.b, -g.a) < atan2l(-h.b, -h.a) : atan2l(g.b, g.a) < atan2l(h.b, h.a);";

#[rustfmt::skip]
const ROUNDING_MISTAKES: [Rounding; 4] = [
	Rounding { name: "double", edits: &[("= __int128;", "= double;")], fails: "corner-needs-128-bits" },
	Rounding { name: "long_double", edits: &[IN_LONG_DOUBLE], fails: "corner-needs-128-bits" },
	// It scans short ranges, so no small case can show its mistake.
	Rounding { name: "long_double_in_blocks", edits: &[IN_LONG_DOUBLE, ("<= 32", "<= 512")], fails: LOWER_MEDLEY },
	Rounding { name: "atan2l", edits: &[("return cross(g, h) > 0;", BY_ATAN2L)], fails: "angles-equal-as-long-doubles" },
];

fn rounding_sweep(Rounding { name, edits, .. }: &Rounding) -> (String, String) {
	let header = format!(
		"// Wrong: the accepted sweep.cpp, but for its use of {}.\n\n#include <cmath>\n\n",
		name.replace('_', " ")
	);
	let source =
		edits.iter().fold(SWEEP.to_string(), |source, (exact, rounded)| source.replace(exact, rounded));
	(format!("wrong_answer/sweep_{name}.cpp"), header + &source)
}

fn module(name: &str, source: &str) -> String {
	format!("\npub mod {name} {{\n#![allow(dead_code)]\n{source}}}\n")
}

fn weighted_solver() -> String {
	let mut text = include_str!("../../../src/bin/halfhit-weighted.rs").replace("halfhit::internal", "crate");
	for (name, source) in LIBRARY_MODULES {
		text += &module(name, source);
	}
	for (name, source) in WEIGHTED_MODULES {
		for visibility in ["", "pub "] {
			text = text.replace(&format!("\n{visibility}mod {name};\n"), &module(name, source));
		}
	}
	text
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

/// Each one's path under submissions/, and its text. A wrong or slow one is left out unless `cases` defeat it.
pub fn all(rules: Rules, cases: &[Stored]) -> Vec<(String, String)> {
	let has_case = |name: &str| cases.iter().any(|case| case.name() == name);
	// The cases that are built to be slow come at the same limits as the large ones with n = m.
	let square_sizes = cases.iter().map(Stored::counts).filter(|[n, m]| n == m).map(|[n, _]| n);
	let size_reached = square_sizes.max().unwrap_or(0);
	let mut all: Vec<(String, String)> = Vec::new();
	if rules.is_weighted() {
		all.push(("accepted/halfhit_weighted.rs".into(), weighted_solver()));
	} else {
		let cascade =
			include_str!("../../package/cascade.rs").to_string() + &module("halfhit", SOLVER_SOURCE);
		all.push(("accepted/halfhit.rs".into(), SOLVER_SOURCE.into()));
		all.push(("accepted/halfhit_cascade.rs".into(), cascade));
		all.push(("accepted/sweep.cpp".into(), SWEEP.into()));
		all.extend(ROUNDING_MISTAKES.iter().filter(|mistake| has_case(mistake.fails)).map(rounding_sweep));
	}
	let runner = if rules.is_weighted() { "run_weighted" } else { "run" };
	for solution in SOLUTIONS.iter().filter(|solution| solution.runner == runner) {
		let group = match solution.rule {
			Some(Rule::Accepted) => "accepted",
			Some(Rule::WrongAnswer(case)) if has_case(case) => "wrong_answer",
			Some(Rule::TooSlow(size)) if size_reached >= size => "time_limit_exceeded",
			_ => continue,
		};
		all.push((format!("{group}/{}.rs", solution.name.replace('-', "_")), framed(solution)));
	}
	all
}
