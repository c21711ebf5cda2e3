//! The benchmark's part on halfhit-weighted. Its baseline reads and sorts the file without weights.

use super::markdown::{heading, milliseconds, name_of, row, summarise, Against};
use super::track::{first_word, race, Figures, Track, RIVAL_LIMITS};
use super::{family, Bench};
use crate::reference_answer::{Case, Jury};
use crate::run::{sibling, Input, Program};
use anyhow::{Context, Result};
use halfhit_gen::families::{Family, Pricing};
use halfhit_gen::task::{Rules, Task};

const COLUMNS: &str = "points chosen | baseline ms | ms | ratio | MiB";
/// This is set against the usual size, so that a small run of the benchmark is small throughout.
const HIGHS_SHARE: usize = 250;
/// Weights under which many answers weigh nearly the same.
const HARD_PRICES: [(&str, Pricing); 6] = [
	("deep-caps", Pricing::Radial),
	("deep-caps", Pricing::Angle),
	("ring", Pricing::Radial),
	("ring", Pricing::Close),
	("ring", Pricing::Smooth),
	("tangent", Pricing::Smooth),
];

impl Bench {
	/// The cells of COLUMNS, and the figures unless the run took too long.
	fn weighted_heat(
		&self,
		program: &Program,
		family: &Family,
		kind: Pricing,
		size: usize,
	) -> Result<(String, Option<Against>)> {
		let (instance, _) = family.generate(size, size, self.seed);
		let unweighted = Input::new(&instance)?;
		let track = Track::new(Case::new(kind.task(instance, self.seed, false)))?;
		let Some(outcome) = track.checked(program).context(family.name)? else {
			return Ok(("- | - | - | - | -".into(), None));
		};
		let [baseline, ours] =
			race([(&self.programs.baseline, &unweighted), (program, &track.input)], self.runs)?;
		let result = Against { ours, baseline };
		let cells = [first_word(&outcome), milliseconds(baseline), result.cells()].join(" | ");
		Ok((cells, Some(result)))
	}

	/// Our figures, and HiGHS's time. With our answer as the jury's, it has to reach the same cost.
	pub(super) fn beside_highs(&self, program: &Program, task: Task) -> Result<(Figures, String)> {
		let highs = self.programs.highs(Rules::new(task.weights.is_some(), task.is_cover))?;
		let input = Input::new(&task)?;
		let jury = Jury::read(&task, &program.run(&input)?.stdout, "our own answer")?;
		let [ours] = race([(program, &input)], self.runs)?;
		let theirs = Track { case: Case::with_jury(jury, task), input }.once(&highs)?;
		Ok((ours, theirs.map_or("-".into(), milliseconds)))
	}

	pub(super) fn weighted(&self, families: &[&Family]) -> Result<()> {
		let program = Program::from_words("halfhit-weighted", [sibling("halfhit-weighted")?], RIVAL_LIMITS);
		// Rather now than after the long part.
		self.programs.highs(Rules::default())?;
		let title = |weights: &str| {
			format!("{weights}, n = m = {}; - is over {} s", self.size, RIVAL_LIMITS.time_limit)
		};

		heading(&title("Random weights"), &format!("family | {COLUMNS}"))?;
		let mut results: Vec<(bool, Against)> = Vec::new();
		for family in families.iter().filter(|family| family.headline) {
			let (cells, result) = self.weighted_heat(&program, family, Pricing::Random, self.size)?;
			row(&[family.name.into(), cells])?;
			results.extend(result.map(|result| (true, result)));
		}
		summarise("Random weights", results.into_iter())?;

		heading(
			&title("Other weights"),
			&format!("family | weights | {COLUMNS} | growth from a tenth of the size"),
		)?;
		for (name, kind) in HARD_PRICES {
			let (_, tenth) = self.weighted_heat(&program, family(name)?, kind, self.size.div_ceil(10))?;
			let (cells, whole) = self.weighted_heat(&program, family(name)?, kind, self.size)?;
			let growth = whole.zip(tenth).map(|(whole, tenth)| whole.ours.seconds / tenth.ours.seconds);
			let growth = growth.map_or("-".into(), |growth| format!("{growth:.1}"));
			row(&[name.into(), name_of(kind), cells, growth])?;
		}

		let size = self.size.div_ceil(HIGHS_SHARE);
		heading(
			&format!("Random weights, n = m = {size}, one run of HiGHS"),
			"family | halfhit-weighted ms | HiGHS ms",
		)?;
		for family in [family("ring")?, family("tangent")?] {
			let task = Pricing::Random.task(family.generate(size, size, self.seed).0, self.seed, false);
			let (ours, theirs) = self.beside_highs(&program, task)?;
			row(&[family.name.into(), milliseconds(ours), theirs])?;
		}
		Ok(())
	}
}
