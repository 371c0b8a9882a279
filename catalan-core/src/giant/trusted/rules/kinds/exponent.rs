//! The exponent of a chain that has too many arrows to be unfolded into a tower, or the exponent of
//! such an exponent. It is a tower of the same base, one level lower, and is written with `ilog`.

use super::arrow::{Arrow, UNFOLDED, tower_residue};
use super::{Growth, Kind, Opaque, is_at_least};
use crate::error::Error;
use crate::giant::trusted::rules::residue::Reduction;
use crate::giant::trusted::{Giant, Interval, Size};
use crate::nat::Nat;

pub(super) fn of(power: Giant, base: Giant) -> Result<Giant, Error> {
    Opaque::giant(&Exponent, &[power, base])
}

pub(super) struct Exponent;

impl Kind for Exponent {
    fn name(&self) -> &'static str {
        "ilog"
    }

    fn arity(&self) -> usize {
        2
    }

    fn value(&self, parts: &[Giant]) -> Result<Giant, Error> {
        if self.admits(parts)? { Opaque::giant(self, parts) } else { parts[0].ilog(&parts[1]) }
    }

    fn admits(&self, parts: &[Giant]) -> Result<bool, Error> {
        let Some(power) = parts[0].as_opaque() else { return Ok(false) };
        Ok(match (power.parts_as(&Arrow), power.parts_as(self)) {
            (Some([base, count, _]), _) => {
                base.is_like(&parts[1]) && is_at_least(count, UNFOLDED + 1)?
            }
            (_, Some([_, base])) => base.is_like(&parts[1]),
            _ => false,
        })
    }

    /// It is `log2 x / log2 a`, and it is at least a, so it is at least the root of `log2 x`.
    fn size(&self, parts: &[Giant]) -> Result<Size, Error> {
        let logarithm = Size::of(&parts[0])?.log2();
        Ok(logarithm.log2().shifted(Interval { low: -1.0, high: 0.0 }).exp2())
    }

    fn expand(&self, _: &[Giant]) -> Result<Nat, Error> {
        Err(Error::intractable("a chain of arrows cannot be written out"))
    }

    fn dense_bits(&self, _: &[Giant]) -> f64 {
        f64::INFINITY
    }

    fn residue(
        &self,
        atom: &Opaque,
        modulus: &Nat,
        reduction: &mut Reduction,
    ) -> Result<Option<Nat>, Error> {
        tower_residue(atom, &atom.parts()[1], None, modulus, reduction)
    }

    #[cfg(test)]
    fn samples(&self) -> &'static [&'static [&'static str]] {
        &[
            &["arrow(3, 100, 3)", "3"],
            &["arrow(3, 100, 4)", "3"],
            &["ilog(arrow(6, 3^^5, 4), 6)", "6"],
        ]
    }

    fn growth(&self, part: usize) -> Growth {
        if part == 0 { Growth::Steeply } else { Growth::Unknown }
    }

    fn as_power(&self, parts: &[Giant]) -> Result<Option<[Giant; 2]>, Error> {
        let base = &parts[1];
        Ok(Some([base.clone(), of(Opaque::giant(self, parts)?, base.clone())?]))
    }

    fn raising(&self, parts: &[Giant], base: &Giant) -> Result<Option<Giant>, Error> {
        Ok(base.is_like(&parts[1]).then(|| parts[0].clone()))
    }

    fn is_composite(&self, _: &[Giant]) -> bool {
        true
    }
}
