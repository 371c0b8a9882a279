//! Times every family's conversions and the statistics and maps, and prints Markdown tables.
//!
//! `cargo bench -p catalan-tests --bench families [-- PART_OF_A_NAME | -- statistics]`

use std::hint::black_box;
use std::time::Instant;

use catalan_core::{Arithmetic, Catalan};
use catalan_instances::dyck::{Map, Statistic, Tamari, distribution};
use catalan_instances::{DyckPath, Family};
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

const SIZES: [usize; 2] = [100_000, 1_000_000];
const ROUNDS: usize = 5;

type Trip<'a> = &'a dyn Fn(&[bool]) -> Vec<bool>;

/// The tallest, the widest and a random Dyck word of a size.
fn shapes(n: usize) -> [Vec<bool>; 3] {
    let mut generator = Xoshiro256PlusPlus::seed_from_u64(1);
    let random = DyckPath::random(n, || generator.next_u64()).unwrap();
    [
        [[true].repeat(n), [false].repeat(n)].concat(),
        [true, false].repeat(n),
        random.steps().to_vec(),
    ]
}

/// The mean time in milliseconds of `count` trips from the word and back to it.
fn time(trip: Trip<'_>, word: &[bool], count: u32) -> f64 {
    let start = Instant::now();
    for _ in 0..count {
        assert!(trip(black_box(word)) == word, "the word came back changed");
    }
    (start.elapsed() / count).as_secs_f64() * 1e3
}

/// The best times for both words. They take turns and do equal work, so that the machine's other
/// business falls on both alike.
fn best_times(trip: Trip<'_>, small: &[bool], large: &[bool]) -> (f64, f64) {
    (0..ROUNDS).fold((f64::INFINITY, f64::INFINITY), |best, _| {
        (best.0.min(time(trip, small, 10)), best.1.min(time(trip, large, 1)))
    })
}

fn through_object<T: Catalan>(word: &[bool]) -> Vec<bool> {
    black_box(T::from_dyck(word).unwrap()).to_dyck().unwrap()
}

/// A type as a user would declare it.
#[derive(Catalan)]
#[catalan(impl_std(Drop))]
enum Tree {
    Leaf,
    Node(Box<Tree>, Box<Tree>),
}

/// The best time in milliseconds.
fn best<R>(work: impl Fn() -> R) -> f64 {
    let once = |_| {
        let start = Instant::now();
        let _result = black_box(work());
        start.elapsed().as_secs_f64() * 1e3
    };
    (0..ROUNDS).map(once).fold(f64::INFINITY, f64::min)
}

/// The slowest of the three shapes, for each statistic and each map and for a comparison.
fn slowest<T: Catalan>() -> Vec<f64> {
    let objects = shapes(SIZES[1]).map(|word| T::from_dyck(&word).unwrap());
    let worst = |work: &dyn Fn(&T)| objects.iter().map(|x| best(|| work(x))).fold(0.0, f64::max);
    let statistics =
        Statistic::all().iter().map(|each| worst(&|x| _ = black_box(each.of(x).unwrap())));
    let maps = Map::all().iter().map(|each| worst(&|x| _ = black_box(each.apply(x).unwrap())));
    let comparison = worst(&|x| _ = black_box(Tamari::Trees.compare(x, x).unwrap()));
    statistics.chain(maps).chain([comparison]).collect()
}

fn statistics() {
    println!("Milliseconds at size 10^6, for the slowest of three shapes.\n");
    println!("| Work | `DyckPath` | A derived tree |\n|---|--:|--:|");
    let names = Statistic::all().iter().map(|each| each.name());
    let names = names.chain(Map::all().iter().map(|each| each.name())).chain(["Tamari order"]);
    for (name, (path, tree)) in names.zip(slowest::<DyckPath>().into_iter().zip(slowest::<Tree>()))
    {
        println!("| {name} | {path:.0} | {tree:.0} |");
    }

    println!("\nThe joint distribution of area and dinv.\n");
    println!("| Size | Objects | Rows | Milliseconds |\n|--:|--:|--:|--:|");
    for size in [10, 12, 14] {
        let count = || distribution(&[Statistic::Area, Statistic::Dinv], size).unwrap();
        let (counts, time) = (count(), best(count));
        let objects: u64 = counts.values().sum();
        println!("| {size} | {objects} | {} | {time:.0} |", counts.len());
    }
}

fn main() {
    match std::env::args().skip(1).find(|argument| !argument.starts_with('-')).as_deref() {
        Some("statistics") => statistics(),
        Some(part) => conversions(part),
        None => {
            conversions("");
            println!();
            statistics();
        }
    }
}

fn conversions(part_of_name: &str) {
    let [small, large] = SIZES.map(shapes);
    println!("Milliseconds from a Dyck word of size 10^6 and back, and the ratio to size 10^5.\n");
    println!(
        "| Family | Tallest | Widest | Random | Tallest, by text | Widest, by text | Random, by text |"
    );
    println!("|---{}|", "|--:".repeat(6));

    let mut worst = [(0.0, 0.0); 2];
    let mut row = |family: Family, through_object: Trip<'_>| {
        if !family.name().contains(part_of_name) {
            return;
        }
        let through_text = |word: &[bool]| family.parse(&family.format(word).unwrap()).unwrap();
        print!("| {} |", family.name());
        for (trip, worst) in [through_object, &through_text].into_iter().zip(&mut worst) {
            for (small, large) in small.iter().zip(&large) {
                let (before, after) = best_times(trip, small, large);
                print!(" {after:.0} ({:.1}x) |", after / before);
                *worst = (after.max(worst.0), (after / before).max(worst.1));
            }
        }
        println!();
    };
    macro_rules! rows {
        ($($family:ident)+) => {$(
            row(catalan_instances::$family::FAMILY, &through_object::<catalan_instances::$family>);
        )+};
    }
    catalan_tests::with_families!(rows);

    for (route, (slowest, steepest)) in ["object", "text"].into_iter().zip(worst) {
        println!("\nBy {route}: at most {slowest:.0} ms, and at most {steepest:.1}x.");
    }
}
