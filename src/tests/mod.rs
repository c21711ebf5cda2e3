//! The solver's unit tests. They use std only, like the solver.

mod circle;
mod cover;
mod instances;
mod library;
mod optimum;
mod order;
mod reading;
mod searches;
mod weighted;
