//! The derive, on every kind of declaration that it accepts.

mod arenas;
mod bad_values;
mod cells;
mod declarations;
mod finish;
mod in_place;
mod laws;
mod lists;
mod namesakes;
mod numbers;
mod pitfalls;
mod properties;
mod sharing;
mod skipped;
mod std_traits;
mod threads;

use std::panic::{AssertUnwindSafe, catch_unwind};

use catalan_tests::shapes::{hash_of, tall};

fn panic_message<R>(work: impl FnOnce() -> R) -> String {
    let payload = catch_unwind(AssertUnwindSafe(work)).err().expect("it should have panicked");
    *payload.downcast().expect("the message is formatted")
}
