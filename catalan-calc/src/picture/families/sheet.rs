//! One number in one or more families, laid out as a table.

use catalan_core::Nat;
use catalan_instances::Family;

use super::sketch;
use crate::diagnostic::{Diagnostic, abridge};
use crate::picture::svg::{Font, INK, Svg, float, shrinkage};

const COLUMNS: usize = 4;
const MARGIN: f64 = 14.0;
const CAPTION: Font = Font { size: 12.0, colour: INK };

/// The SVG of a number's object in each family, over that family's name.
///
/// # Errors
///
/// If an object is past the limits.
pub fn sheet(number: &Nat, families: &[&Family]) -> Result<String, Diagnostic> {
    let draw = |family: &&Family| Ok((family.name(), sketch(family, number)?));
    let panels = families.iter().map(draw).collect::<Result<Vec<_>, Diagnostic>>()?;
    let widths = panels.iter().map(|(name, sketch)| sketch.size().0.max(CAPTION.width(name)));
    let width = widths.fold(0.0, f64::max) + 2.0 * MARGIN;
    let heights: Vec<_> = (panels.chunks(COLUMNS))
        .map(|row| row.iter().map(|(_, sketch)| sketch.size().1).fold(0.0, f64::max))
        .collect();
    let sheet_width = width * float(panels.len().min(COLUMNS)) + MARGIN;
    let caption = Font { size: (CAPTION.size * shrinkage(sheet_width)).round(), ..CAPTION };
    let below_sketch = caption.size + 2.5 * MARGIN;

    let names: Vec<_> = panels.iter().map(|(name, _)| *name).collect();
    let title = format!("{} in {}", abridge(&number.to_string()), names.join(", "));
    let size = (
        sheet_width,
        heights.iter().map(|height| height + below_sketch).sum::<f64>() + MARGIN / 2.0,
    );
    let mut svg = Svg::new(size, &title);
    let mut top = MARGIN;
    for (row, height) in panels.chunks(COLUMNS).zip(heights) {
        for (column, (name, sketch)) in row.iter().enumerate() {
            let x = MARGIN / 2.0 + width * (float(column) + 0.5);
            sketch.paint(&mut svg, (x, top + height / 2.0));
            svg.text((x, top + height + MARGIN + caption.size / 2.0), name, caption);
        }
        top += height + below_sketch;
    }
    Ok(svg.finish())
}
