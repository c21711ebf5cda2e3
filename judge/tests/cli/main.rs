//! The judge's commands, end to end.

mod check;
mod desk;
mod export;
mod stress;
mod verdicts;
