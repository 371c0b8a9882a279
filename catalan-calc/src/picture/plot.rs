//! A line plot of a sequence of counts.

use super::axes::{Axis, Frame};
use super::svg::{ACCENT, Paint};
use crate::diagnostic::abridge;

/// A longer sequence is thinned to its extremes, which look the same and take bounded memory.
const MAX_POINTS: usize = 8192;
/// Up to this many points are marked one by one.
const MAX_MARKS: usize = 64;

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
        let frame = Frame::new(Frame::WIDE, xs, ys);
        let mut svg = frame.draw(&self.title, &self.x_name, &self.y_name);
        let places = points.iter().map(|&(x, y)| frame.place(x, y));
        svg.polyline(places.clone(), Paint::stroke(ACCENT, 1.5));
        for place in places.filter(|_| points.len() <= MAX_MARKS) {
            svg.circle(place, 2.5, Paint::fill(ACCENT));
        }
        svg.finish()
    }
}
