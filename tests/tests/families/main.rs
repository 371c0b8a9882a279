//! The families of `catalan-instances`.

mod dyck;
mod foreign;
mod large;
mod membership;
mod numbering;
mod oracles;
mod text;
mod types;

use std::path::{Path, PathBuf};

use catalan_instances::Family;

fn family(name: &str) -> &'static Family {
    Family::named(name).unwrap_or_else(|| panic!("there is no family {name}"))
}

/// The text of the object that a text stands for, by way of its Dyck word.
fn reprint(family: &Family, text: &str) -> Result<String, catalan_core::Error> {
    family.format(&family.parse(text)?)
}

/// Every Dyck word of size `n`.
fn words(n: usize) -> Vec<Vec<bool>> {
    let mut sizes = vec![vec![Vec::new()]];
    for _ in 0..n {
        let mut next = Vec::new();
        for (lefts, rights) in sizes.iter().zip(sizes.iter().rev()) {
            for left in lefts {
                next.extend(rights.iter().map(|r| [&[true][..], left, &[false], r].concat()));
            }
        }
        sizes.push(next);
    }
    sizes.swap_remove(n)
}

fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(path)
}

fn read(path: &str) -> std::io::Result<String> {
    std::fs::read_to_string(in_repository(path))
}
