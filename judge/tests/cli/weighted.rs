//! halfhit-weighted, built from its source, against the judge's references.

use crate::desk::Desk;
use clap::ValueEnum;
use halfhit_gen::families::{Pricing, FAMILIES};
use halfhit_gen::random::Random;

/// Exhaustive search judges the tiny ones, and the plain reference those of a few hundred.
#[test]
fn every_family_and_kind_of_weight_is_solved() {
	let (desk, mut random, mut names) = (Desk::new(), Random::new(1), Vec::new());
	for (family, &kind) in
		FAMILIES.iter().flat_map(|family| Pricing::value_variants().iter().map(move |kind| (family, kind)))
	{
		for (n, m) in
			[(random.size(12), random.size(40)), (12, 30), (100 + random.below(200), 100 + random.below(200))]
		{
			let (name, seed) = (format!("{}-{kind:?}-{n}-{m}.in", family.name), random.word());
			desk.write(&name, kind.add_to(family.generate(n, m, seed).0, seed).to_string());
			names.push(name);
		}
	}
	let source = concat!(env!("CARGO_MANIFEST_DIR"), "/../src/bin/halfhit-weighted.rs");
	let arguments = ["cases", "--weighted", "--fail-fast", "--solver", source]
		.into_iter()
		.chain(names.iter().map(String::as_str));
	let outcome = desk.judge(&arguments.collect::<Vec<_>>());
	assert!(
		outcome.code == 0 && !outcome.out.contains("valid;"),
		"{:?}{}",
		outcome.out.lines().nth_back(1),
		outcome.err
	);
}
