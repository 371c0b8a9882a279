//! Long dense work: on more cores, under an observer, and in ranking.

use std::cell::Cell;
use std::hint::black_box;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use catalan_core::{Arithmetic, Nat, watch};
use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::peer::agreeing;
use crate::scaling::Rose;
use crate::source::Source;
use crate::timing::{Timed, best, duration, race, table};

const COLUMNS: [&str; 5] = ["bits", "multiply", "divide", "print", "parse"];

/// A host may run all of a virtual machine's cores on one of its own. So turns are taken until the
/// control has shown, before and after this many, that each core was at most so much delayed.
const FAIR_ROUNDS: u32 = 8;
const FAIR_DELAY: f64 = 1.15;
const PATIENCE: Duration = Duration::from_secs(15);

/// Work that starts in a pool is not spread further.
pub fn one_core() -> ThreadPool {
    ThreadPoolBuilder::new().num_threads(1).build().unwrap()
}

type Work<'a> = &'a (dyn Fn() -> (Nat, String) + Sync);

/// What `compare` makes of each column's work.
fn cells(bits: u64, compare: impl Fn(Work) -> f64) -> String {
    let mut source = Source::new();
    let [a, b, long] = [bits, bits, 2 * bits].map(|bits| Nat::from(source.number(bits)));
    let text = a.to_string();
    let works: [Work; 4] = [
        &|| (&a * &b, String::new()),
        &|| (&long / &b, String::new()),
        &|| (Nat::ZERO, a.to_str_radix(10).unwrap()),
        &|| (text.parse().unwrap(), String::new()),
    ];
    works.map(|work| format!("{:.2}", compare(work))).join(" | ")
}

pub fn cores() {
    let (pool, cores) = (one_core(), std::thread::available_parallelism().unwrap().get());
    let all = ThreadPoolBuilder::new().num_threads(cores).build().unwrap();
    let columns = [&COLUMNS[..], &["control"]].concat();
    table(&format!("{cores} cores: times faster than one"), &columns);
    for bits in [1 << 22, 6_000_000, 10_000_000, 1 << 24, 50_000_000, 1 << 26] {
        // The most that the machine gives: a product on each core, with nothing shared.
        let number = Nat::from(Source::new().number(bits));
        let square = || drop(black_box(number.square()));
        let control = || Timed::once(|| all.broadcast(|_| square())).seconds;
        let alone = best(|| pool.install(square)).seconds;
        let least_control = Cell::new(f64::INFINITY);
        let cells = cells(bits, |work| {
            assert!(pool.install(work) == work(), "the answers differ");
            let (start, mut fair_rounds) = (Instant::now(), 0);
            let [mut one, mut many] = [f64::INFINITY; 2];
            while fair_rounds < FAIR_ROUNDS && start.elapsed() < PATIENCE {
                one = one.min(Timed::once(|| pool.install(work)).seconds);
                let before = control();
                many = many.min(Timed::once(work).seconds);
                let after = control();
                fair_rounds += u32::from(before.max(after) < FAIR_DELAY * alone);
                least_control.set(least_control.get().min(before).min(after));
            }
            one / many
        });
        let control = f64::from(u32::try_from(cores).unwrap()) * alone / least_control.get();
        println!("| {bits} | {cells} | {control:.2} |");
    }
}

pub fn watched() {
    table("Time under an observer over time without", &COLUMNS);
    for bits in [1 << 16, 1 << 20, 1 << 24] {
        let observer = |progress: &_| {
            black_box((progress, Instant::now()));
            ControlFlow::Continue(())
        };
        println!("| {bits} | {} |", cells(bits, |work| agreeing(|| watch(observer, work), work)));
    }
}

pub fn rank() {
    table("Ranking a random tree", &["size", "unrank", "rank", "in products of the rank's length"]);
    for size in [10_000, 100_000, 1_000_000] {
        let rank = Nat::from(Source::new().number(2 * size as u64 + 64))
            % Nat::from(size).catalan().unwrap();
        let other = &rank + 1u8;
        let (tree, product) = race(|| Rose::unrank(size, &rank).unwrap(), || &rank * &other);
        let back = best(|| tree.answer.rank().unwrap());
        assert!(back.answer == rank);
        let [unrank, rank] = [tree.seconds, back.seconds].map(duration);
        let products = (tree.seconds + back.seconds) / product.seconds;
        println!("| {size} | {unrank} | {rank} | {products:.0} |");
    }
}
