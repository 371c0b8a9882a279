//! Parentheses are refused or come back the same, also through the engine.
#![no_main]

use catalan_core::{Arithmetic, Nat};
use catalan_instances::M;

libfuzzer_sys::fuzz_target!(|text: &str| {
    let tree = M::from_parens(text);
    assert_eq!(tree.is_ok(), Nat::from_parens(text).is_ok());
    if let Ok(tree) = tree {
        assert_eq!(tree.to_nat().to_parens(), text.split_whitespace().collect::<String>());
    }
});
