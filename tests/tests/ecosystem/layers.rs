//! The direction of core's imports, which `docs/architecture.md` maps, and what it must not use.

use std::fs;
use std::path::Path;

/// Lowest first.
const LAYERS: [&str; 19] = [
    "error",
    "context",
    "dense",
    "factor",
    "nat/repr",
    "nat/ops",
    "nat/theory",
    "nat/text",
    "nat/traits",
    "giant",
    "interchange",
    "family",
    "combinatorics",
    "arithmetic",
    "derive",
    "blockwise",
    "laws",
    "primes",
    "integrations",
];

fn layer(path: &str) -> Option<usize> {
    let path = if path.starts_with("nat/Nat") { "nat/repr" } else { path };
    LAYERS.iter().position(|layer| path.starts_with(layer))
}

/// The name and the text of each of core's files, but for its unit tests.
fn sources() -> Vec<(String, String)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../catalan-core/src");
    let (mut pending, mut found) = (vec![root.clone()], Vec::new());
    while let Some(path) = pending.pop() {
        let name = path.strip_prefix(&root).unwrap().to_str().unwrap().replace('\\', "/");
        if path.is_dir() {
            pending.extend(fs::read_dir(path).unwrap().map(|entry| entry.unwrap().path()));
        } else if !name.contains("tests") {
            found.push((name, fs::read_to_string(path).unwrap()));
        }
    }
    found
}

#[test]
fn each_layer_imports_only_from_those_below_it() {
    let mut found = Vec::new();
    for (file, text) in sources() {
        let used = text.lines().filter_map(|line| line.strip_prefix("use crate::"));
        found.extend(used.map(|used| (file.clone(), used.replace("::", "/"))));
    }
    assert!(found.len() > 100);
    found.retain(|(file, used)| layer(used).is_none() || layer(used) > layer(file));
    assert_eq!(found, []);
}

/// A child process that is forked while another thread fills one of these waits for it for ever.
#[test]
fn no_static_makes_a_thread_wait() {
    for (file, text) in sources() {
        for line in text.lines().filter(|line| line.contains("static ")) {
            assert!(!line.contains("LazyLock") && !line.contains("OnceLock"), "{file}: {line}");
        }
    }
}
