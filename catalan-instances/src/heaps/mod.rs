//! Polyominoes, and heaps of pieces that rest on one another.

mod animal;
mod coins;
mod columns;
mod kepler;
mod polyomino;

pub use animal::DirectedAnimal;
pub use coins::CoinStack;
pub use kepler::KeplerTower;
pub use polyomino::ParallelogramPolyomino;
