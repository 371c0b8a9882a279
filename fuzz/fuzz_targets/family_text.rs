//! A family's text is refused, or names an object that is written and read back unchanged.
#![no_main]

use catalan_core::{Arithmetic, Nat};
use catalan_instances::Family;

libfuzzer_sys::fuzz_target!(|text: &str| {
    for family in Family::all() {
        if let Ok(word) = catalan_fuzz::confined(|| family.parse(text)) {
            assert!(Nat::from_dyck(&word).is_ok(), "{}", family.name());
            let written = family.format(&word).unwrap();
            assert_eq!(family.parse(&written), Ok(word), "{}", family.name());
            // Reading may reorder, but a member that differs from its text is a wrong answer.
            assert_eq!(symbols(&written), symbols(text), "{}: {written}", family.name());
        }
    }
});

/// The non-zero digits and the letters, sorted.
fn symbols(text: &str) -> Vec<char> {
    let counted = text.chars().filter(|symbol| symbol.is_ascii_alphanumeric() && *symbol != '0');
    let mut symbols: Vec<char> = counted.map(|symbol| symbol.to_ascii_uppercase()).collect();
    symbols.sort_unstable();
    symbols
}
