//! Reads a table as people save it, as a stream. README.md says what users can expect.
//!
//! | step | module |
//! | --- | --- |
//! | errors and notes | `message` |
//! | the file's bytes and its encoding | `file` |
//! | what one cell holds | `cells` |
//! | records and their fields | `records` |
//! | what the user has settled | `options` |
//! | the separator, the header and the columns' names | `layout` |
//! | the rows | `rows` |
//! | the columns to take, and their numbers | `columns` |
//! | what callers see | `reader`, `internal`, `released` |
//!
//! Each step imports only those above it. A *record* is one line of the file, or several if a quoted field holds a
//! line break. A *row* is a record that holds data. The *sample* is the start of the table, which decides its layout.
//!
//! Which records are rows never depends on the columns that are asked for, so every command numbers the rows alike.

mod cells;
mod columns;
mod file;
pub(crate) mod internal;
mod layout;
mod message;
mod options;
mod reader;
mod records;
mod released;
mod rows;

pub use cells::Mark;
pub use columns::numbers::{Missing, Numbers};
pub use columns::Column;
pub use file::Source;
pub use options::{Dialect, Options, Selection};
pub use reader::Reader;
#[doc(hidden)]
pub use released::{Table, Text};
pub use rows::{Index, Row};

pub const MAX_ROWS: usize = crate::instance::MAX_COUNT as usize;
pub const MAX_COLUMNS: usize = 100_000;
/// For a row, and so for any field.
pub const MAX_ROW_BYTES: usize = 16 << 20;
