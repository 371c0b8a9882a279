//! The statistics and maps of a number's Dyck word, as rows of the table.

use catalan_core::{Error, Nat};
pub(super) use catalan_instances::dyck::{Map, Statistic};

/// The given rows, and then one for each statistic and each map.
macro_rules! after {
    ($($rows:expr,)+) => {
        &[
            $($rows,)+
            dyck::entry!(Statistic::Area, area(7) == 2),
            dyck::entry!(Statistic::Dinv, dinv(7) == 1),
            dyck::entry!(Statistic::Bounce, bounce(5) == 3),
            dyck::entry!(Statistic::MajorIndex, major_index(7) == 3),
            dyck::entry!(Statistic::Peaks, peaks(7) == 2),
            dyck::entry!(Statistic::Valleys, valleys(7) == 1),
            dyck::entry!(Statistic::DoubleRises, double_rises(15) == 2),
            dyck::entry!(Statistic::Height, height(15) == 3),
            dyck::entry!(Statistic::Returns, returns(5) == 3),
            dyck::entry!(Statistic::InitialRises, initial_rises(7) == 2),
            dyck::entry!(Statistic::FirstReturn, first_return(7) == 3),
            dyck::entry!(Statistic::PyramidWeight, pyramid_weight(7) == 2),
            dyck::entry!(Statistic::Strahler, strahler(4) == 2),
            dyck::entry!(Map::Reverse, reverse(4) == 6),
            dyck::entry!(Map::Mirror, mirror(5) == 15),
            dyck::entry!(Map::Zeta, zeta(7) == 4),
            dyck::entry!(Map::InverseZeta, inverse_zeta(4) == 7),
            dyck::entry!(Map::BouncePath, bounce_path(7) == 6),
            dyck::entry!(Map::Promotion, promotion(7) == 5),
            dyck::entry!(Map::Kreweras, kreweras(4) == 6),
        ]
    };
}

/// The row of a statistic or a map, from a call of it and the result.
macro_rules! entry {
    ($kind:ident::$variant:ident, $name:ident($x:literal) == $result:literal) => {
        row(
            concat!(stringify!($name), "(x)"),
            dyck::$kind::$variant.definition(),
            concat!(stringify!($name), "(", $x, ") == ", $result),
            Tree(|x| dyck::OnNumbers::call(dyck::$kind::$variant, &x[0])),
        )
    };
}

pub(super) use {after, entry};

pub(super) trait OnNumbers {
    fn call(self, x: &Nat) -> Result<Nat, Error>;
}

impl OnNumbers for Statistic {
    fn call(self, x: &Nat) -> Result<Nat, Error> {
        self.of(x).map(Nat::from)
    }
}

impl OnNumbers for Map {
    fn call(self, x: &Nat) -> Result<Nat, Error> {
        self.apply(x)
    }
}
