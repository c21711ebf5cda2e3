//! Places labels so that they keep clear of each other.

use crate::svg::{Anchor, Pixel, Svg};

const HEIGHT: f64 = 15.0;

/// The centre and the width of everything that a label should avoid.
#[derive(Default)]
pub struct Labels(Vec<(Pixel, f64)>);

pub fn width(text: &str) -> f64 {
	9.0 * text.len() as f64 + 2.0
}

impl Labels {
	pub fn avoid(&mut self, dot: Pixel) {
		self.0.push((dot, 8.0));
	}

	/// Writes the text at the first of `centres` that overlaps least.
	pub fn put(&mut self, svg: &mut Svg, centres: impl IntoIterator<Item = Pixel>, colour: &str, text: &str) {
		let overlaps = |&(x, y): &Pixel| {
			let is_near = |((u, v), other): &&(Pixel, f64)| {
				(x - u).abs() < (width(text) + other) / 2.0 && (y - v).abs() < HEIGHT
			};
			self.0.iter().filter(is_near).count()
		};
		if let Some(centre) = centres.into_iter().min_by_key(overlaps) {
			svg.text(centre, Anchor::Middle, colour, text);
			self.0.push((centre, width(text)));
		}
	}
}
