//! The laws of the maps, and their orbits.

use catalan_core::{Arithmetic, Catalan, ErrorKind, Limits};
use catalan_instances::dyck::{Map, Statistic};
use catalan_instances::{DyckPath, NoncrossingPartition, T};

use super::{Subject, tree};
use crate::words;

#[test]
fn zeta_takes_dinv_and_area_to_area_and_bounce() {
    for Subject { name, statistic, map } in Subject::all() {
        for word in words(5) {
            let image = map(Map::Zeta, &word);
            let before = [Statistic::Dinv, Statistic::Area].map(|each| statistic(each, &word));
            let after = [Statistic::Area, Statistic::Bounce].map(|each| statistic(each, &image));
            assert_eq!(before, after, "{name} {word:?}");
        }
    }
}

#[test]
fn promotion_and_the_complement_return_after_twice_the_size() {
    for Subject { name, map: apply, .. } in Subject::all() {
        for (word, map) in words(5).iter().flat_map(|w| [(w, Map::Promotion), (w, Map::Kreweras)]) {
            assert_eq!((0..10).fold(word.clone(), |word, _| apply(map, &word)), *word, "{name}");
        }
    }
}

/// By hand: on the circle 1, 1', 2, 2', ..., the primes are joined as far as the blocks allow.
#[test]
fn the_complement_has_each_new_point_after_its_own() {
    let partition: NoncrossingPartition = "[[1,2,7],[3],[4,6],[5],[8]]".parse().unwrap();
    let complement = Map::Kreweras.apply(&partition).unwrap();
    assert_eq!(complement.to_string(), "[[1],[2,3,6],[4,5],[7,8]]");
}

#[test]
fn an_orbit_follows_the_map_until_it_would_repeat() {
    for (word, &map) in
        (0..=6).flat_map(words).flat_map(|w| Map::all().iter().map(move |m| (w.clone(), m)))
    {
        let mut expected = vec![tree(&word)];
        loop {
            let image = map.apply(expected.last().unwrap()).unwrap();
            if expected.contains(&image) {
                break;
            }
            expected.push(image);
        }
        assert_eq!(map.orbit(&tree(&word)).unwrap(), expected, "{map} {word:?}");
    }
}

#[test]
fn an_orbit_past_the_limits_is_refused() {
    // The tallest matching comes back after half a turn, so its orbit has 100 objects of size 100.
    let tallest = DyckPath::best_case(100);
    let orbit = |nodes: u64| {
        Limits::default().with_max_bits(16 * nodes).scope(|| Map::Promotion.orbit(&tallest))
    };
    assert_eq!(orbit(10_000).unwrap().len(), 100);
    assert_eq!(orbit(9_999).unwrap_err().kind(), ErrorKind::TooLarge);
}

#[test]
fn the_mirror_image_keeps_shared_nodes_shared() {
    let full = (0..100).fold(T::e(), |tree, _| T::c(tree.clone(), tree));
    let image = Map::Mirror.apply(&T::c(full.clone(), T::e())).unwrap();
    assert!(image == T::c(T::e(), full));
}
