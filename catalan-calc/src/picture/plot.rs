//! A line plot of a sequence of counts.

use super::svg::{ACCENT, FAINT, Font, INK, MUTED, Paint, Svg};
use crate::diagnostic::abridge;

const WIDTH: f64 = 800.0;
const HEIGHT: f64 = 420.0;
const MARGIN: f64 = 56.0;
const MAX_INTERVALS: u128 = 8;

/// A longer sequence is thinned to its extremes, which look the same and take bounded memory.
const MAX_POINTS: usize = 8192;
/// Up to this many points are marked one by one.
const MAX_MARKS: usize = 64;

const TITLE_FONT: Font = Font { size: 15.0, colour: INK };
const AXIS_FONT: Font = Font { size: 12.0, colour: MUTED };

/// A line plot of a sequence of counts, which takes bounded memory however long that is.
#[derive(Clone, Debug)]
pub struct Plot {
    title: String,
    x_name: String,
    y_name: String,
    count: u64,
    /// How many values in a row share a bucket.
    stride: u64,
    /// The least and the greatest value in each bucket, each with its index.
    buckets: Vec<[(u64, u64); 2]>,
}

impl Plot {
    /// An empty plot with these names on its axes. A long `subject` is abridged in the title, which
    /// reads "`topic` of `subject`".
    #[must_use]
    pub fn new(topic: &str, subject: &str, x_name: &str, y_name: &str) -> Self {
        let title = format!("{topic} of {}", abridge(subject));
        let (x_name, y_name) = (x_name.to_owned(), y_name.to_owned());
        Self { title, x_name, y_name, count: 0, stride: 1, buckets: Vec::new() }
    }

    /// Adds the next value. The first is at 0.
    pub fn push(&mut self, value: u64) {
        let merge = |[a, b]: [(u64, u64); 2], [c, d]: [(u64, u64); 2]| [a.min(c), b.max(d)];
        let bucket = [(value, self.count); 2];
        match self.buckets.last_mut() {
            Some(last) if !self.count.is_multiple_of(self.stride) => *last = merge(*last, bucket),
            _ => self.buckets.push(bucket),
        }
        self.count += 1;
        if 2 * self.buckets.len() > MAX_POINTS {
            let pairs = self.buckets.chunks(2);
            self.buckets = pairs.map(|pair| merge(pair[0], pair[pair.len() - 1])).collect();
            self.stride *= 2;
        }
    }

    /// A finished picture.
    #[must_use]
    pub fn to_svg(&self) -> String {
        let mut points: Vec<_> = self.buckets.iter().flatten().map(|&(y, x)| (x, y)).collect();
        points.sort_unstable();
        points.dedup();
        let xs = Axis::around(points.iter().map(|&(x, _)| x));
        let ys = Axis::around(points.iter().map(|&(_, y)| y));
        let left = MARGIN / 2.0 + AXIS_FONT.width(&ys.end.to_string()).max(MARGIN / 2.0);
        let (right, bottom) = (WIDTH - MARGIN, HEIGHT - MARGIN);
        let across = |x| left + xs.share(x) * (right - left);
        let down = |y| bottom - ys.share(y) * (bottom - MARGIN);

        let mut svg = Svg::new((WIDTH, HEIGHT), &self.title);
        svg.text((WIDTH / 2.0, MARGIN / 3.0), &self.title, TITLE_FONT);
        svg.text((left, MARGIN - 16.0), &self.y_name, AXIS_FONT);
        svg.text((left.midpoint(right), bottom + 38.0), &self.x_name, AXIS_FONT);
        let grid = Paint::stroke(FAINT, 1.0);
        for x in xs.ticks() {
            svg.polyline([(across(x), MARGIN), (across(x), bottom)], grid);
            svg.text((across(x), bottom + 16.0), &x.to_string(), AXIS_FONT);
        }
        for y in ys.ticks() {
            let label = y.to_string();
            svg.polyline([(left, down(y)), (right, down(y))], grid);
            svg.text((left - 8.0 - AXIS_FONT.width(&label) / 2.0, down(y)), &label, AXIS_FONT);
        }
        let places = points.iter().map(|&(x, y)| (across(x.into()), down(y.into())));
        svg.polyline(places.clone(), Paint::stroke(ACCENT, 1.5));
        for place in places.filter(|_| points.len() <= MAX_MARKS) {
            svg.circle(place, 2.5, Paint::fill(ACCENT));
        }
        svg.finish()
    }
}

/// A range whose ends and ticks are multiples of 1, 2 or 5 times a power of ten.
struct Axis {
    start: u128,
    end: u128,
    step: u128,
}

impl Axis {
    fn around(values: impl Iterator<Item = u64> + Clone) -> Self {
        let low = u128::from(values.clone().min().unwrap_or(0));
        let high = u128::from(values.max().unwrap_or(0)).max(low + 1);
        (0..=u64::MAX.ilog10())
            .flat_map(|power| [1, 2, 5].map(|digit| digit * 10u128.pow(power)))
            .map(|step| Self { start: low - low % step, end: high.next_multiple_of(step), step })
            .find(|axis| axis.end - axis.start <= MAX_INTERVALS * axis.step)
            .expect("some step is larger than every value")
    }

    fn ticks(&self) -> impl Iterator<Item = u128> {
        (self.start / self.step..=self.end / self.step).map(|multiple| multiple * self.step)
    }

    #[expect(clippy::cast_precision_loss, reason = "a pixel is far coarser")]
    fn share(&self, value: u128) -> f64 {
        (value - self.start) as f64 / (self.end - self.start) as f64
    }
}
