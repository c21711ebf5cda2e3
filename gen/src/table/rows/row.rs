//! One row of a table, as callers see it.

use crate::decimal::Decimal;
use crate::table::cells::{parse, parse_plain, split_unit, Mark};
use crate::table::layout::Layout;
use crate::table::records::Record;
use anyhow::{anyhow, Error};
use std::borrow::Cow;

pub struct Row<'a> {
	pub(crate) record: &'a Record,
	pub(crate) layout: &'a Layout,
}

impl Row<'_> {
	/// The line of the file on which it starts, from 1.
	pub fn line(&self) -> usize {
		self.record.line()
	}

	/// The text of a cell, without its quotes and the spaces around it.
	pub fn cell(&self, column: usize) -> Cow<'_, str> {
		self.record.cell(column)
	}

	/// The number in a cell with all its digits, and without its unit. Trailing zeros may stay.
	pub fn decimal(&self, column: usize, mark: Mark) -> Option<Decimal> {
		if let Some((value, _)) = parse_plain(self.record.field(column), mark) {
			return Some(value);
		}
		let (number, _unit) = split_unit(&self.cell(column));
		parse(&number, mark)
	}

	/// An error that names the line and the column, and quotes the cell.
	pub fn error(&self, column: usize, problem: &str) -> Error {
		anyhow!("line {}: {}, {problem}", self.line(), self.layout.found(self.record, column))
	}
}
