//! Finds the rows whose values are sums or means of other rows.

use super::column::Column;
use std::ops::Range;

/// The values that some rows have in one column. Their bounds include zero, since a total lies beyond zero too.
#[derive(Clone, Copy, Default)]
struct Terms {
	sum: i128,
	least: i64,
	most: i64,
}

impl Terms {
	fn and(self, other: Terms) -> Terms {
		let least = self.least.min(other.least);
		let most = self.most.max(other.most);
		Terms { sum: self.sum + other.sum, least, most }
	}

	fn are_exceeded_by(self, total: i64) -> bool {
		total > self.most || total < self.least
	}

	/// A total exceeds each of its terms. It may be off by their rounding, up to half a percent.
	fn add_up_to(self, total: i64, count: usize) -> bool {
		let slack = (count as i128 / 2).min(i128::from(total / 200).abs());
		self.are_exceeded_by(total) && (self.sum - i128::from(total)).abs() <= slack
	}
}

/// Some rows, added up in each of `N` columns.
#[derive(Clone, Copy)]
struct Group<const N: usize> {
	rows: usize,
	terms: [Terms; N],
}

impl<const N: usize> Group<N> {
	fn empty() -> Self {
		Group { rows: 0, terms: [Terms::default(); N] }
	}

	fn of_row(values: [i64; N]) -> Self {
		let terms = values.map(|value| Terms { sum: value.into(), least: value, most: value });
		Group { rows: 1, terms }
	}

	fn and(self, other: Self) -> Self {
		let terms = std::array::from_fn(|i| self.terms[i].and(other.terms[i]));
		Group { rows: self.rows + other.rows, terms }
	}

	fn adds_up_to(&self, values: [i64; N], min_rows: usize) -> bool {
		self.rows >= min_rows && (0..N).all(|i| self.terms[i].add_up_to(values[i], self.rows))
	}

	/// Whether some sum can only grow, and is already far past every value of its column.
	fn has_outgrown(&self, columns: [&Column; N]) -> bool {
		(0..N).any(|i| !columns[i].has_negative && self.terms[i].sum > 2 * i128::from(columns[i].largest))
	}
}

/// A missing value counts as zero.
fn values<const N: usize>(columns: [&Column; N], row: usize) -> [i64; N] {
	columns.map(|column| column.get(row).unwrap_or(0))
}

/// The rows that are, in each of the `columns`, the sum of at least `min_rows` rows above them.
///
/// In a table with subtotals, a row may sum up its own group, or all groups with or without their subtotals.
/// Behind the first subtotal, a group needs only two rows.
pub fn sums_of_rows_above<const N: usize>(columns: [&Column; N], min_rows: usize) -> Vec<usize> {
	// The rows since the last subtotal.
	let mut group = Group::empty();
	let mut earlier_groups = Group::empty();
	let mut subtotals = Group::empty();
	let mut found: Vec<usize> = Vec::new();
	for row in 0..columns[0].len() {
		let values = values(columns, row);
		// Nearly all rows fail this quick test.
		if group.terms[0].are_exceeded_by(values[0]) {
			let all_groups = earlier_groups.and(group);
			let is_subtotal = group.adds_up_to(values, 2);
			let is_total = all_groups.adds_up_to(values, min_rows);
			let counts_subtotals_too = all_groups.and(subtotals).adds_up_to(values, min_rows);
			let follows_subtotal = subtotals.rows > 0;
			if is_total || (follows_subtotal && (is_subtotal || counts_subtotals_too)) {
				found.push(row);
			}
			if is_subtotal {
				group = Group::empty();
				earlier_groups = all_groups;
				subtotals = subtotals.and(Group::of_row(values));
				continue;
			}
		}
		group = group.and(Group::of_row(values));
		if group.has_outgrown(columns) {
			break;
		}
	}
	found
}

/// Whether the first row is, in each of the `columns`, the sum of all other rows, which are at least `min_rows`.
pub fn is_first_row_sum<const N: usize>(columns: [&Column; N], min_rows: usize) -> bool {
	if !is_largest(columns[0], 0) {
		return false;
	}
	let mut below = Group::empty();
	for row in 1..columns[0].len() {
		below = below.and(Group::of_row(values(columns, row)));
		if below.has_outgrown(columns) {
			return false;
		}
	}
	below.adds_up_to(values(columns, 0), min_rows)
}

/// A quick test that a row's value may be the total of its column.
pub fn could_be_total(column: &Column, row: usize) -> bool {
	if !is_largest(column, row) {
		return false;
	}
	// With its terms and any subtotals, a total is in the column at most three times. The fourth is for rounding.
	let sum: i128 = (0..column.len()).filter_map(|row| column.get(row)).map(i128::from).sum();
	sum.abs() <= 4 * i128::from(column.largest)
}

/// Whether no value of the column has a larger magnitude than the one in this row.
fn is_largest(column: &Column, row: usize) -> bool {
	column.get(row).unwrap_or(0).unsigned_abs() == column.largest
}

/// The values of some rows, to compare them with a value that may be their mean.
///
/// Doubles are enough, because this only decides whether to ask the user about a row. It changes no value.
pub struct Spread {
	least: f64,
	most: f64,
	mean: f64,
	weighted_mean: f64,
}

impl Spread {
	/// Leaves out the rows that lack a value or a weight.
	pub fn new(column: &Column, weights: &Column, rows: Range<usize>) -> Spread {
		let mut least = f64::INFINITY;
		let mut most = f64::NEG_INFINITY;
		let mut count = 0.0;
		let mut sum = 0.0;
		let mut total_weight = 0.0;
		let mut weighted_sum = 0.0;
		for row in rows {
			let (Some(value), Some(weight)) = (column.get(row), weights.get(row)) else { continue };
			let value = value as f64;
			least = least.min(value);
			most = most.max(value);
			count += 1.0;
			sum += value;
			total_weight += weight as f64;
			weighted_sum += weight as f64 * value;
		}
		Spread { least, most, mean: sum / count, weighted_mean: weighted_sum / total_weight }
	}

	/// True for every kind of mean, whatever its weights are.
	pub fn contains(&self, value: i64) -> bool {
		(self.least..=self.most).contains(&(value as f64))
	}

	/// Whether `value` is the plain or the weighted mean, more closely than chance would explain.
	pub fn has_mean(&self, value: i64) -> bool {
		/// In the column's last decimal place. Among fewer possible values, one is the mean too often.
		const MIN_RANGE: f64 = 10.0;
		let value = value as f64;
		let range = self.most - self.least;
		let rounding = (value.abs() / 200.0).max(1.0);
		let tolerance = rounding.min(range / 40.0).max(0.5);
		let is_near = |mean: f64| (value - mean).abs() <= tolerance;
		range >= MIN_RANGE && (is_near(self.mean) || is_near(self.weighted_mean))
	}
}
