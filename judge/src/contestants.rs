//! Who is tested, on which problem, and under which limits.

use crate::progress;
use crate::run::{sibling, Limits, Program};
use anyhow::{Context, Result};
use clap::Args;
use halfhit_gen::task::Rules;

#[derive(Args)]
pub struct Contestants {
	/// The solution to test: a source file (.cpp .cc .c .rs .py .java) or a shell command. It reads an instance
	/// on standard input and prints its answer [default: halfhit, with and without --cascade and --any]
	#[arg(long, value_name = "FILE|CMD")]
	pub solver: Option<String>,
	#[command(flatten)]
	pub rules: Rules,
	#[command(flatten)]
	limits: Limits,
}

impl Contestants {
	/// halfhit takes more than the statement allows. Other solutions need not.
	pub fn are_bound_by_statement(&self) -> bool {
		self.solver.is_some()
	}

	pub fn programs(&self) -> Result<Vec<Program>> {
		if let Some(spelling) = &self.solver {
			progress::show("building");
			let built = Program::from_spelling("solver", spelling, self.limits);
			progress::clear();
			return Ok(vec![built?]);
		}
		let own = |name: &str, binary: &str| -> Result<Program> {
			let path = sibling(binary).context("without --solver, halfhit itself is tested")?;
			Ok(Program::from_words(name, [path], self.limits))
		};
		if self.rules.cover {
			let flags: &[&str] = if self.rules.is_weighted() { &["--weighted"] } else { &[] };
			return Ok(vec![own("cover", "halfhit-cover")?.with("cover", flags)]);
		} else if self.rules.is_weighted() {
			return Ok(vec![own("weighted", "halfhit-weighted")?]);
		}
		let default = own("default", "halfhit")?;
		let cascade = default.with("cascade", &["--cascade"]);
		let any = default.with("any", &["--any"]);
		let both = default.with("both", &["--any", "--cascade"]);
		Ok(vec![default, cascade, any, both])
	}

	/// The options that test `program` in the same way again.
	pub fn arguments(&self, program: &Program) -> Vec<String> {
		let usual = Limits::STATEMENT.arguments();
		let limits = program.limits.arguments().into_iter().filter(|limit| !usual.contains(limit));
		let rules = self.rules.flags().into_iter().map(String::from);
		let spelling = program.spelling.clone();
		// As a word of its own, it would be taken for an option.
		let solver = if spelling.starts_with('-') {
			vec![format!("--solver={spelling}")]
		} else {
			vec!["--solver".into(), spelling]
		};
		solver.into_iter().chain(rules).chain(limits).collect()
	}
}
