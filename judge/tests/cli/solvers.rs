//! halfhit's solvers, against the judge's references.
//! Exhaustive search judges the tiny cases, and the cubic references those of a few hundred.

use crate::desk::{solver, thinned_for_wine, Desk};
use clap::ValueEnum;
use halfhit_gen::families::{Family, Pricing, COVER_FAMILIES, FAMILIES};
use halfhit_gen::random::Random;
use halfhit_gen::task::Task;
use sha2::{Digest, Sha256};

/// Writes three sizes of each family with each kind of weight, and returns the names.
fn write_cases(desk: &Desk, families: &[Family], kinds: &[Option<Pricing>], is_cover: bool) -> Vec<String> {
	let (mut random, mut names) = (Random::new(1), Vec::new());
	for (family, &kind) in families.iter().flat_map(|family| kinds.iter().map(move |kind| (family, kind))) {
		for (few, many) in
			[(random.size(12), random.size(40)), (12, 30), (100 + random.below(200), 100 + random.below(200))]
		{
			let ((n, m), seed) = (if is_cover { (many, few) } else { (few, many) }, random.word());
			let (instance, _) = family.generate(n, m, seed);
			let task = kind.map_or(Task::new(instance.clone(), None, is_cover), |kind| {
				kind.task(instance, seed, is_cover)
			});
			names.push(format!("{}-{kind:?}-{n}-{m}-{seed}.in", family.name));
			desk.write(&names[names.len() - 1], task.to_string());
		}
	}
	names
}

/// Without --solver, the judge runs halfhit's own, and starts no shell for it.
fn assert_accepted(desk: &Desk, options: &[&str], names: &[String]) {
	// Windows limits a command line to 32,767 characters.
	for names in thinned_for_wine(names.iter().map(String::as_str)).chunks(200) {
		let outcome = desk.judge(&[&["cases", "--fail-fast"], options, names].concat());
		assert!(
			outcome.code == 0 && !outcome.out.contains("valid;"),
			"{:?}{}",
			outcome.out.lines().nth_back(1),
			outcome.err
		);
	}
}

fn every_kind() -> Vec<Option<Pricing>> {
	Pricing::value_variants().iter().copied().map(Some).collect()
}

#[test]
fn every_family_and_kind_of_weight_is_solved() {
	solver("halfhit-weighted");
	let desk = Desk::new();
	let names = write_cases(&desk, FAMILIES, &every_kind(), false);
	assert_accepted(&desk, &["--weighted"], &names);
}

#[test]
fn every_family_is_covered() {
	solver("halfhit-cover");
	let desk = Desk::new();
	let plain =
		[write_cases(&desk, COVER_FAMILIES, &[None; 8], true), write_cases(&desk, FAMILIES, &[None], true)];
	assert_accepted(&desk, &["--cover"], &plain.concat());
	let weighted = write_cases(&desk, COVER_FAMILIES, &every_kind(), true);
	assert_accepted(&desk, &["--cover", "--weighted"], &weighted);
}

#[test]
fn only_halfhit_meets_large_tolls_in_the_climb() {
	solver("halfhit-weighted");
	let options = ["stress", "--weighted", "--seed", "1", "--seconds", "1e-9", "--max-size", "3000"];
	let climbed = |more: &[&str]| Desk::new().judge(&[&options, more].concat()).out;
	assert!(climbed(&[]).contains(" 12 large)"));
	assert!(climbed(&["--solver", &solver("halfhit-weighted")]).contains(" 11 large)"));
}

/// Every release prints the same indices, with either search. Never change a checksum to make this pass.
#[test]
fn the_printed_optimum_of_every_family_is_pinned() {
	let (desk, halfhit) = (Desk::new(), solver("halfhit"));
	let mut found = String::new();
	for family in FAMILIES {
		let mut checksum = Sha256::new();
		for (n, m) in [(10, 10), (40, 100), (500, 600), (10_000, 5000)] {
			desk.write("in", family.generate(n, m, 1).0.to_string());
			let output = desk.run(&halfhit, &["in"]).out;
			assert_eq!(desk.run(&halfhit, &["--cascade", "in"]).out, output, "{}", family.name);
			checksum.update(output);
		}
		let start: String = checksum.finalize()[..8].iter().map(|byte| format!("{byte:02x}")).collect();
		found += &format!("{} {start}\n", family.name);
	}
	assert_eq!(Vec::from_iter(found.lines()), Vec::from_iter(include_str!("printed.txt").lines()));
}
