//! The shared suite at full strength, on the engine and on the paper's instances.

use catalan_core::Nat;
use catalan_instances::{M, N, P, T};
use catalan_tests::properties::Suite;
use catalan_tests::strategies::{dense, runs, sparse};

macro_rules! on_numbers {
    ($instance:ty, $cases:expr) => {
        #[test]
        fn words_and_their_neighbours() {
            Suite::of::<$instance>().agrees_with_big_integers($cases, &runs(3, 8));
        }

        #[test]
        fn runs_of_very_different_lengths() {
            Suite::of::<$instance>().agrees_with_big_integers($cases, &runs(12, 600));
        }

        #[test]
        fn random_bits() {
            Suite::of::<$instance>().agrees_with_big_integers($cases / 4, &dense(10));
        }

        #[test]
        fn either_side_of_the_split_threshold() {
            Suite::of::<$instance>().agrees_with_big_integers($cases / 16, &sparse());
        }
    };
}

macro_rules! on_everything {
    ($($module:ident: $instance:ty, $cases:expr;)*) => {$(
        mod $module {
            use super::*;

            on_numbers!($instance, $cases);

            #[test]
            fn small_towers() {
                Suite::of::<$instance>().holds_on_towers($cases, 16);
            }

            #[test]
            fn large_towers() {
                Suite::of::<$instance>().holds_on_towers($cases / 4, 48);
            }

            #[test]
            fn listing() {
                Suite::of::<$instance>().lists_its_objects(7);
            }
        }
    )*};
}

on_everything! {
    nat: Nat, 160;
    t: T, 16;
    m: M, 16;
    p: P, 16;
}

mod n {
    use super::*;

    on_numbers!(N, 16);

    #[test]
    fn listing() {
        Suite::of::<N>().lists_its_objects(5);
    }
}

#[test]
fn the_quick_suite_passes_on_the_engine() {
    catalan_tests::properties::check::<Nat>();
}
