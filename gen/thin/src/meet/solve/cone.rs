//! The directions in which some requirements together want a row to be good.

use crate::meet::requirement::Normal;
use std::cmp::Ordering::{Equal, Greater, Less};

/// All sums of positive multiples of the requirements' normals.
#[derive(Default)]
pub enum Cone {
	#[default]
	Empty,
	/// From `first` counterclockwise to `last`. That is less than half a turn, and may be no angle at all.
	Wedge {
		first: Normal,
		last: Normal,
	},
	/// A direction and its opposite.
	Line {
		along: Normal,
	},
	/// The side of such a line on which `inside` lies.
	Half {
		along: Normal,
		inside: Normal,
	},
	Whole,
}

fn are_opposite(first: &Normal, second: &Normal) -> bool {
	first.points_up() != second.points_up() && first.turn_to(second).is_eq()
}

impl Cone {
	pub fn add(&mut self, normal: &Normal) {
		if let Some(wider) = self.widened_by(normal) {
			*self = wider;
		}
	}

	/// None if the normal lies in the cone already.
	fn widened_by(&self, normal: &Normal) -> Option<Cone> {
		let wedge = |first: &Normal, last: &Normal| Cone::Wedge { first: first.clone(), last: last.clone() };
		let half =
			|along: &Normal, inside: &Normal| Cone::Half { along: along.clone(), inside: inside.clone() };
		match self {
			Cone::Empty => Some(wedge(normal, normal)),
			Cone::Wedge { first, last } if are_opposite(first, normal) => match first.turn_to(last) {
				Equal => Some(Cone::Line { along: first.clone() }),
				_ => Some(half(first, last)),
			},
			Cone::Wedge { first, last } if are_opposite(last, normal) => Some(half(last, first)),
			Cone::Wedge { first, last } => match (first.turn_to(normal), last.turn_to(normal)) {
				(Greater, Greater) => Some(wedge(first, normal)),
				(Less, Less) => Some(wedge(normal, last)),
				(Less, Greater) => Some(Cone::Whole),
				_ => None,
			},
			Cone::Line { along } => along.turn_to(normal).is_ne().then(|| half(along, normal)),
			Cone::Half { along, inside } => {
				let is_on_other_side = along.turn_to(normal) == along.turn_to(inside).reverse();
				is_on_other_side.then_some(Cone::Whole)
			}
			Cone::Whole => None,
		}
	}
}
