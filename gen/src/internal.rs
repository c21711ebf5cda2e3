//! What only this project's own programs use. It may change in any release.

use crate::files::NewFiles;

pub mod table {
	pub use crate::table::internal::*;
}

/// New files that also go again on Ctrl-C. Only a program may decide that, as it takes over the signal.
pub fn interruptible_files() -> NewFiles {
	NewFiles::watched()
}
