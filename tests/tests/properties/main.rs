//! The library against independent answers: `BigUint`, the definitions and published figures.

mod blockwise;
mod collections;
mod digits;
mod division;
mod enumeration;
mod factors;
mod instances;
mod integrations;
mod interruption;
mod limits;
mod memory;
mod moduli;
mod number_theory;
mod primality;
mod roots;
mod tall_towers;
mod text;
mod threads;
mod tight_limits;

use std::fmt::Debug;

use catalan_core::{Error, ErrorKind, Nat};
use num_bigint::BigUint;

fn n(value: u64) -> Nat {
    value.into()
}

fn decimal(digits: &str) -> Nat {
    digits.parse::<BigUint>().unwrap().into()
}

fn exp2(exponent: u64) -> Nat {
    n(exponent).exp2()
}

fn exp10(exponent: u32) -> Nat {
    BigUint::from(10_u8).pow(exponent).into()
}

/// `2^^height`
fn tower(height: usize) -> Nat {
    Nat::best_case(height).succ()
}

#[track_caller]
fn refusal<T: Debug>(result: Result<T, Error>) -> ErrorKind {
    result.expect_err("the operation should be refused").kind()
}

/// Runs `work` on a thread with a 2 MiB stack, whatever the environment asks for.
fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap();
}
