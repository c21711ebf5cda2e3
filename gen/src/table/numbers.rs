//! The numbers of some columns, all with one decimal mark, and each column with one unit.

use super::cells::{is_date, parse, parse_plain, split_unit, Mark};
use super::column::Column;
use super::reader::{Index, Reader};
use super::record::Record;
use super::separator::Separator;
use crate::decimal::Decimal;
use crate::text::quote;
use anyhow::{anyhow, bail, Error, Result};

#[derive(Clone, Copy)]
pub enum Missing {
	Keep,
	/// With this advice.
	Refuse(&'static str),
}

pub struct Numbers {
	pub columns: Vec<Column>,
	pub mark: Mark,
	pub index: Index,
}

/// One pass over the values with one mark, and what it learns about the other.
struct Pass<'r> {
	reader: &'r Reader,
	mark: Mark,
	missing: Missing,
	/// The user's marks for a missing value that are numbers.
	sentinels: Vec<Decimal>,
	/// For each column, the unit of its first value other than zero.
	units: Vec<Option<String>>,
	/// Some value has this mark only.
	is_proven: bool,
	/// Some value has the other mark only.
	is_refuted: bool,
	/// Some value other than zero has no mark.
	has_plain: bool,
	/// The first value like 1.234, and the first like 1,234.
	doubts: [Option<(Record, usize)>; 2],
}

impl<'r> Pass<'r> {
	fn new(reader: &'r Reader, columns: &[usize], mark: Mark, missing: Missing) -> Pass<'r> {
		let value =
			|text: &String| [mark, mark.other()].iter().find_map(|&mark| parse(&split_unit(text).0, mark));
		let sentinels = reader.layout.shape.marks.iter().filter_map(value).collect();
		let (units, doubts) = (vec![None; columns.len()], [None, None]);
		Pass {
			reader,
			mark,
			missing,
			sentinels,
			units,
			is_proven: false,
			is_refuted: false,
			has_plain: false,
			doubts,
		}
	}

	fn error(&self, row: &Record, column: usize, problem: &str, advice: &str) -> Error {
		self.reader.fault(row, &format!("{}, {problem}", self.reader.found(row, column)), advice)
	}

	/// `doubt` is the mark in a value that could also group thousands.
	fn learn(&mut self, row: &Record, column: usize, doubt: Option<Mark>) {
		match doubt {
			Some(mark) => _ = self.doubts[mark as usize].get_or_insert_with(|| (row.clone(), column)),
			None => self.is_proven = true,
		}
	}

	/// None unless the value is plain, in a column with no unit.
	#[inline(always)]
	fn plain_value(&mut self, row: &Record, slot: usize, column: usize) -> Option<Decimal> {
		self.units[slot].as_ref().filter(|unit| unit.is_empty())?;
		let (value, could_group) = parse_plain(row.field(column).trim_ascii(), self.mark.char() as u8)?;
		(self.sentinels.is_empty() || !self.sentinels.contains(&value.normalised())).then_some(())?;
		match could_group {
			_ if self.is_proven => {}
			Some(could_group) => self.learn(row, column, could_group.then_some(self.mark)),
			None => self.has_plain |= value.mantissa != 0,
		}
		Some(value)
	}

	fn spelled_value(&mut self, row: &Record, slot: usize, column: usize) -> Result<Option<Decimal>> {
		let cell = row.cell(column);
		let (number, unit) = split_unit(&cell);
		let [value, otherwise] = [self.mark, self.mark.other()].map(|mark| parse(&number, mark));
		let is_sentinel = value.or(otherwise).is_some_and(|value| self.sentinels.contains(&value));
		match (is_sentinel || self.reader.layout.shape.is_missing(&cell), self.missing) {
			(true, Missing::Keep) => return Ok(None),
			(true, Missing::Refuse(advice)) => bail!(self.error(row, column, "a missing value", advice)),
			_ => {}
		}
		let Some(value) = value else {
			self.is_refuted = otherwise.is_some();
			let advice = match self.is_refuted {
				true => "a table has one decimal mark, which --decimal sets",
				false if is_date(&cell) => "dates and times are not taken as numbers",
				false => "if it means a missing value, name it with --missing",
			};
			bail!(self.error(
				row,
				column,
				&format!("expected a number such as -1{}5", self.mark.char()),
				advice
			));
		};
		match otherwise {
			None => self.learn(row, column, None),
			Some(same) if same == value => self.has_plain |= value.mantissa != 0,
			_ => self.learn(row, column, Some(if number.contains(',') { Mark::Comma } else { Mark::Point })),
		}
		if value.mantissa != 0 && *self.units[slot].get_or_insert_with(|| unit.clone()) != unit {
			let advice = "give the column one unit, as a suffix such as k, M or B is not multiplied out";
			bail!(self.error(row, column, "whose unit differs from those above it", advice));
		}
		Ok(Some(value))
	}

	fn collect(&mut self, columns: &[usize], progress: &dyn Fn(usize)) -> Result<Numbers> {
		let mut stored: Vec<Column> = columns.iter().map(|_| Column::default()).collect();
		let index = self.reader.visit_rows(progress, |row| {
			for (slot, (&column, store)) in columns.iter().zip(&mut stored).enumerate() {
				match self.plain_value(row, slot, column) {
					Some(value) => store.push(Some(value)),
					None => store.push(self.spelled_value(row, slot, column)?),
				}
			}
			Ok(())
		})?;
		for (column, unit) in stored.iter_mut().zip(&self.units) {
			column.unit = unit.clone().unwrap_or_default();
		}
		Ok(Numbers { columns: stored, mark: self.mark, index })
	}

	/// After a pass with the customary mark: whether the table has the other one.
	fn calls_for_other_mark(&self) -> Result<bool> {
		match &self.doubts[self.mark.other() as usize] {
			_ if self.is_proven => Ok(false),
			None => Ok(false),
			// If every value has that mark, the readings differ by a factor of 1000, which changes no answer.
			Some(_) if !self.has_plain && self.doubts[self.mark as usize].is_none() => Ok(true),
			Some((row, column)) => {
				let (line, found) = (row.start.line, self.reader.found(row, *column));
				bail!("line {line}: {found}, which is ambiguous; pass --decimal point or --decimal comma")
			}
		}
	}
}

impl Reader {
	fn found(&self, row: &Record, column: usize) -> String {
		format!("found {} in column {}", quote(&row.cell(column)), self.column_name(column))
	}

	/// An error in a number that has been read, with its line.
	pub fn cell_error(&self, index: &Index, row: usize, column: usize, problem: &str) -> Error {
		let error = |row: Record| anyhow!("line {}: {}, {problem}", row.start.line, self.found(&row, column));
		self.row(index, row).map_or_else(|error| error, error)
	}

	/// The first two columns are the coordinates. `progress` hears how many rows have been read.
	pub fn numbers(
		&self,
		columns: &[usize],
		mark: Option<Mark>,
		missing: Missing,
		progress: &dyn Fn(usize),
	) -> Result<Numbers> {
		// Decimal commas go with semicolons.
		let customary =
			if self.layout.shape.separator == Separator::Byte(b';') { Mark::Comma } else { Mark::Point };
		let mut pass = Pass::new(self, columns, mark.unwrap_or(customary), missing);
		let mut numbers = pass.collect(columns, progress);
		if mark.is_none()
			&& (pass.is_refuted && !pass.is_proven || numbers.is_ok() && pass.calls_for_other_mark()?)
		{
			drop(numbers);
			pass = Pass::new(self, columns, customary.other(), missing);
			numbers = pass.collect(columns, progress);
		}
		let mut numbers = numbers?;
		let is_a_guess =
			mark.is_none() && !pass.is_proven && (pass.mark != Mark::Point || customary != Mark::Point);
		if let Some((row, column)) = pass.doubts.iter().flatten().next().filter(|_| is_a_guess) {
			let (line, found) = (row.start.line, quote(&row.cell(*column)));
			let note = format!("{found} on line {line} is taken as a fraction; --decimal overrides that");
			numbers.index.notes.push(note);
		}
		self.check_totals(&mut numbers.index, [&numbers.columns[0], &numbers.columns[1]])?;
		Ok(numbers)
	}

	/// Shows `visit` the values of these rows with all their digits. Requires that `numbers` found them.
	pub fn exact_values(
		&self,
		index: &Index,
		rows: impl IntoIterator<Item = usize>,
		column: usize,
		mark: Mark,
		mut visit: impl FnMut(Decimal),
	) -> Result<()> {
		self.revisit(index, rows, |row| {
			let plain =
				parse_plain(row.field(column), mark.char() as u8).map(|(value, _)| value.normalised());
			plain.or_else(|| parse(&split_unit(&row.cell(column)).0, mark)).into_iter().for_each(&mut visit);
		})
	}

	/// The same values as `numbers`, with all their digits, which takes six times the memory.
	pub fn decimals(&self, columns: [usize; 2], mark: Option<Mark>) -> Result<([Vec<Decimal>; 2], Index)> {
		let missing = Missing::Refuse("fill it in, or delete the row");
		let Numbers { mark, index, .. } = self.numbers(&columns, mark, missing, &drop)?;
		let mut values: [Vec<Decimal>; 2] = Default::default();
		for (column, values) in columns.into_iter().zip(&mut values) {
			self.exact_values(&index, 0..index.row_count, column, mark, |value| values.push(value))?;
		}
		Ok((values, index))
	}
}
