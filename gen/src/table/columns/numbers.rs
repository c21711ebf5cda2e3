//! Reads the numbers of some columns. All have one decimal mark, and each column has one unit.
//!
//! The first pass tries the mark that usually goes with the separator. If the values speak for the other mark,
//! a second pass reads them again.

use super::column::Column;
use crate::decimal::Decimal;
use crate::table::cells::{parse, parse_plain, split_unit, why_no_number, Evidence, Mark};
use crate::table::message::{Advice, Flag, Message};
use crate::table::records::{Record, COMMA, SEMICOLON, TAB};
use crate::table::rows::{Index, Rows};
use crate::text::quote;
use anyhow::{bail, Error, Result};

/// What to do about a missing value.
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

/// `given` is the decimal mark, if the user has named it.
pub fn read(
	table: &Rows,
	columns: &[usize],
	given: Option<Mark>,
	missing: Missing,
	progress: &dyn Fn(usize),
) -> Result<Numbers> {
	let usual = if table.layout.shape.separator == SEMICOLON { Mark::Comma } else { Mark::Point };
	let mut pass = Pass::new(table, columns, given.unwrap_or(usual), missing);
	pass.is_proven = given.is_some();
	let mut outcome = pass.run(progress);
	let needs_other_mark = match outcome {
		Ok(_) => pass.calls_for_other_mark()?,
		Err(_) => pass.is_refuted && !pass.is_proven,
	};
	if needs_other_mark {
		pass = Pass::new(table, columns, usual.other(), missing);
		outcome = pass.run(progress);
	}
	Ok(pass.finish(outcome?))
}

/// The values of one column so far, and what they say about the decimal mark.
#[derive(Default)]
struct Collected {
	column: usize,
	values: Column,
	/// The largest magnitude of a value that is the same with either mark.
	largest_unmarked: i128,
	/// The first row with a value like 1.234, and the first with one like 1,234. `Mark` is the index.
	first_ambiguous: [Option<Record>; 2],
}

impl Collected {
	fn saw_unmarked(&mut self, value: i128) {
		self.largest_unmarked = self.largest_unmarked.max(value.abs());
	}

	#[inline(always)]
	fn saw_ambiguous(&mut self, row: &Record, mark: Mark) {
		self.first_ambiguous[mark as usize].get_or_insert_with(|| row.clone());
	}

	fn ambiguous_row(&self, mark: Mark) -> Option<&Record> {
		self.first_ambiguous[mark as usize].as_ref()
	}

	/// The first value other than zero sets the unit.
	#[inline(always)]
	fn knows_unit(&self) -> bool {
		self.values.largest > 0
	}
}

/// A value whose mark could be decimal, or could group thousands.
struct Doubt<'a> {
	row: &'a Record,
	column: usize,
}

impl Doubt<'_> {
	fn describe(&self) -> String {
		format!("{} on line {}", quote(&self.row.cell(self.column)), self.row.line())
	}
}

/// One pass over the rows with one decimal mark.
struct Pass<'a> {
	table: &'a Rows,
	mark: Mark,
	missing: Missing,
	/// The numbers that the user has named as missing values, such as -999.
	missing_numbers: Vec<Decimal>,
	collected: Vec<Collected>,
	/// The user gave this mark, or some value has no reading with the other mark.
	is_proven: bool,
	/// The pass has stopped at a value that has a reading only with the other mark.
	is_refuted: bool,
}

impl<'a> Pass<'a> {
	fn new(table: &'a Rows, columns: &[usize], mark: Mark, missing: Missing) -> Pass<'a> {
		let as_number = |text: &String| {
			let (number, _unit) = split_unit(text);
			parse(&number, mark).or_else(|| parse(&number, mark.other()))
		};
		Pass {
			table,
			mark,
			missing,
			missing_numbers: table.layout.shape.options.missing.iter().filter_map(as_number).collect(),
			collected: columns.iter().map(|&column| Collected { column, ..Collected::default() }).collect(),
			is_proven: false,
			is_refuted: false,
		}
	}

	fn run(&mut self, progress: &dyn Fn(usize)) -> Result<Index> {
		self.table.visit(progress, |row| {
			for slot in 0..self.collected.len() {
				let value = match self.plain_value(row, slot) {
					Some(value) => Some(value),
					None => self.any_value(row, slot)?,
				};
				self.collected[slot].values.push(value);
			}
			Ok(())
		})
	}

	/// The fast way to the result of `any_value`. None unless this is a plain number in a column without a unit.
	#[inline(always)]
	fn plain_value(&mut self, row: &Record, slot: usize) -> Option<Decimal> {
		let collected = &mut self.collected[slot];
		let (value, evidence) = parse_plain(row.field(collected.column).trim_ascii(), self.mark)?;
		let is_bare_column = collected.knows_unit() && collected.values.unit.is_empty();
		let is_missing =
			!self.missing_numbers.is_empty() && self.missing_numbers.contains(&value.normalised());
		if !is_bare_column || is_missing {
			return None;
		}
		if !self.is_proven {
			match evidence {
				Evidence::NoMark => collected.saw_unmarked(value.mantissa),
				Evidence::Decimal => self.is_proven = true,
				Evidence::Ambiguous => collected.saw_ambiguous(row, self.mark),
			}
		}
		Some(value)
	}

	/// None for a missing value.
	fn any_value(&mut self, row: &Record, slot: usize) -> Result<Option<Decimal>> {
		let cell = row.cell(self.collected[slot].column);
		let (number, unit) = split_unit(&cell);
		let value = parse(&number, self.mark);
		let with_other_mark = parse(&number, self.mark.other());

		let is_missing_number =
			value.or(with_other_mark).is_some_and(|value| self.missing_numbers.contains(&value));
		let is_missing_mark = value.is_none() && self.table.layout.shape.is_missing(&cell);
		if is_missing_number || is_missing_mark {
			return match self.missing {
				Missing::Keep => Ok(None),
				Missing::Refuse(advice) => {
					Err(self.error(row, slot, "a missing value", Advice::plain(advice)))
				}
			};
		}

		let Some(value) = value else {
			self.is_refuted = with_other_mark.is_some();
			let problem = format!("expected a number such as -1{}5", self.mark.char());
			let advice = if self.is_refuted {
				Advice::with(Flag::Decimal, "a table has one decimal mark, which --decimal sets")
			} else {
				why_no_number(&cell)
			};
			return Err(self.error(row, slot, &problem, advice));
		};
		// Zero is the same in any unit.
		if value.mantissa != 0 {
			self.check_unit(row, slot, unit)?;
		}

		let collected = &mut self.collected[slot];
		match with_other_mark {
			None => self.is_proven = true,
			Some(other) if other == value => collected.saw_unmarked(value.scaled(0).unwrap_or(i128::MAX)),
			Some(_) if number.contains(',') => collected.saw_ambiguous(row, Mark::Comma),
			Some(_) => collected.saw_ambiguous(row, Mark::Point),
		}
		Ok(Some(value))
	}

	fn check_unit(&mut self, row: &Record, slot: usize, unit: String) -> Result<()> {
		let collected = &mut self.collected[slot];
		let may_differ = self.table.layout.shape.options.strict.is_some();
		if may_differ {
			// The column keeps its first unit, as a sign that its cells have to be checked.
			if collected.values.unit.is_empty() {
				collected.values.unit = unit;
			}
		} else if !collected.knows_unit() {
			collected.values.unit = unit;
		} else if unit != collected.values.unit {
			let advice = "give the column one unit, as a suffix such as k, M or B is not multiplied out";
			return Err(self.error(
				row,
				slot,
				"whose unit differs from those above it",
				Advice::plain(advice),
			));
		}
		Ok(())
	}

	fn error(&self, row: &Record, slot: usize, problem: &str, advice: Advice) -> Error {
		let found = self.table.layout.found(row, self.collected[slot].column);
		self.table.row_error(row, &format!("{found}, {problem}"), advice)
	}

	/// The first value with an ambiguous `mark`, unless the decimal mark is proven.
	fn doubt(&self, mark: Mark) -> Option<Doubt<'_>> {
		if self.is_proven {
			return None;
		}
		self.collected.iter().find_map(|collected| {
			let row = collected.ambiguous_row(mark)?;
			Some(Doubt { row, column: collected.column })
		})
	}

	/// Whether the mark that this pass has taken for thousands is the decimal mark. Refuses if that is unclear.
	fn calls_for_other_mark(&self) -> Result<bool> {
		let grouping = self.mark.other();
		let Some(doubt) = self.doubt(grouping) else { return Ok(false) };
		let are_both_in_doubt = self.doubt(self.mark).is_some();
		// As in a column with both 1,234 and 5678.
		let groups_only_some = |collected: &Collected| {
			collected.ambiguous_row(grouping).is_some() && collected.largest_unmarked >= 1000
		};
		if are_both_in_doubt || self.collected.iter().any(groups_only_some) {
			let found = self.table.layout.found(doubt.row, doubt.column);
			let message = Message::at(doubt.row.line(), format!("{found}, which is ambiguous"));
			bail!(message.advise(Flag::Decimal, "pass --decimal point or --decimal comma"));
		}
		// If every value has the mark, the two readings differ by a factor of 1000, which changes no kept row.
		let all_have_mark = self.collected.iter().all(|collected| collected.largest_unmarked == 0);
		let is_grouping_usual = [COMMA, TAB].contains(&self.table.layout.shape.separator);
		Ok(all_have_mark && !is_grouping_usual)
	}

	/// Takes the result of `run`, and notes each guess about the mark.
	fn finish(self, mut index: Index) -> Numbers {
		index.is_mark_proven = self.is_proven;
		let note = |doubt: &Doubt, reading: &str| {
			let note = Message::new(format!("{} is taken as {reading}", doubt.describe()));
			self.table.layout.shape.options.note(note.advise(Flag::Decimal, "--decimal overrides that"))
		};
		if let Some(doubt) = self.doubt(self.mark) {
			index.notes.push(note(&doubt, "a fraction"));
		}
		if let Some(doubt) = self.doubt(self.mark.other()) {
			index.notes.push(note(&doubt, "thousands"));
			index.guessed_thousands = Some(doubt.describe());
		}
		let columns = self.collected.into_iter().map(|collected| collected.values).collect();
		Numbers { columns, mark: self.mark, index }
	}
}
