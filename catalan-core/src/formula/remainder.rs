//! Remainders of formulas, from the remainders of their parts.
//!
//! For every `b` and `m`, the powers of `b` modulo `m` repeat with period λ(m), Carmichael's
//! function, but only once the exponent has reached the bit length of `m`. An exponent that is put
//! off is at least 2^64, hence past that point; one that is held is used as it is.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::node::{Node, Operation};
use super::{Formula, Repr};
use crate::context::limits::Limits;
use crate::context::watch;
use crate::error::{Error, ErrorKind};
use crate::nat::Nat;
use crate::nat::theory::modular::carmichael;

const OPERATION: &str = "the remainder";

/// A tower of this height is at least 2^64, whatever its base.
const TALL: u64 = 5;

impl Formula {
    /// The remainder on division by `modulus`, even where the value cannot be held.
    ///
    /// Costs one modular operation for each operation that was put off. A tower takes at most as
    /// many modular powers as the modulus has bits.
    ///
    /// # Errors
    ///
    /// [`ErrorKind::DivisionByZero`] if the modulus is 0. An exponent that cannot be held needs the
    /// prime factors of the modulus: [`ErrorKind::Intractable`] if those cannot be found, which
    /// never happens below 2^64 or for a power of ten, or if the modular powers would together
    /// take more work than the [`Limits`] allow.
    ///
    /// # Examples
    ///
    /// ```
    /// # use catalan_core::{Formula, Nat};
    /// let tower = |height| Formula::from(2).tetrate(&Formula::from(height));
    /// assert_eq!(tower(3)?.checked_rem(&Nat::from(1000u64))?, Nat::from(16u64));
    /// assert_eq!(tower(u64::MAX)?.checked_rem(&Nat::from(1000u64))?, Nat::from(736u64));
    /// # Ok::<(), catalan_core::Error>(())
    /// ```
    pub fn checked_rem(&self, modulus: &Nat) -> Result<Nat, Error> {
        match &self.0 {
            Repr::Value(value) => value.checked_rem(modulus),
            Repr::Deferred(_) if modulus.is_zero() => Err(Error::division_by_zero()),
            // Remainders by a giant are no smaller than the parts themselves.
            Repr::Deferred(_) if bits(modulus) > Limits::current().max_bits() => {
                self.try_to_nat()?.checked_rem(modulus)
            }
            Repr::Deferred(_) => Reduction::default().run(self, modulus),
        }
    }
}

/// Each step has the modulus that it works in.
enum Step {
    Reduce(Formula, Nat),
    /// Combines the last two residues. An exponent among them was reduced by `period`, if any.
    Apply {
        node: Arc<Node>,
        modulus: Nat,
        period: Option<Nat>,
    },
}

#[derive(Default)]
struct Reduction {
    steps: Vec<Step>,
    residues: Vec<Nat>,
    /// The node is kept alive so that no other can take its address.
    known: FxHashMap<(*const Node, Nat), (Arc<Node>, Nat)>,
    /// The modular products planned so far. A tower is planned to its top before any is done.
    products: u64,
}

impl Reduction {
    fn run(mut self, formula: &Formula, modulus: &Nat) -> Result<Nat, Error> {
        self.steps.push(Step::Reduce(formula.clone(), modulus.clone()));
        while let Some(step) = self.steps.pop() {
            let done = self.known.len() as u64;
            watch::poll(OPERATION, done, done + self.steps.len() as u64 + 1)?;
            match step {
                Step::Reduce(_, modulus) if modulus.is_one() => self.residues.push(Nat::ZERO),
                Step::Reduce(Formula(Repr::Value(value)), modulus) => {
                    self.residues.push(value.checked_rem(&modulus)?);
                }
                Step::Reduce(Formula(Repr::Deferred(node)), modulus) => self.plan(node, modulus)?,
                Step::Apply { node, modulus, period } => {
                    let residue = self.apply(&node, &modulus, period)?;
                    self.residues.push(residue.clone());
                    self.known.insert((Arc::as_ptr(&node), modulus), (node, residue));
                }
            }
        }
        Ok(self.pop())
    }

    fn plan(&mut self, node: Arc<Node>, modulus: Nat) -> Result<(), Error> {
        if let Some((_, residue)) = self.known.get(&(Arc::as_ptr(&node), modulus.clone())) {
            self.residues.push(residue.clone());
            return Ok(());
        }
        let [left, right] = node.operands.clone();
        let mut period = None;
        let right = match node.operation {
            Operation::Tower => {
                let tower = settled_tower(&left, &right, &modulus)?;
                self.steps.push(Step::Reduce(tower, modulus));
                return Ok(());
            }
            Operation::Power => {
                if right.held().is_none() {
                    self.products += bits(&modulus);
                    Limits::current().check_products(OPERATION, self.products, bits(&modulus))?;
                    period = period_for(&right, &modulus)?;
                }
                period.clone().map(|period| Step::Reduce(right, period))
            }
            _ => Some(Step::Reduce(right, modulus.clone())),
        };
        self.steps.push(Step::Apply { node, modulus: modulus.clone(), period });
        self.steps.extend(right);
        self.steps.push(Step::Reduce(left, modulus));
        Ok(())
    }

    fn apply(&mut self, node: &Node, modulus: &Nat, period: Option<Nat>) -> Result<Nat, Error> {
        if node.operation == Operation::Power {
            let exponent = match period {
                Some(period) => period.checked_mul(&modulus.bitsize())?.checked_add(&self.pop())?,
                None => node.operands[1].try_to_nat()?,
            };
            return self.pop().checked_modpow(&exponent, modulus);
        }
        let (right, mut left) = (self.pop(), self.pop());
        if node.operation == Operation::Difference {
            left = left.checked_add(modulus)?;
        }
        node.operation.apply(&left, &right)?.checked_rem(modulus)
    }

    fn pop(&mut self) -> Nat {
        self.residues.pop().expect("every operand was reduced first")
    }
}

/// The period by which to reduce an exponent, or `None` if its value is to be used.
fn period_for(exponent: &Formula, modulus: &Nat) -> Result<Option<Nat>, Error> {
    match carmichael(modulus) {
        Err(error) if error.kind() != ErrorKind::Cancelled => match exponent.try_to_nat() {
            Err(refusal) if refusal.kind() == ErrorKind::TooLarge => Err(error),
            value => value.map(|_| None),
        },
        period => period.map(Some),
    }
}

/// A chain of powers with the same remainder as a tower.
///
/// λ(m) is even or 1, and at most half of an even m. So the modulus falls to 1 within as many
/// levels as it has bits, and what stands above them only has to be large.
fn settled_tower(base: &Formula, height: &Formula, modulus: &Nat) -> Result<Formula, Error> {
    let bits = bits(modulus);
    let levels = height.small().unwrap_or(u64::MAX).min(bits + TALL + 1);
    // Spares building a chain that would be refused, at a low guess since the moduli shrink.
    Limits::current().check_products(OPERATION, levels.saturating_mul(bits / 16), bits)?;
    base.unrolled_tower(levels)
}

fn bits(modulus: &Nat) -> u64 {
    modulus.bitsize().to_u64().unwrap_or(u64::MAX)
}
