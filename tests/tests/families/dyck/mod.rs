//! Statistics, maps and the Tamari order.

mod definitions;
mod maps;
mod statistics;
mod tamari;

use catalan_core::{Arithmetic, Catalan};
use catalan_instances::dyck::{Map, Statistic};
use serde_json::Value;

use crate::large::on_a_small_stack;
use crate::{read, words};

/// A type as a user would declare it.
#[derive(Catalan, Debug, PartialEq)]
#[catalan(impl_std(Clone, Drop))]
enum Tree {
    Leaf,
    Node(Box<Tree>, Box<Tree>),
}

fn tree(word: &[bool]) -> Tree {
    Tree::from_dyck(word).unwrap()
}

fn spelt(word: &str) -> Vec<bool> {
    word.chars().map(|step| step == 'U').collect()
}

/// A family's type with its generic calls erased, so that each test is compiled once.
#[derive(Clone, Copy)]
struct Subject {
    name: &'static str,
    statistic: fn(Statistic, &[bool]) -> u64,
    map: fn(Map, &[bool]) -> Vec<bool>,
}

impl Subject {
    fn of<T: Catalan>() -> Self {
        Self {
            name: std::any::type_name::<T>(),
            statistic: |statistic, word| statistic.of(&T::from_dyck(word).unwrap()).unwrap(),
            map: |map, word| map.apply(&T::from_dyck(word).unwrap()).unwrap().to_dyck().unwrap(),
        }
    }

    /// A derived type, numbers, and every family.
    fn all() -> Vec<Self> {
        macro_rules! subjects {
            ($($family:ident)+) => {
                vec![
                    Self::of::<Tree>(),
                    Self::of::<catalan_core::Nat>(),
                    $(Self::of::<catalan_instances::$family>()),+
                ]
            };
        }
        catalan_tests::with_families!(subjects)
    }
}

#[test]
fn every_type_meets_the_plain_definitions_up_to_size_eight() {
    let subjects = Subject::all();
    for word in (0..=8).flat_map(words) {
        for &statistic in Statistic::all() {
            let expected = definitions::statistic(statistic.name(), &word);
            for Subject { name, statistic: of, .. } in &subjects {
                assert_eq!(of(statistic, &word), expected, "{statistic} {name} {word:?}");
            }
        }
        for &map in Map::all() {
            let image = (subjects[0].map)(map, &word);
            assert!(definitions::is_image(map.name(), &word, &image), "{map} {word:?}");
            for Subject { name, map: apply, .. } in &subjects[1..] {
                assert_eq!(apply(map, &word), image, "{map} {name}");
            }
        }
    }
}

#[test]
fn every_type_has_the_values_that_sage_gives() {
    let Ok(lines) = read("../shared/families/statistics.jsonl") else {
        return println!("skipped: ../shared/families/statistics.jsonl is not there");
    };
    assert_eq!(lines.lines().count(), 1 + 2 + 5 + 14 + 42 + 132);
    let subjects = Subject::all();
    for line in lines.lines() {
        let mut row: serde_json::Map<String, Value> = serde_json::from_str(line).unwrap();
        let word = spelt(row.remove("path").unwrap().as_str().unwrap());
        for (key, value) in &row {
            for Subject { name, statistic, map } in &subjects {
                let agrees = match value {
                    Value::String(image) => map(key.parse().unwrap(), &word) == spelt(image),
                    number => *number == statistic(key.parse().unwrap(), &word),
                };
                assert!(agrees, "{key} {name} {line}");
            }
        }
    }
}

#[test]
fn names_are_fixed_and_read_in_any_spelling() {
    let statistics: Vec<_> = Statistic::all().iter().map(Statistic::to_string).collect();
    assert_eq!(
        statistics.join(" "),
        "area dinv bounce major-index peaks valleys double-rises height returns initial-rises \
         first-return pyramid-weight strahler"
    );
    let maps: Vec<_> = Map::all().iter().map(Map::to_string).collect();
    assert_eq!(maps.join(" "), "reverse mirror zeta inverse-zeta bounce-path promotion kreweras");
    assert_eq!("Inverse_Zeta".parse(), Ok(Map::InverseZeta));
    let unknown = "zeta".parse::<Statistic>().unwrap_err().to_string();
    assert!(unknown.starts_with("unknown statistic `zeta`; there are area, dinv,"));
}

/// The tallest and the widest word have closed forms, and are each other's images.
#[test]
fn a_deep_derived_tree_needs_no_stack_and_no_narrow_sum() {
    const N: usize = 100_000;
    on_a_small_stack(|| {
        let tall = [[true].repeat(N), [false].repeat(N)].concat();
        let wide = [true, false].repeat(N);
        let (n, pairs) = (N as u64, N as u64 * (N as u64 - 1) / 2);
        let values = |word: &[bool]| -> Vec<_> {
            let tree = tree(word);
            Statistic::all().iter().map(|statistic| statistic.of(&tree).unwrap()).collect()
        };
        assert_eq!(values(&tall), [pairs, 0, 0, 0, 1, 0, n - 1, n, 1, n, n, n, 1]);
        assert_eq!(values(&wide), [0, pairs, pairs, 2 * pairs, n, n - 1, 0, 1, n, 1, 1, n, 1]);
        for &map in Map::all() {
            let image = |word: &[bool]| map.apply(&tree(word)).unwrap().to_dyck().unwrap();
            match map {
                Map::Reverse | Map::BouncePath => {
                    assert!(image(&tall) == tall && image(&wide) == wide);
                }
                Map::Promotion => assert!(image(&image(&wide)) == wide && image(&tall) != tall),
                _ => assert!(image(&tall) == wide && image(&wide) == tall, "{map}"),
            }
        }
    });
}
