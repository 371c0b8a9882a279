//! All the levels of a node that fits the first cache.

use super::field::{Field, quarters};
use super::lanes::Lanes;
use super::primes::Roots;

/// The shortest and the longest block.
pub(super) const GRANULE: usize = 64;
pub(super) const BLOCK: usize = 2048;

/// Starts on a cache line, so that no vector in it straddles two.
#[repr(align(64))]
pub(super) struct Aligned<T>(pub T);

/// The roots of a block: those of level `k` start at `table[node << k]`.
#[derive(Clone, Copy)]
struct Levels<'a> {
    table: &'a [f64],
    node: usize,
}

impl<'a> Levels<'a> {
    /// The roots of the level that has `count` nodes.
    #[inline(always)]
    fn of(self, count: usize) -> &'a [f64] {
        &self.table[self.node * count..][..count]
    }
}

impl<L: Lanes> Field<L> {
    /// Forward, from sizes within 1.9 to reduced values, in an order that depends on the width.
    /// Backward, from sizes within 0.75 to sizes within 1.5.
    #[inline(always)]
    pub fn blocks<const FORWARD: bool>(
        self,
        data: &mut [f64],
        length: usize,
        roots: &Roots,
        first: usize,
    ) {
        let tabled = (2 * roots.first().len()) >> length.ilog2();
        let mut scratch;
        let made: &mut [f64] = if first < tabled {
            &mut []
        } else {
            scratch = Aligned([0.0; BLOCK]);
            &mut scratch.0[..length]
        };
        for index in 0..data.len() >> length.ilog2() {
            let (node, block) = (first + index, &mut data[index * length..][..length]);
            let levels = if made.is_empty() {
                Levels { table: roots.first(), node }
            } else {
                self.make_roots(made, roots, node);
                Levels { table: made, node: 1 }
            };
            self.block::<FORWARD>(block, levels);
        }
    }

    #[inline(always)]
    fn block<const FORWARD: bool>(self, data: &mut [f64], levels: Levels) {
        let length = data.len();
        // Levels across vectors go in twos, after one alone if their number is odd.
        let across = (length / L::WIDTH).ilog2();
        let stages = across.div_ceil(2) + 1;
        for stage in 0..stages {
            let from_last = if FORWARD { stages - 1 - stage } else { stage };
            if from_last == 0 {
                self.within_vectors::<FORWARD>(data, levels);
            } else if from_last == 1 {
                // A constant length lets the compiler drop the inner loop.
                self.nodes::<FORWARD>(data, 4 * L::WIDTH, levels);
            } else if 2 * from_last <= across {
                self.nodes::<FORWARD>(data, L::WIDTH << (2 * from_last), levels);
            } else {
                let halves = data.split_at_mut(length / 2);
                self.one_level::<FORWARD>(halves.into(), self.lanes.splat(levels.of(1)[0]));
            }
        }
    }

    /// Lays out the roots under `node` as those under node 1 are. What a short level writes past
    /// its end, the next overwrites.
    #[inline(always)]
    fn make_roots(self, made: &mut [f64], roots: &Roots, node: usize) {
        for level in 0..made.len().ilog2() {
            let (count, factor) = (1 << level, self.root(roots, node << level));
            let targets = &mut made[count..];
            for place in 0..count.div_ceil(L::WIDTH) {
                let root = self.multiply(self.lanes.load(roots.first(), place), factor);
                self.lanes.store(root, targets, place);
            }
        }
    }

    /// Two levels of every node of one length.
    #[inline(always)]
    fn nodes<const FORWARD: bool>(self, data: &mut [f64], length: usize, levels: Levels) {
        let (lanes, count) = (self.lanes, data.len() >> length.ilog2());
        let (upper, lower) = (levels.of(count), levels.of(2 * count));
        for index in 0..count {
            let [root, left, right] = [upper[index], lower[2 * index], lower[2 * index + 1]];
            let roots = [lanes.splat(root), lanes.splat(left), lanes.splat(right)];
            self.two_levels::<FORWARD>(quarters(&mut data[index * length..][..length]), roots);
        }
    }

    /// The levels whose nodes are no longer than a vector. Four pairs of vectors go together, to
    /// hide the latency of each.
    #[inline(always)]
    fn within_vectors<const FORWARD: bool>(self, data: &mut [f64], levels: Levels) {
        let (lanes, width) = (self.lanes, L::WIDTH);
        let pairs = data.len() / (2 * width);
        let level = |each: usize| if each <= width { levels.of(each * pairs) } else { &[] };
        let (twos, fours, eights) = (level(2), level(4), level(8));
        for index in 0..pairs / 4 {
            let values = &mut data[index * 8 * width..][..8 * width];
            let mut group = [
                [lanes.load(values, 0), lanes.load(values, 1)],
                [lanes.load(values, 2), lanes.load(values, 3)],
                [lanes.load(values, 4), lanes.load(values, 5)],
                [lanes.load(values, 6), lanes.load(values, 7)],
            ];
            if FORWARD {
                self.shuffled::<true, 2>(&mut group, twos, index);
                self.shuffled::<true, 4>(&mut group, fours, index);
                self.shuffled::<true, 8>(&mut group, eights, index);
            } else {
                self.shuffled::<false, 8>(&mut group, eights, index);
                self.shuffled::<false, 4>(&mut group, fours, index);
                self.shuffled::<false, 2>(&mut group, twos, index);
            }
            for place in 0..8 {
                let vector = group[place / 2][place % 2];
                lanes.store(if FORWARD { self.reduce(vector) } else { vector }, values, place);
            }
        }
    }

    /// The level at which a pair of vectors holds `NODES` nodes. Interleaving the pair puts their
    /// low halves in one vector and their high halves in the other, with the nodes taking turns.
    #[inline(always)]
    fn shuffled<const FORWARD: bool, const NODES: usize>(
        self,
        group: &mut [[L::Vector; 2]; 4],
        roots: &[f64],
        index: usize,
    ) {
        if NODES > L::WIDTH {
            return;
        }
        let roots = &roots[4 * NODES * index..][..4 * NODES];
        for (place, pair) in group.iter_mut().enumerate() {
            let root = self.lanes.cycle::<NODES>(&roots[place * NODES..][..NODES]);
            *pair = if FORWARD {
                self.split(self.lanes.zip(*pair), root)
            } else {
                let [sum, difference] = self.merge(*pair, root);
                self.lanes.unzip([if NODES == 2 { self.reduce(sum) } else { sum }, difference])
            };
        }
    }
}
