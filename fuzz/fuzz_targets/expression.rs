//! The calculator answers or refuses any line, and reads back each number that it prints.
#![no_main]

use catalan_calc::{Calculator, Notation, check_syntax};

libfuzzer_sys::fuzz_target!(|line: &str| {
    catalan_fuzz::confined(|| {
        let mut calculator = Calculator::default();
        let value = match (calculator.evaluate(line), check_syntax(line)) {
            (Ok(Some(value)), Ok(())) => value,
            (Ok(None), Ok(())) => return,
            (Ok(_), Err(fault)) => panic!("a line was run in spite of {fault:?}"),
            (Err(fault), syntax) => {
                assert!(fault.span().is_none_or(|span| line.get(span).is_some()));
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
