//! What the reader tells the user: a finding, and the advice that may help.

use std::fmt;

/// An option for reading that some advice needs. Not every caller has all of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flag {
	Comments,
	Decimal,
	Encoding,
	Footer,
	Header,
	Missing,
	Quotes,
	RowNames,
	Separator,
	Skip,
	UnitsRow,
}

#[derive(Clone, Debug)]
pub struct Advice {
	needs: Option<Flag>,
	text: String,
}

impl Advice {
	/// Advice that takes no option, such as a change to the file.
	pub fn plain(text: impl Into<String>) -> Advice {
		Advice { needs: None, text: text.into() }
	}

	pub fn with(flag: Flag, text: impl Into<String>) -> Advice {
		Advice { needs: Some(flag), text: text.into() }
	}
}

impl fmt::Display for Advice {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		out.write_str(&self.text)
	}
}

/// An error or a note.
#[derive(Clone, Debug)]
pub struct Message {
	finding: String,
	advice: Vec<Advice>,
}

impl Message {
	pub fn new(finding: impl Into<String>) -> Message {
		Message { finding: finding.into(), advice: Vec::new() }
	}

	pub fn at(line: usize, finding: impl fmt::Display) -> Message {
		Message::new(format!("line {line}: {finding}"))
	}

	pub fn advise(self, flag: Flag, text: impl Into<String>) -> Message {
		self.and([Advice::with(flag, text)])
	}

	pub fn and(mut self, advice: impl IntoIterator<Item = Advice>) -> Message {
		self.advice.extend(advice);
		self
	}

	/// Drops the advice that needs any other option.
	pub fn offer_only(&mut self, flags: &[Flag]) {
		self.advice.retain(|advice| advice.needs.is_none_or(|flag| flags.contains(&flag)));
	}
}

impl fmt::Display for Message {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		out.write_str(&self.finding)?;
		self.advice.iter().try_for_each(|advice| write!(out, "; {advice}"))
	}
}

impl std::error::Error for Message {}
