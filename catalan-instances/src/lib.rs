//! Ready-made Catalan families.
