//! Work that is run at two sizes, once for time and once for memory.

use catalan_core::{Arithmetic, Catalan, Nat};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

#[derive(Catalan)]
#[catalan(impl_std)]
pub enum Boxed {
    Leaf,
    Node(Box<Boxed>, Box<Boxed>),
}

#[derive(Catalan)]
#[catalan(impl_std)]
pub struct Rose(Vec<Rose>);

#[derive(Catalan)]
#[catalan(dyck, impl_std)]
struct Word(Vec<bool>);

pub type Job = Box<dyn Fn()>;

/// A name, the smaller size, and what makes the job of a size.
type Case = (String, usize, Box<dyn Fn(usize) -> Job>);

/// Each case's name, its smaller size, and its jobs at that size and at ten times that.
pub fn cases() -> impl Iterator<Item = (String, usize, [Job; 2])> {
    let mut cases: Vec<Case> = vec![
        ("twin towers".into(), 1000, Box::new(|height| Box::new(move || twin_towers(height + 1)))),
        (
            "twin towers".into(),
            10_000,
            Box::new(|height| Box::new(move || twin_towers(height + 1))),
        ),
        ("sum of two many-term giants".into(), 10_000, Box::new(sparse_sum)),
    ];
    cases.extend(conversions::<Boxed>("boxed tree"));
    cases.extend(conversions::<Rose>("rose tree"));
    cases.extend(conversions::<Word>("Dyck vector"));
    cases.into_iter().map(|(name, size, prepare)| (name, size, [prepare(size), prepare(10 * size)]))
}

pub fn twin_towers(height: usize) {
    let start = Nat::best_case(height) + Nat::best_case(height + 2);
    let sizes: Vec<Nat> =
        start.syracuse_orbit().take(2).map(|term| term.unwrap().catsize()).collect();
    assert_eq!(sizes, [height * height + 5, (height - 1) * (height + 4)].map(Nat::from));
}

fn sparse_sum(terms: usize) -> Job {
    let spread = |first| (0..terms).map(|k| (Nat::from(2 * k + first) << 70u8).exp2()).sum::<Nat>();
    let (a, b) = (spread(1), spread(2));
    assert_eq!((&a + &b).popcount(), Nat::from(2 * terms));
    Box::new(move || drop(std::hint::black_box(&a + &b)))
}

fn conversions<T: Catalan + 'static>(shape: &str) -> [Case; 3] {
    let random: fn(usize) -> T = |size| {
        let mut rng = Xoshiro256PlusPlus::seed_from_u64(1);
        T::random(size, || rng.next_u64()).unwrap()
    };
    [("random", random), ("tallest", T::best_case), ("widest", T::worst_case)].map(
        |(kind, build)| {
            let prepare = move |size| -> Job {
                let object = build(size);
                assert!(T::from_nat(&object.to_nat()).to_dyck() == object.to_dyck());
                Box::new(move || drop(std::hint::black_box(T::from_nat(&object.to_nat()))))
            };
            (format!("{kind} {shape} to Nat and back"), 100_000, Box::new(prepare) as _)
        },
    )
}
