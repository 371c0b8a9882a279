//! The memory that a calculation holds.

use std::thread;

use catalan_core::{Arithmetic, Context, Error, ErrorKind, Giant, Limit, Limits, Nat};
use num_bigint::BigUint;

use crate::{exp2, n, refusal, tower};

#[track_caller]
fn limit_passed<T>(result: Result<T, Error>) -> Option<Limit> {
    result.map(drop).unwrap_err().overrun().map(catalan_core::Overrun::limit)
}

fn within<R>(bytes: u64, work: impl FnOnce() -> R) -> R {
    Limits::default().with_max_memory(bytes).scope(work)
}

fn kilobytes(count: u64) -> Result<Nat, Error> {
    n(3).checked_pow(&n(count * 5048))
}

#[test]
fn results_count_while_they_live() {
    within(100_000, || {
        let first = kilobytes(60).unwrap();
        assert_eq!(limit_passed(kilobytes(60)), Some(Limit::Memory));
        assert_eq!(limit_passed(within(100_000, || kilobytes(60))), Some(Limit::Memory));
        drop(first);
        assert!((0..10).all(|_| kilobytes(60).is_ok()));
    });
}

#[test]
fn what_was_held_before_does_not_count() {
    let _held = kilobytes(200).unwrap();
    assert!(within(100_000, || kilobytes(60)).is_ok());
}

#[test]
fn dropping_a_tower_gives_all_of_it_back() {
    within(3_000_000, || {
        assert!((0..20).all(|_| n(4).tetrate(&n(5000)).is_ok()));
        assert_eq!(limit_passed(n(4).tetrate(&n(50_000))), Some(Limit::Memory));
    });
}

#[test]
fn towers_of_twos_share_their_levels() {
    let towers: Result<Vec<Nat>, Error> = within(3_000_000, || {
        let heights = (0..2000).map(|index| 20_000 - index * 7 % 19_990);
        heights.map(|height| n(2).tetrate(&n(height))?.checked_add(&n(1))).collect()
    });
    for (index, height) in [(0, 20_000), (1, 19_993), (1999, 6007)] {
        let by_definition = (0..height).fold(n(1), |below, _| below.exp2());
        assert_eq!(towers.as_ref().unwrap()[index], by_definition.succ());
    }
}

#[test]
fn the_positions_of_a_quotient_count() {
    let exponent = kilobytes(20).unwrap();
    let divisor = exp2(65_536).pred();
    let quotient = |terms: u64| {
        let dividend = (&exponent + terms * 65_536).exp2() - exponent.clone().exp2();
        within(10_000_000, || dividend.checked_div(&divisor))
    };
    assert_eq!(quotient(300).unwrap().popcount(), n(300));
    assert_eq!(limit_passed(quotient(3000)), Some(Limit::Memory));
}

#[test]
fn a_limit_that_no_machine_meets_is_a_refusal() {
    let vast = exp2(1 << 47);
    Limits::default().with_max_bits(1 << 48).with_max_terms(1 << 48).scope(|| {
        let refused = [
            vast.checked_div(&n(3)).map(drop),
            vast.clone().double().checked_isqrt().map(drop),
            vast.to_str_radix(16).map(drop),
            BigUint::try_from(&vast).map(drop),
            n(3).checked_pow(&n(1 << 47)).map(drop),
            n(2).tetrate(&n(1 << 47)).map(drop),
            n(4).tetrate(&n(1 << 47)).map(drop),
            n(1 << 46).catalan().map(drop),
            Nat::checked_best_case(usize::MAX >> 20).map(drop),
            Nat::checked_worst_case(usize::MAX >> 17).map(drop),
            Nat::var(&n(100), &n(46)).map(drop),
            Nat::random(usize::MAX >> 20, || 7).map(drop),
            vast.clone().pred().to_bitset().map(drop),
            exp2(1 << 43).pred().to_bitset().map(drop),
        ];
        for (index, result) in refused.into_iter().enumerate() {
            assert_eq!(refusal(result), ErrorKind::TooLarge, "case {index}");
        }
    });
}

#[test]
fn a_number_kept_dense_is_judged_by_its_terms() {
    let (limit, low) = (1 << 21, Nat::worst_case(1 << 19));
    Limits::default().with_max_bits(limit).scope(|| {
        let number = exp2(limit + 5).checked_add(&low).unwrap();
        assert_eq!(number.bitsize(), n(limit + 6));
        assert_eq!(
            number.checked_add(&n(1)).unwrap().checked_sub(&low),
            Ok(exp2(limit + 5).succ())
        );
        assert_eq!(number.checked_mul(&n(8)), number.checked_shl(&n(3)));
        assert_eq!(number.checked_mul(&n(8)).unwrap().checked_shr(&n(3)).as_ref(), Ok(&number));
        assert_eq!(number.to_string().parse(), Ok(number));
    });
}

#[test]
fn an_error_holds_its_limit_as_data() {
    let overrun = |result: Result<Nat, Error>| {
        let overrun = result.unwrap_err().overrun().unwrap();
        (overrun.limit(), overrun.allowed(), overrun.size())
    };
    assert_eq!(overrun(n(2).tetrate(&n(1 << 23))), (Limit::Terms, 1 << 22, Some(1 << 23)));
    assert_eq!(overrun(Nat::checked_best_case(1 << 25)), (Limit::Nodes, 1 << 24, Some(1 << 25)));
    assert_eq!(overrun(n(3).checked_pow(&tower(5))), (Limit::Bits, 1 << 28, None));
    assert_eq!(limit_passed(n(136_279_841).lucas_lehmer()), Some(Limit::Steps));
    assert_eq!(limit_passed(u8::try_from(n(256))), None);
}

#[test]
fn what_another_thread_drops_is_given_back() {
    within(1_000_000, || {
        for round in 0..40 {
            let giant = Giant::from(kilobytes(30).unwrap()) * "3^^5".parse::<Giant>().unwrap();
            let made = (kilobytes(30).unwrap(), n(4).tetrate(&n(1000 + round)).unwrap(), giant);
            thread::spawn(move || drop(made)).join().unwrap();
        }
        assert!(kilobytes(60).is_ok());
    });
}

/// How many numbers of 10 kB can be added to `kept` before the memory runs out.
fn fill(kept: &mut Vec<Nat>) -> usize {
    let before = kept.len();
    kept.extend((0..100).map_while(|_| kilobytes(10).ok()));
    kept.len() - before
}

#[test]
fn dropping_older_values_makes_no_room() {
    let older = vec![kilobytes(300).unwrap(), n(4).tetrate(&n(3000)).unwrap()];
    within(105_000, || {
        drop(older);
        assert_eq!(fill(&mut Vec::new()), 10);
    });
}

#[test]
fn threads_under_one_context_share_its_memory() {
    let (context, mut kept) = (within(105_000, Context::current), Vec::new());
    let mut on_a_thread = || {
        let work = || context.scope(|| fill(&mut kept));
        thread::scope(|threads| threads.spawn(work).join().unwrap())
    };
    assert_eq!([(); 4].map(|()| on_a_thread()), [10, 0, 0, 0]);
    kept.truncate(6);
    assert_eq!(context.scope(|| fill(&mut kept)), 4);
}

#[test]
fn a_scope_counts_what_is_made_under_other_limits_within_it() {
    within(105_000, || {
        let mut kept = Vec::new();
        assert_eq!(Limits::default().scope(|| within(65_000, || fill(&mut kept))), 6);
        assert_eq!(fill(&mut kept), 4);
    });
}
