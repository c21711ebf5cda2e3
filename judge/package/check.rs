//! The output validator of the ICPC package: `check INPUT ANSWER FEEDBACK_DIR < OUTPUT`.
//! Exit 42 accepts and 43 rejects. Any other code is a judge failure.

use check::Rejection;
use std::io::{self, Read};
use std::path::PathBuf;

fn main() -> io::Result<()> {
	let paths: Vec<PathBuf> = std::env::args_os().skip(1).map(PathBuf::from).collect();
	let [input, answer, feedback, ..] = &paths[..] else {
		return Err(io::Error::other("usage: check INPUT ANSWER FEEDBACK_DIR < OUTPUT"));
	};
	let mut output: Vec<u8> = Vec::new();
	io::stdin().read_to_end(&mut output)?;
	let (code, message) = match check::check(&std::fs::read(input)?, &output, &std::fs::read(answer)?) {
		Ok(_) => std::process::exit(42),
		Err(Rejection::Contestant(flaw)) => (43, flaw.reason().to_string()),
		Err(Rejection::Jury(reason)) => (1, reason),
	};
	std::fs::write(feedback.join("judgemessage.txt"), message + "\n")?;
	std::process::exit(code)
}
