//! The residue of a giant by an ordinary integer, from the periods of the powers of two.

use std::ptr;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::context::limits::Limits;
use crate::context::watch;
use crate::dense::Int;
use crate::error::{Error, ErrorKind};
use crate::factor::carmichael::odd_period;
use crate::factor::power::{Powers, series_products};
use crate::nat::repr::compare::Memo;
use crate::nat::repr::value::{Nat, Sparse, Term};

pub(crate) const OPERATION: &str = "the remainder";

/// Without the modulus's factors, an exponent up to this long is used as it stands.
pub(crate) const PLAIN_EXPONENT_BITS: u64 = 1 << 20;

impl Nat {
    /// The least residue by a positive integer.
    pub(crate) fn residue(&self, modulus: &Int) -> Result<Int, Error> {
        let Some(sparse) = self.as_sparse() else { return self.to_int(OPERATION)?.modulo(modulus) };
        let cheaper_dense = (modulus.bits() * 16).saturating_mul(sparse.terms.len() as u64);
        if self.is_within(cheaper_dense.min(Limits::current().max_bits())) {
            return self.to_int(OPERATION)?.modulo(modulus);
        }
        by_common_factor(sparse, modulus)?.map_or_else(|| self.periodic_residue(modulus), Ok)
    }

    fn periodic_residue(&self, modulus: &Int) -> Result<Int, Error> {
        let Some(sparse) = self.as_sparse() else { return self.expanded().modulo(modulus) };
        let mut residues = Residues::default();
        for level in Level::chain(sparse, modulus)?.iter().rev() {
            residues = level.residues(&residues)?;
        }
        Ok(residues.into_values().next().expect("the first level holds this number alone"))
    }
}

/// The residue, if `number` shares an odd factor with a long `modulus` that shows in each group of
/// neighbouring terms. That factor then need not be factored, and may be all of the modulus.
fn by_common_factor(number: &Sparse, modulus: &Int) -> Result<Option<Int>, Error> {
    let is_giant = |position: &Nat| position.as_sparse().is_some();
    let mut common = modulus >> modulus.trailing_zeros();
    if common.bits() <= 64 || !number.terms.iter().any(|term| is_giant(&term.position)) {
        return Ok(None);
    }
    let mut memo = Memo::default();
    let (mut giant, mut ordinary, mut sum) = (Vec::new(), Vec::new(), Int::default());
    for (index, Term { coefficient, position }) in number.terms.iter().enumerate().rev() {
        watch::tick(OPERATION)?;
        sum = (sum + &coefficient.to_int()).modulo(modulus)?;
        let below = number.terms[..index].last();
        if let Some(distance) = below.and_then(|below| memo.distance(position, &below.position)) {
            sum = sum.times(&Int::from(2u64).modpow(&distance.into(), modulus)?)?;
        } else if is_giant(position) && !sum.is_zero() {
            common = common.gcd(&sum)?;
            giant.push((std::mem::take(&mut sum), position));
        } else if !sum.is_zero() {
            ordinary.push((std::mem::take(&mut sum), position));
        }
        if common.is_one() || !is_affordable(giant.len() + ordinary.len(), modulus) {
            return Ok(None);
        }
    }
    let mut residue_over = |groups: Vec<(Int, &Nat)>, factor: &Int| {
        let term = |(sum, base): (Int, &Nat)| Ok(Term::new(sum.quotient(factor)?, base.clone()));
        let terms = memo.collect(groups.into_iter().map(term).collect::<Result<_, Error>>()?)?;
        Nat::from_terms(terms).periodic_residue(&modulus.quotient(factor)?)?.times(factor)
    };
    let sum = residue_over(giant, &common)? + &residue_over(ordinary, &Int::one())?;
    sum.modulo(modulus).map(Some)
}

fn is_affordable(residues: usize, modulus: &Int) -> bool {
    modulus.bits().saturating_mul(residues as u64) <= Limits::current().max_bits()
}

/// Each level of a tower takes one factor off a high power of a prime. So at least half of that
/// power is left for many levels, whose work can be refused before their moduli are made.
fn check_levels_ahead(powers: &Powers, height: u64) -> Result<(), Error> {
    let Some((prime, count)) = powers.deepest_factor() else { return Ok(()) };
    let (levels, bits) = (height.saturating_sub(2).min(count / 2), (prime.bits() - 1) * count / 2);
    Limits::current().check_products(OPERATION, levels * series_products(bits), bits)
}

/// Residues of sparse numbers, by address.
type Residues = FxHashMap<*const Sparse, Int>;

/// Numbers to be reduced by one modulus. Powers of two repeat with a period that is smaller than the
/// modulus, so the giant positions of one level are reduced by that period at the next, until it is
/// a power of two itself. However tall a tower is, only that many levels are looked at.
struct Level<'a> {
    numbers: Vec<&'a Sparse>,
    modulus: Int,
    /// The modulus of the next level, if there is one.
    period: Option<Int>,
}

impl<'a> Level<'a> {
    fn chain(root: &'a Sparse, modulus: &Int) -> Result<Vec<Self>, Error> {
        let (mut levels, mut products) = (Vec::new(), 0u64);
        let mut level = Self { numbers: vec![root], modulus: modulus.clone(), period: None };
        loop {
            let odd = &level.modulus >> level.modulus.trailing_zeros();
            let terms = level.numbers.iter().flat_map(|number| &number.terms);
            let giants: Vec<&Nat> = terms
                .map(|term| &term.position)
                .filter(|position| position.as_sparse().is_some())
                .collect();
            if !odd.is_one() && !giants.is_empty() {
                let powers = Powers::new(&odd, odd.bits())?;
                let each = powers.products(odd.bits());
                products = products.saturating_add(each.saturating_mul(giants.len() as u64));
                Limits::current().check_products(OPERATION, products, odd.bits())?;
                check_levels_ahead(&powers, root.height().saturating_sub(levels.len() as u64))?;
                level.period = match odd_period(&odd) {
                    Err(error)
                        if error.kind() == ErrorKind::Intractable
                            && giants.iter().all(|giant| giant.is_within(PLAIN_EXPONENT_BITS)) =>
                    {
                        None
                    }
                    period => Some(period?),
                };
            }
            let period = level.period.clone();
            levels.push(level);
            let Some(modulus) = period else { return Ok(levels) };
            let mut seen = FxHashSet::default();
            let numbers = giants
                .into_iter()
                .filter_map(Nat::as_sparse)
                .filter(|giant| seen.insert(ptr::from_ref(*giant)));
            level = Self { numbers: numbers.collect(), modulus, period: None };
        }
    }

    fn residues(&self, positions: &Residues) -> Result<Residues, Error> {
        let twos = self.modulus.trailing_zeros();
        let odd = &self.modulus >> twos;
        let powers = Powers::new(&odd, self.period.as_ref().map_or(0, Int::bits))?;
        let power_of_two =
            |position: &Nat| match (position.to_u64(), position.as_sparse(), &self.period) {
                (Some(short), ..) if short < twos => Ok(Int::one() << short),
                _ if odd.is_one() => Ok(Int::default()),
                (_, giant, period) => {
                    let exponent = match giant.zip(period.as_ref()) {
                        Some((giant, period)) => {
                            (&positions[&ptr::from_ref(giant)] - &twos.into()).modulo(period)?
                        }
                        None => &*position.to_int(OPERATION)? - &twos.into(),
                    };
                    Ok::<_, Error>(powers.raise(&2u64.into(), &exponent)? << twos)
                }
            };
        let residue = |number: &&Sparse| {
            let mut sum = Int::default();
            for Term { coefficient, position } in &number.terms {
                watch::tick(OPERATION)?;
                sum = sum + &coefficient.to_int().times(&power_of_two(position)?)?;
            }
            Ok((ptr::from_ref(*number), sum.modulo(&self.modulus)?))
        };
        self.numbers.iter().map(residue).collect()
    }
}
