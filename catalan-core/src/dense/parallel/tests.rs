use std::ops::ControlFlow;
use std::sync::{RwLock, mpsc};
use std::thread;

use super::{WORTHWHILE, chunks};
use crate::context::watch::{self, watch};
use crate::dense::Int;
use crate::error::ErrorKind;

/// Runs `work` while another caller has every thread that it can get, and keeps them until the end.
fn beside_endless_work(work: impl FnOnce()) {
    let (gate, (begun, has_begun)) = (RwLock::new(()), mpsc::channel());
    thread::scope(|threads| {
        let _closed = gate.write().unwrap();
        let part = |_, _: &mut [()]| {
            begun.send(()).unwrap();
            drop(gate.read());
            Ok(())
        };
        threads.spawn(move || chunks(true, &mut [(); 1024], 1, part));
        has_begun.recv().unwrap();
        work();
    });
}

#[test]
fn a_product_does_not_wait_for_another_caller() {
    let bits = 64 * WORTHWHILE as u64;
    let ones = (Int::one() << bits) - &Int::one();
    let square = (Int::one() << (2 * bits)) - &(Int::one() << (bits + 1)) + &Int::one();
    beside_endless_work(|| assert!(ones.times(&ones).unwrap() == square));
}

#[test]
fn a_cancellation_does_not_wait_for_another_caller() {
    let until_cancelled = |_, _: &mut [()]| loop {
        watch::tick("the test")?;
    };
    beside_endless_work(|| {
        let work = || chunks(true, &mut [(); 2], 1, until_cancelled);
        let outcome = watch(|_| ControlFlow::Break(()), work);
        assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Cancelled);
    });
}
