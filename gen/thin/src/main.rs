//! A table in, a few of its rows out: those that meet some requirements, or those that keep its extent.
//!
//! | job | modules |
//! | --- | --- |
//! | the command line, the output, and long decimals | `cli`, `output`, `number` |
//! | reading the table onto the solver's grid | `reading` |
//! | hulls, losses, and which points can matter | `geometry` |
//! | `--cost` and `--picture`, which both goals take | `cheapest`, `picture` |
//! | the two goals | `by_loss`, `meet` |
//!
//! A module imports only those in the rows above it.

mod by_loss;
mod cheapest;
mod cli;
mod geometry;
mod meet;
mod number;
mod output;
mod picture;
mod reading;

use anyhow::Result;
use clap::Parser;
use cli::Cli;
use halfhit_gen::files;
use std::process::ExitCode;

fn run(cli: &Cli) -> Result<u8> {
	cli.check_new_files()?;
	match &cli.meet {
		Some(requirements) => meet::run(cli, requirements),
		None => by_loss::run(cli).map(|()| 0),
	}
}

fn main() -> ExitCode {
	files::exit_code("halfhit-thin", run(&Cli::parse()))
}
