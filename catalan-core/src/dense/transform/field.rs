//! Butterflies, and passes of them over slices. Sizes are as in [`lanes`](super::lanes).
//!
//! Loops here count places. Zipped iterators are not always inlined, which costs several times over.

use super::lanes::Lanes;
use super::primes::{Prime, Roots};

#[inline(always)]
pub(super) fn quarters(node: &mut [f64]) -> [&mut [f64]; 4] {
    let quarter = node.len() / 4;
    let (low, high) = node.split_at_mut(2 * quarter);
    let ((a, b), (c, d)) = (low.split_at_mut(quarter), high.split_at_mut(quarter));
    [a, b, c, d]
}

/// An instruction set and a prime.
#[derive(Clone, Copy)]
pub(super) struct Field<L: Lanes> {
    pub lanes: L,
    pub modulus: L::Modulus,
}

impl<L: Lanes> Field<L> {
    #[inline(always)]
    pub fn new(lanes: L, prime: &Prime) -> Self {
        Self { lanes, modulus: lanes.modulus(prime.modulus) }
    }

    #[inline(always)]
    pub fn multiply(self, a: L::Vector, b: L::Vector) -> L::Vector {
        self.lanes.multiply([a, b], self.modulus)
    }

    #[inline(always)]
    pub fn reduce(self, a: L::Vector) -> L::Vector {
        self.lanes.reduce(a, self.modulus)
    }

    /// Any root, reduced, in every lane.
    #[inline(always)]
    pub fn root(self, roots: &Roots, index: usize) -> L::Vector {
        let (lowest, higher) = roots.factors(index);
        let mut root = self.lanes.splat(lowest);
        for factor in higher {
            root = self.reduce(self.multiply(root, self.lanes.splat(factor)));
        }
        root
    }

    /// The roots of a node and of its halves.
    #[inline(always)]
    pub fn family(self, roots: &Roots, node: usize) -> [L::Vector; 3] {
        [self.root(roots, node), self.root(roots, 2 * node), self.root(roots, 2 * node + 1)]
    }

    #[inline(always)]
    pub fn product_of(self, a: &[f64], b: &[f64], place: usize) -> L::Vector {
        self.multiply(self.lanes.load(a, place), self.lanes.load(b, place))
    }

    /// From the halves of a polynomial to its residues modulo `x^n - root` and `x^n + root`.
    #[inline(always)]
    pub fn split(self, [low, high]: [L::Vector; 2], root: L::Vector) -> [L::Vector; 2] {
        let turned = self.multiply(high, root);
        [low + turned, low - turned]
    }

    /// Undoes a split, given the inverse root, but for a factor of two.
    #[inline(always)]
    pub fn merge(self, [left, right]: [L::Vector; 2], root: L::Vector) -> [L::Vector; 2] {
        [left + right, self.multiply(left - right, root)]
    }

    /// Replaces each pair of vectors at the same place in two slices.
    #[inline(always)]
    fn pairs(
        self,
        [first, second]: [&mut [f64]; 2],
        step: impl Fn([L::Vector; 2]) -> [L::Vector; 2],
    ) {
        for place in 0..first.len() / L::WIDTH {
            let [x, y] = step([self.lanes.load(first, place), self.lanes.load(second, place)]);
            self.lanes.store(x, first, place);
            self.lanes.store(y, second, place);
        }
    }

    /// One level, either way. Forward it keeps sizes within 1.9, and backward within 1.5.
    #[inline(always)]
    pub fn one_level<const FORWARD: bool>(self, halves: [&mut [f64]; 2], root: L::Vector) {
        self.pairs(
            halves,
            #[inline(always)]
            |[low, high]| {
                if FORWARD {
                    self.split([self.reduce(low), high], root)
                } else {
                    let [low, high] = self.merge([low, high], root);
                    [self.reduce(low), high]
                }
            },
        );
    }

    /// The left half of a split alone, times `factor` if there is one. Gives sizes within 1.2.
    #[inline(always)]
    pub fn fold(self, [low, high]: [&mut [f64]; 2], root: L::Vector, factor: Option<f64>) {
        for place in 0..low.len() / L::WIDTH {
            let (value, turned) =
                (self.lanes.load(low, place), self.multiply(self.lanes.load(high, place), root));
            let left = match factor {
                Some(factor) => self.multiply(value + turned, self.lanes.splat(factor)),
                None => self.reduce(value) + turned,
            };
            self.lanes.store(left, low, place);
        }
    }

    /// From `left` and `2 high` to `2 low` and `right`. Keeps sizes within 1.5.
    #[inline(always)]
    pub fn unfold(self, halves: [&mut [f64]; 2], root: L::Vector) {
        self.pairs(
            halves,
            #[inline(always)]
            |[left, high]| {
                let right = left - self.multiply(high, root);
                [self.reduce(left + right), self.reduce(right)]
            },
        );
    }

    /// Two levels, with the roots of a node and of its halves. One reduction in four keeps the
    /// same sizes.
    #[inline(always)]
    pub fn two_levels<const FORWARD: bool>(
        self,
        [a, b, c, d]: [&mut [f64]; 4],
        [root, left, right]: [L::Vector; 3],
    ) {
        let (lanes, quarter) = (self.lanes, a.len());
        let (b, c, d) = (&mut b[..quarter], &mut c[..quarter], &mut d[..quarter]);
        for place in 0..quarter / L::WIDTH {
            let [x0, x1] = [lanes.load(a, place), lanes.load(b, place)];
            let [x2, x3] = [lanes.load(c, place), lanes.load(d, place)];
            let [y0, y1, y2, y3];
            if FORWARD {
                let [x0, x2] = self.split([self.reduce(x0), x2], root);
                let [x1, x3] = self.split([x1, x3], root);
                [y0, y1] = self.split([x0, x1], left);
                [y2, y3] = self.split([x2, x3], right);
            } else {
                let [x0, x1] = self.merge([x0, x1], left);
                let [x2, x3] = self.merge([x2, x3], right);
                let [sum, difference] = self.merge([x0, x2], root);
                [y0, y2] = [self.reduce(sum), difference];
                [y1, y3] = self.merge([x1, x3], root);
            }
            lanes.store(y0, a, place);
            lanes.store(y1, b, place);
            lanes.store(y2, c, place);
            lanes.store(y3, d, place);
        }
    }
}
