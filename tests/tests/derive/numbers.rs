//! `impl_num`, with the traits of num in scope beside `Arithmetic`.

use catalan_core::{Arithmetic, Catalan, ErrorKind, Nat};
use num_bigint::BigUint;
use num_integer::{Integer, Roots};
use num_rational::Ratio;
use num_traits::{
    CheckedDiv, CheckedEuclid, CheckedSub, Euclid, FromPrimitive, Num, One, Pow, ToPrimitive, Zero,
};

use crate::panic_message;

#[derive(Catalan)]
#[catalan(impl_std, impl_num)]
enum Boxed {
    Leaf,
    Node(Box<Self>, Box<Self>),
}

#[test]
fn every_operator_takes_a_scalar_on_either_side() {
    macro_rules! check {
        ($($operator:tt $assign:tt),*) => {$({
            let (left, right) = (Boxed::from(1234), Boxed::from(11));
            let (big, small) = (Nat::from(1234u16), Nat::from(11u8));
            let (mut by_literal, mut by_nat) = (left.clone(), left.clone());
            by_literal $assign 11;
            by_nat $assign &small;
            let results = [
                &left $operator 11,
                &left $operator 11u128,
                &left $operator &small,
                left $operator small,
                1234 $operator &right,
                1234usize $operator right.clone(),
                &big $operator &right,
                big $operator right,
                by_literal,
                by_nat,
            ];
            assert_eq!(results, [1234 $operator 11; 10].map(Boxed::from), stringify!($operator));
        })*};
    }
    check!(+ +=, - -=, * *=, / /=, % %=, << <<=, >> >>=, & &=, | |=, ^ ^=);
}

#[test]
fn a_literal_needs_no_suffix_and_no_sign() {
    assert_eq!(((Boxed::from(5) + 1) << 10).succ(), 6145.into());
    assert_eq!(panic_message(|| Boxed::from(5) * -1), "a negative integer is not a natural number");
}

#[test]
fn conversions() {
    let big = BigUint::from(3u8).pow(100u8);
    let tree = Boxed::from(&big);
    assert_eq!(tree, Boxed::from(Nat::from(&big)));
    assert_eq!(BigUint::try_from(&tree).as_ref(), Ok(&big));
    assert_eq!(u128::try_from(&tree).unwrap_err().kind(), ErrorKind::TooLarge);
    assert_eq!((tree.to_f64(), tree.to_u64()), (big.to_f64(), None));
    assert_eq!(
        format!("{tree:#x} {tree:X} {tree:o} {tree:b}"),
        format!("{big:#x} {big:X} {big:o} {big:b}")
    );
    assert_eq!(Boxed::from_str_radix(&big.to_str_radix(7), 7).as_ref(), Ok(&tree));
    assert_eq!(Nat::from(tree), big.into());
    assert_eq!(
        (i8::try_from(Boxed::from(127)), i8::try_from(Boxed::from(128)).ok()),
        (Ok(127), None)
    );
    assert_eq!((Boxed::from_i8(-1), Boxed::from_f64(7.5)), (None, Some(Boxed::from(7))));
}

#[test]
fn sums_and_products() {
    let terms = [1, 2, 3, 4].map(Boxed::from);
    assert_eq!(terms.iter().sum::<Boxed>(), 10.into());
    assert_eq!(terms.iter().product::<Boxed>(), 24.into());
    assert_eq!(terms.into_iter().sum::<Boxed>(), 10.into());
    assert!(std::iter::empty::<Boxed>().product::<Boxed>().is_one());
}

#[test]
fn generic_code_runs() {
    let sum: Ratio<Boxed> = (1..=10).map(|k| Ratio::new(Boxed::one(), k.into())).sum();
    assert_eq!(sum.to_string(), "7381/2520");
    assert_eq!(num_integer::binomial(Boxed::from(10), 5.into()), 252.into());

    let (x, y) = (Boxed::from(1000), Boxed::from(7));
    let results = [x.sqrt(), x.cbrt(), x.div_ceil(&y), x.mod_floor(&y), x.div_euclid(&y)];
    assert_eq!(results, [31, 10, 143, 6, 142].map(Boxed::from));
    assert_eq!(
        [Pow::pow(&y, 3u32), Pow::pow(y.clone(), &Boxed::from(3))],
        [343; 2].map(Boxed::from)
    );
    assert_eq!(x.checked_rem_euclid(&y), Some(6.into()));
    assert!(
        CheckedSub::checked_sub(&y, &x).or(CheckedDiv::checked_div(&x, &Boxed::zero())).is_none()
    );
    assert!(!x.is_multiple_of(&y) && <Boxed as One>::one().is_one());
}

#[test]
fn it_needs_no_other_trait_and_allows_parameters() {
    #[derive(Catalan)]
    #[catalan(impl_num)]
    struct Bare<'a, A, const N: usize>(Vec<Self>, #[catalan(skip)] Option<&'a [A; N]>);

    assert_eq!(u8::try_from(2 * Bare::<char, 1>::from(20) + 2), Ok(42));
}
