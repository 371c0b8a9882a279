//! Pictures: graphs as text, DOT or SVG, and plots.

mod diagram;
mod dot;
mod graph;
mod layout;
mod outline;
mod plot;
pub(crate) mod svg;

pub(crate) use self::graph::{Graph, View};
pub(crate) use self::plot::Plot;
