//! Binary trees with shared parts, and what can be measured on them without unfolding.

use rustc_hash::FxHashMap;

use crate::context::limits::Limits;
use crate::context::memory;
use crate::dense::word;
use crate::error::{Error, ErrorKind};
use crate::nat::Nat;
use crate::nat::ops::runs::pair_words;
use crate::nat::repr::compare::Memo;
use crate::nat::repr::weight::{Budget, Weight};

/// An object's binary tree with equal subtrees folded into one node, from
/// [`Arithmetic::to_dag`](crate::Arithmetic::to_dag).
///
/// Node 0 is the empty object. Node `k` is `c` of the two earlier nodes in `pairs()[k - 1]`.
///
/// ```
/// use catalan_core::{Arithmetic, Nat};
///
/// let four = Nat::from(4u64).to_dag()?; // c(1, 1), where 1 is c(0, 0)
/// assert_eq!(four.pairs(), [[0, 0], [1, 1]]);
/// assert_eq!(four.root(), 2);
/// # Ok::<(), catalan_core::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Dag {
    pairs: Vec<[u32; 2]>,
}

/// The lengths of the longest and the shortest path from the root to a leaf, in both views of an
/// object, from [`Arithmetic::depths`](crate::Arithmetic::depths).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Depths {
    /// The longest path in the binary tree.
    #[doc(alias = "maxTdepth")]
    pub max_binary: u64,
    /// The shortest path in the binary tree.
    #[doc(alias = "minTdepth")]
    pub min_binary: u64,
    /// The longest path in the multiway tree.
    #[doc(alias = "maxMdepth")]
    pub max_multiway: u64,
    /// The shortest path in the multiway tree.
    #[doc(alias = "minMdepth")]
    pub min_multiway: u64,
}

impl Dag {
    /// The two children of each node but the empty one. See [`Dag`] for an example.
    #[must_use]
    pub fn pairs(&self) -> &[[u32; 2]] {
        &self.pairs
    }

    /// The node of the whole object, which is the last. See [`Dag`] for an example.
    #[must_use]
    #[expect(clippy::cast_possible_truncation, reason = "`push` keeps the count within a u32")]
    pub fn root(&self) -> u32 {
        self.pairs.len() as u32
    }

    pub(crate) fn with_capacity(nodes: usize) -> Self {
        Self { pairs: Vec::with_capacity(nodes) }
    }

    #[inline]
    pub(crate) fn push(&mut self, head: u32, tail: u32) -> Result<u32, Error> {
        if self.root() == u32::MAX {
            return Err(Error::new(ErrorKind::TooLarge, "a graph cannot have 2^32 nodes"));
        }
        self.pairs.push([head, tail]);
        Ok(self.root())
    }

    #[inline]
    fn pair(&self, node: u32) -> Option<[u32; 2]> {
        node.checked_sub(1).map(|index| self.pairs[index as usize])
    }

    /// A value for every node, from those of its children.
    #[inline]
    fn values<V>(&self, leaf: V, mut combine: impl FnMut(&V, &V) -> V) -> Vec<V> {
        let mut values = Vec::with_capacity(self.pairs.len() + 1);
        values.push(leaf);
        for &[head, tail] in &self.pairs {
            values.push(combine(&values[head as usize], &values[tail as usize]));
        }
        values
    }

    /// The same object with all equal subtrees made one.
    pub(crate) fn folded(&self) -> Self {
        let (mut folded, mut nodes) = (Self::default(), FxHashMap::default());
        self.values(0, |&head, &tail| {
            *nodes.entry([head, tail]).or_insert_with(|| {
                folded.pairs.push([head, tail]);
                folded.root()
            })
        });
        folded
    }

    pub(crate) fn mirrored(mut self) -> Self {
        self.pairs.iter_mut().for_each(|pair| pair.reverse());
        self
    }

    pub(crate) fn depths(&self) -> Depths {
        let all = self.values([0u32; 4], |head, tail| {
            let shallowest_sibling = if tail[0] == 0 { u32::MAX } else { tail[3] };
            [
                1 + head[0].max(tail[0]),
                1 + head[1].min(tail[1]),
                tail[2].max(1 + head[2]),
                shallowest_sibling.min(1 + head[3]),
            ]
        });
        let [max_binary, min_binary, max_multiway, min_multiway] =
            all[self.pairs.len()].map(u64::from);
        Depths { max_binary, min_binary, max_multiway, min_multiway }
    }

    /// The size of the unfolded tree, or `u64::MAX` if it is no less.
    pub(crate) fn short_tree_size(&self) -> u64 {
        self.values(0u64, |head, tail| head.saturating_add(*tail).saturating_add(1))
            [self.pairs.len()]
    }

    pub(crate) fn tree_size(&self) -> Result<Nat, Error> {
        let size = self.short_tree_size();
        if size < u64::MAX {
            return Ok(size.into());
        }
        let mut budget = Budget::new("the catsize").for_input(self.pairs.len());
        let mut sizes = vec![Nat::ZERO];
        for &[head, tail] in &self.pairs {
            let size = sizes[head as usize].checked_add(&sizes[tail as usize])?.offset(1);
            budget.spend(Weight::of(&size))?;
            sizes.push(size);
        }
        Ok(sizes.swap_remove(self.pairs.len()))
    }

    pub(crate) fn to_steps(&self) -> Result<Vec<bool>, Error> {
        let (size, limit) = (self.tree_size()?, Limits::current().max_nodes());
        let Some(size) = size.to_u64().filter(|&size| size <= limit) else {
            return Err(Error::too_large("the tree", size.roughly(), Limits::current().nodes()));
        };
        memory::reserve("the tree", 2 * size)?;
        let mut steps = Vec::with_capacity(word::index(2 * size));
        let (mut tails, mut node) = (Vec::new(), self.root());
        loop {
            if let Some([head, tail]) = self.pair(node) {
                steps.push(true);
                tails.push(tail);
                node = head;
            } else if let Some(tail) = tails.pop() {
                steps.push(false);
                node = tail;
            } else {
                return Ok(steps);
            }
        }
    }

    /// The children of a node in the multiway view.
    fn heads(&self, node: u32) -> impl Iterator<Item = usize> {
        std::iter::successors(self.pair(node), |&[_, tail]| self.pair(tail))
            .map(|[head, _]| head as usize)
    }

    pub(crate) fn to_nat(&self) -> Result<Nat, Error> {
        let root = self.pairs.len();
        if root as u64 > Limits::current().max_terms() {
            Limits::current().check_height(self.depths().max_multiway - 1)?;
        }
        let mut slots = self.values(Slot::of_word(Some(0)), |head, tail| {
            Slot::of_word(
                head.word().zip(tail.word()).and_then(|(head, tail)| pair_words(head, tail)),
            )
        });
        if let Some(word) = slots[root].word() {
            return Ok(word.into());
        }
        let (mut memo, mut budget) = (Memo::default(), Budget::new("the number").for_input(root));
        slots[root].uses = 1;
        for node in (1..=self.root()).rev() {
            if slots[node as usize].is_wanted() {
                let count = self.heads(node).map(|head| slots[head].uses += 1).count();
                budget.spend(Weight { terms: count as u64 / 4, bits: 0 })?;
            }
        }
        let mut children = Vec::with_capacity(8);
        for node in 1..=self.root() {
            if slots[node as usize].is_wanted() {
                children.clear();
                children.extend(self.heads(node).map(|head| slots[head].take()));
                slots[node as usize].number =
                    Some(Nat::from_children(&children, &mut memo, &mut budget)?);
            }
        }
        Ok(slots[root].take())
    }
}

/// A node on its way to being a number. Only words and heads ever become one.
struct Slot {
    number: Option<Nat>,
    /// How often it is still to be used as a head, so that it can go after the last time.
    uses: u64,
}

impl Slot {
    fn of_word(word: Option<u64>) -> Self {
        Self { number: word.map(Nat::from), uses: 0 }
    }

    fn word(&self) -> Option<u64> {
        self.number.as_ref()?.to_u64()
    }

    fn is_wanted(&self) -> bool {
        self.uses > 0 && self.number.is_none()
    }

    fn take(&mut self) -> Nat {
        self.uses -= 1;
        let number = if self.uses == 0 && self.word().is_none() {
            self.number.take()
        } else {
            self.number.clone()
        };
        number.expect("children come before their parents")
    }
}
