//! Exact geometry on the solver's grid: hulls, losses, and which points can matter.

pub mod candidates;
pub mod coarse_grid;
pub mod loss;
pub mod outline;
pub mod points;
