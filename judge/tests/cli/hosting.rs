//! `export` with --limit, --essential and --for. `.ci/mutants` measures how strong the essential cases are.

use crate::desk::{is_installed, Desk};
use crate::export::export;
use halfhit_gen::families::Family;
use halfhit_gen::instance::Instance;
use halfhit_gen::task::Rules;
use std::collections::{BTreeSet, HashMap};
use std::fs::File;

/// As a judge reads it from its configuration.
#[derive(Debug, Default)]
struct Subtask {
	points: u32,
	includes: Vec<usize>,
	/// The names of each input and its answer.
	cases: Vec<[String; 2]>,
}

/// The plain values of one key in a line of YAML: none, one, or those of a list.
fn yaml_values<'a>(line: &'a str, key: &str) -> Vec<&'a str> {
	let words = line.split([' ', ',', '{', '}', '[', ']']).filter(|word| !word.is_empty());
	let after_the_key = words.skip_while(|word| word.strip_suffix(':') != Some(key)).skip(1);
	after_the_key.take_while(|word| !word.ends_with(':')).collect()
}

fn yaml_subtasks(text: &str, [points, includes, input, answer]: [&str; 4]) -> Vec<Subtask> {
	let read = |item: &str| {
		let all = |key: &str| Vec::from_iter(item.lines().flat_map(|line| yaml_values(line, key)));
		Subtask {
			points: all(points)[0].parse().unwrap(),
			includes: all(includes).iter().map(|number| number.parse().unwrap()).collect(),
			cases: all(input).into_iter().zip(all(answer)).map(|(i, a)| [i.into(), a.into()]).collect(),
		}
	};
	text.split("\n  - ").skip(1).map(read).collect()
}

/// Also the names of the files that belong to no subtask.
fn uoj_subtasks(text: &str) -> (Vec<Subtask>, Vec<String>) {
	let values: HashMap<&str, &str> = text.lines().map(|line| line.split_once(' ').unwrap()).collect();
	assert_eq!(values.len(), text.lines().count(), "UOJ refuses a key that repeats");
	let number = |key: &str| values.get(key).map(|value| value.parse::<usize>().unwrap());
	let case = |prefix: &str, index: usize| {
		["input", "output"].map(|kind| {
			format!("{prefix}{}{index}.{}", values[&*format!("{kind}_pre")], values[&*format!("{kind}_suf")])
		})
	};
	let end = |subtask: usize| number(&format!("subtask_end_{subtask}")).unwrap_or(0);
	let read = |subtask: usize| Subtask {
		points: number(&format!("subtask_score_{subtask}")).unwrap() as u32,
		includes: (1..).map_while(|index| number(&format!("subtask_dependence_{subtask}_{index}"))).collect(),
		cases: (end(subtask - 1) + 1..=end(subtask)).map(|index| case("", index)).collect(),
	};
	let count = number("n_subtasks").unwrap();
	assert_eq!(Some(end(count)), number("n_tests"));
	assert_eq!([number("n_sample_tests"), number("n_ex_tests")], [Some(2); 2]);
	let others = [
		case("ex_", 1),
		case("ex_", 2),
		["chk.cpp".into(), "val.cpp".into()],
		["chk11.cpp".into(), "val11.cpp".into()],
	]
	.concat();
	((1..=count).map(read).collect(), others)
}

/// It confirms that the upload holds just the files that the configuration names, and a validator.
fn subtasks_of_upload(desk: &Desk, judge: &str) -> Vec<Subtask> {
	let name =
		HashMap::from([("hydro", "config.yaml"), ("uoj", "problem.conf"), ("dmoj", "init.yml")])[judge];
	let text = desk.read(&format!("to/upload/{name}"));
	let value = |key: &str| text.lines().flat_map(|line| yaml_values(line, key)).next().unwrap().to_string();
	assert!(!text.contains("validator"), "that would turn on Hydro's hacks, all of which succeed");
	let (subtasks, mut named) = match judge {
		"hydro" => (
			yaml_subtasks(&text, ["score", "if", "input", "output"]),
			vec![value("checker"), "validate.cpp".into()],
		),
		"dmoj" => (
			yaml_subtasks(&text, ["points", "dependencies", "in", "out"]),
			vec![value("files"), "validate.cpp".into()],
		),
		_ => uoj_subtasks(&text),
	};
	named.push(name.into());
	named.extend(subtasks.iter().flat_map(|subtask| subtask.cases.concat()));
	named.sort();
	assert_eq!(named, desk.list("to/upload"), "{judge}");
	assert!(named.len() < 100, "Hydro refuses the 100th file");
	subtasks
}

fn instance(desk: &Desk, name: &str, weighted: bool) -> Instance {
	Rules::new(weighted, false).parse(desk.read(name).as_bytes()).unwrap().into_instance()
}

fn size(instance: &Instance) -> usize {
	instance.points.len().max(instance.half_planes.len())
}

#[test]
fn each_configuration_names_its_files_and_keeps_each_case_within_its_subtask() {
	let conditions: [fn(&Instance) -> bool; 4] = [
		|instance| size(instance) <= 20,
		|instance| size(instance) <= 2000,
		|instance| instance.half_planes.iter().all(|h| h.b > 0),
		|instance| size(instance) <= 3000,
	];
	for judge in ["hydro", "uoj", "dmoj"] {
		let desk = export(&format!("numbered to --for {judge} --limit 3000"));
		let subtasks = subtasks_of_upload(&desk, judge);
		assert_eq!(Vec::from_iter(subtasks.iter().map(|subtask| subtask.points)), [10, 30, 25, 35]);
		assert_eq!(subtasks[3].includes, [1, 2, 3], "a full solution has to pass every case");
		for (number, (subtask, is_within)) in (1..).zip(subtasks.iter().zip(conditions)) {
			let included = subtask.includes.iter().flat_map(|other| &subtasks[other - 1].cases);
			for [input, _] in subtask.cases.iter().chain(included) {
				assert!(is_within(&instance(&desk, &format!("to/upload/{input}"), false)), "{judge} {input}");
			}
			let listed = format!("Subtask {number} ({} points)", subtask.points);
			assert!(subtask.cases.len() >= 3 && desk.read("to/statement.md").contains(&listed));
		}
		let inputs =
			subtasks.iter().flat_map(|subtask| &subtask.cases).map(|[input, _]| format!("to/upload/{input}"));
		assert!(
			has_verdict(&desk, "paper", "AC", inputs.collect(), false),
			"the answers are those of the inputs"
		);

		let desk = export(&format!("numbered to --for {judge} --limit 3000 --weighted"));
		let subtasks = subtasks_of_upload(&desk, judge);
		assert!(subtasks.len() == 1 && subtasks[0].points == 100 && subtasks[0].cases.len() <= 45);
	}
}

#[test]
fn the_usual_upload_fits_the_default_limits_of_the_judges() {
	for rules in ["", " --weighted"] {
		let desk = export(&format!("numbered to --for hydro{rules}"));
		let length = |name: &String| desk.path("to/upload").join(name).metadata().unwrap().len();
		let bytes: u64 = desk.list("to/upload").iter().map(length).sum();
		assert!(bytes < 99_000_000, "{bytes}");

		let (list, statement) = (desk.read("to/cases.txt"), desk.read("to/statement.md"));
		assert!(list.contains(" 200000 200000 ") && statement.contains(r"n, m \le 2 \cdot 10^5$"));
		let configuration = desk.read("to/upload/config.yaml");
		let times = configuration
			.lines()
			.filter(|line| line.contains("input"))
			.map(|line| yaml_values(line, "time")[0]);
		let times: Vec<u32> = times.map(|time| time.trim_end_matches('s').parse().unwrap()).collect();
		let longest = *times.iter().max().unwrap();
		assert!(times.len() <= 45 && times.iter().sum::<u32>() <= 60 && longest >= 3, "{times:?}");
		assert!(statement.contains(&format!("{longest} seconds and")) && statement.contains("only 1 second"));
		assert!(
			desk.path("to/editorial.md").exists() && desk.path("to/submissions/time_limit_exceeded").exists()
		);
	}
}

fn has_verdict(desk: &Desk, solution: &str, verdict: &str, inputs: Vec<String>, weighted: bool) -> bool {
	let solver = format!("halfhit-judge solution {solution}");
	let mut arguments = vec!["cases", "--time-limit", "60", "--expect", verdict, "--solver", &solver];
	if weighted {
		arguments.push("--weighted");
	}
	arguments.extend(inputs.iter().map(String::as_str));
	desk.judge(&arguments).code == 0
}

#[test]
fn cases_reach_any_limit_and_defeat_the_submissions_that_come_with_them() {
	for (limit, options, wrong_submissions) in [
		(10, "", 0..7),
		(100, " --essential", 7..8),
		(1234, "", 7..8),
		(10, " --weighted --essential", 1..3),
		(2500, " --weighted --essential", 2..3),
	] {
		let desk = export(&format!("numbered to --limit {limit}{options}"));
		let weighted = options.contains("weighted");
		let mut inputs = desk.list("to");
		inputs.retain(|name| name.ends_with(".in"));
		let inputs: Vec<String> = inputs.iter().map(|name| format!("to/{name}")).collect();
		let instances = inputs.iter().map(|name| instance(&desk, name, weighted));
		let counts =
			BTreeSet::from_iter(instances.map(|it| (size(&it), it.points.len(), it.half_planes.len())));
		assert_eq!(counts.last(), Some(&(limit, limit, limit)));
		assert!(desk.read("to/statement.md").contains(&format!(r"$1 \le n, m \le {limit}$")));

		assert!(!desk.path("to/submissions/time_limit_exceeded").exists());
		let wrong = desk.list("to/submissions/wrong_answer");
		assert!(wrong_submissions.contains(&wrong.len()), "{limit}{options}: {wrong:?}");
		for name in wrong.iter().filter_map(|name| name.strip_suffix(".rs")) {
			assert!(has_verdict(&desk, &name.replace('_', "-"), "WA", inputs.clone(), weighted), "{name}");
		}
	}
}

#[test]
fn a_slow_submission_comes_only_with_cases_that_are_large_enough() {
	let desk = export("numbered to --essential --limit 80000");
	assert_eq!(desk.list("to/submissions/time_limit_exceeded"), ["every_start.rs", "quadratic.rs"]);
	let desk = export("numbered to --essential --max-size 120000");
	assert!(!desk.path("to/submissions/time_limit_exceeded").exists());
}

#[test]
fn max_size_only_leaves_out_cases() {
	for options in ["", " --essential"] {
		let desk = export(&format!("icpc to --max-size 1234{options}"));
		assert!(desk.read("to/problem_statement/problem.en.tex").contains(r"n, m \le 10^6$"));
		let stored = export("oj to --max-size 1234").list("to").concat();
		let mut names = desk.list("to/data/secret");
		names.retain(|name| name.ends_with(".in"));
		assert!(names.iter().all(|name| stored.contains(&name[3..])), "{names:?}");
	}
}

#[test]
fn a_contest_with_an_empty_subtask_is_refused() {
	for options in ["--limit=2000", "--max-size=1000"] {
		let desk = Desk::new();
		let outcome = desk.judge(&["export", "numbered", "to", "--for", "uoj", options]);
		assert!(outcome.code == 2 && outcome.err.contains("above 2000") && !desk.path("to").exists());
	}
}

#[test]
fn the_list_of_cases_tells_how_to_generate_each_again() {
	for (options, folder) in [("--max-size 600", "to"), ("--for dmoj --limit 2500", "to/upload")] {
		let desk = export(&format!("numbered to {options}"));
		let list = desk.read("to/cases.txt");
		let inputs = desk.list(folder).iter().filter(|name| name.ends_with(".in")).count();
		assert!(list.starts_with("number family n m seed") && list.lines().count() == 1 + inputs);
		for line in list.lines().skip(1) {
			let [number, family, n, m, seed, ..] = Vec::from_iter(line.split(' '))[..] else {
				panic!("{line}")
			};
			let listed = match seed.parse() {
				Ok(seed) => {
					Family::named(family).unwrap().generate(n.parse().unwrap(), m.parse().unwrap(), seed).0
				}
				Err(_) => {
					let stored = std::fs::read(format!("../testcases/{family}.in")).unwrap();
					Instance::parse(&stored).unwrap()
				}
			};
			assert!(listed == instance(&desk, &format!("{folder}/{number}.in"), false), "{line}");
		}
	}
}

#[test]
fn the_numbered_validator_answers_as_testlib_does_and_keeps_to_the_limit() {
	if !is_installed("g++") {
		return;
	}
	let desk = export("numbered to --limit 10");
	assert_eq!(desk.run("g++", &["to/validate.cpp", "-o", "validate"]).code, 0);
	for (n, m, expected) in [(10, 10, 0), (11, 10, 3), (10, 11, 3)] {
		desk.write("in", Family::named("disk").unwrap().generate(n, m, 1).0.to_string());
		let mut validate = desk.command("./validate", &[]);
		let outcome = validate.stdin(File::open(desk.path("in")).unwrap()).output().unwrap();
		assert_eq!(outcome.status.code(), Some(expected));
	}
}

/// Each is sweep.cpp with one mistake that the cases once missed. `.ci/mutants` has many more.
#[test]
fn the_stress_test_catches_skipped_starts_and_rounded_corners() {
	if !is_installed("g++") {
		return;
	}
	let starts =
		"const int i = start - tightest - 1, d = reach[tightest].first; if (d > 1 && MISTAKE) continue;";
	let corner = "if (ROUNDS) return p.x > (Wide(g.c) * h.b - Wide(h.c) * g.b) / cross(g, h);";
	let mistakes = "(kind == 1 ? i == 0 : kind == 2 ? i == d - 1 : kind == 3 ? i >= 500 && i < d - 500 : \
		kind == 4 && i % (d / 500 + 1) != 0)";
	let source = include_str!("../../solutions/sweep.cpp")
		.replace("using std::vector;", "using std::vector; int kind;")
		.replace("int main() {", "int main(int, char** words) { kind = atoi(words[1]);")
		.replace(
			"vector<int> chosen;",
			&format!("{} vector<int> chosen;", starts.replace("MISTAKE", mistakes)),
		)
		.replace(
			"return Wide(p.x) *",
			&format!("{} return Wide(p.x) *", corner.replace("ROUNDS", "kind == 5")),
		);
	let desk = Desk::new();
	desk.write("mistaken.cpp", source);
	assert_eq!(desk.run("g++", &["-std=c++17", "-O1", "mistaken.cpp", "-o", "mistaken"]).code, 0);
	for kind in 1..=5 {
		let solver = format!("\"{}\" {kind}", desk.path("mistaken").display());
		let options =
			"stress --seed 1 --seconds 1e-9 --shrink-seconds 1e-9 --time-limit 60 --max-size 50000 --solver";
		let outcome = desk.judge(&Vec::from_iter(options.split(' ').chain([solver.as_str()])));
		assert!(outcome.out.starts_with("WA"), "{kind}: {}{}", outcome.out, outcome.err);
	}
}

/// vfleaking/uoj builds NAME11.cpp as C++11, and so does Hydro's judge with any source. No judge needs an older standard.
#[test]
fn every_exported_source_is_cpp_11() {
	if !is_installed("g++") {
		return;
	}
	let desk = export("numbered to --for uoj --limit 2001");
	for name in ["chk", "val"] {
		assert_eq!(
			desk.read(&format!("to/upload/{name}.cpp")),
			desk.read(&format!("to/upload/{name}11.cpp"))
		);
	}
	let mut sources: Vec<String> = Vec::new();
	for folder in ["to", "to/upload", "to/submissions/accepted", "to/submissions/wrong_answer"] {
		sources.extend(desk.list(folder).iter().map(|name| format!("{folder}/{name}")));
	}
	sources.retain(|name| name.ends_with(".cpp"));
	assert!(sources.len() >= 9);
	let options = "-std=c++11 -pedantic-errors -Wall -Wextra -Werror -fsyntax-only".split(' ');
	let outcome = desk.run("g++", &Vec::from_iter(options.chain(sources.iter().map(String::as_str))));
	assert_eq!(outcome.code, 0, "{}", outcome.err);
}

#[test]
fn cases_takes_the_folder_of_any_export() {
	for (format, first, second) in [
		("numbered to --limit 10", "1.in", "2.in"),
		("numbered to --for dmoj --limit 2001", "1.in", "2.in"),
		("icpc to --limit 10", "-sample-1.in", "-sample-2.in"),
		("oj to --limit 10", "001-", "002-"),
	] {
		let desk = export(format);
		let outcome = desk.judge(&["cases", "--solver", "halfhit-judge solution paper", "to"]);
		let lines = Vec::from_iter(outcome.out.lines());
		assert!(outcome.code == 0 && lines.len() > 20, "{format}: {}{}", outcome.out, outcome.err);
		assert!(lines[0].contains(first) && lines[1].contains(second), "{}", outcome.out);
	}
	let desk = Desk::new();
	std::fs::create_dir(desk.path("empty")).unwrap();
	let outcome = desk.judge(&["cases", "--solver", "actor solve", "empty"]);
	assert!(outcome.code == 2 && outcome.err.contains("no file NAME.in"), "{}", outcome.err);
}
