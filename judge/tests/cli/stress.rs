//! The stress test, from a failure to its reproduction.

use crate::desk::{is_installed, is_unix, thinned_for_wine, Desk, Outcome, PYTHON};
use halfhit_gen::families::FAMILIES;
use halfhit_gen::instance::Instance;

const CRASH: &str = if cfg!(windows) { "an access violation" } else { "SIGSEGV" };
const ABORT: &str = if cfg!(windows) { "an abort" } else { "SIGABRT" };

fn stress(desk: &Desk, solver: &str, options: &[&str]) -> Outcome {
	desk.judge(&[&["stress", "--seed", "1", "--solver", solver], options].concat())
}

fn saved<'a>(outcome: &'a Outcome, label: &str) -> &'a str {
	let line = outcome.out.lines().find_map(|line| line.strip_prefix(label)).expect(&outcome.out);
	// The answer's source follows its path.
	line.trim_start().split(" (").next().unwrap()
}

#[test]
fn a_right_solver_passes() {
	let outcome =
		stress(&Desk::new(), "halfhit-judge solution quadratic", &["--seconds", "1", "--max-size", "500"]);
	assert!(
		outcome.code == 0
			&& outcome.out.starts_with("AC: ")
			&& outcome.out.contains("up to n = 500 and m = 500"),
		"{}{}",
		outcome.out,
		outcome.err
	);
}

#[test]
fn a_failure_is_shrunk_saved_and_reproducible() {
	for name in thinned_for_wine(["greedy", "hull-only", "fixed-start", "floating-point", "open"]) {
		let desk = Desk::new();
		let solver = format!("halfhit-judge solution {name}");
		let outcome =
			stress(&desk, &solver, &["--seconds", "600", "--shrink-seconds", "600", "--max-size", "60"]);
		assert_eq!(outcome.code, 1, "{name}");
		let files = ["Input:", "Output:", "Answer:"].map(|label| saved(&outcome, label));
		let shrunk = Instance::parse(desk.read(files[0]).as_bytes()).unwrap();
		assert!(shrunk.points.len() + shrunk.half_planes.len() <= 30, "{}", outcome.out);
		let numbers = desk.read(files[0]);
		let largest = numbers.split_whitespace().map(|number| number.parse::<i64>().unwrap().abs()).max();
		assert!(largest < Some(1000) || name == "floating-point", "{}", outcome.out);
		assert_eq!(desk.judge(&[&["check"], &files[..]].concat()).code, 1);
		for (title, file) in [("The input", 0), ("The solver's output", 1), ("The reference answer", 2)] {
			let shown: String = desk.read(files[file]).lines().map(|line| format!("    {line}\n")).collect();
			assert!(outcome.out.contains(&format!("{title}:\n{shown}")), "{}", outcome.out);
		}
		let again = desk.paste(outcome.out.lines().last().unwrap());
		assert!(again.code == 1 && again.out.contains(" WA "), "{}{}", again.out, again.err);
	}
}

/// The large instances come last, however short the test is.
fn up_to_the_largest(solver: &str, more: &[&str]) -> Outcome {
	let options = ["--seconds", "1e-9", "--shrink-seconds", "0", "--time-limit", "60"];
	Desk::new().judge(&[&["stress", "--solver", solver], &options[..], more].concat())
}

#[test]
fn arrays_that_stop_at_200_000_points_are_caught() {
	let solver = "actor if n200001- crash solve";
	let outcome = up_to_the_largest(solver, &["--seed", "2"]);
	assert!(outcome.out.contains("--n 1000000 --m 1000000"), "by default it reaches the statement's limit");
	assert!(outcome.code == 1 && outcome.out.contains(CRASH), "{}{}", outcome.out, outcome.err);
}

#[test]
fn half_planes_past_2_to_the_19_are_missed() {
	let solver = "actor solve-first 524288";
	let outcome = up_to_the_largest(solver, &["--seed", "3", "--max-size", "524289"]);
	assert!(
		outcome.code == 1 && outcome.out.contains("holds none of the chosen"),
		"{}{}",
		outcome.out,
		outcome.err
	);
}

#[test]
fn a_crash_shows_its_signal_and_its_last_words() {
	let desk = Desk::new();
	// Without exec, sh would have the last word.
	let exec = if cfg!(unix) { "exec " } else { "" };
	let outcome = stress(&desk, &format!("{exec}actor warn-up-to 30000 warn last_words abort"), &[]);
	assert!(
		outcome.out.contains(ABORT) && outcome.out.contains("    30000\n    last words\n"),
		"{}",
		outcome.out
	);
	assert!(desk.read(saved(&outcome, "Errors:")).ends_with("last words\n"));
	assert!(desk.read(saved(&outcome, "Report:")).contains(ABORT));
}

#[test]
fn an_endless_loop_is_shrunk_under_a_short_limit() {
	// It loops from the first instance with m over 100 on, so the smallest one shows the loop too.
	let solver = "actor if-ever m101- sleep solve";
	let desk = Desk::new();
	let outcome = stress(&desk, solver, &["--time-limit", "3", "--shrink-seconds", "36000"]);
	assert!(outcome.code == 1 && outcome.out.starts_with("TLE"), "{}{}", outcome.out, outcome.err);
	assert!(desk.read(saved(&outcome, "Input:")).starts_with("1 1\n"), "{}", outcome.out);
	let limit = outcome.out.split("--time-limit=").nth(1).and_then(|rest| rest.split(' ').next());
	assert!(limit.unwrap().parse::<f64>().unwrap() < 3.0, "{}", outcome.out);
}

#[test]
fn the_weighted_problem_is_tested_too() {
	let (desk, options) = (Desk::new(), ["--weighted", "--seconds", "1", "--max-size", "100"]);
	assert_eq!(stress(&desk, "halfhit-judge solution weighted", &options).code, 0);
	// Every point: valid, but too heavy.
	let solver = "actor every-weighted-point";
	let outcome = stress(&desk, solver, &options);
	assert!(outcome.code == 1 && outcome.out.contains("suffices"), "{}{}", outcome.out, outcome.err);
	assert!(desk.paste(outcome.out.lines().last().unwrap()).out.contains(" WA "));
}

#[test]
fn a_wrong_cover_is_shrunk_and_reproducible() {
	let (desk, every_half_plane) = (Desk::new(), "actor every-half-plane");
	let outcome = stress(&desk, every_half_plane, &["--cover", "--seconds", "600", "--max-size", "100"]);
	assert!(
		outcome.code == 1 && outcome.out.contains("Shrunk to n = 1, m = "),
		"{}{}",
		outcome.out,
		outcome.err
	);
	let again = outcome.out.lines().last().unwrap();
	assert!(again.contains(" --cover ") && desk.paste(again).out.contains(" WA "));
}

/// It answers as the paper's method does, and notes the counts of each instance.
const NOTING: &str = "actor note-counts solve";

#[test]
fn however_short_the_test_the_small_cases_come_first_and_each_family_is_tried() {
	let desk = Desk::new();
	let cases = desk.judge(&["cases", "--max-size", "1000", "--solver", NOTING]).out.lines().count() - 1;
	let of_cases = desk.read("counts");
	desk.write("counts", "");
	let outcome = stress(&desk, NOTING, &["--seconds", "1e-9", "--max-size", "1000"]);
	assert!(desk.read("counts").starts_with(&of_cases));
	let rounds = cases + FAMILIES.len() + 11;
	assert!(outcome.out.starts_with(&format!("AC: {rounds} instances ({cases} stored, ")), "{}", outcome.out);
}

#[test]
fn no_instance_is_larger_than_asked() {
	let desk = Desk::new();
	assert_eq!(stress(&desk, NOTING, &["--seconds", "0.1", "--max-size", "5"]).code, 0);
	assert_eq!(desk.read("counts").split_whitespace().map(|count| count.parse().unwrap()).max(), Some(5));
}

#[test]
fn a_seed_gives_the_same_failure_again() {
	// No stored case has 17 to 19 points.
	let solver = "actor if n17-19 quit solve";
	let heading = || {
		let options = ["--seconds", "600", "--shrink-seconds", "0", "--max-size", "19"];
		stress(&Desk::new(), solver, &options).out.lines().nth(1).unwrap().to_string()
	};
	let first = heading();
	assert!(first.contains("halfhit-gen "), "{first}");
	assert_eq!(heading(), first);
}

#[test]
fn a_failure_stays_as_it_is_with_no_time_to_shrink() {
	let desk = Desk::new();
	let outcome = stress(&desk, "echo 0", &["--shrink-seconds", "0"]);
	assert_eq!((outcome.code, desk.read(saved(&outcome, "Input:"))), (1, crate::desk::SAMPLE.into()));
}

fn assert_reproducible(desk: &Desk, solver: &str) {
	let outcome = desk.judge(&["stress", "--shrink-seconds", "0", "--failures", "my failures", solver]);
	assert_eq!(outcome.code, 1, "{solver}: {}{}", outcome.out, outcome.err);
	let line = outcome.out.lines().last().unwrap();
	let again = desk.paste(line);
	assert!(again.code == 1 && again.out.contains(" WA "), "{line}: {}{}", again.out, again.err);
}

#[test]
fn the_reproducing_line_keeps_quotes_and_pipes() {
	assert_reproducible(&Desk::new(), "--solver=actor say 0");
	assert_reproducible(&Desk::new(), r#"--solver=actor say "it's" | actor "say" 0"#);
}

#[test]
fn the_reproducing_line_keeps_a_name_that_starts_with_a_dash() {
	if is_installed(PYTHON) {
		let desk = Desk::new();
		desk.write("-m.py", "print(0)");
		assert_reproducible(&desk, "--solver=-m.py");
	}
}

/// A stand-in for cargo leaves run.sh only its own work.
#[test]
fn run_sh_takes_the_solution_anywhere() {
	if !is_unix("sh") {
		return;
	}
	let desk = Desk::new();
	desk.paste(r#"mkdir release; ln -s "$JUDGE" release"#);
	let path = desk.path_with_actor_as("cargo");
	let (script, wrong) = (concat!(env!("CARGO_MANIFEST_DIR"), "/run.sh"), "echo 0");
	for arguments in [
		[wrong, "--cover", "--max-size=9"],
		["--cover", wrong, "--max-size=9"],
		["--cover", "--max-size=9", wrong],
	] {
		let mut command = desk.command(script, &arguments);
		let output = command
			.env("PATH", &path)
			.env("ACTOR", "")
			.env("CARGO_TARGET_DIR", desk.path(""))
			.output()
			.unwrap();
		assert!(output.stdout.starts_with(b"WA from echo 0: point 1 "), "{output:?}");
	}
}
