//! Goes through the rows of a table, and comes back for some of them.

use super::advice::row_error;
use crate::table::file::encoding::lenient;
use crate::table::layout::{markdown, Layout, Shape, SPACED_ADVICE};
use crate::table::message::{Advice, Flag, Message};
use crate::table::options::{Options, Strict};
use crate::table::records::{count_byte, Frame, Position, Record, StrayQuote, BAR, SPACES, TAB};
use crate::table::MAX_ROWS;
use crate::text::quote;
use anyhow::{bail, ensure, Context, Error, Result};

/// The sample is held in memory, so long rows cut it short here.
const SAMPLE_BYTES: u64 = 1 << 25;
/// An index has the position of one row in this many.
const STRIDE: usize = 1024;

/// What one pass over the rows has found.
#[derive(Default)]
pub struct Index {
	pub row_count: usize,
	/// Of the rows 0, `STRIDE`, 2 * `STRIDE` and so on.
	positions: Vec<Position>,
	/// What the user should hear about this reading.
	pub notes: Vec<String>,
	/// Whether the decimal mark was given, or some number has no reading with the other mark.
	pub is_mark_proven: bool,
	/// A number such as 1,234 that was taken as thousands for lack of such proof, with its line.
	pub guessed_thousands: Option<String>,
}

pub struct Rows {
	pub frame: Frame,
	pub layout: Layout,
	/// The notes that every pass starts with.
	pub notes: Vec<String>,
}

/// What a record below the header is.
#[derive(PartialEq, Eq)]
enum Kind {
	Row,
	Comment,
	RowCount,
}

impl Rows {
	pub fn new(mut frame: Frame, options: &Options) -> Result<Rows> {
		let skip = options.dialect.skip.unwrap_or(0);
		let footer = options.dialect.footer.unwrap_or(0);
		frame.cut_footer(footer)?;
		let mut sample: Vec<Record> =
			frame.sample(SAMPLE_BYTES, Record::has_two_numbers).collect::<Result<_>>()?;
		if sample.is_empty() && (skip > 0 || footer > 0) {
			bail!("line {}: --skip and --footer leave no rows", frame.start.line);
		}
		if let Some(rule) = sample.iter().find(|record| record.is_box_rule()) {
			bail!(
				"line {}: this table is drawn as a box; save it as CSV, or print it as Markdown",
				rule.line()
			);
		}
		if frame.splitting.separator == BAR && sample.iter().any(markdown::is_rule) {
			frame.splitting.has_escapes = true;
			sample.iter_mut().for_each(Record::join_escaped_fields);
		}

		let layout = Layout::new(sample, &frame, options)?;
		let rows = Rows { frame, notes: layout.notes(), layout };
		// Before any column is chosen, so that a shifted row is not blamed on the choice.
		for row in &rows.layout.sample {
			rows.check_width(row)?;
		}
		Ok(rows)
	}

	#[inline(always)]
	fn kind(&self, record: &Record) -> Result<Kind> {
		if self.layout.shape.is_comment(record)? {
			Ok(Kind::Comment)
		} else if record.is_row_count() {
			Ok(Kind::RowCount)
		} else {
			Ok(Kind::Row)
		}
	}

	/// Shows `visit` each row, in order. `progress` hears how many rows have been read.
	pub fn visit(
		&self,
		progress: &dyn Fn(usize),
		mut visit: impl FnMut(&Record) -> Result<()>,
	) -> Result<Index> {
		let mut index = Index { notes: self.notes.clone(), ..Index::default() };
		let shape = &self.layout.shape;
		let mut left_out = LeftOut::default();
		for comment in self.layout.above.iter().filter(|record| shape.is_marked(record)) {
			left_out.add_if_doubtful(comment, shape);
		}
		let mut records = self.frame.records(self.layout.first_row);
		while records.advance()? {
			let record = &records.current;
			let kind = self.kind(record)?;
			if kind != Kind::Row {
				left_out.add(record, kind, shape);
				continue;
			}
			if index.row_count.is_multiple_of(STRIDE) {
				index.positions.push(record.start);
				progress(index.row_count);
			}
			index.row_count += 1;
			ensure!(index.row_count <= MAX_ROWS, "line {}: found more than {MAX_ROWS} rows", record.line());
			if record.width() != self.layout.names.len() {
				self.check_width(record)?;
			}
			visit(record)?;
		}
		index.notes.extend(left_out.notes(&shape.options));
		Ok(index)
	}

	/// `advice` is for the case that `row` is a row of data.
	pub fn row_error(&self, row: &Record, problem: &str, advice: Advice) -> Error {
		row_error(&self.frame, &self.layout, row, problem, advice)
	}

	/// Refuses a row whose columns may be shifted. Otherwise a row may leave out its last fields.
	fn check_width(&self, row: &Record) -> Result<()> {
		let width = self.layout.names.len();
		let splitting = self.frame.splitting;
		let is_short = row.width() < width;
		let quotes_hide_tabs =
			splitting.separator == TAB && is_short && count_byte(&row.raw, b'\t') + 1 == width;
		if quotes_hide_tabs && splitting.quotes.is_none() {
			bail!(StrayQuote::closed(row.line()));
		}
		self.check_border(row)?;

		let found = row.filled_width();
		let advice = match splitting.separator {
			SPACES if found > width || is_short => SPACED_ADVICE,
			_ if found > width => "one of them may hold the separator",
			_ => return Ok(()),
		};
		let model = match self.layout.header_line() {
			Some(line) => format!("line {line} has"),
			None => "most rows have".into(),
		};
		let problem = format!("found {found} fields, expected {width} as {model}");
		Err(self.row_error(row, &problem, Advice::plain(advice)))
	}

	/// Markdown lets each line choose whether it starts with a bar, which would shift it against the header.
	fn check_border(&self, row: &Record) -> Result<()> {
		let Some(header) = self.layout.header.as_ref().filter(|header| header.is_markdown()) else {
			return Ok(());
		};
		let names = &header.names;
		let starts_alike = markdown::starts_with_bar(row) == markdown::starts_with_bar(names);
		let has_bars = row.width() > 1;
		if starts_alike || !has_bars || row.width() == names.width() {
			return Ok(());
		}
		let problem = format!("only one of this line and line {} starts with a bar", names.line());
		Err(self.row_error(row, &problem, Advice::plain("start all lines of the table alike")))
	}

	/// Shows `visit` the rows with these numbers. It is fastest if they ascend.
	pub fn revisit(
		&self,
		index: &Index,
		numbers: impl IntoIterator<Item = usize>,
		mut visit: impl FnMut(&Record) -> Result<()>,
	) -> Result<()> {
		let mut records = self.frame.records(self.layout.first_row);
		// The number of the next row in `records`.
		let mut next = 0;
		for wanted in numbers {
			let position = *index.positions.get(wanted / STRIDE).context("no such row")?;
			let indexed = wanted - wanted % STRIDE;
			let is_just_ahead = (indexed..=wanted).contains(&next);
			if !is_just_ahead {
				records = self.frame.records(position);
				next = indexed;
			}
			while next <= wanted {
				ensure!(records.advance()?, "the file changed while it was read");
				if self.kind(&records.current)? == Kind::Row {
					next += 1;
				}
			}
			visit(&records.current)?;
		}
		Ok(())
	}

	pub fn row(&self, index: &Index, number: usize) -> Result<Record> {
		let mut found = Record::default();
		self.revisit(index, [number], |row| {
			found = row.clone();
			Ok(())
		})?;
		Ok(found)
	}
}

/// The records among the rows that are no rows.
#[derive(Default)]
struct LeftOut {
	comments: usize,
	first_row_count: Option<Record>,
	/// How many comments of a strict table could be rows, and the first of them.
	doubtful: usize,
	first_doubtful: Vec<Record>,
}

impl LeftOut {
	/// Only the first count of rows gets a note of its own. Any others count as comments.
	fn add(&mut self, record: &Record, kind: Kind, shape: &Shape) {
		if kind == Kind::RowCount && self.first_row_count.is_none() {
			self.first_row_count = Some(record.clone());
		} else {
			self.comments += 1;
			self.add_if_doubtful(record, shape);
		}
	}

	fn add_if_doubtful(&mut self, comment: &Record, shape: &Shape) {
		if shape.options.comments.is_none() && shape.could_be_strict_row(comment) {
			self.doubtful += 1;
			if self.doubtful <= Strict::MAX_QUOTED {
				self.first_doubtful.push(comment.clone());
			}
		}
	}

	fn warnings(&self, strict: &Strict) -> Vec<Message> {
		let mut warnings: Vec<Message> = Vec::new();
		for comment in &self.first_doubtful {
			let text = quote(lenient(&comment.raw).trim());
			let finding = format!("is taken as a comment, but could be {}: {text}", strict.row_name);
			let warning = Message::new(format!("warning: line {} {finding}", comment.line()));
			let advice = "pass --comments off to read it, or --comments on to leave it out";
			warnings.push(warning.advise(Flag::Comments, advice));
		}
		let unquoted = self.doubtful - self.first_doubtful.len();
		if unquoted > 0 {
			warnings.push(Message::new(format!("warning: the same holds for {unquoted} more lines")));
		}
		warnings
	}

	fn notes(&self, options: &Options) -> Vec<String> {
		let mut notes: Vec<Message> = Vec::new();
		if self.comments > 0 {
			let note = Message::new(format!("comment lines left out among the rows: {}", self.comments));
			notes.push(note.advise(Flag::Comments, "see --comments"));
		}
		if let Some(strict) = options.strict {
			notes.extend(self.warnings(strict));
		}
		if let Some(record) = &self.first_row_count {
			let text = quote(lenient(&record.raw).trim());
			notes.push(Message::new(format!(
				"line {} is left out, as {text} only counts the rows",
				record.line()
			)));
		}
		notes.into_iter().map(|note| options.note(note)).collect()
	}
}
