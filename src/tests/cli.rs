//! The built program, run as users run it.

use std::io::Write;
use std::process::{Command, Stdio};

const HALFHIT: &str = env!("CARGO_BIN_EXE_halfhit");
const WEIGHTED: &str = env!("CARGO_BIN_EXE_halfhit-weighted");
const COVER: &str = env!("CARGO_BIN_EXE_halfhit-cover");
const INSTANCE: &str = "3 2\n0 0\n5 0\n10 0\n1 0 4\n-1 0 -6\n";

/// The exit code, stdout and stderr.
type Outcome = (i32, String, String);

fn feed(command: &mut Command, input: &str) -> Outcome {
	let mut child = command.stdin(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
	// A program that refuses its arguments reads nothing.
	let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
	let output = child.wait_with_output().unwrap();
	let text = |bytes| String::from_utf8(bytes).unwrap();
	(output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

fn run(program: &str, arguments: &[&str], input: &str) -> Outcome {
	feed(Command::new(program).args(arguments).stdout(Stdio::piped()), input)
}

/// Runs a shell script in which `$0` is the program.
#[cfg(unix)]
fn shell(program: &str, script: &str) -> Outcome {
	run("sh", &["-c", script, program], "")
}

fn success(out: &str, err: &str) -> Outcome {
	(0, out.into(), err.into())
}

fn assert_refused((code, out, err): Outcome, cause: &str) {
	assert_eq!((code, out.as_str(), err.lines().count()), (2, "", 1), "{err}");
	assert!(err.contains(cause), "{err}");
}

/// Runs the last line of the help, which is `printf 'INPUT' | NAME`.
fn example_in_the_help(program: &str, name: &str) -> Outcome {
	let (code, help, _) = run(program, &["--help"], "");
	assert_eq!(code, 0);
	let example = help.lines().last().unwrap().trim_start();
	let input = example.strip_prefix("printf '").unwrap().strip_suffix(&format!("' | {name}")).unwrap();
	run(program, &[], &input.replace(r"\n", "\n"))
}

#[test]
fn reads_standard_input_or_a_file() {
	for arguments in [&[][..], &["-"], &["--cascade"], &["--any"], &["--any", "--cascade"]] {
		assert_eq!(run(HALFHIT, arguments, INSTANCE), success("2\n1 3\n", ""));
	}
	let file = concat!(env!("CARGO_TARGET_TMPDIR"), "/three points.in");
	std::fs::write(file, INSTANCE).unwrap();
	for arguments in [&[file][..], &[file, "--cascade"], &["--", file]] {
		assert_eq!(run(HALFHIT, arguments, ""), success("2\n1 3\n", ""));
	}
	#[cfg(unix)]
	assert_eq!(run(HALFHIT, &["/dev/stdin"], INSTANCE), success("2\n1 3\n", ""));
}

#[test]
fn the_two_extreme_answers() {
	assert_eq!(run(HALFHIT, &[], "1 0\n0 0\n"), success("0\n\n", ""));
	assert_eq!(
		run(HALFHIT, &[], "1 3\n0 0\n1 0 0\n2 0 -1\n1 0 -9\n"),
		success("-1\n", "halfhit: half-plane 2 (2 0 -1) holds no point\n")
	);
}

#[test]
fn the_example_in_the_help_is_true() {
	assert_eq!(example_in_the_help(HALFHIT, "halfhit"), success("2\n1 3\n", ""));
}

#[test]
fn the_version_is_the_packages() {
	assert_eq!(run(HALFHIT, &["--version"], "").1, format!("halfhit {}\n", env!("CARGO_PKG_VERSION")));
}

#[test]
fn bad_arguments_and_files_are_refused() {
	assert_refused(run(HALFHIT, &["--fast"], ""), "unexpected argument \"--fast\"");
	assert_refused(run(HALFHIT, &["one", "two"], ""), "unexpected argument \"two\"");
	assert_refused(run(HALFHIT, &["no-such-file"], ""), "\"no-such-file\": cannot open");
	#[cfg(unix)]
	assert_refused(shell(HALFHIT, r#""$0" "$(printf '\377')""#), "cannot open");
	assert_refused(run(HALFHIT, &["."], ""), if cfg!(windows) { "cannot open" } else { "cannot read" });
	assert_refused(run(HALFHIT, &[], ""), "line 1: found an empty input");
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
	let (reader, writer) = std::io::pipe().unwrap();
	drop(reader);
	assert_eq!(feed(Command::new(HALFHIT).stdout(writer), INSTANCE), success("", ""));
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
	let full = std::fs::File::options().write(true).open("/dev/full").unwrap();
	assert_refused(feed(Command::new(HALFHIT).stdout(full), INSTANCE), "cannot write the output");
}

#[test]
#[cfg(target_os = "linux")]
fn memory_follows_the_data() {
	let capped =
		|source: &str| shell(HALFHIT, &format!(r#"({source}) 2>/dev/null | (ulimit -v 65536; "$0")"#));
	assert_refused(capped("echo 20000000 20000000; echo 1 2"), "line 3: found the end of the input");
	assert_refused(capped(r"head -c 80000000 /dev/zero | tr '\0' 7"), "at most 65536 bytes");
	assert_refused(capped("echo 20000000 1; yes 1 2"), "out of memory");
}

#[test]
fn the_weighted_solver_has_the_same_manners() {
	assert_eq!(example_in_the_help(WEIGHTED, "halfhit-weighted"), success("2 5\n1 3\n", ""));
	assert_eq!(run(WEIGHTED, &[], "Title\r\n1, 0\r\n0; 0; 1e9").1, "0 0\n\n");
	assert_eq!(
		run(WEIGHTED, &[], "1 1\n0 0 0\n2 0 -1\n"),
		success("-1\n", "halfhit-weighted: half-plane 1 (2 0 -1) holds no point\n")
	);
	assert_refused(
		run(WEIGHTED, &[], INSTANCE),
		"line 2: found \"0 0\", expected point 1 of 3 as `x y w`; this point has no weight",
	);
	assert_refused(
		run(WEIGHTED, &[], "1 0\n0 0 -1\n"),
		"line 2: found \"-1\", expected w within its limits, 0 to 1000000000\n",
	);
	assert_refused(run(WEIGHTED, &[], "1 0\n"), "expected point 1 of 1 as `x y w`\n");
	assert_refused(run(WEIGHTED, &["--cascade"], ""), "unexpected argument");
}

#[test]
fn the_cover_has_the_same_manners() {
	assert_eq!(example_in_the_help(COVER, "halfhit-cover"), success("2\n2 3\n", ""));
	assert_eq!(run(COVER, &["--weighted"], "2 3\n0 0\n9 0\n1 0 4 2\n1 0 9 9\n-1 0 -6 3e0").1, "2 5\n1 3\n");
	assert_eq!(
		run(COVER, &[], INSTANCE),
		success("-1\n", "halfhit-cover: point 2 (5 0) lies in no half-plane\n")
	);
	assert_refused(
		run(COVER, &["--weighted"], INSTANCE),
		"line 5: found \"1 0 4\", expected half-plane 1 of 2 as `a b c w`; this half-plane has no weight",
	);
	assert_refused(run(COVER, &[], "0 1\n0 0 5\n"), "line 2: found \"0 0 5\", expected a normal");
	let half_planes: String = (1..=10001).map(|weight| format!("1 0 0 {weight}\n")).collect();
	assert_eq!(run(COVER, &["--weighted"], &format!("1 10001\n0 0\n{half_planes}")).1, "1 1\n1\n");
}

/// Each point of a parabola has a tangent of weight 2, and a chord to the next of weight 3. Their table would take 6 GB.
#[test]
#[cfg(target_os = "linux")]
fn the_lightest_cover_gives_up_within_its_memory() {
	let instance = r#"awk 'BEGIN {
		n = 20000; print n, 2 * n
		for (x = 0; x < n; x++) print x, x * x
		for (x = 0; x < n; x++) { print -2 * x, 1, -x * x, 2; print -2 * x - 1, 1, -x * (x + 1), 3 }
	}'"#;
	let (code, out, err) = shell(COVER, &format!(r#"{instance} | (ulimit -v 1000000; "$0" --weighted)"#));
	assert_eq!((code, out.as_str()), (2, ""), "{err}");
	let (_, bound) = err.trim_end().split_once("the least weight is at least ").unwrap();
	assert!((1000..=30_000).contains(&bound.parse().unwrap()), "{err}");
}
