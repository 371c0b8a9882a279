//! Kepler towers.
//!
//! Wall k has 2^k places. Its piece of the word starts at the middle height 2^k - 1 and lasts
//! until it leaves the heights from 0 to twice that. Each step towards the middle drops a brick.

use super::columns::Columns;
use crate::Result;
use crate::family::Bijection;
use crate::word::{self, D, U};

family! {
    name: "kepler-towers",
    definition: "Sequences of walls with n bricks in all. Wall k is a pile of rings with 2^k \
        places each. Its bottom ring has bricks at just the odd places, no two bricks of a ring \
        are adjacent, and each higher brick is above or diagonally above another. \
        The text lists the walls, their rings from the bottom, and the places in each ring.",
    numbering: "When the word first reaches the height m = 2^k - 1, wall k starts with its bottom \
        ring. Until the next wall starts, each step towards height m, between heights h - 1 and \
        h, drops a brick at place (h mod 2^k) + 1.",
    eight: "[[[1],[1],[1],[2]]]",
    pub struct KeplerTower {
        /// The walls from the first, each as its rings from the bottom, each as its sorted places.
        walls: Vec<Vec<Vec<usize>>>,
    }
}

/// A place and its two neighbours on a ring of `places`.
fn around(place: usize, places: usize) -> [usize; 3] {
    [if place == 1 { places } else { place - 1 }, place, place % places + 1]
}

fn odd_places(places: usize) -> impl Iterator<Item = usize> {
    (1..places).step_by(2)
}

fn check_wall(rings: &[Vec<usize>], k: usize) -> Result {
    // The shift cannot overflow, since the wall before had 2^(k - 2) bricks in memory.
    let places = 1 << k;
    ensure!(
        rings.first().is_some_and(|bottom| bottom.iter().copied().eq(odd_places(places))),
        "the bottom ring of wall {k} must have bricks at just the odd places below {places}"
    );
    for ([below, ring], i) in rings.array_windows().zip(2_usize..) {
        let name = format_args!("ring {i} of wall {k}");
        ensure!(!ring.is_empty(), "{name} is empty");
        for (index, &place) in ring.iter().enumerate() {
            ensure!((1..=places).contains(&place), "{name} has no place {place}");
            let near = around(place, places);
            let next = ring[(index + 1) % ring.len()];
            ensure!(
                ring.len() == 1 || !near.contains(&next),
                "in {name}, the bricks at {place} and {next} touch"
            );
            ensure!(
                near.iter().any(|place| below.binary_search(place).is_ok()),
                "in {name}, the brick at {place} rests on nothing"
            );
        }
    }
    Ok(())
}

/// Appends a wall's piece of the word, which leaves upwards unless the wall is the last.
fn encode_wall(rings: &[Vec<usize>], places: usize, is_last: bool, word: &mut Vec<bool>) {
    let dropped = rings.iter().enumerate().skip(1).rev();
    let bricks = dropped.flat_map(|(level, ring)| ring.iter().map(move |place| (place - 1, level)));
    let mut heap = Columns::new(places, bricks);
    let middle = places - 1;
    let mut height = middle;
    loop {
        // The columns of the bricks that a step down and a step up from here would drop.
        let (down, up) = (height % places, (height + 1) % places);
        // The lower of those bricks decides. With neither left, the walk heads for its exit.
        let exit_is_up = height > middle || height == middle && !is_last;
        let step = if exit_is_up { !heap.is_lower(down, up) } else { heap.is_lower(up, down) };
        match step {
            D if height == 0 => return,
            D if height > middle => heap.remove_lowest(down),
            U if height < middle => heap.remove_lowest(up),
            _ => {}
        }
        word.push(step);
        height = if step { height + 1 } else { height - 1 };
        if height > 2 * middle {
            return;
        }
    }
}

/// A wall under construction.
struct Wall {
    rings: Vec<Vec<usize>>,
    /// For each place from 1, the number of rings up to and including its top brick.
    tops: Vec<usize>,
}

impl Wall {
    fn new(places: usize) -> Self {
        let tops = (1..=places).map(|place| place % 2).collect();
        Self { rings: vec![odd_places(places).collect()], tops }
    }

    fn drop_brick(&mut self, place: usize) {
        let [a, b, c] = around(place, self.tops.len()).map(|near| self.tops[near - 1]);
        let level = a.max(b).max(c);
        self.tops[place - 1] = level + 1;
        match self.rings.get_mut(level) {
            Some(ring) => ring.push(place),
            None => self.rings.push(vec![place]),
        }
    }
}

impl Bijection for KeplerTower {
    fn normalise(&mut self) {
        for ring in self.walls.iter_mut().flatten() {
            ring.sort_unstable();
        }
    }

    fn check(&self) -> Result {
        self.walls.iter().zip(1..).try_for_each(|(rings, k)| check_wall(rings, k))
    }

    fn encode(&self) -> Vec<bool> {
        let mut word = if self.walls.is_empty() { Vec::new() } else { vec![U] };
        for (rings, k) in self.walls.iter().zip(1..) {
            encode_wall(rings, 1 << k, k == self.walls.len(), &mut word);
        }
        word
    }

    fn decode(word: &[bool]) -> Self {
        let mut walls: Vec<Wall> = Vec::new();
        for (up, height) in word::with_heights(word) {
            let places = 1 << walls.len();
            let middle = places - 1;
            let upper = height + usize::from(up);
            let towards_middle = if up { height < middle } else { height > middle };
            if upper > 2 * middle {
                walls.push(Wall::new(2 * places));
            } else if let Some(wall) = walls.last_mut().filter(|_| towards_middle) {
                wall.drop_brick(upper % places + 1);
            }
        }
        let mut tower = Self { walls: walls.into_iter().map(|wall| wall.rings).collect() };
        tower.normalise();
        tower
    }
}
