//! The benchmark's part on `halfhit-thin --meet`, which races pandas' time to load both files.

use super::markdown::{heading, milliseconds, row};
use super::tables::write_table;
use super::track::LIMITS;
use super::Bench;
use crate::run::{sibling, Program};
use anyhow::Result;
use halfhit_gen::polar::direction;
use halfhit_gen::random::Random;

/// The sites lie in a disk of this radius around this centre, in metres on a map.
const RADIUS: f64 = 5000.0;
const CENTRE: (f64, f64) = (412_000.0, 5_411_000.0);
/// What netCDF writes for a missing value.
const FILL_VALUE: &str = "9.96921e36";

#[derive(Clone, Copy)]
enum Digits {
	/// As a person would write them. They fit the solver's integers.
	Few,
	/// As a program prints a double. They have to be rounded.
	All,
	/// Few, but one site has a fill value. The solver's grid then cannot tell the others apart.
	FillValue,
}

impl Digits {
	fn name(self) -> &'static str {
		match self {
			Digits::Few => "2 to 6 places",
			Digits::All => "17 digits",
			Digits::FillValue => "one fill value",
		}
	}

	fn spell(self, value: f64, places: usize) -> String {
		match self {
			Digits::Few | Digits::FillValue => format!("{value:.places$}"),
			Digits::All => value.to_string(),
		}
	}
}

fn sites(rows: usize, digits: Digits, seed: u64) -> impl Iterator<Item = String> {
	let mut random = Random::new(seed);
	(1..=rows).map(move |id| {
		let (across, up) = direction(random.unit());
		let distance = RADIUS * random.unit().sqrt();
		let east = match (digits, id) {
			(Digits::FillValue, 1) => FILL_VALUE.into(),
			_ => digits.spell(CENTRE.0 + distance * across, 2),
		};
		let north = digits.spell(CENTRE.1 + distance * up, 2);
		format!("site {id},{east},{north},{:.2}", random.between(10.0, 1000.0))
	})
}

/// Each asks for a site near the rim of the disk, in its own direction.
fn demands(rows: usize, digits: Digits, seed: u64) -> impl Iterator<Item = String> {
	let mut random = Random::new(!seed);
	(1..=rows).map(move |id| {
		let (a, b) = direction(random.unit());
		let (sense, side) = random.pick(&[("<=", -1.0), ("<", -1.0), (">=", 1.0), (">", 1.0)]);
		let c = a * CENTRE.0 + b * CENTRE.1 + side * RADIUS * random.between(0.9, 0.99);
		format!("demand {id},{},{},{sense},{}", digits.spell(a, 6), digits.spell(b, 6), digits.spell(c, 2))
	})
}

impl Bench {
	pub(super) fn meet(&self) -> Result<()> {
		let table = self.programs.scratch("sites.csv");
		let requirements = self.programs.scratch("demands.csv");
		let thin = Program::from_words("halfhit-thin", [sibling("halfhit-thin")?], LIMITS);
		// A small table may have no site for some demand.
		let fewest = thin.with("fewest", &[&table, "--meet", &requirements, "--skip-unmet"]);
		let cheapest = fewest.with("cheapest", &["--cost", "price"]);

		heading(
			"--meet with as many requirements as rows, against the time that pandas.read_csv takes for both files",
			"rows | values | goal | files MiB | pandas ms | halfhit-thin ms | ratio | MiB",
		)?;
		for (rows, digits) in [
			(self.size, Digits::Few),
			(10 * self.size, Digits::Few),
			(self.size, Digits::All),
			(self.size, Digits::FillValue),
		] {
			let table_mib = write_table(&table, "site,east,north,price", sites(rows, digits, self.seed))?;
			let requirements_mib =
				write_table(&requirements, "demand,a,b,sense,c", demands(rows, digits, self.seed))?;
			for program in [&fewest, &cheapest] {
				let result = self.against_pandas(program, &[&table, &requirements])?;
				row(&[
					rows.to_string(),
					digits.name().into(),
					program.name.clone(),
					format!("{:.0}", table_mib + requirements_mib),
					milliseconds(result.baseline),
					result.cells(),
				])?;
			}
		}
		Ok(())
	}
}
