//! The command-line options that settle how a table is read.

use super::{encoding, Mark, Separator};
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::Args;
use encoding_rs::Encoding;

/// Overrides for what is otherwise detected.
#[derive(Args, Clone, Default)]
#[command(next_help_heading = "Reading the table (detected if left out)")]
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

/// All that decides which rows are data. New options go here, since callers spell `Dialect` out.
#[derive(Args, Clone, Default)]
#[command(next_help_heading = "Reading the table (detected if left out)")]
#[non_exhaustive]
pub struct Options {
	#[command(flatten)]
	pub dialect: Dialect,
	/// The first row of numbers is data, even if it looks like a header
	#[arg(long, conflicts_with = "header")]
	pub no_header: bool,
	/// Whether quotes enclose fields, or are ordinary characters
	#[arg(long, value_name = "WHETHER", value_parser = switch())]
	pub quotes: Option<bool>,
	/// Whether a line that starts with #, // or % is a comment
	#[arg(long, value_name = "WHETHER", value_parser = switch())]
	pub comments: Option<bool>,
	/// Whether a header that is one name short leaves out the first column (on) or the last (off)
	#[arg(long, value_name = "WHETHER", value_parser = switch())]
	pub row_names: Option<bool>,
	/// Whether the line under the header holds units
	#[arg(long, value_name = "WHETHER", value_parser = switch())]
	pub units_row: Option<bool>,
	/// A cell that means a missing value; a number such as -999.9 matches by value. May be repeated
	#[arg(long, value_name = "MARK", allow_hyphen_values = true)]
	pub missing: Vec<String>,
}

fn switch() -> impl TypedValueParser<Value = bool> {
	PossibleValuesParser::new(["on", "off"]).map(|word| word == "on")
}

/// Which numbers to take from the rows.
#[derive(Args, Clone, Default)]
pub struct Selection {
	/// Two names in any letter case, or numbers from 1 [default: x,y or lon,lat, or the only two with numbers]
	#[arg(long, value_name = "X,Y")]
	pub columns: Option<String>,
	/// The decimal mark, for files in which 1,234 or 1.234 could mean either
	#[arg(long, value_name = "MARK")]
	pub decimal: Option<Mark>,
}
