//! Young diagrams without their empty rows, which fit every size from some size on.

use super::ambiguity;
use crate::{Family, Result, check, text};

/// The word of the diagram whose rows `own` lists.
pub(super) fn read(
    family: &Family,
    least_size: fn(&[usize]) -> usize,
    own: &str,
    size: Option<usize>,
) -> Result<Vec<bool>> {
    let mut rows: Vec<usize> = text::parse(own)?;
    if rows.contains(&0) || rows.is_empty() && size.is_none() {
        return family.parse(own);
    }
    check::young_diagram(&rows)?;
    let least = least_size(&rows);
    let mut padded_to = |size| {
        check::within_limits(size)?;
        rows.resize(size, 0);
        family.parse(&text::print(&rows))
    };
    match size {
        Some(size) if size >= least => padded_to(size),
        Some(size) => refuse!("the diagram needs a size of at least {least}, not {size}"),
        None => {
            let (first, second) = (padded_to(least)?, padded_to(least + 1)?);
            let more = format!(", and so on; write the zeros, or end the text with `size {least}`");
            Err(ambiguity::between(family, &first, &second, &more))
        }
    }
}
