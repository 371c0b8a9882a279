//! Pictures: a number's tree as text, DOT or SVG, its object in a family, plots and charts.
//!
//! ```
//! use catalan_calc::picture::{self, Graph, View};
//! use catalan_core::Nat;
//! use catalan_instances::Triangulation;
//!
//! let graph = Graph::folded(&Nat::from(2u64), View::Multiway, 500)?.expect("it has few edges");
//! assert_eq!(graph.to_outline(), "2\n├─ 0\n└─ 0\n");
//! assert!(picture::sheet(&Nat::from(2026u64), &[&Triangulation::FAMILY])?.starts_with("<svg"));
//! # Ok::<(), catalan_calc::Diagnostic>(())
//! ```

mod axes;
mod chart;
mod diagram;
mod dot;
mod families;
mod graph;
mod layout;
mod outline;
mod packing;
mod plot;
mod svg;

pub use self::chart::chart;
pub use self::families::sheet;
pub use self::graph::{Graph, View};
pub use self::plot::Plot;
