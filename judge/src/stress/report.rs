//! Saves a failure, and tells how to reproduce it.

use super::rounds::Failure;
use crate::runner::{Limits, Verdict};
use crate::shell;
use anyhow::{Context, Result};
use halfhit_gen::files;
use std::path::{Path, PathBuf};

/// Returns the input's path. Each failure gets a new folder.
fn save(failure: &Failure, folder: &Path) -> Result<PathBuf> {
	let folder = std::fs::create_dir_all(folder)
		.and_then(|()| tempfile::Builder::new().prefix("halfhit-").tempdir_in(folder))
		.with_context(|| format!("cannot save the failure in {folder:?}"))?
		.keep();
	let input = folder.join("case.in");
	files::create(&input, failure.case.instance.to_string())?;
	files::create(&input.with_extension("out"), &failure.run.output)?;
	if let Some(jury) = &failure.case.jury {
		files::create(&input.with_extension("ans"), jury.text())?;
	}
	Ok(input)
}

/// `program` is how the user started the judge.
pub fn report(failure: &Failure, folder: &Path, program: &str) -> Result<()> {
	let Failure { solver, case, run } = failure;
	let (n, m) = (case.instance.points.len(), case.instance.half_planes.len());
	let mut text = format!("Shrunk to n = {n}, m = {m}. {}: {}\n", run.verdict, run.reason);
	if n + m <= 20 {
		text.extend(case.instance.to_string().lines().map(|line| format!("    {line}\n")));
	}
	files::print(text)?;

	let input = save(failure, folder)?;
	let mut text =
		format!("Input:   {}\nOutput:  {}\n", input.display(), input.with_extension("out").display());
	if let Some(jury) = &case.jury {
		text += &format!("Answer:  {} ({})\n", input.with_extension("ans").display(), jury.source);
	}
	let mut words: Vec<String> =
		vec![program.into(), "cases".into(), "--solver".into(), solver.script.clone()];
	let defaults = Limits::DEFAULT.arguments();
	words.extend(solver.limits.arguments().into_iter().filter(|limit| !defaults.contains(limit)));
	words.push(input.to_string_lossy().into());
	text += &format!("Reproduce with:\n    {}\n", shell::join(words));
	if run.verdict == Verdict::TimeLimit && n.max(m) > 1000 {
		text += "To test a slow solution for wrong answers only, lower --max-size.\n";
	}
	files::print(text)
}
