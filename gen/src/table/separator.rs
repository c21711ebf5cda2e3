//! What stands between the fields of a row.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
	Byte(u8),
	Spaces,
}

pub const TAB: Separator = Separator::Byte(b'\t');
pub const COMMA: Separator = Separator::Byte(b',');
pub const SEMICOLON: Separator = Separator::Byte(b';');

impl Separator {
	pub(super) fn byte(self) -> u8 {
		match self {
			Separator::Byte(byte) => byte,
			Separator::Spaces => b' ',
		}
	}

	/// As a shell takes it.
	pub(super) fn as_option(self) -> String {
		match self.byte() {
			b'\t' => "--separator tab".into(),
			b' ' => "--separator space".into(),
			b',' => "--separator ,".into(),
			byte => format!("--separator '{}'", char::from(byte)),
		}
	}
}

impl std::str::FromStr for Separator {
	type Err = &'static str;

	fn from_str(text: &str) -> Result<Separator, Self::Err> {
		match text.as_bytes() {
			b"tab" | br"\t" => Ok(TAB),
			b"space" | b" " => Ok(Separator::Spaces),
			&[byte] if !b"\"\r\n".contains(&byte) => Ok(Separator::Byte(byte)),
			_ => Err("expected one ASCII character, \"tab\" or \"space\""),
		}
	}
}

impl fmt::Display for Separator {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		match self.byte() {
			b'\t' => write!(out, "tabs"),
			b' ' => write!(out, "spaces"),
			b',' => write!(out, "commas"),
			b';' => write!(out, "semicolons"),
			byte => write!(out, "{:?}", char::from(byte)),
		}
	}
}
