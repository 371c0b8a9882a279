//! The residue of a giant by an ordinary integer, from the periods of the powers of two.

use std::ptr;

use rustc_hash::FxHashMap;

use super::strides::{by_strides, is_affordable, place};
use crate::context::limits::Limits;
use crate::context::{effort, watch};
use crate::dense::{Int, modular_cost, word};
use crate::error::{Error, ErrorKind};
use crate::factor::carmichael::odd_period;
use crate::factor::power::{Powers, series_products};
use crate::nat::repr::compare::Memo;
use crate::nat::repr::value::{Nat, Repr, Sparse, Term};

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
        Descent::new(sparse, modulus).run()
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

/// Each level of a tower takes one factor off a high power of a prime. So at least half of that
/// power is left for many levels, whose work can be refused before their moduli are made.
fn check_levels_ahead(powers: &Powers, height: u64) -> Result<(), Error> {
    let Some((prime, count)) = powers.deepest_factor() else { return Ok(()) };
    let (levels, bits) = (height.saturating_sub(2).min(count / 2), (prime.bits() - 1) * count / 2);
    Limits::current().check_products(OPERATION, levels * series_products(bits), bits)
}

/// One modulus of a chain. Powers of two repeat with a period that is smaller than the modulus, so
/// the giant positions of one level are reduced by that period at the next, until it is a power of
/// two itself. However tall a tower is, only that many levels are looked at.
struct Level {
    modulus: Int,
    odd: Int,
    /// The first level from which each modulus up to this one divides the one before.
    run: usize,
    /// Why there is no next level, if its modulus could not be found.
    refusal: Option<Error>,
}

impl Level {
    fn new(modulus: Int, run: usize) -> Self {
        Self { odd: &modulus >> modulus.trailing_zeros(), modulus, run, refusal: None }
    }
}

/// Residues by the address of a number and a run of levels. One serves for the rest of its run, so
/// a position that many levels share is reduced once.
#[derive(Default)]
struct Known(FxHashMap<(*const (), usize), (usize, Int)>);

impl Known {
    fn get(&self, address: *const (), levels: &[Level], level: usize) -> Option<&Int> {
        let (found_at, residue) = self.0.get(&(address, levels[level].run))?;
        (*found_at <= level).then_some(residue)
    }

    fn insert(&mut self, address: *const (), levels: &[Level], level: usize, residue: Int) {
        self.0.insert((address, levels[level].run), (level, residue));
    }
}

fn address<T>(value: &T) -> *const () {
    ptr::from_ref(value).cast()
}

struct Descent<'a> {
    root: &'a Sparse,
    levels: Vec<Level>,
    /// Of giant positions, and of two to their power.
    positions: Known,
    powers: Known,
    /// The modular products planned so far. A tower is planned to its top before any is done.
    products: u64,
}

impl<'a> Descent<'a> {
    fn new(root: &'a Sparse, modulus: &Int) -> Self {
        let (levels, known) = (vec![Level::new(modulus.clone(), 0)], Known::default);
        Self { root, levels, positions: known(), powers: known(), products: 0 }
    }

    fn run(mut self) -> Result<Int, Error> {
        let mut pending = vec![(self.root, 0, false)];
        loop {
            let (number, level, is_planned) = pending.pop().expect("the root is the last to go");
            if self.positions.get(address(number), &self.levels, level).is_some() {
                continue;
            }
            if !is_planned {
                pending.push((number, level, true));
                // The lowest come first, since the higher are likely to be made of them.
                let needed = self.plan(number, level)?;
                pending.extend(needed.into_iter().rev().map(|inner| (inner, level + 1, false)));
                continue;
            }
            let residue = self.residue(number, level)?;
            if pending.is_empty() {
                return Ok(residue);
            }
            self.positions.insert(address(number), &self.levels, level, residue);
        }
    }

    /// The positions of a number that have to be reduced at the next level.
    fn plan(&mut self, number: &'a Sparse, level: usize) -> Result<Vec<&'a Sparse>, Error> {
        let Level { odd, refusal, .. } = &self.levels[level];
        let is_new = |position: &&Nat| {
            position
                .as_sparse()
                .is_some_and(|giant| self.powers.get(address(giant), &self.levels, level).is_none())
        };
        let giants: Vec<_> =
            number.terms.iter().map(|term| &term.position).filter(is_new).collect();
        if odd.bits() > 64 {
            // Each bit of a position past the modulus's length is a modular squaring.
            let plain = number.terms.iter().filter_map(|term| term.position.flat());
            let longest = series_products(odd.bits());
            let squarings =
                |bits: u64| bits.saturating_sub(word::bit_length(odd.bits())).min(longest);
            let products = plain.map(|position| squarings(position.bits())).sum();
            Limits::current().check_products(OPERATION, products, odd.bits())?;
        }
        if odd.is_one() || giants.is_empty() {
            return Ok(Vec::new());
        }
        let powers = Powers::new(odd, odd.bits())?;
        let each = powers.products(odd.bits());
        self.products = self.products.saturating_add(each.saturating_mul(giants.len() as u64));
        Limits::current().check_products(OPERATION, self.products, odd.bits())?;
        if level + 1 == self.levels.len() && refusal.is_none() {
            check_levels_ahead(&powers, self.root.height().saturating_sub(level as u64))?;
            self.add_level()?;
        }
        match &self.levels[level].refusal {
            None => Ok(giants.into_iter().filter_map(Nat::as_sparse).collect()),
            Some(_) if giants.iter().all(|giant| giant.is_within(PLAIN_EXPONENT_BITS)) => {
                Ok(Vec::new())
            }
            Some(refusal) => Err(refusal.clone()),
        }
    }

    fn add_level(&mut self) -> Result<(), Error> {
        let next = self.levels.len();
        let last = &mut self.levels[next - 1];
        match odd_period(&last.odd) {
            Err(refusal) if refusal.kind() == ErrorKind::Intractable => {
                last.refusal = Some(refusal);
            }
            period => {
                let period = period?;
                let run = if last.modulus.modulo(&period)?.is_zero() { last.run } else { next };
                self.levels.push(Level::new(period, run));
            }
        }
        Ok(())
    }

    fn residue(&mut self, number: &Sparse, level: usize) -> Result<Int, Error> {
        let Self { levels, positions, powers, .. } = self;
        let Level { modulus, odd, .. } = &levels[level];
        let (twos, period) =
            (modulus.trailing_zeros(), levels.get(level + 1).map(|next| &next.modulus));
        let raiser = Powers::new(odd, period.map_or(0, Int::bits))?;
        let power_of_two = |position: &Nat| {
            let exponent = match (position.to_u64(), position.as_sparse().zip(period)) {
                (Some(short), _) if short < twos => return Ok(Int::one() << short),
                _ if odd.is_one() => return Ok(Int::default()),
                (_, Some((giant, period))) => {
                    let residue =
                        positions.get(address(giant), levels, level + 1).expect("it was planned");
                    (residue - &twos.into()).modulo(period)?
                }
                (_, None) => &*position.to_int(OPERATION)? - &twos.into(),
            };
            Ok::<_, Error>(raiser.raise(&2u64.into(), &exponent)? << twos)
        };
        effort::spend(number.terms.len() as u64, 2)?;
        effort::spend_steps(modular_cost(number.terms.len() as u64, modulus.bits()))?;
        let short = number.terms.partition_point(|term| place(term).is_some());
        let (low, terms) = number.terms.split_at(short);
        let mut sum = by_strides(low, modulus, power_of_two)?;
        for Term { coefficient, position } in terms {
            watch::tick(OPERATION)?;
            let shared = match &position.0 {
                Repr::Word(_) => None,
                Repr::Dense(int) => Some(address::<Int>(int)),
                Repr::Sparse(giant) => Some(address::<Sparse>(giant)),
            };
            if let Some(power) = shared.and_then(|shared| powers.get(shared, levels, level)) {
                sum = sum + &coefficient.to_int().times(power)?;
                continue;
            }
            let power = power_of_two(position)?;
            sum = sum + &coefficient.to_int().times(&power)?;
            if let Some(shared) = shared {
                powers.insert(shared, levels, level, power);
            }
        }
        sum.modulo(modulus)
    }
}
