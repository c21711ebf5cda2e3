//! The file's bytes, and the text that they encode.

pub mod encoding;
mod source;
mod spool;

pub use source::Source;
pub use spool::Bytes;
