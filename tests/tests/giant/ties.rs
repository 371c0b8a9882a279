//! Values too close for their sizes to part them.

use catalan_core::{ErrorKind, Giant};

use crate::{check_orders, giant};

#[test]
fn powers_of_different_bases() {
    // Neighbouring convergents of log2(3), which lie on either side of it.
    check_orders(
        "2^630118245525664765 > 3^397560349370386783
         2^6724555128221608268 < 3^4242721909926539673
         2^(630118245525664765 * 7^^9) > 3^(397560349370386783 * 7^^9)
         5^2^(6724555128221608268 * 7^^9) < 5^3^(4242721909926539673 * 7^^9)
         12^10^100 * 18^10^100 = 6^(3 * 10^100)
         3^50000 * 7^^5 = 3^25000 * 3^25000 * 7^^5
         7^(3^50000 + 1) > 7^(3^25000 * 3^25000)
         (2^65536 - 1)^10^100 = (2^32768 - 1)^10^100 * (2^32768 + 1)^10^100",
    );
}

#[test]
fn powers_of_sums() {
    check_orders(
        "(3^^5 + 1)^10^100 > (3^^5)^10^100
         (3^^5 - 1)^10^100 < (3^^5)^10^100
         (3^^5 + 1)^10^100 < 2 * (3^^5)^10^100
         (3^^5 + 2)^3^^9 > (3^^5 + 1)^3^^9
         2^(3^^5 + 2)^3^^9 > 2^(3^^5 + 1)^3^^9
         (3^^5 + 1)^3^^9 < (3^^5)^(2 * 3^^9)
         (2 * 3^^5 + 2)^3^^9 > 2^3^^9 * (3^^5)^3^^9
         ((3^^5 + 1)^2)^10^100 = (3^^5 + 1)^(2 * 10^100)
         (3^^5 + 1)^100 = ((3^^5 + 1)^50)^2
         (3^^5 + 1)^10^100 * (3^^5 + 1) = (3^^5 + 1)^(10^100 + 1)
         (2 * 3^^5 + 2)^10^100 = 2^10^100 * (3^^5 + 1)^10^100
         (3^^5 + 1)^10^100 * (3^^5 - 1)^10^100 = (9^3^^4 - 1)^10^100
         (3^^5 + 1)^3^^9 * (3^^5 + 4)^3^^9 < (3^^5 + 2)^3^^9 * (3^^5 + 3)^3^^9
         ((3^^5 + 1) / 2)^10^100 < (3^^5)^10^100
         (2^2^100 + 1)^1000 > 2^(1000 * 2^100)",
    );
}

#[test]
fn factorials() {
    check_orders(
        "(10^100 + 1)! = (10^100 + 1) * (10^100)!
         (3^^5 + 2)! = (3^^5 + 2) * (3^^5 + 1) * (3^^5)!
         (3^^5 + 1000)! > (3^^5)!
         (3^^5)! < (3^^5)^3^^5
         (3^^5)! > (3^^5 / 3)^3^^5
         (3^^5)! < (2 * 3^^5 / 3)^3^^5
         (2 * 10^100)! > (10^100)!^2
         (2 * 10^100)! < 4^10^100 * (10^100)!^2
         (2 * 10^100)! * 10^51 > 4^10^100 * (10^100)!^2
         (2 * 10^100)! * 10^50 < 4^10^100 * (10^100)!^2",
    );
    let written = Giant::from(giant("20000!").try_to_nat().unwrap());
    assert_eq!(giant("20000! * 3^^5") - written * giant("3^^5"), Giant::ZERO);
}

#[test]
fn an_open_sign_is_refused_and_the_value_still_serves() {
    // The first is the greater, by a factor of about (e / 2)^3^^5.
    let (a, b) = (giant("(3^^5 + 1)^9^3^^4"), giant("(3^^5)^9^3^^4 * 2^3^^5"));
    let open = &a - &b;
    assert_eq!(open.checked_sign().unwrap_err().kind(), ErrorKind::Intractable);
    assert_eq!(a.checked_eq(&b), Ok(false));
    let modulus = Giant::from(1_000_003);
    assert_eq!(open.mod_floor(&modulus), (&a % &modulus - &b % &modulus).mod_floor(&modulus));
    assert!((giant(&open.to_string()) + &b - &a).is_zero());
    assert!(open.approximate().starts_with("of open sign"));
}
