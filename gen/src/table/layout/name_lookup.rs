//! Finds columns by their names.

use crate::table::records::COMMENT_SIGNS;
use std::collections::HashMap;

const USUAL_PAIRS: [[&str; 2]; 5] =
	[["x", "y"], ["lon", "lat"], ["lng", "lat"], ["long", "lat"], ["longitude", "latitude"]];

/// The columns of each name, so that many names can be looked up in a wide table.
#[derive(Default)]
pub struct Directory {
	exact: HashMap<String, Vec<usize>>,
	simplified: HashMap<String, Vec<usize>>,
}

impl Directory {
	pub fn new(names: &[String]) -> Directory {
		let mut directory = Directory::default();
		for (column, name) in names.iter().enumerate() {
			directory.exact.entry(name.clone()).or_default().push(column);
			directory.simplified.entry(simplified(name)).or_default().push(column);
		}
		directory
	}

	/// The columns with exactly this name. If there are none, those whose name is the same once simplified.
	pub fn columns_named(&self, wanted: &str) -> &[usize] {
		if wanted.is_empty() {
			return &[];
		}
		let found = self.exact.get(wanted).or_else(|| self.simplified.get(&simplified(wanted)));
		found.map_or(&[], Vec::as_slice)
	}
}

/// In lower case, without the sign of a comment, and with a space where a wrapped cell breaks its line.
fn simplified(name: &str) -> String {
	let name = name.trim_start_matches(|c: char| c == ' ' || COMMENT_SIGNS.contains(&c));
	let lines: Vec<&str> = name.split(['\r', '\n']).map(str::trim).filter(|line| !line.is_empty()).collect();
	lines.join(" ").to_lowercase()
}

/// Columns such as x and y, if the table has one such pair and no other.
pub fn usual_pair(names: &[String]) -> Option<[usize; 2]> {
	only_pair(names, &USUAL_PAIRS)
}

/// The columns of one of the `pairs`, if the table has no other of them.
pub fn only_pair(names: &[String], pairs: &[[&str; 2]]) -> Option<[usize; 2]> {
	let directory = Directory::new(names);
	let find = |wanted: &str| only(directory.columns_named(wanted));
	let found: Vec<[usize; 2]> = pairs.iter().filter_map(|[x, y]| Some([find(x)?, find(y)?])).collect();
	only(&found)
}

fn only<T: Copy>(items: &[T]) -> Option<T> {
	match items {
		&[item] => Some(item),
		_ => None,
	}
}
