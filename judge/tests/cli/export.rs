//! `export`. CI also gives the results to HiGHS and to problemtools.

use crate::desk::{eventually, Desk, JUDGE};
use halfhit_gen::families::Family;

#[test]
fn the_sample_as_sets() {
	let desk = Desk::new();
	assert_eq!(desk.judge(&["export", "hgr", "sample.in"]).out, "p hs 6 4\n1 6\n1 2\n3 4\n4 6\n");
	let rows = [" h1: x1 + x6", " h2: x1 + x2", " h3: x3 + x4", " h4: x4 + x6", " h5: x3 + x4"];
	let rows = rows.map(|row| format!("{row} >= 1\n")).concat();
	let objective = "Minimize\n size: x1 + x2 + x3 + x4 + x5 + x6\n";
	let expected = format!("{objective}Subject To\n{rows}Binary\n x1 x2 x3 x4 x5 x6\nEnd\n");
	assert_eq!(desk.judge(&["export", "lp", "sample.in"]).out, expected);
}

#[test]
fn what_a_format_cannot_hold_is_refused_with_no_output() {
	let desk = Desk::new();
	for (format, family, size, cause) in [
		("hgr", "no-solution", 5, "empty set"),
		("lp", "disk", 50_000, "n * m"),
		("hgr", "optimum-1", 8000, "members"),
	] {
		desk.write("case.in", Family::named(family).unwrap().generate(size, size, 1).0.to_string());
		let outcome = desk.judge(&["export", format, "case.in"]);
		assert!(
			outcome.code == 2 && outcome.out.is_empty() && outcome.err.contains(cause),
			"{}",
			outcome.err
		);
	}
}

#[test]
fn oj_gets_pairs_that_the_checker_accepts() {
	for variant in ["", "--weighted"] {
		let script = format!(
			r#""$JUDGE" export oj test --max-size 600 {variant} &&
			for f in test/*.in; do "$JUDGE" check {variant} $f ${{f%.in}}.out ${{f%.in}}.out || exit; done; ls -A test"#
		);
		let listing = Desk::new().run("sh", &["-c", &script]);
		assert!(listing.code == 0 && listing.out.lines().count() > 80);
		assert!(listing.out.lines().all(|name| name.ends_with(".in") || name.ends_with(".out")));
	}
}

#[test]
fn an_interrupted_export_can_be_tried_again() {
	for signal in ["TERM", "KILL"] {
		let desk = Desk::new();
		let mut export = desk.command(JUDGE, &["export", "oj", "test"]).spawn().unwrap();
		eventually(|| desk.path("test").read_dir().is_ok_and(|mut entries| entries.next().is_some()));
		assert!(desk.judge(&["export", "oj", "test"]).err.contains("another export"));
		desk.run("sh", &["-c", &format!("kill -{signal} {}", export.id())]);
		assert_eq!(export.wait().unwrap().code(), None);
		assert_eq!(desk.path("test").exists(), signal == "KILL");
		assert_eq!(desk.judge(&["export", "oj", "test", "--max-size", "0"]).code, 0);
		assert!(!desk.run("ls", &["-A", "test"]).out.lines().any(|name| name.starts_with('.')));
	}
}

#[test]
fn a_picture_shows_the_weights() {
	let desk = Desk::new();
	desk.write("in", "3 2\n0 0 2\n5 0 9\n10 0 3\n1 0 5\n-1 0 -5\n");
	desk.write("out", "2 5\n1 3\n");
	let svg = desk.judge(&["draw", "--weighted", "in", "out"]).out;
	assert!([">1 (2)<", ">2 (9)<", "2 chosen, of weight 5<"].iter().all(|text| svg.contains(text)), "{svg}");
}

#[test]
fn no_file_is_overwritten() {
	let desk = Desk::new();
	std::fs::create_dir(desk.path("mine")).unwrap();
	desk.write("mine/problem.yaml", "precious");
	for format in ["icpc", "oj"] {
		for folder in ["mine", "mine/problem.yaml"] {
			assert_eq!(desk.judge(&["export", format, folder, "--max-size", "0"]).code, 2);
		}
	}
	assert_eq!(desk.path("mine").read_dir().unwrap().count(), 1);
	assert_eq!(desk.read("mine/problem.yaml"), "precious");
	assert!(desk.judge(&["export", "icpc", "Half-Hit"]).err.contains("a-z and 0-9"));
	assert!(!desk.path("Half-Hit").exists());
}
