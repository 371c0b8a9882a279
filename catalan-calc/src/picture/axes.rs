//! The axes, the grid and the titles of a plot.

use super::svg::{FAINT, Font, INK, MUTED, Paint, Point, Svg};

pub(super) const MARGIN: f64 = 56.0;
const MAX_INTERVALS: u128 = 8;

const TITLE_FONT: Font = Font { size: 15.0, colour: INK };
pub(super) const AXIS_FONT: Font = Font { size: 12.0, colour: MUTED };

/// The part of a picture between its margins, with a scale along each side.
pub(super) struct Frame {
    size: Point,
    left: f64,
    xs: Axis,
    ys: Axis,
}

impl Frame {
    pub(super) const WIDE: Point = (800.0, 420.0);

    pub(super) fn new(size: Point, xs: Axis, ys: Axis) -> Self {
        let left = MARGIN / 2.0 + AXIS_FONT.width(&ys.end.to_string()).max(MARGIN / 2.0);
        Self { size, left, xs, ys }
    }

    pub(super) fn place(&self, x: u64, y: u64) -> Point {
        (self.across(x.into()), self.down(y.into()))
    }

    /// The width and the height of one unit.
    pub(super) fn unit(&self) -> Point {
        let (x, y) = (self.xs.start, self.ys.start);
        (self.across(x + 1) - self.across(x), self.down(y) - self.down(y + 1))
    }

    /// A picture with all but the data.
    pub(super) fn draw(&self, title: &str, x_name: &str, y_name: &str) -> Svg {
        let (left, (right, bottom)) = (self.left, self.far_corner());
        let mut svg = Svg::new(self.size, title);
        svg.text((self.size.0 / 2.0, MARGIN / 3.0), title, TITLE_FONT);
        svg.text((left, MARGIN - 16.0), y_name, AXIS_FONT);
        svg.text((left.midpoint(right), bottom + 38.0), x_name, AXIS_FONT);
        let grid = Paint::stroke(FAINT, 1.0);
        for tick in self.xs.ticks() {
            let x = self.across(tick);
            svg.polyline([(x, MARGIN), (x, bottom)], grid);
            svg.text((x, bottom + 16.0), &tick.to_string(), AXIS_FONT);
        }
        for tick in self.ys.ticks() {
            let (y, label) = (self.down(tick), tick.to_string());
            svg.polyline([(left, y), (right, y)], grid);
            svg.text((left - 8.0 - AXIS_FONT.width(&label) / 2.0, y), &label, AXIS_FONT);
        }
        svg
    }

    fn far_corner(&self) -> Point {
        (self.size.0 - MARGIN, self.size.1 - MARGIN)
    }

    fn across(&self, x: u128) -> f64 {
        self.left + self.xs.share(x) * (self.far_corner().0 - self.left)
    }

    fn down(&self, y: u128) -> f64 {
        let bottom = self.far_corner().1;
        bottom - self.ys.share(y) * (bottom - MARGIN)
    }
}

/// A range whose ends and ticks are multiples of 1, 2 or 5 times a power of ten.
pub(super) struct Axis {
    start: u128,
    end: u128,
    step: u128,
    /// How many units of room lie beyond each end.
    padding: f64,
}

impl Axis {
    pub(super) fn around(values: impl Iterator<Item = u64> + Clone) -> Self {
        let low = u128::from(values.clone().min().unwrap_or(0));
        let high = u128::from(values.max().unwrap_or(0)).max(low + 1);
        (0..=u64::MAX.ilog10())
            .flat_map(|power| [1, 2, 5].map(|digit| digit * 10u128.pow(power)))
            .map(|step| Self {
                start: low - low % step,
                end: high.next_multiple_of(step),
                step,
                padding: 0.0,
            })
            .find(|axis| axis.end - axis.start <= MAX_INTERVALS * axis.step)
            .expect("some step is larger than every value")
    }

    /// With room for a bar or a cell of one unit around the value at each end.
    pub(super) fn padded(self) -> Self {
        Self { padding: 0.5, ..self }
    }

    fn ticks(&self) -> impl Iterator<Item = u128> {
        (self.start / self.step..=self.end / self.step).map(|multiple| multiple * self.step)
    }

    #[expect(clippy::cast_precision_loss, reason = "a pixel is far coarser")]
    fn share(&self, value: u128) -> f64 {
        ((value - self.start) as f64 + self.padding)
            / ((self.end - self.start) as f64 + 2.0 * self.padding)
    }
}
