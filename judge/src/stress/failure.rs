//! A case on which a program was not accepted.

use crate::reference_answer::Case;
use crate::run::Program;
use crate::verdict::Judged;

pub struct Failure {
	pub program: Program,
	pub case: Case,
	pub judged: Judged,
}
