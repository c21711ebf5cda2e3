//! `--picture`: the data and the kept rows as SVG.

mod boundaries;
mod canvas;
mod labels;
mod plot_axis;
mod scene;

pub use boundaries::Boundary;
pub use scene::{dots, labels, Overlay, Scene};
