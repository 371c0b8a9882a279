//! All the levels of a node that fits the first cache.

use super::field::Field;
use super::lanes::Lanes;
use super::primes::Roots;

/// The shortest and the longest block.
pub(super) const GRANULE: usize = 64;
pub(super) const BLOCK: usize = 2048;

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
    pub fn block<const FORWARD: bool>(self, data: &mut [f64], roots: &Roots, node: usize) {
        let length = data.len();
        let mut made;
        let levels = if node < roots.first().len() * 2 / length {
            Levels { table: roots.first(), node }
        } else {
            made = [0.0; BLOCK];
            self.make_roots(&mut made[..length], roots, node);
            Levels { table: &made, node: 1 }
        };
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
            let targets = made[count..][..count.max(L::WIDTH)].chunks_exact_mut(L::WIDTH);
            for (target, source) in targets.zip(roots.first().chunks_exact(L::WIDTH)) {
                self.lanes.store(self.multiply(self.lanes.load(source), factor), target);
            }
        }
    }

    /// Two levels of every node of one length.
    #[inline(always)]
    fn nodes<const FORWARD: bool>(self, data: &mut [f64], length: usize, levels: Levels) {
        let (lanes, count) = (self.lanes, data.len() >> length.ilog2());
        let roots = levels.of(count).iter().zip(levels.of(2 * count).as_chunks().0);
        for (node, (&root, &[left, right])) in data.chunks_exact_mut(length).zip(roots) {
            let roots = [lanes.splat(root), lanes.splat(left), lanes.splat(right)];
            self.two_levels::<FORWARD>(node, roots);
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
        for (index, values) in data.chunks_exact_mut(8 * width).enumerate() {
            let mut group = [[lanes.splat(0.0); 2]; 4];
            for (pair, values) in group.iter_mut().zip(values.chunks_exact(2 * width)) {
                *pair = [lanes.load(&values[..width]), lanes.load(&values[width..])];
            }
            if FORWARD {
                self.shuffled::<true, 2>(&mut group, twos, index);
                self.shuffled::<true, 4>(&mut group, fours, index);
                self.shuffled::<true, 8>(&mut group, eights, index);
            } else {
                self.shuffled::<false, 8>(&mut group, eights, index);
                self.shuffled::<false, 4>(&mut group, fours, index);
                self.shuffled::<false, 2>(&mut group, twos, index);
            }
            for (&[first, second], values) in group.iter().zip(values.chunks_exact_mut(2 * width)) {
                let (low, high) = values.split_at_mut(width);
                lanes.store(if FORWARD { self.reduce(first) } else { first }, low);
                lanes.store(if FORWARD { self.reduce(second) } else { second }, high);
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
        for (pair, roots) in group.iter_mut().zip(roots.chunks_exact(NODES)) {
            let root = self.lanes.cycle::<NODES>(roots);
            *pair = if FORWARD {
                self.split(self.lanes.zip(*pair), root)
            } else {
                let [sum, difference] = self.merge(*pair, root);
                self.lanes.unzip([if NODES == 2 { self.reduce(sum) } else { sum }, difference])
            };
        }
    }
}
