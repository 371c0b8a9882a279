//! The quotient of two products, with all that they have in common cancelled.

use std::sync::Arc;

use crate::dense::Int;
use crate::error::Error;
use crate::factor::factoring::without_factor;
use crate::giant::Giant;
use crate::giant::engine::{Engine, attempt, short_bits};
use crate::giant::form::{Atom, Excess, Factor, Product, Ratio, Term};
use crate::nat::Nat;

/// An opaque factor up to this many times the short length is worked out rather than opened.
const WORKED_OUT_FACTOR: u64 = 4;

/// Factorials whose counts differ by at most this are cancelled against each other.
const NEAR_FACTORIALS: u64 = 64;

/// How many sums and factorials are split for one ratio.
const MOST_EXCESSES: usize = 32;

/// How many arrows of chains are unfolded for one ratio.
const UNFOLDED_ARROWS: u64 = 24;

impl Engine {
    pub(in crate::giant) fn ratio(
        &mut self,
        above: &Product,
        below: &Product,
    ) -> Result<Ratio, Error> {
        let mut ratio = Ratio::default();
        for (product, is_below) in [(above, false), (below, true)] {
            for Factor { atom, exponent } in product.factors() {
                self.include(&mut ratio, atom.clone(), exponent.clone().negated_if(is_below))?;
            }
        }
        self.refine(&mut ratio)?;
        Ok(ratio)
    }

    /// Multiplies by a power of an atom.
    pub(super) fn include(
        &mut self,
        ratio: &mut Ratio,
        atom: Atom,
        exponent: Giant,
    ) -> Result<(), Error> {
        if let Atom::Number(base) = atom {
            match ratio.numbers.iter_mut().find(|(known, _)| *known == base) {
                Some((_, known)) => *known = self.add(known, &exponent)?,
                None if base.is_one() => {}
                None => ratio.numbers.push((base, exponent)),
            }
            ratio.numbers.retain(|(_, exponent)| !exponent.is_zero());
            return Ok(());
        }
        let mut total = exponent;
        for index in 0..ratio.opaque.len() {
            if self.have_equal_parts(&ratio.opaque[index].atom, &atom)? {
                total = self.add(&ratio.opaque.remove(index).exponent, &total)?;
                break;
            }
        }
        ratio.opaque.extend((!total.is_zero()).then(|| Factor::new(atom, total)));
        Ok(())
    }

    fn have_equal_parts(&mut self, a: &Atom, b: &Atom) -> Result<bool, Error> {
        if !a.is_of_a_kind_with(b) {
            return Ok(false);
        }
        for (a, b) in a.parts().zip(b.parts()) {
            if attempt(self.compare(a, b))?.is_none_or(std::cmp::Ordering::is_ne) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Multiplies by a power of a positive value. A single term is taken apart into its factors.
    pub(in crate::giant) fn include_value(
        &mut self,
        ratio: &mut Ratio,
        base: &Giant,
        exponent: &Giant,
    ) -> Result<(), Error> {
        if base.as_base().is_some() || base.term_count() > 1 {
            return self.include(ratio, Atom::of(base.clone()), exponent.clone());
        }
        let Term { coefficient, product } = self.terms(base)?.swap_remove(0);
        self.include(ratio, Atom::Number(coefficient.numerator), exponent.clone())?;
        self.include(ratio, Atom::Number(coefficient.denominator), -exponent)?;
        self.include_product(ratio, &product, exponent)
    }

    pub(in crate::giant) fn include_product(
        &mut self,
        ratio: &mut Ratio,
        product: &Product,
        power: &Giant,
    ) -> Result<(), Error> {
        product.factors().iter().try_for_each(|Factor { atom, exponent }| {
            let exponent = self.mul(exponent, power)?;
            self.include(ratio, atom.clone(), exponent)
        })
    }

    /// Splits the numbers until they are pairwise coprime.
    pub(in crate::giant) fn refine(&mut self, ratio: &mut Ratio) -> Result<(), Error> {
        if ratio.numbers.len() > 1 {
            let basis = coprime_basis(ratio.numbers.iter().map(|(base, _)| base.clone()))?;
            let mut numbers = Vec::with_capacity(basis.len());
            for base in basis {
                let exponent = self.exponent_of(&base, &ratio.numbers)?;
                numbers.extend((!exponent.is_zero()).then_some((base, exponent)));
            }
            ratio.numbers = numbers;
        }
        ratio.exponents().try_for_each(|exponent| exponent.checked_sign().map(drop))
    }

    /// How often a member of a coprime basis for some powers divides their product.
    pub(in crate::giant) fn exponent_of(
        &mut self,
        member: &Nat,
        powers: &[(Nat, Giant)],
    ) -> Result<Giant, Error> {
        powers.iter().try_fold(Giant::ZERO, |total, (base, exponent)| {
            let share = self.mul(exponent, &multiplicity(base, member)?.1.into())?;
            self.add(&total, &share)
        })
    }

    /// Takes one opaque factor apart, exactly, if any can be. Leaves no excess unless it `may_split`
    /// a sum or a factorial into a main part and the rest.
    pub(in crate::giant) fn open(
        &mut self,
        ratio: &mut Ratio,
        may_split: bool,
    ) -> Result<bool, Error> {
        let is_opened = self.work_out_short(ratio)?
            || self.cancel_factorials(ratio)?
            || self.open_outermost(ratio, may_split)?;
        if is_opened {
            self.step()?;
            self.refine(ratio)?;
        }
        Ok(is_opened)
    }

    pub(in crate::giant) fn open_all(
        &mut self,
        ratio: &mut Ratio,
        may_split: bool,
    ) -> Result<(), Error> {
        while self.open(ratio, may_split)? {}
        Ok(())
    }

    fn work_out_short(&mut self, ratio: &mut Ratio) -> Result<bool, Error> {
        for index in 0..ratio.opaque.len() {
            let atom = &ratio.opaque[index].atom;
            if let Some(number) = self.worked_out(atom, WORKED_OUT_FACTOR * short_bits())? {
                let exponent = ratio.opaque.remove(index).exponent;
                return self.include(ratio, Atom::Number(number), exponent).map(|()| true);
            }
        }
        Ok(false)
    }

    /// The value of an atom of at most `limit` bits.
    pub(super) fn worked_out(&mut self, atom: &Atom, limit: u64) -> Result<Option<Nat>, Error> {
        if !self.size_of_atom(atom)?.is_within(limit) {
            return Ok(None);
        }
        attempt(self.atom_value(atom.clone())?.expanded_magnitude())
    }

    fn cancel_factorials(&mut self, ratio: &mut Ratio) -> Result<bool, Error> {
        for (index, Factor { atom, .. }) in ratio.opaque.iter().enumerate() {
            for other in &ratio.opaque {
                if let Some(rest) = self.factors_between(&other.atom, atom)? {
                    let lesser = other.atom.clone();
                    let exponent = ratio.opaque.remove(index).exponent;
                    for factor in rest {
                        self.include_value(ratio, &factor, &exponent)?;
                    }
                    return self.include(ratio, lesser, exponent).map(|()| true);
                }
            }
        }
        Ok(false)
    }

    /// The numbers by which one factorial exceeds another, if they are few and there are any.
    pub(super) fn factors_between(
        &mut self,
        lesser: &Atom,
        greater: &Atom,
    ) -> Result<Option<Vec<Giant>>, Error> {
        let (Atom::Factorial(from), Atom::Factorial(to)) = (lesser, greater) else {
            return Ok(None);
        };
        match self.sub(to, from)?.to_u64() {
            Some(count @ 1..=NEAR_FACTORIALS) => {
                (1..=count).map(|step| self.add(from, &step.into()).map(Some)).collect()
            }
            _ => Ok(None),
        }
    }

    /// Opens the factor that is likeliest to hold the others.
    fn open_outermost(&mut self, ratio: &mut Ratio, may_split: bool) -> Result<bool, Error> {
        // A long chain never gets down to a tower, so it is unfolded only to meet another.
        let is_alone = ratio.opaque.iter().filter(|f| matches!(f.atom, Atom::Arrow(_))).count() < 2;
        let is_long = |count: &Giant| count.to_u64().is_none_or(|count| count > UNFOLDED_ARROWS);
        let rank = |atom: &Atom| {
            let depth = atom.parts().map(Giant::depth).max();
            match atom {
                Atom::Arrow(arrow) if arrow.is_tower() => Some((1, depth)),
                Atom::Arrow(_) if ratio.unfolded_arrows == UNFOLDED_ARROWS => None,
                Atom::Arrow(arrow) if is_alone && is_long(&arrow.count) => None,
                Atom::Arrow(_) => Some((0, depth)),
                _ => (may_split && ratio.excesses.len() < MOST_EXCESSES).then_some((1, depth)),
            }
        };
        let ranked = ratio.opaque.iter().enumerate();
        let ranked = ranked.filter_map(|(index, factor)| Some((rank(&factor.atom)?, index)));
        let Some((_, mut index)) = ranked.max() else { return Ok(false) };
        for (other, factor) in ratio.opaque.iter().enumerate() {
            if let (Atom::Arrow(chosen), Atom::Arrow(arrow)) =
                (&ratio.opaque[index].atom, &factor.atom)
                && rank(&factor.atom).is_some()
                && self.compare(&arrow.count, &chosen.count)?.is_gt()
            {
                index = other;
            }
        }
        let Factor { atom, exponent } = ratio.opaque.remove(index);
        match atom {
            Atom::Number(_) => unreachable!("numbers are kept apart"),
            Atom::Group(sum) => {
                let terms = self.terms(&sum)?;
                self.include_product(ratio, &terms[0].product, &exponent)?;
                ratio.excesses.push((Excess::Sum(terms), exponent));
            }
            Atom::Factorial(count) => {
                let power = self.mul(&count, &exponent)?;
                self.include_value(ratio, &count, &power)?;
                ratio.excesses.push((Excess::Factorial(count), exponent));
            }
            Atom::Arrow(tower) if tower.is_tower() => {
                let below = self.lowered(&tower)?;
                let power = self.mul(&below, &exponent)?;
                self.include_value(ratio, &tower.base, &power)?;
            }
            Atom::Arrow(arrow) => {
                ratio.unfolded_arrows += 1;
                let unfolded = Atom::Arrow(Arc::new(self.with_one_arrow_less(&arrow)?));
                self.include(ratio, unfolded, exponent)?;
            }
        }
        Ok(true)
    }
}

/// Pairwise coprime numbers, of whose powers each given one is a product. Takes no factoring.
pub(in crate::giant) fn coprime_basis(
    numbers: impl Iterator<Item = Nat>,
) -> Result<Vec<Nat>, Error> {
    let (mut basis, mut pending): (Vec<Nat>, Vec<Nat>) = (Vec::new(), numbers.collect());
    'pending: while let Some(number) = pending.pop() {
        if number.is_one() {
            continue;
        }
        for index in 0..basis.len() {
            let common = basis[index].checked_gcd(&number)?;
            if !common.is_one() {
                let member = basis.remove(index);
                let rests = [multiplicity(&member, &common)?.0, multiplicity(&number, &common)?.0];
                pending.extend(rests.into_iter().chain([common]));
                continue 'pending;
            }
        }
        basis.push(number);
    }
    Ok(basis)
}

/// What is left of a positive number without the powers of `factor`, and how many those are.
pub(in crate::giant) fn multiplicity(number: &Nat, factor: &Nat) -> Result<(Nat, u64), Error> {
    if let (Some(mut rest), Some(factor)) = (number.to_u64(), factor.to_u64()) {
        let mut count = 0;
        while rest.is_multiple_of(factor) {
            (rest, count) = (rest / factor, count + 1);
        }
        return Ok((Nat::word(rest), count));
    }
    let (number, factor): (Int, _) =
        (number.to_int("the base")?.into_owned(), factor.to_int("the base")?);
    without_factor(number, &factor).map(|(rest, count)| (Nat::from_int(rest), count))
}
