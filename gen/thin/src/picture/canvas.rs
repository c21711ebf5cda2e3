//! The picture's size, and the text that it can hold.

/// In pixels.
pub const SIZE: (u32, u32) = (800, 560);

/// XML has no way to write most control characters.
pub fn printable(text: &str, most: usize) -> String {
	let shown = |c: char| if c.is_control() || matches!(c, '\u{FFFE}' | '\u{FFFF}') { ' ' } else { c };
	text.chars().take(most).map(shown).collect()
}
