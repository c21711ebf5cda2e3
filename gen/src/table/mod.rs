//! A table as people save it, read as a stream. Each step uses only those before it:
//!
//! 1. bytes: `encoding`, `source`
//! 2. records: `separator`, `cells`, `record`, `records`, `frame`
//! 3. the separator, by the shape of the lines: `dialect`
//! 4. titles, the header and the rows: `options`, `shape`, `header`, `layout`, `reader`
//! 5. which columns to take: `columns`
//! 6. their numbers: `column`, `totals`, `numbers`
//!
//! Where two readings remain, the error names the option that settles it. Which rows are data never depends
//! on the columns that are asked for, so every command numbers the rows alike.

mod cells;
mod column;
mod columns;
mod dialect;
mod encoding;
mod frame;
mod header;
mod layout;
mod numbers;
mod options;
mod reader;
mod record;
mod records;
mod released;
mod separator;
mod shape;
mod source;
mod totals;

pub use cells::Mark;
pub use column::Column;
pub use numbers::{Missing, Numbers};
pub use options::{Dialect, Options, Selection};
pub use reader::{Index, Reader};
pub use released::{Table, Text};
pub use source::Source;

pub const MAX_ROWS: usize = crate::instance::MAX_COUNT as usize;
pub const MAX_COLUMNS: usize = 100_000;
/// For a row, and so for any field.
pub const MAX_ROW_BYTES: usize = 16 << 20;
