//! The package's checker and validator in C++, against the judge's own.

use crate::desk::{Desk, JUDGE, SAMPLE};
use halfhit_gen::families::{Pricing, FAMILIES};
use halfhit_gen::random::Random;
use std::fs::File;

/// With `./check` and `./validate` on it, as the package has them. None without a C++ compiler.
fn desk_with_twins(variant: &[&str]) -> Option<Desk> {
	let desk = Desk::new();
	assert_eq!(desk.judge(&[&["export", "icpc", "package", "--max-size", "0"], variant].concat()).code, 0);
	for (folder, name) in [("output", "check"), ("input", "validate")] {
		let source = format!("package/{folder}_validators/{name}/{name}.cpp");
		let flags =
			["-std=c++11", "-Wall", "-Wextra", "-Werror", "-D_GLIBCXX_ASSERTIONS", &source, "-o", name];
		assert!(desk.command("g++", &flags).status().ok()?.success());
	}
	Some(desk)
}

fn code(desk: &Desk, program: &str, arguments: &[&str], stdin: &str) -> i32 {
	let output =
		desk.command(program, arguments).stdin(File::open(desk.path(stdin)).unwrap()).output().unwrap();
	output.status.code().unwrap()
}

fn mutated(text: &str, random: &mut Random) -> Vec<u8> {
	const PIECES: [&str; 22] = [
		"",
		"",
		" ",
		"\n",
		"\r\n",
		"\t",
		"\x0B",
		"\x0C",
		"\0",
		",",
		"#",
		"-",
		"+",
		"0",
		"1",
		"2",
		".0",
		"e0",
		"e-1",
		"x",
		"é",
		"9999999999999999999999999999999999999999",
	];
	let mut bytes = text.as_bytes().to_vec();
	for _ in 0..random.below(3) {
		let start = random.below(bytes.len() + 1);
		bytes.splice(start..bytes.len().min(start + random.below(2)), random.pick(&PIECES).bytes());
	}
	let marked = format!("\u{FEFF}{}", String::from_utf8_lossy(&bytes));
	match random.below(20) {
		0 => marked.into(),
		1 => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
		2 => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
		_ => bytes,
	}
}

fn same_verdicts(desk: &Desk, variant: &[&str]) {
	let (mut checked, mut validated) = ([0; 4], [0; 4]);
	for mut random in (0..700).map(Random::new) {
		let (n, m) = (random.size(9), random.size(9));
		let (instance, _) = FAMILIES[random.below(FAMILIES.len())].generate(n, m, random.word());
		let (problem, reference) = match variant {
			[] => (instance.into(), "exhaustive"),
			_ => (Pricing::Small.add_to(instance, random.word()), "cubic"),
		};
		let input = problem.to_string();
		desk.write("in", &input);
		let optimal = desk.run("sh", &["-c", &format!(r#""$JUDGE" solution {reference} <in"#)]).out;
		let some: Vec<usize> = (0..n).filter(|_| !random.one_in(4)).collect();
		let answers =
			[&optimal, &optimal, &problem.format_answer(&Some(some)), &problem.format_answer(&None)];
		let target = random.pick(&["in", "in", "out", "out", "out", "ans"]);
		let jury = if random.one_in(10) { answers[2] } else { &optimal };
		for (name, text) in [("in", &input), ("out", random.pick(&answers)), ("ans", jury)] {
			desk.write(name, if name == target { mutated(text, &mut random) } else { text.clone().into() });
		}
		let files = || {
			["in", "out", "ans"]
				.map(|name| String::from_utf8_lossy(&std::fs::read(desk.path(name)).unwrap()).into_owned())
		};

		let verdict = desk.judge(&[&["check", "in", "out", "ans"], variant].concat()).code;
		assert_eq!(code(desk, "./check", &["in", "out", "ans"], "in"), verdict, "{:?}", files());
		assert_eq!(code(desk, "./check", &["in", "ans", "."], "out"), [42, 43, 43, 3][verdict as usize]);
		checked[verdict as usize] += 1;
		let verdict = code(desk, JUDGE, &[&["validate", "--contest"], variant].concat(), "in");
		assert_eq!(code(desk, "./validate", &["--testset", "tests"], "in"), verdict, "{:?}", files());
		assert_eq!(code(desk, "./validate", &[], "in"), if verdict == 0 { 42 } else { 43 });
		validated[verdict as usize] += 1;
	}
	assert!(checked.iter().all(|&count| count > 30) && validated[3] > 50, "{checked:?} {validated:?}");
}

/// `check` and `validate` are the words that start each program.
fn testlibs_arguments(desk: &Desk, check: &[&str], validate: &[&str]) {
	let run = |words: &[&str], more: &str| {
		code(desk, words[0], &[&words[1..], &more.split(' ').collect::<Vec<_>>()].concat(), "sample.in")
	};
	desk.write("right", "2\n1 4\n");
	desk.write("junk", "<&>");
	assert_eq!(run(check, "--testset tests --group 1 sample.in right right report"), 0);
	assert_eq!(desk.read("report"), "size 2");
	for (output, verdict, xml) in [
		("right", 0, "\"accepted\">size 2"),
		("junk", 2, "\"presentation-error\">found &#34;&#60;&#38;&#62;&#34;, expected an integer"),
	] {
		assert_eq!(run(check, &format!("sample.in {output} right report -appes")), verdict);
		assert_eq!(
			desk.read("report"),
			format!("<?xml version=\"1.0\" encoding=\"windows-1251\"?><result outcome = {xml}</result>\n")
		);
	}
	assert_eq!(run(check, "sample.in nothing right"), 2);
	assert_eq!(run(check, "sample.in right right report -xml"), 3);
	assert_eq!((run(check, "sample.in right right sample.in"), desk.read("sample.in")), (3, SAMPLE.into()));
	// What a pattern such as case.* may put in fourth place.
	for (files, held) in [
		("right junk sample.in", "oops"),
		("right junk sample.in", ""),
		("sample.in right right", "3\n1 2 4\n"),
		("sample.in right right", "-1"),
		("sample.in right right", SAMPLE),
		("sample.in ./case.out right", "oops"),
	] {
		desk.write("case.out", held);
		assert_eq!((run(check, &format!("{files} case.out")), desk.read("case.out")), (3, held.into()));
	}
	for held in ["", "an earlier report"] {
		desk.write("report", held);
		assert_eq!((run(check, "sample.in right right report"), desk.read("report")), (0, "size 2".into()));
	}
	assert_eq!(run(check, "sample.in right right /dev/stdout"), 0);
	assert_eq!(
		run(
			validate,
			"--testset tests --group  --testOverviewLogFileName log --testMarkupFileName markup --testCase 1"
		),
		0
	);
	std::fs::remove_file(desk.path("log")).unwrap();
}

#[test]
fn the_judge_takes_testlibs_arguments() {
	testlibs_arguments(&Desk::new(), &[JUDGE, "check"], &[JUDGE, "validate"]);
}

#[test]
fn the_twins_in_cpp_behave_alike() {
	let Some(desk) = desk_with_twins(&[]) else { return eprintln!("skipped, as there is no g++") };
	testlibs_arguments(&desk, &["./check"], &["./validate"]);
	same_verdicts(&desk, &[]);
}

#[test]
fn the_weighted_twins_behave_alike() {
	let Some(desk) = desk_with_twins(&["--weighted"]) else {
		return eprintln!("skipped, as there is no g++");
	};
	same_verdicts(&desk, &["--weighted"]);
	for (kind, verdict) in [(Pricing::Equal, 42), (Pricing::Close, 43)] {
		desk.write("in", kind.add_to(FAMILIES[0].generate(1000, 301, 1).0, 1).to_string());
		assert_eq!(code(&desk, "./validate", &[], "in"), verdict, "large tests have equal weights");
	}
}
