//! Multiplication, powers and division.

use super::blocks::Block;
use super::forest::{Forest, ONE, Tree, ZERO};
use crate::error::Error;

impl Forest {
    /// Horner's rule over the blocks of the factor that has fewer, using that `n` ones are `2^n - 1`.
    pub(super) fn mul(&self, x: Tree, y: Tree) -> Result<Tree, Error> {
        let (of_x, of_y) = (self.blocks(x)?, self.blocks(y)?);
        let (blocks, factor) = if of_x.len() <= of_y.len() { (of_x, y) } else { (of_y, x) };
        blocks.into_iter().try_fold(ZERO, |product, Block { bit, length }| {
            if bit {
                self.sub(self.shl(self.add(product, factor)?, length)?, factor)
            } else {
                self.shl(product, length)
            }
        })
    }

    /// Factors of two become a shift; the odd part is raised by squaring.
    pub(super) fn pow(&self, base: Tree, exponent: Tree) -> Result<Tree, Error> {
        match self.pop_block(base)? {
            _ if exponent == ZERO || base == ONE => Ok(ONE),
            None => Ok(ZERO),
            Some((Block { bit: false, length }, odd)) => {
                self.shl(self.pow(odd, exponent)?, self.mul(length, exponent)?)
            }
            Some(_) => self.pow_by_squaring(base, exponent),
        }
    }

    fn pow_by_squaring(&self, mut base: Tree, mut exponent: Tree) -> Result<Tree, Error> {
        let mut power = ONE;
        while exponent != ONE {
            if self.is_odd(exponent) {
                power = self.mul(power, base)?;
            }
            (base, exponent) = (self.mul(base, base)?, self.half(exponent)?);
        }
        self.mul(power, base)
    }

    /// Long division that may overshoot, so that a block of ones in the quotient takes two
    /// steps whatever its length.
    pub(super) fn div_rem(&self, x: Tree, y: Tree) -> Result<(Tree, Tree), Error> {
        if y == ZERO {
            return Err(Error::division_by_zero());
        }
        // `x` is `quotient * y - rest` when overshot and `quotient * y + rest` when not.
        let (mut quotient, mut rest, mut overshot) = (ZERO, x, false);
        while self.compare(rest, y)?.is_ge() {
            let shift = self.nearest_shift(rest, y)?;
            let (digit, multiple) = (self.exp2(shift)?, self.shl(y, shift)?);
            quotient =
                if overshot { self.sub(quotient, digit) } else { self.add(quotient, digit) }?;
            if self.compare(multiple, rest)?.is_gt() {
                (rest, overshot) = (self.sub(multiple, rest)?, !overshot);
            } else {
                rest = self.sub(rest, multiple)?;
            }
        }
        if overshot && rest != ZERO {
            Ok((self.pred(quotient)?, self.sub(y, rest)?))
        } else {
            Ok((quotient, rest))
        }
    }

    /// The shift that brings `y` closest to `x`, which is at least `y`.
    fn nearest_shift(&self, x: Tree, y: Tree) -> Result<Tree, Error> {
        let mut below = self.sub(self.bitsize(x)?, self.bitsize(y)?)?;
        if self.compare(self.shl(y, below)?, x)?.is_gt() {
            below = self.pred(below)?;
        }
        let multiple = self.shl(y, below)?;
        let is_past_midpoint = self.compare(self.sub(x, multiple)?, self.half(multiple)?)?.is_gt();
        if is_past_midpoint { self.succ(below) } else { Ok(below) }
    }
}
