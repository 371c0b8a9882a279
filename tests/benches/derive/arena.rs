//! The two of the paper's workloads in which a boxed tree spends its time allocating.

use catalan_core::{Arithmetic, Catalan, Nat};
use catalan_tests::shapes::{BinaryArena, Boxed};

use crate::timing::{duration, race, table};

/// The catsize of 3^160 · 7^90.
fn dense_mul<T: Catalan>() -> Option<u64> {
    let power = |base: u8, exponent: u8| T::from_nat(&Nat::from(base).pow(&exponent.into()));
    power(3, 160).checked_mul(&power(7, 90)).ok()?.catsize().to_u64()
}

/// How many numbers below 2^16 exceed their dual.
fn dual_census<T: Catalan + From<u64>>() -> Option<u64> {
    (0..1 << 16).map(T::from).filter(|x| x.compare(&x.dual()).is_gt()).count().try_into().ok()
}

fn row(name: &str, answer: u64, boxed: fn() -> Option<u64>, arena: fn() -> Option<u64>) {
    let (boxed, arena) = race(boxed, arena);
    assert_eq!([boxed.answer, arena.answer], [Some(answer); 2]);
    let [slow, fast] = [boxed.seconds, arena.seconds];
    println!("| {name} | {} | {} | {:.1}x |", duration(slow), duration(fast), slow / fast);
}

pub fn run() {
    type Arena = BinaryArena<usize>;
    table("Binary trees with `impl_std`", &["workload", "boxed", "arena", "faster by"]);
    row("dense-mul", 475, dense_mul::<Boxed>, dense_mul::<Arena>);
    row("dual-census", 68, dual_census::<Boxed>, dual_census::<Arena>);
}
