//! Every shape obeys the laws and computes as num-bigint does.

use std::fmt::Debug;

use catalan_core::{Catalan, laws};
use catalan_tests::shapes::{ByHand, Habitual};
use catalan_tests::{for_each_shape, properties};

fn check<T: Catalan + PartialEq + Debug>() {
    laws::check::<T>(6).unwrap();
    properties::check::<T>();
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
test!(habitual, Habitual, owned);
test!(by_hand, ByHand, owned);
