//! The families as values, for programs that choose one at run time.

use std::fmt;

use catalan_core::Error;

use super::Bijection;
use crate::check;
use crate::text::{self, Dialect, Text};

/// A family chosen at run time: its description, and its text to and from Dyck words.
///
/// A Dyck word is a slice of steps with `true` for U, as in
/// [`Arithmetic::to_dyck`](catalan_core::Arithmetic::to_dyck).
///
/// ```
/// use catalan_instances::{Family, Triangulation};
///
/// let from = Family::named("permutations-avoiding-132").unwrap();
/// let word = from.parse("[3, 1, 2]")?;
/// assert_eq!(Triangulation::FAMILY.format(&word)?, "[[0,1,4],[1,2,3],[1,3,4]]");
/// # Ok::<(), catalan_core::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Family {
    name: &'static str,
    type_name: &'static str,
    definition: &'static str,
    numbering: &'static str,
    dialect: Dialect,
    parse: fn(&str) -> Result<Vec<bool>, Error>,
    format: fn(&[bool]) -> String,
}

impl Family {
    pub(crate) const fn of<F: Bijection + Text>(
        name: &'static str,
        type_name: &'static str,
        definition: &'static str,
        numbering: &'static str,
    ) -> Self {
        Self {
            name,
            type_name,
            definition,
            numbering,
            dialect: F::DIALECT,
            parse: |text| text::parse(text).map(|member: F| member.encode()),
            format: |word| text::print(&F::decode(word)),
        }
    }

    /// Every family of this crate, with those of one kind together. Later versions may add more.
    ///
    /// ```
    /// # use catalan_instances::Family;
    /// assert!(Family::all().iter().any(|family| family.name() == "kepler-towers"));
    /// ```
    #[must_use]
    pub fn all() -> &'static [Self] {
        ALL
    }

    /// The family with exactly this name, by a search through [`Family::all`].
    ///
    /// ```
    /// # use catalan_instances::Family;
    /// assert!(Family::named("coin-stacks").is_some());
    /// assert!(Family::named("CoinStack").is_none());
    /// ```
    #[must_use]
    pub fn named(name: &str) -> Option<&'static Self> {
        ALL.iter().find(|family| family.name == name)
    }

    /// The name, which never changes.
    ///
    /// ```
    /// assert_eq!(catalan_instances::CoinStack::FAMILY.name(), "coin-stacks");
    /// ```
    #[must_use]
    pub const fn name(&self) -> &'static str {
        self.name
    }

    /// The name of the Rust type, within this crate.
    ///
    /// ```
    /// assert_eq!(catalan_instances::CoinStack::FAMILY.type_name(), "CoinStack");
    /// ```
    #[must_use]
    pub const fn type_name(&self) -> &'static str {
        self.type_name
    }

    /// What the objects of size n are and how they are written, as Markdown.
    ///
    /// ```
    /// assert!(catalan_instances::CoinStack::FAMILY.definition().contains("n coins"));
    /// ```
    #[must_use]
    pub const fn definition(&self) -> &'static str {
        self.definition
    }

    /// Which Dyck word, and so which number, each object is, as Markdown.
    ///
    /// ```
    /// assert!(catalan_instances::PeaklessSchroderPath::FAMILY.numbering().contains("UD"));
    /// ```
    #[must_use]
    pub const fn numbering(&self) -> &'static str {
        self.numbering
    }

    /// Reads an object and returns its Dyck word, in O(n log n) time for size n.
    ///
    /// # Errors
    ///
    /// As the family's `FromStr`: if the text is malformed, is not a member, or describes an
    /// object beyond the current [`Limits`](catalan_core::Limits).
    ///
    /// ```
    /// let word = catalan_instances::AreaSequence::FAMILY.parse("[0,1]")?;
    /// assert_eq!(word, [true, true, false, false]);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn parse(&self, text: &str) -> Result<Vec<bool>, Error> {
        (self.parse)(text)
    }

    /// Like [`Self::parse`], for text that a person gives. It also takes what other programs print:
    ///
    /// | Text | Object |
    /// |---|---|
    /// | `[(1, 4), (2, 3)]`, `{{1, 3}, {2}}` | any, with round or curly brackets for square ones |
    /// | `3 1 2`, `3,1,2`, `312` | a permutation or a sequence |
    /// | `[1, 1, 0, 0]`, `1100`, `(())` | a word of steps U and D |
    /// | `[[., .], .]` | a binary tree or a search tree |
    /// | `[2, 1]` | a Young diagram without its empty rows, which needs a size |
    ///
    /// The object must have the `size`, if one is given here or by an ending such as `size 4`.
    /// What `parse` takes means the same here.
    ///
    /// # Errors
    ///
    /// As for `parse`, or if the object has another size. If the text can mean two objects, the
    /// error is of the kind [`Domain`](catalan_core::ErrorKind::Domain) and names both.
    ///
    /// ```
    /// use catalan_instances::{DyckPath, StaircasePartition};
    ///
    /// let word = StaircasePartition::FAMILY.read("[2, 1]", Some(4))?;
    /// assert_eq!(word, DyckPath::FAMILY.read("[1, 1, 0, 1, 0, 1, 0, 0]", None)?);
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn read(&self, text: &str, size: Option<usize>) -> Result<Vec<bool>, Error> {
        text::foreign::read(self, text, size)
    }

    pub(crate) fn dialect(&self) -> Dialect {
        self.dialect
    }

    /// The text of the object that has this Dyck word, in O(n log n) time for size n.
    ///
    /// # Errors
    ///
    /// If the word is not balanced.
    ///
    /// ```
    /// let text = catalan_instances::AreaSequence::FAMILY.format(&[true, true, false, false])?;
    /// assert_eq!(text, "[0,1]");
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn format(&self, word: &[bool]) -> Result<String, Error> {
        check::dyck(word)?;
        Ok((self.format)(word))
    }
}

impl fmt::Debug for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Family").field(&self.name).finish()
    }
}

impl PartialEq for Family {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for Family {}

static ALL: &[Family] = &[
    crate::FullBinaryTree::FAMILY,
    crate::BinarySearchTree::FAMILY,
    crate::PlaneTree::FAMILY,
    crate::EvenSpineTree::FAMILY,
    crate::RightUnaryTree::FAMILY,
    crate::LeftHeavyUnaryBinaryTree::FAMILY,
    crate::NoncrossingAlternatingTree::FAMILY,
    crate::NonnestingAlternatingTree::FAMILY,
    crate::DyckPath::FAMILY,
    crate::OddReturnDyckPath::FAMILY,
    crate::DyckPathWithoutHeightTwoPeaks::FAMILY,
    crate::TwoColouredMotzkinPath::FAMILY,
    crate::LukasiewiczWord::FAMILY,
    crate::PeaklessSchroderPath::FAMILY,
    crate::ValleylessSchroderArch::FAMILY,
    crate::ChungFellerPath::FAMILY,
    crate::BinaryNecklace::FAMILY,
    crate::HeightBoundedDyckPair::FAMILY,
    crate::Triangulation::FAMILY,
    crate::AnchoredDissection::FAMILY,
    crate::FriezeQuiddity::FAMILY,
    crate::StaircaseTiling::FAMILY,
    crate::NoncrossingMatching::FAMILY,
    crate::NonnestingMatching::FAMILY,
    crate::MarkedChordDiagram::FAMILY,
    crate::NoncrossingPartition::FAMILY,
    crate::NonnestingPartition::FAMILY,
    crate::PartitionAvoiding1221::FAMILY,
    crate::SparseNoncrossingPartition::FAMILY,
    crate::ThreeSpacedNoncrossingPartition::FAMILY,
    crate::NondecreasingParkingFunction::FAMILY,
    crate::AreaSequence::FAMILY,
    crate::CatalanCode::FAMILY,
    crate::BracketVector::FAMILY,
    crate::SelfDescribingSequence::FAMILY,
    crate::ZeroSumMultiset::FAMILY,
    crate::DominatingCompositionPair::FAMILY,
    crate::PermutationAvoiding123::FAMILY,
    crate::PermutationAvoiding132::FAMILY,
    crate::PermutationAvoiding213::FAMILY,
    crate::PermutationAvoiding231::FAMILY,
    crate::PermutationAvoiding312::FAMILY,
    crate::PermutationAvoiding321::FAMILY,
    crate::AlternatingPermutationAvoiding132::FAMILY,
    crate::DoublyAlternatingBaxterPermutation::FAMILY,
    crate::DumontPermutationAvoiding3142::FAMILY,
    crate::OneDescentCycle::FAMILY,
    crate::KrewerasPair::FAMILY,
    crate::MonotoneFactorisation::FAMILY,
    crate::FullyCommutativeWord::FAMILY,
    crate::StaircasePartition::FAMILY,
    crate::ColumnDominantPartition::FAMILY,
    crate::TwoRowTableau::FAMILY,
    crate::TableauPair::FAMILY,
    crate::CatalanTableau::FAMILY,
    crate::ParallelogramPolyomino::FAMILY,
    crate::CoinStack::FAMILY,
    crate::DirectedAnimal::FAMILY,
    crate::KeplerTower::FAMILY,
    crate::Semiorder::FAMILY,
    crate::SeriesParallelIntervalOrder::FAMILY,
    crate::UnitIntervalGraph::FAMILY,
    crate::SemigroupIdeal::FAMILY,
];
