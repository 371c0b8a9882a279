//! The laws that every kind of opaque factor obeys, on its own samples.

use std::hash::{BuildHasher, RandomState};

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::giant::Giant;
use crate::giant::trusted::kinds::{Growth, KINDS, Kind};
use crate::giant::trusted::{Fixed, Opaque, Ratio, SHORT_BITS, ln_quotient};
use crate::nat::Nat;

/// Each sample as a factor, with its digits if the kind can write them out.
fn for_samples(check: impl Fn(&dyn Kind, &Opaque, Option<BigUint>)) {
    SHORT_BITS.set(8);
    for &kind in KINDS {
        for sample in kind.samples() {
            let parts: Vec<Giant> = sample.iter().map(|part| part.parse().unwrap()).collect();
            let atom = Opaque::sample(kind, &parts).unwrap();
            let written = atom.size().is_within(1 << 20).then(|| {
                let held: Vec<_> = parts.iter().map(|part| part.expanded().unwrap()).collect();
                BigUint::try_from(kind.expand(&held).unwrap()).unwrap()
            });
            let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
                check(kind, &atom, written);
            }));
            assert!(outcome.is_ok(), "{} of {sample:?}", kind.name());
        }
    }
}

fn value(atom: &Opaque) -> Giant {
    atom.value().unwrap()
}

/// The sides of a ratio that has no rest.
fn sides(ratio: &Ratio) -> [Giant; 2] {
    [false, true].map(|is_below| {
        let side = ratio.factors().filter(|factor| factor.exponent.is_negative() == is_below);
        side.map(|factor| factor.atom.value().unwrap().pow(&factor.exponent.abs())).product()
    })
}

const MODULI: [u64; 7] = [2, 12, 97, 1 << 20, 1_000_003, 10u64.pow(12), 3u64.pow(9) * 11 * 11];

#[test]
fn size_logarithm_and_residues_are_those_of_the_digits() {
    for_samples(|kind, atom, written| {
        let Some(exact) = written else { return };
        let dropped = exact.bits().saturating_sub(60);
        let log = (&exact >> dropped).to_f64().unwrap().log2() + dropped.to_f64().unwrap();
        let [low, high] =
            [atom.size().low(), atom.size().high().unwrap()].map(|end| end.as_flat().unwrap());
        assert!(
            low <= log + 1e-9 && log - 1e-9 <= high && kind.dense_bits(atom.parts()) <= log + 1.0
        );
        if let Ok(ln) = ln_quotient(&value(atom), &Giant::ONE, 100) {
            assert!((ln - Fixed::ln(&Nat::from(&exact), 100).unwrap()).high.bits() < 8);
        }
        for modulus in MODULI {
            let residue = value(atom).reduced(&modulus.into()).unwrap();
            assert_eq!(residue, Nat::from(&exact % modulus));
        }
    });
}

#[test]
fn what_is_claimed_of_its_primes_is_true() {
    for_samples(|kind, atom, written| {
        for prime in [2u64, 3, 7] {
            if let Ok(Some(count)) = kind.valuation(atom.parts(), &prime.into())
                && let Some(count @ ..2000) = count.to_u64()
            {
                let power = Nat::word(prime).pow(&count.into());
                let residue = value(atom).reduced(&(&power * &Nat::word(prime))).unwrap();
                assert!(!residue.is_zero() && (residue % power).is_zero());
            }
        }
        let Some(exact) = written.map(Nat::from) else { return };
        assert!(!kind.is_composite(atom.parts()) || !exact.is_prime().unwrap());
        if let Some(greatest) = kind.greatest_prime(atom.parts()) {
            assert!(
                exact.factor().unwrap().primes().iter().all(|(prime, _)| *prime <= greatest.into())
            );
        }
    });
}

#[test]
fn every_rewriting_keeps_its_residues() {
    for_samples(|kind, atom, _| {
        let (own, parts) = (value(atom), atom.parts());
        let mut equal: Vec<[Giant; 2]> = Vec::new();
        equal.extend(
            kind.as_power(parts).unwrap().map(|[base, exponent]| [base.pow(&exponent), Giant::ONE]),
        );
        equal.extend(kind.open(atom).unwrap().filter(Ratio::is_exact).map(|ratio| sides(&ratio)));
        equal.extend(kind.as_sum(parts).unwrap().map(|sum| [sum, Giant::ONE]));
        for rival in neighbours(kind, atom) {
            let through = kind.through(parts, &rival).unwrap();
            equal.extend(through.map(|factors| [factors.iter().product(), Giant::ONE]));
            if let Some([above, below]) =
                kind.at_least(parts, &rival).unwrap().map(|ratio| sides(&ratio))
            {
                assert!((&own * below).checked_cmp(&above).is_ok_and(std::cmp::Ordering::is_ge));
            }
        }
        for ([above, below], modulus) in
            equal.iter().flat_map(|pair| MODULI.map(|modulus| (pair, modulus)))
        {
            assert_eq!(&own * below % modulus, above % modulus);
        }
    });
}

/// The admitted atoms whose parts are those of this one, but for one that is a little less.
fn neighbours(kind: &dyn Kind, atom: &Opaque) -> Vec<Opaque> {
    let moved = |(index, less): (usize, u8)| {
        let mut parts = atom.parts().to_vec();
        parts[index] -= less;
        Opaque::sample(kind, &parts).ok()
    };
    (0..kind.arity()).flat_map(|index| [(index, 1), (index, 2)]).filter_map(moved).collect()
}

#[test]
fn it_grows_as_it_says() {
    for_samples(|kind, atom, written| {
        for lesser in neighbours(kind, atom) {
            let index = (0..kind.arity())
                .find(|&index| atom.parts()[index] != lesser.parts()[index])
                .unwrap();
            let growth = kind.growth(index);
            assert!(growth == Growth::Unknown || value(&lesser) < value(atom));
            if let Some(exact) = &written {
                let lesser = BigUint::try_from(value(&lesser)).unwrap();
                assert!(growth == Growth::Unknown || lesser < *exact);
                assert!(growth != Growth::Steeply || (exact - &lesser).pow(2) >= lesser);
            }
        }
    });
}

#[test]
fn it_reads_back_hashes_and_has_a_rough_size() {
    for_samples(|kind, atom, written| {
        let (own, hasher) = (value(atom), RandomState::new());
        let others = [own.to_expression().parse().unwrap(), kind.value(atom.parts()).unwrap()];
        for other in others.into_iter().chain(written.map(Giant::from)) {
            assert_eq!((&other, hasher.hash_one(&other)), (&own, hasher.hash_one(&own)));
        }
        assert!(own.rough_size().is_ok() && own > Giant::ONE);
    });
}
