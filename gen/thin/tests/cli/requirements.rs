//! How REQUIREMENTS is read: nothing in it is dropped or given another meaning in silence.

use crate::program::{Desk, Outcome};

const BATTERIES: &str = "model,kg,wh,price\nSmall,1,100,100\nMid,4,500,300\nBig,10,1000,600\n";
const HEADER: &str = "use,kg,wh,sense,limit\n";
const BOTH: [&str; 2] = ["Small", "Big"];

fn meet_with(needs: &str, options: &str) -> Outcome {
	Desk::new(BATTERIES, needs).meet(&format!("--cost price --columns kg,wh {options}"))
}

fn meet(needs: &str) -> Outcome {
	meet_with(needs, "")
}

fn meet_rows(rows: &str) -> Outcome {
	meet(&format!("{HEADER}{rows}"))
}

#[test]
fn senses_may_be_words() {
	let at_most = ["at most", "max", "le", "L", "=<", "lt", "At  Most", "MAX.", "maximum", "at_most", "⩽"];
	let at_least = ["at least", "min", "ge", "G", "=>", "gt", "AT LEAST", "Min.", "minimum", "at-least", "⩾"];
	for (most, least) in at_most.into_iter().zip(at_least) {
		let rows = format!("hike,1,,{most},2\nfridge,,1,{least},900\n");
		meet_rows(&rows).assert_kept(&BOTH);
		meet(&format!("use,kg,wh,type,limit\n{rows}")).assert_refused("column \"type\" holds senses");
	}
	meet_rows("hike,,1,gt,500\n").assert_kept(&["Big"]);
	meet_rows("hike,,1,ge,500\n").assert_kept(&["Mid"]);
	assert_eq!(meet_rows("hike,1,,lt,1\n").code, 1);
	meet_rows("hike,1,,E,1\n").assert_refused("an equation is no half-plane");
}

#[test]
fn senses_under_another_name_are_refused_wherever_they_stand() {
	let padding = "hike,1,,,2\n".repeat(2000);
	for needs in [
		"type,kg,wh,limit\nmin,,1,900\n".into(),
		"use,kg,wh,type,limit\nhike,1,,upper,2\nfridge,,1,lower,900\n".into(),
		"use,kg,wh,type,limit\nhike,1,,max,2\nfridge,,1,min,900\nbus,1,,target,3\n".into(),
		format!("use,kg,wh,type,limit\n{padding}fridge,,1,min,900\n"),
		format!("use,kg,wh,type,limit\n{padding}fridge,,1,>=,900\n"),
	] {
		meet(&needs).assert_refused("column \"type\" holds senses");
	}
	for needs in [
		"use,kg,wh,type,limit\nhike,1,,max,2\nfridge,,-1,at most,-900\n",
		"size,kg,wh,limit\nF,1,,2\nG,,-1,-900\n",
		"1,0,2\n0,-1,-900\n",
	] {
		meet(needs).assert_kept(&BOTH).assert_noted("every sense is <=");
	}
}

#[test]
fn a_suffix_has_to_be_the_unit_of_a_column() {
	let own = meet_rows("hike,1,,<=,3.2 kg\nfridge,,1,>=,900 Wh\n");
	assert!(!own.assert_kept(&BOTH).err.contains("warning"));
	meet_rows("crew,-70 Wh/kg,1,>=,250 Wh\n").assert_kept(&["Big"]);
	meet_rows("fridge,0%,1,>=,900\n").assert_kept(&["Big"]);
	for (row, cell) in [
		(",80%,>=,700", "80%"),
		(",2k,>=,700", "2k"),
		(",$2M,>=,700", "$2M"),
		(",1,>=,0.9k", "0.9k"),
		(",1,>=,0.9 kWh", "0.9 kWh"),
		(",1,>=,90%", "90%"),
		(",1,>=,900 kg", "900 kg"),
		("1,1,>=,$900", "$900"),
	] {
		meet_rows(&format!("fridge,{row}\n")).assert_refused(&format!("line 2: found \"{cell}\""));
	}
}

#[test]
fn the_table_shows_a_unit_in_its_cells_its_units_or_its_names() {
	let run = |table: &str, limit: &str| {
		Desk::new(table, format!("a,b,sense,c\n0,1,>=,{limit}\n")).meet("--columns 2,3")
	};
	let named = |name: &str| format!("model,size,{name}\nlow,1,100\nhigh,2,1000\n");
	for (table, own, other) in [
		("model,size,energy\nlow,1,100 Wh\nhigh,2,1000 Wh\n".into(), "900 Wh", "0.9 kWh"),
		("model,size,energy\n,m,Wh\nlow,1,100\nhigh,2,1000\n".into(), "900Wh", "0.9 kWh"),
		("model,size,params\nlow,1,100B\nhigh,2,1000B\n".into(), "900B", "900M"),
		(named("Energy (Wh)"), "900 wh", "900 J"),
		(named("energy_wh"), "900 Wh", "0.9k"),
		(named("energyWh"), "900 Wh", "0.9 kWh"),
		(named("charge [mAh]"), "900 mAh", "0.9 Ah"),
		(named("Power in MW"), "900 MW", "900 mW"),
		(named("price_usd"), "$900", "900 €"),
		(named("seconds"), "900 s", "15 min"),
		(named("time_min"), "900 minutes", "15 h"),
		(named("speed km/h"), "900 kph", "900 mph"),
		(named("load %"), "900%", "900 kg"),
	] {
		let outcome = run(&table, own);
		assert!(
			outcome.labels().last() == Some(&"high") && !outcome.err.contains("warning"),
			"{}",
			outcome.err
		);
		run(&table, other).assert_refused(&format!("line 2: found \"{other}\""));
	}
	for name in ["energy", "t", "energy_min", "energy (measured)"] {
		run(&named(name), "900 Wh").assert_kept(&["high"]).assert_noted("\"900 Wh\" is taken as 900");
	}
}

#[test]
fn a_comment_that_could_be_a_requirement_is_never_silent() {
	for label in ["#2 fridge", "# fridge", "// fridge", "%fridge", "## fridge"] {
		let line = format!("{label},,1,>=,900");
		let needs = format!("{HEADER}hike,1,,<=,2\n{line}\n# by hand, in 2026\n");
		let warning = format!("line 3 is taken as a comment, but could be a requirement: \"{line}\"");
		meet(&needs).assert_kept(&["Small"]).assert_noted(&warning).assert_noted("--comments on");
		meet_with(&needs, "--comments off").assert_kept(&BOTH);
		assert!(!meet_with(&needs, "--comments on").assert_kept(&["Small"]).err.contains("warning"));
	}
	let needs = format!("{HEADER}fridge,,1,>=,900\n#2 hike,,-1,>=,-100\n");
	meet(&needs).assert_refused("line 3: this could be a comment or a row of data; pass --comments on or");
	meet_with(&needs, "--comments on").assert_kept(&["Big"]);
	meet_with(&needs, "--comments off").assert_kept(&BOTH);

	meet("#0,-1,-900\n1,0,2\n").assert_noted("line 1 is taken as a comment");
	meet(&format!("# fridge,,1,>=,900\n{HEADER}hike,1,,<=,2\n")).assert_noted("\"# fridge,,1,>=,900\"");
	meet(&format!("fridge,,1,>=,900\n{HEADER}hike,1,,<=,2\n")).assert_noted("\"fridge,,1,>=,900\"");
	let numbered = format!("{HEADER}#1,1,,<=,2\n#2,,1,>=,900\n");
	meet_with(&numbered, "--comments on").assert_kept(&BOTH);
}

#[test]
fn a_third_coefficient_is_refused_in_any_column() {
	let late = format!("kg,wh,price,limit\n{}1,0,0.5,2\n", "1,0,,2\n".repeat(2000));
	for needs in [
		"price,kg,wh,sense,limit\n-1,0,1,>=,450\n",
		"price,kg,wh,sense,limit\n0.5,0,1,>=,450\n",
		"price,kg,wh,sense,limit\n1,0,1,>=,450\n1,1,0,<=,4\n",
		"price,kg,wh,sense,limit\n1,0,1,>=,450\n,1,0,<=,4\n",
		&late,
	] {
		meet(needs).assert_refused("column \"price\" could be a third coefficient");
		Desk::new(BATTERIES, needs).meet("").assert_refused("\"needs\": line 1: ");
	}
	meet("price,kg,wh,sense,limit\n0,0,1,>=,450\n7,1,0,<=,4\n").assert_kept(&["Mid"]);
}

#[test]
fn a_note_names_the_labels_and_what_is_ignored() {
	let outcome = meet("use,kg,wh,sense,limit,max_price,remark,within\nfridge,,1,>=,900,400,,1000\n");
	outcome.assert_kept(&["Big"]).assert_noted("the labels are in column \"use\"");
	outcome.assert_noted("these columns are ignored: \"max_price\", \"remark\", \"within\"");
}

#[test]
fn a_label_whose_lines_no_single_row_meets_gets_a_warning() {
	let outcome = meet_rows("camp,1,,<=,2\nboat,1,,<=,10\ncamp,,1,>=,900\nboat,,1,>=,900\n");
	outcome.assert_kept(&BOTH).assert_noted("no single kept row meets all lines of \"camp\".");
	assert!(!meet_rows(",1,,<=,2\n,,1,>=,900\n").assert_kept(&BOTH).err.contains("warning"));
}

#[test]
fn the_header_of_pandas_is_no_requirement() {
	for rows in ["1.0,0.0,1.5\n0.5,0.0,4.5\n2.0,0.0,9.5\n", "1.0,1e-05,1.5\n"] {
		meet(&format!("0,1,2\n{rows}")).assert_refused("line 1: this could be a header");
	}
	meet(",0,1,2\n0,1.0,0.0,1.5\n1,0.0,-1.0,-900.0\n").assert_kept(&BOTH);
	meet("\t0\t1\t2\n0\t1\t0\t2\n").assert_kept(&["Small"]);
	let outcome = Desk::new("x,y\n0,0\n5,5\n", "0,1,2\n-1,0,-4.5\n").meet("");
	outcome.assert_kept(&["0", "5"]).assert_noted("line 1 is taken as a requirement");
}

#[test]
fn a_table_that_is_not_understood_gets_an_example() {
	for needs in [
		"use,rule\nhike,kg <= 2\nfridge,wh >= 900\n",
		"kg <= 2\nwh >= 900\n",
		"use,column,op,limit\nhike,kg,<=,2\n",
		"use,weight,energy,sense,limit\nhike,1,,<=,2\n",
		"use,kg,sense,limit\nhike,1,<=,2\n",
		"use,max_kg,min_wh\ncamp,2,900\n",
		"use,kg,wh\ncamp,2,900\n",
		"hike,1,0,2\n",
		HEADER,
		"",
	] {
		for outcome in [meet(needs), Desk::new(BATTERIES, needs).meet("")] {
			outcome.assert_refused("halfhit-thin: \"needs\": ");
			outcome.assert_refused("the header \"need,a,b,sense,c\" and the row \"light,1,0,<=,3.2\"");
		}
	}
	meet("need,a,b,sense,c\nlight,1,0,<=,3.2\n").assert_kept(&["Small"]);
}

#[test]
fn advice_names_only_the_options_that_apply() {
	for rows in
		["hike,1,,<=,tbd\n", "\"hike,1,,<=,2\nb,1,,<=,3\n", "a,1,,<=,2\nTotal,x,,,\n", "a,1,,<=,2; --skip\n"]
	{
		let outcome = meet_rows(rows);
		assert!(outcome.code == 2 && !outcome.err.replace("2; --skip", "").contains("--"), "{}", outcome.err);
	}
	meet_rows("a,1,,<=,2\nb,1,,<=,2; --skip\n").assert_refused("found \"2; --skip\" in column \"limit\"");
}

#[test]
fn within_measures_from_the_best_row() {
	let within = |rows: &str| meet(&format!("use,kg,wh,sense,within\n{rows}"));
	within("light,1,,<=,3\nlong,,1,>=,50%\n").assert_kept(&["Mid"]);
	within("light,1,,<=,3 kg\nlong,,-1,<=,50 %\n").assert_kept(&["Mid"]);
	within("light,1,,<,3\nlong,,1,>,50%\n").assert_kept(&BOTH);
	within("light,1,,<=,0\nlong,,1,>=,0%\n").assert_kept(&BOTH);
	within("long,,1,max,0\n").assert_kept(&["Small"]).assert_noted("the best value is the least");
	within("light,1,,<=,-1\n").assert_refused("line 2: found \"-1\" in column \"within\", but");
	within("light,1,,<=,\n").assert_refused("line 2: found \"\" in column \"within\"");
	within("light,1,,<=,3 lb\n").assert_refused("line 2: found \"3 lb\"");

	let percentages = Desk::new("name,x,score\na,1,80%\nb,2,77%\n", "x,score,op,within\n0,1,>=,5%\n");
	percentages.meet("").assert_noted("\"5%\" is taken as a share of the best value");
}

#[test]
fn two_wide_tables_are_read() {
	let cells = |cell: &dyn Fn(usize) -> String| (0..20_000).map(cell).collect::<Vec<_>>().join(",");
	let table = format!("x,y,{}\n1,2,{}\n", cells(&|i| format!("t{i}")), cells(&|_| "1".into()));
	let needs = format!("x,y,c,{}\n1,0,2,{}\n", cells(&|i| format!("\"R{i}\"")), cells(&|_| "\"1\"".into()));
	Desk::new(table, needs).meet("").assert_kept(&["1"]).assert_noted("and 19900 more");
}
