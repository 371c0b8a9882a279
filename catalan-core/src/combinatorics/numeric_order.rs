//! All the objects of one size, in their order as numbers.

use crate::context::limits::Limits;
use crate::context::watch;
use crate::error::{Error, Size};
use crate::nat::Nat;

const OPERATION: &str = "the list of objects";

/// Builds each size from all pairs of smaller ones, which the results then share, and sorts.
pub(crate) fn ascending(size: usize) -> Result<Vec<Nat>, Error> {
    let limits = Limits::current();
    // Past size 64 the count is past any limit, and not worth finding exactly.
    if size > 64 {
        let nodes = Size::Beyond(format!("4^{size}"));
        return Err(Error::too_large(OPERATION, nodes, limits.nodes()));
    }
    let nodes = Nat::from(size).catalan()?.checked_mul(&size.into())?;
    if nodes > limits.max_nodes().into() {
        return Err(Error::too_large(OPERATION, nodes.roughly(), limits.nodes()));
    }

    let mut by_size = vec![vec![Nat::ZERO]];
    for _ in 0..size {
        let mut objects = Vec::new();
        for (heads, tails) in by_size.iter().zip(by_size.iter().rev()) {
            for run in heads.iter().map(|head| head.offset(1)) {
                for tail in tails {
                    watch::tick(OPERATION)?;
                    objects.push(if tail.is_odd() {
                        tail.checked_shl(&run)
                    } else {
                        tail.shl_ones(&run)
                    }?);
                }
            }
        }
        by_size.push(objects);
    }
    let mut objects = by_size.swap_remove(size);
    objects.sort();
    Ok(objects)
}
