//! What both panels show, and the measures and helpers that they share.

use super::labels::Labels;
use crate::svg::{Pixel, PALETTE};
use halfhit_gen::instance::{HalfPlane, Instance};
use std::collections::HashSet;

/// The side of each of the two panels.
pub const PANEL: f64 = 520.0;
pub const MARGIN: f64 = 20.0;
pub const TOP: f64 = 44.0;
/// Up to this many points or half-planes are all labelled.
pub const FEW: usize = 12;

/// What stands out among the points, or among the half-planes. All are indices.
#[derive(Default)]
pub struct Marks {
	pub weights: Option<Vec<u32>>,
	pub chosen: Vec<usize>,
	/// Some of the chosen, in order around their centre, so that neighbours get different colours.
	pub featured: Vec<usize>,
	/// Ascending. They are drawn in red.
	pub unmet: Vec<usize>,
}

impl Marks {
	pub fn label(&self, prefix: &str, index: usize) -> String {
		let weight = self.weights.as_ref().map_or(String::new(), |weights| format!(" ({})", weights[index]));
		format!("{prefix}{}{weight}", index + 1)
	}
}

pub struct Scene<'a> {
	pub instance: &'a Instance,
	pub points: Marks,
	pub half_planes: Marks,
	/// Says what is left out.
	pub notes: Vec<String>,
	pub labels: Labels,
}

pub fn colour(rank: usize) -> &'static str {
	PALETTE[rank % PALETTE.len()]
}

pub fn normal_angle(h: HalfPlane) -> f64 {
	(h.b as f64).atan2(h.a as f64).rem_euclid(std::f64::consts::TAU)
}

/// At most `limit` items, evenly spaced.
pub fn spread<T: Copy>(items: &[T], limit: usize) -> Vec<T> {
	let len = items.len().min(limit);
	(0..len).map(|i| items[i * items.len() / len]).collect()
}

/// The first pixel in each square of side `cell`.
pub fn thinned(pixels: impl Iterator<Item = Pixel>, cell: f64) -> Vec<Pixel> {
	let mut taken: HashSet<(i32, i32)> = HashSet::new();
	pixels.filter(|(x, y)| taken.insert(((x / cell) as i32, (y / cell) as i32))).collect()
}

pub fn count(number: usize, noun: &str) -> String {
	format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
