//! The separator and the header follow from the shape of the lines, not from where numbers can be found.

use super::{check, printed, read};
use halfhit_gen::table::{Dialect, Table, Text};

const SQUARE: &str = "0 0, 100 0, 0 100, 100 100";

#[test]
fn a_list_stays_in_its_field() {
	check(include_str!("list-in-quotes.csv"), "", &format!("{SQUARE}, 50 50"));
	let table = include_str!("list-in-field.csv");
	for (separator, inner) in
		[(",", ";"), (",", "|"), (",", " "), (";", ","), (";", "\t"), ("\t", ";"), ("|", ","), (" ", ",")]
	{
		let table = table.replace(',', "!").replace(';', inner).replace('!', separator);
		check(&table, "", SQUARE);
		check(&format!("Made up\n{table}"), "", SQUARE);
		// Without a header there may be two readings, but never the wrong one alone.
		match read(table.split_once('\n').unwrap().1, "") {
			Ok(reading) => assert_eq!(reading.rows.join(", "), SQUARE),
			Err(error) => assert!(error.contains("--separator"), "{error}"),
		}
	}
	check("\"1|2|3|4\",5,6\n\"1|2|3|4\",7\n\"1|2|3|4\",8,9\n", "", "5 6, 7 NA, 8 9");
	check("0,0,7;11;12\n1,5,3;14;15\n", "", "!line 1&--separator ';' or --separator ,");
}

#[test]
fn a_line_break_in_quotes_does_not_choose_the_separator() {
	let rows = "1.2 20, 2.5 31, 1.9 25, 1.8 90";
	check(include_str!("wrapped-header.tsv"), "--columns weight,height", rows);

	let body = "A!300!1.2!20!2001\nB!100!2.5!31!2010\nC!900!1.9!25!2005\nD!500!1.8!90!2003\n";
	for wrapped in
		["Unit\nprice", "Net unit\r\nprice in $", "Price\n2020", "a\n\nb c\n(d)", "Price,\n1,5 each"]
	{
		for place in [0, 1, 4] {
			let quoted = format!("\"{wrapped}\"");
			let mut names = ["id", "net cost", "weight", "height", "model year"];
			names[place] = &quoted;
			for separator in ["\t", ",", ";", "|"] {
				let table = format!("{}\n{body}", names.join("!")).replace('!', separator);
				check(&table, "--columns weight,height", rows);
				assert_eq!(printed(&format!("My data\n{table}"), "--columns 3,4"), table);
			}
		}
	}
}

#[test]
fn a_space_stands_for_the_line_break_in_a_name() {
	let text = Text::decode(include_bytes!("wrapped-header.tsv"), None).unwrap();
	let table = Table::read(&text, &Dialect::default()).unwrap();
	assert_eq!(table.pick_columns(Some("Unit price,model year")).unwrap(), [1, 4]);
}

#[test]
fn titles_and_footers_do_not_choose_the_separator() {
	let titles = "Name: test\nPlace: here\nMade: up\nBy: nobody\nFor: this\n";
	check(&format!("{titles}a,b\n1,2\n"), "", "1 2");
	check(&format!("a,b\n1,2\n{titles}"), "", "!line 3&--footer 5");
	check("a;b\n1,5;2,5\nSee a, b, c\nand d, e, f\n", "--footer 2", "1.5 2.5");
	check("My data\nx,y,full name\n1,2,Route 66\n3,4,Route 9\n", "", "1 2, 3 4");
	check("My data\nOld Mill;1;2\nNew Town;3;4\n", "", "1 2, 3 4");
	check("a 1,5 2,5\nb 3,5 4,5\n", "", "1.5 2.5, 3.5 4.5");
	check("Survey 2020\nx,y,name\n1,2,Route 66\n3,4,Route 9\n", "", "1 2, 3 4");
	check("My data\n1, 2\n3, 4\n", "", "1 2, 3 4");
	assert_eq!(read("My data\na\tb\n1\t2\n", "").unwrap().excerpt, b"a\tb\n1\t2\n");
}

#[test]
fn one_column_of_numbers_is_named_as_the_cause() {
	check(
		include_str!("spaced-date.csv"),
		"",
		r#"!line 1&"date" holds dates&only one column holds numbers&"visits""#,
	);
	check(include_str!("one-number.csv"), "", r#"!line 1&only one column holds numbers&: "price""#);
	check("day;n\n1 Mar;5\n2 Mar;7\n", "", r#"!"day" holds dates"#);
	check("1 Mar 2021,900\n2 Mar 2021,95\n", "", "!--separator");
	check("Phone 11\t700\nPhone 12\t95\n", "", "!--separator");
	check("price\n1,200\n3,400\n", "", "!line 1&only one column");
	check("Title\n1,200\n3,400\n", "--separator ,", "1 200, 3 400");
	check("\"\",\"n\"\n\"1\",5\n\"2\",7\n", "", "!only one column");
	check(",gdp\n2001,5\n2002,7\n", "--columns 1,gdp", "2001 5, 2002 7");
	check("5\n7\n", "", "!only one column");
	for date in
		["2021-03-01", "2021-03", "1.3.2021", "03/01/21", "10:30", "2021-03-01T10:30:00Z", "\"Mar 1, 2021\""]
	{
		check(&format!("t,a,b\n{date},1,2\n"), "--columns t,a", "!line 2&dates and times are not");
	}
}

#[test]
fn a_separator_may_end_each_row() {
	let table = include_str!("trailing-comma.csv");
	for table in [
		table,
		&table.replace(',', ";"),
		&table.replace(',', "\t"),
		&table.replace(",\n", ",,\n"),
		&table.replace("z", "z,"),
	] {
		check(table, "--columns x,y", "0 0, 10 0, 0 10, 2 2");
	}
	check("\"x\",\"y\",\n\"1\",4,2,\n\"2\",7,22,\n", "", "4 2, 7 22");
}

#[test]
fn a_header_that_is_one_name_short() {
	let table = include_str!("short-header.csv");
	for table in [table, &table.replace(',', "\t"), &table.replace("2001-0", "1")] {
		check(table, "--columns x,y", "!line 2&--row-names on&--row-names off");
		check(table, "--columns x,y --row-names off", "0 0, 10 0, 0 10, 2 2");
		check(table, "--columns x,y --row-names on", "0 5, 0 5, 10 6, 2 9");
	}
	check("a b\n7 4 2\n3 7 22\n", "", "!--row-names");
}

#[test]
fn a_count_of_the_rows_is_no_row() {
	let (table, rows) = (include_str!("count-line.txt"), "0.1 0.9, 0.9 0.1, 0.7 0.7, 0.2 0.2");
	for first in ["4 2", "2 4", "4 1", "4"] {
		for table in [table.replace("4 2", first), table.replace("4 2", first).replace(' ', "\t")] {
			match read(&table, "") {
				Ok(reading) => assert!(first == "4" && reading.rows[0] == "4 NA", "{table}"),
				Err(error) => assert!(error.contains("line 1") && error.contains("--skip 1"), "{error}"),
			}
			check(&table, "--skip 1", rows);
		}
	}
	check(table, "--no-header", &format!("4 2, {rows}"));
	check(&table.replace("4 2", "5 2"), "", &format!("5 2, {rows}"));
}

#[test]
fn only_the_last_comment_can_be_the_header() {
	let table = include_str!("prose-comment.txt");
	for table in [table, &table.replace("# ", "#"), &table.replace("Daily mean values", "x y z")] {
		assert!(read(table, "--columns 2,3").unwrap().excerpt.starts_with(b"2001 1"));
	}
	check("# Made up\n# year month co2\n#\n2001 1 370.1\n", "--columns month,co2", "1 370.1");
	assert_eq!(read("# the x and y values\n1 2\n", "").unwrap().excerpt, b"1 2\n");
}

#[test]
fn a_name_may_look_like_a_missing_value() {
	check(include_str!("sodium.csv"), "--columns Na,K", "1.5 2, 7.5 3, 4.5 9");
	check("site,null,None\na,1,2\n", "--columns null,none", "1 2");
	check("site,Na,K\na,NA,-\nb,1,2\n", "--columns Na,K", "NA NA, 1 2");
	check("a,NA,NA\nb,1,2\n", "", "NA NA, 1 2");
	check("model,(1),(2)\na,5,6\n", "", "5 6");
}

#[test]
fn units_under_the_header_stay_with_it() {
	let table = include_str!("units-row.csv");
	for units in [",kg,USD", "-,[t],(euro)", "text,m/s,%", ",stone,1000 coins", ",kg,", ",kg,USD\n"] {
		let reading = read(table.replace(",kg,USD", units), "--columns mass,price").unwrap();
		assert_eq!(reading.rows, ["1 5", "2 9", "3 4"], "{units}");
		assert!(reading.excerpt.starts_with(format!("name,mass,price\n{}\na,", units.trim_end()).as_bytes()));
	}
	check("mass price\nstone coins\n1 5\n", "", "!line 2&--units-row on");
	check("mass price\nstone coins\n1 5\n", "--units-row on --columns mass,price", "1 5");
	check(table, "--units-row off", "!line 2&\"kg\"");
}

#[test]
fn advice_keeps_the_header_and_every_row_with_a_value() {
	for table in [
		"a,b\nfoo,bar\n1,2\n",
		"n,2020,price\na,1,2\nb,3,4\n",
		"a,b\n1,2\n3,4\n:,5\n",
		"net price size\n1 2\n3 4\n",
		"a 1\nb 2 3\nc 4 5\n",
	] {
		let error = read(table, "").err().unwrap();
		assert!(!["--skip 1", "--skip 2", "--footer"].iter().any(|advice| error.contains(advice)), "{error}");
	}
}

#[test]
fn other_formats_are_named() {
	for json in [
		include_str!("records.jsonl"),
		"[\n [1,2,3,4],\n [5,6,7,8]\n]",
		"{\"v\":[1,2,3,4]}",
		"[[1, 2], [3, 4]]",
	] {
		check(json, "", "!line 1&JSON");
	}
	for (start, format) in [
		(&b"PAR1\x15\x04\x15"[..], "Parquet"),
		(b"ARROW1\0\0", "Arrow"),
		(b"\xFF\xFF\xFF\xFF\x10\x01\0\0", "Arrow"),
	] {
		assert!(read(start, "").err().unwrap().contains(format));
	}
	check("PAR1,PAR2\n1,2\n", "", "1 2");
	check("[Data]\nx,y\n1,2\n", "", "1 2");
	check("[1,2]\t3\t4\n", "", "3 4");
}

#[test]
fn nul_bytes_are_named() {
	let table = include_str!("nul-padding.csv");
	// With that much padding, the file has as many zero bytes as UTF-16.
	for padding in ["\0\0", "\0", &"\0".repeat(9)] {
		check(&table.replace("\0\0", padding), "", "!line 2&NUL byte");
	}
	check("1\0,10.5\0,20.5\0\0\n2\0,11.5\0,20.5\0\0\n", "", "!line 1&NUL byte");
	assert!(Text::decode(table.as_bytes(), None).err().unwrap().to_string().contains("line 2: found a NUL"));
}

#[test]
fn a_code_page_may_be_given_by_its_number() {
	use encoding_rs::{BIG5, EUC_JP, EUC_KR, GBK, ISO_8859_2, KOI8_R, SHIFT_JIS, UTF_8, WINDOWS_1251};
	for (option, encoding, name) in [
		("cp932", SHIFT_JIS, "重さ"),
		("CP932", SHIFT_JIS, "重さ"),
		("cp936", GBK, "重量"),
		("windows-936", GBK, "重量"),
		("cp949", EUC_KR, "무게"),
		("cp950", BIG5, "重量"),
		("950", BIG5, "重量"),
		("cp65001", UTF_8, "重さ"),
		("cp1251", WINDOWS_1251, "вес"),
		("cp20866", KOI8_R, "вес"),
		("cp51932", EUC_JP, "重さ"),
		("cp28592", ISO_8859_2, "ilość"),
	] {
		let table = format!("id,{name},b\n7,1,2\n");
		let options = format!("--encoding {option} --columns {name},b");
		assert_eq!(read(encoding.encode(&table).0, &options).unwrap().rows, ["1 2"], "{option}");
	}
}

#[test]
fn long_rows_do_not_hide_a_rival_column() {
	for (padding, unknown) in [(1000, 900), (50_000, 800)] {
		let row = |id: usize| {
			format!("{id},{},9,r{id}{}\n", if id < unknown { "tbd" } else { "7" }, "z".repeat(padding))
		};
		check(&format!("id,a,b,note\n{}", (0..950).map(row).collect::<String>()), "", "!--columns");
	}
}

#[test]
fn rows_are_the_files_own_bytes() {
	for (table, encoding) in [
		(&include_bytes!("big5.csv")[..], "big5"),
		// One character in both of its spellings, and one whose second byte is a bar.
		(b"n|x|y\n\x87\x90|1|2\n\"\x81\xE0\r\n\n\x83\x7C\"|3|4\n", "shift_jis"),
		(b"n,x,y\n\x8F\xB0\xA1,1,2\n", "euc-jp"),
		(b"n,x,y\n\x81\x8D\xE9,1,2\n", "cp1252"),
	] {
		let with_title = [b"Title\r\r\n", table].concat();
		assert_eq!(read(&with_title, &format!("--encoding {encoding}")).unwrap().excerpt, table);
		let encoding = encoding_rs::Encoding::for_label(encoding.as_bytes());
		let text = Text::decode(&with_title, encoding).unwrap();
		let loaded = Table::read(&text, &Dialect::default()).unwrap();
		assert_eq!(loaded.excerpt(&Vec::from_iter(0..loaded.row_count())), table);
	}
}
