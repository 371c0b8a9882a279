//! Membership by brute force, straight from the definitions and with no use of Dyck bijections.
//!
//! An oracle takes the canonical text's data and returns the object's size if it is a member.

mod arcs;
mod diagrams;
mod orders;
mod paths;
mod permutations;
mod sequences;
mod trees;

use serde::de::DeserializeOwned;

type Pair = [usize; 2];

/// The size of the member of the named family that has exactly this text, if there is one.
pub fn size(family: &str, text: &str) -> Option<usize> {
    use {arcs::*, diagrams::*, orders::*, paths::*, permutations::*, sequences::*, trees::*};

    match family {
        "full-binary-trees" => ask(text, full_binary),
        "binary-search-trees" => ask_list(text, binary_search),
        "plane-trees" => ask(text, plane),
        "even-spine-trees" => ask(text, even_spine),
        "right-unary-trees" => ask(text, right_unary),
        "left-heavy-unary-binary-trees" => ask(text, left_heavy),
        "noncrossing-alternating-trees" => ask_list(text, |e| alternating_tree(e, cross)),
        "nonnesting-alternating-trees" => ask_list(text, |e| alternating_tree(e, nest)),
        "dyck-paths" => ask_word(text, dyck),
        "odd-return-dyck-paths" => ask_word(text, odd_return),
        "dyck-paths-without-height-two-peaks" => ask_word(text, no_height_two_peak),
        "two-coloured-motzkin-paths" => ask_word(text, two_coloured_motzkin),
        "lukasiewicz-words" => ask_list(text, lukasiewicz),
        "peakless-schroder-paths" => ask_word(text, |word| schroder_without(word, "UD")),
        "valleyless-schroder-arches" => ask_word(text, valleyless_arch),
        "chung-feller-paths" => ask_word(text, chung_feller),
        "binary-necklaces" => ask_word(text, necklace),
        "height-bounded-dyck-pairs" => ask(text, height_bounded_pair),
        "triangulations" => ask_list(text, triangulation),
        "anchored-dissections" => ask_list(text, anchored_dissection),
        "frieze-quiddities" => ask_list(text, frieze_quiddity),
        "staircase-tilings" => ask_list(text, staircase_tiling),
        "noncrossing-matchings" => ask_list(text, |pairs| matching(pairs, cross)),
        "nonnesting-matchings" => ask_list(text, |pairs| matching(pairs, nest)),
        "marked-chord-diagrams" => ask_list(text, marked_chords),
        "noncrossing-partitions" => ask_list(text, noncrossing_partition),
        "nonnesting-partitions" => ask_list(text, nonnesting_partition),
        "partitions-avoiding-1221" => ask_list(text, avoids_1221),
        "sparse-noncrossing-partitions" => ask_list(text, sparse_partition),
        "three-spaced-noncrossing-partitions" => ask_list(text, |b| spaced_partition(b, 3)),
        "nondecreasing-parking-functions" => ask_list(text, parking_function),
        "area-sequences" => ask_list(text, area_sequence),
        "catalan-codes" => ask_list(text, catalan_code),
        "bracket-vectors" => ask_list(text, bracket_vector),
        "self-describing-sequences" => ask_list(text, self_describing),
        "zero-sum-multisets" => ask_list(text, zero_sum),
        "dominating-composition-pairs" => ask(text, dominating_pair),
        "permutations-avoiding-123" => ask_list(text, |p| avoiding(p, [1, 2, 3])),
        "permutations-avoiding-132" => ask_list(text, |p| avoiding(p, [1, 3, 2])),
        "permutations-avoiding-213" => ask_list(text, |p| avoiding(p, [2, 1, 3])),
        "permutations-avoiding-231" => ask_list(text, |p| avoiding(p, [2, 3, 1])),
        "permutations-avoiding-312" => ask_list(text, |p| avoiding(p, [3, 1, 2])),
        "permutations-avoiding-321" => ask_list(text, |p| avoiding(p, [3, 2, 1])),
        "alternating-permutations-avoiding-132" => ask_list(text, alternating_avoiding_132),
        "doubly-alternating-baxter-permutations" => ask_list(text, doubly_alternating_baxter),
        "dumont-permutations-avoiding-3142" => ask_list(text, dumont),
        "one-descent-cycles" => ask_list(text, one_descent_cycle),
        "kreweras-pairs" => ask(text, kreweras_pair),
        "monotone-factorisations" => ask_list(text, monotone_factorisation),
        "fully-commutative-words" => ask(text, fully_commutative),
        "staircase-partitions" => ask_list(text, staircase_partition),
        "column-dominant-partitions" => ask_list(text, column_dominant),
        "two-row-tableaux" => ask(text, two_row_tableau),
        "tableau-pairs" => ask(text, tableau_pair),
        "catalan-tableaux" => ask(text, catalan_tableau),
        "parallelogram-polyominoes" => ask_list(text, parallelogram),
        "coin-stacks" => ask_list(text, coin_stack),
        "directed-animals" => ask_list(text, directed_animal),
        "kepler-towers" => ask_list(text, kepler_tower),
        "semiorders" => ask_list(text, |degrees| interval_order(degrees, THREE_PLUS_ONE)),
        "series-parallel-interval-orders" => ask_list(text, |degrees| interval_order(degrees, N)),
        "unit-interval-graphs" => ask_list(text, unit_interval_graph),
        "semigroup-ideals" => ask_list(text, semigroup_ideal),
        _ => panic!("{family} has no oracle"),
    }
}

fn ask<T: DeserializeOwned>(text: &str, oracle: fn(&T) -> Option<usize>) -> Option<usize> {
    oracle(&serde_json::from_str(text).ok()?)
}

fn ask_list<T: DeserializeOwned>(text: &str, oracle: fn(&[T]) -> Option<usize>) -> Option<usize> {
    oracle(&serde_json::from_str::<Vec<T>>(text).ok()?)
}

fn ask_word(text: &str, oracle: fn(&str) -> Option<usize>) -> Option<usize> {
    oracle(serde_json::from_str(text).ok()?)
}

fn increasing<T: Ord>(items: &[T]) -> bool {
    items.is_sorted_by(|a, b| a < b)
}

fn is_permutation(values: &[usize]) -> bool {
    (1..=values.len()).all(|value| values.contains(&value))
}

/// Whether the relation holds between any two items, in either order.
fn any_two<T>(items: &[T], related: impl Fn(&T, &T) -> bool) -> bool {
    let indices = 0..items.len();
    indices.clone().any(|i| indices.clone().any(|j| i != j && related(&items[i], &items[j])))
}

/// Each entry with its place, counted from 1.
fn placed(entries: &[usize]) -> impl Iterator<Item = (usize, usize)> + Clone {
    (1..).zip(entries.iter().copied())
}
