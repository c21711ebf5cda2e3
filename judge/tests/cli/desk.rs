//! Runs the built judge as users do.

use std::env::{self, consts::EXE_SUFFIX};
use std::ffi::OsString;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{LazyLock, Once};
use std::time::{Duration, Instant};

pub const JUDGE: &str = env!("CARGO_BIN_EXE_halfhit-judge");
pub const PYTHON: &str = if cfg!(windows) { "python" } else { "python3" };
pub const SAMPLE: &str = include_str!("../../../testcases/sample-1.in");

pub struct Outcome {
	pub code: i32,
	pub out: String,
	pub err: String,
}

/// Under Wine there is no cargo, so .ci/wine builds the solvers and the actor into the judge's folder.
pub fn is_under_wine() -> bool {
	env::var_os("HALFHIT_UNDER_WINE").is_some()
}

fn judges_folder() -> PathBuf {
	std::path::absolute(JUDGE).unwrap().parent().unwrap().into()
}

/// One of halfhit's solvers, beside the judge. The judge must not depend on their package, so cargo is asked here.
pub fn solver(name: &str) -> String {
	static BUILT: Once = Once::new();
	let folder = judges_folder();
	if !is_under_wine() {
		BUILT.call_once(|| {
			let mut cargo = Command::new(env!("CARGO"));
			cargo
				.args(["build", "--quiet", "--package", "halfhit", "--target-dir"])
				.arg(folder.parent().unwrap());
			cargo.args(folder.ends_with("release").then_some("--release"));
			assert!(cargo.status().unwrap().success());
		});
	}
	folder.join(format!("{name}{EXE_SUFFIX}")).to_str().unwrap().into()
}

static ACTORS_FOLDER: LazyLock<PathBuf> = LazyLock::new(actors_folder);

/// Builds ../actor/actor.rs, once for each version of it.
fn actors_folder() -> PathBuf {
	if is_under_wine() {
		return judges_folder();
	}
	let mut hasher = DefaultHasher::new();
	include_str!("../actor/actor.rs").hash(&mut hasher);
	let parent = Path::new(env!("CARGO_TARGET_TMPDIR"));
	let folder = parent.join(format!("actor-{:x}", hasher.finish()));
	if !folder.exists() {
		let stage = tempfile::tempdir_in(parent).unwrap();
		let mut rustc = Command::new("rustc");
		rustc.args(["--edition", "2021", "-O", "tests/actor/actor.rs", "--out-dir"]).arg(stage.path());
		assert!(rustc.status().unwrap().success());
		// Another process of tests may have been quicker.
		let _ = std::fs::rename(stage.path(), &folder);
	}
	folder
}

/// The PATH of every command, on which `halfhit-judge` and `actor` are found. `first` goes before them.
pub fn search_path(first: Option<PathBuf>) -> OsString {
	let inherited = env::var_os("PATH").unwrap();
	let ours = [judges_folder(), ACTORS_FOLDER.clone()];
	env::join_paths(first.into_iter().chain(ours).chain(env::split_paths(&inherited))).unwrap()
}

/// Says that the test, or a part of it, is left out.
pub fn skip(reason: &str) {
	let test = std::thread::current().name().unwrap_or("a test").to_string();
	// Unlike eprintln!, this shows in a test that passes.
	let _ = std::io::stderr().write_all(format!("SKIPPED in {test}: {reason}\n").as_bytes());
}

/// The items of a long test. Under Wine a run takes a tenth of a second, so there only every tenth item is kept.
pub fn thinned_for_wine<T>(items: impl IntoIterator<Item = T>) -> Vec<T> {
	if !is_under_wine() {
		return items.into_iter().collect();
	}
	skip("nine in ten of its instances or solutions, as Wine is slow");
	items.into_iter().step_by(10).collect()
}

/// The test says that it is skipped. CI has every tool, so there that is a failure.
pub fn lacks(tool: &str) {
	assert!(env::var_os("CI").is_none(), "{tool} is not installed");
	skip(&format!("{tool} is not installed"));
}

pub fn is_installed(tool: &str) -> bool {
	let is_there = Command::new(tool).arg("--version").output().is_ok_and(|run| run.status.success());
	if !is_there {
		lacks(tool);
	}
	is_there
}

/// For a test of something that only Linux and macOS have. Elsewhere it says that it is skipped.
pub fn is_unix(needed: &str) -> bool {
	if !cfg!(unix) {
		skip(&format!("it needs {needed}"));
	}
	cfg!(unix)
}

/// Likewise for something that only Linux has.
pub fn is_linux(needed: &str) -> bool {
	if !cfg!(target_os = "linux") {
		skip(&format!("it needs {needed}"));
	}
	cfg!(target_os = "linux")
}

/// Waits for something that another process does.
pub fn eventually(condition: impl Fn() -> bool) {
	let start = Instant::now();
	while !condition() {
		assert!(start.elapsed() < Duration::from_secs(60));
		std::thread::sleep(Duration::from_millis(5));
	}
}

/// A scratch folder that commands run in.
pub struct Desk(tempfile::TempDir);

impl Desk {
	/// It starts with the first sample as `sample.in`.
	pub fn new() -> Desk {
		let desk = Desk(tempfile::tempdir().unwrap());
		desk.write("sample.in", SAMPLE);
		desk
	}

	pub fn path(&self, name: &str) -> PathBuf {
		self.0.path().join(name)
	}

	pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
		std::fs::write(self.path(name), bytes).unwrap();
	}

	pub fn read(&self, name: &str) -> String {
		std::fs::read_to_string(self.path(name)).unwrap()
	}

	/// The names in a folder, sorted.
	pub fn list(&self, folder: &str) -> Vec<String> {
		let entries = self.path(folder).read_dir().unwrap();
		let mut names =
			Vec::from_iter(entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()));
		names.sort();
		names
	}

	/// Whether an actor that was started here is still asleep.
	pub fn has_sleepers(&self) -> bool {
		std::fs::File::open(self.path("running")).unwrap().try_lock().is_err()
	}

	/// A PATH on which `tool` is the actor, which then takes its steps from the variable ACTOR.
	pub fn path_with_actor_as(&self, tool: &str) -> OsString {
		let folder = self.path("tools");
		std::fs::create_dir(&folder).unwrap();
		let actor = ACTORS_FOLDER.join(format!("actor{EXE_SUFFIX}"));
		let name = folder.join(format!("{tool}{EXE_SUFFIX}"));
		// A fresh copy could be busy, if another test forks while it is written.
		#[cfg(unix)]
		std::os::unix::fs::symlink(actor, name).unwrap();
		#[cfg(windows)]
		std::fs::copy(actor, name).unwrap();
		search_path(Some(folder))
	}

	/// `$JUDGE` is set for scripts. On Windows, the user's shell seems to be cmd.
	pub fn command(&self, program: &str, arguments: &[&str]) -> Command {
		// Windows would look for ./program in the tests' own folder.
		let program = program.strip_prefix("./").map_or(program.into(), |name| self.path(name));
		let mut command = Command::new(program);
		command.args(arguments).current_dir(self.0.path()).env("PATH", search_path(None));
		command.env("JUDGE", JUDGE).env("HALFHIT_FAILURES", "failures");
		command.env_remove("CXX").env_remove("CC").env_remove("MSYSTEM").env("PROMPT", "$P$G");
		command
	}

	pub fn run(&self, program: &str, arguments: &[&str]) -> Outcome {
		finish(&mut self.command(program, arguments))
	}

	pub fn judge(&self, arguments: &[&str]) -> Outcome {
		self.run(JUDGE, arguments)
	}

	/// Runs a line in the user's shell.
	#[cfg(unix)]
	pub fn paste(&self, line: &str) -> Outcome {
		self.run("sh", &["-c", line])
	}

	#[cfg(windows)]
	pub fn paste(&self, line: &str) -> Outcome {
		use std::os::windows::process::CommandExt;
		finish(self.command("cmd", &[]).raw_arg(format!("/d /s /c \"{line}\"")))
	}
}

pub fn finish(command: &mut Command) -> Outcome {
	let output = command.output().unwrap();
	let text = |bytes: Vec<u8>| String::from_utf8_lossy(&bytes).into_owned();
	Outcome { code: output.status.code().unwrap(), out: text(output.stdout), err: text(output.stderr) }
}
