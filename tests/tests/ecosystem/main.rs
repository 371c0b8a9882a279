//! `Nat` and derived types among other people's crates.

mod layers;
mod like_biguint;
mod num;
mod serde;
mod serde_attributes;

#[test]
fn the_readme_shows_the_example_that_it_runs() {
    let (_, program) =
        include_str!("../../../catalan-core/examples/towers.rs").split_once("\n\n").unwrap();
    assert!(include_str!("../../../README.md").contains(program));
}
