//! Number text is refused or reads back, and means what the calculator takes it to mean.
#![no_main]

use catalan_core::Nat;
use num_bigint::BigUint;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let parsed = catalan_fuzz::confined(|| text.parse::<Nat>());
    if let Ok(expected) = text.parse::<BigUint>() {
        assert_eq!(parsed, Ok(expected.into()));
    }
    if let Ok(number) = parsed {
        assert_eq!(number.to_expression().parse(), Ok(number.clone()));
        if let Ok(Some(answer)) = catalan_fuzz::evaluate(&format!("({text})")) {
            assert_eq!(answer.parse(), Ok(number));
        }
    }
});
