//! [Proptest](proptest) strategies for any family. Needs the feature `proptest`.
//!
//! [`trees`] suits code that works on shapes, and [`numbers`] code that does arithmetic. Both
//! shrink a failing value to a small tree that still fails.
//!
//! ```
//! use catalan_core::{Arithmetic, Catalan, strategies};
//! use proptest::prelude::*;
//!
//! #[derive(Debug, Catalan)]
//! struct Rose(Vec<Rose>);
//!
//! fn edges(tree: &Rose) -> u64 {
//!     tree.0.iter().map(|child| 1 + edges(child)).sum()
//! }
//!
//! proptest!(|(tree in strategies::trees::<Rose>(0..=50))| {
//!     prop_assert_eq!(Some(edges(&tree)), tree.catsize().to_u64());
//! });
//! ```

use std::fmt::{self, Debug};
use std::marker::PhantomData;
use std::ops::Range;

use proptest::arbitrary::Arbitrary;
use proptest::collection::{SizeRange, vec};
use proptest::prelude::Rng;
use proptest::prop_oneof;
use proptest::strategy::{BoxedStrategy, NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use crate::arithmetic::Arithmetic;
use crate::combinatorics::sample::random_word;
use crate::error::Error;
use crate::family::catalan::Catalan;
use crate::family::shape::Shape;
use crate::giant::Giant;
use crate::interchange::Interchange;
use crate::nat::Nat;

/// Objects whose size (their [`catsize`](Arithmetic::catsize)) is drawn from `sizes`, and which
/// are uniform among those of that size. As numbers, nearly all past size 20 are towers.
///
/// A value takes time linear in its size. It shrinks by losing subtrees and single nodes, never
/// to a size outside `sizes`. If the family cannot hold an object drawn, the run is aborted with
/// the reason.
///
/// ```
/// # use catalan_core::{Arithmetic, Nat, strategies};
/// proptest::proptest!(|(x in strategies::trees::<Nat>(30))| {
///     assert_eq!(x.dual().catsize(), Nat::from(30u64));
/// });
/// ```
///
/// # Panics
///
/// If `sizes` is empty.
pub fn trees<T: Catalan + Debug>(sizes: impl Into<SizeRange>) -> impl Strategy<Value = T> + Clone {
    let sizes = sizes.into();
    assert!(sizes.start() < sizes.end_excl(), "the range of sizes is empty");
    Trees { sizes, family: PhantomData }
}

/// Numbers of up to `max_bits` bits, made of runs of equal bits whose lengths range from one to
/// the whole: those on which carries and word boundaries go wrong.
///
/// A value has at most 64 runs, so its cost hardly depends on `max_bits` unless the family stores
/// every bit. It shrinks to fewer and shorter runs. Values the family cannot hold are skipped.
///
/// ```
/// # use catalan_core::{Arithmetic, Nat, strategies};
/// proptest::proptest!(|(x in strategies::numbers::<Nat>(64))| {
///     assert_eq!(x.popcount().to_u64(), x.to_u64().map(|word| word.count_ones().into()));
/// });
/// ```
pub fn numbers<T: Catalan + Debug>(max_bits: u64) -> impl Strategy<Value = T> + Clone {
    let any_scale = (0..=max_bits, 0..=max_bits.max(1).ilog2()).prop_map(|(n, shift)| n >> shift);
    let near_a_word_boundary = (1..=2_u64, 0..=6_u64).prop_map(|(words, n)| 64 * words + n - 4);
    let head = prop_oneof![4 => 0..4_u64, 2 => any_scale, 1 => near_a_word_boundary];
    let heads = prop_oneof![vec(head.clone(), 0..=6), vec(head, 0..=64)];
    heads.prop_filter_map("the family cannot hold the number", move |mut heads| {
        let mut bits_left = max_bits;
        heads.retain(|&head| {
            let fits = head < bits_left;
            if fits {
                bits_left -= head + 1;
            }
            fits
        });
        Nat::from_list(heads.into_iter().map(Nat::from)).and_then(|x| x.try_view()).ok()
    })
}

/// Words, numbers of some thousands of bits, and towers.
impl Arbitrary for Nat {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        prop_oneof![numbers(64), numbers(4096), trees(0..=64)].boxed()
    }
}

struct Trees<T> {
    sizes: SizeRange,
    family: PhantomData<fn() -> T>,
}

impl<T> Clone for Trees<T> {
    fn clone(&self) -> Self {
        Self { sizes: self.sizes.clone(), family: PhantomData }
    }
}

impl<T> Debug for Trees<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Trees").field(&self.sizes).finish()
    }
}

impl<T: Catalan + Debug> Strategy for Trees<T> {
    type Tree = Shrinker<T>;
    type Value = T;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let size = (self.sizes.start()..=self.sizes.end_incl()).new_tree(runner)?.current();
        let word = random_word(size, &mut || runner.rng().next_u64());
        let word = word.map_err(|error| error.to_string())?;
        let value = unfinished(&word).map_err(|error| error.to_string())?;
        let min_size = self.sizes.start();
        Ok(Shrinker { min_size, word, value, fallback: None, next_cut: 0, has_shrunk: false })
    }
}

/// The ways to make a Dyck word smaller at one of its nodes.
#[derive(Clone, Copy)]
enum Cut {
    KeepOnlyChildren,
    DropWithLaterSiblings,
    Drop,
    ReplaceByChildren,
}

impl Cut {
    const BOLDEST_FIRST: [Self; 4] =
        [Self::KeepOnlyChildren, Self::DropWithLaterSiblings, Self::Drop, Self::ReplaceByChildren];

    fn apply(self, word: &[bool], open: usize) -> Vec<bool> {
        let children = siblings_from(word, open + 1);
        let (before, after) = (&word[..open], &word[children.end + 1..]);
        match self {
            Self::KeepOnlyChildren => word[children].to_vec(),
            Self::DropWithLaterSiblings => {
                [before, &word[siblings_from(word, open).end..]].concat()
            }
            Self::Drop => [before, after].concat(),
            Self::ReplaceByChildren => [before, &word[children], after].concat(),
        }
    }
}

/// The longest balanced stretch of `word` that begins at `start`.
fn siblings_from(word: &[bool], start: usize) -> Range<usize> {
    let mut height = 0_isize;
    let inside = word[start..].iter().take_while(|&&opens| {
        height += if opens { 1 } else { -1 };
        height >= 0
    });
    start..start + inside.count()
}

/// Tries every cut at every node, and goes round again until a whole round changes nothing.
struct Shrinker<T> {
    min_size: usize,
    word: Vec<bool>,
    value: T,
    /// What to go back to if the test passes on the cut being tried.
    fallback: Option<(Vec<bool>, T)>,
    /// The position in the word times the number of cuts, plus the cut.
    next_cut: usize,
    /// Whether the word has changed since this round began.
    has_shrunk: bool,
}

impl<T: Catalan> Shrinker<T> {
    fn try_next_cut(&mut self) -> bool {
        let cuts = Cut::BOLDEST_FIRST;
        while self.word.len() > 2 * self.min_size {
            let (position, cut) = (self.next_cut / cuts.len(), cuts[self.next_cut % cuts.len()]);
            self.next_cut += 1;
            match self.word.get(position) {
                None if self.has_shrunk => (self.next_cut, self.has_shrunk) = (0, false),
                None => break,
                Some(false) => {}
                Some(true) => {
                    let word = cut.apply(&self.word, position);
                    if word.len() >= 2 * self.min_size
                        && let Ok(value) = unfinished(&word)
                    {
                        let word = std::mem::replace(&mut self.word, word);
                        self.fallback = Some((word, std::mem::replace(&mut self.value, value)));
                        return true;
                    }
                }
            }
        }
        false
    }
}

impl<T: Catalan + Debug> ValueTree for Shrinker<T> {
    type Value = T;

    fn current(&self) -> T {
        self.value.duplicate()
    }

    fn simplify(&mut self) -> bool {
        self.has_shrunk |= self.fallback.take().is_some();
        self.try_next_cut()
    }

    fn complicate(&mut self) -> bool {
        let Some(failing) = self.fallback.take() else { return false };
        (self.word, self.value) = failing;
        self.try_next_cut();
        true
    }
}

/// Signed giants with up to `depth` operations one within another: sums, products, powers in
/// bases that share factors, and short quotients, of small numbers and towers. Most are too large
/// to write out. A value shrinks to a simpler expression.
///
/// ```
/// # use catalan_core::strategies;
/// proptest::proptest!(|(x in strategies::giants(3))| {
///     assert!(&x + 1u8 > x);
/// });
/// ```
pub fn giants(depth: u32) -> impl Strategy<Value = Giant> + Clone {
    let tower = |(base, height): (u8, u8)| Giant::from(base).tetrate(&height.into()).ok();
    let leaf = prop_oneof![
        (-20..=20).prop_map(Giant::from),
        proptest::num::i64::ANY.prop_map(Giant::from),
        (2..=12_u8, 2..=7_u8).prop_filter_map("past the limits", tower),
    ];
    leaf.prop_recursive(depth, 1 << depth.min(8), 2, |part| {
        let combine = |(operation, x, y, short): (u8, Giant, Giant, u8)| match operation {
            0 => x.checked_add(&y),
            1 => x.checked_sub(&y),
            2 => x.checked_mul(&y),
            3 => x.checked_div(&short.into()),
            _ => Giant::from(short).checked_pow(&x.checked_abs()?),
        };
        (0..6_u8, part.clone(), part, 2..=12_u8)
            .prop_filter_map("past the limits", move |choice| combine(choice).ok())
    })
}

impl Arbitrary for Giant {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        giants(3).boxed()
    }
}

/// The user only sees copies of this value, and it is they that a `finish` runs on.
fn unfinished<T: Catalan>(word: &[bool]) -> Result<T, Error> {
    T::shape().raise(Interchange::Steps(word.to_vec()))
}
