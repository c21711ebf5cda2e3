//! Splits the text into records, and those into fields.

mod frame;
mod marker;
mod quoted;
mod record;
mod scanner;
mod separator;
pub mod tsplib;
mod unquoted;

pub use frame::{Frame, SAMPLE_ROWS};
pub use marker::{Marker, COMMENT_SIGNS};
pub use quoted::StrayQuote;
pub use record::{count_byte, count_line_ends, is_line_end, Position, Record};
pub use separator::{Separator, BAR, COMMA, SEMICOLON, SPACES, TAB};
