//! What callers see of a table.

use super::cells::Mark;
use super::columns::numbers::{Missing, Numbers};
use super::columns::{numbers, pick, totals};
use super::file::Source;
use super::layout::{choose_separator, Layout};
use super::message::Message;
use super::options::Options;
use super::records::{Frame, Record, StrayQuote, TAB};
use super::rows::{excerpt, Index, Row, Rows};
use crate::decimal::Decimal;
use crate::files;
use anyhow::{Context, Error, Result};
use std::ops::Range;
use std::path::Path;

pub struct Reader {
	rows: Rows,
}

impl Reader {
	/// Runs `work` on a file, or on standard input for `-`. Puts the file's name on any error.
	pub fn with_file<T>(path: &Path, options: &Options, work: impl FnMut(Self) -> Result<T>) -> Result<T> {
		let name = || files::name(path);
		let source = Source::open(path, options.dialect.encoding).with_context(name)?;
		Reader::with(&source, options, work).with_context(name)
	}

	/// Runs `work` on a table. Between tabs, quotes enclose fields only if all of them are well formed.
	/// So `work` runs a second time if it meets one that is not.
	pub fn with<T>(source: &Source, options: &Options, work: impl FnMut(Self) -> Result<T>) -> Result<T> {
		Reader::with_any_advice(source, options, work).map_err(|mut error| {
			if let Some(message) = error.downcast_mut::<Message>() {
				options.fit(message);
			} else if let Some(stray) = error.downcast_mut::<StrayQuote>() {
				options.fit(&mut stray.message);
			}
			error
		})
	}

	fn with_any_advice<T>(
		source: &Source,
		options: &Options,
		mut work: impl FnMut(Self) -> Result<T>,
	) -> Result<T> {
		let frame = Frame::new(source.clone(), options.dialect.skip.unwrap_or(0))?;
		let separator = match options.dialect.separator.or(frame.declared) {
			Some(given) => given,
			None => choose_separator::separator(&frame, options.quotes)?,
		};
		let mut attempt = |quotes: Option<bool>, stray_quote_line: Option<usize>| {
			let mut rows = Rows::new(frame.split_by(separator, quotes), options)?;
			if let Some(line) = stray_quote_line {
				rows.notes
					.push(format!("quotes are taken as ordinary characters, as line {line} has a stray one"));
			}
			work(Reader { rows })
		};

		let error = match attempt(options.quotes, None) {
			Ok(result) => return Ok(result),
			Err(error) => error,
		};
		let may_ignore_quotes = separator == TAB && options.quotes.is_none();
		match error.downcast_ref::<StrayQuote>() {
			Some(stray) if may_ignore_quotes => attempt(Some(false), Some(stray.line)),
			_ => Err(error),
		}
	}

	pub(super) fn layout(&self) -> &Layout {
		&self.rows.layout
	}

	fn as_row<'a>(&'a self, record: &'a Record) -> Row<'a> {
		Row { record, layout: self.layout() }
	}

	/// How the table is read, in words.
	pub fn describe(&self) -> String {
		let separator = self.layout().shape.separator;
		match self.header_line() {
			Some(line) => format!("fields separated by {separator}, the header on line {line}"),
			None => format!("fields separated by {separator}, no header"),
		}
	}

	/// How many columns there are.
	pub fn width(&self) -> usize {
		self.layout().names.len()
	}

	/// The columns that users count, from 1. The bars at the ends of a Markdown table make two more, which are empty.
	pub fn counted_columns(&self) -> Range<usize> {
		self.layout().counted_columns.clone()
	}

	pub fn header_line(&self) -> Option<usize> {
		self.layout().header_line()
	}

	/// The columns of this name, in any letter case.
	pub fn columns_named(&self, name: &str) -> Vec<usize> {
		self.layout().columns_named(name)
	}

	/// Whether the column holds numbers in the first rows.
	pub fn holds_numbers(&self, column: usize) -> bool {
		self.layout().shape.is_numeric(column)
	}

	/// A column's name, if it has one.
	pub fn heading(&self, column: usize) -> Option<&str> {
		self.layout().heading(column)
	}

	/// For messages: a column's name in quotes, or else the number by which users know it.
	pub fn column_name(&self, column: usize) -> String {
		self.layout().column_name(column)
	}

	/// By name, or else by number from 1.
	pub fn column(&self, wanted: &str) -> Result<usize> {
		pick::column(self.layout(), wanted)
	}

	/// The first column whose words tell most rows apart, or else the column of row names.
	pub fn name_column(&self) -> Option<usize> {
		pick::name_column(self.layout())
	}

	/// `wanted` is "X,Y". Without it, this takes two columns with usual names, or the only two with numbers.
	/// The column `taken` has another use.
	pub fn pick_columns(&self, wanted: Option<&str>, taken: Option<usize>) -> Result<[usize; 2]> {
		let pair = match wanted {
			Some(wanted) => pick::pair(self.layout(), wanted),
			None => pick::obvious_pair(&self.rows, taken),
		};
		if pair.is_err() {
			// If columns are shifted, that is the more likely cause.
			self.layout().check_alignment(|_| true)?;
		}
		pair
	}

	/// Checks and counts the rows, and reads no numbers.
	pub fn index(&self) -> Result<Index> {
		let index = self.rows.visit(&drop, |_| Ok(()))?;
		totals::check_ends(&self.rows, &index)?;
		Ok(index)
	}

	/// The first two columns are the coordinates. `progress` hears how many rows have been read.
	pub fn numbers(
		&self,
		columns: &[usize],
		mark: Option<Mark>,
		missing: Missing,
		progress: &dyn Fn(usize),
	) -> Result<Numbers> {
		self.layout().check_alignment(|column| columns.contains(&column))?;
		let mut numbers = numbers::read(&self.rows, columns, mark, missing, progress)?;
		let coordinates = [&numbers.columns[0], &numbers.columns[1]];
		totals::check(&self.rows, &mut numbers.index, coordinates)?;
		Ok(numbers)
	}

	/// Shows `visit` the values of these rows with all their digits. Requires that `numbers` has read them.
	pub fn exact_values(
		&self,
		index: &Index,
		rows: impl IntoIterator<Item = usize>,
		column: usize,
		mark: Mark,
		mut visit: impl FnMut(Decimal),
	) -> Result<()> {
		self.each_row(index, rows, |row| {
			if let Some(value) = row.decimal(column, mark) {
				visit(value.normalised());
			}
			Ok(())
		})
	}

	/// Shows `visit` these rows, until it returns an error. It is fastest if they ascend.
	pub fn each_row(
		&self,
		index: &Index,
		rows: impl IntoIterator<Item = usize>,
		mut visit: impl FnMut(Row) -> Result<()>,
	) -> Result<()> {
		self.rows.revisit(index, rows, |record| visit(self.as_row(record)))
	}

	/// The rows that decided the layout.
	pub fn first_rows(&self) -> impl Iterator<Item = Row<'_>> {
		self.layout().sample.iter().map(|record| self.as_row(record))
	}

	/// The same values as `numbers`, with all their digits, which takes six times the memory.
	pub fn decimals(&self, places: [usize; 2], mark: Option<Mark>) -> Result<([Vec<Decimal>; 2], Index)> {
		let missing = Missing::Refuse("fill it in, or delete the row");
		let Numbers { columns, mark, index } = self.numbers(&places, mark, missing, &drop)?;
		let mut values: [Vec<Decimal>; 2] = Default::default();
		for (i, column) in columns.iter().enumerate() {
			if column.is_rounded {
				self.exact_values(&index, 0..column.len(), places[i], mark, |value| values[i].push(value))?;
			} else {
				values[i].extend(column.decimals());
			}
		}
		Ok((values, index))
	}

	/// An error in a number that has been read, with its line.
	pub fn cell_error(&self, index: &Index, row: usize, column: usize, problem: &str) -> Error {
		match self.rows.row(index, row) {
			Ok(record) => self.as_row(&record).error(column, problem),
			Err(error) => error,
		}
	}

	/// The text of one column in these rows.
	pub fn cells(&self, index: &Index, rows: &[usize], column: usize) -> Result<Vec<String>> {
		let mut cells: Vec<String> = Vec::new();
		self.each_row(index, rows.iter().copied(), |row| {
			cells.push(row.cell(column).into());
			Ok(())
		})?;
		Ok(cells)
	}

	/// The header and the chosen rows, as they stand in the file.
	pub fn excerpt(&self, index: &Index, chosen: &[usize]) -> Result<Vec<u8>> {
		excerpt::excerpt(&self.rows, index, chosen)
	}
}
