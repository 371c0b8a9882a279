//! Times `Giant` on the questions that it is for, and beside `Nat` on values that both hold.
//!
//! Names of sections may be given to run only those: `cargo bench --bench giants -- held`.

#[path = "../../../catalan-core/examples/busy_beaver.rs"]
#[expect(dead_code, reason = "its `main` is not run")]
mod busy_beaver;
mod growth;
#[path = "../speed/timing.rs"]
#[allow(dead_code, reason = "the other benchmarks use the rest")]
mod timing;

use std::hint::black_box;

use catalan_core::{Giant, Nat};

use self::timing::{best, duration, race, table};

fn main() {
    let chosen: Vec<String> =
        std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for (name, run) in [("questions", questions as fn()), ("held", held), ("growth", growth)] {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            run();
        }
    }
}

fn giant(text: &str) -> Giant {
    text.parse().unwrap()
}

fn tower(base: u8, height: &Giant) -> Giant {
    Giant::from(base).tetrate(height).unwrap()
}

fn questions() {
    table("Questions, from scratch", &["work", "time"]);
    let row = |name: &str, is_right: &dyn Fn() -> bool| {
        let timed = best(is_right);
        assert!(timed.answer, "{name}");
        println!("| {name} | {} |", duration(timed.seconds));
    };
    row("Kropitz's sixteen steps and both bounds on the score", &|| {
        let (score, _) = busy_beaver::run();
        tower(10, &15.into()) < score && score < tower(10, &16.into())
    });
    for text in ["10^3", "10^6", "10^100"] {
        let height = giant(text);
        row(&format!("3^^h against 2^^(h + 1), for h = {text}"), &|| {
            tower(3, &height) > tower(2, &(&height + 1))
        });
    }
    row("the last 10,000 digits of Graham's number", &|| {
        Giant::graham().last_digits(10_000).unwrap().to_string().ends_with("2464195387")
    });
    row("the last 100 digits after 256 rounds of m = m^m from 256", &|| {
        let mega = (0..256).fold(Giant::from(256), |m, _| m.pow(&m));
        mega.last_digits(100).unwrap().to_string().ends_with("93539660742656")
    });
    row("the first 50 digits of 9^9^9", &|| {
        giant("9^9^9").leading_digits(50).unwrap().to_string().starts_with("42812477317574")
    });
}

fn held() {
    table("Values that a Nat holds", &["operands", "work", "Giant", "Nat", "ratio"]);
    let spread =
        |first: u64| (0..1000).map(|step| (Nat::from(first + 3 * step) << 70u8).exp2()).sum();
    let nat = |text: &str| giant(text).try_to_nat().unwrap();
    let pairs: [(&str, Nat, Nat); 5] = [
        ("words", nat("4000000007"), nat("65537")),
        ("2,000 bits", nat("3^1262"), nat("7^400")),
        ("200,000 bits", nat("3^126186"), nat("7^40000")),
        ("towers of twos", nat("2^^100 + 2^^50"), nat("2^^100 - 1")),
        ("1,000 powers of two", spread(2), spread(1)),
    ];
    for (index, (operands, a, b)) in pairs.iter().enumerate() {
        let (x, y) = (&Giant::from(a), &Giant::from(b));
        macro_rules! row {
            ($($operator:tt)*) => {$(
                let (ours, theirs) = race(
                    || black_box(x) $operator black_box(y),
                    || black_box(a) $operator black_box(b),
                );
                assert_eq!(ours.answer.to_string(), theirs.answer.to_string());
                let (ours, theirs) = (ours.seconds, theirs.seconds);
                let times = format!("{} | {} | {:.2}", duration(ours), duration(theirs), ours / theirs);
                println!("| {operands} | `{}` | {times} |", stringify!($operator));
            )*};
        }
        row!(+ - <);
        if index < 3 {
            row!(* / %);
        }
    }
}

fn growth() {
    table("Ten times the size", &["work", "size", "time", "at ten times", "growth"]);
    for (name, size, work) in growth::CASES {
        let (small, large) = race(|| work(size), || work(10 * size));
        let times = format!("{} | {}", duration(small.seconds), duration(large.seconds));
        println!("| {name} | {size} | {times} | {:.1} |", large.seconds / small.seconds);
    }
}
