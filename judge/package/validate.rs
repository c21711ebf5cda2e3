//! The input validator of the ICPC package: exit 42 for a valid input, else 43.

use std::io::Read;

fn main() {
	let mut bytes: Vec<u8> = Vec::new();
	let read = std::io::stdin().read_to_end(&mut bytes).map_err(|error| error.to_string());
	if let Err(reason) = read.and_then(|_| validate::validate(&bytes, true)) {
		eprintln!("{reason}");
		std::process::exit(43);
	}
	std::process::exit(42);
}
