//! [Rand](rand) distributions. Needs the feature `rand`.
//!
//! [`OfSize`] draws uniform objects of any family and [`OfBitsize`] uniform numbers of a given
//! length. Ranges of [`Nat`] work with [`rand::distr::Uniform`] and `random_range`, however large
//! their ends, as long as their width is within the [`Limits`].
//!
//! ```
//! use catalan_core::{Arithmetic, Nat};
//! use rand::RngExt;
//!
//! let tower = Nat::best_case(100);
//! let nearby = rand::rng().random_range(tower.clone()..&tower + Nat::from(1000u64));
//! assert!(nearby - tower < Nat::from(1000u64));
//! ```

use rand::Rng;
use rand::distr::Distribution;
use rand::distr::uniform::{self, SampleBorrow, SampleUniform, UniformSampler};

use crate::arithmetic::Arithmetic;
use crate::context::limits::Limits;
use crate::dense::Int;
use crate::error::{Error, OrPanic};
use crate::family::catalan::Catalan;
use crate::nat::Nat;

/// The uniform distribution on the objects of one size, in any family.
///
/// ```
/// use catalan_core::distributions::OfSize;
/// use catalan_core::{Arithmetic, Catalan, Nat};
/// use rand::RngExt;
///
/// #[derive(Catalan)]
/// struct Rose(Vec<Rose>);
///
/// let tree: Rose = rand::rng().sample(OfSize::new(1000)?);
/// assert_eq!(tree.catsize(), Nat::from(1000u64));
/// # Ok::<(), catalan_core::Error>(())
/// ```
///
/// # Panics
///
/// Sampling panics where [`Arithmetic::random`] returns an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OfSize {
    size: usize,
}

impl OfSize {
    /// Objects of `size` nodes, each drawn in linear time. See [`OfSize`] for an example.
    ///
    /// # Errors
    ///
    /// If `size` is past [`Limits::max_nodes`].
    pub fn new(size: usize) -> Result<Self, Error> {
        Limits::current().check_nodes("the random object", size as u64).map(|()| Self { size })
    }
}

impl<T: Catalan> Distribution<T> for OfSize {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> T {
        T::random(self.size, || rng.next_u64()).or_panic()
    }
}

/// The uniform distribution on the numbers of exactly so many bits, the highest of them set.
///
/// ```
/// use catalan_core::distributions::OfBitsize;
/// use catalan_core::{Arithmetic, Nat};
/// use rand::RngExt;
///
/// let number = rand::rng().sample(OfBitsize::new(2048)?);
/// assert_eq!(number.bitsize(), Nat::from(2048u64));
/// # Ok::<(), catalan_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OfBitsize {
    bits: u64,
}

impl OfBitsize {
    /// Numbers of `bits` bits, each drawn in linear time; zero has none. See [`OfBitsize`] for an
    /// example.
    ///
    /// # Errors
    ///
    /// If `bits` is past [`Limits::max_bits`].
    pub fn new(bits: u64) -> Result<Self, Error> {
        Limits::current().check_bits("the random number", bits).map(|()| Self { bits })
    }
}

impl Distribution<Nat> for OfBitsize {
    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Nat {
        let Some(top) = self.bits.checked_sub(1) else { return Nat::ZERO };
        Nat::from_int(random_bits(top, rng) | &(Int::one() << top))
    }
}

fn random_bits<R: Rng + ?Sized>(count: u64, rng: &mut R) -> Int {
    let limbs: Vec<u64> = (0..count.div_ceil(64)).map(|_| rng.next_u64()).collect();
    Int::from_limbs(&limbs).low_bits(count)
}

/// What [`rand::distr::Uniform`] uses for [`Nat`]. A sample takes expected time linear in the bits
/// of the range's width.
///
/// A range wider than [`Limits::max_bits`] is refused as [`uniform::Error::NonFinite`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UniformNat {
    low: Nat,
    largest_offset: Int,
}

impl SampleUniform for Nat {
    type Sampler = UniformNat;
}

impl UniformSampler for UniformNat {
    type X = Nat;

    fn new<Low, High>(low: Low, high: High) -> Result<Self, uniform::Error>
    where
        Low: SampleBorrow<Nat>,
        High: SampleBorrow<Nat>,
    {
        if low.borrow() >= high.borrow() {
            return Err(uniform::Error::EmptyRange);
        }
        Self::new_inclusive(low, high.borrow().offset(-1))
    }

    fn new_inclusive<Low, High>(low: Low, high: High) -> Result<Self, uniform::Error>
    where
        Low: SampleBorrow<Nat>,
        High: SampleBorrow<Nat>,
    {
        let (low, high) = (low.borrow(), high.borrow());
        if low > high {
            return Err(uniform::Error::EmptyRange);
        }
        let width =
            high.checked_sub(low).and_then(|width| Ok(width.to_int("the range")?.into_owned()));
        Ok(Self { low: low.clone(), largest_offset: width.map_err(|_| uniform::Error::NonFinite)? })
    }

    fn sample<R: Rng + ?Sized>(&self, rng: &mut R) -> Nat {
        loop {
            let offset = random_bits(self.largest_offset.bits(), rng);
            if offset <= self.largest_offset {
                return &self.low + Nat::from_int(offset);
            }
        }
    }
}
