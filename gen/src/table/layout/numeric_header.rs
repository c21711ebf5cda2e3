//! Tells a header that consists of numbers, such as years, from a first row of data.

use super::shape::Shape;
use crate::table::cells::is_number;
use crate::table::records::Record;
use std::ops::RangeInclusive;

const YEARS: RangeInclusive<i32> = 1800..=2100;
/// Fewer rows show too little to make whole numbers above them stand out.
const MIN_FRACTION_ROWS: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum IsHeader {
	No,
	Perhaps,
	Surely,
}

/// A header of numbers has whole numbers in order, where the rows `below` it have numbers of another kind.
pub fn is_header(shape: &Shape, first: &Record, below: &[Record]) -> IsHeader {
	let columns: Vec<usize> =
		shape.numeric_columns().filter(|&column| is_number(&first.cell(column))).collect();
	if columns.len() < 2 {
		return IsHeader::No;
	}
	// Tables of regressions head their columns with (1), (2) and so on.
	if columns.iter().zip(1..).all(|(&column, number)| first.cell(column) == format!("({number})")) {
		return IsHeader::Surely;
	}
	let integers: Option<Vec<i32>> = columns.iter().map(|&column| integer(first, column)).collect();
	let Some(integers) = integers else { return IsHeader::No };

	// pandas heads unnamed columns with ",0,1,2".
	let counts_from_zero = integers.iter().copied().eq(0..integers.len() as i32);
	if counts_from_zero && first.cell(0).is_empty() && first.filled_width() == integers.len() + 1 {
		return IsHeader::Surely;
	}

	let rows: Vec<&Record> = below.iter().filter(|row| row.has_two_numbers()).collect();
	let ascends = integers.is_sorted_by(|left, right| left < right);
	let descends = integers.is_sorted_by(|left, right| left > right);
	let is_in_order = ascends || descends;
	if rows.is_empty() || !is_in_order {
		return IsHeader::No;
	}
	if integers.iter().all(|integer| YEARS.contains(integer)) {
		return are_years_header(&integers, &columns, &rows);
	}

	// Such as wavelengths above measurements.
	let ascends_behind_label = ascends && columns[0] > 0;
	let has_fractions = |row: &&Record| columns.iter().all(|&column| row.cell(column).contains(['.', ',']));
	let is_above_fractions = rows.len() >= MIN_FRACTION_ROWS && rows.iter().all(has_fractions);
	if (counts_from_zero || ascends_behind_label) && is_above_fractions {
		return IsHeader::Perhaps;
	}
	IsHeader::No
}

fn are_years_header(years: &[i32], columns: &[usize], rows: &[&Record]) -> IsHeader {
	let has_year = |row: &Record| {
		let mut integers = columns.iter().filter_map(|&column| integer(row, column));
		integers.any(|integer| YEARS.contains(&integer))
	};
	let rows_with_year = rows.iter().filter(|row| has_year(row)).count();
	let are_consecutive = years.windows(2).all(|pair| pair[0].abs_diff(pair[1]) == 1);
	if rows_with_year == 0 && are_consecutive {
		IsHeader::Surely
	} else if 2 * rows_with_year > rows.len() {
		IsHeader::No
	} else {
		IsHeader::Perhaps
	}
}

fn integer(record: &Record, column: usize) -> Option<i32> {
	record.cell(column).parse().ok()
}
