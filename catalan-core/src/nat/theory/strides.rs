//! The residue of terms at short positions. Each power of two is reached from the one below, by a
//! distance that is shorter than the position, and often one that was met before.

use rustc_hash::FxHashMap;

use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::Int;
use crate::error::Error;
use crate::nat::repr::value::{Nat, Term};

/// Terms are placed from the start of a block of this many. Where blocks look alike, a term then
/// takes no modular product at all.
const BLOCK: usize = 32;

/// The powers of this many distances are remembered.
const MOST_STRIDES: usize = 1 << 10;

/// The position of a term, if it is short.
pub(super) fn place(term: &Term) -> Option<u128> {
    term.position.flat()?.to_i128().map(i128::cast_unsigned)
}

/// Whether this many residues can be held at once.
pub(super) fn is_affordable(residues: usize, modulus: &Int) -> bool {
    modulus.bits().saturating_mul(residues as u64) <= Limits::current().max_bits()
}

/// The sum of terms that all have a [`place`], not fully reduced.
pub(super) fn by_strides(
    terms: &[Term],
    modulus: &Int,
    power_of_two: impl Fn(&Nat) -> Result<Int, Error>,
) -> Result<Int, Error> {
    let mut strides = FxHashMap::<u128, Int>::default();
    let (mut sum, mut start, mut at_start) = (Int::default(), 0, Int::one());
    for block in terms.chunks(BLOCK) {
        let (mut share, mut below, mut power) = (Int::default(), 0, Int::one());
        for (term, place) in block.iter().filter_map(|term| Some((term, place(term)?))) {
            watch::tick(super::residue::OPERATION)?;
            if strides.len() >= MOST_STRIDES || !is_affordable(strides.len(), modulus) {
                strides.clear();
            }
            let offset = place - start;
            if let Some(known) = strides.get(&offset) {
                power.clone_from(known);
            } else {
                let distance = offset - below;
                let known = strides.remove(&distance);
                let stride = known.map_or_else(|| power_of_two(&distance.into()), Ok)?;
                power = power.times(&stride)?.modulo(modulus)?;
                strides.extend([(distance, stride), (offset, power.clone())]);
            }
            (share, below) = (share + &term.coefficient.to_int().times(&power)?, offset);
        }
        sum = sum + &share.modulo(modulus)?.times(&at_start)?;
        (start, at_start) = (start + below, at_start.times(&power)?.modulo(modulus)?);
    }
    Ok(sum)
}
