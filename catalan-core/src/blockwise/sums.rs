//! Addition, subtraction, comparison and bitsize, which call one another on block lengths.

use std::cmp::Ordering;

use super::blocks::Block;
use super::forest::{Forest, ONE, Tree, ZERO};
use crate::error::Error;

/// One column of a written calculation: from two bits and a carry to a bit and the next carry.
type Column<'a> = &'a dyn Fn(bool, bool, bool) -> (bool, bool);

impl Forest {
    pub(super) fn add(&self, x: Tree, y: Tree) -> Result<Tree, Error> {
        match (x, y) {
            (ZERO, other) | (other, ZERO) => Ok(other),
            (ONE, other) | (other, ONE) => self.succ(other),
            _ => self.once(&self.sums, (x, y), || {
                let full_adder = |a, b, carry| (a ^ b ^ carry, if a == b { a } else { carry });
                let (blocks, carry) = self.columns(x, y, &full_adder)?;
                self.assemble(if carry { ONE } else { ZERO }, &blocks)
            }),
        }
    }

    pub(super) fn sub(&self, x: Tree, y: Tree) -> Result<Tree, Error> {
        match y {
            ZERO => Ok(x),
            ONE => self.pred(x),
            _ => self.once(&self.differences, (x, y), || {
                let subtractor = |a, b, borrow| (a ^ b ^ borrow, if a == b { borrow } else { b });
                let (blocks, borrow) = self.columns(x, y, &subtractor)?;
                if borrow { Err(Error::negative()) } else { self.assemble(ZERO, &blocks) }
            }),
        }
    }

    pub(super) fn bitwise(
        &self,
        x: Tree,
        y: Tree,
        function: &dyn Fn(bool, bool) -> bool,
    ) -> Result<Tree, Error> {
        let (blocks, _) = self.columns(x, y, &|a, b, _| (function(a, b), false))?;
        self.assemble(ZERO, &blocks)
    }

    pub(super) fn compare(&self, x: Tree, y: Tree) -> Result<Ordering, Error> {
        match (x, y) {
            _ if x == y => Ok(Ordering::Equal),
            (ZERO, _) => Ok(Ordering::Less),
            (_, ZERO | ONE) => Ok(Ordering::Greater),
            (ONE, _) => Ok(Ordering::Less),
            _ => self.once(&self.orders, (x, y), || {
                let by_bitsize = self.compare(self.bitsize(x)?, self.bitsize(y)?)?;
                if by_bitsize.is_ne() { Ok(by_bitsize) } else { self.compare_from_the_top(x, y) }
            }),
        }
    }

    /// With equal bitsizes, the first blocks to differ decide: more ones or fewer zeros win.
    fn compare_from_the_top(&self, x: Tree, y: Tree) -> Result<Ordering, Error> {
        let mut pairs = self.blocks(x)?.into_iter().zip(self.blocks(y)?);
        match pairs.find(|(a, b)| a.length != b.length) {
            Some((a, b)) if a.bit => self.compare(a.length, b.length),
            Some((a, b)) => self.compare(b.length, a.length),
            None => Ok(Ordering::Equal),
        }
    }

    pub(super) fn bitsize(&self, x: Tree) -> Result<Tree, Error> {
        self.once(&self.bitsizes, x, || {
            self.blocks(x)?.into_iter().try_fold(ZERO, |sum, block| self.add(sum, block.length))
        })
    }

    /// Applies `column` from the lowest bit up, to a whole stretch of equal columns at a time.
    /// Returns the blocks written, lowest first, and the last carry.
    fn columns(
        &self,
        mut x: Tree,
        mut y: Tree,
        column: Column<'_>,
    ) -> Result<(Vec<Block>, bool), Error> {
        let mut blocks = Vec::new();
        let mut carry = false;
        while let Some(length) = self.shorter_block(x, y)? {
            let (a, b) = (self.is_odd(x), self.is_odd(y));
            // The carry settles in the first column of a stretch, so all the others are alike.
            let (first, settled) = column(a, b, carry);
            let (others, _) = column(a, b, settled);
            if first == others {
                blocks.push(Block { bit: first, length });
            } else {
                blocks.push(Block { bit: first, length: ONE });
                blocks.push(Block { bit: others, length: self.pred(length)? });
            }
            (x, y, carry) = (self.shr(x, length)?, self.shr(y, length)?, settled);
        }
        Ok((blocks, carry))
    }

    /// The length of the shorter of the two lowest blocks. Zero is an endless block.
    fn shorter_block(&self, x: Tree, y: Tree) -> Result<Option<Tree>, Error> {
        let head = match (self.c_inv(x)?, self.c_inv(y)?) {
            (None, None) => return Ok(None),
            (Some((head, _)), None) | (None, Some((head, _))) => head,
            (Some((a, _)), Some((b, _))) if self.compare(a, b)?.is_lt() => a,
            (Some(_), Some((b, _))) => b,
        };
        self.succ(head).map(Some)
    }

    /// The bits of `top` with `blocks`, lowest first, below them.
    fn assemble(&self, top: Tree, blocks: &[Block]) -> Result<Tree, Error> {
        blocks.iter().rev().try_fold(top, |above, &block| self.push_block(above, block))
    }
}
