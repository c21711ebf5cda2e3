//! halfhit-weighted: a lightest set of points such that every half-plane holds one.

use halfhit::internal::program::{Outcome, Program};
use halfhit::internal::progress::with_progress;
use halfhit::internal::solver::{cli, geometry::HalfPlane};
use halfhit::internal::weighted::solve;
use halfhit::internal::weights::{read_weighted_points, weighted_answer, Weighted};
use std::ffi::OsString;

const HELP: &str = "\
Finds a set of points of least total weight such that every half-plane holds one.

Usage: halfhit-weighted [FILE]

  FILE       the input; if it is absent or -, standard input is read
  --help, --version

Input, all integers:
  n m        the counts
  x y w      n lines, the points; the weight w is from 0 to 1e9
  a b c      m lines, the half-planes a*x + b*y <= c
The other limits are those of halfhit. See halfhit --help.

Output: the number of chosen points and their total weight, then a line of their indices,
1-based and ascending. Every chosen point is needed, even one of weight 0.
If a half-plane holds no point, the output is -1, and standard error names it.
The exit code is 0 for an answer or -1, and 2 for an error.

Example in which points 1 and 3 together weigh less than point 2; it picks points 1 and 3:
  printf '3 2\\n0 0 2\\n5 0 9\\n10 0 3\\n1 0 5\\n-1 0 -5\\n' | halfhit-weighted
";

fn unhit((index, HalfPlane { a, b, c }): (u32, HalfPlane)) -> String {
	format!("half-plane {} ({a} {b} {c}) holds no point", index + 1)
}

fn read_and_solve(path: Option<OsString>, _: bool) -> Result<Outcome, String> {
	let Weighted { points, weights, planes } = cli::read(path, read_weighted_points)?;
	let answer = with_progress(|report| solve(&points, &weights, planes, report));
	Ok(answer.map(|chosen| weighted_answer(&chosen, &weights)).map_err(unhit))
}

fn main() {
	Program { name: "halfhit-weighted", help: HELP, flag: None, solve: read_and_solve }.run();
}
