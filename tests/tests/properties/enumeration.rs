//! Catalan numbers, ranks and random objects, at sizes past exhaustive checking.

use std::collections::HashMap;

use catalan_core::{Arithmetic, ErrorKind, Nat};
use catalan_instances::{M, N, P};
use catalan_tests::model;
use catalan_tests::strategies::random_words;
use num_bigint::BigUint;

use crate::{n, on_a_small_stack, refusal, tower};

#[test]
fn catalan_numbers_follow_their_recurrence() {
    for index in (0..200).chain([1023, 1024, 4999]) {
        assert_eq!(n(index).catalan().unwrap(), model::catalan(index).into(), "{index}");
    }
}

#[test]
fn the_millionth_catalan_number() {
    const PRIME: u64 = 1_000_000_007;
    let (above, below) = (1..=1_000_000).fold((1, 1), |(above, below), index| {
        (above * (4 * index - 2) % PRIME, below * (index + 1) % PRIME)
    });
    let number = n(1_000_000).catalan().unwrap();
    assert_eq!(&number * n(below) % n(PRIME), n(above));
    assert_eq!(number.digits().unwrap(), n(602_051));
}

#[test]
fn the_seventh_word_of_four_pairs() {
    let seventh = M::enumerate(4).unwrap().nth(6).unwrap();
    assert_eq!(seventh.to_parens(), "((()())())");
    assert_eq!(seventh.rank().unwrap(), n(6));
}

#[test]
fn enumeration_is_lazy() {
    let second = P::enumerate(100_000).unwrap().nth(1).unwrap();
    let expected = format!("{}){}{}", "(".repeat(100_000), "(", ")".repeat(100_000));
    assert!(second.to_parens() == expected);
}

#[test]
fn numeric_order_at_size_five_ends_in_a_tower() {
    let mut expected: Vec<BigUint> =
        model::words(5).iter().map(|w| model::number(w).unwrap()).collect();
    expected.sort();
    assert_eq!(Nat::catsized(5).unwrap(), expected.into_iter().map(Nat::from).collect::<Vec<_>>());
}

/// Counts the words before `word` with a table of ballot numbers, built by additions alone.
fn rank_by_counting(word: &[bool], completions: &[Vec<BigUint>]) -> Nat {
    let after = word.iter().zip(model::heights(word)).zip((0..word.len()).rev());
    let closes = after.filter(|((opens, _), _)| !**opens);
    let skipped =
        closes.map(|((_, height), left)| &completions[left][usize::try_from(height).unwrap() + 2]);
    skipped.sum::<BigUint>().into()
}

/// The ways down to the ground, by steps left and by height.
fn completions(size: usize) -> Vec<Vec<BigUint>> {
    let mut rows = vec![vec![BigUint::ZERO; size + 3]];
    rows[0][0] = 1_u8.into();
    for left in 0..2 * size {
        let neighbours =
            |height: usize| [height.wrapping_sub(1), height + 1].map(|h| rows[left].get(h));
        rows.push(
            (0..size + 3).map(|height| neighbours(height).into_iter().flatten().sum()).collect(),
        );
    }
    rows
}

/// Random words, and those whose ranks lie on the very edge of a choice far into the word.
fn awkward_words(size: usize) -> Vec<Vec<bool>> {
    let random = |size| P::random(size, random_words(size as u64)).unwrap().to_dyck().unwrap();
    let tall = |size| [vec![true; size], vec![false; size]].concat();
    let flat = |size| [true, false].repeat(size);
    let mut words = vec![random(size), tall(size), flat(size)];
    for front in [1, size / 7, size / 2] {
        let back = size - front;
        words.extend([[random(front), tall(back)].concat(), [random(front), flat(back)].concat()]);
        words.extend([[flat(front), random(back)].concat(), [tall(front), random(back)].concat()]);
    }
    words
}

#[test]
fn ranks_count_the_words_before() {
    let completions = completions(300);
    for word in awkward_words(300) {
        assert_eq!(
            P::from_dyck(&word).unwrap().rank().unwrap(),
            rank_by_counting(&word, &completions)
        );
    }
}

#[test]
fn unrank_inverts_rank_on_long_words() {
    for size in [40, 300, 3000, 20_000] {
        for word in awkward_words(size) {
            let rank = P::from_dyck(&word).unwrap().rank().unwrap();
            assert!(P::unrank(size, &rank).unwrap().to_dyck().unwrap() == word);
        }
    }
    let object = P::random(50_000, random_words(0)).unwrap();
    assert!(P::unrank(50_000, &object.rank().unwrap()).unwrap() == object);
}

#[test]
fn sampling_is_uniform() {
    let mut random = random_words(0);
    let mut counts: HashMap<Nat, u32> = HashMap::new();
    for _ in 0..42 * 500 {
        *counts.entry(Nat::random(5, &mut random).unwrap()).or_default() += 1;
    }
    assert_eq!(counts.len(), 42);
    let chi_squared: f64 =
        counts.values().map(|&count| (f64::from(count) - 500.0).powi(2) / 500.0).sum();
    // With 41 degrees of freedom, a fair sampler passes 100 less than once in a million seeds.
    assert!(chi_squared < 100.0, "{chi_squared}");
}

#[test]
fn a_large_sample_needs_no_stack() {
    on_a_small_stack(|| {
        assert_eq!(M::random(300_000, random_words(0)).unwrap().to_dyck().unwrap().len(), 600_000);
    });
}

#[test]
fn what_cannot_be_done_is_refused() {
    assert_eq!(refusal(M::random(9, || 0)), ErrorKind::Domain);
    assert_eq!(refusal(M::unrank(9, &tower(9))), ErrorKind::Domain);
    assert_eq!(refusal(N::enumerate(6)), ErrorKind::TooLarge);
    assert_eq!(refusal(N::catsized(6)), ErrorKind::TooLarge);
    for size in [1 << 30, usize::MAX] {
        assert_eq!(refusal(M::enumerate(size)), ErrorKind::TooLarge);
        assert_eq!(refusal(M::catsized(size)), ErrorKind::TooLarge);
        assert_eq!(refusal(M::unrank(size, &n(0))), ErrorKind::TooLarge);
        assert_eq!(refusal(M::random(size, random_words(0))), ErrorKind::TooLarge);
        assert_eq!(refusal(Nat::from(size).catalan()), ErrorKind::TooLarge);
    }
    assert_eq!(refusal(tower(9).catalan()), ErrorKind::TooLarge);
    assert_eq!(refusal(Nat::catsized(20)), ErrorKind::TooLarge);
}
