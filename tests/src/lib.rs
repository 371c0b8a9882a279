//! What the integration tests share.

mod families;
pub mod model;
pub mod properties;
pub mod shapes;
pub mod strategies;

#[cfg(doctest)]
#[doc = include_str!("../../docs/paper.md")]
struct PaperPage;

#[cfg(doctest)]
#[doc = include_str!("../../docs/formats.md")]
struct FormatsPage;

#[cfg(doctest)]
#[doc = include_str!("../../docs/giants.md")]
struct GiantsPage;

#[cfg(doctest)]
#[doc = include_str!("../../docs/families.md")]
struct FamiliesPage;

#[cfg(doctest)]
#[doc = include_str!("../../docs/derive.md")]
struct DerivePage;

#[cfg(doctest)]
#[doc = include_str!("../../README.md")]
struct Readme;
