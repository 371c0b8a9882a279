//! A writer of self-contained SVG, and the look that all pictures share.

use std::fmt::{self, Display, Write};

/// Pixels right of and below the top left corner.
pub(super) type Point = (f64, f64);

pub(super) const INK: &str = "#1f2933";
pub(super) const MUTED: &str = "#7b8794";
pub(super) const FAINT: &str = "#e4e7eb";
pub(super) const ACCENT: &str = "#2563a8";
pub(super) const TINT: &str = "#e3eefa";
pub(super) const PAPER: &str = "#ffffff";

/// A wider picture is shown at this width, and is drawn so as to bear being shrunk.
pub(super) const PAGE_WIDTH: f64 = 1600.0;

/// Lines grow no more than this many times as thick, at which their neighbours would touch them.
const BOLDEST: f64 = 4.0;

/// How many times wider than the page a picture of this width is, or 1 if it fits.
pub(super) fn shrinkage(width: f64) -> f64 {
    (width / PAGE_WIDTH).max(1.0)
}

/// How a shape is filled and outlined.
#[derive(Clone, Copy)]
pub(super) struct Paint {
    fill: &'static str,
    stroke: &'static str,
    width: f64,
}

impl Paint {
    pub(super) const fn stroke(stroke: &'static str, width: f64) -> Self {
        Self { fill: "none", stroke, width }
    }

    pub(super) const fn fill(fill: &'static str) -> Self {
        Self::stroke("none", 0.0).filled(fill)
    }

    pub(super) const fn filled(self, fill: &'static str) -> Self {
        Self { fill, ..self }
    }

    /// A faint line is a background, and stays one.
    fn bolder(self, times: f64) -> Self {
        let times = if self.stroke == FAINT { 1.0 } else { times };
        Self { width: (10.0 * times * self.width).round() / 10.0, ..self }
    }
}

impl Display for Paint {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, r#"fill="{}" stroke="{}" stroke-width="{}""#, self.fill, self.stroke, self.width)
    }
}

/// How text is set. The face is monospaced, so that its width is known without the font.
#[derive(Clone, Copy)]
pub(super) struct Font {
    pub(super) size: f64,
    pub(super) colour: &'static str,
}

impl Font {
    pub(super) fn width(self, text: &str) -> f64 {
        0.61 * self.size * float(text.chars().count())
    }
}

pub(super) struct Svg {
    text: String,
    boldness: f64,
}

impl Svg {
    /// A white picture. The title is for screen readers and is not drawn.
    pub(super) fn new((width, height): Point, title: &str) -> Self {
        let (width, height) = (width.ceil(), height.ceil());
        let shrinkage = shrinkage(width);
        let (shown_width, shown_height) =
            ((width / shrinkage).round(), (height / shrinkage).ceil());
        let boldness = if shrinkage > 1.0 { (1.5 * shrinkage).min(BOLDEST) } else { 1.0 };
        let mut svg = Self { text: String::new(), boldness };
        svg.element(format_args!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{shown_width}" height="{shown_height}" viewBox="0 0 {width} {height}" {}>"#,
            r#"font-family="ui-monospace, monospace" text-anchor="middle" stroke-linejoin="round" stroke-linecap="round""#,
        ));
        svg.element(format_args!("<title>{}</title>", escape(title)));
        svg.rectangle((0.0, 0.0), (width, height), 0.0, Paint::fill(PAPER));
        svg
    }

    /// How many times thicker than their paint says the lines of this picture are.
    pub(super) fn boldness(&self) -> f64 {
        self.boldness
    }

    pub(super) fn polyline(&mut self, points: impl IntoIterator<Item = Point>, paint: Paint) {
        let points: Vec<_> = points.into_iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
        self.shape(format_args!(r#"<polyline points="{}""#, points.join(" ")), paint);
    }

    /// Any shape, in SVG's own path language.
    pub(super) fn path(&mut self, commands: &str, paint: Paint) {
        self.shape(format_args!(r#"<path d="{commands}""#), paint);
    }

    pub(super) fn circle(&mut self, (x, y): Point, radius: f64, paint: Paint) {
        self.shape(format_args!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="{radius:.1}""#), paint);
    }

    pub(super) fn rectangle(&mut self, (x, y): Point, size: Point, rounding: f64, paint: Paint) {
        let (width, height) = size;
        self.shape(format_args!(
            r#"<rect x="{x:.1}" y="{y:.1}" width="{width:.1}" height="{height:.1}" rx="{rounding}""#
        ), paint);
    }

    /// Text centred on a point.
    pub(super) fn text(&mut self, (x, y): Point, text: &str, Font { size, colour }: Font) {
        // Not every renderer knows `dominant-baseline`.
        let y = y + 0.35 * size;
        self.element(format_args!(
            r#"<text x="{x:.1}" y="{y:.1}" font-size="{size}" fill="{colour}">{}</text>"#,
            escape(text)
        ));
    }

    pub(super) fn finish(self) -> String {
        self.text + "</svg>\n"
    }

    fn shape(&mut self, opening: fmt::Arguments<'_>, paint: Paint) {
        let paint = paint.bolder(self.boldness);
        self.element(format_args!("{opening} {paint}/>"));
    }

    fn element(&mut self, element: fmt::Arguments<'_>) {
        writeln!(self.text, "{element}").expect("a string takes any text");
    }
}

/// A count as a coordinate.
#[expect(clippy::cast_precision_loss, reason = "a picture has far fewer than 2^53 parts")]
pub(super) fn float(count: usize) -> f64 {
    count as f64
}

fn escape(text: &str) -> String {
    let is_forbidden = |c: char| c.is_control() || matches!(c, '\u{FFFE}' | '\u{FFFF}');
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace(is_forbidden, " ")
}
