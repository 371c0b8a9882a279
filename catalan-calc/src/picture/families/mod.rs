//! Each family's own picture of an object.

mod circles;
mod grids;
mod intervals;
mod lines;
mod sequences;
mod sheet;
mod sketch;
mod trees;

use catalan_core::{Arithmetic, Error, Nat};
use catalan_instances::{self as families, Family};

use self::circles::{clock, dissection, kepler_tower, marked_chords, necklace, partition};
use self::grids::{
    animal, coins, dotted_diagram, permutations, polyomino, tableaux, tiling, young_diagram,
};
use self::intervals::{brackets, cliques, nested_intervals, unit_intervals};
use self::lines::{arcs, linked_blocks, paths};
use self::sequences::{abacus, area, columns, compositions, heap, ladder, leaps, lukasiewicz_path};
pub use self::sheet::sheet;
use self::sketch::Sketch;
use self::trees::{search_tree, tree};
use crate::diagnostic::Diagnostic;

/// A family together with the way to draw it.
struct Picture {
    family: Family,
    draw: fn(&Nat) -> Result<Sketch, Error>,
}

fn sketch(family: &Family, number: &Nat) -> Result<Sketch, Diagnostic> {
    // A later version of the registry may have families that this table does not.
    let picture = PICTURES.iter().find(|picture| picture.family == *family);
    let missing = || Diagnostic::new(format!("`{}` has no picture", family.name()));
    Ok((picture.ok_or_else(missing)?.draw)(number)?)
}

macro_rules! pictures {
    ($($($family:ident)|+ => $draw:expr,)+) => {
        &[$($(Picture {
            family: families::$family::FAMILY,
            draw: |number| {
                let draw: fn(&families::$family) -> Sketch = $draw;
                Ok(draw(&number.try_view()?))
            },
        },)+)+]
    };
}

const PICTURES: &[Picture] = pictures! {
    FullBinaryTree | PlaneTree | EvenSpineTree | RightUnaryTree | LeftHeavyUnaryBinaryTree
        => |x| tree(&x.to_string()),
    BinarySearchTree => |x| search_tree(x.parents()),
    NoncrossingAlternatingTree | NonnestingAlternatingTree
        => |x| arcs(0..=x.edges().len(), x.edges()),
    DyckPath | OddReturnDyckPath | DyckPathWithoutHeightTwoPeaks | TwoColouredMotzkinPath
        | PeaklessSchroderPath | ValleylessSchroderArch | ChungFellerPath | HeightBoundedDyckPair
        => |x| paths(&x.to_string()),
    LukasiewiczWord => |x| lukasiewicz_path(x.entries()),
    BinaryNecklace => |x| necklace(x.beads()),
    Triangulation => |x| dissection(x.triangles(), None),
    AnchoredDissection => |x| dissection(x.cells(), None),
    FriezeQuiddity
        => |x| dissection(x.view::<families::Triangulation>().triangles(), Some(x.entries())),
    StaircaseTiling => |x| tiling(x.rectangles()),
    NoncrossingMatching | NonnestingMatching => |x| arcs(1..=2 * x.pairs().len(), x.pairs()),
    MarkedChordDiagram => |x| marked_chords(x.partners()),
    NoncrossingPartition | SparseNoncrossingPartition | ThreeSpacedNoncrossingPartition
        => |x| partition(x.blocks()),
    NonnestingPartition | PartitionAvoiding1221 => |x| linked_blocks(x.blocks()),
    NondecreasingParkingFunction => |x| columns(x.entries(), 1),
    AreaSequence => |x| area(x.entries()),
    CatalanCode => |x| leaps(x.entries()),
    BracketVector => |x| brackets(x.entries()),
    SelfDescribingSequence => |x| columns(x.entries(), 0),
    ZeroSumMultiset => |x| clock(x.members()),
    DominatingCompositionPair => |x| compositions(x.first(), x.second()),
    PermutationAvoiding123 | PermutationAvoiding132 | PermutationAvoiding213
        | PermutationAvoiding231 | PermutationAvoiding312 | PermutationAvoiding321
        | AlternatingPermutationAvoiding132 | DoublyAlternatingBaxterPermutation
        | DumontPermutationAvoiding3142
        => |x| permutations(&[x.entries()]),
    OneDescentCycle => |x| permutations(&[x.images()]),
    KrewerasPair => |x| permutations(&[x.first(), x.second()]),
    MonotoneFactorisation => |x| ladder(x.swaps()),
    FullyCommutativeWord => |x| heap(x.strands(), x.runs()),
    StaircasePartition => |x| young_diagram(x.rows(), (1..x.rows().len()).rev()),
    ColumnDominantPartition
        => |x| young_diagram(x.rows(), (1..x.rows().len()).map(|_| x.rows().len() - 1)),
    TwoRowTableau => |x| tableaux(&[[x.top(), x.bottom()]]),
    TableauPair => |x| tableaux(&[x.first(), x.second()].map(|[top, bottom]| [&top[..], bottom])),
    CatalanTableau => |x| dotted_diagram(x.rows(), x.dots()),
    ParallelogramPolyomino => |x| polyomino(x.columns()),
    CoinStack => |x| coins(x.rows()),
    DirectedAnimal => |x| animal(x.points()),
    KeplerTower => |x| kepler_tower(x.walls()),
    Semiorder => |x| unit_intervals(x.degrees().iter().map(|&[below, _]| below)),
    SeriesParallelIntervalOrder
        => |x| nested_intervals(x.view::<families::NoncrossingMatching>().pairs()),
    UnitIntervalGraph => |x| cliques(x.cliques()),
    SemigroupIdeal => |x| abacus(x.least_members()),
};
