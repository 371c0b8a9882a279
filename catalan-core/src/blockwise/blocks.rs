//! A number as blocks of equal bits: counting and shifting.
//!
//! `c(head, tail)` is a block of `head + 1` equal bits below the bits of `tail`. The bit is the
//! opposite of the lowest bit of `tail`, so blocks alternate and the highest is of ones.

use std::cmp::Ordering;

use super::forest::{Forest, ONE, Tree, ZERO};
use crate::error::Error;

/// `length` copies of `bit`.
#[derive(Clone, Copy)]
pub(super) struct Block {
    pub(super) bit: bool,
    pub(super) length: Tree,
}

impl Forest {
    /// `2x + bit`
    fn push_bit(&self, x: Tree, bit: bool) -> Result<Tree, Error> {
        match self.c_inv(x)? {
            None if !bit => Ok(ZERO),
            Some((head, tail)) if self.is_odd(x) == bit => self.c(self.succ(head)?, tail),
            _ => self.c(ZERO, x),
        }
    }

    /// `x / 2`, rounded down.
    pub(super) fn half(&self, x: Tree) -> Result<Tree, Error> {
        match self.c_inv(x)? {
            None => Ok(ZERO),
            Some((ZERO, tail)) => Ok(tail),
            Some((head, tail)) => self.c(self.pred(head)?, tail),
        }
    }

    pub(super) fn succ(&self, x: Tree) -> Result<Tree, Error> {
        self.nested(|| match self.c_inv(x)? {
            // The carry turns the lowest block into zeros and ends in the even number above it.
            Some((head, tail)) if self.is_odd(x) => self.c(head, self.succ(tail)?),
            _ => self.push_bit(self.half(x)?, true),
        })
    }

    pub(super) fn pred(&self, x: Tree) -> Result<Tree, Error> {
        self.nested(|| match self.c_inv(x)? {
            None => Err(Error::negative()),
            Some((head, tail)) if !self.is_odd(x) => self.c(head, self.pred(tail)?),
            Some(_) => self.push_bit(self.half(x)?, false),
        })
    }

    /// The bits of `x` with `block` below them.
    pub(super) fn push_block(&self, x: Tree, Block { bit, length }: Block) -> Result<Tree, Error> {
        match self.c_inv(x)? {
            _ if length == ZERO => Ok(x),
            None if !bit => Ok(ZERO),
            Some((head, tail)) if self.is_odd(x) == bit => self.c(self.add(head, length)?, tail),
            _ => self.c(self.pred(length)?, x),
        }
    }

    /// The lowest block of `x`, and the number above it.
    pub(super) fn pop_block(&self, x: Tree) -> Result<Option<(Block, Tree)>, Error> {
        let Some((head, tail)) = self.c_inv(x)? else { return Ok(None) };
        Ok(Some((Block { bit: self.is_odd(x), length: self.succ(head)? }, tail)))
    }

    /// The blocks of `x`, highest first.
    pub(super) fn blocks(&self, mut x: Tree) -> Result<Vec<Block>, Error> {
        let mut blocks = Vec::new();
        while let Some((block, above)) = self.pop_block(x)? {
            blocks.push(block);
            x = above;
        }
        blocks.reverse();
        Ok(blocks)
    }

    pub(super) fn shl(&self, x: Tree, count: Tree) -> Result<Tree, Error> {
        self.push_block(x, Block { bit: false, length: count })
    }

    pub(super) fn shl_ones(&self, x: Tree, count: Tree) -> Result<Tree, Error> {
        self.push_block(x, Block { bit: true, length: count })
    }

    /// `x -> 2x + 2` is `x -> 2x + 1` acting on `x + 1`.
    pub(super) fn shl_twos(&self, x: Tree, count: Tree) -> Result<Tree, Error> {
        self.pred(self.shl_ones(self.succ(x)?, count)?)
    }

    pub(super) fn shr(&self, mut x: Tree, mut count: Tree) -> Result<Tree, Error> {
        while count != ZERO
            && let Some((head, tail)) = self.c_inv(x)?
        {
            if self.compare(count, head)? != Ordering::Greater {
                return self.c(self.sub(head, count)?, tail);
            }
            (x, count) = (tail, self.pred(self.sub(count, head)?)?);
        }
        Ok(x)
    }

    pub(super) fn exp2(&self, x: Tree) -> Result<Tree, Error> {
        self.shl(ONE, x)
    }
}
