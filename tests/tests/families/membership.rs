//! Each family holds exactly what its definition says.

use std::collections::BTreeSet;

use catalan_instances::Family;
use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::{family, oracles, read, reprint, words};

const CATALAN: [usize; 9] = [1, 1, 2, 5, 14, 42, 132, 429, 1430];

fn texts(family: &Family, n: usize) -> impl Iterator<Item = String> {
    words(n).into_iter().map(|word| family.format(&word).unwrap())
}

#[test]
fn each_size_has_catalan_many_distinct_members() {
    assert_eq!(Family::all().len(), 63);
    for family in Family::all() {
        for (n, count) in CATALAN.into_iter().enumerate() {
            let mut seen = BTreeSet::new();
            for word in words(n) {
                let text = family.format(&word).unwrap();
                assert_eq!(oracles::size(family.name(), &text), Some(n), "{family:?} {text}");
                assert_eq!(family.parse(&text).unwrap(), word, "{family:?} {text}");
                seen.insert(text);
            }
            assert_eq!(seen.len(), count, "{family:?}");
        }
    }
}

/// Checks that a text is taken as it stands exactly if it is a member, and that whatever else is
/// taken only gets rearranged.
fn assert_judged_rightly(family: &Family, text: &str) {
    let is_member = oracles::size(family.name(), text).is_some();
    let Ok(printed) = reprint(family, text) else {
        return assert!(!is_member, "{family:?} refuses {text}");
    };
    assert_eq!(printed == text, is_member, "{family:?} reads {text} as {printed}");
    let tokens = |text: &str| {
        let mut numbers: Vec<_> =
            text.split(|c: char| !c.is_ascii_digit()).map(String::from).collect();
        numbers.extend(text.matches(char::is_alphabetic).map(String::from));
        numbers.retain(|token| token.parse::<u64>().is_ok() || token.len() == 1);
        numbers.sort();
        numbers
    };
    assert_eq!(tokens(text), tokens(&printed), "{family:?} reads {text} as {printed}");
}

/// Every way to remove, repeat or change one item, or to swap two.
fn edits<T: Clone>(items: &[T], changes: impl Fn(&T) -> Vec<T>) -> Vec<Vec<T>> {
    let mut all = Vec::new();
    let mut edit = |apply: &dyn Fn(&mut Vec<T>)| {
        let mut copy = items.to_vec();
        apply(&mut copy);
        all.push(copy);
    };
    for (i, item) in items.iter().enumerate() {
        edit(&|items| drop(items.remove(i)));
        edit(&|items| items.insert(i, item.clone()));
        for changed in changes(item) {
            edit(&|items| items[i] = changed.clone());
        }
        for j in 0..i {
            edit(&|items| items.swap(i, j));
        }
    }
    all
}

/// The values one small edit away, at any depth.
fn neighbours(value: &Value) -> Vec<Value> {
    match value {
        Value::Array(items) => {
            let longer = [items.as_slice(), &[Value::Array(Vec::new())]].concat();
            edits(items, neighbours).into_iter().chain([longer]).map(Value::from).collect()
        }
        Value::String(word) => {
            let steps: Vec<_> = word.chars().collect();
            let edited = edits(&steps, |_| "UDHAB".chars().collect());
            edited.into_iter().map(|steps| String::from_iter(steps).into()).collect()
        }
        number => [-2, -1, 1, 2].map(|by| (number.as_i64().unwrap() + by).into()).into(),
    }
}

fn neighbouring_texts(text: &str) -> impl Iterator<Item = String> + use<> {
    neighbours(&serde_json::from_str(text).unwrap()).into_iter().map(|value| value.to_string())
}

#[test]
fn near_misses_of_members_are_judged_as_the_definition_does() {
    for family in Family::all() {
        let members = (0..=4).flat_map(|n| texts(family, n)).chain(texts(family, 7).step_by(43));
        let candidates: BTreeSet<_> = members.flat_map(|text| neighbouring_texts(&text)).collect();
        for text in candidates {
            assert_judged_rightly(family, &text);
        }
    }
}

/// Judges every candidate in each family whose name has one of the `parts`.
fn judge_all<T: Serialize>(parts: &[&str], candidates: &[T]) {
    for family in named_like(parts) {
        for candidate in candidates {
            assert_judged_rightly(family, &serde_json::to_string(candidate).unwrap());
        }
    }
}

fn named_like(parts: &[&str]) -> impl Iterator<Item = &'static Family> {
    Family::all().iter().filter(|family| parts.iter().any(|part| family.name().contains(part)))
}

#[test]
fn every_short_permutation_is_judged_as_the_definition_does() {
    let mut permutations = vec![Vec::new()];
    for n in 1..=8_usize {
        let insert =
            |p: &Vec<_>| (0..n).map(|at| [&p[..at], &[n], &p[at..]].concat()).collect::<Vec<_>>();
        permutations = permutations.iter().flat_map(insert).collect();
        let parts: &[_] =
            if n <= 6 { &["permutations", "cycles"] } else { &["baxter", "dumont", "cycles"] };
        judge_all(parts, &permutations);
    }
}

#[test]
fn every_small_set_partition_is_judged_as_the_definition_does() {
    let mut partitions: Vec<Vec<Vec<usize>>> = vec![Vec::new()];
    for point in 1..=7 {
        let mut larger = Vec::new();
        for blocks in &partitions {
            larger.push([&blocks[..], &[vec![point]]].concat());
            for index in 0..blocks.len() {
                let mut joined = blocks.clone();
                joined[index].push(point);
                larger.push(joined);
            }
        }
        partitions = larger;
        judge_all(&["ing-partitions", "1221", "matchings"], &partitions);
    }
}

#[test]
fn members_of_related_families_are_judged_as_the_definition_does() {
    for kind in ["trees", "paths", "orders"] {
        let members = |family| (0..=5).flat_map(move |n| texts(family, n));
        let parse = |text: String| serde_json::from_str(&text).unwrap();
        judge_all::<Value>(
            &[kind],
            &named_like(&[kind]).flat_map(members).map(parse).collect::<Vec<_>>(),
        );
    }
}

#[test]
fn extreme_entries_neither_overflow_nor_allocate() {
    let extremes = [u64::MAX, u64::MAX - 1, u64::MAX / 2 + 1, 1 << 40].map(|x| x.to_string());
    for family in Family::all() {
        for text in (1..=3).flat_map(|n| texts(family, n)) {
            let digits = text.match_indices(|c: char| c.is_ascii_digit());
            for ((index, digit), extreme) in
                digits.flat_map(|d| extremes.iter().map(move |x| (d, x)))
            {
                let one = format!("{}{extreme}{}", &text[..index], &text[index + 1..]);
                for hostile in [one, text.replace(digit, extreme)] {
                    assert!(family.parse(&hostile).is_err(), "{family:?} takes {hostile}");
                }
            }
        }
    }
}

#[derive(Deserialize)]
struct Listing {
    family: String,
    by_size: Vec<BTreeSet<String>>,
    non_members: Vec<String>,
}

#[test]
fn small_members_are_those_of_the_reference_list() {
    let Ok(lines) = read("../shared/families/members.jsonl") else {
        return println!("skipped: ../shared/families/members.jsonl is not there");
    };
    assert_eq!(lines.lines().count(), 63);
    for line in lines.lines() {
        let listing: Listing = serde_json::from_str(line).unwrap();
        let family = family(&listing.family);
        for (n, members) in listing.by_size.iter().enumerate() {
            assert_eq!(&texts(family, n).collect::<BTreeSet<_>>(), members, "{family:?}");
        }
        for text in &listing.non_members {
            assert_eq!(oracles::size(family.name(), text), None, "{family:?} {text}");
            assert_judged_rightly(family, text);
        }
    }
}
