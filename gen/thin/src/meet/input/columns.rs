//! Which column of REQUIREMENTS holds what.

use crate::reading::Data;
use anyhow::{anyhow, bail, ensure, Error, Result};
use halfhit_gen::table::{Reader, Row};
use halfhit_gen::text::quote;

pub const BOUND_NAMES: [&str; 3] = ["c", "rhs", "limit"];
pub const WITHIN: &str = "within";
const SENSE_NAMES: [&str; 2] = ["sense", "op"];
/// What pandas calls three columns that have no names.
const NUMBERED_NAMES: [&str; 3] = ["0", "1", "2"];
/// Of a table without a header.
const UNNAMED_WIDTH: usize = 3;
const MAX_LISTED: usize = 30;
pub const EXAMPLE: &str =
	"as an example, the header \"need,a,b,sense,c\" and the row \"light,1,0,<=,3.2\" ask for \
	1*X + 0*Y <= 3.2, and a and b may be named after two columns of TABLE";

pub struct Columns {
	/// Those of X and of Y.
	pub coefficients: [usize; 2],
	pub bound: usize,
	/// Whether that column holds distances from the best value.
	pub is_within: bool,
	pub sense: Option<usize>,
	pub label: Option<usize>,
}

/// The one column with any of these names, apart from those that are `taken`.
fn find(table: &Reader, names: &[&str], taken: &[usize]) -> Result<Option<usize>> {
	let mut found: Vec<usize> = names.iter().flat_map(|name| table.columns_named(name)).collect();
	found.retain(|place| !taken.contains(place));
	if let [first, second, ..] = found[..] {
		let (first, second) = (table.column_name(first), table.column_name(second));
		bail!("the columns {first} and {second} have the same meaning; rename one of them");
	}
	Ok(found.first().copied())
}

fn find_pair(table: &Reader, [x, y]: [&str; 2]) -> Result<Option<[usize; 2]>> {
	let Some(first) = find(table, &[x], &[])? else { return Ok(None) };
	let second = find(table, &[y], &[first])?;
	Ok(second.map(|second| [first, second]))
}

/// `problem` says why the header is not understood.
fn not_understood(table: &Reader, problem: &str) -> Error {
	let names: Vec<String> =
		table.counted_columns().take(MAX_LISTED).map(|place| table.column_name(place)).collect();
	anyhow!("{problem}; {EXAMPLE}; the columns are {}", names.join(", "))
}

/// The columns that are named after X and Y, or else `a` and `b`.
fn find_coefficients(table: &Reader, data: &Data) -> Result<[usize; 2]> {
	let own_names = data.places.map(|place| data.rows.table.heading(place).unwrap_or(""));
	let mut by_own_names = find_pair(table, own_names)?;
	let by_letters = find_pair(table, ["a", "b"])?;
	if let (Some(own), Some(letters)) = (by_own_names, by_letters) {
		let takes_the_bound = find(table, &BOUND_NAMES, &own)?.is_none();
		if takes_the_bound {
			by_own_names = None;
		} else if !own.iter().all(|place| letters.contains(place)) {
			let [x, y] = own_names.map(quote);
			bail!("both a and b, and {x} and {y}, could be the coefficients; rename one pair");
		}
	}
	by_own_names.or(by_letters).ok_or_else(|| {
		let [x, y] = data.names.each_ref().map(|name| quote(name));
		not_understood(table, &format!("missing a column of coefficients: expected a and b, or {x} and {y}"))
	})
}

/// The column of bounds, and whether it is `within`.
fn find_bound(table: &Reader, coefficients: &[usize]) -> Result<(usize, bool)> {
	if let Some(bound) = find(table, &BOUND_NAMES, coefficients)? {
		return Ok((bound, false));
	}
	match find(table, &[WITHIN], coefficients)? {
		Some(within) => Ok((within, true)),
		None => Err(not_understood(
			table,
			"missing the column of bounds: expected c, rhs or limit, or else within",
		)),
	}
}

/// Whether the header is pandas' `,0,1,2`.
fn is_numbered(table: &Reader) -> bool {
	let names = table.counted_columns().map(|place| table.heading(place).unwrap_or(""));
	names.eq([""].into_iter().chain(NUMBERED_NAMES))
}

/// A first row of 0, 1 and 2, which may be the header that pandas writes.
fn numbered_row(table: &Reader) -> Option<Row<'_>> {
	let is_numbered = |row: &Row| (0..UNNAMED_WIDTH).map(|place| row.cell(place)).eq(NUMBERED_NAMES);
	table.first_rows().next().filter(|row| table.header_line().is_none() && is_numbered(row))
}

fn check_headerless(table: &Reader) -> Result<()> {
	for row in table.first_rows() {
		let last_filled = (0..table.width()).rfind(|&place| !row.cell(place).is_empty());
		let found = last_filled.map_or(0, |place| place + 1);
		let rule = "without a header the columns have to be a, b and c";
		ensure!(found == UNNAMED_WIDTH, "line {}: found {found} columns, but {rule}; {EXAMPLE}", row.line());
		let has_text = |place: usize| row.cell(place).contains(['<', '>', '=', '≤', '≥']);
		ensure!(
			!(0..UNNAMED_WIDTH).any(has_text),
			"line {}: found a sense, but {rule}; {EXAMPLE}",
			row.line()
		);
	}
	let Some(first) = numbered_row(table) else { return Ok(()) };
	let has_decimals = |row: &Row| (0..UNNAMED_WIDTH).all(|place| row.cell(place).contains(['.', ',', 'e']));
	let below: Vec<Row> = table.first_rows().skip(1).collect();
	if !below.is_empty() && below.iter().all(has_decimals) {
		let advice = "replace it by a,b,c if it is the header, or else put a,b,c above it";
		bail!("line {}: this could be a header or a row of data; {advice}", first.line());
	}
	Ok(())
}

fn at_header<T>(table: &Reader, outcome: Result<T>) -> Result<T> {
	outcome.map_err(|error| anyhow!("line {}: {error}", table.header_line().unwrap_or(1)))
}

/// The checks that need no X and Y. Only `shared_names` of the header's names are names of TABLE's columns.
pub fn check_without_data(table: &Reader, shared_names: usize) -> Result<()> {
	if table.header_line().is_none() {
		return check_headerless(table);
	}
	if is_numbered(table) {
		return Ok(());
	}
	at_header(table, find_bound(table, &[]))?;
	if at_header(table, find_pair(table, ["a", "b"]))?.is_some() {
		return Ok(());
	}
	let problem = match shared_names {
		0 | 1 => "missing a column of coefficients: expected a and b, or the names of two columns of TABLE",
		2 => return Ok(()),
		_ => {
			"more than two columns are named after those of TABLE, so one could be a third coefficient; \
			a requirement has two, which --columns can name"
		}
	};
	at_header(table, Err(not_understood(table, problem)))
}

impl Columns {
	pub fn find(table: &Reader, data: &Data) -> Result<Columns> {
		let in_order = |first: usize, label: Option<usize>| Columns {
			coefficients: [first, first + 1],
			bound: first + 2,
			is_within: false,
			sense: None,
			label,
		};
		if table.header_line().is_none() {
			check_headerless(table)?;
			return Ok(in_order(0, None));
		}
		if is_numbered(table) {
			let index = table.counted_columns().start;
			return Ok(in_order(index + 1, Some(index)));
		}
		at_header(table, Columns::by_name(table, data))
	}

	fn by_name(table: &Reader, data: &Data) -> Result<Columns> {
		let coefficients = find_coefficients(table, data)?;
		let (bound, is_within) = find_bound(table, &coefficients)?;
		let sense = find(table, &SENSE_NAMES, &coefficients)?;
		let mut columns = Columns { coefficients, bound, is_within, sense, label: None };

		let others: Vec<usize> = columns.others(table).filter(|&place| is_filled(table, place)).collect();
		let of_words = others.iter().find(|&&place| !table.holds_numbers(place));
		let of_ids = others.first().filter(|&&place| place == table.counted_columns().start);
		columns.label = of_words.or(of_ids).copied();
		Ok(columns)
	}

	/// The columns that are no part of the inequality. The labels are among them.
	pub fn others(&self, table: &Reader) -> impl Iterator<Item = usize> + '_ {
		let is_used = |place: usize| {
			self.coefficients.contains(&place) || place == self.bound || Some(place) == self.sense
		};
		table.counted_columns().filter(move |&place| !is_used(place))
	}

	/// What a row means, in words.
	pub fn describe(&self, table: &Reader, data: &Data) -> Vec<String> {
		let name = |place: usize| format!("column {}", table.column_name(place));
		let [a, b] = self.coefficients.map(name);
		let [x, y] = &data.names;
		let sense = self.sense.map_or(String::new(), |place| format!(" the sense is in {},", name(place)));
		let bound = if self.is_within { "the distance from the best value" } else { "the bound" };
		let mut notes = vec![format!(
			"{a} multiplies {x}, {b} multiplies {y},{sense} and {bound} is in {}",
			name(self.bound)
		)];
		if self.sense.is_none() {
			notes.push("every sense is <=, as no column is named sense or op".into());
		}
		if let Some(row) = numbered_row(table) {
			let advice = "if it is a header, replace it by a,b,c";
			notes.push(format!("warning: line {} is taken as a requirement; {advice}", row.line()));
		}
		notes
	}
}

/// Whether the first rows have anything in this column.
fn is_filled(table: &Reader, place: usize) -> bool {
	table.first_rows().any(|row| !row.cell(place).is_empty())
}
