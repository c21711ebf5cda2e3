//! The stress test, from a failure to its reproduction.

use crate::desk::{Desk, Outcome};
use halfhit_gen::instance::Instance;

fn stress(desk: &Desk, solver: &str, options: &[&str]) -> Outcome {
	desk.judge(&[&["stress", "--seed", "1", "--solver", solver], options].concat())
}

fn saved<'a>(outcome: &'a Outcome, label: &str) -> &'a str {
	let line = outcome.out.lines().find_map(|line| line.strip_prefix(label)).expect(&outcome.out);
	line.split_whitespace().next().unwrap()
}

#[test]
fn a_right_solver_passes() {
	let outcome =
		stress(&Desk::new(), r#""$JUDGE" solution quadratic"#, &["--seconds", "1", "--max-size", "500"]);
	assert!(outcome.code == 0 && outcome.out.starts_with("AC: "), "{}{}", outcome.out, outcome.err);
}

#[test]
fn a_failure_is_shrunk_saved_and_reproducible() {
	for name in ["greedy", "hull-only", "fixed-start", "floating-point", "open"] {
		let desk = Desk::new();
		let solver = format!(r#""$JUDGE" solution '{name}'"#);
		let outcome =
			stress(&desk, &solver, &["--seconds", "600", "--shrink-seconds", "600", "--max-size", "60"]);
		assert_eq!(outcome.code, 1, "{name}");
		let files = ["Input:", "Output:", "Answer:"].map(|label| saved(&outcome, label));
		let shrunk = Instance::parse(desk.read(files[0]).as_bytes()).unwrap();
		assert!(shrunk.points.len() + shrunk.half_planes.len() <= 30, "{}", outcome.out);
		assert_eq!(desk.judge(&[&["check"], &files[..]].concat()).code, 1);
		let again = desk.run("sh", &["-c", outcome.out.lines().last().unwrap()]);
		assert!(again.code == 1 && again.out.contains(" WA "), "{}{}", again.out, again.err);
	}
}

#[test]
fn a_fault_that_needs_a_large_instance_is_caught() {
	// Up to a size, the quadratic reference. Past it, every point: valid, but seldom smallest.
	let solver = r#"cat >in; read -r n m <in
		if [ "$n" -lt 8000 ]; then "$JUDGE" solution quadratic <in; else echo "$n"; seq "$n"; fi"#;
	let outcome = stress(&Desk::new(), solver, &["--seconds", "600", "--shrink-seconds", "0.5"]);
	assert!(outcome.code == 1 && outcome.out.contains("suffice"), "{}{}", outcome.out, outcome.err);
}
