//! The seven workloads on which the paper's own Haskell is timed.

use std::collections::HashMap;
use std::hint::black_box;
use std::path::Path;
use std::process::Command;

use catalan_core::{Arithmetic, Catalan, Nat};
use num_bigint::BigUint;
use rand::rngs::Xoshiro256PlusPlus;
use rand::{Rng, SeedableRng};

use crate::scaling::{Boxed, Rose};
use crate::timing::{best, duration, table};

/// Each workload with its answer, as the Haskell prints it.
const ANSWERS: [(&str, &str); 7] = [
    ("count", "10000000"),
    ("dual-census", "68"),
    ("syracuse-tower", "439"),
    ("twin-towers", "[10206,10500]"),
    ("dense-mul", "475"),
    ("lucas-lehmer", "[3,5,7,13,17,19,31]"),
    ("miller-rabin", "25"),
];

fn workload<T: Catalan + From<u64>>(name: &str) -> String {
    let orbit_sizes = |start: T, steps| -> Vec<Nat> {
        start.syracuse_orbit().take(steps).map(|term| term.unwrap().catsize()).collect()
    };
    let power = |base: u8, exponent| T::from_nat(&BigUint::from(base).pow(exponent).into());
    let answer = match name {
        "count" => (0..10_000_000).fold(T::e(), |x, _| black_box(x).succ()).to_nat().to_string(),
        "dual-census" => {
            (0..65536).map(T::from).filter(|x| x.compare(&x.dual()).is_gt()).count().to_string()
        }
        "syracuse-tower" => orbit_sizes(T::best_case(100), 100)[99].to_string(),
        "twin-towers" => format!(
            "{:?}",
            orbit_sizes(T::best_case(101).checked_add(&T::best_case(103)).unwrap(), 2)
        ),
        "dense-mul" => power(3, 160).checked_mul(&power(7, 90)).unwrap().catsize().to_string(),
        "lucas-lehmer" => {
            let primes = (3..=31).step_by(2).map(T::from).filter(|p| p.lucas_lehmer().unwrap());
            format!("{:?}", primes.map(|p| p.to_nat()).collect::<Vec<_>>())
        }
        _ => {
            let mut rng = Xoshiro256PlusPlus::seed_from_u64(42);
            (2..=100)
                .map(T::from)
                .filter(|x| x.miller_rabin(42, || rng.next_u64()).unwrap())
                .count()
                .to_string()
        }
    };
    answer.replace(' ', "")
}

/// The Haskell's answers and seconds, if the folder `shared` lies beside the checkout and GHC works.
fn haskell() -> Option<HashMap<String, (String, f64)>> {
    let script = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../shared/peer/run");
    let output =
        Command::new("bash").arg(script).output().ok().filter(|output| output.status.success())?;
    let read = |line: &str| {
        let [name, answer, seconds] = line.split('\t').collect::<Vec<_>>().try_into().ok()?;
        Some((name.to_owned(), (answer.to_owned(), seconds.parse().ok()?)))
    };
    String::from_utf8(output.stdout).ok()?.lines().map(read).collect()
}

pub fn run() {
    // Its best of three, as ours is the best of several.
    let haskell: Option<Vec<_>> = (0..3).map(|_| haskell()).collect();
    let title = match haskell {
        Some(_) => "The paper's workloads: time, and how many times faster than its Haskell",
        None => "The paper's workloads (its Haskell could not be run, and is left out)",
    };
    table(title, &["workload", "Haskell", "boxed tree", "rose tree", "Nat"]);
    for (name, expected) in ANSWERS {
        let theirs = haskell.as_ref().map(|runs| {
            assert!(runs.iter().all(|results| results[name].0 == expected));
            runs.iter().map(|results| results[name].1).fold(f64::INFINITY, f64::min)
        });
        let cells = [workload::<Boxed>, workload::<Rose>, workload::<Nat>].map(|work| {
            let ours = best(|| work(name));
            assert_eq!(ours.answer, expected);
            let speedup = theirs.map(|seconds| seconds / ours.seconds);
            let speedup = speedup.map(|times| format!(", {times:.*}x", usize::from(times < 100.0)));
            duration(ours.seconds) + &speedup.unwrap_or_default()
        });
        println!(
            "| {name} | {} | {} |",
            theirs.map(duration).unwrap_or_default(),
            cells.join(" | ")
        );
    }
}
