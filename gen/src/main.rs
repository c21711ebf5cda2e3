//! The command line of the generator.

mod commands;

use anyhow::{bail, Context, Result};
use clap::builder::RangedU64ValueParser;
use clap::{Args, Parser, Subcommand};
use halfhit_gen::families::{Family, Pricing, MAX_SIZE, WEIGHTED_FAMILIES};
use halfhit_gen::files;
use halfhit_gen::internal::interruptible_files;
use std::path::PathBuf;
use std::process::ExitCode;

/// Writes instances of the half-plane hitting set problem to standard output.
#[derive(Parser)]
#[command(version, args_conflicts_with_subcommands = true, arg_required_else_help = true)]
#[command(after_help = "Example: halfhit-gen disk --n 1000 --seed 1 | halfhit")]
struct Cli {
	#[command(subcommand)]
	command: Option<Command>,
	#[command(flatten)]
	generate: Option<Generate>,
}

#[derive(Args)]
struct Generate {
	/// The test generator to use. `halfhit-gen list` names them
	family: String,
	/// The number of points
	#[arg(long, value_parser = size())]
	n: usize,
	/// The number of half-planes [default: N]
	#[arg(long, value_parser = size())]
	m: Option<usize>,
	/// The same seed gives the same bytes on every platform
	#[arg(long, default_value_t = 0)]
	seed: u64,
	/// Give each point a weight of this kind. In a family for halfhit-cover, the half-planes get the weights
	#[arg(long, value_name = "KIND")]
	weights: Option<Pricing>,
	/// Also write an optimal answer to this new file. Only the families that `list` marks as planted have one
	#[arg(long, value_name = "FILE")]
	answer: Option<PathBuf>,
}

fn size() -> RangedU64ValueParser<usize> {
	RangedU64ValueParser::new().range(1..=MAX_SIZE as u64)
}

#[derive(Subcommand)]
enum Command {
	/// List the families, which are the test generators, and the mistakes that each one catches
	List {
		/// List the families for halfhit-cover instead
		#[arg(long)]
		cover: bool,
		/// List the families that have weights of their own instead
		#[arg(long, conflicts_with = "cover")]
		weighted: bool,
	},
	/// Convert data, or another problem, into an instance
	#[command(subcommand)]
	From(commands::Source),
	/// Print the header and the chosen rows of a CSV, given the solver's answer
	Rows(commands::Rows),
}

fn generate(request: Generate) -> Result<()> {
	let name = &request.family;
	let family =
		Family::named(name).with_context(|| format!("no family {name:?}; see `halfhit-gen list`"))?;
	if request.answer.is_some() && !family.is_planted() {
		bail!("{name} has no known answer; `halfhit-gen list` marks the families that do");
	}
	if request.weights.is_some() && family.is_weighted() {
		bail!("{name} has weights of its own; leave out --weights");
	}
	if request.answer.is_some() && request.weights.is_some_and(|kind| kind != Pricing::Equal) {
		bail!(
			"a planted answer is optimal only without weights, or with equal ones; `tolls` has unequal ones"
		);
	}
	let (mut task, optimal) = family.task(request.n, request.m.unwrap_or(request.n), request.seed);
	if let Some(kind) = request.weights {
		task = kind.task(task.into_instance(), request.seed, family.is_cover());
	}
	let mut new_files = interruptible_files();
	if let Some(path) = &request.answer {
		new_files.create(path, |out| Ok(out.write_all(task.format_answer(&optimal).as_bytes())?))?;
	}
	files::print(task)?;
	new_files.keep();
	Ok(())
}

fn list(families: &[Family]) -> Result<()> {
	files::print_with(|out| {
		families.iter().try_for_each(|family| {
			let mark = if family.is_planted() { " [planted]" } else { "" };
			writeln!(out, "{:17} {}{mark}", family.name, family.attacks)
		})
	})
}

fn run(cli: Cli) -> Result<()> {
	match cli.command {
		None => generate(cli.generate.context("name a family or a command; see --help")?),
		Some(Command::List { weighted: true, .. }) => list(WEIGHTED_FAMILIES),
		Some(Command::List { cover, .. }) => list(Family::all(cover)),
		Some(Command::From(source)) => commands::from(source),
		Some(Command::Rows(options)) => commands::rows(options),
	}
}

fn main() -> ExitCode {
	files::exit_code("halfhit-gen", run(Cli::parse()).map(|()| 0))
}
