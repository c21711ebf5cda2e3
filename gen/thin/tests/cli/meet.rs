//! `--meet`: its tables, its messages and its files.

use crate::program::{thin, Desk};

const SITES: &str = include_str!("../tables/sites.csv");
const DEMANDS: &str = include_str!("../tables/demands.csv");
const ALL_FILES: &str = "--report report --picture picture --instance instance";

#[test]
fn one_site_meets_all_demands_but_two_others_cost_less() {
	let desk = Desk::new(SITES, DEMANDS);
	let fewest = desk.meet("");
	assert_eq!(fewest.out, "site,east,north,price\nFord,412640.75,5411420.00,45.00\n");
	assert_eq!(fewest.summary(), "kept 1 of 4 rows by east, north; 3 of 3 requirements met; exact");
	let cheapest = desk.meet("--cost price --report report");
	assert_eq!(cheapest.labels(), ["Quarry", "Chapel"]);
	assert_eq!(cheapest.word_after("the kept rows cost "), Some("39.90"));
	assert_eq!(
		desk.read("report"),
		"requirement,line,row,row_line,margin,only_row\n\
		west of the road,2,Chapel,4,40,yes\n\
		east of the river,3,Quarry,3,404.8125,yes\n\
		north of the ridge,4,Chapel,4,589.75,yes\n"
	);
}

#[test]
fn a_cost_does_not_swap_the_coefficients() {
	let reversed = |line: &str| line.rsplit(',').collect::<Vec<_>>().join(",") + "\n";
	let desk = Desk::new(SITES.lines().map(reversed).collect::<String>(), DEMANDS);
	assert_eq!(desk.meet("").labels(), ["45.00"]);
	assert_eq!(desk.meet("--cost price").labels(), ["9.90", "30.00"]);
}

#[test]
fn the_readme_shows_the_true_result() {
	let desk = Desk::new(include_str!("../../batteries.csv"), include_str!("../../uses.csv"));
	let outcome = desk.meet("--cost price --report report --picture picture");
	let readme = include_str!("../../../../README.md");
	for text in [&desk.read("needs"), &outcome.out, outcome.summary(), &desk.read("report")] {
		assert!(readme.contains(text), "{text}");
	}
	assert_eq!(desk.read("picture"), include_str!("../../batteries.svg"));
}

/// The table in each combination of separator, decimal mark, letter case, line end and titles.
fn variants(table: &str) -> Vec<String> {
	let mut variants = Vec::new();
	for (separator, mark) in
		[",.", ";.", ";,", "\t.", "\t,", "|.", " .", " ,", ",,"].map(|pair| pair.split_at(1))
	{
		let field = |cell: &str| {
			let cell = cell.replace('.', mark);
			let needs_quotes = cell.contains(separator) || cell.is_empty() && separator == " ";
			if needs_quotes {
				format!("\"{cell}\"")
			} else {
				cell
			}
		};
		let row = |line: &str| line.split(',').map(field).collect::<Vec<_>>().join(separator) + "\n";
		let plain: String = table.lines().map(row).collect();
		let (header, rows) = plain.split_once('\n').unwrap();
		variants.push(format!("{}\n{rows}", header.to_uppercase()).replace('\n', "\r\n"));
		variants.push(
			format!("\u{FEFF}Plan for the north side\nSaved in December\n\n{plain}").replace('\n', "\r"),
		);
		variants.push(plain);
	}
	variants
}

#[test]
fn both_tables_read_the_same_however_they_are_saved() {
	let sparse =
		"limit,op,north,demand,east\n412650.5,≤,,west,1\n-940250,≥,-0.25,river,1\n5411200.5,>,1,ridge,\n";
	let instance = |table: &str, needs: &str| {
		let desk = Desk::new(table, needs);
		let outcome = desk.meet("--cost price --instance instance");
		assert_eq!(outcome.code, 0, "{table}{needs}{}", outcome.err);
		desk.read("instance")
	};
	let expected = instance(SITES, DEMANDS);
	for table in variants(SITES) {
		assert_eq!(instance(&table, DEMANDS), expected, "{table}");
	}
	for needs in [variants(DEMANDS), variants(sparse)].concat() {
		assert_eq!(instance(SITES, &needs), expected, "{needs}");
	}
}

#[test]
fn requirements_need_no_shape_to_be_recognised() {
	let table = "name,u,v,w\nlow,0,0,9\nright,5,1,9\nhigh,1,5,1\n";
	for (needs, options, kept) in [
		("u,v,c\n,-1,-5\n", "", &["high"][..]),
		("W;U;op;RHS\n1;;<;2\n", "", &["high"]),
		("-1 0 -5\n0 -1 -5\n", "--columns u,v", &["right", "high"]),
		("1,2,3\n0.5,0.5,0.5\n0.5,1.5,0.5\n1.5,0.5,0.5\n", "--columns u,v", &["low"]),
		("need,u,v,c\none,1,1,9\ntwo,1,1,9\nthree,1,1,9\ntotal,3,3,0\n", "", &["low"]),
		("id,u,v,c\n1,-1,0,-5\n2,0,1,1\n", "", &["right"]),
	] {
		let outcome = Desk::new(table, needs).meet(options);
		assert_eq!(outcome.labels(), kept, "{needs}{}", outcome.err);
	}
}

#[test]
fn a_guess_of_thousands_needs_the_other_table() {
	let table = "name\tx\ty\nnear\t1,250\t2\nfar\t3\t1\n";
	assert_eq!(Desk::new(table, "a;b;c\n1;0;1,5\n").meet("").labels(), ["near"]);
	assert_eq!(Desk::new(table, "a;b;c\n1;0;3.5\n").meet("").labels(), ["far"]);
	let desk = Desk::new(table, "a;b;c\n1;0;2\n");
	desk.meet("")
		.assert_refused("\"table\": \"1,250\" on line 2 could be thousands or a fraction; pass --decimal");
	assert_eq!(desk.meet("--decimal comma").labels(), ["near"]);
	let desk = Desk::new("name,x,y\nnear,1.1,2\nfar,3,1\n", "a;b;c\n-1;0;-1.125\n0;1;2\n");
	assert_eq!(desk.meet("").labels(), ["far"]);
}

#[test]
fn only_the_encoding_and_the_mark_apply_to_both_tables() {
	let desk = Desk::new(b"title\n\xD8,y\n1,2\n3,4\nend\n", b"\xD8,y,c\n-1,0,-3\n");
	let outcome = desk.command("table --meet needs --encoding cp1251 --skip 1 --footer 1").output().unwrap();
	assert_eq!(outcome.stdout, b"\xD8,y\n3,4\n");
}

#[test]
fn unmet_requirements_are_counted_and_listed() {
	let impossible: String =
		(1..=25).map(|metres| format!("far {metres},1,0,>=,{}\n", 412950 + metres)).collect();
	let desk = Desk::new(SITES, format!("{DEMANDS}{impossible}"));
	let refused = desk.meet(ALL_FILES);
	assert!(refused.code == 1 && refused.out.is_empty() && !desk.has_new_files());
	let skipped = desk.meet("--skip-unmet --picture picture");
	assert_eq!((skipped.code, skipped.labels()), (0, vec!["Ford"]));
	assert!(
		skipped.summary().contains("3 of 28 requirements met")
			&& desk.read("picture").contains("far 1 (not met)")
	);
	for err in [refused.err, skipped.err] {
		assert!(err.contains("no row meets 25 of 28 requirements:\n"), "{err}");
		let last = "\"far 20\" (line 24): the nearest row is \"Quarry\" (line 3), which misses it by 20\n  and 5 more\n";
		assert!(err.contains(last), "{err}");
	}
}

#[test]
fn a_strict_bound_excludes_its_row_among_seventeen_digits() {
	let table = "name,x,y,c\non,0,0.12345678901234567,1\npast,0.98765432109876543,0.5,9\nby,0.3141592653589793,0.9,5\n";
	let outcome = Desk::new(table, "a,b,sense,c\n1,0,>,0\n").meet("--cost c");
	assert!(outcome.labels() == ["by"] && outcome.summary().ends_with("; exact"), "{}", outcome.err);
}

#[test]
fn bad_input_names_the_file_the_line_and_the_cause() {
	let refuse = |table: &str, needs: &str, cause: &str| {
		let desk = Desk::new(table, needs);
		let outcome = desk.meet(&format!("--cost price {ALL_FILES}"));
		outcome.assert_refused(cause);
		assert!(outcome.err.lines().count() == 1 && !desk.has_new_files(), "{}", outcome.err);
		outcome.err
	};
	for (from, to, cause) in [
		(">=", "=", "line 3: found \"=\" in column \"sense\", but an equation is no half-plane"),
		(">=", "", "line 3: found \"\" in column \"sense\", expected <=, >=, < or >"),
		("1,-0.25", "0.0,", "line 3: both coefficients are zero"),
		("-0.25", "NA", "line 3: found \"NA\" in column \"b\", expected a number"),
		("-0.25", "steep", "line 3: found \"steep\" in column \"b\", expected a number"),
		("-940250", "", "line 3: found \"\" in column \"c\", expected a number"),
		("-940250", "1e99999", "line 3: found \"1e99999\" in column \"c\", but --meet takes no exponent"),
		(
			"-940250",
			"1.0000000000000000000000000000000000001",
			"but --meet takes at most 36 significant digits",
		),
		("-940250", "-940250,7", "line 3: found 6 fields, expected 5"),
		("sense,c", "sense,d", "line 1: missing the column of bounds: expected c, rhs or limit"),
		(
			"a,b",
			"a,slope",
			"line 1: missing a column of coefficients: expected a and b, or \"east\" and \"north\"",
		),
		("sense", "sign", "line 1: column \"sign\" holds senses"),
		("demand", "limit", "line 1: the columns \"c\" and \"limit\" have the same meaning"),
		(DEMANDS, "1,0,<=,5\n", "line 1: found 4 columns, but without a header"),
		(DEMANDS, "a,b,price,c\n1,0,2,5\n", "line 1: column \"price\" could be a third coefficient"),
		(DEMANDS, "a,b,east,north,c\n1,0,2,2,5\n", "could be the coefficients; rename one pair"),
		(DEMANDS, "", "line 1: found an empty file"),
	] {
		let error = refuse(SITES, &DEMANDS.replace(from, to), cause);
		assert!(error.starts_with("halfhit-thin: \"needs\": line "), "{error}");
		assert!(!error.replace("--meet", "").contains("--"), "{error}");
	}
	for (from, to, cause) in [
		(
			"9.90",
			"-9.90",
			"\"table\": line 3: found \"-9.90\" in column \"price\", but a cost cannot be negative",
		),
		("412950.00", "", "\"table\": line 3: found \"\" in column \"east\", a missing value"),
		(
			"412950.00",
			"1e99999",
			"\"table\": line 3: found \"1e99999\" in column \"east\", but --meet takes no",
		),
		("price", "fee", "\"table\": line 1: no column \"price\""),
	] {
		refuse(&SITES.replace(from, to), DEMANDS, cause);
	}
}

#[test]
fn options_of_the_other_goals_are_refused() {
	let desk = Desk::new(SITES, DEMANDS);
	for options in ["--log east", "--prefer max,min", "--epsilon 0", "--rows 2"] {
		desk.meet(options).assert_refused("cannot be used with");
	}
	for option in ["--skip-unmet", "--report report", "--instance instance"] {
		thin(SITES, &format!("--epsilon 0 {option}")).assert_refused("cannot be used with");
	}
	thin(SITES, "--meet -").assert_refused("cannot both be standard input");
	desk.meet("--report needs").assert_refused("\"needs\" exists");
	desk.meet("--report same --instance same").assert_refused("cannot create \"same\"");
	assert!(desk.read("needs") == DEMANDS && !desk.has_new_files());
}

#[test]
fn labels_stay_text() {
	let table = "name,x,y\n=1+1,0,0\n<b>&,9,9\n";
	let needs =
		"need,a,b,c\n\"@a,\"\"b\"\"\",1,0,1\n</svg>,-1,0,-8\n007,1,0,1\nx;=y,1,0,1\n12,1,0,1\n-z,1,0,1\n";
	let desk = Desk::new(table, needs);
	assert_eq!(desk.meet(ALL_FILES).code, 0);
	let expected = "\"'@a,\"\"b\"\"\",2,'=1+1,2,1,yes\n</svg>,3,<b>&,3,1,yes\n'007,4,'=1+1,2,1,yes\n\
		\"x;=y\",5,'=1+1,2,1,yes\n12,6,'=1+1,2,1,yes\n'-z,7,'=1+1,2,1,yes\n";
	assert_eq!(desk.read("report").split_once('\n').unwrap().1, expected);
	let svg = desk.read("picture");
	assert!(
		svg.contains("&lt;/svg&gt;") && svg.contains("&lt;b&gt;&amp;") && svg.matches("</svg>").count() == 1
	);
}

/// The numbers in one attribute of each element of this kind.
fn attributes(svg: &str, element: &str, attribute: &str) -> Vec<Vec<f64>> {
	let numbers = |line: &str| {
		let value = line.split_once(&format!(" {attribute}=\"")).unwrap().1.split('"').next().unwrap();
		value.split([' ', ',']).filter_map(|number| number.parse().ok()).collect()
	};
	svg.lines().filter(|line| line.starts_with(element)).map(numbers).collect()
}

#[test]
fn a_boundary_passes_through_its_row_and_points_to_its_side() {
	let table = "name,x,y\non,0.0005,7000000\nlow,0.0001,5000000\nhigh,0.0009,9500000\n";
	for (sense, is_above) in [(">=", true), ("<=", false)] {
		let desk =
			Desk::new(table, format!("a,b,sense,c\n2e9,1,{sense},8000000\n-2e9,-1,{sense},-8000000\n"));
		assert_eq!(desk.meet("--picture picture").labels(), ["on"]);
		let svg = desk.read("picture");
		let [x, y] = ["cx", "cy"].map(|centre| attributes(&svg, "<circle", centre).pop().unwrap()[0]);
		let arrowheads = attributes(&svg, "<polygon", "points");
		let (start, end) = (&arrowheads[0], &arrowheads[3]);
		let line_at = |x: f64| start[1] + (end[1] - start[1]) * (x - start[0]) / (end[0] - start[0]);
		assert!((line_at(x) - y).abs() < 2.0);
		// Pixels count downwards.
		assert_eq!(start[3] < line_at(start[2]), is_above);
	}
}

#[test]
fn the_picture_stays_small_and_takes_a_constant_column() {
	let needs: String = (0..5000).map(|i| format!("1,{i},{}\n", 7 * i + 5)).collect();
	let desk = Desk::new("x,y\n1,7\n9,7\n", format!("a,b,c\n{needs}"));
	assert_eq!(desk.meet("--picture picture").out, "x,y\n1,7\n");
	let svg = desk.read("picture");
	assert!(svg.len() < 100_000 && svg.contains("100 drawn") && svg.matches("<polygon").count() == 400);
}

#[test]
#[cfg(target_os = "linux")]
fn files_go_again_if_the_rows_cannot_be_printed() {
	let desk = Desk::new(SITES, DEMANDS);
	for options in [&format!("--meet needs {ALL_FILES}"), "--epsilon 0 --picture picture"] {
		let full_disk = std::fs::File::create("/dev/full").unwrap();
		let output = desk.command(&format!("table {options}")).stdout(full_disk).output().unwrap();
		crate::program::Outcome::from(output).assert_refused("cannot write the output");
		assert!(!desk.has_new_files());
	}
}

#[test]
fn the_border_of_a_markdown_table_is_no_column() {
	let desk =
		Desk::new("id,x,y\n1,0,0\n2,5,1\n", "| id | a | b | c |\n|---|---|---|---|\n| 7 | 1 | 0 | 2 |\n");
	assert_eq!(desk.meet("").labels(), ["1"]);
	let desk = Desk::new(SITES, "| a | d | c |\n|---|---|---|\n| 1 | 0 | 2 |\n");
	desk.meet("").assert_refused("the columns are \"a\", \"d\", \"c\"\n");
}

const TWO_USES: &str = "use,kg,wh,sense,limit\nhike,1,,<=,3.2\nfridge,,1,>=,900\n";

#[test]
fn values_that_the_grid_cannot_tell_apart_get_the_exact_answer() {
	let desk = Desk::new("model,kg,wh\nheavy,13.1,1240\nlight,1.8,150\nunknown,9.96921e36,100\n", TWO_USES);
	let outcome = desk.meet("--instance instance");
	outcome.assert_kept(&["heavy", "light"]).assert_noted("runs from 1.8 to 9.96921e36\n");
	outcome.assert_noted("\"instance\" is only an approximation");
	assert!(!Desk::new(SITES, DEMANDS).meet("--instance instance").err.contains("approximation"));

	let errors = "method,error,seconds\nA,1e-08,5\nB,1e-12,9\nC,250.0,1\n";
	let uses = "use,error,seconds,sense,limit\naccurate,1,,<=,1e-10\nquick,,1,<=,6\n";
	let outcome = Desk::new(errors, uses).meet("");
	assert!(outcome.labels().len() == 2 && outcome.labels().contains(&"B"), "{}", outcome.out);
	assert!(outcome.summary().ends_with("; exact"));
}

#[test]
fn no_kept_row_is_beaten() {
	for rows in ["new,1000,2\nold,950,3\n", "old,950,3\nnew,1000,2\n"] {
		Desk::new(format!("model,wh,kg\n{rows}"), TWO_USES).meet("").assert_kept(&["new"]);
	}
	let priced = "model,wh,kg,price\nold,950,3,5\nnew,1000,2,5\ndear,2000,1,6\n";
	Desk::new(priced, TWO_USES).meet("--cost price").assert_kept(&["new"]);
}

#[test]
#[cfg(unix)]
fn an_interrupt_leaves_no_new_file() {
	use std::io::Read;
	use std::os::unix::process::ExitStatusExt;
	use std::process::{Command, Stdio};

	// The row does not fit a pipe, so the run waits with its files written.
	let desk = Desk::new(format!("name,x,y\n{},0,0\n", "long".repeat(100_000)), "a,b,c\n1,0,1\n");
	for signal in [2, 15] {
		let mut command = desk.command(&format!("table --meet needs {ALL_FILES}"));
		let mut child = command.stdout(Stdio::piped()).spawn().unwrap();
		let mut out = child.stdout.take().unwrap();
		out.read_exact(&mut [0]).unwrap();
		assert!(desk.has_new_files());
		Command::new("sh").args(["-c", &format!("kill -{signal} {}", child.id())]).status().unwrap();
		assert_eq!(child.wait().unwrap().signal(), Some(signal));
		assert!(!desk.has_new_files());
	}
}
