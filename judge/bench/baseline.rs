//! What any O(n log n) solution pays, written plainly: read everything, parse it a byte at a time,
//! sort the points, and sort the half-planes by exact angle. It solves nothing.

use std::io::Read;

struct Parser<'a> {
	text: &'a [u8],
	at: usize,
}

impl Parser<'_> {
	fn integer(&mut self) -> i64 {
		while self.text[self.at] <= b' ' {
			self.at += 1;
		}
		let negative = self.text[self.at] == b'-';
		self.at += usize::from(negative);
		let mut value: i64 = 0;
		while self.at < self.text.len() && self.text[self.at].is_ascii_digit() {
			value = value * 10 + i64::from(self.text[self.at] - b'0');
			self.at += 1;
		}
		if negative {
			-value
		} else {
			value
		}
	}
}

fn main() -> std::io::Result<()> {
	let mut text = Vec::new();
	std::io::stdin().read_to_end(&mut text)?;
	let mut parser = Parser { text: &text, at: 0 };
	let (n, m) = (parser.integer(), parser.integer());
	let mut points: Vec<(i64, i64)> = (0..n).map(|_| (parser.integer(), parser.integer())).collect();
	let mut half_planes: Vec<(i64, i64, i64)> =
		(0..m).map(|_| (parser.integer(), parser.integer(), parser.integer())).collect();

	points.sort_unstable();
	let is_upper = |&(a, b, _): &(i64, i64, i64)| b < 0 || (b == 0 && a < 0);
	half_planes.sort_unstable_by(|g, h| is_upper(g).cmp(&is_upper(h)).then((g.1 * h.0).cmp(&(g.0 * h.1))));

	// Printing the medians keeps the sorts from being optimised away.
	println!("{:?} {:?}", points.get(points.len() / 2), half_planes.get(half_planes.len() / 2));
	Ok(())
}
