//! The benchmark's part on halfhit-thin, which races pandas' time to load the same file.

use super::markdown::{heading, milliseconds, row, Against};
use super::track::{finished, race, Figures, LIMITS};
use super::{family, Bench};
use crate::run::{sibling, Input, Program};
use anyhow::{Context, Result};
use halfhit_gen::polar::point_at;
use halfhit_gen::random::Random;
use std::fs::File;
use std::io::{BufWriter, Write};

/// Returns the size of the file in MiB.
pub(super) fn write_table(path: &str, header: &str, rows: impl Iterator<Item = String>) -> Result<f64> {
	let mut file = BufWriter::new(File::create(path)?);
	writeln!(file, "{header}")?;
	rows.into_iter().try_for_each(|row| writeln!(file, "{row}"))?;
	Ok(file.into_inner()?.metadata()?.len() as f64 / f64::from(1 << 20))
}

/// Made-up parcels: a bell curve of weights, and prices that rise with them and have a long tail.
fn parcels(rows: usize, seed: u64) -> impl Iterator<Item = String> {
	let mut random = Random::new(seed);
	(1..=rows).map(move |id| {
		let mut bell = || (0..6).map(|_| random.unit()).sum::<f64>() / 6.0;
		let kg = 10.0 * bell();
		let markup = 1.0 + 4.0 * bell();
		let region = random.pick(&["north", "south", "east", "west"]);
		let price = 100.0 * kg * markup * markup;
		format!("{id},{region},{kg:.3},{price:.2}")
	})
}

/// Points that are uniform in a disk. Each costs its distance from the centre.
fn disk(rows: usize, seed: u64) -> impl Iterator<Item = String> {
	let mut random = Random::new(seed);
	(0..rows).map(move |_| {
		let distance = 1e9 * random.unit().sqrt();
		let p = point_at(random.unit(), distance);
		format!("{},{},{distance:.0}", p.x, p.y)
	})
}

impl Bench {
	/// Runs `thin` in alternation with pandas, which only loads these files.
	pub(super) fn against_pandas(&self, thin: &Program, paths: &[&str]) -> Result<Against> {
		let nothing = Input::new("")?;
		let load = self.programs.python("pandas", include_str!("../../bench/load.py"))?;
		let pandas = Program::from_words("pandas", load, LIMITS).with("pandas", paths);
		let mut loads: Vec<Figures> = Vec::new();
		let mut thinnings: Vec<Figures> = Vec::new();
		for _ in 0..self.runs {
			let (whole, outcome) = finished(&pandas, &nothing)?;
			let printed = String::from_utf8_lossy(&outcome.stdout);
			let seconds = printed.trim().parse().context("pandas gave no time")?;
			loads.push(Figures { seconds, ..whole });
			thinnings.push(finished(thin, &nothing)?.0);
		}
		Ok(Against { ours: Figures::over(&thinnings), baseline: Figures::over(&loads) })
	}

	pub(super) fn tables(&self) -> Result<()> {
		let path = self.programs.scratch("table.csv");
		let nothing = Input::new("")?;
		let thin = Program::from_words("halfhit-thin", [sibling("halfhit-thin")?], LIMITS)
			.with("halfhit-thin", &[&path]);

		heading(
			"Four columns, against the time that pandas.read_csv takes",
			"rows | epsilon | file MiB | pandas ms | halfhit-thin ms | ratio | MiB",
		)?;
		for rows in [self.size, 10 * self.size] {
			let file_mib = write_table(&path, "id,region,kg,price", parcels(rows, self.seed))?;
			for epsilon in ["0.05", "0.001"] {
				let thin = thin.with("halfhit-thin", &["--columns", "kg,price", "--epsilon", epsilon]);
				let result = self.against_pandas(&thin, &[&path])?;
				row(&[
					rows.to_string(),
					epsilon.into(),
					format!("{file_mib:.0}"),
					milliseconds(result.baseline),
					result.cells(),
				])?;
			}
		}

		// The best pair of rows loses about 0.5 here, and very many pairs are nearly as good. So two rows take
		// longer than three.
		heading(&format!("{} rows that are uniform in a disk", self.size), "options | ms | MiB")?;
		write_table(&path, "x,y,distance", disk(self.size, self.seed))?;
		let in_disk = thin.with("halfhit-thin", &["--columns", "x,y"]);
		for options in ["--rows 3", "--rows 2", "--epsilon 0.5", "--epsilon 0.5 --cost distance"] {
			let words: Vec<&str> = options.split(' ').collect();
			let [figures] = race([(&in_disk.with("halfhit-thin", &words), &nothing)], 1)?;
			row(&[format!("`{options}`"), milliseconds(figures), format!("{:.0}", figures.mib)])?;
		}

		// Moving every kept row a little along the hull is nearly as good, so no row can be ruled out.
		heading(&format!("{} rows that are all on their hull", self.size), "options | ms | MiB")?;
		let (polygon, _) = family("optimum-max")?.generate(self.size, self.size, self.seed);
		write_table(&path, "x,y", polygon.points.iter().map(|p| format!("{},{}", p.x, p.y)))?;
		for options in [["--epsilon", "0.000001"], ["--rows", "100"], ["--rows", "3"]] {
			let [figures] = race([(&thin.with("halfhit-thin", &options), &nothing)], 1)?;
			row(&[format!("`{}`", options.join(" ")), milliseconds(figures), format!("{:.0}", figures.mib)])?;
		}
		Ok(())
	}
}
