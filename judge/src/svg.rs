//! A little SVG, for the picture and the benchmark's plot. Coordinates are pixels.

pub type Pixel = (f64, f64);

/// Okabe and Ito's colours, which colour-blind readers can tell apart, and a violet and a brown.
pub const PALETTE: [&str; 7] = ["#0072b2", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#6a3d9a", "#8c564b"];
pub const INK: &str = "#222";
pub const GREY: &str = "#888";
pub const RED: &str = "#d7191c";

#[derive(Clone, Copy)]
pub enum Anchor {
	Start,
	Middle,
	End,
}

pub struct Svg {
	body: String,
}

/// Path data for a line through `pixels`.
pub fn polyline(pixels: &[Pixel]) -> String {
	let command = |i: usize| if i == 0 { 'M' } else { 'L' };
	pixels.iter().enumerate().map(|(i, (x, y))| format!("{}{x:.1} {y:.1}", command(i))).collect()
}

impl Svg {
	pub fn new() -> Svg {
		Svg { body: String::new() }
	}

	/// `markup` is ours: users' text goes through `text`.
	pub fn raw(&mut self, markup: impl AsRef<str>) {
		self.body.extend([markup.as_ref(), "\n"]);
	}

	pub fn stroke(&mut self, path: &str, colour: &str, width: f64) {
		if !path.is_empty() {
			self.raw(format!(r#"<path d="{path}" fill="none" stroke="{colour}" stroke-width="{width}"/>"#));
		}
	}

	/// Round dots, as strokes of almost no length, which takes the fewest bytes.
	pub fn dots(&mut self, pixels: &[Pixel], colour: &str, diameter: f64) {
		// Some XML parsers limit the length of an attribute.
		for chunk in pixels.chunks(2000) {
			let path: String = chunk.iter().map(|(x, y)| format!("M{x:.1} {y:.1}h.1")).collect();
			self.stroke(&path, colour, diameter);
		}
	}

	/// `(x, y)` is halfway up the letters. A white outline keeps them legible over the drawing.
	pub fn text(&mut self, (x, y): Pixel, anchor: Anchor, colour: &str, text: &str) {
		let text = text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
		let anchor = ["start", "middle", "end"][anchor as usize];
		let place = format!(r#"x="{x:.1}" y="{:.1}" text-anchor="{anchor}""#, y + 5.0);
		let outline = r#"stroke="white" stroke-width="3" paint-order="stroke""#;
		self.raw(format!(r#"<text {place} fill="{colour}" {outline}>{text}</text>"#));
	}

	pub fn finish(self, width: f64, height: f64) -> String {
		let size = format!(r#"width="{width}" height="{height}""#);
		let style =
			r#"font-family="sans-serif" font-size="14" stroke-linecap="round" stroke-linejoin="round""#;
		let root = format!(
			r#"<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="0 0 {width} {height}" {style}>"#
		);
		format!("{root}\n<rect {size} fill=\"white\"/>\n{}</svg>\n", self.body)
	}
}
