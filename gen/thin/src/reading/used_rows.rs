//! The rows that have all their values. Where a column had to round those, they are read again with all their digits.

use anyhow::{Context, Result};
use halfhit_gen::decimal::Decimal;
use halfhit_gen::table::{Column, Index, Mark, Reader};
use std::cmp::{max_by, min_by};

pub struct UsedRows {
	pub table: Reader,
	pub index: Index,
	pub mark: Mark,
	/// For each row of the table.
	pub is_used: Vec<bool>,
}

impl UsedRows {
	pub fn numbers(&self) -> impl Iterator<Item = usize> + '_ {
		(0..self.is_used.len()).filter(|&row| self.is_used[row])
	}

	/// The least and the greatest value, in the column's units.
	pub fn ends(&self, column: &Column) -> [i64; 2] {
		let values = self.numbers().filter_map(|row| column.get(row));
		values.fold([i64::MAX, i64::MIN], |[least, most], value| [least.min(value), most.max(value)])
	}

	/// The least and the greatest value with all their digits. `place` is the column's place in the table.
	pub fn exact_ends(&self, column: &Column, place: usize) -> Result<[Decimal; 2]> {
		let rounded = self.ends(column);
		if !column.is_rounded {
			return Ok(rounded.map(|end| Decimal::from_units(end, column.exponent)));
		}
		// Each value is off by less than one unit, so one of two neighbouring units may hold the true end.
		let is_near_an_end = |value: i64| rounded.iter().any(|end| end.abs_diff(value) <= 1);
		let rows = self.numbers().filter(|&row| column.get(row).is_some_and(is_near_an_end));
		let by_value = |u: &Decimal, v: &Decimal| u.compare(*v);
		let mut ends: Option<[Decimal; 2]> = None;
		self.table.exact_values(&self.index, rows, place, self.mark, |value| {
			let [least, most] = ends.unwrap_or([value; 2]);
			ends = Some([min_by(least, value, by_value), max_by(most, value, by_value)]);
		})?;
		ends.context("the file changed while it was read")
	}

	/// A column of what `change` makes of each value. The other rows are missing in it, and so do not set its scale.
	pub fn column(&self, place: usize, mut change: impl FnMut(Decimal) -> Option<Decimal>) -> Result<Column> {
		let mut column = Column::default();
		let skip_unused = |column: &mut Column| {
			while self.is_used.get(column.len()) == Some(&false) {
				column.push(None);
			}
		};
		self.table.exact_values(&self.index, self.numbers(), place, self.mark, |value| {
			skip_unused(&mut column);
			column.push(change(value));
		})?;
		skip_unused(&mut column);
		Ok(column)
	}

	/// An error for the first of these rows whose value `is_bad`.
	pub fn refuse(
		&self,
		rows: impl Iterator<Item = usize>,
		place: usize,
		is_bad: impl Fn(Decimal) -> bool,
		problem: &str,
	) -> Result<()> {
		self.table.each_row(&self.index, rows, |row| {
			if row.decimal(place, self.mark).is_some_and(&is_bad) {
				return Err(row.error(place, problem));
			}
			Ok(())
		})
	}
}
