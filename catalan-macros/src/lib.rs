//! The `Catalan` derive macro. Use it through `catalan-core`.
