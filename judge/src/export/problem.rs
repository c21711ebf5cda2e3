//! The problem as it is to be hosted, and the files that every format takes from it.

use super::folder::Folder;
use super::selection::Selection;
use super::submissions;
use super::texts::{self, Caller, Statement};
use crate::reference_answer::Case;
use crate::stored::Stored;
use anyhow::{Context, Result};

pub struct Export {
	pub selection: Selection,
	pub cases: Vec<Stored>,
}

pub fn input_and_answer(case: &Case) -> Result<[String; 2]> {
	let jury = case.jury()?.context("a test case has no reference answer")?;
	Ok([case.task.to_string(), case.task.format_answer(&jury.answer)])
}

impl Export {
	pub fn statement(&self) -> Statement {
		texts::statement(self.selection.rules, self.selection.limit)
	}

	pub fn checker_and_validator(&self, caller: Caller) -> [String; 2] {
		texts::checker_and_validator(self.selection.rules, self.selection.limit, caller)
	}

	/// Those that the statement allows.
	pub fn loaded_cases(&self) -> impl Iterator<Item = Result<(&Stored, Case)>> {
		let loaded = self.cases.iter().map(|stored| Ok((stored, stored.load(self.selection.rules)?)));
		loaded.filter(|loaded| loaded.as_ref().map_or(true, |(_, case)| case.fits_statement()))
	}

	/// The cases are numbered, since judges run them in the order of their names and a wrong solution should fail
	/// before it is slow.
	pub fn add_cases(
		&self,
		folder: &Folder,
		mut stem: impl FnMut(usize, &Stored) -> String,
		answer_ending: &str,
	) -> Result<()> {
		for (number, loaded) in (1..).zip(self.loaded_cases()) {
			let (stored, case) = loaded?;
			let stem = stem(number, stored);
			let [input, answer] = input_and_answer(&case)?;
			folder.add(&format!("{stem}.in"), input)?;
			folder.add(&format!("{stem}.{answer_ending}"), answer)?;
		}
		Ok(())
	}

	pub fn add_solutions(&self, folder: &Folder) -> Result<()> {
		for (path, text) in submissions::all(self.selection.rules, &self.cases) {
			folder.add(&format!("submissions/{path}"), text)?;
		}
		texts::editorial(self.selection.rules)
			.into_iter()
			.try_for_each(|(path, bytes)| folder.add(path, bytes))
	}
}
