//! Pairs of very tall towers that only their lowest storeys tell apart, on a small stack.

use catalan_core::{Error, Nat};

use crate::{exp2, n, on_a_small_stack};

/// Builds the next storeys of a pair from the last, keeping the first below the second.
type Storey = fn(&Nat, &Nat) -> [Nat; 2];

fn check(height: usize, storey: Storey) -> Result<(), Error> {
    let ground = [exp2(100), exp2(100) + n(70)];
    let [x, y] = (0..height).fold(ground, |[x, y], _| storey(&x, &y));
    // Read back from text, an equal number shares no memory with the original.
    let copy: Nat = y.to_expression().parse()?;
    assert!(copy == y && x < copy);

    let (sum, product) = (x.checked_add(&y)?, x.checked_mul(&y)?);
    let difference = copy.checked_sub(&x)?;
    assert!(sum.checked_sub(&difference)? == x.clone().double());
    assert!(x.checked_bitxor(&y)? + x.checked_bitand(&copy)?.double() == sum);
    assert!(product.checked_add(&x)?.checked_div_rem(&copy)? == (x.clone(), x.clone()));
    assert!((difference.square() + (&product << n(2))).checked_isqrt()? == sum);
    assert!(x.checked_shl(&y)?.checked_shr(&copy)? == x);
    assert!(copy.checked_catsize()? == y.checked_catsize()?);

    let modulus = n(1_000_000_007);
    assert_eq!(product % &modulus, (x % &modulus) * (y % &modulus) % &modulus);
    Ok(())
}

fn run(height: usize, storey: Storey) {
    on_a_small_stack(move || check(height, storey).unwrap());
}

fn up(exponent: &Nat) -> Nat {
    exponent.clone().exp2()
}

#[test]
fn plain() {
    run(5000, |x, y| [up(x), up(y)]);
}

#[test]
fn with_small_terms_that_point_the_other_way() {
    run(5000, |x, y| [up(x) + n(5), up(y) - n(3)]);
}

#[test]
fn with_the_same_top_term() {
    // Adding a storey compares all those below it, so this one is kept lower.
    run(1000, |x, y| [up(&(y + n(99))) + up(x), up(&(y + n(99))) + up(y)]);
}

#[test]
fn with_each_storey_using_both() {
    run(5000, |x, y| [up(y) - up(x), up(y) + up(x)]);
}

#[test]
fn with_positions_that_touch() {
    run(5000, |x, y| [up(y) * n(3) + up(x), up(&(y + n(2))) - up(x)]);
}
