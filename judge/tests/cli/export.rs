//! `export`. CI also gives the results to HiGHS and to problemtools.

use crate::desk::{eventually, is_unix, Desk, JUDGE};
use halfhit_gen::families::Family;

/// A desk on which `export` has succeeded with these words.
pub fn export(words: &str) -> Desk {
	let desk = Desk::new();
	let outcome = desk.judge(&Vec::from_iter(["export"].into_iter().chain(words.split_whitespace())));
	assert_eq!(outcome.code, 0, "{words}: {}", outcome.err);
	desk
}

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

/// GLPK refuses an empty list of constraints.
#[test]
fn a_program_always_has_a_constraint() {
	let desk = Desk::new();
	for (input, flags) in [("1 0\n0 0\n", &[][..]), ("0 0\n", &[]), ("0 1\n1 0 0\n", &["--cover"])] {
		desk.write("in", input);
		let program = desk.judge(&[&["export", "lp", "in"], flags].concat()).out;
		assert!(program.contains("Subject To\n none: x1 >= 0\nBinary"), "{program}");
	}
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
	for variant in [&[][..], &["--weighted"]] {
		let desk = export(&format!("oj test --max-size 600 {}", variant.concat()));
		let names = desk.list("test");
		assert!(names.len() > 80);
		for pair in names.chunks(2) {
			assert_eq!(pair[0].strip_suffix(".in").unwrap(), pair[1].strip_suffix(".out").unwrap());
			let [input, answer] = [0, 1].map(|index| format!("test/{}", pair[index]));
			assert_eq!(desk.judge(&[&["check", &input, &answer, &answer], variant].concat()).code, 0);
		}
	}
}

#[test]
fn numbered_cases_come_with_all_that_a_setter_needs() {
	for (variant, figure) in [(&[][..], "statement.png"), (&["--weighted"], "statement-weighted.png")] {
		let desk = Desk::new();
		assert_eq!(
			desk.judge(&[&["export", "numbered", "to", "--max-size", "40"], variant].concat()).code,
			0
		);
		let listing = desk.list("to").join("\n");
		// Hydro takes any name with a digit for a case, and any further number in it for a subtask.
		let with_digits = listing.lines().filter(|name| name.contains(|c: char| c.is_ascii_digit())).count();
		assert!(with_digits > 40);
		for number in 1..=with_digits / 2 {
			let [input, answer] = ["in", "ans"].map(|ending| format!("to/{number}.{ending}"));
			assert_eq!(desk.judge(&[&["check", &input, &answer, &answer], variant].concat()).code, 0);
		}
		let weighted = format!("WEIGHTED = {}", !variant.is_empty());
		assert!(
			desk.read("to/check.cpp").contains(&weighted) && desk.read("to/validate.cpp").contains(&weighted)
		);
		assert_eq!(desk.read("to/editorial.md").contains("## With weights"), !variant.is_empty());
		assert!(desk.read("to/limits.txt").starts_with("time: 5 s\nmemory: 512 MiB\n"));
		assert!(desk.read("to/statement.md").contains(&format!("]({figure})")) && listing.contains(figure));
	}
}

#[test]
fn the_editorial_is_exported_with_all_that_it_links_to() {
	for format in ["icpc", "numbered"] {
		let desk = Desk::new();
		assert_eq!(desk.judge(&["export", format, "to", "--max-size", "0"]).code, 0);
		let editorial = desk.read("to/editorial.md");
		let links = Vec::from_iter(editorial.split("](").skip(1).map(|rest| rest.split(')').next().unwrap()));
		assert_eq!(links, ["editorial.png"]);
		assert!(desk.path("to/editorial.png").exists());
		for function in ["sort_around_circle", "longest_arcs", "runs_before", "advance", "shortest_cover"] {
			assert!(editorial.contains(function) && desk.read("to/sweep.cpp").contains(function));
		}
	}
}

/// `bt upgrade` takes one time limit, and keywords only as a list, which the legacy format has not.
#[test]
fn the_package_has_nothing_that_stops_bapctools() {
	let desk = Desk::new();
	assert_eq!(desk.judge(&["export", "icpc", "to", "--max-size", "0"]).code, 0);
	assert_eq!(desk.read("to/domjudge-problem.ini"), "timelimit = 5\n");
	assert!(!desk.path("to/.timelimit").exists() && !desk.read("to/problem.yaml").contains("keywords"));
}

/// How many drawings stand side by side, with white between them. The title and the captions do not count.
fn panels(figure: &[u8]) -> usize {
	let mut reader = png::Decoder::new(std::io::Cursor::new(figure)).read_info().unwrap();
	let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
	let frame = reader.next_frame(&mut pixels).unwrap();
	let rows = Vec::from_iter(pixels.chunks(frame.line_size));
	let drawn_rows = &rows[rows.len() / 10..rows.len() * 9 / 10];
	let has_ink = |column: usize| drawn_rows.iter().any(|row| row[column] != u8::MAX);
	(1..frame.line_size).filter(|&column| has_ink(column) && !has_ink(column - 1)).count()
}

#[test]
fn the_statements_figure_shows_only_the_plane() {
	let desk = Desk::new();
	desk.write("out", "2\n1 4\n");
	let [full, plane] = [&[][..], &["--no-circle"]]
		.map(|flag| desk.judge(&[&["draw", "sample.in", "out"], flag].concat()).out);
	assert!(["normal", "arcs"].iter().all(|word| full.contains(word) && !plane.contains(word)));
	assert_eq!(panels(include_bytes!("../../statement.png")), 1);
	assert_eq!(panels(include_bytes!("../../statement-weighted.png")), 1);
	assert_eq!(panels(include_bytes!("../../editorial.png")), 2);
}

#[test]
fn a_picture_of_a_cover_shows_its_half_planes_and_the_points_that_they_miss() {
	let desk = Desk::new();
	desk.write("in", "2 3\n0 0\n9 0\n1 0 4 2\n1 0 9 9\n-1 0 -6 3\n");
	desk.write("out", "1 3\n3\n");
	let svg = desk.judge(&["draw", "--cover", "--weighted", "in", "out"]).out;
	let texts = [">h3 (3)<", "1 chosen, of weight 3<", ">1 point missed by every chosen half-plane: 1<"];
	assert!(texts.iter().all(|text| svg.contains(text)) && !svg.contains("normal"), "{svg}");
}

#[test]
fn an_interrupted_export_can_be_tried_again() {
	for signal in ["TERM", "KILL"] {
		if signal == "TERM" && !is_unix("signals") {
			continue;
		}
		let desk = Desk::new();
		let mut export = desk.command(JUDGE, &["export", "oj", "test"]).spawn().unwrap();
		eventually(|| desk.path("test").read_dir().is_ok_and(|mut entries| entries.next().is_some()));
		assert!(desk.judge(&["export", "oj", "test"]).err.contains("another export"));
		if signal == "TERM" {
			desk.paste(&format!("kill -TERM {}", export.id()));
		} else {
			export.kill().unwrap();
		}
		// On Windows, a process that is killed has an exit code.
		assert_eq!(export.wait().unwrap().code(), cfg!(windows).then_some(1));
		assert_eq!(desk.path("test").exists(), signal == "KILL");
		assert_eq!(desk.judge(&["export", "oj", "test", "--max-size", "0"]).code, 0);
		assert!(!desk.list("test").iter().any(|name| name.starts_with('.')));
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
	for format in ["icpc", "oj", "numbered"] {
		for folder in ["mine", "mine/problem.yaml"] {
			assert_eq!(desk.judge(&["export", format, folder, "--max-size", "0"]).code, 2);
		}
	}
	assert_eq!(desk.path("mine").read_dir().unwrap().count(), 1);
	assert_eq!(desk.read("mine/problem.yaml"), "precious");
	assert!(desk.judge(&["export", "icpc", "Half-Hit"]).err.contains("a-z and 0-9"));
	assert!(!desk.path("Half-Hit").exists());
}
