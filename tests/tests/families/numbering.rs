//! Which object is which number is a stored format. `numbering.jsonl` must never change.

use std::fmt::Write;

use catalan_core::Nat;
use catalan_instances::Family;
use serde::Deserialize;
use serde_json::Value;

use crate::{read, words};

/// What is pinned of one family.
#[derive(Deserialize)]
pub struct Pinned {
    family: String,
    /// The FNV-1a hash of the texts of all objects of size 8, one a line, in the order of `words`.
    size_eight: String,
    /// Numbers with their objects, as serde stores them.
    pub objects: Vec<(u64, Value)>,
}

pub fn pinned(family: &Family) -> Pinned {
    let mut all =
        include_str!("numbering.jsonl").lines().map(|line| serde_json::from_str(line).unwrap());
    all.find(|pinned: &Pinned| pinned.family == family.name()).expect("every family is pinned")
}

fn text_of(family: &Family, number: u64) -> String {
    family.format(&Nat::from(number).to_dyck().unwrap()).unwrap()
}

fn fnv1a(text: &str) -> u64 {
    let mix = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    text.bytes().fold(0xcbf2_9ce4_8422_2325, mix)
}

#[test]
fn every_family_keeps_its_numbering() {
    let words = words(8);
    for family in Family::all() {
        let pinned = pinned(family);
        for (number, object) in pinned.objects {
            assert_eq!(text_of(family, number), object, "{family:?} {number}");
        }
        let lines: String = words.iter().map(|word| family.format(word).unwrap() + "\n").collect();
        assert_eq!(format!("{:016x}", fnv1a(&lines)), pinned.size_eight, "{family:?}");
    }
}

fn tables() -> Result<String, std::fmt::Error> {
    let mut out =
        String::from("## Definitions\n\n| Name and type | Objects of size n |\n|---|---|\n");
    for family in Family::all() {
        let (name, type_name) = (family.name(), family.type_name());
        writeln!(out, "| `{name}`<br>`{type_name}` | {} |", family.definition())?;
    }
    out.push_str(
        "\n## Numberings\n\n| Name, and the object that is 8 | Its Dyck word |\n|---|---|\n",
    );
    for family in Family::all() {
        let (name, eight) = (family.name(), text_of(family, 8));
        writeln!(out, "| `{name}`<br>`{eight}` | {} |", family.numbering())?;
    }
    Ok(out)
}

#[test]
fn the_manual_ends_with_the_tables_that_the_code_gives() {
    let manual = read("docs/families.md").unwrap().replace("\r\n", "\n");
    let (prose, _) = manual.split_once("## Definitions").unwrap();
    let current = prose.to_owned() + &tables().unwrap();
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(crate::in_repository("docs/families.md"), current).unwrap();
    } else {
        assert!(manual == current, "docs/families.md is stale; run this test with UPDATE_DOCS=1");
    }
}
