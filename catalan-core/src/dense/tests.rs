use num_bigint::BigUint;

use super::Int;

#[test]
fn factorials_binomials_and_roots_meet_their_definitions() {
    let factorial = |n: u64| (1..=n).map(BigUint::from).product::<BigUint>();
    for n in (0..70).chain([1000]) {
        let whole = Int::factorial(n).unwrap();
        assert_eq!(whole.to_biguint(), factorial(n));
        for k in [0, n / 3, n - n / 4, n] {
            let expected = factorial(n) / factorial(k) / factorial(n - k);
            assert_eq!(Int::binomial(&n.into(), k).unwrap().to_biguint(), expected);
        }
        for degree in [1, 2, 3, 7, 100] {
            let root = whole.nth_root(degree.into()).unwrap();
            assert_eq!(root.to_biguint(), factorial(n).nth_root(degree));
        }
    }
}
