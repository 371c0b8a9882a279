//! Products of powers with exponents of either sign, and exact ways to rewrite them.

use super::{Fixed, Interval, Opaque, Size};
use crate::dense::Int;
use crate::error::Error;
use crate::factor::factoring::without_factor;
use crate::giant::search;
use crate::giant::trusted::{Atom, Factor, Fraction, Giant, Product, Term, bits, short_bits};
use crate::giant::why::{Step, proves};
use crate::nat::Nat;

/// An opaque factor up to this many times the short length can be worked out.
const WORKED_OUT_FACTOR: u64 = 4;

/// A positive number, as a product of powers whose exponents are not zero.
#[derive(Clone, Default)]
pub(crate) struct Ratio {
    /// Pairwise coprime once refined. Their logarithms then have no rational relation.
    numbers: Vec<(Nat, Giant)>,
    is_unrefined: bool,
    opaque: Vec<(Opaque, Giant)>,
    /// What is left of each of these once its main part has been taken out.
    rests: Vec<(Opaque, Giant)>,
    constants: Vec<(&'static Constant, Giant)>,
}

/// An irrational base above 1.
pub(crate) struct Constant {
    pub name: &'static str,
    /// Correctly rounded.
    pub(super) log2: f64,
    /// The natural logarithm, at a precision.
    pub(super) ln: fn(u64) -> Result<Fixed, Error>,
}

impl Constant {
    pub(super) fn size(&self) -> Size {
        Size::ONE.shifted(Interval::exactly(1.0).scaled(self.log2))
    }
}

/// A way to rewrite the opaque factor at an index.
#[derive(Clone, Copy)]
pub(crate) enum Move {
    WorkOut(usize),
    /// Through the one at the second index.
    Through(usize, usize),
    Open(usize),
}

impl Ratio {
    /// A positive value. A single term is taken apart into its factors.
    pub fn of(value: &Giant) -> Result<Self, Error> {
        Self::default().times_value(value, &Giant::ONE)?.refined()
    }

    /// The magnitude of a term.
    pub fn of_term(term: &Term) -> Result<Self, Error> {
        Self::default().times_term(term, &Giant::ONE)?.refined()
    }

    pub fn of_factors(factors: &[Factor]) -> Result<Self, Error> {
        Self::default().times_factors(factors, &Giant::ONE)?.refined()
    }

    pub fn between(above: &Product, below: &Product) -> Result<Self, Error> {
        let ratio = Self::default().times_factors(above.factors(), &Giant::ONE)?;
        ratio.times_factors(below.factors(), &-Giant::ONE)?.refined()
    }

    /// The power of each factor of the base, unless a denominator is left that none of them clears.
    pub(in crate::giant::trusted) fn factors_of_power(
        base: &Giant,
        exponent: &Giant,
    ) -> Result<Option<Vec<Factor>>, Error> {
        let has_denominator = |ratio: &Self| ratio.exponents().any(Giant::is_below_zero);
        let mut ratio = Self::default().times_value(base, exponent)?;
        if has_denominator(&ratio) {
            ratio = ratio.refined()?;
        }
        Ok((!has_denominator(&ratio)).then(|| ratio.factors().collect()))
    }

    pub fn numbers(&self) -> &[(Nat, Giant)] {
        &self.numbers
    }

    pub fn opaque(&self) -> &[(Opaque, Giant)] {
        &self.opaque
    }

    pub fn rests(&self) -> &[(Opaque, Giant)] {
        &self.rests
    }

    pub fn constants(&self) -> &[(&'static Constant, Giant)] {
        &self.constants
    }

    /// Whether its [factors](Self::factors) are all of it.
    pub fn is_exact(&self) -> bool {
        self.rests.is_empty() && self.constants.is_empty()
    }

    pub fn is_plain(&self) -> bool {
        self.opaque.is_empty() && self.is_exact()
    }

    /// All but the rests and the constants.
    pub fn factors(&self) -> impl Iterator<Item = Factor> {
        let numbers = self.numbers.iter().map(|(base, e)| (Atom::Number(base.clone()), e));
        let opaque = self.opaque.iter().map(|(atom, e)| (Atom::Opaque(atom.clone()), e));
        numbers.chain(opaque).map(|(atom, exponent)| Factor::new(atom, exponent.clone()))
    }

    pub fn exponents(&self) -> impl Iterator<Item = &Giant> {
        let others = self.opaque.iter().chain(&self.rests).map(|(_, exponent)| exponent);
        let constants = self.constants.iter().map(|(_, exponent)| exponent);
        self.numbers.iter().map(|(_, exponent)| exponent).chain(others).chain(constants)
    }

    /// Whether it is a fraction of at most about `limit` bits above and below.
    pub(super) fn is_fraction_within(&self, limit: u64) -> Result<bool, Error> {
        let mut lengths = [0u64; 2];
        for (base, exponent) in &self.numbers {
            let count = exponent.magnitude()?.as_word()?.unwrap_or(u64::MAX);
            let length = &mut lengths[usize::from(exponent.is_below_zero())];
            *length = length.saturating_add((bits(base) - 1).saturating_mul(count));
        }
        Ok(self.is_plain() && !self.is_unrefined && lengths[0].max(lengths[1]) <= limit)
    }

    /// The value, if it is a fraction within the limit.
    pub(super) fn fraction(&self, limit: u64) -> Result<Option<Fraction>, Error> {
        if !self.is_fraction_within(limit)? {
            return Ok(None);
        }
        let mut sides = [Nat::ONE, Nat::ONE];
        for (base, exponent) in &self.numbers {
            let side = &mut sides[usize::from(exponent.is_below_zero())];
            *side = side.checked_mul(&base.checked_pow(&exponent.expanded_magnitude()?)?)?;
        }
        let [above, below] = sides;
        Fraction::of_coprime(false, above, below).map(Some)
    }

    /// The ratio with one opaque factor rewritten, if the search names a move that applies. It gets
    /// no new rest unless it `may_split` a factor into a main part and that.
    pub fn moved(&self, may_split: bool) -> Result<Option<Self>, Error> {
        for chosen in search::moves(self) {
            let step = Step::begin();
            let Some((index, rule, equal)) = Step::aside(|| self.rewriting(chosen))? else {
                continue;
            };
            if may_split || equal.is_exact() {
                search::pay_for_opening()?;
                let (atom, exponent) = &self.opaque[index];
                proves!(step, rule, "{} = {}", atom, equal);
                return self.without(index).times(&equal, exponent)?.refined().map(Some);
            }
        }
        Ok(None)
    }

    pub fn opened(mut self, may_split: bool) -> Result<Self, Error> {
        while let Some(moved) = self.moved(may_split)? {
            self = moved;
        }
        Ok(self)
    }

    fn rewriting(&self, chosen: Move) -> Result<Option<(usize, &'static str, Self)>, Error> {
        let (Move::WorkOut(index) | Move::Through(index, _) | Move::Open(index)) = chosen;
        let atom = &self.opaque[index].0;
        let (rule, equal) = match chosen {
            Move::WorkOut(_) => {
                let number = atom.worked_out(WORKED_OUT_FACTOR * short_bits())?;
                ("worked out", number.map(|number| Self::product_of(&[number.into()])).transpose()?)
            }
            Move::Through(_, rival) => {
                // A lone sum would only be opened again, less sharply than the atom itself.
                let factors = atom.kind().through(atom.parts(), &self.opaque[rival].0)?;
                let factors = factors.filter(|factors| {
                    factors.len() > 1 || factors.iter().all(|only| only.term_count() == 1)
                });
                ("by definition", factors.map(|factors| Self::product_of(&factors)).transpose()?)
            }
            Move::Open(_) => (atom.kind().opening(), atom.kind().open(atom)?),
        };
        Ok(equal.map(|equal| (index, rule, equal)))
    }

    fn product_of(values: &[Giant]) -> Result<Self, Error> {
        values
            .iter()
            .try_fold(Self::default(), |ratio, value| ratio.times_value(value, &Giant::ONE))
    }

    pub(super) fn without(&self, index: usize) -> Self {
        let mut rest = self.clone();
        rest.opaque.remove(index);
        rest
    }

    pub(super) fn times_rest(mut self, atom: &Opaque) -> Self {
        self.rests.push((atom.clone(), Giant::ONE));
        self
    }

    pub(super) fn times_constant(
        mut self,
        base: &'static Constant,
        exponent: &Giant,
    ) -> Result<Self, Error> {
        let known = self.constants.iter().position(|(known, _)| known.name == base.name);
        let total =
            known.map_or(Giant::ZERO, |index| self.constants.remove(index).1).plus(exponent)?;
        self.constants.extend((!total.is_zero()).then_some((base, total)));
        Ok(self)
    }

    pub(super) fn times(mut self, other: &Self, power: &Giant) -> Result<Self, Error> {
        for (base, exponent) in &other.constants {
            self = self.times_constant(base, &exponent.times(power)?)?;
        }
        for (atom, exponent) in &other.rests {
            self.rests.push((atom.clone(), exponent.times(power)?));
        }
        self.times_factors(&other.factors().collect::<Vec<_>>(), power)
    }

    pub(super) fn times_value(self, base: &Giant, exponent: &Giant) -> Result<Self, Error> {
        if base.ordinary().is_none() && base.term_count() == 1 && base.sign()?.is_gt() {
            return self.times_term(&base.terms()?[0], exponent);
        }
        self.times_atom(Atom::of(base)?, exponent.clone())
    }

    pub(super) fn times_term(self, term: &Term, power: &Giant) -> Result<Self, Error> {
        let part = |number: &Nat| Atom::of(&number.into());
        self.times_atom(part(term.coefficient.numerator())?, power.clone())?
            .times_atom(part(term.coefficient.denominator())?, -power)?
            .times_factors(term.product.factors(), power)
    }

    pub(super) fn times_factors(self, factors: &[Factor], power: &Giant) -> Result<Self, Error> {
        factors.iter().try_fold(self, |ratio, Factor { atom, exponent }| {
            ratio.times_atom(atom.clone(), exponent.times(power)?)
        })
    }

    fn times_atom(mut self, atom: Atom, mut exponent: Giant) -> Result<Self, Error> {
        let atom = match atom {
            Atom::Number(base) if base.is_zero() => {
                return Err(Error::domain("zero is no factor of a ratio"));
            }
            Atom::Number(base) => {
                match self.numbers.iter_mut().find(|(known, _)| *known == base) {
                    Some((_, known)) => *known = known.plus(&exponent)?,
                    None if base.is_one() => {}
                    None => {
                        self.is_unrefined |= !self.numbers.is_empty();
                        self.numbers.push((base, exponent));
                    }
                }
                self.numbers.retain(|(_, exponent)| !exponent.is_zero());
                return Ok(self);
            }
            Atom::Opaque(atom) => atom,
        };
        for index in 0..self.opaque.len() {
            let (step, known) = (Step::begin(), &self.opaque[index].0);
            if known.is_of_a_kind_with(&atom) && Giant::are_equal(known.parts(), atom.parts())? {
                step.keep();
                exponent = self.opaque.remove(index).1.plus(&exponent)?;
                break;
            }
        }
        self.opaque.extend((!exponent.is_zero()).then_some((atom, exponent)));
        Ok(self)
    }

    /// With the numbers split until they are pairwise coprime, and every exponent's sign known.
    pub(super) fn refined(mut self) -> Result<Self, Error> {
        if self.is_unrefined {
            let basis = coprime_basis(self.numbers.iter().map(|(base, _)| base.clone()))?;
            let mut numbers = Vec::with_capacity(basis.len());
            for base in basis {
                let exponent = exponent_of(&base, &self.numbers)?;
                numbers.extend((!exponent.is_zero()).then_some((base, exponent)));
            }
            (self.numbers, self.is_unrefined) = (numbers, false);
        }
        self.exponents().try_for_each(|exponent| exponent.sign().map(drop))?;
        Ok(self)
    }
}

/// How often a member of a coprime basis for some powers divides their product.
pub(crate) fn exponent_of(member: &Nat, powers: &[(Nat, Giant)]) -> Result<Giant, Error> {
    powers.iter().try_fold(Giant::ZERO, |total, (base, exponent)| {
        total.plus(&exponent.times(&multiplicity(base, member)?.1.into())?)
    })
}

/// Pairwise coprime numbers, of whose powers each given one is a product. Takes no factoring.
pub(crate) fn coprime_basis(numbers: impl Iterator<Item = Nat>) -> Result<Vec<Nat>, Error> {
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
pub(crate) fn multiplicity(number: &Nat, factor: &Nat) -> Result<(Nat, u64), Error> {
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
