//! The benchmark's part on halfhit-cover.

use super::markdown::{heading, milliseconds, row, summarise, Against};
use super::track::{race, Track, LIMITS, RIVAL_LIMITS};
use super::Bench;
use crate::run::{sibling, Program};
use anyhow::{Context, Result};
use halfhit_gen::families::{Family, Pricing};
use halfhit_gen::task::{Rules, Task};

/// The size with weights and for HiGHS is set against the usual one, so that a small run is small throughout.
const SMALL_SHARE: usize = 500;

impl Bench {
	pub(super) fn cover(&self, families: &[&Family]) -> Result<()> {
		let program = Program::from_words("halfhit-cover", [sibling("halfhit-cover")?], LIMITS);
		let weighted = program.with("halfhit-cover", &["--weighted"]);
		let [highs, weighted_highs] =
			[false, true].map(|weighted| self.programs.highs(Rules::new(weighted, true)));
		let (highs, weighted_highs) = (highs?, weighted_highs?);

		heading(
			&format!("n = m = {}, seed {}", self.size, self.seed),
			"family | optimum | baseline ms | ms | ratio | MiB",
		)?;
		let mut results: Vec<(&Family, Against)> = Vec::new();
		for &family in families {
			let track = Track::generate(family, self.size, self.seed)?;
			let optimum = track.optimum(&program).context(family.name)?;
			let [baseline, ours] =
				race([(&self.programs.baseline, &track.input), (&program, &track.input)], self.runs)?;
			let (name, result) = (
				format!("{}{}", family.name, if family.headline { "" } else { " *" }),
				Against { ours, baseline },
			);
			row(&[name, optimum, milliseconds(baseline), result.cells()])?;
			results.push((family, result));
		}
		summarise(
			"Without those marked *",
			results.iter().map(|&(family, result)| (family.headline, result)),
		)?;

		let size = self.size.div_ceil(SMALL_SHARE);
		heading(
			&format!(
				"n = m = {size}, one run of HiGHS; a ratio is to the baseline above, and - is over {} s",
				RIVAL_LIMITS.time_limit
			),
			"family | weights | ms | ratio | MiB | HiGHS ms",
		)?;
		for (family, Against { baseline, .. }) in results.into_iter().filter(|(family, _)| family.headline) {
			for kind in [None, Some(Pricing::Random), Some(Pricing::Close)] {
				let (instance, _) = family.generate(size, size, self.seed);
				let (ours, theirs) = match kind {
					Some(kind) => {
						self.beside_highs(&weighted, &weighted_highs, kind.task(instance, self.seed, true))?
					}
					None => self.beside_highs(&program, &highs, Task::new(instance, None, true))?,
				};
				let kind = kind.map_or("none".into(), |kind| format!("{kind:?}").to_lowercase());
				row(&[family.name.into(), kind, Against { ours, baseline }.cells(), theirs])?;
			}
		}
		Ok(())
	}
}
