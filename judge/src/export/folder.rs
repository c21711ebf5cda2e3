//! Files on their way into a folder. They are staged, so that a failed or interrupted export leaves none.

use anyhow::{bail, ensure, Context, Result};
use halfhit_gen::files;
use std::fs::{self, File};
use std::path::Path;
use std::sync::atomic::{AtomicI32, Ordering};

const STAGE: &str = ".halfhit-unfinished-export";

/// The signal that asked the export to stop, or 0.
static SIGNAL: AtomicI32 = AtomicI32::new(0);

extern "C" fn note_signal(signal: i32) {
	SIGNAL.store(signal, Ordering::Relaxed);
}

/// Runs `work`, and holds back the signals that would end the process until it has cleaned up.
fn with_signals_deferred<T>(work: impl FnOnce() -> T) -> T {
	let signals = [libc::SIGINT, libc::SIGTERM, libc::SIGHUP];
	// SAFETY: the handler only stores an atomic, and the others are those that were set before.
	unsafe {
		let before = signals.map(|signal| libc::signal(signal, libc::SIG_IGN));
		for (&signal, _) in signals.iter().zip(before).filter(|&(_, handler)| handler != libc::SIG_IGN) {
			libc::signal(signal, note_signal as *const () as libc::sighandler_t);
		}
		let result = work();
		for (signal, handler) in signals.into_iter().zip(before) {
			libc::signal(signal, handler);
		}
		if let signal @ 1.. = SIGNAL.load(Ordering::Relaxed) {
			libc::raise(signal);
		}
		result
	}
}

pub struct Folder<'a>(&'a Path);

impl Folder<'_> {
	pub fn write(destination: &Path, fill: impl FnOnce(&Folder) -> Result<()>) -> Result<()> {
		with_signals_deferred(|| {
			let is_new = !destination.exists();
			let outcome = stage_and_move(destination, fill);
			if outcome.is_err() && is_new {
				let _ = fs::remove_dir(destination);
			}
			outcome.with_context(|| format!("cannot export to {destination:?}"))
		})
	}

	pub fn add(&self, name: &str, bytes: impl AsRef<[u8]>) -> Result<()> {
		ensure!(SIGNAL.load(Ordering::Relaxed) == 0, "interrupted");
		let path = self.0.join(name);
		fs::create_dir_all(path.parent().unwrap_or(self.0))?;
		files::create(&path, bytes)
	}
}

fn stage_and_move(destination: &Path, fill: impl FnOnce(&Folder) -> Result<()>) -> Result<()> {
	fs::create_dir_all(destination)?;
	let lock = File::open(destination)?;
	ensure!(!matches!(lock.try_lock(), Err(fs::TryLockError::WouldBlock)), "another export is writing there");
	if let Some(entry) = destination.read_dir()?.flatten().find(|entry| entry.file_name() != STAGE) {
		bail!("it is not an empty folder, as it holds {:?}; nothing was written", entry.file_name());
	}
	// An export that was killed may have left its stage.
	let stage = destination.join(STAGE);
	let _ = fs::remove_dir_all(&stage);
	let outcome = fill(&Folder(&stage)).and_then(|()| {
		for entry in stage.read_dir()?.collect::<Result<Vec<_>, _>>()? {
			fs::rename(entry.path(), destination.join(entry.file_name()))?;
		}
		Ok(())
	});
	let _ = fs::remove_dir_all(&stage);
	outcome
}
