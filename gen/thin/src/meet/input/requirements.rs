//! The table of requirements. Its rows are not kept in memory, but read again whenever they are needed.

use super::columns::{self, Columns, BOUND_NAMES, EXAMPLE, WITHIN};
use super::review::Review;
use super::sense::{is_sign, Sense};
use crate::cli::Cli;
use crate::meet::exact_hull::{outer_points, ExactHull};
use crate::meet::requirement::{exact_number, Normal, Requirement};
use crate::number::Number;
use crate::reading::{how_it_was_read, Data};
use anyhow::{bail, Context, Result};
use halfhit_gen::files;
use halfhit_gen::internal::table::{strict_options, unit_of, Flag, Strict};
use halfhit_gen::table::{Index, Mark, Missing, Numbers, Options, Reader, Row, Source};
use std::borrow::Cow;
use std::collections::BTreeSet;
use std::path::Path;

static STRICT: Strict = Strict {
	headings: &[BOUND_NAMES[0], BOUND_NAMES[1], BOUND_NAMES[2], WITHIN],
	row_name: "a requirement",
	is_typical: is_sign,
	example: EXAMPLE,
	offered: &[Flag::Comments, Flag::Decimal, Flag::Encoding],
};

pub struct RequirementsFile {
	name: String,
	source: Source,
	options: Options,
	/// On the lines above the header.
	notes: Vec<String>,
}

impl RequirementsFile {
	pub fn open(path: &Path, cli: &Cli) -> Result<RequirementsFile> {
		let name = files::name(path);
		let source = Source::open(path, cli.table.dialect.encoding).with_context(|| name.clone())?;
		let (options, notes) =
			strict_options(&source, &STRICT, cli.table.comments).with_context(|| name.clone())?;
		Ok(RequirementsFile { name, source, options, notes })
	}

	fn with_reader<T>(&self, work: impl FnMut(Reader) -> Result<T>) -> Result<T> {
		Reader::with(&self.source, &self.options, work).with_context(|| self.name.clone())
	}

	/// The names of the columns that could hold coefficients.
	pub fn coefficient_names(&self) -> Result<BTreeSet<String>> {
		self.with_reader(|table| {
			let mut bounds: Vec<usize> =
				BOUND_NAMES.iter().flat_map(|name| table.columns_named(name)).collect();
			if bounds.len() > 1 {
				bounds.clear();
			}
			let others = (0..table.width()).filter(|place| !bounds.contains(place));
			Ok(others.filter_map(|place| table.heading(place)).map(String::from).collect())
		})
	}

	/// Refuses a file that no choice of X and Y would explain. `shared_names` of its names are also TABLE's.
	pub fn check_without_data(&self, shared_names: usize) -> Result<()> {
		self.with_reader(|table| columns::check_without_data(&table, shared_names))
	}

	/// Checks that the numbers are numbers, and finds their decimal mark unless it is given.
	pub fn read(&self, data: &Data, mark: Option<Mark>) -> Result<Requirements> {
		self.with_reader(|table| {
			let columns = Columns::find(&table, data)?;
			let places = [columns.coefficients[0], columns.coefficients[1], columns.bound];
			let Numbers { mark, index, columns: values } =
				table.numbers(&places, mark, Missing::Keep, &drop)?;
			let suffixed =
				(0..places.len()).filter(|&i| !values[i].unit.is_empty()).map(|i| places[i]).collect();

			let mut notes = vec![how_it_was_read(&table, mark)];
			notes.extend(columns.describe(&table, data));
			notes.extend(self.notes.iter().chain(&index.notes).cloned());
			let file = self.name.clone();
			Ok(Requirements { file, table, index, mark, columns, suffixed, notes, all_rows: None })
		})
	}
}

pub struct Requirements {
	/// The file's name, for messages.
	pub file: String,
	table: Reader,
	pub index: Index,
	pub mark: Mark,
	columns: Columns,
	/// The columns of numbers in which some cell has a suffix.
	suffixed: Vec<usize>,
	notes: Vec<String>,
	/// The hull of TABLE, if the bounds are measured from its best values.
	all_rows: Option<ExactHull>,
}

/// A requirement, and where it stands in the file.
pub struct Entry<'a> {
	/// Its place among the requirements, from 0.
	pub number: usize,
	pub requirement: Requirement,
	row: Row<'a>,
	label_place: Option<usize>,
}

impl Entry<'_> {
	pub fn line(&self) -> usize {
		self.row.line()
	}

	/// The label that the user gave it, if any.
	pub fn own_label(&self) -> Option<Cow<'_, str>> {
		self.label_place.map(|place| self.row.cell(place)).filter(|label| !label.is_empty())
	}

	pub fn label(&self) -> String {
		label_or(&self.row, self.label_place, "requirement", self.number)
	}
}

/// The row's own label, or else its `number` from 1, as in "row 7".
pub fn label_or(row: &Row, label_place: Option<usize>, noun: &str, number: usize) -> String {
	let own = label_place.map(|place| row.cell(place)).filter(|label| !label.is_empty());
	own.map_or_else(|| format!("{noun} {}", number + 1), String::from)
}

impl Requirements {
	pub fn count(&self) -> usize {
		self.index.row_count
	}

	/// Has to be called with the final reading of TABLE, before any requirement is asked for.
	pub(super) fn measure_from(&mut self, data: &Data) -> Result<()> {
		if self.columns.is_within {
			let (_, outer) = outer_points(data);
			self.all_rows = Some(ExactHull::of(data, &outer)?);
		}
		Ok(())
	}

	fn coefficient(&self, row: &Row, place: usize) -> Result<Number> {
		let number = exact_number(row, place, self.mark);
		if number.is_err() && row.cell(place).is_empty() {
			return Ok(Number::ZERO);
		}
		number
	}

	/// The bound that lies the row's `amount` above the least value of `normal`.
	fn bound_within(&self, row: &Row, amount: Number, normal: &Normal) -> Result<Number> {
		let place = self.columns.bound;
		if amount.is_negative() {
			return Err(row.error(place, "but the distance from the best value cannot be negative"));
		}
		let best_row = self.all_rows.as_ref().and_then(|hull| hull.best(normal));
		let best = normal.value(best_row.context("there is no row to measure from")?);
		let is_share =
			self.suffixed.contains(&place) && unit_of(&row.cell(place)).is_some_and(|unit| unit == "%");
		let unit = if is_share { &best.abs() * &Number::new(1, -2) } else { Number::from(1) };
		Ok(&best + &(&amount * &unit))
	}

	fn parse(&self, row: &Row) -> Result<Requirement> {
		let a = self.coefficient(row, self.columns.coefficients[0])?;
		let b = self.coefficient(row, self.columns.coefficients[1])?;
		let amount = exact_number(row, self.columns.bound, self.mark)?;
		if a.is_zero() && b.is_zero() {
			bail!("line {}: both coefficients are zero, so this is no half-plane", row.line());
		}
		let Sense { is_at_least, is_strict } = match self.columns.sense {
			Some(place) => Sense::parse(&row.cell(place)).map_err(|problem| row.error(place, problem))?,
			None => Sense::AT_MOST,
		};
		let normal = if is_at_least { Normal::new(-&a, -&b) } else { Normal::new(a, b) };
		let c = if self.columns.is_within {
			self.bound_within(row, amount, &normal)?
		} else if is_at_least {
			-&amount
		} else {
			amount
		};
		Ok(Requirement::new(normal, c, is_strict))
	}

	/// Shows `visit` all requirements, and checks that each means what it says. Returns the notes on the file.
	pub fn review(&self, data: &Data, mut visit: impl FnMut(&Entry)) -> Result<Vec<String>> {
		let mut review = Review::new(&self.table, &self.columns, &self.suffixed, self.mark, data);
		self.each(0..self.count(), |entry| {
			visit(&entry);
			review.add(&entry.row, &entry.requirement.normal).with_context(|| self.file.clone())
		})?;
		let findings = review.finish().with_context(|| self.file.clone())?;
		Ok(self.notes.iter().chain(&findings).map(|note| format!("{}: {note}", self.file)).collect())
	}

	/// The requirements of these numbers, in memory.
	pub fn load(&self, numbers: impl Iterator<Item = usize> + Clone) -> Result<Vec<Requirement>> {
		let mut loaded: Vec<Requirement> = Vec::new();
		self.each(numbers, |entry| {
			loaded.push(entry.requirement);
			Ok(())
		})?;
		Ok(loaded)
	}

	/// Shows `visit` the requirements of these numbers, until it returns an error. It is fastest if they ascend.
	pub fn each(
		&self,
		numbers: impl Iterator<Item = usize> + Clone,
		mut visit: impl FnMut(Entry) -> Result<()>,
	) -> Result<()> {
		let mut next_numbers = numbers.clone();
		self.table.each_row(&self.index, numbers, |row| {
			let number = next_numbers.next().context("more rows than were asked for")?;
			let requirement = self.parse(&row).with_context(|| self.file.clone())?;
			visit(Entry { number, requirement, row, label_place: self.columns.label })
		})
	}
}
