//! Embeds the small test cases, so that an installed judge needs no checkout.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
	println!("cargo::rerun-if-changed=../testcases");
	let mut names: Vec<String> = Vec::new();
	for entry in fs::read_dir("../testcases")? {
		names.extend(entry?.file_name().to_string_lossy().strip_suffix(".in").map(String::from));
	}
	names.sort_by_key(|name| (!name.starts_with("sample"), name.clone()));
	let embed = |name: &str, ending: &str| {
		let path = Path::new("/../testcases").join(format!("{name}.{ending}"));
		format!("include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), {path:?}))")
	};
	let rows: String = names
		.iter()
		.map(|name| format!("({name:?}, {}, {}),\n", embed(name, "in"), embed(name, "ans")))
		.collect();
	let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
	fs::write(out.join("small_cases.rs"), format!("&[{rows}]"))
}
