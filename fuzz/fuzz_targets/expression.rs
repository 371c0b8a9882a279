//! The calculator answers or refuses any line, and reads back each number that it prints.
#![no_main]

use std::ops::ControlFlow;

use catalan_calc::{Calculator, Notation, check_syntax};
use catalan_core::{Progress, watch};

/// A short program can ask for any amount of work, so it is cancelled after so many reports.
const PATIENCE: u32 = 200;

libfuzzer_sys::fuzz_target!(|line: &str| {
    catalan_fuzz::confined(|| {
        let mut calculator = Calculator::default();
        let mut reports = 0;
        let observer = move |_: &Progress| {
            reports += 1;
            if reports > PATIENCE { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let value = match (watch(observer, || calculator.evaluate(line)), check_syntax(line)) {
            (Ok(Some(value)), Ok(())) => value,
            (Ok(None), Ok(())) => return,
            (Ok(_), Err(fault)) => panic!("a line was run in spite of {fault:?}"),
            (Err(fault), syntax) => {
                assert!(fault.span().is_none_or(|span| line.get(span).is_some()));
                assert!(fault.in_definition().is_none());
                assert!(syntax.is_ok() || syntax == Err(fault));
                return;
            }
        };
        let (Ok(number), Ok(text)) = (value.number(), value.write(Notation::Auto)) else { return };
        let read = calculator.number(&text).unwrap_or_else(|fault| panic!("{text}: {fault:?}"));
        // Two forms of one giant cannot always be shown equal, but must never be shown unequal.
        assert_ne!(read.checked_eq(number), Ok(false), "{text}");
    });
});
