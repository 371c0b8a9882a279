//! Ways to cut up a polygon or a staircase.

mod frieze;
mod polygon;
mod staircase;

pub use frieze::FriezeQuiddity;
pub use polygon::{AnchoredDissection, Triangulation};
pub use staircase::StaircaseTiling;
