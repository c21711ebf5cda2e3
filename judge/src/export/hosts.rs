//! The online judges that `--for` knows: the names of their files, and their configurations.

use super::subtasks::{Subtask, SMALL};
use super::texts::TimeLimits;
use crate::run::Limits;

/// By default, Hydro refuses a problem if the time limits of its cases add up to more seconds than this.
const HYDRO_TOTAL_TIME: u64 = 60;
const UOJ_PREFIX: &str = "hit";

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Host {
	Hydro,
	Uoj,
	Dmoj,
}

pub struct Test {
	pub number: usize,
	pub subtask: usize,
	/// The larger of n and m.
	pub size: usize,
	pub is_sample: bool,
}

/// The tests are numbered from 1, one subtask after the other, and the samples come first.
pub struct Contest {
	pub subtasks: &'static [Subtask],
	pub tests: Vec<Test>,
}

impl Contest {
	pub fn tests_of(&self, subtask: &Subtask) -> impl Iterator<Item = &Test> {
		let number = subtask.number;
		self.tests.iter().filter(move |test| test.subtask == number)
	}
}

impl Host {
	pub fn checker_and_validator(self) -> [&'static str; 2] {
		match self {
			Host::Uoj => ["chk.cpp", "val.cpp"],
			Host::Hydro | Host::Dmoj => ["check.cpp", "validate.cpp"],
		}
	}

	/// Further names for the same two programs. vfleaking/uoj builds a plain .cpp as C++03, and prefers these.
	/// UOJ-System knows only the plain names.
	pub fn copies_of_programs(self) -> Option<[&'static str; 2]> {
		(self == Host::Uoj).then_some(["chk11.cpp", "val11.cpp"])
	}

	/// The names of a test's files, without their endings. UOJ wants a second copy of each sample.
	pub fn stems(self, test: &Test) -> Vec<String> {
		let number = test.number;
		match self {
			Host::Uoj if test.is_sample => {
				vec![format!("{UOJ_PREFIX}{number}"), format!("ex_{UOJ_PREFIX}{number}")]
			}
			Host::Uoj => vec![format!("{UOJ_PREFIX}{number}")],
			Host::Hydro | Host::Dmoj => vec![number.to_string()],
		}
	}

	pub fn time_limits(self, contest: &Contest) -> TimeLimits {
		if self != Host::Hydro {
			return TimeLimits::USUAL;
		}
		let large_tests = contest.tests.iter().filter(|test| test.size > SMALL).count() as u64;
		let small_tests = contest.tests.len() as u64 - large_tests;
		let time_for_each_large = (HYDRO_TOTAL_TIME - small_tests) / large_tests.max(1);
		TimeLimits { small: 1, large: time_for_each_large.min(TimeLimits::USUAL.large) }
	}

	/// The name of the file, and its text.
	pub fn configuration(self, contest: &Contest) -> (&'static str, String) {
		let (name, lines) = match self {
			Host::Hydro => ("config.yaml", hydro(contest)),
			Host::Uoj => ("problem.conf", uoj(contest)),
			Host::Dmoj => ("init.yml", dmoj(contest)),
		};
		(name, lines.join("\n") + "\n")
	}
}

/// It names no validator, as that would turn on hacks. Hydro judges a hack without an answer, so every one would succeed.
fn hydro(contest: &Contest) -> Vec<String> {
	let [checker, _] = Host::Hydro.checker_and_validator();
	let times = Host::Hydro.time_limits(contest);
	let mut lines = vec![
		"type: default".into(),
		format!("time: {}s", times.large),
		format!("memory: {}m", Limits::STATEMENT.memory_limit),
		"checker_type: testlib".into(),
		format!("checker: {checker}"),
		"subtasks:".into(),
	];
	for subtask in contest.subtasks {
		lines.push(format!("  - id: {}", subtask.number));
		lines.push(format!("    score: {}", subtask.points));
		lines.push("    type: min".into());
		lines.push(format!("    if: {:?}", subtask.includes));
		lines.push("    cases:".into());
		for Test { number, size, .. } in contest.tests_of(subtask) {
			let time = if *size <= SMALL { times.small } else { times.large };
			lines.push(format!("      - {{input: {number}.in, output: {number}.ans, time: {time}s}}"));
		}
	}
	lines
}

fn uoj(contest: &Contest) -> Vec<String> {
	let Limits { time_limit, memory_limit, output_limit } = Limits::STATEMENT;
	let samples = contest.tests.iter().filter(|test| test.is_sample).count();
	let mut lines = vec![
		"use_builtin_judger on".into(),
		format!("n_tests {}", contest.tests.len()),
		format!("n_ex_tests {samples}"),
		format!("n_sample_tests {samples}"),
		format!("input_pre {UOJ_PREFIX}"),
		"input_suf in".into(),
		format!("output_pre {UOJ_PREFIX}"),
		"output_suf ans".into(),
		format!("time_limit {time_limit}"),
		format!("memory_limit {memory_limit}"),
		format!("output_limit {output_limit}"),
		format!("n_subtasks {}", contest.subtasks.len()),
	];
	let mut last_test: usize = 0;
	for subtask in contest.subtasks {
		let number = subtask.number;
		last_test += contest.tests_of(subtask).count();
		lines.push(format!("subtask_end_{number} {last_test}"));
		lines.push(format!("subtask_score_{number} {}", subtask.points));
		if !subtask.includes.is_empty() {
			lines.push(format!("subtask_dependence_{number} many"));
		}
		for (position, included) in (1..).zip(subtask.includes) {
			lines.push(format!("subtask_dependence_{number}_{position} {included}"));
		}
	}
	lines
}

/// DMOJ keeps the limits on time and memory on its site, and not in this file.
fn dmoj(contest: &Contest) -> Vec<String> {
	let [checker, _] = Host::Dmoj.checker_and_validator();
	let mut lines = vec![
		"checker:".into(),
		"  name: bridged".into(),
		format!("  args: {{files: {checker}, lang: CPP17, type: testlib}}"),
		format!("output_limit_length: {}", Limits::STATEMENT.output_limit << 20),
		"test_cases:".into(),
	];
	for subtask in contest.subtasks {
		lines.push(format!("  - points: {}", subtask.points));
		lines.push(format!("    dependencies: {:?}", subtask.includes));
		lines.push("    batched:".into());
		for Test { number, .. } in contest.tests_of(subtask) {
			lines.push(format!("      - {{in: {number}.in, out: {number}.ans}}"));
		}
	}
	lines
}
