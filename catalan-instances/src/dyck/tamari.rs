//! The Tamari order.

use std::cmp::Ordering;
use std::iter::FusedIterator;

use catalan_core::{Arithmetic, Catalan, Error};

use crate::word::{self, D, U};

/// The Tamari order on the objects of one size, in either of its two usual forms.
///
/// Both move a step of the [Dyck word](super) past the arch that follows it. They are one lattice,
/// which [`Map::Reverse`](super::Map::Reverse) turns upside down from one form into the other, but
/// they relate different objects. Each agrees with Sage on the kind of object that it is named for.
///
/// ```
/// use catalan_core::Catalan;
/// use catalan_instances::dyck::Tamari;
///
/// #[derive(Catalan, Debug, PartialEq)]
/// enum Tree {
///     Leaf,
///     Node(Box<Tree>, Box<Tree>),
/// }
/// use Tree::Leaf;
/// let node = |left, right| Tree::Node(Box::new(left), Box::new(right));
///
/// // ((ab)c)d is covered by its two right rotations, (ab)(cd) and (a(bc))d.
/// let comb = node(node(node(Leaf, Leaf), Leaf), Leaf);
/// let rotations = Tamari::Trees.upper_covers(&comb)?.collect::<Result<Vec<_>, _>>()?;
/// assert_eq!(rotations[0], node(node(Leaf, Leaf), node(Leaf, Leaf)));
/// assert_eq!(rotations[1], node(node(Leaf, node(Leaf, Leaf)), Leaf));
///
/// assert_eq!(Tamari::Trees.compare(&comb, &rotations[1])?, Some(std::cmp::Ordering::Less));
/// assert_eq!(Tamari::Trees.compare(&rotations[0], &rotations[1])?, None);
/// # Ok::<(), catalan_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Tamari {
    /// Going up moves a U. That rotates a binary tree to the right, from `(ab)c` to `a(bc)`, and
    /// flips a diagonal of a triangulation.
    Trees,
    /// Going up moves a D, which raises a Dyck path and one entry of a bracket vector.
    Paths,
}

impl Tamari {
    /// How two objects are ordered, or `None` if neither is below the other, as when their sizes
    /// differ. Takes time linear in the size.
    ///
    /// # Errors
    ///
    /// If a word is past the [`Limits`](catalan_core::Limits).
    pub fn compare<T: Catalan>(self, first: &T, second: &T) -> Result<Option<Ordering>, Error> {
        Ok(self.compare_words(&first.to_dyck()?, &second.to_dyck()?))
    }

    /// The objects just above this one. Each is made when it is asked for, in time linear in the
    /// size. With the [lower covers](Self::lower_covers) they number one less than the size.
    ///
    /// # Errors
    ///
    /// If the word is past the [`Limits`](catalan_core::Limits). An item is an error if the family
    /// cannot hold that object.
    pub fn upper_covers<T: Catalan>(
        self,
        object: &T,
    ) -> Result<impl FusedIterator<Item = Result<T, Error>> + use<T>, Error> {
        Ok(self.covers(object.to_dyck()?, Side::Above).map(|word| T::from_dyck(&word)))
    }

    /// The objects just below this one, at the same cost as the [upper covers](Self::upper_covers).
    ///
    /// # Errors
    ///
    /// As for [`Self::upper_covers`].
    pub fn lower_covers<T: Catalan>(
        self,
        object: &T,
    ) -> Result<impl FusedIterator<Item = Result<T, Error>> + use<T>, Error> {
        Ok(self.covers(object.to_dyck()?, Side::Below).map(|word| T::from_dyck(&word)))
    }

    fn compare_words(self, first: &[bool], second: &[bool]) -> Option<Ordering> {
        let reversed = |word| word::mirrored(word).collect::<Vec<_>>();
        match self {
            Self::Paths => compare_arches(first, second),
            Self::Trees => compare_arches(&reversed(second), &reversed(first)),
        }
    }

    fn covers(self, word: Vec<bool>, side: Side) -> impl FusedIterator<Item = Vec<bool>> {
        let moving = match self {
            Self::Trees => U,
            Self::Paths => D,
        };
        word::brackets(&word).into_iter().filter_map(move |[start, end]| {
            let (from, to) = match side {
                Side::Above => (start.checked_sub(1)?, end),
                Side::Below => (end + 1, start),
            };
            (word.get(from) == Some(&moving)).then(|| {
                let mut cover = word.clone();
                cover.remove(from);
                cover.insert(to, moving);
                cover
            })
        })
    }
}

#[derive(Clone, Copy)]
enum Side {
    Above,
    Below,
}

/// One path is below another when none of its arches, taken in order, is longer than the other's.
fn compare_arches(first: &[bool], second: &[bool]) -> Option<Ordering> {
    if first.len() != second.len() {
        return None;
    }
    let sizes = word::left_sizes(first).into_iter().zip(word::left_sizes(second));
    let mut differences = sizes.map(|(x, y)| x.cmp(&y)).filter(|order| order.is_ne());
    let order = differences.next().unwrap_or(Ordering::Equal);
    differences.all(|other| other == order).then_some(order)
}
