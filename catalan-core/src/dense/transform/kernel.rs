//! The passes that are compiled for each instruction set, and the choice of one at run time.

use once_cell::race::OnceBox;

use super::field::Field;
use super::garner::{self, SPILL};
use super::lanes::Lanes;
use super::primes::Prime;
use super::scalar::Scalar;
use crate::dense::rounding;

/// Names a lesser instruction set to use than the machine's best.
const VARIABLE: &str = "CATALAN_VECTORS";

#[derive(Clone, Copy)]
pub(super) enum Direction {
    Forward,
    Backward,
}

/// What to do with the coefficients `low` and `high` of a node, whose root is `w`.
#[derive(Clone, Copy)]
pub(super) enum Step {
    /// One level of the transform.
    Level(Direction),
    /// `low + w high` replaces `low`: the left half alone.
    Fold,
    /// Half of that.
    HalfFold,
    /// Given the left half in place of `low`, gives twice `low`, and the right half.
    Unfold,
}

/// What a product takes its values from.
#[derive(Clone, Copy)]
pub(super) enum Pointwise<'a> {
    Square,
    Times(&'a [f64]),
    /// `ab + cd`, or `ab - cd` if the flag is set.
    Dot([&'a [f64]; 4], bool),
}

impl Pointwise<'_> {
    /// The same, for the values from `start` on.
    pub fn skip(self, start: usize) -> Self {
        match self {
            Self::Square => self,
            Self::Times(other) => Self::Times(&other[start..]),
            Self::Dot(values, subtract) => Self::Dot(values.map(|value| &value[start..]), subtract),
        }
    }
}

/// Lengths are multiples of [`GRANULE`](super::block::GRANULE).
pub(super) trait Kernel: Send + Sync {
    /// Takes the residues of words, padded with zeros.
    fn read(&self, prime: &Prime, words: &[u64], data: &mut [f64]);
    fn step(&self, prime: &Prime, step: Step, halves: [&mut [f64]; 2], node: usize);
    fn two_levels(
        &self,
        prime: &Prime,
        direction: Direction,
        quarters: [&mut [f64]; 4],
        node: usize,
    );
    /// Transforms one node, or the four quarters of one, each of a `length` that fits the first cache.
    fn blocks(
        &self,
        prime: &Prime,
        direction: Direction,
        data: &mut [f64],
        length: usize,
        first: usize,
    );
    /// From reduced values to sizes within 0.75.
    fn pointwise(&self, prime: &Prime, data: &mut [f64], source: Pointwise);
    fn assemble(&self, residues: &[&[f64]], length: usize, limbs: &mut [u64]) -> [u64; SPILL];
    fn is_vectorised(&self) -> bool;
}

/// Compiles `$work` with the instructions of `$lanes`, and with a field for `$prime`.
macro_rules! with_field {
    ($lanes:ident, $prime:ident, |$field:ident| $work:expr) => {
        $lanes.run(
            #[inline(always)]
            || {
                let $field = Field::new(*$lanes, $prime);
                $work
            },
        )
    };
}

impl<L: Lanes> Kernel for L {
    fn read(&self, prime: &Prime, words: &[u64], data: &mut [f64]) {
        let whole = words.len() / L::WIDTH;
        let (rest, mut padded) = (&words[whole * L::WIDTH..], [0; 8]);
        padded[..rest.len()].copy_from_slice(rest);
        with_field!(self, prime, |field| {
            for place in 0..whole {
                self.store(self.load_words(words, place, field.modulus), data, place);
            }
            for place in whole..data.len() / L::WIDTH {
                self.store(self.load_words(&padded, 0, field.modulus), data, place);
                padded = [0; 8];
            }
        });
    }

    fn step(&self, prime: &Prime, step: Step, halves: [&mut [f64]; 2], node: usize) {
        match step {
            Step::Level(Direction::Forward) => with_field!(self, prime, |field| {
                field.one_level::<true>(halves, field.root(&prime.forward, node));
            }),
            Step::Level(Direction::Backward) => with_field!(self, prime, |field| {
                field.one_level::<false>(halves, field.root(&prime.backward, node));
            }),
            Step::Fold | Step::HalfFold => with_field!(self, prime, |field| {
                let half = matches!(step, Step::HalfFold).then_some((1.0 - prime.modulus) / 2.0);
                field.fold(halves, field.root(&prime.forward, node), half);
            }),
            Step::Unfold => with_field!(self, prime, |field| {
                field.unfold(halves, field.root(&prime.forward, node));
            }),
        }
    }

    fn two_levels(
        &self,
        prime: &Prime,
        direction: Direction,
        quarters: [&mut [f64]; 4],
        node: usize,
    ) {
        match direction {
            Direction::Forward => with_field!(self, prime, |field| {
                field.two_levels::<true>(quarters, field.family(&prime.forward, node));
            }),
            Direction::Backward => with_field!(self, prime, |field| {
                field.two_levels::<false>(quarters, field.family(&prime.backward, node));
            }),
        }
    }

    fn blocks(
        &self,
        prime: &Prime,
        direction: Direction,
        data: &mut [f64],
        length: usize,
        first: usize,
    ) {
        match direction {
            Direction::Forward => with_field!(self, prime, |field| {
                field.blocks::<true>(data, length, &prime.forward, first);
            }),
            Direction::Backward => with_field!(self, prime, |field| {
                field.blocks::<false>(data, length, &prime.backward, first);
            }),
        }
    }

    fn pointwise(&self, prime: &Prime, data: &mut [f64], source: Pointwise) {
        with_field!(self, prime, |field| {
            let places = 0..data.len() / L::WIDTH;
            match source {
                Pointwise::Square => {
                    for place in places {
                        self.store(field.product_of(data, data, place), data, place);
                    }
                }
                Pointwise::Times(other) => {
                    for place in places {
                        self.store(field.product_of(data, other, place), data, place);
                    }
                }
                Pointwise::Dot([a, b, c, d], subtract) => {
                    for place in places {
                        let (ab, cd) =
                            (field.product_of(a, b, place), field.product_of(c, d, place));
                        let sum = if subtract { ab - cd } else { ab + cd };
                        self.store(field.reduce(sum), data, place);
                    }
                }
            }
        });
    }

    fn assemble(&self, residues: &[&[f64]], length: usize, limbs: &mut [u64]) -> [u64; SPILL] {
        if residues.len() == 3 {
            self.run(
                #[inline(always)]
                || garner::assemble::<L, 3>(*self, residues, length, limbs),
            )
        } else {
            self.run(
                #[inline(always)]
                || garner::assemble::<L, 4>(*self, residues, length, limbs),
            )
        }
    }

    fn is_vectorised(&self) -> bool {
        L::WIDTH > 1
    }
}

/// The kernels that this machine can run, with their names, the best first.
pub(super) fn available() -> &'static [(&'static str, Box<dyn Kernel>)] {
    static KERNELS: OnceBox<Vec<(&str, Box<dyn Kernel>)>> = OnceBox::new();
    KERNELS.get_or_init(|| {
        fn entry(name: &str, kernel: impl Kernel + 'static) -> (&str, Box<dyn Kernel>) {
            (name, Box::new(kernel))
        }
        #[allow(unused_imports, reason = "some builds have no vectors")]
        use {super::lanes::Fused, fearless_simd::Level};
        let kernels = [
            #[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), not(unoptimised)))]
            Level::new().as_avx512().map(|simd| entry("avx512", Fused(simd))),
            #[cfg(all(any(target_arch = "x86", target_arch = "x86_64"), not(unoptimised)))]
            Level::new().as_avx2().map(|simd| entry("avx2", Fused(simd))),
            #[cfg(all(target_arch = "aarch64", not(unoptimised)))]
            Level::new().as_neon().map(|simd| entry("neon", Fused(simd))),
            Some(entry("none", Scalar)),
        ];
        Box::new(kernels.into_iter().flatten().collect())
    })
}

/// The best kernel that is exact on this thread. Only the scalar one never rounds.
pub(super) fn chosen() -> &'static dyn Kernel {
    static BEST: OnceBox<&dyn Kernel> = OnceBox::new();
    if !rounding::is_to_nearest() {
        return &Scalar;
    }
    *BEST.get_or_init(|| {
        let wanted = std::env::var(VARIABLE).unwrap_or_default();
        Box::new(
            &*available().iter().find(|(name, _)| *name == wanted).unwrap_or(&available()[0]).1,
        )
    })
}
