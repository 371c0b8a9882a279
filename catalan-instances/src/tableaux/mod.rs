//! Young diagrams and their fillings.

mod diagrams;
mod dotted;
mod standard;

pub use diagrams::{ColumnDominantPartition, StaircasePartition};
pub use dotted::CatalanTableau;
pub use standard::{TableauPair, TwoRowTableau};
