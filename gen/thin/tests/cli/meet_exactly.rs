//! `--meet` against exhaustive search over fractions.

use crate::fractions::{decimal, parse, power_of_ten, spell, Fraction};
use crate::program::{Desk, Outcome};
use halfhit_gen::random::Random;
use halfhit_gen::task::Rules;
use num_traits::{Signed, Zero};

struct Need {
	a: Fraction,
	b: Fraction,
	sense: &'static str,
	c: Fraction,
	/// The cell that stands for c, in a table with the column `within`.
	within: Option<String>,
}

struct Case {
	/// x, y and the cost.
	rows: Vec<[Fraction; 3]>,
	needs: Vec<Need>,
	has_costs: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Digits {
	/// A few, though the columns' units and offsets are far apart.
	Few,
	/// As in a double. Some rows differ only in their last digits.
	Seventeen,
	/// Such values, and tiny and huge ones beside them.
	Mixed,
}

/// The values of a column, and their order of magnitude.
fn random_column(random: &mut Random, len: usize, digits: Digits) -> (Vec<Fraction>, i64) {
	let exponent = random.within(9);
	if digits == Digits::Mixed {
		let (mut values, exponent) = random_column(random, len, Digits::Seventeen);
		for value in &mut values {
			if random.one_in(2) {
				*value = decimal(random.within(3), random.pick(&[-12, -12, 0, 0, 36, 300, -400]));
			}
		}
		return (values, exponent);
	}
	if digits == Digits::Seventeen {
		let centres = [(); 5].map(|()| random.within(10i64.pow(17)));
		let value = |_| decimal(random.pick(&centres) + random.within(2), exponent - 17);
		return ((0..len).map(value).collect(), exponent);
	}
	let offset = decimal(random.within(1) * random.within(9999), exponent + random.range(0, 17));
	let size = random.pick(&[0, 2, 2, 30, 500_000_000]);
	((0..len).map(|_| &offset + decimal(random.within(size), exponent)).collect(), exponent)
}

impl Case {
	fn random(random: &mut Random, digits: Digits) -> Case {
		let len = random.size(9);
		let (xs, x_exponent) = random_column(random, len, digits);
		let (ys, y_exponent) = random_column(random, len, digits);
		let cost = |random: &mut Random| match random.below(12) {
			0 if digits != Digits::Mixed => power_of_ten(30),
			0..6 => decimal(random.range(0, 2), 0),
			_ => decimal(random.range(0, 999), -2),
		};
		let rows: Vec<[Fraction; 3]> = xs.into_iter().zip(ys).map(|(x, y)| [x, y, cost(random)]).collect();

		let mut needs = Vec::new();
		let most_needs = random.pick(&[3, 7, 60]);
		for _ in 0..random.size(most_needs) {
			let size = random.pick(&[1, 2, 99, 999_999_999_999]);
			let (a, b) = random.normal(size);
			// Mostly, both terms are of one size.
			let [a_exponent, b_exponent] = if random.one_in(4) { [0, 0] } else { [-x_exponent, -y_exponent] };
			let (a, b) = (decimal(a, a_exponent), decimal(b, b_exponent));
			let [x, y, _] = &rows[random.below(len)];
			let nudge =
				if random.one_in(3) { decimal(random.within(9), random.within(6)) } else { decimal(0, 0) };
			let c = parse(&spell(&(&a * x + &b * y + nudge)));
			needs.push(Need { a, b, sense: random.pick(&["<=", ">=", "<", ">"]), c, within: None });
		}
		let mut case = Case { rows, needs, has_costs: random.one_in(2) };
		if random.one_in(4) {
			case.measure_from_the_best(random);
		}
		case
	}

	fn measure_from_the_best(&mut self, random: &mut Random) {
		for need in &mut self.needs {
			let sign = decimal(if need.sense.starts_with('>') { -1 } else { 1 }, 0);
			let values: Vec<Fraction> =
				self.rows.iter().map(|[x, y, _]| &sign * (&need.a * x + &need.b * y)).collect();
			let best = values.iter().min().unwrap();
			let (cell, amount) = if random.one_in(2) {
				let percent = random.range(0, 200);
				(format!("{percent}%"), best.abs() * decimal(percent, -2))
			} else {
				let cell = spell(&(&values[random.below(values.len())] - best));
				(cell.clone(), parse(&cell))
			};
			need.c = sign * (best + amount);
			need.within = Some(cell);
		}
	}

	fn desk(&self) -> Desk {
		let mut table = String::from("name,x,y,cost\n");
		for (index, row) in self.rows.iter().enumerate() {
			table += &format!("r{index},{}\n", row.each_ref().map(spell).join(","));
		}
		let bound_name = if self.needs[0].within.is_some() { "within" } else { "c" };
		let mut needs = format!("need,a,b,sense,{bound_name}\n");
		for (index, Need { a, b, sense, c, within }) in self.needs.iter().enumerate() {
			let bound = within.clone().unwrap_or_else(|| spell(c));
			needs += &format!("n{index},{},{},{sense},{bound}\n", spell(a), spell(b));
		}
		Desk::new(table, needs)
	}

	fn margin(&self, row: usize, need: usize) -> Fraction {
		let Need { a, b, sense, c, .. } = &self.needs[need];
		let excess = a * &self.rows[row][0] + b * &self.rows[row][1] - c;
		if sense.starts_with('>') {
			excess
		} else {
			-excess
		}
	}

	/// Those of `rows` that meet it.
	fn meeting(&self, rows: &[usize], need: usize) -> Vec<usize> {
		let is_met =
			|margin: Fraction| margin.is_positive() || margin.is_zero() && self.needs[need].sense.len() == 2;
		rows.iter().copied().filter(|&row| is_met(self.margin(row, need))).collect()
	}

	fn unmet(&self, rows: &[usize]) -> Vec<usize> {
		(0..self.needs.len()).filter(|&need| self.meeting(rows, need).is_empty()).collect()
	}

	fn best_margin(&self, rows: &[usize], need: usize) -> Fraction {
		rows.iter().map(|&row| self.margin(row, need)).max().unwrap()
	}

	fn cost(&self, rows: &[usize]) -> Fraction {
		rows.iter().map(|&row| if self.has_costs { self.rows[row][2].clone() } else { decimal(1, 0) }).sum()
	}

	fn optimum(&self, all: &[usize]) -> Fraction {
		let as_bits = |need: usize| self.meeting(all, need).iter().map(|row| 1 << row).sum();
		let demands: Vec<u32> = (0..self.needs.len()).map(as_bits).filter(|&bits| bits != 0).collect();
		let valid = (0..1 << all.len()).filter(|set| demands.iter().all(|demand| demand & set != 0));
		let rows = |set: u32| all.iter().copied().filter(|row| set >> row & 1 == 1).collect::<Vec<_>>();
		valid.map(|set| self.cost(&rows(set))).min().unwrap()
	}

	/// Each of the first `needs` has its line on standard error, with a nearest row and the true shortfall.
	fn check_listed(&self, outcome: &Outcome, rows: &[usize], needs: &[usize]) {
		for &need in needs.iter().take(20) {
			let start = format!("  \"n{need}\" (line {}): the nearest row is \"r", need + 2);
			let line = outcome.err.lines().find_map(|line| line.strip_prefix(&start)).expect(&outcome.err);
			let shortfall = line.split_once("misses it by ").unwrap().1.split(',').next().unwrap();
			let best = self.best_margin(rows, need);
			assert_eq!(-parse(shortfall), best);
			assert_eq!(self.margin(line[..1].parse().unwrap(), need), best);
		}
	}

	fn check_report(&self, report: &str, kept: &[usize]) {
		assert_eq!(report.lines().count(), self.needs.len() + 1);
		for (need, line) in report.lines().skip(1).enumerate() {
			let fields: Vec<&str> = line.split(',').collect();
			assert_eq!(fields[..2], [format!("n{need}"), (need + 2).to_string()]);
			let meeting = self.meeting(kept, need);
			if meeting.is_empty() {
				assert_eq!(fields[2..], [""; 4]);
				continue;
			}
			let row: usize = fields[2][1..].parse().unwrap();
			assert!(meeting.contains(&row) && fields[3] == (row + 2).to_string());
			assert_eq!(parse(fields[4]), self.best_margin(kept, need));
			assert_eq!(parse(fields[4]), self.margin(row, need));
			assert_eq!(fields[5], if meeting.len() == 1 { "yes" } else { "no" });
		}
	}

	fn beats(&self, rival: usize, row: usize, needs: &[usize]) -> bool {
		let gains: Vec<Fraction> =
			needs.iter().map(|&need| self.margin(rival, need) - self.margin(row, need)).collect();
		let costs_no_more = self.cost(&[rival]) <= self.cost(&[row]);
		costs_no_more && !gains.iter().any(Signed::is_negative) && gains.iter().any(Signed::is_positive)
	}

	/// Returns whether the last line ends in `exact`.
	fn check(&self) -> bool {
		let desk = self.desk();
		let cost_option = if self.has_costs { "--cost cost" } else { "" };
		let outcome =
			desk.meet(&format!("--footer 0 --skip-unmet --report report --instance instance {cost_option}"));
		println!("{}{}{}", desk.read("table"), desk.read("needs"), outcome.err);
		assert_eq!(outcome.code, 0);
		let kept: Vec<usize> = outcome.labels().iter().map(|label| label[1..].parse().unwrap()).collect();
		let all: Vec<usize> = (0..self.rows.len()).collect();

		let unmet = self.unmet(&all);
		assert_eq!(self.unmet(&kept), unmet);
		assert_eq!(outcome.word_after("no row meets ").unwrap_or("0"), unmet.len().to_string());
		self.check_listed(&outcome, &all, &unmet);
		self.check_report(&desk.read("report"), &kept);

		let every_need: Vec<usize> = (0..self.needs.len()).collect();
		let can_be_met: Vec<usize> = (0..self.needs.len()).filter(|need| !unmet.contains(need)).collect();
		for &row in &kept {
			let others: Vec<usize> = kept.iter().copied().filter(|&other| other != row).collect();
			assert_ne!(self.unmet(&others), unmet, "r{row} is needless");
			for needs in [&every_need, &can_be_met] {
				assert_eq!(
					all.iter().find(|&&rival| self.beats(rival, row, needs)),
					None,
					"r{row} is beaten"
				);
			}
		}

		let (cost, optimum) = (self.cost(&kept), self.optimum(&all));
		if self.has_costs {
			assert_eq!(parse(outcome.word_after("the kept rows cost ").unwrap()), cost);
		}
		let is_exact = outcome.summary().ends_with("; exact");
		if is_exact {
			assert_eq!(cost, optimum);
		} else {
			assert!(outcome.summary().ends_with("; optimal for the rounded costs"));
			assert!(optimum >= power_of_ten(30) && cost < optimum + power_of_ten(22));
		}

		let instance = Rules::new(self.has_costs, false).parse(desk.read("instance").as_bytes()).unwrap();
		assert_eq!(instance.counts(), [all.len(), self.needs.len() - unmet.len()]);
		let is_approximate = outcome.err.contains("only an approximation");
		for (half_plane, &need) in can_be_met.iter().enumerate() {
			let inside: Vec<usize> =
				all.iter().copied().filter(|&row| instance.meets(row, half_plane)).collect();
			let meeting = self.meeting(&all, need);
			assert!(meeting.iter().all(|row| inside.contains(row)));
			assert!(is_approximate || meeting == inside);
		}
		is_exact
	}
}

#[test]
fn where_the_columns_fit_the_answer_is_the_true_optimum() {
	for mut random in (0..400).map(Random::new) {
		Case::random(&mut random, Digits::Few).check();
	}
}

#[test]
fn with_seventeen_digits_the_answer_is_the_true_optimum() {
	for mut random in (0..200).map(Random::new) {
		Case::random(&mut random, Digits::Seventeen).check();
	}
}

#[test]
fn tiny_and_huge_values_end_in_exact() {
	for mut random in (0..300).map(Random::new) {
		assert!(Case::random(&mut random, Digits::Mixed).check());
	}
}
