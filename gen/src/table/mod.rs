//! A CSV file as people save it. Which rows are data never depends on the columns that are asked
//! for, so every command numbers the rows alike.

mod columns;
mod encoding;
mod layout;
mod numbers;
mod records;

use anyhow::{bail, ensure, Result};
use clap::Args;
pub use encoding::Text;
use encoding_rs::Encoding;
pub use numbers::Mark;
use records::{Record, Separator};

/// Overrides for what is otherwise detected.
#[derive(Args)]
#[command(next_help_heading = "Reading the CSV (detected if left out)")]
pub struct Dialect {
	/// One character, or "tab", or "space" for runs of spaces
	#[arg(long, value_name = "CHAR")]
	pub separator: Option<Separator>,
	/// Ignore this many lines at the top
	#[arg(long, value_name = "LINES")]
	pub skip: Option<usize>,
	/// Ignore this many rows at the bottom, such as totals
	#[arg(long, value_name = "ROWS")]
	pub footer: Option<usize>,
	/// The first row is the header, even if it holds numbers
	#[arg(long)]
	pub header: bool,
	/// A code page, such as windows-1251 or shift_jis; only column names need it
	#[arg(long, value_name = "NAME", value_parser = encoding::named)]
	pub encoding: Option<&'static Encoding>,
}

pub struct Table<'a> {
	text: &'a Text,
	separator: Separator,
	header: Option<Record<'a>>,
	rows: Vec<Record<'a>>,
	/// The columns that hold numbers in most rows.
	numeric: Vec<usize>,
	width: usize,
	/// The lines that were passed over as titles.
	pub titles: Vec<usize>,
}

impl<'a> Table<'a> {
	pub fn read(text: &'a Text, dialect: &Dialect) -> Result<Table<'a>> {
		let (separator, mut records) =
			records::split(&text.content, dialect.separator, dialect.skip.unwrap_or(0))?;
		records.truncate(records.len().saturating_sub(dialect.footer.unwrap_or(0)));
		let table = layout::arrange(text, separator, records, dialect.header)?;
		table.rows.iter().try_for_each(|row| table.check_width(row))?;
		if dialect.footer.is_none() {
			table.check_for_totals()?;
		}
		Ok(table)
	}

	/// A row with a field too many, or too few between spaces, would shift its columns.
	fn check_width(&self, row: &Record) -> Result<()> {
		let (line, found, width) = (row.line, row.filled_len(), self.width);
		ensure!(
			found == width || found < width && self.separator != Separator::Spaces,
			"line {line}: found {found} fields, expected {width}; quote any value that holds the separator"
		);
		Ok(())
	}

	/// A row of totals looks like a point, and as the most extreme one it would always be chosen.
	fn check_for_totals(&self) -> Result<()> {
		const LABELS: [&str; 9] =
			["total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt", "average", "mean"];
		let is_label = |cell: &&str| LABELS.contains(&cell.trim_end_matches(':').to_lowercase().as_str());
		let Some(row) = self.rows.last() else { return Ok(()) };
		let Some(label) = row.cells().find(|cell| !cell.is_empty()).filter(is_label) else { return Ok(()) };
		bail!("line {}: found {label:?} in the last row; pass --footer 1 to ignore the row, or --footer 0 to keep it", row.line)
	}

	pub fn row_count(&self) -> usize {
		self.rows.len()
	}

	/// The header and the chosen rows, as they stand in the file. Requires indices below `row_count`.
	pub fn excerpt(&self, chosen: &[usize]) -> Vec<u8> {
		let records = self.header.iter().chain(chosen.iter().map(|&index| &self.rows[index]));
		self.text.encode(&records.flat_map(|record| [record.raw, "\n"]).collect::<String>())
	}
}
