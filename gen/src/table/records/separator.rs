//! What stands between the fields of a row.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Separator {
	pub(crate) byte: u8,
}

pub const TAB: Separator = Separator { byte: b'\t' };
pub const COMMA: Separator = Separator { byte: b',' };
pub const SEMICOLON: Separator = Separator { byte: b';' };
pub const BAR: Separator = Separator { byte: b'|' };
/// Any run of spaces and tabs.
pub const SPACES: Separator = Separator { byte: b' ' };

impl Separator {
	/// As a shell takes it.
	pub(crate) fn as_option(self) -> String {
		match self {
			TAB => "--separator tab".into(),
			SPACES => "--separator space".into(),
			COMMA => "--separator ,".into(),
			Separator { byte } => format!("--separator '{}'", char::from(byte)),
		}
	}
}

impl std::str::FromStr for Separator {
	type Err = &'static str;

	fn from_str(text: &str) -> Result<Separator, Self::Err> {
		match text.as_bytes() {
			b"tab" | br"\t" => Ok(TAB),
			b"space" => Ok(SPACES),
			&[byte] if !b"\"\r\n".contains(&byte) => Ok(Separator { byte }),
			_ => Err("expected one ASCII character, \"tab\" or \"space\""),
		}
	}
}

impl fmt::Display for Separator {
	fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
		match *self {
			TAB => write!(out, "tabs"),
			SPACES => write!(out, "spaces"),
			COMMA => write!(out, "commas"),
			SEMICOLON => write!(out, "semicolons"),
			Separator { byte } => write!(out, "{:?}", char::from(byte)),
		}
	}
}
