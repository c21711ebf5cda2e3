//! halfhit-cover: the fewest, or the lightest, half-planes such that every point lies in one.

use halfhit::internal::cover::{self, budget::Budget, weighted};
use halfhit::internal::program::{Outcome, Program};
use halfhit::internal::progress::with_progress;
use halfhit::internal::solver::cli;
use halfhit::internal::weights::{read_cover, read_weighted_planes, weighted_answer, Weighted};
use halfhit::Point;
use std::ffi::OsString;

const HELP: &str = "\
Finds the fewest half-planes such that every point lies in one.

Usage: halfhit-cover [--weighted] [FILE]

  FILE        the input; if it is absent or -, standard input is read
  --weighted  find the half-planes of least total weight
  --help, --version

Input, all integers:
  n m         the counts
  x y         n lines, the points
  a b c       m lines, the half-planes a*x + b*y <= c
With --weighted, each half-plane is `a b c w`, and the weight w is from 0 to 1e9.
The other limits are those of halfhit. See halfhit --help.

Output: the number of chosen half-planes, then a line of their indices, 1-based and ascending.
With --weighted, the first line also has their total weight.
Every chosen half-plane is needed, even one of weight 0.
If a point lies in no half-plane, the output is -1, and standard error names it.
The exit code is 0 for an answer or -1, and 2 for an error.

With --weighted, it may give up if m > 10000 or n * m > 1e8. It first solves the instance
without weights, however long that takes. Then it has a budget of 900 MB and of about a
minute's work. If that is not enough, it prints an error with a lower bound on the weight.

Example with three points and the half-planes x <= 4, x <= 5 and x >= 6; it picks the last two:
  printf '3 3\\n0 0\\n5 0\\n10 0\\n1 0 4\\n1 0 5\\n-1 0 -6\\n' | halfhit-cover
";

fn uncovered(points: &[Point], index: usize) -> String {
	format!("point {} ({} {}) lies in no half-plane", index + 1, points[index].x, points[index].y)
}

fn solve(path: Option<OsString>, is_weighted: bool) -> Result<Outcome, String> {
	if !is_weighted {
		let (points, planes) = cli::read(path, read_cover)?;
		let answer = cover::solve(&points, planes).map_err(|index| uncovered(&points, index));
		return Ok(answer.map(|chosen| format!("{}\n{}\n", chosen.len(), cli::list(&chosen))));
	}
	let Weighted { points, planes, weights } = cli::read(path, read_weighted_planes)?;
	let budget = Budget::of_size(points.len(), planes.len());
	let answer = with_progress(|report| weighted::solve(&points, &planes, &weights, budget, report));
	let answer = answer.map_err(|gave_up| gave_up.to_string())?;
	Ok(answer.map(|chosen| weighted_answer(&chosen, &weights)).map_err(|index| uncovered(&points, index)))
}

fn main() {
	Program { name: "halfhit-cover", help: HELP, flag: Some("--weighted"), solve }.run();
}
