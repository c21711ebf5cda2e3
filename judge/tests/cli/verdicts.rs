//! `cases`, with solvers that are wrong or that misbehave.

use crate::desk::{eventually, is_installed, Desk, JUDGE};
use halfhit_gen::families::Family;

/// The verdict on the sample, and the rest of its line.
fn verdict(desk: &Desk, solver: &str, limits: &[&str]) -> String {
	let outcome = desk.judge(&[&["cases", "sample.in", "--solver", solver], limits].concat());
	let line = outcome.out.lines().next().expect(&outcome.err);
	let verdict = line.split_whitespace().skip(2).collect::<Vec<_>>().join(" ");
	assert_eq!(outcome.code, i32::from(!verdict.starts_with("AC")));
	verdict
}

fn is_running(pid: &str) -> bool {
	Desk::new().run("sh", &["-c", &format!("kill -0 {pid}")]).code == 0
}

#[test]
fn every_verdict_is_reached() {
	let hog = "x=$(head -c 40000000 /dev/zero | tr '\\0' a); sleep 60";
	for (solver, limits, expected, reason) in [
		(r#""$JUDGE" solution exhaustive"#, &[][..], "AC", ""),
		("echo 3 1 2 4", &[], "WA", "2 suffice"),
		("true", &[], "PE", "found nothing"),
		("yes", &["--output-limit", "1"], "PE", "more than 1 MiB"),
		("sleep 60", &["--time-limit", "0.2"], "TLE", "0.2 s"),
		("yes >&2", &["--time-limit", "0.2"], "TLE", "0.2 s"),
		("exec >&- 2>&-; kill -STOP $$", &["--time-limit", "0.2"], "TLE", "0.2 s"),
		(hog, &["--memory-limit", "20", "--time-limit", "30"], "MLE", "20 MiB"),
		("echo 2 1 4; echo oops >&2; exit 7", &[], "RE", "oops"),
		("kill -SEGV $$", &[], "RE", "SIGSEGV"),
		("sh -c 'kill -SEGV $$'; exit", &[], "RE", "SIGSEGV (exit code 139)"),
		("seq 100000 >&2; echo the cause >&2; exit 1", &[], "RE", "the cause"),
		("exit 127", &[], "RE", "exit code 127"),
	] {
		let found = verdict(&Desk::new(), solver, limits);
		assert!(found.starts_with(expected) && found.contains(reason), "{solver}: {found}");
	}
}

#[test]
#[cfg(target_os = "linux")]
fn no_process_is_left_behind() {
	for (solver, expected, reason) in [
		("sleep 600 & echo $! >>pids; echo 2 1 4", "RE", "left a process"),
		("(setsid sleep 600 >/dev/null 2>&1 & echo $! >>pids); echo 2 1 4", "RE", "left a process"),
		("trap '' TERM; setsid sleep 600 & echo $! $$ >>pids; wait", "TLE", ""),
		("for i in $(seq 100); do sleep 600 & echo $! >>pids; done; wait", "RE", "64 processes"),
	] {
		let desk = Desk::new();
		let found = verdict(&desk, solver, &["--time-limit", if expected == "TLE" { "1" } else { "30" }]);
		assert!(found.starts_with(expected) && found.contains(reason), "{solver}: {found}");
		assert!(!desk.read("pids").split_whitespace().any(is_running), "{solver}");
	}
}

#[test]
fn the_solver_does_not_outlive_a_killed_judge() {
	let desk = Desk::new();
	let solver = "echo $$ >started; mv started pid; exec sleep 600";
	let mut judge = desk
		.command(JUDGE, &["cases", "sample.in", "--time-limit", "600", "--solver", solver])
		.spawn()
		.unwrap();
	eventually(|| desk.path("pid").exists());
	judge.kill().unwrap();
	judge.wait().unwrap();
	eventually(|| !is_running(desk.read("pid").trim()));
}

/// Ctrl-C reaches the judge alone, and `pkill halfhit-judge` its supervisor too.
#[test]
fn a_signal_leaves_no_process_and_no_folder() {
	if !is_installed("python3") {
		return;
	}
	for (signal, has_both) in [("INT", false), ("TERM", true), ("HUP", true)] {
		let desk = Desk::new();
		std::fs::create_dir(desk.path("tmp")).unwrap();
		let script = "import os, time\npids = os.environ['PIDS']\n\
			print(os.getpid(), os.getppid(), file=open(pids + '.new', 'w'), flush=True)\n\
			os.rename(pids + '.new', pids)\ntime.sleep(600)";
		desk.write("mine.py", script);
		// A shell that runs the tests in the background would leave SIGINT ignored.
		let mut command = desk.command("env", &["--default-signal", JUDGE, "cases", "sample.in"]);
		command.args(["--time-limit", "600", "--solver", "mine.py"]);
		let mut judge =
			command.env("TMPDIR", desk.path("tmp")).env("PIDS", desk.path("pids")).spawn().unwrap();
		eventually(|| desk.path("pids").exists());
		let pids = desk.read("pids");
		let (solution, supervisor) = pids.trim().split_once(' ').unwrap();
		let others = if has_both { supervisor } else { "" };
		desk.run("sh", &["-c", &format!("kill -{signal} {} {others}", judge.id())]);
		judge.wait().unwrap();
		eventually(|| !is_running(solution) && desk.path("tmp").read_dir().unwrap().count() == 0);
	}
}

#[test]
fn each_wrong_solution_gets_its_verdict() {
	let desk = Desk::new();
	let expect = |name: &str, verdict: &str, options: &[&str]| {
		let solver = format!(r#""$JUDGE" solution {name}"#);
		desk.judge(&[&["cases", "--solver", &solver, "--expect", verdict], options].concat())
	};
	for name in ["greedy", "hull-only", "fixed-start", "floating-point", "open"] {
		assert_eq!(expect(name, "WA", &[]).code, 0, "{name}");
	}
	assert_eq!(expect("quadratic", "WA", &["--max-size", "1000"]).code, 1, "the expectation can fail");
	for name in ["fewest", "light-hull"] {
		assert_eq!(expect(name, "WA", &["--weighted"]).code, 0, "{name}");
	}
}

#[test]
fn a_solution_meets_only_cases_that_the_statement_allows() {
	let solver =
		r#"read -r n m; [ "$n" -gt 0 ] && [ "$m" -gt 0 ] && (echo "$n $m"; cat) | "$JUDGE" solution paper"#;
	let outcome = Desk::new().judge(&["cases", "--max-size", "0", "--solver", solver]);
	assert!(outcome.code == 0 && outcome.out.contains("sample-1"), "{}", outcome.out);
}

#[test]
fn processes_that_have_ended_do_not_count() {
	let orphans = "for i in $(seq 150); do (true &); sleep 0.002; done; sleep 0.1; echo 2 1 4";
	let unreaped = "for i in $(seq 150); do true & done; echo 2 1 4; exec sleep 0.2";
	for solver in [orphans, unreaped] {
		assert!(verdict(&Desk::new(), solver, &["--time-limit", "60"]).starts_with("AC"), "{solver}");
	}
}

#[test]
fn cases_can_stop_at_the_first_failure() {
	let outcome = Desk::new().judge(&["cases", "--fail-fast", "--solver", "echo 2 1 4"]);
	assert_eq!((outcome.code, outcome.out.lines().last()), (1, Some("WA: 1 of 2 runs accepted")));
}

#[test]
fn an_answer_that_is_only_valid_is_not_summed_up_as_accepted() {
	let desk = Desk::new();
	let (task, optimal) = Family::named("tolls").unwrap().task(1000, 1000, 1);
	desk.write("case.in", task.to_string());
	desk.write("all", task.format_answer(&Some((0..1000).collect())));
	let summary = || {
		let outcome = desk.judge(&["cases", "--weighted", "case.in", "--solver", "cat all"]);
		outcome.out.lines().last().unwrap().to_string()
	};
	assert!(summary().starts_with("UNPROVEN: 0 of 1 runs accepted, and 1 valid where no optimum is known"));
	desk.write("case.ans", task.format_answer(&optimal));
	assert_eq!(summary(), "WA: 0 of 1 runs accepted");
}
