//! Reads both tables.
//!
//! A number such as 1,250 has two readings, a thousand times apart. That changes which rows meet a requirement, so a
//! table's guess of thousands stands only if the other table confirms its decimal mark.

mod columns;
mod requirements;
mod review;
mod sense;
mod units;

pub use requirements::{label_or, Entry, Requirements};

use crate::cli::Cli;
use crate::reading::{Data, Reading};
use anyhow::{bail, ensure, Error, Result};
use halfhit_gen::table::{Index, Mark};
use requirements::RequirementsFile;
use std::path::Path;

/// The mark with which to read a table again, if it guessed thousands and the other table shows otherwise.
fn corrected_mark(file: &str, own: (&Index, Mark), other: (&Index, Mark)) -> Result<Option<Mark>> {
	let (own_index, own_mark) = own;
	let (other_index, other_mark) = other;
	let Some(number) = &own_index.guessed_thousands else { return Ok(None) };
	if !other_index.is_mark_proven {
		bail!("{file}: {number} could be thousands or a fraction; pass --decimal point or --decimal comma");
	}
	Ok((other_mark != own_mark).then_some(other_mark))
}

/// The names in REQUIREMENTS choose X and Y. So an `error` in TABLE may only show that those are not understood.
fn blame(error: Error, reading: &Reading, file: &RequirementsFile) -> Error {
	match reading.shared_names_if_undecided() {
		Some(shared_names) => file.check_without_data(shared_names).err().unwrap_or(error),
		None => error,
	}
}

pub fn read(cli: &Cli, requirements_path: &Path, progress: &dyn Fn(String)) -> Result<(Data, Requirements)> {
	let standard_input = Path::new("-");
	let both_are_piped = cli.file == standard_input && requirements_path == standard_input;
	ensure!(!both_are_piped, "TABLE and REQUIREMENTS cannot both be standard input");

	let file = RequirementsFile::open(requirements_path, cli)?;
	let mut reading = Reading::open(cli)?;
	reading.likely_names = file.coefficient_names()?;
	let mut data = Data::read(&reading, progress).map_err(|error| blame(error, &reading, &file))?;
	progress("reading the requirements".into());
	let mut requirements = file.read(&data, cli.selection.decimal)?;

	let of_data = (&data.rows.index, data.rows.mark);
	let of_requirements = (&requirements.index, requirements.mark);
	let data_mark = corrected_mark(&data.file, of_data, of_requirements)?;
	let requirements_mark = corrected_mark(&requirements.file, of_requirements, of_data)?;
	if data_mark.is_some() {
		reading.mark = data_mark;
		data = Data::read(&reading, progress)?;
	}
	if requirements_mark.is_some() {
		requirements = file.read(&data, requirements_mark)?;
	}
	requirements.measure_from(&data)?;
	Ok((data, requirements))
}
