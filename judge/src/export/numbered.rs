//! Numbered cases with all that a setter needs: in one folder, or split for the upload to an online judge.

use super::folder::Folder;
use super::hosts::{Contest, Host, Test};
use super::problem::{input_and_answer, Export};
use super::subtasks::{self, SMALL};
use super::texts::{self, Caller, TimeLimits};
use crate::reference_answer::Case;
use crate::stored::Stored;
use anyhow::{ensure, Result};
use halfhit_gen::files;

const UPLOAD: &str = "upload";
/// Luogu's limit, which is the smallest among the judges. Digits zip to under half, so its 50 MB for the zip file hold too.
const MOST_UPLOAD_BYTES: usize = 100_000_000;

const CASE_LIST: &str = "cases.txt";
const CASE_LIST_HEADING: &str = "number family n m seed";

/// A handwritten case has its name in place of a family, and no seed. For any other case, halfhit-gen can make the
/// points and half-planes again from its line, but not the weights.
fn listed(number: usize, case: &Stored) -> String {
	let [n, m] = case.counts();
	match case {
		Stored::Small(_) => format!("{number} {} {n} {m} -", case.name()),
		Stored::Seeded(seeded) => format!("{number} {} {n} {m} {}", seeded.family.name, seeded.seed),
	}
}

/// What a judge's staff reads, and no judging system does.
fn add_papers(export: &Export, folder: &Folder, markdown: &str, times: TimeLimits) -> Result<()> {
	folder.add("statement.md", markdown)?;
	let (name, figure) = export.statement().figure;
	folder.add(name, figure)?;
	folder.add("limits.txt", texts::limits(times))?;
	export.add_solutions(folder)
}

/// A number is the whole name of a case, as judges read subtasks from any other digits.
pub fn fill(export: &Export, folder: &Folder) -> Result<()> {
	add_papers(export, folder, &export.statement().markdown, TimeLimits::USUAL)?;
	let [checker, validator] = export.checker_and_validator(Caller::Testlib);
	folder.add("check.cpp", checker)?;
	folder.add("validate.cpp", validator)?;
	let mut list = format!("{CASE_LIST_HEADING}\n");
	let stem = |number: usize, case: &Stored| {
		list += &format!("{}\n", listed(number, case));
		number.to_string()
	};
	export.add_cases(folder, stem, "ans")?;
	folder.add(CASE_LIST, list)
}

pub fn fill_for(host: Host, export: &Export, folder: &Folder) -> Result<()> {
	let rules = export.selection.rules;
	let mut cases: Vec<(&Stored, Case)> = export.loaded_cases().collect::<Result<_>>()?;
	let subtask_of = |case: &Case| subtasks::number_of(&case.task.instance, rules);
	cases.sort_by_cached_key(|(_, case)| subtask_of(case));
	let test = |(number, (stored, case)): (usize, &(&Stored, Case))| Test {
		number,
		subtask: subtask_of(case),
		size: stored.size(),
		is_sample: stored.is_sample(),
	};
	let contest = Contest { subtasks: subtasks::all(rules), tests: (1..).zip(&cases).map(test).collect() };
	let has_an_empty_subtask = contest.subtasks.iter().any(|subtask| contest.tests_of(subtask).count() == 0);
	ensure!(
		!has_an_empty_subtask,
		"the subtasks need cases with n or m above {SMALL}; raise --limit or --max-size"
	);

	let mut uploaded_bytes: usize = 0;
	let mut upload = |name: &str, text: &str| {
		uploaded_bytes += text.len();
		folder.add(&format!("{UPLOAD}/{name}"), text)
	};
	let (name, configuration) = host.configuration(&contest);
	upload(name, &configuration)?;
	let programs = export.checker_and_validator(Caller::Testlib);
	for names in [host.checker_and_validator()].into_iter().chain(host.copies_of_programs()) {
		for (name, source) in names.into_iter().zip(&programs) {
			upload(name, source)?;
		}
	}
	let mut list = format!("{CASE_LIST_HEADING} subtask\n");
	for (test, (stored, case)) in contest.tests.iter().zip(&cases) {
		let [input, answer] = input_and_answer(case)?;
		for stem in host.stems(test) {
			upload(&format!("{stem}.in"), &input)?;
			upload(&format!("{stem}.ans"), &answer)?;
		}
		list += &format!("{} {}\n", listed(test.number, stored), test.subtask);
	}
	folder.add(CASE_LIST, list)?;

	if uploaded_bytes > MOST_UPLOAD_BYTES {
		let megabytes = uploaded_bytes.div_ceil(1_000_000);
		files::note(format!("note: the upload has {megabytes} MB, which your judge may refuse; a lower --limit makes it smaller"));
	}
	let times = host.time_limits(&contest);
	let markdown = texts::for_contest(&export.statement().markdown, contest.subtasks, times);
	add_papers(export, folder, &markdown, times)
}
