//! From a table to the points that are thinned.

use crate::cost::Costs;
use crate::grid::Axis;
use crate::{logarithms, Cli, End};
use anyhow::{bail, ensure, Context, Result};
use halfhit::Point;
use halfhit_gen::decimal::Decimal;
use halfhit_gen::table::{Column, Index, Mark, Missing, Numbers, Reader};
use std::cmp::{max_by, min_by};

/// Up to this many kept rows carry their names in the picture.
const MAX_LABELS: usize = 30;

pub struct Data {
	pub table: Reader,
	pub index: Index,
	/// The row of each point, if some rows were dropped.
	rows: Option<Vec<u32>>,
	pub points: Vec<Point>,
	pub axes: [Axis; 2],
	pub costs: Option<Costs>,
	/// The two columns, as plain text.
	pub names: [String; 2],
	/// What was detected, skipped or dropped.
	pub notes: Vec<String>,
}

/// The rows that are used, to be read again with all their digits.
struct UsedRows<'a> {
	table: &'a Reader,
	index: &'a Index,
	mark: Mark,
	is_used: &'a [bool],
}

impl UsedRows<'_> {
	fn numbers(&self) -> impl Iterator<Item = usize> + Clone + '_ {
		(0..self.is_used.len()).filter(|&row| self.is_used[row])
	}

	/// The least and the greatest value with all their digits, given the `rounded` ones.
	fn exact_ends(&self, column: &Column, place: usize, rounded: [i64; 2]) -> Result<[Decimal; 2]> {
		let is_at_an_end = |&row: &usize| column.get(row).is_some_and(|value| rounded.contains(&value));
		let mut ends: Option<[Decimal; 2]> = None;
		self.table.exact_values(
			self.index,
			self.numbers().filter(is_at_an_end),
			place,
			self.mark,
			|value| {
				let [least, most] = ends.unwrap_or([value; 2]);
				let by_value = |u: &Decimal, v: &Decimal| u.compare(*v);
				ends = Some([min_by(least, value, by_value), max_by(most, value, by_value)]);
			},
		)?;
		ends.context("the file changed while it was read")
	}

	/// The least and the greatest value, in words.
	fn range(&self, column: &Column, place: usize) -> Result<String> {
		let stored = self.numbers().filter_map(|row| column.get(row));
		let ends =
			stored.fold([i64::MAX, i64::MIN], |[least, most], value| [least.min(value), most.max(value)]);
		let decimal = |end: i64| Decimal::from_units(end, column.exponent);
		let [least, most] =
			if column.is_rounded { self.exact_ends(column, place, ends)? } else { ends.map(decimal) };
		let unit = if column.unit.is_empty() { String::new() } else { format!(", in {:?}", column.unit) };
		Ok(format!("column {} runs from {least} to {most}{unit}", self.table.column_name(place)))
	}

	fn logarithms(&self, place: usize) -> Result<Column> {
		let mut values: Vec<f64> = Vec::new();
		self.table.exact_values(self.index, self.numbers(), place, self.mark, |value| {
			values.push(logarithms::of(value))
		})?;
		match self.numbers().zip(&values).find(|(_, value)| !value.is_finite()) {
			Some((row, _)) => {
				Err(self.table.cell_error(self.index, row, place, "but --log takes only positive values"))
			}
			None => Ok(logarithms::column(&values, self.is_used)),
		}
	}
}

impl Data {
	/// The names of these rows, if they are few and have any.
	pub fn labels(&self, rows: &[usize]) -> Result<Vec<String>> {
		let column = self.table.name_column().filter(|_| rows.len() <= MAX_LABELS);
		column.map_or(Ok(Vec::new()), |column| self.table.cells(&self.index, rows, column))
	}

	pub fn row(&self, point: u32) -> usize {
		self.rows.as_ref().map_or(point, |rows| rows[point as usize]) as usize
	}

	pub fn read(table: Reader, cli: &Cli, progress: &dyn Fn(String)) -> Result<Data> {
		let cost_column = cli.cost.as_deref().map(|name| table.column(name)).transpose()?;
		let picked = table.pick_columns(cli.selection.columns.as_deref(), cost_column)?;
		let logged: Vec<usize> = cli.log.iter().map(|name| table.column(name)).collect::<Result<_>>()?;
		if let Some(&other) = logged.iter().find(|column| !picked.contains(column)) {
			let name = table.column_name(other);
			bail!("--log names column {name}, which is not one of the two; see --columns");
		}
		let wanted: Vec<usize> = picked.into_iter().chain(cost_column).collect();
		let missing = match cli.drop_missing {
			true => Missing::Keep,
			false => Missing::Refuse("pass --drop-missing to leave out such rows"),
		};
		let on_rows = |rows: usize| progress(format!("{rows} rows read"));
		let Numbers { mut columns, mark, mut index } =
			table.numbers(&wanted, cli.selection.decimal, missing, &on_rows)?;

		let mark_name = if mark == Mark::Comma { "comma" } else { "point" };
		let mut notes = vec![format!("read with {}, and a decimal {mark_name}", table.describe())];
		notes.append(&mut index.notes);
		let mut is_used = vec![true; index.row_count];
		for column in columns.iter().filter(|_| cli.drop_missing) {
			is_used.iter_mut().enumerate().for_each(|(row, is_used)| *is_used &= column.get(row).is_some());
		}
		let used_rows = is_used.iter().filter(|&&is_used| is_used).count();
		ensure!(used_rows > 0, "no row has a value in each column that is used");
		if used_rows < index.row_count {
			let dropped = index.row_count - used_rows;
			notes.push(format!("dropped {dropped} of {} rows for a missing value", index.row_count));
		}

		let used = UsedRows { table: &table, index: &index, mark, is_used: &is_used };
		for (&place, column) in wanted.iter().zip(&columns) {
			notes.push(used.range(column, place)?);
		}
		for (&place, column) in picked.iter().zip(&mut columns).filter(|(place, _)| logged.contains(place)) {
			*column = used.logarithms(place)?;
		}

		let mut costs: Option<Costs> = None;
		if let Some(place) = cost_column {
			let negative = |row: usize| table.cell_error(&index, row, place, "but a cost cannot be negative");
			costs = Some(Costs::new(columns.remove(2), &is_used).map_err(negative)?);
		}
		if costs.as_ref().is_some_and(|costs| costs.is_rounded) {
			notes.push("rounded the costs, each by up to 1e-9 of the largest".into());
		}

		let ends = cli.prefer.unwrap_or([End::Max; 2]);
		let axes = [0, 1]
			.map(|i| Axis::fit(&columns[i], &is_used, ends[i] == End::Min, logged.contains(&picked[i])));
		let coordinate = |i: usize, row: usize| axes[i].coordinate(columns[i].get(row).unwrap_or(0));
		let point = |row: usize| Point { x: coordinate(0, row), y: coordinate(1, row) };
		let rows: Option<Vec<u32>> = (used_rows < index.row_count)
			.then(|| (0..index.row_count as u32).filter(|&row| is_used[row as usize]).collect());
		let points = match &rows {
			Some(rows) => rows.iter().map(|&row| point(row as usize)).collect(),
			None => (0..index.row_count).map(point).collect(),
		};
		let name = |column: usize| {
			table
				.heading(column)
				.map_or(format!("column {}", column + 1), |name| name.replace(char::is_control, " "))
		};
		Ok(Data { points, costs, rows, axes, names: picked.map(name), table, index, notes })
	}
}
