//! The picture of a distribution.

use std::collections::BTreeMap;

use catalan_instances::dyck::Statistic;

use super::axes::{AXIS_FONT, Axis, Frame, MARGIN};
use super::svg::{ACCENT, Paint, Point, Svg, float};
use crate::diagnostic::Diagnostic;

const SQUARE: Point = (720.0, 720.0);

/// From the rarest to the commonest.
const SHADES: [&str; 6] = ["#cfe0f4", "#a3c4e8", "#73a3d6", "#4781c0", ACCENT, "#143c6b"];

/// The SVG of a [`distribution`](catalan_instances::dyck::distribution) at a size: bars for one
/// statistic, and shaded cells for two.
///
/// # Errors
///
/// If there are not one or two statistics, or a key does not have a value for each.
///
/// ```
/// use catalan_instances::dyck::{Statistic, distribution};
///
/// let counts = distribution(&[Statistic::Area], 6)?;
/// assert!(catalan_calc::picture::chart(&[Statistic::Area], 6, &counts)?.starts_with("<svg"));
/// # Ok::<(), catalan_calc::Diagnostic>(())
/// ```
pub fn chart(
    statistics: &[Statistic],
    size: usize,
    counts: &BTreeMap<Vec<u64>, u64>,
) -> Result<String, Diagnostic> {
    let svg = match statistics {
        [x] => bars(&format!("Distribution of {x} at size {size}"), *x, &rows(counts)?),
        [x, y] => {
            cells(&format!("Distribution of {x} and {y} at size {size}"), [*x, *y], &rows(counts)?)
        }
        _ => return Err(Diagnostic::new("a chart shows one statistic or two")),
    };
    Ok(svg.finish())
}

fn rows<const N: usize>(
    counts: &BTreeMap<Vec<u64>, u64>,
) -> Result<Vec<([u64; N], u64)>, Diagnostic> {
    let rows = counts.iter().map(|(values, &count)| Some((values[..].try_into().ok()?, count)));
    rows.collect::<Option<_>>()
        .ok_or_else(|| Diagnostic::new("the distribution is of other statistics"))
}

fn bars(title: &str, statistic: Statistic, rows: &[([u64; 1], u64)]) -> Svg {
    let xs = Axis::around(rows.iter().map(|&([x], _)| x)).padded();
    let ys = Axis::around(rows.iter().map(|&(_, count)| count).chain([0]));
    let frame = Frame::new(Frame::WIDE, xs, ys);
    let mut svg = frame.draw(title, statistic.name(), "count");
    let width = 0.8 * frame.unit().0;
    for &([value], count) in rows {
        let (x, base) = frame.place(value, 0);
        // A rare value must not look like one that never occurs.
        let height = (base - frame.place(value, count).1).max(1.0);
        svg.rectangle((x - width / 2.0, base - height), (width, height), 0.0, Paint::fill(ACCENT));
    }
    svg
}

fn cells(title: &str, statistics: [Statistic; 2], rows: &[([u64; 2], u64)]) -> Svg {
    let [xs, ys] = [0, 1].map(|side| Axis::around(rows.iter().map(|row| row.0[side])).padded());
    let frame = Frame::new(SQUARE, xs, ys);
    let mut svg = frame.draw(title, statistics[0].name(), statistics[1].name());
    let most = rows.iter().map(|&(_, count)| count).max().unwrap_or(0);
    let band = most.div_ceil(SHADES.len() as u64).max(1);
    // The greatest count of each shade.
    let bands: Vec<_> = (1..=most.div_ceil(band))
        .map(|index| band.saturating_mul(index).min(most))
        .zip(SHADES)
        .collect();
    let (width, height) = frame.unit();
    for &([x, y], count) in rows {
        let (x, y) = frame.place(x, y);
        if let Some(&(_, shade)) = bands.iter().find(|&&(greatest, _)| count <= greatest) {
            let corner = (x - width / 2.0, y - height / 2.0);
            svg.rectangle(corner, (width, height), 0.0, Paint::fill(shade));
        }
    }
    legend(&mut svg, &bands);
    svg
}

/// A row of swatches over the frame, ending at its right side.
fn legend(svg: &mut Svg, bands: &[(u64, &'static str)]) {
    const SWATCH: f64 = 12.0;
    let labels: Vec<_> = bands.iter().map(|(greatest, _)| format!("≤{greatest}")).collect();
    let room = labels.last().map_or(0.0, |widest| AXIS_FONT.width(widest)) + 2.0 * SWATCH;
    for (index, (label, &(_, shade))) in labels.iter().zip(bands).enumerate() {
        let (x, y) = (SQUARE.0 - MARGIN - room * float(bands.len() - index), MARGIN - 16.0);
        svg.rectangle((x, y - SWATCH / 2.0), (SWATCH, SWATCH), 0.0, Paint::fill(shade));
        svg.text((x + SWATCH + 4.0 + AXIS_FONT.width(label) / 2.0, y), label, AXIS_FONT);
    }
}
