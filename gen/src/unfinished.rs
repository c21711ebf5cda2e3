//! The files that are removed again if the user interrupts the command.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

static PATHS: Mutex<BTreeSet<PathBuf>> = Mutex::new(BTreeSet::new());

/// An interrupt waits while this is held, so a file can be made and listed in one step.
pub fn paths() -> MutexGuard<'static, BTreeSet<PathBuf>> {
	PATHS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The lock is held to the end, so that no further file appears.
fn remove_all_and(exit: impl FnOnce()) {
	let paths = paths();
	for path in paths.iter() {
		let _ = std::fs::remove_file(path);
	}
	exit();
}

/// If the signals cannot be watched, the command still does its work.
pub fn watch_for_interrupts() {
	static WATCH: Once = Once::new();
	WATCH.call_once(watch);
}

/// The process still dies of the signal, which is how a shell knows to stop its loop.
#[cfg(unix)]
fn watch() {
	use signal_hook::consts::{SIGINT, SIGTERM};
	use signal_hook::{iterator::Signals, low_level::emulate_default_handler};
	let Ok(mut signals) = Signals::new([SIGINT, SIGTERM]) else { return };
	std::thread::spawn(move || {
		for signal in signals.forever() {
			remove_all_and(|| drop(emulate_default_handler(signal)));
		}
	});
}

#[cfg(windows)]
fn watch() {
	const STATUS_CONTROL_C_EXIT: u32 = 0xC000_013A;
	let _ = ctrlc::set_handler(|| remove_all_and(|| std::process::exit(STATUS_CONTROL_C_EXIT as i32)));
}

#[cfg(not(any(unix, windows)))]
fn watch() {}
