//! Goes through the rows of a table, and comes back for some of them.

use super::dialect;
use super::frame::Frame;
use super::layout::Layout;
use super::options::Options;
use super::record::{count, is_line_end, Position, Record};
use super::records::{line_ends, Records, Splitting, StrayQuote};
use super::separator::{Separator, TAB};
use super::source::Source;
use super::MAX_ROWS;
use crate::decimal::is_digits;
use crate::files;
use anyhow::{anyhow, bail, ensure, Context, Error, Result};
use std::collections::BTreeSet;
use std::path::Path;

const SAMPLE_BYTES: u64 = 1 << 25;
/// An index has the position of one row in this many.
const STRIDE: usize = 1024;
/// More rows than this at the end are not suggested as a footer.
const MAX_FOOTER: usize = 30;

/// What one pass over the rows has found.
#[derive(Default)]
pub struct Index {
	pub row_count: usize,
	positions: Vec<Position>,
	/// What the user should hear about this reading.
	pub notes: Vec<String>,
}

pub struct Reader {
	frame: Frame,
	splitting: Splitting,
	pub(super) layout: Layout,
	pub(super) options: Options,
}

impl Reader {
	/// Runs `work` on a file, or on standard input for `-`, and puts its name on any error.
	pub fn with_file<T>(path: &Path, options: &Options, work: impl FnMut(Self) -> Result<T>) -> Result<T> {
		let source = Source::open(path, options.dialect.encoding);
		source.and_then(|source| Reader::with(&source, options, work)).with_context(|| files::name(path))
	}

	/// Between tabs, quotes count only if all are well formed. So `work` may have to start again.
	pub fn with<T>(source: &Source, options: &Options, mut work: impl FnMut(Self) -> Result<T>) -> Result<T> {
		let frame = Frame::new(source, options.dialect.skip.unwrap_or(0))?;
		let given = options.dialect.separator.or(frame.declared);
		let separator = given.map_or_else(|| dialect::detect(&frame, options.quotes), Ok)?;
		let open = |quotes| Reader::new(frame.clone(), Splitting { separator, quotes }, options);
		open(options.quotes).and_then(&mut work).or_else(|error| {
			let may_retry = separator == TAB && options.quotes.is_none();
			let line = error.downcast_ref().filter(|_| may_retry).map(|stray: &StrayQuote| stray.line);
			let note = format!(
				"quotes are taken as ordinary characters, as line {} has a stray one",
				line.ok_or(error)?
			);
			let mut reader = open(Some(false))?;
			reader.layout.notes.push(note);
			work(reader)
		})
	}

	fn new(mut frame: Frame, splitting: Splitting, options: &Options) -> Result<Reader> {
		let footer = options.dialect.footer;
		frame.cut_footer(splitting, footer.unwrap_or(0))?;
		let mut sample = frame.sample(splitting, SAMPLE_BYTES, Record::is_point);
		sample.error.take().map_or(Ok(()), Err)?;
		let is_cut = options.dialect.skip.or(footer).is_some_and(|len| len > 0);
		ensure!(
			!sample.records.is_empty() || !is_cut,
			"line {}: --skip and --footer leave no rows",
			frame.start.line
		);
		let layout = Layout::new(&frame, sample, splitting.separator, options)?;
		let reader = Reader { layout, frame, splitting, options: options.clone() };
		// Before any column is chosen, so that a shifted row is not blamed on the choice.
		reader.layout.sample.iter().try_for_each(|row| reader.check_width(row)).map(|()| reader)
	}

	/// How the table is read, in words.
	pub fn describe(&self) -> String {
		let header =
			self.layout.header.first().map(|header| format!("the header on line {}", header.start.line));
		format!("fields separated by {}, {}", self.splitting.separator, header.unwrap_or("no header".into()))
	}

	/// Shows `visit` each row of data, in order.
	pub(super) fn visit_rows(
		&self,
		progress: &dyn Fn(usize),
		mut visit: impl FnMut(&Record) -> Result<()>,
	) -> Result<Index> {
		let (mut index, mut comments) = (Index::default(), 0usize);
		let mut records = self.frame.records(self.splitting, self.layout.first_row);
		while records.advance()? {
			let row = &records.current;
			if self.layout.is_comment(row)? {
				comments += 1;
				continue;
			}
			if index.row_count % STRIDE == 0 {
				index.positions.push(row.start);
				progress(index.row_count);
			}
			index.row_count += 1;
			ensure!(index.row_count <= MAX_ROWS, "line {}: found more than {MAX_ROWS} rows", row.start.line);
			if row.width() != self.layout.names.len() {
				self.check_width(row)?;
			}
			visit(row)?;
		}
		let titles =
			self.layout.titles.iter().map(|line| format!("line {line} is taken as a title, not as a row"));
		let comments = (comments > 0).then(|| format!("comment lines left out among the rows: {comments}"));
		Ok(Index { notes: titles.chain(self.layout.notes.clone()).chain(comments).collect(), ..index })
	}

	/// A row with a field too many, or too few between spaces, would shift its columns.
	fn check_width(&self, row: &Record) -> Result<()> {
		let (found, width) = (row.filled_len(), self.layout.names.len());
		let hides_tabs =
			self.splitting.separator == TAB && row.width() < width && count(&row.raw, b'\t') + 1 == width;
		ensure!(
			!hides_tabs || self.splitting.quotes.is_some(),
			StrayQuote { line: row.start.line, is_closed: true }
		);
		let advice = match self.splitting.separator {
			_ if found > width => "one of them may hold the separator",
			Separator::Spaces if found < width => "between spaces, a missing value needs a mark such as NA",
			_ => return Ok(()),
		};
		let model = self
			.layout
			.header
			.first()
			.map_or("most rows have".into(), |h| format!("line {} has", h.start.line));
		bail!(self.fault(row, &format!("found {found} fields, expected {width} as {model}"), advice))
	}

	/// The option that leaves out `row` and all below it, if those are few and `is_footer` holds for each.
	pub(super) fn footer_option(&self, row: &Record, is_footer: impl Fn(&Record) -> bool) -> Option<String> {
		let rest = self.frame.records(self.splitting, row.start).take(MAX_FOOTER + 1);
		let rest: Vec<Record> = rest.collect::<Result<_>>().ok()?;
		let len = rest.len().saturating_add(self.options.dialect.footer.unwrap_or(0));
		(rest.len() <= MAX_FOOTER && rest.iter().all(is_footer)).then(|| format!("--footer {len}"))
	}

	/// An error in a row. Where the row may be something else, it says how to read it so. No advice leaves out
	/// the header, or a row that has values.
	pub(super) fn fault(&self, row: &Record, problem: &str, advice: &str) -> Error {
		let (line, layout, shape) = (row.start.line, &self.layout, &self.layout.shape);
		let is_text = |row: &Record| {
			row.has_total_label()
				|| !shape.is_row_of_gaps(row)
					&& (shape.count_values(row) == 0
						|| row.width() != shape.width && shape.has_word_for_number(row) && !row.is_point())
		};
		let is_count = || row.cells().all(|cell| is_digits(&cell));
		let otherwise = match (row.start == layout.first_row, layout.header.len()) {
			(true, 0) if row.width() < shape.filled && (is_count() || shape.has_word_for_number(row)) => {
				format!("if it is a title or a count, pass --skip {line}")
			}
			(true, 0) if layout.titles.is_empty() => "if it is the header, pass --header".into(),
			(true, 1) if is_text(row) => {
				"if it holds units, pass --units-row on; if it is the header, --skip the lines above it"
					.into()
			}
			_ => self
				.footer_option(row, is_text)
				.map_or(String::new(), |option| format!("if the data end above it, pass {option}")),
		};
		let parts = [problem, advice, &otherwise].into_iter().filter(|part| !part.is_empty());
		anyhow!("line {line}: {}", parts.collect::<Vec<&str>>().join("; "))
	}

	/// Shows `visit` these rows. It is fastest if they ascend.
	pub(super) fn revisit(
		&self,
		index: &Index,
		rows: impl IntoIterator<Item = usize>,
		mut visit: impl FnMut(&Record),
	) -> Result<()> {
		let mut cursor: Option<(Records, usize)> = None;
		for wanted in rows {
			let start = wanted - wanted % STRIDE;
			let position = *index.positions.get(wanted / STRIDE).context("no such row")?;
			cursor.take_if(|(_, next)| !(start..=wanted).contains(next));
			let (records, next) =
				cursor.get_or_insert_with(|| (self.frame.records(self.splitting, position), start));
			while *next <= wanted {
				ensure!(records.advance()?, "the file changed while it was read");
				*next += usize::from(!self.layout.is_comment(&records.current)?);
			}
			visit(&records.current);
		}
		Ok(())
	}

	pub(super) fn row(&self, index: &Index, number: usize) -> Result<Record> {
		let mut found = Record::default();
		self.revisit(index, [number], |row| found = row.clone()).map(|()| found)
	}

	/// The text of one column in these rows.
	pub fn cells(&self, index: &Index, rows: &[usize], column: usize) -> Result<Vec<String>> {
		let mut cells: Vec<String> = Vec::new();
		self.revisit(index, rows.iter().copied(), |row| cells.push(row.cell(column).into())).map(|()| cells)
	}

	/// The header and the chosen rows, as they stand in the file.
	pub fn excerpt(&self, index: &Index, chosen: &[usize]) -> Result<Vec<u8>> {
		let source = &self.frame.source;
		let (mut text, mut spans) = (source.charset.mark().to_vec(), Vec::new());
		let mut add = |record: &Record| match source.charset.is_code_page() {
			true => spans.push(record.start.line..=record.start.line + line_ends(&record.raw)),
			false => text.extend(record.raw.iter().chain(b"\n")),
		};
		self.layout.header.iter().for_each(&mut add);
		self.revisit(index, chosen.iter().copied(), add)?;
		let numbers = Vec::from_iter(spans.iter().cloned().flatten().collect::<BTreeSet<usize>>());
		let lines = source.original_lines(&numbers)?;
		for span in spans {
			text.extend(span.flat_map(|line| &lines[numbers.partition_point(|&number| number < line)]));
			while text.pop_if(|byte| is_line_end(byte)).is_some() {}
			text.push(b'\n');
		}
		Ok(text)
	}
}
