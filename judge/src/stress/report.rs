//! Shows a failure, saves it, and tells how to reproduce it.

use super::failure::Failure;
use crate::run::shell;
use crate::verdict::Verdict;
use anyhow::{Context, Result};
use halfhit_gen::files;
use std::path::Path;

/// An input or an output is shown up to this many lines, and standard error for its last few.
const SHOWN_LINES: usize = 62;
const SHOWN_ERROR_LINES: usize = 10;
const SHOWN_CHARS: usize = 120;

/// Control characters are escaped, so that they cannot command the terminal.
fn block<'a>(title: &str, lines: impl Iterator<Item = &'a str>) -> String {
	let show = |line: &str| {
		let escaped = |c: char| {
			if c.is_control() && c != '\t' {
				c.escape_default().to_string()
			} else {
				c.to_string()
			}
		};
		let start: String = line.chars().take(SHOWN_CHARS).map(escaped).collect();
		format!("    {start}{}\n", if line.chars().nth(SHOWN_CHARS).is_some() { " ..." } else { "" })
	};
	let shown: String = lines.take(SHOWN_LINES).map(show).collect();
	format!("{title}\n{}", if shown.is_empty() { "    (nothing)\n" } else { &shown })
}

/// `heading` tells of the failure before it was shrunk. `command` reproduces it, once the input's path is added.
pub fn report(failure: &Failure, heading: &str, folder: &Path, mut command: Vec<String>) -> Result<()> {
	let Failure { case, judged, .. } = failure;
	let task = &case.task;
	let outcome = &judged.outcome;
	let jury = case.jury()?;
	let (n, m) = (task.instance.points.len(), task.instance.half_planes.len());
	let input = task.to_string();
	let answer = jury.map(|jury| task.format_answer(&jury.answer));
	let mut text = format!("Shrunk to n = {n}, m = {m}. {}: {}\n", judged.verdict, judged.reason);
	if n + m < SHOWN_LINES {
		text += &block("The input:", input.lines());
	}
	text += &block("The solver's output:", String::from_utf8_lossy(&outcome.stdout).lines());
	text.extend(answer.iter().map(|answer| block("The reference answer:", answer.lines())));
	if !outcome.stderr.is_empty() {
		let errors = String::from_utf8_lossy(&outcome.stderr);
		let skipped = errors.lines().count().saturating_sub(SHOWN_ERROR_LINES);
		text += &block("The end of its standard error:", errors.lines().skip(skipped));
	}
	files::print(&text)?;

	let folder = std::fs::create_dir_all(folder)
		.and_then(|()| tempfile::Builder::new().prefix("halfhit-").tempdir_in(folder))
		.with_context(|| format!("cannot save the failure in {folder:?}"))?
		.keep();
	let save = |label: &str, name: &str, bytes: &[u8]| -> Result<String> {
		let path = folder.join(name);
		files::create(&path, bytes)?;
		Ok(format!("{label:8} {}", path.display()))
	};
	let mut lines =
		vec![save("Input:", "case.in", input.as_bytes())?, save("Output:", "case.out", &outcome.stdout)?];
	if let Some((answer, jury)) = answer.zip(jury) {
		lines.push(format!("{} ({})", save("Answer:", "case.ans", answer.as_bytes())?, jury.source));
	}
	lines.push(save("Errors:", "case.err", &outcome.stderr)?);
	command.push(folder.join("case.in").to_string_lossy().into());
	let again = format!("Reproduce with:\n    {}", shell::line_to_paste(&command));
	lines.push(save("Report:", "report.txt", format!("{heading}{text}{again}\n").as_bytes())?);
	if judged.verdict == Verdict::TimeLimit && n + m >= SHOWN_LINES {
		lines.push("To test a slow solution for wrong answers only, lower --max-size.".into());
	}
	files::print(format_args!("{}\n{again}\n", lines.join("\n")))
}
