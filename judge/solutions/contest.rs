//! Input and output for every solution. proconio panics on bad input: validate it first.

pub type Point = (i64, i64);
pub type HalfPlane = (i64, i64, i64);
/// Returns 0-based indices, or None if there is no solution.
pub type Solve = fn(&[Point], &[HalfPlane]) -> Option<Vec<usize>>;

pub fn hits((x, y): Point, (a, b, c): HalfPlane) -> bool {
	a * x + b * y <= c
}

pub fn run(solve: Solve) {
	proconio::input! {
		n: usize,
		m: usize,
		points: [(i64, i64); n],
		half_planes: [(i64, i64, i64); m],
	}
	match solve(&points, &half_planes) {
		None => println!("-1"),
		Some(mut chosen) => {
			chosen.sort_unstable();
			let indices: Vec<String> = chosen.iter().map(|index| (index + 1).to_string()).collect();
			println!("{}\n{}", indices.len(), indices.join(" "));
		}
	}
}
