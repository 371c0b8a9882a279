//! Decimal digit counts and leading digits, found without writing the number out.

use catalan_core::Nat;
use catalan_tests::strategies::{for_all, sparse};
use num_bigint::BigUint;
use proptest::prelude::*;

use crate::{decimal, exp2, exp10, n, tower};

#[test]
fn published_figures() {
    let record = exp2(136_279_841).pred();
    assert_eq!(record.digits().unwrap(), n(41_024_320));
    assert_eq!(record.leading_digits(20).unwrap(), decimal("88169432750383326555"));
    assert_eq!(catalan_core::primes::mersenne::<Nat>().digits().unwrap(), n(24_862_048));

    let giant = exp2(100).exp2();
    assert_eq!(giant.digits().unwrap(), decimal("381600854690147056244358827361"));
    assert_eq!(giant.leading_digits(12).unwrap(), n(228_536_769_422));

    let power = n(5).pow(&n(262_144));
    assert_eq!(power.digits().unwrap(), n(183_231));
    assert_eq!(power.leading_digits(20).unwrap(), decimal("62060698786608744707"));
}

#[test]
fn either_side_of_a_power_of_ten() {
    for k in (5..130).chain([308, 309, 1000, 4932, 19_728, 100_000]) {
        let (power, count) = (exp10(k), n(k.into()));
        let nines = power.clone().pred();
        assert_eq!(
            (nines.digits().unwrap(), nines.leading_digits(5).unwrap()),
            (count.clone(), n(99_999))
        );
        for above in [power.clone(), power.succ()] {
            assert_eq!(above.digits().unwrap(), count.clone().succ(), "10^{k}");
            assert_eq!(above.leading_digits(5).unwrap(), n(10_000), "10^{k}");
        }
    }
}

/// The top bits of `10^k` followed by a long run: sparse, and as close to it as we like.
#[test]
fn sparse_numbers_that_nearly_are_powers_of_ten() {
    let power = BigUint::from(10_u8).pow(60_000);
    for kept in [50, 64, 128, 1000, 5000] {
        let dropped = power.bits() - kept;
        let top = Nat::from(&power >> dropped);
        let (below, above) = (&top << n(dropped), top.succ() << n(dropped));
        assert_eq!(
            (below.digits().unwrap(), below.leading_digits(9).unwrap()),
            (n(60_000), n(999_999_999))
        );
        assert_eq!(
            (above.digits().unwrap(), above.leading_digits(9).unwrap()),
            (n(60_001), n(100_000_000))
        );
    }
}

#[test]
fn leading_digits_of_sparse_numbers() {
    for_all("leading digits", 24, &(sparse(), 1..400_usize), |(number, count)| {
        let text = number.to_string();
        let leading = Nat::from(number).leading_digits(count)?;
        prop_assert_eq!(leading, decimal(&text[..count.min(text.len())]));
        Ok(())
    });
}

/// The count of digits of 2^^6 has 19728 digits itself, of which these are published.
#[test]
fn a_count_of_digits_that_is_itself_long() {
    let count = tower(6).digits().unwrap();
    assert_eq!((count.digits().unwrap(), count.leading_digits(5).unwrap()), (n(19_728), n(60_312)));
    assert_eq!(tower(6).leading_digits(6).unwrap(), n(212_003));
    assert!(tower(7).digits().is_err() && tower(7).leading_digits(1).is_err());
}
