//! Labels that stand on several lines. Their user may want one row to meet all those lines, which is another problem.

use super::input::{Entry, Requirements};
use super::requirement::{Candidate, Requirement};
use super::row_tree::{RowTree, ROOT};
use crate::reading::Data;
use anyhow::Result;
use halfhit_gen::text::quote;
use std::collections::{HashMap, HashSet};
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

const MAX_LISTED: usize = 20;

/// A hash of each requirement's label. That takes far less memory than the labels.
#[derive(Default)]
pub struct LabelHashes(Vec<u64>);

impl LabelHashes {
	const NO_LABEL: u64 = 0;

	/// Takes the requirements in their order.
	pub fn add(&mut self, entry: &Entry) {
		let hash = |label| BuildHasherDefault::<DefaultHasher>::default().hash_one(label).max(1);
		self.0.push(entry.own_label().map_or(Self::NO_LABEL, hash));
	}

	/// The numbers of the requirements whose label may be another's too.
	pub fn repeated(self) -> Vec<usize> {
		let mut sorted: Vec<u64> = self.0.iter().copied().filter(|&hash| hash != Self::NO_LABEL).collect();
		sorted.sort_unstable();
		let twice: HashSet<u64> =
			sorted.windows(2).filter(|pair| pair[0] == pair[1]).map(|pair| pair[0]).collect();
		(0..self.0.len()).filter(|&number| twice.contains(&self.0[number])).collect()
	}
}

/// Names the labels for which no single `kept` row meets all lines.
pub fn warning(
	data: &Data,
	requirements: &Requirements,
	repeated: &[usize],
	kept: &[u32],
) -> Result<Option<String>> {
	if repeated.is_empty() || kept.is_empty() {
		return Ok(None);
	}
	let mut groups: Vec<(String, Vec<Requirement>)> = Vec::new();
	let mut group_of_label: HashMap<String, usize> = HashMap::new();
	requirements.each(repeated.iter().copied(), |entry| {
		let group = *group_of_label.entry(entry.label()).or_insert_with_key(|label| {
			groups.push((quote(label), Vec::new()));
			groups.len() - 1
		});
		groups[group].1.push(entry.requirement);
		Ok(())
	})?;

	let tree = RowTree::new(Candidate::read_all(data, kept)?);
	groups.retain(|(_, lines)| lines.len() > 1 && !tree.has_row_for_all(ROOT, lines));
	if groups.is_empty() {
		return Ok(None);
	}
	let labels: Vec<&str> = groups.iter().take(MAX_LISTED).map(|(label, _)| label.as_str()).collect();
	let mut list = labels.join(", nor of ");
	if groups.len() > MAX_LISTED {
		list += &format!(", nor of {} more labels", groups.len() - MAX_LISTED);
	}
	let rule = "Each line is a requirement of its own, and different rows may meet them";
	Ok(Some(format!("{}: warning: no single kept row meets all lines of {list}. {rule}", requirements.file)))
}
