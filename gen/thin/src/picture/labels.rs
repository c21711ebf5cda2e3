//! The names of rows and requirements in the picture: how they are shortened, and where they stand.

use super::canvas::{printable, SIZE};
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters::style::TextStyle;
use std::collections::BTreeSet;
use std::ops::Range;

/// With more kept rows or more requirements than this, their names are left out.
pub const MAX_LABELS: usize = 30;
const MAX_NAME_CHARS: usize = 24;
/// In pixels.
pub const HEIGHT: i32 = 14;

/// The pixels that a name takes. It is written at the start of both ranges, which is half its height too high.
pub type Place = [Range<i32>; 2];

pub fn font() -> TextStyle<'static> {
	TextStyle::from(("sans-serif", 13)).pos(Pos::new(HPos::Left, VPos::Center))
}

/// A guess in pixels, since the viewer chooses the font.
pub fn width(name: &str) -> i32 {
	7 * name.chars().count() as i32
}

/// How many of the `taken` places a new one overlaps.
pub fn overlaps(new: &Place, taken: &[Place]) -> usize {
	let is_overlapped = |old: &&Place| (0..2).all(|i| new[i].start < old[i].end && old[i].start < new[i].end);
	taken.iter().filter(is_overlapped).count()
}

/// A long label loses its middle, at a place that keeps different ones different. If there is none, they are numbered.
pub fn shortened(labels: &[String]) -> Vec<String> {
	let cut = |label: &String, head: usize| {
		let mut chars: Vec<char> = printable(label, usize::MAX).chars().collect();
		if chars.len() > MAX_NAME_CHARS {
			chars.splice(head..=head + chars.len() - MAX_NAME_CHARS, ['…']);
		}
		String::from_iter(chars)
	};
	let all_cut = |head: usize| labels.iter().map(|label| cut(label, head)).collect::<Vec<String>>();
	let distinct = |texts: &[String]| BTreeSet::from_iter(texts).len();
	let mut heads: Vec<usize> = (0..MAX_NAME_CHARS).collect();
	heads.sort_by_key(|head| head.abs_diff(MAX_NAME_CHARS / 2));
	let numbered = || {
		(1..).zip(all_cut(MAX_NAME_CHARS / 2)).map(|(number, text)| format!("{text} ({number})")).collect()
	};
	heads.into_iter().map(all_cut).find(|texts| distinct(texts) == distinct(labels)).unwrap_or_else(numbered)
}

/// Where a name of this width starts: beside its dot, inside the picture, and clear of those `taken` if it can be.
pub fn free_place(taken: &mut Vec<Place>, (x, y): (i32, i32), width: i32) -> (i32, i32) {
	const LEFT_OF_PLOT: i32 = 90;
	// Outwards first, since fewer dots lie there.
	let mut lefts = [x + 8, x - 8 - width];
	let mut steps = [-10, 10, -24, 24];
	if 2 * x < SIZE.0 as i32 {
		lefts.reverse();
	}
	if 2 * y > SIZE.1 as i32 {
		steps = steps.map(|step| -step);
	}
	let lefts = lefts.into_iter().filter(|left| left + width < SIZE.0 as i32 && *left > LEFT_OF_PLOT);
	let boxes = steps
		.into_iter()
		.flat_map(|dy| lefts.clone().map(move |left| [left..left + width, y + dy..y + dy + HEIGHT]));
	let best = boxes.min_by_key(|place| overlaps(place, taken)).unwrap_or([x..x, y..y]);
	taken.push(best.clone());
	(best[0].start, best[1].start)
}
