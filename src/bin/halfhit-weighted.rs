//! halfhit-weighted: a lightest set of points such that every half-plane holds one.

// The library hides the solver's reader and the search's progress, so both are included here.
#[path = "../progress.rs"]
mod progress;
#[allow(dead_code)]
#[path = "../main.rs"]
mod solver;
#[path = "../weighted/mod.rs"]
mod weighted;
#[path = "../weights.rs"]
mod weights;

use progress::with_progress;
use solver::cli::{self, Outcome};
use solver::geometry::{HalfPlane, Point};
use solver::input::{self, ABC, XY};
use solver::lines::Lines;
use std::ffi::OsString;
use weights::{read_weighted, weighted_answer, WEIGHT};

const HELP: &str = "\
Finds a set of points of least total weight such that every half-plane holds one.

Usage: halfhit-weighted [FILE]

  FILE       the input; standard input without it or with -
  --help, --version

The input is halfhit's, with `x y w` for each point, and w from 0 to 1e9. See halfhit --help.

Output: `k W`, the number of points and their total weight. Then a line of k point indices,
1-based and ascending. None of them can be dropped.
If some half-plane holds no point: -1, and standard error names the first.
Exit code: 0 with an answer, -1 included; 2 with an error.

Example, where points 1 and 3 weigh less than point 2 alone:
  printf '3 2\\n0 0 2\\n5 0 9\\n10 0 3\\n1 0 5\\n-1 0 -5\\n' | halfhit-weighted
";

struct Instance {
	points: Vec<Point>,
	weights: Vec<u32>,
	planes: Vec<HalfPlane>,
}

fn read(lines: &mut Lines) -> Result<Instance, String> {
	let (n, m) = input::read_counts(lines)?;
	let make = |[x, y, w]: [i64; 3]| Some((input::point([x, y])?, w as u32));
	let (points, weights) = read_weighted(lines, n, "point", [XY[0], XY[1], WEIGHT], make, "halfhit")?;
	let planes = input::read_rows(lines, m, "half-plane", ABC, input::half_plane)?;
	input::read_end(lines, n, m).map(|()| Instance { points, weights, planes })
}

fn solve(path: Option<OsString>, _: bool) -> Result<Outcome, String> {
	let Instance { points, weights, planes } = cli::read(path, read)?;
	let answer = with_progress(|report| weighted::solve(&points, &weights, planes, report));
	Ok(answer.map(|chosen| weighted_answer(&chosen, &weights)).map_err(cli::unhit))
}

fn main() {
	cli::run("halfhit-weighted", HELP, None, solve);
}
