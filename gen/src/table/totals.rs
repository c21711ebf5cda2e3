//! Rows of totals or of counts. One looks like a point, and as the most extreme one it would always be kept.

use super::record::TOTAL_LABELS;
use super::{Column, Index, Record, Rows};
use anyhow::{bail, ensure, Result};

/// Fewer rows add up to another, or match a count, too often by chance.
const MIN_TERMS: usize = 3;

/// Some values of one column. Their bounds start at zero, as a total lies beyond that too.
#[derive(Clone, Copy, Default)]
struct Terms {
	count: usize,
	sum: i128,
	least: i64,
	most: i64,
}

impl Terms {
	fn one(value: i64) -> Terms {
		Terms { count: 1, sum: value.into(), least: value, most: value }
	}

	fn and(self, other: Terms) -> Terms {
		let (least, most) = (self.least.min(other.least), self.most.max(other.most));
		Terms { count: self.count + other.count, sum: self.sum + other.sum, least, most }
	}

	fn are_below(self, total: i64) -> bool {
		total > self.most || total < self.least
	}

	/// A total exceeds each of its terms. It may be off by their rounding, up to half a percent.
	fn add_up_to(self, total: i64, least_terms: usize) -> bool {
		let slack = (self.count as i128 / 2).min((total / 200).abs().into());
		self.count >= least_terms && self.are_below(total) && (self.sum - i128::from(total)).abs() <= slack
	}
}

/// The rows that are, in each of `columns`, the sum of all rows above or below. Among subtotals, also
/// those that sum up their own group, or all groups.
fn sums<const N: usize>(columns: [&Column; N]) -> Vec<usize> {
	let values = |row: usize| columns.map(|column| column.get(row).unwrap_or(0));
	let join = |s: [Terms; N], t: [Terms; N]| -> [Terms; N] { std::array::from_fn(|i| s[i].and(t[i])) };
	let sums_up = |terms: [Terms; N], row: usize, least: usize| {
		(0..N).all(|i| terms[i].add_up_to(values(row)[i], least))
	};
	let none = [Terms::default(); N];
	let [mut group, mut earlier_groups, mut subtotals] = [none; 3];
	let mut found: Vec<usize> = Vec::new();
	for row in 0..columns[0].len() {
		let terms = values(row).map(Terms::one);
		if group[0].are_below(terms[0].most) {
			let is_subtotal = sums_up(group, row, 2);
			let groups = join(earlier_groups, group);
			let is_sum = |terms: [Terms; N]| sums_up(terms, row, MIN_TERMS);
			if is_sum(groups) || subtotals[0].count > 0 && (is_subtotal || is_sum(join(groups, subtotals))) {
				found.push(row);
			}
			if is_subtotal {
				(group, earlier_groups, subtotals) = (none, groups, join(subtotals, terms));
				continue;
			}
		}
		group = join(group, terms);
		// A sum that only grows is soon past every value.
		if (0..N).any(|i| !columns[i].has_negative && group[i].sum > 2 * i128::from(columns[i].largest)) {
			break;
		}
	}
	if values(0)[0].unsigned_abs() == columns[0].largest {
		let below = (1..columns[0].len()).map(|row| values(row).map(Terms::one)).fold(none, join);
		found.extend(sums_up(below, 0, MIN_TERMS).then_some(0));
	}
	found
}

fn totals_error(table: &Rows, row: &Record, finding: &str) -> String {
	let option = table.footer_option(row, |_| true).unwrap_or("--footer".into());
	format!("line {}: {finding}; pass {option} to leave it out, or --footer 0 to keep it", row.start.line)
}

/// Refuses a first row that counts the others and their columns, and a last one labelled as totals.
pub fn check_ends(table: &Rows, index: &Index) -> Result<()> {
	let layout = &table.layout;
	let options = &layout.shape.options;
	let Some((first, below)) = layout.sample.split_first() else { return Ok(()) };
	let Some(last) = index.row_count.checked_sub(1) else { return Ok(()) };
	let counts: Vec<Option<usize>> =
		first.cells().take(first.filled_len()).map(|cell| cell.parse().ok()).collect();
	let has_both_counts = counts == [Some(last), Some(layout.shape.filled)];
	let has_one_count = matches!(counts[..], [Some(_), Some(_)]) && counts.contains(&Some(last));
	let are_fractions = below.iter().all(|row| (0..2).all(|i| row.cell(i).contains(['.', ','])));
	let is_count = below.len() >= MIN_TERMS && (has_both_counts || has_one_count && are_fractions);
	let line = first.start.line;
	if is_count && layout.header.is_empty() && !options.no_header {
		let advice = format!("pass --skip {line} if so, or else --no-header");
		bail!("line {line}: this could be the count of the rows below it; {advice}");
	}
	let last = table.row(index, last)?;
	let is_refused = last.has_total_label() && options.dialect.footer.is_none();
	ensure!(!is_refused, totals_error(table, &last, &format!("found {:?} in the last row", last.label())));
	Ok(())
}

/// Refuses totals in the last row that has its values. Elsewhere a sum may be chance, and gets a note.
pub fn check(table: &Rows, index: &mut Index, columns: [&Column; 2]) -> Result<()> {
	const MAX_NOTES: usize = 3;
	check_ends(table, index)?;
	let footer = table.layout.shape.options.dialect.footer;
	let is_complete = |&row: &usize| columns.iter().all(|column| column.get(row).is_some());
	let last = (0..index.row_count).rfind(is_complete);
	let Some(last) = last.filter(|_| footer != Some(0)) else { return Ok(()) };
	let row = table.row(index, last)?;
	let found = sums(columns);
	// Under a label such as "Total (3 regions)", the other column may hold a mean.
	let is_labelled = TOTAL_LABELS.iter().any(|word| row.label().starts_with(word));
	let is_total =
		found.contains(&last) || is_labelled && columns.iter().any(|&one| sums([one]).contains(&last));
	let finding = "the last row is the sum of rows above it, as totals are";
	ensure!(!is_total || footer.is_some(), totals_error(table, &row, finding));
	for number in found.into_iter().take(MAX_NOTES) {
		let line = table.row(index, number)?.start.line;
		index.notes.push(format!("line {line} is the sum of other rows, but is taken as data"));
	}
	Ok(())
}
