//! The text of a giant is refused or reads back, and means what it does to `Nat`.
#![no_main]

use catalan_core::{Giant, Nat};

libfuzzer_sys::fuzz_target!(|text: &str| {
    catalan_fuzz::confined(|| {
        let Ok(giant) = text.parse::<Giant>() else { return };
        if let (Ok(number), Ok(value)) = (text.parse::<Nat>(), giant.try_to_nat()) {
            assert_eq!(value, number);
        }
        if let Ok(again) = giant.to_expression().parse::<Giant>() {
            assert_ne!(again.checked_eq(&giant), Ok(false));
        }
        // The value that is written out and the residue of the form are found apart.
        let modulus = Giant::from(720_720);
        if let (Ok(value), Ok(residue)) = (giant.try_to_nat(), giant.checked_rem(&modulus)) {
            assert_eq!(Giant::from(value) % modulus, residue);
        }
        assert!(!giant.approximate().is_empty());
    });
});
