//! The command-line options that settle how a table is read.

use super::cells::Mark;
use super::file::encoding;
use super::message::{Flag, Message};
use super::records::Separator;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::Args;
use encoding_rs::Encoding;

/// Overrides for what is otherwise detected.
#[derive(Args, Clone, Default)]
#[command(next_help_heading = "Reading the table (detected if left out)")]
pub struct Dialect {
	/// What stands between the fields: one character, "tab", or "space" for any run of spaces
	#[arg(long, value_name = "CHAR")]
	pub separator: Option<Separator>,
	/// Ignore this many lines at the top of the file
	#[arg(long, value_name = "LINES")]
	pub skip: Option<usize>,
	/// Ignore this many rows at the bottom, such as totals. With 0, a row that looks like totals is data
	#[arg(long, value_name = "ROWS")]
	pub footer: Option<usize>,
	/// Take the first line as the header, even if it holds numbers. Use --skip for any lines above it
	#[arg(long)]
	pub header: bool,
	/// The file's encoding, such as windows-1251, cp932 or utf-16le
	#[arg(long, value_name = "NAME", value_parser = encoding::named)]
	pub encoding: Option<&'static Encoding>,
}

/// All that decides which rows are data. New options go here, because callers list every field of `Dialect`.
#[derive(Args, Clone, Default)]
#[command(next_help_heading = "Reading the table (detected if left out)")]
#[non_exhaustive]
pub struct Options {
	#[command(flatten)]
	pub dialect: Dialect,
	/// Take the first row of numbers as data, even if it looks like a header
	#[arg(long, conflicts_with = "header")]
	pub no_header: bool,
	/// With on, quotes enclose fields. With off, they are ordinary characters
	#[arg(long, value_name = "WHETHER", value_parser = switch())]
	pub quotes: Option<bool>,
	/// With on, a line that starts with #, // or % is a comment. With off, it is a row
	#[arg(long, value_name = "WHETHER", value_parser = switch())]
	pub comments: Option<bool>,
	/// For a header that lacks one name. With on, the first column has no name. With off, the last has none
	#[arg(long, value_name = "WHETHER", value_parser = switch())]
	pub row_names: Option<bool>,
	/// With on, the line under the header holds units. With off, it is a row
	#[arg(long, value_name = "WHETHER", value_parser = switch())]
	pub units_row: Option<bool>,
	/// A text or a number that means "no value", such as tbd or -999. May be repeated
	#[arg(long, value_name = "MARK", allow_hyphen_values = true)]
	pub missing: Vec<String>,
	#[arg(skip)]
	pub(super) strict: Option<&'static Strict>,
}

/// Describes a table in which a lost row would change the problem, and not just the data.
///
/// A comment that could be a row is quoted in a warning. With `--comments off` it is a row, and other comments stay
/// comments. The cells of a column may differ in their units, which the caller has to check.
pub struct Strict {
	/// The header has one of these names.
	pub headings: &'static [&'static str],
	/// What messages call a row, with its article.
	pub row_name: &'static str,
	/// Whether a cell is typical of the rows, though it is no number.
	pub is_typical: fn(&str) -> bool,
	/// Advice for a file that has no rows.
	pub example: &'static str,
	/// The options that the user can pass for this table.
	pub offered: &'static [Flag],
}

impl Strict {
	/// No more lines than this get the same warning.
	pub(super) const MAX_QUOTED: usize = 20;
}

impl Options {
	/// Drops the advice that the user cannot follow.
	pub(super) fn fit(&self, message: &mut Message) {
		if let Some(strict) = self.strict {
			message.offer_only(strict.offered);
		}
	}

	/// The text of a note.
	pub(super) fn note(&self, mut message: Message) -> String {
		self.fit(&mut message);
		message.to_string()
	}
}

fn switch() -> impl TypedValueParser<Value = bool> {
	PossibleValuesParser::new(["on", "off"]).map(|word| word == "on")
}

/// Which numbers to take from the rows.
#[derive(Args, Clone, Default)]
pub struct Selection {
	/// The two columns, by name or by number from 1 [default: a pair such as x,y, or the only two that hold numbers]
	#[arg(long, value_name = "X,Y")]
	pub columns: Option<String>,
	/// The decimal mark. Give it if 1,234 or 1.234 could be either a fraction or thousands
	#[arg(long, value_name = "MARK")]
	pub decimal: Option<Mark>,
}
