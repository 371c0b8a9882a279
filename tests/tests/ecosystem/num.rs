use catalan_core::{Arithmetic, ErrorKind, Nat};
use num_bigint::BigUint;
use num_integer::{Integer, Roots};
use num_rational::Ratio;
use num_traits::{CheckedDiv, CheckedSub, Euclid, FromPrimitive, Num, Pow, ToPrimitive, Zero};

fn number(text: &str) -> Nat {
    text.parse().unwrap()
}

fn samples() -> Vec<BigUint> {
    let power = |base: u8, exponent: u32| BigUint::from(base).pow(exponent);
    let mut samples: Vec<_> = [0u64, 1, 2, 6, 255, 256, u64::MAX].map(BigUint::from).into();
    samples.extend([
        power(2, 64),
        power(2, 127),
        power(2, 128),
        power(3, 500),
        power(2, 1024) - 1u8,
        power(2, 30_000) - 5u8,
    ]);
    samples
}

#[test]
fn ratios_sum_the_harmonic_series() {
    let sum: Ratio<Nat> = (1..=30u64).map(|k| Ratio::new(Nat::ONE, k.into())).sum();
    assert_eq!(sum.to_string(), "9304682830147/2329089562800");
}

#[test]
fn ratios_of_towers_reduce() {
    let tower = number("2^^9");
    let sum = Ratio::new(Nat::ONE, tower.clone()) + Ratio::new(Nat::from(3u8), tower.clone());
    assert_eq!(sum.recip(), Ratio::from_integer(tower >> 2u8));
}

#[test]
fn generic_algorithms_run() {
    assert_eq!(
        num_integer::binomial(Nat::from(100u8), Nat::from(50u8)),
        number("100891344545564193334812497256")
    );
    assert_eq!(num_traits::pow(Nat::from(3u8), 40), Nat::from(3u64.pow(40)));
}

#[test]
fn shared_names_are_not_ambiguous() {
    let twelve = Nat::from(12u8);
    assert!(twelve.is_even() && !twelve.is_zero() && !twelve.is_one() && Nat::one().is_odd());
    assert_eq!(twelve.gcd(&Nat::zero()), twelve.lcm(&Nat::ONE));
    assert_eq!(twelve.checked_sub(&twelve), Ok(Nat::ZERO));
    assert_eq!(twelve.isqrt(), twelve.sqrt());
}

#[test]
fn the_traits_agree_with_num_bigint() {
    for x in samples() {
        let a = Nat::from(&x);
        assert_eq!((a.to_i64(), a.to_u128(), a.to_i128()), (x.to_i64(), x.to_u128(), x.to_i128()));
        assert_eq!((u8::try_from(&a).ok(), usize::try_from(&a).ok()), (x.to_u8(), x.to_usize()));
        assert_eq!(<Nat as Num>::from_str_radix(&x.to_str_radix(36), 36), Ok(a.clone()));
        assert_eq!(Pow::pow(&a, 3u8), Nat::from(x.clone().pow(3u8)));
        for degree in [1, 2, 3, 4, 6, 7] {
            assert_eq!(a.nth_root(degree), Nat::from(x.nth_root(degree)));
        }
        for y in samples() {
            let b = Nat::from(&y);
            assert_eq!(CheckedSub::checked_sub(&a, &b), x.checked_sub(&y).map(Nat::from));
            assert_eq!(CheckedDiv::checked_div(&a, &b), x.checked_div(&y).map(Nat::from));
            assert_eq!(Integer::lcm(&a, &b), x.lcm(&y).into());
            assert_eq!(a.is_multiple_of(&b), x.is_multiple_of(&y));
            if !y.is_zero() {
                assert_eq!(a.div_ceil(&b), x.div_ceil(&y).into());
                assert_eq!(a.rem_euclid(&b), x.rem_euclid(&y).into());
            }
        }
    }
    assert_eq!(Nat::from_f64(1e30), BigUint::from_f64(1e30).map(Nat::from));
    assert_eq!(Nat::from_i64(-1), None);
    assert_eq!(number("2^(3 * 2^100)").cbrt(), number("2^(2^100)"));
}

#[test]
fn sums_and_products_agree_with_num_bigint() {
    let numbers: Vec<Nat> = samples().into_iter().skip(1).map(Nat::from).collect();
    assert_eq!(numbers.iter().sum::<Nat>(), samples().into_iter().sum::<BigUint>().into());
    assert_eq!(
        numbers.iter().product::<Nat>(),
        samples().into_iter().skip(1).product::<BigUint>().into()
    );
    assert_eq!(numbers[..0].iter().product::<Nat>(), Nat::ONE);
    let spread = (1..=3000u64).map(|k| Nat::ONE << (k * 50_000));
    assert_eq!(spread.sum::<Nat>().popcount(), Nat::from(3000u64));
}

#[test]
fn primitives_mix_with_nat_on_either_side() {
    let mut total = 2u8 * Nat::from(20u8) + 2u128;
    total <<= 1usize;
    assert_eq!(100u32 - &total, Nat::from(16u8));
}

#[test]
fn method_calls_resolve_with_every_trait_in_scope() {
    use num_traits::Pow;

    let n = |value: u64| Nat::from(value);
    let (x, y) = (n(12), n(18));
    assert_eq!(x.clone().pow(2_u32), n(144));
    assert_eq!(Nat::pow(&x, &n(2)), n(144));
    assert_eq!(Arithmetic::pow(&x, &n(2)), n(144));
    assert_eq!((x.gcd(&y), x.lcm(&y), y.div_rem(&x)), (n(6), n(36), (n(1), n(6))));
    assert_eq!((x.is_even(), x.is_odd(), y.div_floor(&x)), (true, false, n(1)));
    assert_eq!(x.checked_sub(&y).map_err(|error| error.kind()), Err(ErrorKind::Negative));
    assert_eq!((x.clone().succ(), x.bitsize(), x.dual().dual()), (n(13), n(4), x));
}

/// num-bigint misrounds some near ties, so the standard library's parser is the judge.
#[test]
fn floats_are_the_nearest() {
    let power = |exponent: u32| BigUint::from(1u8) << exponent;
    let mut numbers = samples();
    for top in [54, 64, 65, 100, 127, 128, 129, 192, 1023, 1024] {
        for tie in [power(top - 24), power(top - 53), power(top - 24) * 3u8, power(top - 53) * 3u8]
        {
            let near = [0u8, 1, 2].map(|nudge| power(top) + &tie + nudge);
            numbers
                .extend(near.into_iter().chain([power(top) + &tie - 1u8, power(top) - (tie >> 1)]));
        }
    }
    for x in numbers {
        let (a, text) = (Nat::from(&x), x.to_string());
        assert_eq!((a.to_f32(), a.to_f64()), (text.parse().ok(), text.parse().ok()), "{text}");
    }
}

#[test]
fn a_giant_keeps_the_plus_that_is_asked_for() {
    let shared = "let a1 = 12345 * 3^^5 + 7^10^100 + 6789; ";
    for (names, sum) in [("", "3^^5"), ("", "42"), (shared, "5^a1 - 3^a1")] {
        let giant: catalan_core::Giant = format!("{names}{sum}").parse().unwrap();
        let signed = format!("{giant:+}");
        assert_eq!(signed, format!("{names}+{sum}"));
        assert_eq!(signed.parse().as_ref(), Ok(&giant));
        assert_eq!(format!("{:+}", -&giant), (-&giant).to_string());
    }
}

#[test]
#[expect(clippy::cast_precision_loss, reason = "the language's own rounding is the oracle")]
fn a_giant_is_rounded_to_f32_once() {
    for value in [(1i128 << 60) + (1 << 36) + 1, (1 << 100) + (3 << 76) - 1, 1 << 60, 0] {
        for value in [value, -value] {
            let found = num_traits::ToPrimitive::to_f32(&catalan_core::Giant::from(value));
            assert_eq!(found, Some(value as f32));
        }
    }
    let tower: catalan_core::Giant = "-3^^5".parse().unwrap();
    assert_eq!(num_traits::ToPrimitive::to_f32(&tower), Some(f32::NEG_INFINITY));
}
