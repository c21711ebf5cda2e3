//! The command line.

use anyhow::{ensure, Result};
use clap::builder::RangedU64ValueParser;
use clap::{ArgGroup, Parser, ValueEnum};
use halfhit_gen::convert::kernel::Epsilon;
use halfhit_gen::table::{self, Selection};
use std::path::PathBuf;

const MEET: &str = "Meeting requirements";
const EXTENT: &str = "Keeping the extent";
/// The goals other than --meet.
const BY_LOSS: [&str; 2] = ["epsilon", "rows"];

/// Chooses a few rows of a table by two of its columns, X and Y, and prints them with the header.
///
/// With --meet, each requirement is met by at least one of the kept rows. Each requirement stands
/// alone: there is no way to ask that one row meets several.
///
/// With --epsilon or --rows, the kept rows reach nearly as far as all rows do, in every direction.
/// The loss in a direction is the distance from the farthest kept row to the farthest row, divided by
/// the data's width in that direction. The largest loss over all directions counts.
#[derive(Parser)]
#[command(version, arg_required_else_help = true, group = ArgGroup::new("goal").required(true), after_help = after_help())]
#[command(verbatim_doc_comment)]
pub struct Cli {
	/// The table, or - for standard input
	#[arg(default_value = "-", value_name = "TABLE")]
	pub file: PathBuf,
	#[command(flatten)]
	pub selection: Selection,
	/// Keep the cheapest rows by this column, not the fewest. This cannot be combined with --rows
	#[arg(long, value_name = "COLUMN", conflicts_with = "rows")]
	pub cost: Option<String>,
	/// Leave out the rows of TABLE that lack X, Y or the cost
	#[arg(long)]
	pub drop_missing: bool,
	/// Draw the data and the kept rows into this new file
	#[arg(long, value_name = "FILE.svg")]
	pub picture: Option<PathBuf>,

	/// Keep the fewest rows that meet these requirements: a table with columns such as a, b, sense and c.
	/// Each of its rows means a*X + b*Y SENSE c, where SENSE is <=, >=, < or >.
	/// The columns a and b may be named after X and Y instead, and c may be named rhs or limit.
	/// A column named within, in place of c, says how near to come to the best value, as in 3 or 5%
	#[arg(long, value_name = "REQUIREMENTS", group = "goal", help_heading = MEET)]
	#[arg(conflicts_with_all = ["log", "prefer"], verbatim_doc_comment)]
	pub meet: Option<PathBuf>,
	/// List the requirements that no row meets, and solve for the others
	#[arg(long, conflicts_with_all = BY_LOSS, help_heading = MEET)]
	pub skip_unmet: bool,
	/// Write to this new file which kept row meets each requirement, and by what margin
	#[arg(long, value_name = "FILE.csv", conflicts_with_all = BY_LOSS, help_heading = MEET)]
	pub report: Option<PathBuf>,
	/// Write the problem in integers to this new file, as input for halfhit or halfhit-weighted
	#[arg(long, value_name = "FILE", conflicts_with_all = BY_LOSS, help_heading = MEET)]
	pub instance: Option<PathBuf>,

	/// Keep the fewest rows whose loss is at most E, from 0 to 1
	#[arg(long, value_name = "E", group = "goal", allow_negative_numbers = true, help_heading = EXTENT)]
	pub epsilon: Option<Epsilon>,
	/// Keep at most K rows, with the least loss (to within 1e-9)
	#[arg(long, value_name = "K", group = "goal", help_heading = EXTENT)]
	#[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..))]
	pub rows: Option<usize>,
	/// Measure X or Y on a logarithmic scale. Give it twice for both columns
	#[arg(long, value_name = "COLUMN", help_heading = EXTENT)]
	pub log: Vec<String>,
	/// Say whether high (max) or low (min) values of X and of Y are good, as in max,min. Only such directions count
	#[arg(long, value_name = "END,END", value_parser = ends, help_heading = EXTENT)]
	pub prefer: Option<[End; 2]>,

	#[command(flatten)]
	pub table: table::Options,
}

impl Cli {
	/// Refuses an existing file before the work, and not after it.
	pub fn check_new_files(&self) -> Result<()> {
		let options =
			[("--picture", &self.picture), ("--report", &self.report), ("--instance", &self.instance)];
		for (option, path) in options {
			let Some(path) = path else { continue };
			ensure!(
				path.symlink_metadata().is_err(),
				"{path:?} exists; remove it, or give {option} a new name"
			);
		}
		Ok(())
	}
}

fn after_help() -> String {
	format!(
		"--decimal, --encoding and --comments apply to REQUIREMENTS too. The other options for reading apply to TABLE alone.\n\n\
		Exit codes: 0 for an answer, 1 if no row meets some requirement, and 2 for an error.\n\n\
		Limits: {} rows, {} columns, and {} MiB for a field or a row.\n\n\
		Examples:\n  \
		halfhit-thin gen/thin/batteries.csv --meet gen/thin/uses.csv --cost price\n  \
		halfhit-thin gen/thin/laptops.csv --columns kg,price --epsilon 0.05",
		table::MAX_ROWS,
		table::MAX_COLUMNS,
		table::MAX_ROW_BYTES >> 20
	)
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum End {
	Min,
	Max,
}

fn ends(text: &str) -> Result<[End; 2], &'static str> {
	let end = |word: &str| End::from_str(word.trim(), true).ok();
	let pair = text.split_once(',').and_then(|(x, y)| Some([end(x)?, end(y)?]));
	pair.ok_or("expected max or min for each of the two columns, such as max,min")
}
