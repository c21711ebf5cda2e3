//! An instance as a plain hitting set problem: for each half-plane, the points that it holds.

use crate::checker::missed;
use anyhow::{bail, ensure, Result};
use halfhit_gen::files;
use halfhit_gen::instance::{HalfPlane, Instance};
use halfhit_gen::problem::Problem;
use std::collections::HashSet;
use std::fmt::Display;
use std::io::{self, Write};

/// These keep an export to a few seconds and a few hundred megabytes.
const MAX_PAIRS: u64 = 2_000_000_000;
const MAX_HITS: usize = 50_000_000;

pub fn limits() -> String {
	format!(
		"Limits: n * m at most {MAX_PAIRS}, and at most {MAX_HITS} pairs of a half-plane and a point in it."
	)
}

/// 1-based.
fn members(instance: &Instance, h: HalfPlane) -> impl Iterator<Item = usize> + '_ {
	(1..).zip(&instance.points).filter(move |(_, &p)| h.holds(p)).map(|(number, _)| number)
}

pub fn check_size(instance: &Instance) -> Result<()> {
	let pairs = instance.points.len() as u64 * instance.half_planes.len() as u64;
	ensure!(pairs <= MAX_PAIRS, "too large to export: n * m is {pairs}, and the limit is {MAX_PAIRS}");
	let hits: usize = instance.half_planes.iter().map(|&h| members(instance, h).count()).sum();
	ensure!(
		hits <= MAX_HITS,
		"too large to export: the sets have {hits} members in all, and the limit is {MAX_HITS}"
	);
	Ok(())
}

/// Ten terms a line, since readers limit its length. An LP cannot hold an empty sum.
fn write_terms(out: &mut dyn Write, terms: impl Iterator<Item: Display>, sign: &str) -> io::Result<()> {
	let mut written: usize = 0;
	for term in terms {
		let wrap = if written > 0 && written.is_multiple_of(10) { "\n " } else { "" };
		write!(out, "{wrap}{} {term}", if written > 0 { sign } else { "" })?;
		written += 1;
	}
	write!(out, "{}", if written == 0 { " 0 x1" } else { "" })
}

fn variable(number: usize) -> String {
	format!("x{number}")
}

pub fn print_lp(problem: &Problem) -> Result<()> {
	let instance = &problem.instance;
	check_size(instance)?;
	files::print_with(|out| {
		write!(out, "Minimize\n {}:", problem.cost_name())?;
		let factor = |point: usize| {
			problem.weights.as_ref().map_or(String::new(), |weights| format!("{} ", weights[point]))
		};
		write_terms(out, (0..instance.points.len()).map(|point| factor(point) + &variable(point + 1)), " +")?;
		writeln!(out, "\nSubject To")?;
		for (index, &h) in instance.half_planes.iter().enumerate() {
			write!(out, " h{}:", index + 1)?;
			write_terms(out, members(instance, h).map(variable), " +")?;
			writeln!(out, " >= 1")?;
		}
		writeln!(out, "Binary")?;
		write_terms(out, (1..=instance.points.len().max(1)).map(variable), "")?;
		writeln!(out, "\nEnd")
	})
}

pub fn print_hgr(instance: &Instance) -> Result<()> {
	if let Some(index) = missed(instance, None).next() {
		bail!(
			"half-plane {} holds no point, and the PACE format has no way to write an empty set",
			index + 1
		);
	}
	check_size(instance)?;
	// PACE's verifier counts the distinct sets that are hit, and would find a repeated one missing.
	let line =
		|&h: &HalfPlane| members(instance, h).map(|number| number.to_string()).collect::<Vec<_>>().join(" ");
	let lines: Vec<String> = instance.half_planes.iter().map(line).collect();
	let mut seen: HashSet<&String> = HashSet::new();
	let distinct: Vec<&String> = lines.iter().filter(|line| seen.insert(line)).collect();
	files::print_with(|out| {
		writeln!(out, "p hs {} {}", instance.points.len(), distinct.len())?;
		distinct.iter().try_for_each(|line| writeln!(out, "{line}"))
	})
}
