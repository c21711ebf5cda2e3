//! The solvers' tests. They use std only, like the solvers.

mod circle;
mod cli;
mod cover;
mod example;
mod hints;
mod instances;
mod library;
mod optimum;
mod order;
mod reading;
mod searches;
mod variants;
mod weighted;
