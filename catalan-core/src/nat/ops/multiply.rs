//! Products: that of sparse polynomials, on terms packed into blocks where that is cheaper.

use std::borrow::Cow;

use crate::context::limits::Limits;
use crate::context::{effort, memory, watch};
use crate::dense::product_cost;
use crate::error::{Error, OrPanic};
use crate::nat::repr::assemble::assemble;
use crate::nat::repr::coefficient::Coefficient;
use crate::nat::repr::compare::Memo;
use crate::nat::repr::held::Held;
use crate::nat::repr::value::{Nat, Repr, Term};
use crate::nat::repr::weight::Weight;

const OPERATION: &str = "the product";

/// The distances up to which terms may be packed together, each tried in turn. The last makes an
/// operand of any ordinary length one dense integer.
const PACKINGS: [u64; 8] = [1 << 8, 1 << 11, 1 << 14, 1 << 17, 1 << 20, 1 << 23, 1 << 26, 1 << 48];

/// Placing, sorting and collecting one partial product, in units of a limb product.
const PAIR_COST: u64 = 400;

/// With this few pairs, no packing can save the time it takes to consider it.
const FEW_PAIRS: usize = 16;

/// With coefficients longer than this on both sides, a product is too slow to try and see.
const LONG_BITS: u64 = 1 << 16;

/// Partial products are sorted and added up at least this many at a time.
const SMALLEST_BATCH: usize = 1 << 13;

impl Nat {
    /// The product, as [`Arithmetic::checked_mul`](crate::Arithmetic::checked_mul).
    #[inline]
    pub fn checked_mul(&self, other: &Self) -> Result<Self, Error> {
        match (&self.0, &other.0) {
            (Repr::Word(a), Repr::Word(b)) => Ok(Self::from(u128::from(*a) * u128::from(*b))),
            _ => self.large_product(other),
        }
    }

    /// The square, as [`Arithmetic::square`](crate::Arithmetic::square).
    #[must_use]
    #[track_caller]
    pub fn square(&self) -> Self {
        self.checked_mul(self).or_panic()
    }

    fn large_product(&self, other: &Self) -> Result<Self, Error> {
        if let (Repr::Dense(a), Repr::Dense(b)) = (&self.0, &other.0)
            && let bits = a.bits() + b.bits()
            && Self::is_plainly_dense(bits)
            && a.is_short_product(b)
            && bits <= Limits::current().max_bits()
        {
            let product = Self(Repr::Dense(Held::build(|place| place.assign_product(a, b))));
            return memory::reserve(OPERATION, 0).map(|()| product);
        }
        match (self.to_u64(), other.to_u64()) {
            (Some(0), _) | (_, Some(1)) => return Ok(self.clone()),
            (_, Some(0)) | (Some(1), _) => return Ok(other.clone()),
            _ => {}
        }
        if let (Some(a), Some(b)) = (self.flat(), other.flat())
            && a.bits() + b.bits() - 1 <= Limits::current().max_bits()
        {
            Limits::current().check_bits(OPERATION, a.bits() + b.bits() - 1)?;
            effort::spend_steps(product_cost(a.bits() / 64 + 1, b.bits() / 64 + 1))?;
            let product = Self::from_int(a.times(&b)?);
            return memory::reserve(OPERATION, 0).map(|()| product);
        }
        let (a, b) = (self.terms(), other.terms());
        check_long_product(&a, &b)?;
        let product = match (&*a, &*b) {
            ([Term { coefficient: Coefficient::Small(1), position }], terms)
            | (terms, [Term { coefficient: Coefficient::Small(1), position }]) => Memo::default()
                .shift_terms(terms, position)
                .map_err(|error| error.in_course_of(OPERATION))?,
            _ => Memo::default().multiply(&a, &b)?,
        };
        Self::checked_from_terms(product, OPERATION)
    }
}

/// Refuses a slow product beforehand. Its dense stretches cover as much as both factors' together.
fn check_long_product(a: &[Term], b: &[Term]) -> Result<(), Error> {
    let is_long = |terms: &[Term]| terms.iter().any(|term| term.coefficient.bits() > LONG_BITS);
    if !(is_long(a) && is_long(b)) {
        return Ok(());
    }
    let both = Weight::of_terms(a) + Weight::of_terms(b);
    Limits::current().bits().check(OPERATION, both.bits - both.terms)
}

impl Memo {
    /// The canonical terms of a product, from those of its signed factors.
    pub(crate) fn multiply(&mut self, a: &[Term], b: &[Term]) -> Result<Vec<Term>, Error> {
        let [a, b] = self.cheapest_blocks(a, b)?;
        let mut sum = Vec::new();
        let mut batch = Vec::with_capacity((a.len() * b.len()).min(SMALLEST_BATCH));
        let mut batch_bits = 0;
        for (done, x) in (1..).zip(&*a) {
            for y in &*b {
                let coefficient = x.coefficient.times(&y.coefficient)?;
                batch_bits += coefficient.bits();
                batch.push(Term::new(coefficient, self.add(&x.position, &y.position)?));
            }
            // Where partial products fall together, adding them up as they come keeps them few.
            if batch.len() >= sum.len().max(SMALLEST_BATCH)
                || batch_bits > Limits::current().max_bits()
            {
                let terms = self.collect(std::mem::take(&mut batch))?;
                self.accumulate(&mut sum, &terms, false)?;
                Weight::of_terms(&sum).check_working(OPERATION)?;
                batch_bits = 0;
            }
            if a.len() * b.len() > FEW_PAIRS {
                watch::poll("multiplication", done, a.len() as u64)?;
            }
        }
        let terms = self.collect(batch)?;
        if sum.is_empty() { Ok(terms) } else { self.merge(&sum, &terms, false) }
    }

    /// Both factors, packed in the cheapest way that stays within the limits. Pays for their product.
    fn cheapest_blocks<'a>(
        &mut self,
        a: &'a [Term],
        b: &'a [Term],
    ) -> Result<[Cow<'a, [Term]>; 2], Error> {
        effort::spend((a.len() + b.len()) as u64, 4)?;
        let unpacked = Plan([a, b].map(Blocks::unpacked));
        let refusal = unpacked.check();
        if refusal.is_ok() && a.len() * b.len() <= FEW_PAIRS {
            return effort::spend_steps(unpacked.cost()).map(|()| [a.into(), b.into()]);
        }
        let (a, b) = (Spacing::new(self, a), Spacing::new(self, b));
        let closest = a.closest().min(b.closest());
        let best = PACKINGS
            .into_iter()
            .filter(|&packing| packing >= closest)
            .map(|packing| (Plan([a.measure(packing), b.measure(packing)]), packing))
            .filter(|(plan, _)| plan.check().is_ok())
            .map(|(plan, packing)| (plan.cost(), packing))
            .min();
        match best {
            Some((cost, packing)) if refusal.is_err() || cost < unpacked.cost() => {
                effort::spend_steps(cost)?;
                Ok([a.pack(packing).into(), b.pack(packing).into()])
            }
            _ => {
                refusal.and_then(|()| effort::spend_steps(unpacked.cost()))?;
                Ok([a.terms.into(), b.terms.into()])
            }
        }
    }
}

/// A factor's terms, with the distance from each to the one before, where it is near.
struct Spacing<'a> {
    terms: &'a [Term],
    distances: Vec<Option<u64>>,
}

impl<'a> Spacing<'a> {
    fn new(memo: &mut Memo, terms: &'a [Term]) -> Self {
        let later =
            terms.windows(2).map(|pair| memo.distance(&pair[1].position, &pair[0].position));
        Self { terms, distances: [None].into_iter().chain(later).collect() }
    }

    /// The narrowest gap between terms. A packing below that joins none.
    fn closest(&self) -> u64 {
        let gaps = self.terms.iter().zip(&self.distances[1..]);
        let gaps =
            gaps.filter_map(|(below, distance)| Some((*distance)? - below.coefficient.bits()));
        gaps.min().unwrap_or(u64::MAX)
    }

    /// Each term with its offset in its block, which is zero exactly where a block starts.
    fn offsets(&self, packing: u64) -> impl Iterator<Item = (&'a Term, u64)> {
        let (mut offset, mut width) = (0u64, 0);
        self.terms.iter().zip(&self.distances).map(move |(term, distance)| {
            offset = match distance {
                Some(distance) if distance - width <= packing => offset.saturating_add(*distance),
                _ => 0,
            };
            width = term.coefficient.bits();
            (term, offset)
        })
    }

    fn measure(&self, packing: u64) -> Blocks {
        let (mut blocks, mut open_bits) = (Blocks::default(), 0);
        for (term, offset) in self.offsets(packing) {
            if offset == 0 {
                blocks.coefficients = blocks.coefficients + Weight { terms: 1, bits: open_bits };
                blocks.positions = blocks.positions + Weight::of(&term.position);
            }
            open_bits = offset.saturating_add(term.coefficient.bits());
        }
        blocks.coefficients = blocks.coefficients + Weight { terms: 0, bits: open_bits };
        blocks
    }

    fn pack(&self, packing: u64) -> Vec<Term> {
        let placed: Vec<_> = self.offsets(packing).collect();
        let block = |members: &[(&Term, u64)]| {
            let sum = assemble(members.iter().map(|(term, offset)| (&term.coefficient, *offset)));
            Term::new(sum, members[0].0.position.clone())
        };
        placed.chunk_by(|_, (_, offset)| *offset != 0).map(block).collect()
    }
}

/// The size of one factor under some packing.
#[derive(Default)]
struct Blocks {
    coefficients: Weight,
    positions: Weight,
}

impl Blocks {
    fn unpacked(terms: &[Term]) -> Self {
        Self { coefficients: Weight::of_terms(terms), positions: Weight::of_positions(terms) }
    }

    fn count(&self) -> u64 {
        self.coefficients.terms
    }

    fn mean_limbs(&self) -> u64 {
        self.coefficients.bits / self.count().max(1) / 64 + 1
    }
}

struct Plan([Blocks; 2]);

impl Plan {
    fn pairs(&self) -> u64 {
        self.0[0].count().saturating_mul(self.0[1].count())
    }

    fn check(&self) -> Result<(), Error> {
        let ([a, b], limits) = (&self.0, Limits::current());
        limits.terms().check(OPERATION, self.pairs())?;
        limits.bits().check(OPERATION, 64 * (a.mean_limbs() + b.mean_limbs() - 2))?;
        // Pairs that fall together take no room, but any one row of them does.
        let row = |x: &Blocks, y: &Blocks| {
            x.coefficients
                .bits
                .saturating_add((64 * (y.mean_limbs() - 1)).saturating_mul(x.count()))
        };
        let positions = a.positions * b.count() + b.positions * a.count();
        (positions + Weight { terms: 0, bits: row(a, b).max(row(b, a)) })
            .check_working(OPERATION)?;
        limits.check_steps(OPERATION, self.limb_products())
    }

    fn limb_products(&self) -> u64 {
        let [a, b] = self.0.each_ref().map(Blocks::mean_limbs);
        product_cost(a, b).saturating_mul(self.pairs())
    }

    fn cost(&self) -> u64 {
        let passes = 8 * self.0.iter().map(Blocks::mean_limbs).max().unwrap_or(1);
        (PAIR_COST + passes).saturating_mul(self.pairs()).saturating_add(self.limb_products())
    }
}
