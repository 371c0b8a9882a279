//! A stored string is refused or survives being stored again, under the default limits.
#![no_main]

use catalan_core::{Catalan, Nat};
use catalan_instances::{M, T, Triangulation};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(bound = "")]
struct Stored<F: Catalan>(#[serde(with = "catalan_core::serde")] F);

fn check<V: Serialize + DeserializeOwned + PartialEq>(text: &str) {
    if let Ok(value) = serde_json::from_value::<V>(text.into()) {
        let stored = serde_json::to_string(&value).unwrap();
        assert!(serde_json::from_str::<V>(&stored).unwrap() == value);
    }
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    check::<Nat>(text);
    check::<Triangulation>(text);
    check::<Stored<T>>(text);
    check::<Stored<M>>(text);
});
