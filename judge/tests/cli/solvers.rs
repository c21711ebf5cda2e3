//! halfhit-weighted and halfhit-cover, built from their sources, against the judge's references.
//! Exhaustive search judges the tiny cases, and the cubic references those of a few hundred.

use crate::desk::Desk;
use clap::ValueEnum;
use halfhit_gen::families::{Family, Pricing, COVER_FAMILIES, FAMILIES};
use halfhit_gen::random::Random;
use halfhit_gen::task::Task;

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

fn assert_accepted(desk: &Desk, options: &[&str], names: &[String]) {
	let names: Vec<&str> = names.iter().map(String::as_str).collect();
	let outcome = desk.judge(&[&["cases", "--fail-fast"], options, &names].concat());
	assert!(
		outcome.code == 0 && !outcome.out.contains("valid;"),
		"{:?}{}",
		outcome.out.lines().nth_back(1),
		outcome.err
	);
}

fn source(program: &str) -> String {
	format!("{}/../src/bin/{program}.rs", env!("CARGO_MANIFEST_DIR"))
}

fn every_kind() -> Vec<Option<Pricing>> {
	Pricing::value_variants().iter().copied().map(Some).collect()
}

#[test]
fn every_family_and_kind_of_weight_is_solved() {
	let desk = Desk::new();
	let names = write_cases(&desk, FAMILIES, &every_kind(), false);
	assert_accepted(&desk, &["--weighted", "--solver", &source("halfhit-weighted")], &names);
}

#[test]
fn every_family_is_covered() {
	let desk = Desk::new();
	let built = desk.run("rustc", &["-Coverflow-checks", "--edition=2021", &source("halfhit-cover")]);
	assert_eq!(built.code, 0, "{}", built.err);
	let plain =
		[write_cases(&desk, COVER_FAMILIES, &[None; 8], true), write_cases(&desk, FAMILIES, &[None], true)];
	assert_accepted(&desk, &["--cover", "--solver", "./halfhit-cover"], &plain.concat());
	let weighted = write_cases(&desk, COVER_FAMILIES, &every_kind(), true);
	assert_accepted(&desk, &["--cover", "--weighted", "--solver", "./halfhit-cover --weighted"], &weighted);
}
