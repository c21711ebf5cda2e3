//! The benchmark's parts on halfhit itself.

use super::markdown::{heading, marked_name, milliseconds, row, summarise, Against};
use super::plot::Series;
use super::track::{finished, own, race, Figures, Track, RIVAL_LIMITS};
use super::Bench;
use crate::export::sets::check_size;
use crate::run::{Input, Program};
use anyhow::{ensure, Context, Result};
use halfhit_gen::families::Family;
use halfhit_gen::files;
use halfhit_gen::task::Rules;

const GROWTH_SIZES: [usize; 4] = [10_000, 100_000, 1_000_000, 10_000_000];
const RIVAL_SIZES: [usize; 7] = [1000, 2000, 4000, 10_000, 30_000, 100_000, 1_000_000];
const COLUMNS: &str =
	"baseline ms | default ms | ratio | MiB | cascade ms | ratio | MiB | any ms | ratio | MiB";
/// Some of their seeds are easy, so a row shows the slowest of several.
const UNEVEN_FAMILIES: [&str; 4] = ["uniform", "uniform-wide", "normal", "heavy-tails"];
const UNEVEN_SEEDS: u64 = 5;

#[derive(Clone, Copy)]
struct Heat {
	default: Against,
	cascade: Against,
	any: Against,
}

impl Heat {
	fn worse(self, other: Heat) -> Heat {
		let worse = |one: Against, other: Against| if other.ratio() > one.ratio() { other } else { one };
		Heat {
			default: worse(self.default, other.default),
			cascade: worse(self.cascade, other.cascade),
			any: worse(self.any, other.any),
		}
	}

	fn cells(self) -> String {
		[milliseconds(self.default.baseline), self.default.cells(), self.cascade.cells(), self.any.cells()]
			.join(" | ")
	}
}

impl Bench {
	/// Also returns the optimum.
	fn heat(&self, track: &Track) -> Result<(Heat, String)> {
		let programs = &self.programs;
		let input = &track.input;
		let optimum = track.optimum(&programs.default)?;
		ensure!(track.optimum(&programs.cascade)? == optimum, "the two searches disagree");
		ensure!(track.optimum(&programs.any)? == optimum, "--any finds another size");
		let [baseline, default, cascade, any] = race(
			[&programs.baseline, &programs.default, &programs.cascade, &programs.any]
				.map(|program| (program, input)),
			self.runs,
		)?;
		let heat = Heat {
			default: Against { ours: default, baseline },
			cascade: Against { ours: cascade, baseline },
			any: Against { ours: any, baseline },
		};
		Ok((heat, if optimum == "-1" { "none".into() } else { optimum }))
	}

	/// Each program's figures are those of its own slowest seed. The optimum is that of the first seed.
	fn slowest_heat(&self, family: &Family) -> Result<(Heat, String)> {
		let heat_of =
			|step: u64| self.heat(&Track::generate(family, self.size, self.seed.wrapping_add(step))?);
		let seeds = if UNEVEN_FAMILIES.contains(&family.name) { UNEVEN_SEEDS } else { 1 };
		let (mut slowest, optimum) = heat_of(0)?;
		for step in 1..seeds {
			slowest = slowest.worse(heat_of(step)?.0);
		}
		Ok((slowest, optimum))
	}

	pub(super) fn by_family(&self, families: &[&Family]) -> Result<()> {
		heading(
			&format!("n = m = {}, seed {}, median of {} runs", self.size, self.seed, self.runs),
			&format!("family | optimum | {COLUMNS}"),
		)?;
		let mut results: Vec<(bool, Heat)> = Vec::new();
		for family in families {
			let (heat, optimum) = self.slowest_heat(family).context(family.name)?;
			row(&[marked_name(family), optimum, heat.cells()])?;
			results.push((family.headline, heat));
		}
		files::print(
			"\nThe means leave out families marked *: small coordinates, no need for the search, or made to test exactness.\n",
		)?;
		files::print(format_args!(
			"For {}, a ratio is the worst of {UNEVEN_SEEDS} seeds.\n",
			UNEVEN_FAMILIES.join(", ")
		))?;
		summarise("Default", results.iter().map(|&(counts, heat)| (counts, heat.default)))?;
		summarise("Cascade", results.iter().map(|&(counts, heat)| (counts, heat.cascade)))?;
		summarise("Any", results.iter().map(|&(counts, heat)| (counts, heat.any)))
	}

	pub(super) fn by_spelling(&self, family: &Family) -> Result<()> {
		heading(
			&format!("Spellings of {}, against the clean file", family.name),
			"spelling | clean ms | ms | ratio | MiB",
		)?;
		let text = family.generate(self.size, self.size, self.seed).0.to_string();
		let pad = |(token, width): (&str, usize)| format!("{token:>width$}");
		let padded_line = |line: &str| line.split(' ').zip([12, 12, 21]).map(pad).collect::<String>() + "\n";
		let spellings: [(&str, &dyn Fn() -> String); 5] = [
			("trailing spaces", &|| text.replace('\n', " \n")),
			("`1, 2`", &|| text.replace(' ', ", ")),
			("padded columns", &|| text.lines().map(padded_line).collect()),
			("blank lines between rows", &|| text.replace('\n', "\n\n")),
			("CRLF", &|| text.replace('\n', "\r\n")),
		];
		let program = &self.programs.default;
		let clean = Input::new(&text)?;
		let (_, expected) = finished(program, &clean)?;
		for (name, spell) in spellings {
			let spelled = Input::new(spell())?;
			let (_, outcome) = finished(program, &spelled)?;
			ensure!(outcome.stdout == expected.stdout, "the answer differs with {name}");
			let [baseline, ours] = race([(program, &clean), (program, &spelled)], self.runs)?;
			row(&[name.into(), milliseconds(baseline), Against { ours, baseline }.cells()])?;
		}
		Ok(())
	}

	pub(super) fn growth(&self, family: &Family) -> Result<Vec<Series>> {
		heading(
			&format!("Growth on {}", family.name),
			&format!("n = m | {COLUMNS} | default's growth in time | in memory"),
		)?;
		let mut heats: Vec<Heat> = Vec::new();
		for size in GROWTH_SIZES {
			let (heat, _) = self.heat(&Track::generate(family, size, self.seed)?)?;
			let factor = |of: fn(Figures) -> f64| {
				heats.last().map_or(String::new(), |before| {
					format!("{:.1}", of(heat.default.ours) / of(before.default.ours))
				})
			};
			row(&[size.to_string(), heat.cells(), factor(|f| f.seconds), factor(|f| f.mib)])?;
			heats.push(heat);
		}
		let series = |name: &str, of: fn(&Heat) -> Figures| Series {
			name: name.into(),
			points: GROWTH_SIZES
				.iter()
				.zip(&heats)
				.map(|(&size, heat)| (size as f64, of(heat).seconds))
				.collect(),
		};
		Ok(vec![
			series("baseline", |heat| heat.default.baseline),
			series("default", |heat| heat.default.ours),
			series("cascade", |heat| heat.cascade.ours),
		])
	}

	pub(super) fn against_rivals(&self, family: &Family) -> Result<Vec<Series>> {
		struct Rival {
			program: Program,
			needs_export: bool,
			is_out: bool,
			points: Vec<(f64, f64)>,
		}
		let rival = |program: Program, needs_export: bool| Rival {
			program,
			needs_export,
			is_out: false,
			points: Vec::new(),
		};
		let mut rivals = [
			rival(own(&["solution", "paper"])?, false),
			rival(own(&["solution", "quadratic"])?, false),
			rival(self.programs.highs(Rules::default())?, true),
		];
		let title = format!(
			"Rivals on {}, one run each; - is over {} s or too large to export",
			family.name, RIVAL_LIMITS.time_limit
		);
		let names: String = rivals.iter().map(|rival| format!(" | {} ms", rival.program.name)).collect();
		heading(&title, &format!("n = m | default ms{names}"))?;
		for size in RIVAL_SIZES {
			let track = Track::generate(family, size, self.seed)?;
			let mut cells = vec![size.to_string(), milliseconds(self.heat(&track)?.0.default.ours)];
			for rival in &mut rivals {
				let is_too_large = rival.needs_export && check_size(&track.case.task).is_err();
				let figures = if rival.is_out || is_too_large { None } else { track.once(&rival.program)? };
				rival.is_out = figures.is_none();
				rival.points.extend(figures.map(|figures| (size as f64, figures.seconds)));
				cells.push(figures.map_or("-".into(), milliseconds));
			}
			row(&cells)?;
		}
		Ok(rivals.map(|rival| Series { name: rival.program.name, points: rival.points }).into())
	}
}
