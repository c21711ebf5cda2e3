//! What --solver takes: source files, and commands that may not start.

use crate::desk::{finish, is_installed, is_unix, lacks, skip, Desk, JUDGE, PYTHON};

/// A file, its compiler, and a program that prints the first sample's answer.
const SOURCES: [(&str, &str, &str); 8] = [
	("my solution.cpp", "g++", "#include <iostream>\nint main() { std::cout << \"2 1 4\"; }"),
	("-a.cc", "g++", "#include <cstdio>\nint main() { std::puts(\"2 1 4\"); }"),
	("a.c", "gcc", "#include <stdio.h>\nint main(void) { puts(\"2 1 4\"); return 0; }"),
	("a.b-c.rs", "rustc", "fn main() { println!(\"2 1 4\") }"),
	("$(x).py", PYTHON, "print(2, 1, 4)"),
	("mine.java", "javac", "public final class Main { public static void main(String[] a) { System.out.print(\"2 1 4\"); } }"),
	("A.java", "javac", "package p.q;\nclass B { static void log(String... s) { C.main(s); } }\nclass C { public static void main(String... a) { System.out.print(\"2 1 4\"); } }"),
	("b.py", PYTHON, "#!/no/such/python\nprint(2, 1, 4)"),
];

#[test]
fn each_language_runs_where_its_compiler_is_installed() {
	for (name, compiler, code) in SOURCES {
		let (desk, solver) = (Desk::new(), format!("--solver={name}"));
		let arguments = ["cases", "sample.in", "--time-limit", "60", &solver];
		desk.write(name, code);
		// Windows finds Python's launcher in its own folder, whatever the PATH.
		let can_be_hidden = !cfg!(windows) || compiler != PYTHON;
		if can_be_hidden {
			let without = finish(desk.command(JUDGE, &arguments).env("PATH", desk.path("")));
			assert!(
				without.code == 2 && without.err.contains(&format!("needs {compiler}")),
				"{}",
				without.err
			);
		}
		if is_installed(compiler) {
			let outcome = desk.judge(&arguments);
			assert_eq!(outcome.code, 0, "{name}: {}{}", outcome.out, outcome.err);
			assert_eq!(desk.path("").read_dir().unwrap().count(), 2, "nothing is built beside the source");
			desk.write(name, "this is ( no program");
			let outcome = desk.judge(&arguments);
			assert!(
				outcome.code == 2
					&& outcome.err.contains("cannot build")
					&& outcome.err.contains("no program"),
				"{}",
				outcome.err
			);
		}
	}
}

#[test]
fn a_command_that_cannot_start_is_not_the_solutions_fault() {
	let desk = Desk::new();
	desk.write("mine", "echo 2 1 4");
	desk.write("a.go", "package main");
	desk.write("crate.rs", "use proconio::input; fn main() {}");
	let mut refused = vec![
		(&["missing.cpp"][..], "source file"),
		(&["./no-such-solver"], "source file"),
		(&["./my folder/solver --fast"], "quoted"),
		(&["a.go"], "only .cpp .cc .c .rs .py and .java files are built"),
		(&["./a.go"], "pass the program"),
		(&["python3", "mine.py"], "needs quotes"),
	];
	if is_unix("sh, for the messages of sh") {
		refused.extend([
			(&["./no-such-solver"][..], if cfg!(target_os = "macos") { "No such file" } else { "not found" }),
			(&["sh no-such-script.sh"], "no-such-script.sh"),
			(&["mine"], "write ./mine"),
			(&["./mine"], "executable"),
			(&["echo 'open"], "quoted"),
		]);
	}
	if is_installed("rustc") {
		refused.push((&["crate.rs"], "standard library alone"));
	}
	for (solver, hint) in refused {
		let outcome = desk.judge(&[&["stress", "--solver"], solver].concat());
		assert!(
			outcome.code == 2 && outcome.out.is_empty() && outcome.err.contains(hint),
			"{solver:?}: {}{}",
			outcome.out,
			outcome.err
		);
		assert!(!desk.path("failures").exists());
	}
	desk.write("mine.py", "");
	assert!(desk.judge(&["cases", "mine.py", "--solver", "actor"]).err.contains("put --solver before it"));
}

/// Each prints the first sample's answer only where it is treated as judges treat it.
const AS_ON_A_JUDGE: [(&str, &str, &str); 6] = [
	(
		"deep.cpp",
		"g++",
		r#"#include <cstdio>
		int deep(int n) { volatile char frame[1000] = {1}; return n == 0 ? 0 : deep(n - 1) + frame[0]; }
		int main() {
		#ifndef ONLINE_JUDGE
			freopen("output.txt", "w", stdout);
		#endif
			fclose(fopen("output.txt", "w"));
			if (deep(100000) == 100000) puts("2 1 4");
		}"#,
	),
	(
		"deep.c",
		"gcc",
		r#"#include <stdio.h>
		int deep(int n) { volatile char frame[1000] = {1}; return n == 0 ? 0 : deep(n - 1) + frame[0]; }
		#ifdef ONLINE_JUDGE
		int main(void) { if (deep(100000) == 100000) puts("2 1 4"); return 0; }
		#endif"#,
	),
	("a.rs", "rustc", "#[cfg(ONLINE_JUDGE)] fn main() { std::fs::write(\"output.txt\", \"\").unwrap(); println!(\"2 1 4\") }"),
	("a.py", PYTHON, "import os, helper\nopen('output.txt', 'x')\nos.environ['ONLINE_JUDGE'] and print(helper.ANSWER)"),
	(
		"one-line.java",
		"javac",
		"import java.util.*; public class Sol { static int deep(int n) { return n == 0 ? 0 : 1 + deep(n - 1); } \
		public static void main(String[] a) { \
		if (System.getProperty(\"ONLINE_JUDGE\") != null && deep(5000000) > 0) System.out.print(\"2 1 4\"); } }",
	),
	(
		"remarks.java",
		"javac",
		"\u{FEFF}/*\npublic class No\npackage no;\n*/ package p;\n  public\n  class Yes<T> {\n\
		public static class Inner {} public static void main(String[] a) { System.out.print(\"2 1 4\"); } }",
	),
];

#[test]
fn a_built_program_runs_as_on_a_judge() {
	for (name, compiler, code) in AS_ON_A_JUDGE {
		if is_installed(compiler) {
			let desk = Desk::new();
			desk.write(name, code);
			desk.write("helper.py", "ANSWER = '2 1 4'");
			desk.write("output.txt", "precious");
			let outcome =
				desk.judge(&["cases", "sample.in", "sample.in", "--time-limit", "60", "--solver", name]);
			assert_eq!(outcome.code, 0, "{name}: {}{}", outcome.out, outcome.err);
			assert_eq!(
				(desk.read("output.txt"), desk.path("").read_dir().unwrap().count()),
				("precious".into(), 4)
			);
		}
	}
}

#[test]
fn a_command_runs_where_the_user_is() {
	let desk = Desk::new();
	desk.write("answer", "2 1 4");
	assert_eq!(desk.judge(&["cases", "sample.in", "--solver", "actor print-file answer"]).code, 0);
}

/// `./mine` is how users of every shell but cmd name a program.
#[test]
fn a_program_may_be_named_by_its_path() {
	let desk = Desk::new();
	desk.path_with_actor_as("my program");
	std::fs::rename(desk.path("tools"), desk.path("old")).unwrap();
	desk.path_with_actor_as("mine");
	let with_a_space = format!("old/my program{}", std::env::consts::EXE_SUFFIX);
	for solver in ["./tools/mine", "tools/mine --fast", &with_a_space] {
		let outcome = finish(
			desk.command(JUDGE, &["cases", "sample.in", "--solver", solver]).env("ACTOR", "say 2_1_4"),
		);
		assert_eq!(outcome.code, 0, "{solver}: {}{}", outcome.out, outcome.err);
	}
}

fn judged(desk: &Desk, name: &str, code: &str) -> crate::desk::Outcome {
	desk.write(name, code);
	desk.judge(&["cases", "sample.in", "--time-limit", "60", "--solver", name])
}

/// Each prints the first sample's answer, and builds under the named standard but under none that is tried before.
const IN_OTHER_STANDARDS: [(&str, &str, &str, &str); 5] = [
	("C++23", "a.cpp", "g++", "#include <cstdio>\n#if __cplusplus > 202002\nint main() { if !consteval { puts(\"2 1 4\"); } }\n#endif"),
	("C++17", "a.cpp", "g++", "#include <cstdio>\nint main() { const char* concept = u8\"2 1 4\"; puts(concept); }"),
	("Rust 2024", "a.rs", "rustc", "fn main() { if let Some(k) = Some(2) && k > 0 { println!(\"{k} 1 4\") } }"),
	("Rust 2018", "a.rs", "rustc", "fn main() { for &k in [2, 1, 4].into_iter() { println!(\"{}\", k) } }"),
	("Rust 2015", "a.rs", "rustc", "fn main() { let async = 2; println!(\"{} 1 4\", async) }"),
];

#[test]
fn each_standard_that_judges_offer_is_built() {
	for (standard, name, compiler, code) in IN_OTHER_STANDARDS {
		if !is_installed(compiler) {
			continue;
		}
		let desk = Desk::new();
		desk.write("empty.cpp", "");
		if standard == "C++23" && desk.run("g++", &["-std=gnu++2b", "-fsyntax-only", "empty.cpp"]).code != 0 {
			skip("this g++ has no C++23");
			continue;
		}
		let outcome = judged(&desk, name, code);
		assert_eq!(outcome.code, 0, "{standard}: {}{}", outcome.out, outcome.err);
		assert!(outcome.err.contains(&format!(" as {standard}")), "{standard}: {}", outcome.err);
	}
}

#[test]
fn the_errors_are_those_of_the_standard_that_fits_best() {
	if is_installed("rustc") {
		let code = "fn main() { if let Some(k) = Some(2) && k > 0 { typo(k) } }";
		let errors = judged(&Desk::new(), "a.rs", code).err;
		assert!(errors.contains("As Rust 2024") && errors.contains("`typo`"), "{errors}");
		let errors = judged(&Desk::new(), "a.rs", "fn main() { typo() }").err;
		assert!(errors.contains("As Rust 2021"), "{errors}");
	}
}

#[test]
fn the_standard_library_wins_over_a_neighbour_which_stays_usable() {
	let desk = Desk::new();
	desk.write("queue.py", "raise SystemExit('an unrelated solution')");
	desk.write("helper.py", "ANSWER = '2 1 4'");
	desk.write("helper.h", "#define ANSWER \"2 1 4\"");
	let script = "assert [name for name in dir() if name[0] != '_'] == []\n\
		import queue, heapq, helper, sys\n\
		queue.Queue(), heapq.heapify([])\n\
		assert sys.argv == [__file__] and __file__.endswith('heapq.py')\n\
		if __name__ == '__main__': print(helper.ANSWER)";
	let program = "#include <stdio.h>\n#include \"helper.h\"\nint main(void) { puts(ANSWER); return 0; }";
	for (name, tool, code) in [("heapq.py", PYTHON, script), ("a.c", "gcc", program)] {
		if is_installed(tool) {
			let outcome = judged(&desk, name, code);
			assert_eq!(outcome.code, 0, "{name}: {}{}", outcome.out, outcome.err);
		}
	}
}

#[test]
fn a_traceback_shows_only_the_script() {
	if is_installed(PYTHON) {
		let desk = Desk::new();
		desk.write("a.py", "1 / 0");
		let report = desk.judge(&["stress", "a.py", "--shrink-seconds", "0", "--time-limit", "60"]).out;
		let is_shown = report.starts_with("RE ") && report.contains("a.py\", line 1");
		assert!(is_shown && !report.contains("halfhit-start"), "{report}");
	}
}

#[test]
fn a_script_gets_the_python_that_it_names() {
	if !is_unix("sh") || !is_installed(PYTHON) {
		return;
	}
	let desk = Desk::new();
	desk.write("pypy3", "#!/bin/sh\nANSWER='2 1 4' exec python3 \"$@\"");
	desk.run("chmod", &["+x", "pypy3"]);
	let path = format!("{}:{}", desk.path("").display(), std::env::var("PATH").unwrap());
	for line in ["#!/usr/bin/env pypy3\r", "#! /no/such/folder/pypy3 -O"] {
		desk.write("mine.py", format!("{line}\nimport os\nprint(os.environ['ANSWER'])"));
		let mut judge =
			desk.command(JUDGE, &["cases", "sample.in", "--time-limit", "60", "--solver", "mine.py"]);
		assert!(judge.env("PATH", &path).output().unwrap().status.success(), "{line}");
	}
}

#[test]
fn a_thread_starts_under_a_memory_limit_past_the_machines() {
	if !is_installed("gcc") {
		return;
	}
	let desk = Desk::new();
	desk.write(
		"a.c",
		"#include <pthread.h>\n#include <stdio.h>\nvoid* answer(void* none) { puts(\"2 1 4\"); return none; }\n\
		int main(void) { pthread_t t; return pthread_create(&t, 0, answer, 0) || pthread_join(t, 0); }",
	);
	let outcome = desk.judge(&["cases", "sample.in", "--memory-limit", "100000000", "--solver", "a.c"]);
	assert_eq!(outcome.code, 0, "{}", outcome.out);
}

fn in_java(class: &str, body: &str) -> String {
	format!("import java.util.*; class {class} {{ public static void main(String[] a) {{ {body} }} }}")
}

#[test]
fn java_takes_its_helpers_from_beside_the_source() {
	if !is_installed("javac") {
		return;
	}
	let desk = Desk::new();
	let helper = |answer: &str| {
		format!("class Aid {{ static String answer() {{ return \"{answer}\"; }} public static void main(String[] a) {{}} }}")
	};
	let calls_helper = in_java("Sol", "System.out.print(Aid.answer());");
	std::fs::create_dir_all(desk.path("mine/p")).unwrap();
	desk.write("Aid.java", helper("1 1"));
	desk.write("mine/Aid.java", helper("2 1 4"));
	desk.write("mine/p/Aid.java", format!("package p; {}", helper("2 1 4")));
	for folder in [".", "mine"] {
		desk.write(&format!("{folder}/Random.java"), "class Random { int nextInt(int bound) { return 9; } }");
	}
	for (name, code) in [
		("mine/a.java", calls_helper.clone()),
		("mine/p/b.java", format!("package p; {calls_helper}")),
		("mine/c.java", in_java("Sol", "System.out.print(2 + new Random().nextInt(1) + \" 1 4\");")),
	] {
		let outcome = judged(&desk, name, &code);
		assert_eq!(outcome.code, 0, "{name}: {}{}", outcome.out, outcome.err);
	}
}

#[test]
fn java_gets_two_thirds_of_the_memory_in_one_array_and_mle_past_its_heap() {
	if !is_installed("javac") {
		return;
	}
	let fill =
		|mib: usize| format!("Arrays.fill(new byte[{mib} << 20], (byte) 1); System.out.print(\"2 1 4\");");
	let in_a_thread = format!("new Thread(() -> {{ {} }}).start();", fill(600));
	for (body, verdict) in [(fill(342), " AC "), (fill(600), " MLE "), (in_a_thread, " MLE ")] {
		let outcome = judged(&Desk::new(), "a.java", &in_java("Main", &body));
		assert!(outcome.out.contains(verdict), "{body}: {}{}", outcome.out, outcome.err);
	}
}

fn judged_with(desk: &Desk, name: &str, variable: &str, compiler: &str) -> crate::desk::Outcome {
	finish(desk.command(JUDGE, &["cases", "sample.in", "--solver", name]).env(variable, compiler))
}

#[test]
fn cxx_and_cc_name_the_compilers() {
	for (name, variable, compiler) in [("a.cpp", "CXX", "g++"), ("a.c", "CC", "gcc")] {
		let desk = Desk::new();
		desk.write(name, "#include <stdio.h>\nint main(void) { printf(\"2 1 %d\", LAST); return 0; }");
		let missing = judged_with(&desk, name, variable, "no-such-compiler");
		assert!(missing.code == 2 && missing.err.contains("needs no-such-compiler"), "{}", missing.err);
		if is_installed(compiler) {
			let outcome = judged_with(&desk, name, variable, &format!("{compiler} -DLAST=4"));
			assert_eq!(outcome.code, 0, "{}{}", outcome.out, outcome.err);
		}
	}
}

/// As on macOS, where g++ is such a clang.
#[test]
fn gccs_header_of_everything_builds_with_clang_and_its_own_library() {
	if !is_unix("libc++") || !is_installed("clang++") {
		return;
	}
	let desk = Desk::new();
	desk.write("probe.cpp", "#include <vector>\nint main() {}");
	if desk.run("clang++", &["-stdlib=libc++", "probe.cpp"]).code != 0 {
		return lacks("libc++");
	}
	desk.write(
		"a.cpp",
		"#include <bits/stdc++.h>\nusing namespace std;\n#ifdef _LIBCPP_VERSION\n\
		int main() { optional<set<int>> s{{1, 4}}; cout << gcd(2, popcount(15u)); for (int i : *s) cout << ' ' << i; }\n#endif",
	);
	let outcome = judged_with(&desk, "a.cpp", "CXX", "clang++ -stdlib=libc++");
	assert_eq!(outcome.code, 0, "{}{}", outcome.out, outcome.err);
}

#[test]
fn a_solution_that_misses_a_file_of_its_own_has_started() {
	if !is_installed(PYTHON) {
		return;
	}
	let desk = Desk::new();
	desk.write("s.py", "import sys\nopen(sys.argv[1])");
	for (arguments, has_started) in [
		("s.py data", true),
		("s.py other.py", true),
		("-m s data.txt", true),
		("missing.py s.py", false),
		("-u missing", false),
	] {
		let outcome = desk.judge(&["cases", "sample.in", "--solver", &format!("{PYTHON} {arguments}")]);
		assert_eq!(outcome.out.contains(" RE "), has_started, "{arguments}: {}{}", outcome.out, outcome.err);
		assert_eq!(outcome.err.contains("cannot start"), !has_started, "{arguments}");
	}
}
