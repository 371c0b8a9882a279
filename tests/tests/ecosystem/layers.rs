//! The direction of core's imports, which `docs/architecture.md` maps.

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

/// Each `use crate::` outside unit tests, with the file that has it.
fn imports(root: &Path, folder: &Path, found: &mut Vec<(String, String)>) {
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        let name = path.strip_prefix(root).unwrap().to_str().unwrap().replace('\\', "/");
        if name.contains("tests") {
            continue;
        }
        if path.is_dir() {
            imports(root, &path, found);
        } else {
            let text = fs::read_to_string(&path).unwrap();
            let used = text.lines().filter_map(|line| line.strip_prefix("use crate::"));
            found.extend(used.map(|used| (name.clone(), used.replace("::", "/"))));
        }
    }
}

#[test]
fn each_layer_imports_only_from_those_below_it() {
    let (root, mut found) =
        (Path::new(env!("CARGO_MANIFEST_DIR")).join("../catalan-core/src"), vec![]);
    imports(&root, &root, &mut found);
    assert!(found.len() > 100);
    found.retain(|(file, used)| layer(used).is_none() || layer(used) > layer(file));
    assert_eq!(found, []);
}
