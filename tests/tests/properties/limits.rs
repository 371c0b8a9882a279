//! The limits, just below and far above, and cancellation.

use std::cell::RefCell;
use std::ops::ControlFlow;
use std::rc::Rc;

use catalan_core::{Arithmetic, Error, ErrorKind, Limits, Nat, blockwise, watch};
use catalan_instances::{M, N, P};
use catalan_tests::strategies::random_words;
use num_bigint::BigUint;

use crate::{exp2, n, refusal, tower};

/// A number of `bits` bits with no long run.
fn dense(bits: u64) -> Nat {
    Nat::from((BigUint::from(1_u8) << (bits + 1)) / 3_u8)
}

/// A giant of `count` terms, none of whose sums of two positions are equal to another's.
fn scattered(count: u64, offset: u64) -> Nat {
    Nat::from_bitset((0..count).map(|index| exp2(100 + offset + index))).unwrap()
}

#[test]
fn the_limit_on_bits() {
    let (half, over_half) = (dense(49_000), dense(51_000));
    Limits::default().with_max_bits(100_000).scope(|| {
        assert_eq!(half.checked_mul(&half).unwrap().bitsize(), n(97_999));
        assert_eq!(refusal(over_half.checked_mul(&over_half)), ErrorKind::TooLarge);
        assert_eq!(n(3).checked_pow(&n(62_000)).unwrap().bitsize(), n(98_268));
        assert_eq!(refusal(n(3).checked_pow(&n(64_000))), ErrorKind::TooLarge);
        assert_eq!(n(49_900).catalan().unwrap().bitsize(), n(99_776));
        assert_eq!(refusal(n(50_100).catalan()), ErrorKind::TooLarge);
        assert!(exp2(99_999).try_view::<N>().is_ok());
        assert_eq!(refusal(exp2(100_000).try_view::<N>()), ErrorKind::TooLarge);
    });
    assert_eq!(Limits::current().max_bits(), Limits::default().max_bits());
}

#[test]
fn the_limit_on_terms() {
    let (x, y, z) = (scattered(30, 0), scattered(33, 50), scattered(34, 50));
    Limits::default().with_max_terms(1000).scope(|| {
        assert_eq!(x.checked_mul(&y).unwrap().popcount(), n(990));
        assert_eq!(refusal(x.checked_mul(&z)), ErrorKind::TooLarge);
        assert_eq!(Nat::var(&n(100), &n(8)).unwrap().popcount(), exp2(99));
        assert_eq!(refusal(Nat::var(&n(100), &n(9))), ErrorKind::TooLarge);
    });
}

#[test]
fn the_limit_on_nodes() {
    Limits::default().with_max_bits(160_000).scope(|| {
        assert_eq!(M::checked_best_case(10_000).unwrap().catsize(), n(10_000));
        assert_eq!(refusal(M::checked_best_case(10_001)), ErrorKind::TooLarge);
        assert_eq!(P::random(10_000, random_words(0)).unwrap().catsize(), n(10_000));
        assert_eq!(refusal(P::random(10_001, random_words(0))), ErrorKind::TooLarge);
    });
}

#[test]
fn the_record_prime_may_be_written_out() {
    let record = BigUint::try_from(&exp2(136_279_841).pred()).unwrap();
    assert_eq!((record.bits(), record.count_ones()), (136_279_841, 136_279_841));
}

#[test]
fn far_above_the_default_limits() {
    let shared = (0..100).fold(n(1), |x, _| Nat::from_list([x.clone(), x]).unwrap());
    let refused = [
        n(3).checked_pow(&n(1 << 40)).map(drop),
        n(3).checked_pow(&n(u64::MAX)).map(drop),
        tower(9).succ().checked_pow(&n(1 << 40)).map(drop),
        n(2).tetrate(&tower(9)).map(drop),
        n(2).tetrate(&n(1 << 40)).map(drop),
        scattered(3000, 0).checked_mul(&scattered(3000, 3000)).map(drop),
        Nat::checked_best_case(usize::MAX).map(drop),
        Nat::checked_worst_case(usize::MAX).map(drop),
        M::checked_worst_case(usize::MAX).map(drop),
        tower(6).try_view::<N>().map(drop),
        shared.try_view::<M>().map(drop),
        shared.try_to_parens().map(drop),
        shared.rank().map(drop),
        "2^^99999999999".parse::<Nat>().map(drop),
    ];
    for (index, result) in refused.into_iter().enumerate() {
        assert_eq!(refusal(result), ErrorKind::TooLarge, "case {index}");
    }
}

#[test]
fn a_refusal_names_the_operation_and_the_size() {
    let message = n(1 << 40).catalan().unwrap_err().to_string();
    assert!(message.contains("Catalan number") && message.contains("bits"), "{message}");
}

type Work = fn() -> Result<(), Error>;

const LONG_WORK: [(&str, Work); 14] = [
    ("pow", || n(3).checked_pow(&n(20_000_000)).map(drop)),
    ("mul", || dense(30_000_000).checked_mul(&dense(29_000_000)).map(drop)),
    ("sparse mul", || scattered(300, 0).checked_mul(&scattered(300, 300)).map(drop)),
    ("div", || dense(30_000_000).checked_div(&dense(14_000_001).succ()).map(drop)),
    ("modpow", || n(3).checked_modpow(&dense(30_000), &dense(30_001)).map(drop)),
    ("decimal", || dense(20_000_000).to_str_radix(10).map(drop)),
    ("lucas_lehmer", || n(44_497).lucas_lehmer().map(drop)),
    ("is_prime", || (exp2(19_937) - n(1)).is_prime().map(drop)),
    ("catalan", || n(10_000_000).catalan().map(drop)),
    ("catsized", || Nat::catsized(13).map(drop)),
    ("unrank", || P::unrank(100_000, &dense(199_000)).map(drop)),
    ("random", || P::random(10_000_000, random_words(0)).map(drop)),
    ("cnf", || Nat::cnf(&n(10), std::iter::repeat([1, -7])).map(drop)),
    ("blockwise", || blockwise::pow(&n(3), &n(100_000)).map(drop)),
];

#[test]
fn long_work_can_be_cancelled() {
    for (name, work) in LONG_WORK {
        let result = watch(|_| ControlFlow::Break(()), work);
        assert_eq!(result.map_err(|error| error.kind()), Err(ErrorKind::Cancelled), "{name}");
    }
    assert!(n(521).lucas_lehmer().unwrap());
}

#[test]
fn progress_rises_towards_one() {
    let fractions = Rc::new(RefCell::new(Vec::new()));
    let seen = Rc::clone(&fractions);
    let observer = move |progress: &catalan_core::Progress| {
        seen.borrow_mut().extend(progress.fraction());
        ControlFlow::Continue(())
    };
    assert!(watch(observer, || n(4423).lucas_lehmer()).unwrap());
    let fractions = fractions.borrow();
    assert!(fractions.len() > 1 && fractions.is_sorted());
    assert!(fractions.iter().all(|fraction| (0.0..=1.0).contains(fraction)));
}
