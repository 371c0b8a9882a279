//! Exact arithmetic on Catalan families.
