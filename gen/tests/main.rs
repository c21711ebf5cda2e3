//! One program for all of them, as each takes a second to build.

mod cli;
mod converters;
mod families;
mod tables;
