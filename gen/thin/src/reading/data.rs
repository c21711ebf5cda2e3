//! From a table to points of the solver's grid.

use super::axis::Axis;
use super::costs::Costs;
use super::logarithms;
use super::used_rows::UsedRows;
use crate::cli::{Cli, End};
use crate::number::Number;
use anyhow::{bail, ensure, Context, Result};
use halfhit::Point;
use halfhit_gen::decimal::Decimal;
use halfhit_gen::files;
use halfhit_gen::table::{Column, Mark, Missing, Numbers, Reader, Row, Source};
use std::collections::BTreeSet;

/// If rounding leaves a column fewer units than this from end to end, it has lost digits that the grid could hold.
const FEW_UNITS: u64 = 100_000_000_000;

/// How to read the table.
pub struct Reading<'a> {
	cli: &'a Cli,
	source: Source,
	pub mark: Option<Mark>,
	/// If just two columns of numbers have one of these names, they are X and Y unless --columns is given.
	pub likely_names: BTreeSet<String>,
}

impl Reading<'_> {
	pub fn open(cli: &Cli) -> Result<Reading<'_>> {
		let source =
			Source::open(&cli.file, cli.table.dialect.encoding).with_context(|| files::name(&cli.file))?;
		Ok(Reading { cli, source, mark: cli.selection.decimal, likely_names: BTreeSet::new() })
	}

	/// If nothing says which columns are X and Y: how many of the likely names are names of columns.
	pub fn shared_names_if_undecided(&self) -> Option<usize> {
		let count = Reader::with(&self.source, &self.cli.table, |table| {
			let is_undecided =
				self.cli.selection.columns.is_none() && self.pick_columns(&table, None).is_err();
			let shared = self.likely_names.iter().filter(|name| !table.columns_named(name).is_empty());
			// Both tables may also have a column of labels.
			let has_numbers =
				|name: &&String| table.columns_named(name).iter().any(|&place| table.holds_numbers(place));
			let count = shared.clone().count().min(2).max(shared.filter(has_numbers).count());
			Ok(is_undecided.then_some(count))
		});
		count.ok().flatten()
	}

	fn pick_columns(&self, table: &Reader, cost_place: Option<usize>) -> Result<[usize; 2]> {
		let given = self.cli.selection.columns.as_deref();
		let named = self.likely_names.iter().flat_map(|name| table.columns_named(name));
		let mut likely: Vec<usize> = named.filter(|&place| table.holds_numbers(place)).collect();
		likely.sort_unstable();
		likely.dedup();
		if let (None, &[x, y]) = (given, &likely[..]) {
			return Ok([x, y]);
		}
		// The requirements' a and b must not change places when --cost is added.
		if self.cli.meet.is_some() {
			if let Ok(places) = table.pick_columns(given, None) {
				return Ok(places);
			}
		}
		table.pick_columns(given, cost_place)
	}
}

pub struct Data {
	pub rows: UsedRows,
	/// The file's name, for messages.
	pub file: String,
	/// The row of each point, if some rows were dropped.
	row_of_point: Option<Vec<u32>>,
	pub points: Vec<Point>,
	/// Which columns of the table are X and Y.
	pub places: [usize; 2],
	pub axes: [Axis; 2],
	/// Their names, as plain text.
	pub names: [String; 2],
	/// The unit in their cells, such as `kg`. It is empty for bare numbers.
	pub units: [String; 2],
	pub costs: Option<Costs>,
	/// What was detected, skipped or dropped.
	pub notes: Vec<String>,
}

pub fn how_it_was_read(table: &Reader, mark: Mark) -> String {
	let mark_name = if mark == Mark::Comma { "comma" } else { "point" };
	format!("read with {}, and a decimal {mark_name}", table.describe())
}

fn range_note(rows: &UsedRows, column: &Column, place: usize) -> Result<String> {
	let [least, most] = rows.exact_ends(column, place)?.map(Number::from);
	let unit = if column.unit.is_empty() { String::new() } else { format!(", in {:?}", column.unit) };
	Ok(format!("column {} runs from {least} to {most}{unit}", rows.table.column_name(place)))
}

fn logarithms_of(rows: &UsedRows, place: usize) -> Result<Column> {
	let mut values: Vec<f64> = Vec::new();
	let add = |value: Decimal| values.push(logarithms::of(value));
	rows.table.exact_values(&rows.index, rows.numbers(), place, rows.mark, add)?;
	if let Some((row, _)) = rows.numbers().zip(&values).find(|(_, value)| !value.is_finite()) {
		return Err(rows.table.cell_error(&rows.index, row, place, "but --log takes only positive values"));
	}
	Ok(logarithms::column(&values, &rows.is_used))
}

/// Long values that differ only in their last digits fit a column once the least of them is subtracted.
/// Returns what was subtracted.
fn shift_if_crowded(rows: &UsedRows, column: &mut Column, place: usize) -> Result<Option<Decimal>> {
	if !column.is_rounded {
		return Ok(None);
	}
	let [least, most] = rows.ends(column);
	let is_crowded = most.abs_diff(least) < FEW_UNITS && least.unsigned_abs() > FEW_UNITS;
	if !is_crowded {
		return Ok(None);
	}
	let [origin, _] = rows.exact_ends(column, place)?;
	let mut has_all_digits = true;
	let shifted = rows.column(place, |value| {
		has_all_digits &= !value.truncated;
		Some((&Number::from(value) - &origin.into()).rounded_up())
	})?;
	if !has_all_digits {
		return Ok(None);
	}
	*column = shifted;
	Ok(Some(origin))
}

/// Replaces the column by the one that the axis maps to the grid.
fn fit_axis(
	rows: &UsedRows,
	column: &mut Column,
	place: usize,
	end: End,
	is_logarithmic: bool,
) -> Result<Axis> {
	let mut shift: Option<Decimal> = None;
	if is_logarithmic {
		*column = logarithms_of(rows, place)?;
	} else {
		shift = shift_if_crowded(rows, column, place)?;
	}
	let mut axis = Axis::fit(column, &rows.is_used, end == End::Min, is_logarithmic);
	axis.shift = shift;
	Ok(axis)
}

/// The columns at these places, and the rows that have a value in each of them.
fn read_columns(
	table: Reader,
	places: &[usize],
	reading: &Reading,
	progress: &dyn Fn(String),
) -> Result<(UsedRows, Vec<Column>)> {
	let missing = match reading.cli.drop_missing {
		true => Missing::Keep,
		false => Missing::Refuse("pass --drop-missing to leave out such rows"),
	};
	let on_rows = |rows: usize| progress(format!("{rows} rows read"));
	let Numbers { mut columns, mark, mut index } = table.numbers(places, reading.mark, missing, &on_rows)?;

	let row_count = index.row_count;
	let is_complete = |row: usize| columns.iter().all(|column| column.get(row).is_some());
	let is_used: Vec<bool> = match missing {
		Missing::Keep => (0..row_count).map(is_complete).collect(),
		Missing::Refuse(_) => vec![true; row_count],
	};
	let dropped = is_used.iter().filter(|&&is_used| !is_used).count();
	ensure!(dropped < row_count, "no row has a value in each column that is used");
	if dropped > 0 {
		index.notes.push(format!("dropped {dropped} of {row_count} rows for a missing value"));
	}

	let rows = UsedRows { table, index, mark, is_used };
	for (column, &place) in columns.iter_mut().zip(places) {
		if dropped > 0 && column.is_rounded {
			let unit = std::mem::take(&mut column.unit);
			*column = rows.column(place, Some)?;
			column.unit = unit;
		}
	}
	Ok((rows, columns))
}

impl Data {
	pub fn read(reading: &Reading, progress: &dyn Fn(String)) -> Result<Data> {
		let cli = reading.cli;
		let data =
			Reader::with(&reading.source, &cli.table, |table| Data::from_table(table, reading, progress));
		data.with_context(|| files::name(&cli.file))
	}

	fn from_table(table: Reader, reading: &Reading, progress: &dyn Fn(String)) -> Result<Data> {
		let cli = reading.cli;
		let cost_place = cli.cost.as_deref().map(|name| table.column(name)).transpose()?;
		let places = reading.pick_columns(&table, cost_place)?;
		let logged: Vec<usize> = cli.log.iter().map(|name| table.column(name)).collect::<Result<_>>()?;
		if let Some(&other) = logged.iter().find(|place| !places.contains(place)) {
			let name = table.column_name(other);
			bail!("--log names column {name}, which is not one of the two; see --columns");
		}
		let names = places.map(|place| match table.heading(place) {
			Some(name) => name.replace(char::is_control, " "),
			None => format!("column {}", table.column_name(place)),
		});

		let all_places: Vec<usize> = places.into_iter().chain(cost_place).collect();
		let (rows, mut columns) = read_columns(table, &all_places, reading, progress)?;
		let mut notes = vec![how_it_was_read(&rows.table, rows.mark)];
		notes.extend(rows.index.notes.iter().cloned());
		for (column, &place) in columns.iter().zip(&all_places) {
			notes.push(range_note(&rows, column, place)?);
		}

		let units = [0, 1].map(|i| columns[i].unit.clone());

		let ends = cli.prefer.unwrap_or([End::Max; 2]);
		let mut axis =
			|i: usize| fit_axis(&rows, &mut columns[i], places[i], ends[i], logged.contains(&places[i]));
		let axes = [axis(0)?, axis(1)?];
		let costs = cost_place.map(|place| Costs::new(&rows, &columns[2], place)).transpose()?;

		let coordinate = |i: usize, row: usize| axes[i].coordinate(columns[i].get(row).unwrap_or(0));
		let mut points: Vec<Point> = Vec::with_capacity(rows.is_used.len());
		points.extend(rows.numbers().map(|row| Point { x: coordinate(0, row), y: coordinate(1, row) }));
		let has_dropped_rows = points.len() < rows.is_used.len();
		let row_of_point = has_dropped_rows.then(|| rows.numbers().map(|row| row as u32).collect());
		let file = files::name(&cli.file);
		Ok(Data { rows, file, row_of_point, points, places, axes, names, units, costs, notes })
	}

	/// Which row of the table a point is, from 0.
	pub fn row(&self, point: u32) -> usize {
		self.row_of_point.as_ref().map_or(point, |rows| rows[point as usize]) as usize
	}

	/// What `read` makes of the rows of these points. It is fastest if they ascend.
	pub fn read_rows<T>(
		&self,
		points: &[u32],
		mut read: impl FnMut(u32, Row) -> Result<T>,
	) -> Result<Vec<T>> {
		let mut results: Vec<T> = Vec::with_capacity(points.len());
		let rows = points.iter().map(|&point| self.row(point));
		let outcome = self.rows.table.each_row(&self.rows.index, rows, |row| {
			results.push(read(points[results.len()], row)?);
			Ok(())
		});
		outcome.with_context(|| self.file.clone())?;
		Ok(results)
	}

	/// The costs of these points, with all their digits.
	pub fn exact_costs(&self, costs: &Costs, points: &[u32]) -> Result<Vec<Decimal>> {
		self.read_rows(points, |_, row| {
			row.decimal(costs.place, self.rows.mark).context("the file changed while it was read")
		})
	}

	/// The header and the rows of these points, as they stand in the file.
	pub fn excerpt(&self, points: &[u32]) -> Result<Vec<u8>> {
		let rows: Vec<usize> = points.iter().map(|&point| self.row(point)).collect();
		self.rows.table.excerpt(&self.rows.index, &rows).with_context(|| self.file.clone())
	}
}
