//! The commands that start from a user's file.

use anyhow::{anyhow, ensure, Context, Error, Result};
use clap::{value_parser, Args, Subcommand};
use halfhit_gen::answer::parse_answer;
use halfhit_gen::convert::kernel::{self, Epsilon};
use halfhit_gen::convert::{cover, lights};
use halfhit_gen::files;
use halfhit_gen::instance::{Instance, MAX_COUNT};
use halfhit_gen::table::{Dialect, Mark, Table, Text};
use std::path::{Path, PathBuf};

#[derive(Subcommand)]
pub enum Source {
	/// The fewest rows of a CSV that keep the data's extent in every direction
	#[command(
		after_help = "Point i is row i of the data, not counting the header, titles and empty rows.\n\n\
		Example: halfhit-gen from kernel gen/example.csv --epsilon 0.05 | halfhit | halfhit-gen rows gen/example.csv"
	)]
	Kernel(Kernel),
	/// The fewest positions that light every side of a convex polygon
	#[command(
		after_help = "Input: `V L`, V vertices `x y` in either orientation, then L positions `x y`.\n\
		A side is lit only from strictly outside its line. Point i is position i."
	)]
	Lights {
		/// The input, or - for standard input
		#[arg(default_value = "-")]
		file: PathBuf,
	},
	/// The fewest lower half-planes that cover all points
	#[command(after_help = "Input: `N K`, N points `x y`, then K lines `s t`, each meaning y <= s*x + t.\n\
		The answer's indices are those of the K lines.")]
	Cover {
		/// The input, or - for standard input
		#[arg(default_value = "-")]
		file: PathBuf,
	},
}

#[derive(Args)]
pub struct Kernel {
	/// The points, or - for standard input
	#[arg(default_value = "-", value_name = "POINTS.csv")]
	file: PathBuf,
	/// How far from the extreme a chosen row may lie, as a share of the width in that direction
	#[arg(long, value_name = "E")]
	epsilon: Epsilon,
	/// How many evenly spaced directions to keep, counterclockwise from +x
	#[arg(long, value_name = "M", default_value_t = 360, value_parser = value_parser!(u32).range(1..=MAX_COUNT))]
	directions: u32,
	/// Two names in any letter case, or numbers from 1 [default: x,y or lon,lat, or the only two with numbers]
	#[arg(long, value_name = "X,Y")]
	columns: Option<String>,
	/// The decimal mark, for files in which 1,234 or 1.234 could mean either
	#[arg(long, value_name = "MARK")]
	decimal: Option<Mark>,
	#[command(flatten)]
	dialect: Dialect,
}

#[derive(Args)]
pub struct Rows {
	/// The file that `from kernel` read
	#[arg(value_name = "POINTS.csv")]
	file: PathBuf,
	/// The solver's output, or - for standard input
	#[arg(default_value = "-")]
	answer: PathBuf,
	#[command(flatten)]
	dialect: Dialect,
}

fn from_kernel(options: &Kernel, bytes: &[u8]) -> Result<Instance> {
	let text = Text::decode(bytes, options.dialect.encoding)?;
	let table = Table::read(&text, &options.dialect)?;
	ensure!(table.row_count() <= MAX_COUNT as usize, "found more than {MAX_COUNT} rows");
	let columns = table.pick_columns(options.columns.as_deref())?;
	let values = table.values(columns, options.decimal)?;
	let (instance, rounding) = kernel::convert(&values, options.epsilon, options.directions);
	for line in &table.titles {
		files::note(format_args!("halfhit-gen: line {line} is taken as a title, not as a row"));
	}
	for (column, power) in columns.into_iter().zip(rounding) {
		if let Some(power) = power {
			let (name, error) = (table.column_name(column), -power - 1);
			files::note(format_args!(
				"halfhit-gen: column {name} is rounded to fit the limits, by at most 5e{error}"
			));
		}
	}
	Ok(instance)
}

pub fn from(source: Source) -> Result<()> {
	files::print(match source {
		Source::Kernel(options) => files::read_with(&options.file, |bytes| from_kernel(&options, bytes)),
		Source::Lights { file } => {
			files::read_with(&file, |bytes| lights::convert(bytes).map_err(Error::msg))
		}
		Source::Cover { file } => files::read_with(&file, |bytes| cover::convert(bytes).map_err(Error::msg)),
	}?)
}

pub fn rows(Rows { file, answer, dialect }: Rows) -> Result<()> {
	ensure!([&file, &answer] != [Path::new("-"); 2], "the CSV and the answer cannot both be standard input");
	let text = files::read_with(&file, |bytes| Text::decode(bytes, dialect.encoding))?;
	let table = Table::read(&text, &dialect).with_context(|| files::name(&file))?;
	let mut chosen = files::read_with(&answer, |bytes| {
		let answer = parse_answer(bytes, table.row_count()).map_err(|flaw| anyhow!("{}", flaw.reason()))?;
		answer.context("found -1, which chooses no rows")
	})?;
	chosen.sort_unstable();
	let excerpt = table.excerpt(&chosen);
	files::print_with(|out| out.write_all(&excerpt))
}
