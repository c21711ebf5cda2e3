//! Reads a table as people save it, as a stream. README.md says what users can expect.
//!
//! | step | modules |
//! | --- | --- |
//! | errors and notes | `message` |
//! | the file's bytes | `encoding`, `spool`, `source` |
//! | what one cell holds | `spelling`, `cells` |
//! | records and their fields | `separator`, `record`, `marker`, `split`, `quotes`, `scanner` |
//! | the part of the file that is the table | `tsplib`, `frame` |
//! | the separator | `trial`, `detect` |
//! | the header | `options`, `shape`, `names`, `numbered`, `header`, `heading` |
//! | the columns' names | `alignment`, `naming`, `markdown`, `layout` |
//! | the rows | `advice`, `rows`, `excerpt` |
//! | the columns to take, and their numbers | `pick`, `column`, `numbers`, `sums`, `totals` |
//! | what callers see | `row`, `reader`, `internal`, `released` |
//!
//! Each step builds on those above it. A *record* is one line of the file, or several if a quoted field holds a
//! line break. A *row* is a record that holds data. The *sample* is the start of the table, which decides its layout.
//!
//! Which records are rows never depends on the columns that are asked for, so every command numbers the rows alike.

mod advice;
mod alignment;
mod cells;
mod column;
mod detect;
mod encoding;
mod excerpt;
mod frame;
mod header;
mod heading;
pub(crate) mod internal;
mod layout;
mod markdown;
mod marker;
mod message;
mod names;
mod naming;
mod numbered;
mod numbers;
mod options;
mod pick;
mod quotes;
mod reader;
mod record;
mod released;
mod row;
mod rows;
mod scanner;
mod separator;
mod shape;
mod source;
mod spelling;
mod split;
mod spool;
mod sums;
mod totals;
mod trial;
mod tsplib;

pub use column::Column;
pub use numbers::{Missing, Numbers};
pub use options::{Dialect, Options, Selection};
pub use reader::Reader;
#[doc(hidden)]
pub use released::{Table, Text};
pub use row::Row;
pub use rows::Index;
pub use source::Source;
pub use spelling::Mark;

pub const MAX_ROWS: usize = crate::instance::MAX_COUNT as usize;
pub const MAX_COLUMNS: usize = 100_000;
/// For a row, and so for any field.
pub const MAX_ROW_BYTES: usize = 16 << 20;
