//! The operations that edit a value where it is, against machine integers.

use std::rc::Rc;

use catalan_core::{Arithmetic, Catalan, ErrorKind, Limits, Nat};
use catalan_instances::{N, T};
use catalan_tests::for_each_shape;
use catalan_tests::shapes::{Boxed, ByHand, Counted, Rose};

use crate::{panic_message, tall};

fn make<T: Catalan>(number: u64) -> T {
    T::from_nat(&Nat::from(number))
}

#[track_caller]
fn assert_is<T: Catalan>(value: &T, expected: u64) {
    assert_eq!(value.to_nat(), Nat::from(expected));
}

fn check<T: Catalan>() {
    let mut counter = T::e();
    for number in 1..=300 {
        counter = counter.succ();
        assert_is(&counter, number);
    }
    for number in (0..300).rev() {
        counter = counter.pred();
        assert_is(&counter, number);
    }
    assert_eq!(counter.checked_pred().err().unwrap().kind(), ErrorKind::Negative);

    let near_powers = (6..62).flat_map(|bits| [(1 << bits) - 1, 1 << bits, (5 << bits) - 1]);
    for number in (0..64).chain(near_powers) {
        check_one::<T>(number);
    }
}

fn check_one<T: Catalan>(number: u64) {
    let value = make::<T>(number);
    assert_eq!((value.is_odd(), value.is_even()), (number % 2 == 1, number.is_multiple_of(2)));
    assert_eq!(value.is_one(), number == 1);
    assert_is(&value.duplicate().succ(), number + 1);
    assert_is(&value.duplicate().succ().pred(), number);
    assert_is(&value.duplicate().half(), number / 2);
    assert_is(&value.duplicate().half().double(), number / 2 * 2);
    assert_is(&value.trailing_zeros(), u64::from(number.trailing_zeros() % 64));
    if number < 64 {
        assert_is(&value.duplicate().exp2(), 1 << number);
    }
    match value.duplicate().log2() {
        Ok(exponent) => assert_eq!(1 << exponent.to_nat().to_u64().unwrap(), number),
        Err(error) => assert!(!number.is_power_of_two() && error.kind() == ErrorKind::Domain),
    }
    // A duplicate may share nodes with the original, which none of the above may have changed.
    assert_is(&value, number);
}

macro_rules! test {
    ($name:ident, $shape:ty, $sharing:ident) => {
        #[test]
        fn $name() {
            check::<$shape>();
        }
    };
}

for_each_shape!(test);
test!(by_hand, ByHand, owned);
test!(paper_n, N, owned);
test!(nat, Nat, shared);

#[test]
fn going_below_zero_panics_with_the_cause() {
    assert_eq!(panic_message(|| Rose::e().pred()), "the difference would be below zero");
}

#[test]
fn trees_are_not_converted() {
    fn run<T: Catalan>() {
        let tower = T::from_dyck(&tall(1000)).unwrap();
        // Under these limits, any trip through the engine is refused.
        let tiny = Limits::default().with_max_bits(0).with_max_terms(0);
        assert!(tiny.scope(|| tower.checked_add(&tower)).is_err());
        let result = tiny.scope(|| {
            let power = tower.succ().double().half().pred().exp2();
            assert!(power.is_even() && power.trailing_zeros().is_odd());
            power.log2().unwrap()
        });
        assert_eq!(result.to_dyck().unwrap(), tall(1000));
    }
    run::<Boxed>();
    run::<Rose>();
    run::<T>();
}

#[test]
fn untouched_subtrees_stay_where_they_are() {
    let last_head = |mut tree: &Counted| {
        let mut last = None;
        while let Counted::Node(head, tail) = tree {
            (last, tree) = (Some(Rc::as_ptr(head)), tail);
        }
        last
    };
    let before = Counted::from(0xffff_0000_0000_0a55);
    assert_eq!(last_head(&before.clone().succ().double()), last_head(&before));
}

#[test]
fn naturals_count_from_zero() {
    let first: Vec<Rose> = Rose::naturals().take(5).collect();
    assert_eq!(first, [0, 1, 2, 3, 4].map(Rose::from));
}
