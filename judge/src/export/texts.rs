//! What a setter needs beside the cases, for the problem with weights or without.

use super::subtasks::{Subtask, SMALL};
use crate::run::Limits;
use halfhit_gen::instance::CONTEST_MAX_COUNT;
use halfhit_gen::task::Rules;

pub struct Statement {
	pub markdown: String,
	/// The name of its figure, and the figure.
	pub figure: (&'static str, &'static [u8]),
	/// The part of problem.yaml that names it.
	pub identity: &'static str,
}

/// In TeX, as 2 \cdot 10^5 if it is that round.
fn as_maths(number: usize) -> String {
	let exponent = number.ilog10();
	let power = 10usize.pow(exponent);
	if exponent < 4 || !number.is_multiple_of(power) {
		number.to_string()
	} else if number == power {
		format!("10^{exponent}")
	} else {
		format!(r"{} \cdot 10^{exponent}", number / power)
	}
}

/// With `limit` as the largest n and m.
pub fn statement(rules: Rules, limit: usize) -> Statement {
	let bound = |limit: usize| format!(r"n, m \le {}$", as_maths(limit));
	let with_limit = |markdown: &str| markdown.replace(&bound(CONTEST_MAX_COUNT), &bound(limit));
	match rules.is_weighted() {
		true => Statement {
			markdown: with_limit(include_str!("../../statement-weighted.md")),
			figure: ("statement-weighted.png", include_bytes!("../../statement-weighted.png")),
			identity: "name: Weighted Half-plane Hitting Set\nuuid: 7c1f5a0e-52b4-4d6b-9a83-e4f0b6d2c917\n",
		},
		false => Statement {
			markdown: with_limit(include_str!("../../statement.md")),
			figure: ("statement.png", include_bytes!("../../statement.png")),
			identity: "name: Half-plane Hitting Set\nuuid: d66b8f27-3301-4890-b1dc-cb70d8e90a5c\n",
		},
	}
}

/// In seconds, for a case with n and m up to SMALL, and for a larger one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct TimeLimits {
	pub small: u64,
	pub large: u64,
}

impl TimeLimits {
	const SECONDS: u64 = Limits::STATEMENT.time_limit as u64;
	pub const USUAL: TimeLimits = TimeLimits { small: Self::SECONDS, large: Self::SECONDS };
}

/// limits.txt.
pub fn limits(times: TimeLimits) -> String {
	let Limits { memory_limit, output_limit, .. } = Limits::STATEMENT;
	let mut time = format!("{} s", times.large);
	if times.small != times.large {
		time += &format!(", or {} s if n, m <= {SMALL}", times.small);
	}
	format!("time: {time}\nmemory: {memory_limit} MiB\noutput: {output_limit} MiB\n")
}

fn subtask_section(subtasks: &[Subtask]) -> String {
	let mut section =
		"## Subtasks\n\nA subtask earns its points only if all of its test cases pass.\n\n".to_string();
	for Subtask { number, points, condition, .. } in subtasks {
		section += &format!("- Subtask {number} ({points} points): {condition}\n");
	}
	section
}

/// A statement with these subtasks and time limits.
pub fn for_contest(markdown: &str, subtasks: &[Subtask], times: TimeLimits) -> String {
	let mut markdown = markdown.replace("## Sample 1", &(subtask_section(subtasks) + "\n## Sample 1"));
	if times != TimeLimits::USUAL {
		let seconds = |limit: u64| format!("{limit} seconds and ");
		markdown = markdown.replace(&seconds(TimeLimits::USUAL.large), &seconds(times.large));
		markdown += &format!("\nIf $n, m \\le {SMALL}$, the time limit is only {} second.\n", times.small);
	}
	markdown
}

/// Whose exit codes the validator gives when it has no arguments.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Caller {
	Icpc,
	Testlib,
}

/// check.cpp and validate.cpp.
pub fn checker_and_validator(rules: Rules, limit: usize, caller: Caller) -> [String; 2] {
	let validator = include_str!("../../package/validate.cpp")
		.replace(&format!("MAX_COUNT = {CONTEST_MAX_COUNT};"), &format!("MAX_COUNT = {limit};"))
		.replace("ALWAYS_TESTLIB = false", &format!("ALWAYS_TESTLIB = {}", caller == Caller::Testlib));
	[include_str!("../../package/check.cpp"), &validator]
		.map(|source| source.replace("WEIGHTED = false", &format!("WEIGHTED = {}", rules.is_weighted())))
}

/// Its files, by name. The part below the rule links into the repository, and is left out.
pub fn editorial(rules: Rules) -> [(&'static str, &'static [u8]); 3] {
	let whole = include_str!("../../editorial.md");
	let end = if rules.is_weighted() { "\n---\n" } else { "\n## With weights\n" };
	let text = whole.split_once(end).map_or(whole, |(text, _)| text);
	[
		("editorial.md", text.as_bytes()),
		("editorial.png", include_bytes!("../../editorial.png")),
		("sweep.cpp", include_bytes!("../../solutions/sweep.cpp")),
	]
}
