//! The list of shipped families, for tests and benchmarks that need their types.

/// Calls a macro with the name of every family's type, in the order of `Family::all`.
#[macro_export]
macro_rules! with_families {
    ($callback:ident) => {
        $callback! {
            FullBinaryTree BinarySearchTree PlaneTree EvenSpineTree RightUnaryTree
            LeftHeavyUnaryBinaryTree NoncrossingAlternatingTree NonnestingAlternatingTree DyckPath
            OddReturnDyckPath DyckPathWithoutHeightTwoPeaks TwoColouredMotzkinPath LukasiewiczWord
            PeaklessSchroderPath ValleylessSchroderArch ChungFellerPath BinaryNecklace
            HeightBoundedDyckPair Triangulation AnchoredDissection FriezeQuiddity StaircaseTiling
            NoncrossingMatching NonnestingMatching MarkedChordDiagram NoncrossingPartition
            NonnestingPartition PartitionAvoiding1221 SparseNoncrossingPartition
            ThreeSpacedNoncrossingPartition NondecreasingParkingFunction AreaSequence CatalanCode
            BracketVector SelfDescribingSequence ZeroSumMultiset DominatingCompositionPair
            PermutationAvoiding123 PermutationAvoiding132 PermutationAvoiding213
            PermutationAvoiding231 PermutationAvoiding312 PermutationAvoiding321
            AlternatingPermutationAvoiding132 DoublyAlternatingBaxterPermutation
            DumontPermutationAvoiding3142 OneDescentCycle KrewerasPair MonotoneFactorisation
            FullyCommutativeWord StaircasePartition ColumnDominantPartition TwoRowTableau
            TableauPair CatalanTableau ParallelogramPolyomino CoinStack DirectedAnimal KeplerTower
            Semiorder SeriesParallelIntervalOrder UnitIntervalGraph SemigroupIdeal
        }
    };
}
