//! The `export` command.

mod folder;
mod hosts;
mod icpc;
mod latex;
mod numbered;
mod problem;
mod selection;
pub mod sets;
mod submissions;
mod subtasks;
mod texts;

use anyhow::Result;
use clap::builder::RangedU64ValueParser;
use clap::{Args, Subcommand};
use folder::Folder;
use halfhit_gen::instance::CONTEST_MAX_COUNT;
use halfhit_gen::task::Rules;
use hosts::Host;
use problem::Export;
use selection::{Selection, ESSENTIAL_LIMIT};
use std::path::PathBuf;

/// The samples have to fit.
const LEAST_LIMIT: u64 = 10;

#[derive(Subcommand)]
pub enum Format {
	/// Print an instance as an integer program in CPLEX LP format
	///
	/// The variable xi is 1 if point i is chosen. With --cover, it stands for half-plane i.
	#[command(after_help = sets::limits())]
	Lp {
		/// The instance
		input: PathBuf,
		#[command(flatten)]
		rules: Rules,
	},
	/// Print an instance in the hitting set format of PACE 2025
	///
	/// Each half-plane becomes the set of its points. Equal sets are written once.
	#[command(after_help = sets::limits())]
	Hgr {
		/// The instance
		input: PathBuf,
	},
	/// Write the problem as an ICPC package, for DOMjudge, Kattis or BAPCtools
	///
	/// The folder's name may have only lowercase letters and digits.
	Icpc(Destination),
	/// Write the test cases as NAME.in and NAME.out, for online-judge-tools
	Oj(Destination),
	/// Write the test cases as 1.in, 1.ans and so on, with the statement, the checker and the validator
	#[command(after_help = "Example: halfhit-judge export numbered contest --for hydro")]
	Numbered {
		#[command(flatten)]
		destination: Destination,
		/// Write DIR/upload in the format that JUDGE expects, with subtasks. Implies --essential, and makes 200000 the default
		/// of --limit
		#[arg(long = "for", value_name = "JUDGE", ignore_case = true)]
		host: Option<Host>,
	},
}

#[derive(Args)]
pub struct Destination {
	/// A new or empty folder
	dir: PathBuf,
	/// Leave out the generated cases with n or m above N. The statement keeps its limit
	#[arg(long, value_name = "N", default_value_t = CONTEST_MAX_COUNT)]
	max_size: usize,
	/// Make N the problem's limit on n and m, in the statement, the validator and the cases [default: 1000000]
	#[arg(long, value_name = "N")]
	#[arg(value_parser = RangedU64ValueParser::<usize>::new().range(LEAST_LIMIT..=CONTEST_MAX_COUNT as u64))]
	limit: Option<usize>,
	/// Take at most 45 cases. They still defeat every known wrong or slow solution that fails any case up to 200000
	#[arg(long)]
	essential: bool,
	/// The weighted problem: each point's line ends with its weight
	#[arg(long)]
	weighted: bool,
}

impl Destination {
	fn write(&self, host: Option<Host>, fill: impl FnOnce(&Export, &Folder) -> Result<()>) -> Result<()> {
		let usual_limit = if host.is_some() { ESSENTIAL_LIMIT } else { CONTEST_MAX_COUNT };
		let selection = Selection {
			rules: Rules::new(self.weighted, false),
			max_size: self.max_size,
			limit: self.limit.unwrap_or(usual_limit),
			is_essential: self.essential || host.is_some(),
		};
		let export = Export { selection, cases: selection.cases()? };
		Folder::write(&self.dir, |folder| fill(&export, folder))
	}
}

pub fn run(format: Format) -> Result<()> {
	match format {
		Format::Lp { input, rules } => sets::print_lp(&rules.read(&input)?),
		Format::Hgr { input } => sets::print_hgr(&Rules::default().read(&input)?),
		Format::Icpc(destination) => {
			icpc::check_name(&destination.dir)?;
			destination.write(None, icpc::fill)
		}
		Format::Oj(destination) => destination.write(None, |export, folder| {
			export.add_cases(folder, |number, case| format!("{number:03}-{}", case.name()), "out")
		}),
		Format::Numbered { destination, host } => destination.write(host, |export, folder| match host {
			Some(host) => numbered::fill_for(host, export, folder),
			None => numbered::fill(export, folder),
		}),
	}
}
