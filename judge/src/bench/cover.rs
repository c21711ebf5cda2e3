//! The benchmark's part on halfhit-cover.

use super::markdown::{heading, marked_name, milliseconds, name_of, row, summarise, Against};
use super::track::{first_word, race, Figures, Track, LIMITS, RIVAL_LIMITS};
use super::Bench;
use crate::reference_answer::Case;
use crate::run::{sibling, Program};
use crate::verdict::{judge, Verdict};
use anyhow::{bail, Context, Result};
use halfhit_gen::families::{Family, Pricing};
use halfhit_gen::task::{Rules, Task};

/// The size for HiGHS is set against the usual one, so that a small run is small throughout.
const HIGHS_SHARE: usize = 500;

/// A family that counts towards the mean, and the baseline's figures on it at the full size.
type Measured<'a> = (&'a Family, Figures);

impl Bench {
	pub(super) fn cover(&self, families: &[&Family]) -> Result<()> {
		let program = Program::from_words("halfhit-cover", [sibling("halfhit-cover")?], LIMITS);
		// Rather now than after the long part.
		self.programs.highs(Rules::default())?;
		let measured = self.fewest(&program, families)?;
		self.lightest(&program.with("halfhit-cover", &["--weighted"]), &measured)?;
		self.cover_beside_highs(&program, &measured)
	}

	fn fewest<'a>(&self, program: &Program, families: &[&'a Family]) -> Result<Vec<Measured<'a>>> {
		let title = format!("n = m = {}, seed {}", self.size, self.seed);
		heading(&title, "family | optimum | baseline ms | ms | ratio | MiB")?;
		let mut results: Vec<(bool, Against)> = Vec::new();
		let mut measured: Vec<Measured> = Vec::new();
		for &family in families {
			let track = Track::generate(family, self.size, self.seed)?;
			let optimum = track.optimum(program).context(family.name)?;
			let [baseline, ours] =
				race([(&self.programs.baseline, &track.input), (program, &track.input)], self.runs)?;
			let result = Against { ours, baseline };
			row(&[marked_name(family), optimum, milliseconds(baseline), result.cells()])?;
			results.push((family.headline, result));
			if family.headline {
				measured.push((family, baseline));
			}
		}
		summarise("Without those marked *", results.into_iter())?;
		Ok(measured)
	}

	/// One run each, as giving up can take a minute.
	fn lightest(&self, program: &Program, measured: &[Measured]) -> Result<()> {
		let title = "With weights, one run; a ratio is to the baseline above";
		heading(title, "family | weights | n = m | chosen | ms | ratio | MiB")?;
		for &(family, baseline) in measured {
			for kind in [Pricing::Random, Pricing::Radial] {
				for size in [self.size.div_ceil(10), self.size] {
					let (instance, _) = family.generate(size, size, self.seed);
					let (chosen, ours) = chosen_or_given_up(program, kind.task(instance, self.seed, true))?;
					row(&[
						family.name.into(),
						name_of(kind),
						size.to_string(),
						chosen,
						Against { ours, baseline }.cells(),
					])?;
				}
			}
		}
		Ok(())
	}

	fn cover_beside_highs(&self, program: &Program, measured: &[Measured]) -> Result<()> {
		let size = self.size.div_ceil(HIGHS_SHARE);
		let title = format!("n = m = {size}, one run of HiGHS; - is over {} s", RIVAL_LIMITS.time_limit);
		heading(&title, "family | weights | ms | HiGHS ms")?;
		for &(family, _) in measured {
			for kind in [None, Some(Pricing::Random), Some(Pricing::Close)] {
				let (instance, _) = family.generate(size, size, self.seed);
				let task = match kind {
					Some(kind) => kind.task(instance, self.seed, true),
					None => Task::new(instance, None, true),
				};
				let flags: &[&str] = if kind.is_some() { &["--weighted"] } else { &[] };
				let (ours, theirs) = self.beside_highs(&program.with("halfhit-cover", flags), task)?;
				row(&[family.name.into(), kind.map_or("none".into(), name_of), milliseconds(ours), theirs])?;
			}
		}
		Ok(())
	}
}

/// The size of a valid answer, or that the program gave up. Any other outcome is an error.
fn chosen_or_given_up(program: &Program, task: Task) -> Result<(String, Figures)> {
	let track = Track::new(Case::without_jury(task))?;
	let judged = judge(program, &track.case, &track.input)?;
	let gave_up = String::from_utf8_lossy(&judged.outcome.stderr).contains("gave up");
	let chosen = match judged.verdict {
		Verdict::Accepted => first_word(&judged.outcome),
		Verdict::RuntimeError if gave_up => "gave up".into(),
		verdict => bail!("{} got {verdict}: {}", program.name, judged.reason),
	};
	Ok((chosen, Figures::of(&judged.outcome)))
}
