//! A picture that is drawn first and measured and placed afterwards.

use crate::picture::svg::{ACCENT, FAINT, Font, INK, MUTED, Paint, Point, Svg, TINT};

pub(super) const LINE: Paint = Paint::stroke(ACCENT, 2.0);
pub(super) const GUIDE: Paint = Paint::stroke(FAINT, 1.0);
pub(super) const REGION: Paint = Paint::stroke(ACCENT, 1.5).filled(TINT);
pub(super) const NOTE: Font = Font { size: 10.0, colour: MUTED };
pub(super) const ENTRY: Font = Font { size: 11.0, colour: INK };

/// The side of a grid's cell, and the distance between neighbouring points, in pixels.
pub(super) const UNIT: f64 = 22.0;

/// The radius of a dot, and the most that it grows to among bold lines.
const DOT: f64 = 3.0;
const BOLD_DOT: f64 = 7.0;

enum Shape {
    Line(Vec<Point>, Paint),
    Polygon(Vec<Point>, Paint),
    /// The upper half of an ellipse, from its left end, with its two radii.
    Arch(Point, Point),
    Disc(Point, f64, Paint),
    Dot(Point),
    Label(Point, String, Font),
}

/// Shapes in pixels, with y growing upwards from any origin.
#[derive(Default)]
pub(super) struct Sketch {
    shapes: Vec<Shape>,
    /// The least and the greatest corner.
    bounds: Option<[Point; 2]>,
}

impl Sketch {
    pub(super) fn line(&mut self, points: impl IntoIterator<Item = Point>, paint: Paint) {
        let points = self.cover_all(points);
        self.shapes.push(Shape::Line(points, paint));
    }

    pub(super) fn polygon(&mut self, corners: impl IntoIterator<Item = Point>, paint: Paint) {
        let corners = self.cover_all(corners);
        self.shapes.push(Shape::Polygon(corners, paint));
    }

    pub(super) fn rectangle(&mut self, (left, low): Point, (right, high): Point, paint: Paint) {
        self.polygon([(left, low), (right, low), (right, high), (left, high)], paint);
    }

    /// An arch between two points of the line y = 0.
    pub(super) fn arch(&mut self, left: f64, right: f64) {
        let radii = ((right - left) / 2.0, (right - left) * 0.4);
        self.cover_all([(left, 0.0), (right, radii.1)]);
        self.shapes.push(Shape::Arch((left, 0.0), radii));
    }

    pub(super) fn disc(&mut self, centre: Point, radius: f64, paint: Paint) {
        self.cover(centre, (radius, radius));
        self.shapes.push(Shape::Disc(centre, radius, paint));
    }

    pub(super) fn dot(&mut self, centre: Point) {
        self.cover(centre, (DOT, DOT));
        self.shapes.push(Shape::Dot(centre));
    }

    pub(super) fn label(&mut self, centre: Point, text: &impl ToString, font: Font) {
        let text = text.to_string();
        self.cover(centre, (font.width(&text) / 2.0, font.size / 2.0));
        self.shapes.push(Shape::Label(centre, text, font));
    }

    fn cover_all(&mut self, points: impl IntoIterator<Item = Point>) -> Vec<Point> {
        points.into_iter().inspect(|&point| self.cover(point, (0.0, 0.0))).collect()
    }

    fn cover(&mut self, (x, y): Point, (dx, dy): Point) {
        let [low, high] = self.bounds.get_or_insert([(x, y); 2]);
        *low = (low.0.min(x - dx), low.1.min(y - dy));
        *high = (high.0.max(x + dx), high.1.max(y + dy));
    }

    pub(super) fn size(&self) -> Point {
        let [low, high] = self.bounds.unwrap_or_default();
        (high.0 - low.0, high.1 - low.1)
    }

    /// Where a second figure can start, clear of everything so far.
    pub(super) fn next_column(&self) -> f64 {
        self.bounds.map_or(0.0, |[_, high]| high.0 + UNIT)
    }

    pub(super) fn paint(&self, svg: &mut Svg, centre: Point) {
        let [low, high] = self.bounds.unwrap_or_default();
        let middle = (low.0.midpoint(high.0), low.1.midpoint(high.1));
        let place = |&(x, y): &Point| (centre.0 + x - middle.0, centre.1 - y + middle.1);
        for shape in &self.shapes {
            match shape {
                Shape::Line(points, paint) => svg.polyline(points.iter().map(place), *paint),
                Shape::Polygon(corners, paint) => {
                    svg.polyline(corners.iter().chain(corners.first()).map(place), *paint);
                }
                Shape::Arch(start, (rx, ry)) => {
                    let ((x, y), width) = (place(start), 2.0 * rx);
                    svg.path(&format!("M{x:.1} {y:.1}a{rx:.1} {ry:.1} 0 0 1 {width:.1} 0"), LINE);
                }
                Shape::Disc(centre, radius, paint) => svg.circle(place(centre), *radius, *paint),
                Shape::Dot(centre) => {
                    let radius = (DOT * svg.boldness()).min(BOLD_DOT);
                    svg.circle(place(centre), radius, Paint::fill(INK));
                }
                Shape::Label(centre, text, font) => svg.text(place(centre), text, *font),
            }
        }
    }
}
