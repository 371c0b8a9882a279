//! Values that are kept as terms, and yet are quick to write out.

use catalan_core::Giant;
use num_bigint::BigInt;
use num_integer::Integer;

use crate::giant;

#[test]
fn quotients_roots_and_divisors_with_no_closed_form_agree_with_num_bigint() {
    let power = |base: u32, exponent: u32| BigInt::from(base).pow(exponent);
    let (x, a) = (
        giant("3^88328 * (10^27093 - 2^69998)"),
        power(3, 88_328) * (power(10, 27_093) - power(2, 69_998)),
    );
    let divisors = [("1 - 1001^6623", 1 - power(1001, 6623)), ("7^24934", power(7, 24_934))];
    for (text, b) in divisors {
        let (quotient, remainder) = a.div_mod_floor(&b);
        assert!(x.div_mod_floor(&giant(text)) == (quotient.into(), remainder.into()), "{text}");
    }
    let sum = giant("1001^9029 - 15^23034");
    assert!((&sum * &sum + Giant::ONE).isqrt() == sum.abs());
    assert!(giant("3^88329").isqrt() == power(3, 88_329).sqrt().into());
    assert!(giant("2^90000 * 12^25102").isqrt() == giant("2^45000 * 12^12551"));
    // gcd(a^m - 1, a^n - 1) is a^gcd(m, n) - 1.
    assert_eq!(giant("3^90005 - 1").gcd(&giant("3^70005 - 1")), Giant::from(242));
}
