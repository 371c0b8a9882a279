use std::ops::{Add, Sub};

use num_bigint::BigUint;

use super::kernel::{Kernel, available};
use super::lanes::Lanes;
use super::{Shape, Spectrum, primes};
use crate::dense::int::limbs::Limbs;
use crate::dense::int::{Int, biguint};
use crate::dense::tests::Source;

fn shape(kernel: &'static dyn Kernel, coefficients: usize, overlap: usize) -> Shape {
    Shape { kernel, ..Shape::new(coefficients, overlap) }
}

fn number(limbs: Vec<u64>) -> Int {
    Int::from_twos_complement(Limbs::Heap(limbs))
}

#[test]
fn every_kernel_multiplies_at_every_truncation() {
    let mut source = Source::new();
    let totals = (1..=17).map(|granules| 64 * granules).chain([2112, 4096, 6000, 11_000, 41_000]);
    for total in totals {
        for short in [total / 2, total / 5] {
            let [a, b] = [total + 1 - short, short].map(|length| source.limbs(length));
            let expected = Int::from_biguint(biguint(&a) * biguint(&b));
            for (name, kernel) in available() {
                for primes in [3, 4] {
                    let shape = Shape { primes, ..shape(&**kernel, total, short) };
                    let product = number(shape.multiply(&a, &b).unwrap());
                    assert!(product == expected, "{name}, {primes} primes, {total}, {short}");
                }
            }
        }
    }
}

/// All ones give the largest coefficients, and a difference of products the most negative.
#[test]
fn every_kernel_is_exact_at_the_most_that_three_primes_hold() {
    let square_of_ones = |length: usize| {
        let bits = 64 * length as u64;
        (Int::one() << (2 * bits)) - &(Int::one() << (bits + 1)) + &Int::one()
    };
    let most = primes::MOST_FOR_THREE;
    for (name, kernel) in available() {
        for length in [most, most + most / 100] {
            let (ones, shape) = (vec![u64::MAX; length], shape(&**kernel, 2 * length, length));
            let square = number(shape.multiply(&ones, &ones).unwrap());
            assert!(square == square_of_ones(length), "{name}, {length}");
        }
    }
    let shape = Shape::new(2 * most, most);
    let [zero, ones] = [0, u64::MAX].map(|limb| Spectrum::new(shape, &vec![limb; most]).unwrap());
    let difference = Spectrum::dot([&zero, &zero, &ones, &ones], true).unwrap();
    assert!(number(difference) == -square_of_ones(most));
}

#[test]
fn the_primes_hold_what_they_are_said_to() {
    let product = |count| (0..count).map(primes::modulus).map(BigUint::from).product::<BigUint>();
    assert!(product(3) * 999u32 / 1000u32 > BigUint::from(primes::MOST_FOR_THREE) << 129);
    assert!(product(4) > BigUint::from(4u8) << (129 + primes::LONGEST));
    assert!((0..4).all(|index| primes::float(primes::modulus(index)) < PRIME));
}

const PRIME: f64 = 0.6 * 1_125_899_906_842_624.0;

/// The most that a value can be, in units of the prime.
#[derive(Clone, Copy)]
struct Size(f64);

impl Add for Size {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        assert!(self.0 + other.0 < 13.0, "a sum may be rounded");
        Self(self.0 + other.0)
    }
}

impl Sub for Size {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self.add(other)
    }
}

/// Follows the worst case through the real passes, and fails where exactness is not assured.
#[derive(Clone, Copy)]
struct Sizes<const WIDTH: usize>;

const REDUCED: Size = Size(0.50001);

impl<const WIDTH: usize> Lanes for Sizes<WIDTH> {
    type Vector = Size;
    type Modulus = ();
    const WIDTH: usize = WIDTH;

    fn run<R>(self, work: impl FnOnce() -> R) -> R {
        work()
    }
    fn modulus(self, _: f64) {}
    fn splat(self, value: f64) -> Size {
        Size(REDUCED.0.max(value.abs() / PRIME))
    }
    fn load(self, values: &[f64], place: usize) -> Size {
        self.cycle::<WIDTH>(&values[Self::at(place)])
    }
    fn cycle<const COUNT: usize>(self, values: &[f64]) -> Size {
        self.splat(values.iter().fold(0.0, |most, value| value.abs().max(most)))
    }
    fn load_words(self, _: &[u64], _: usize, (): ()) -> Size {
        REDUCED
    }
    fn store(self, size: Size, values: &mut [f64], place: usize) {
        assert!(size.0 <= 3.0, "it may not load again");
        values[Self::at(place)].fill(size.0 * PRIME);
    }
    fn store_integers(self, size: Size, values: &mut [i64], place: usize) {
        assert!(size.0 <= 3.0, "it may not convert");
        values[Self::at(place)].fill(0);
    }
    fn zip(self, [a, b]: [Size; 2]) -> [Size; 2] {
        [Size(a.0.max(b.0)); 2]
    }
    fn unzip(self, pair: [Size; 2]) -> [Size; 2] {
        self.zip(pair)
    }
    fn multiply(self, [a, b]: [Size; 2], (): ()) -> Size {
        assert!(a.0 * b.0 < 3.33, "a quotient may not round");
        Size(REDUCED.0 + 0.15 * a.0 * b.0)
    }
    fn reduce(self, _: Size, (): ()) -> Size {
        REDUCED
    }
}

#[test]
fn no_value_outgrows_exact_arithmetic_at_any_width() {
    let kernels: [&dyn Kernel; 4] = [&Sizes::<1>, &Sizes::<2>, &Sizes::<4>, &Sizes::<8>];
    for kernel in kernels {
        for points in [64, 128, 192, 320, 832, 2048, 5440, 43_712, 1 << 17] {
            let shape = Shape { primes: 4, ..shape(kernel, points, 1) };
            let spectrum = Spectrum::new(shape, &vec![0; points]).unwrap();
            let zero = |limbs: Vec<u64>| assert!(number(limbs).is_zero());
            zero(spectrum.times(&vec![0; points / 3]).unwrap());
            zero(Spectrum::dot([&spectrum; 4], false).unwrap());
        }
    }
}
