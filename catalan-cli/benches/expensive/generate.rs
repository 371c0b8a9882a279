//! Random expressions that are built to be expensive.

use catalan_calc::Function;
use rand::rngs::Xoshiro256PlusPlus;
use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};

const SMALL: &[&str] = &["0", "1", "2", "3", "7", "10", "64", "1000", "65537", "-1", "-5"];
const BASES: &[&str] = &["2", "2", "3", "3", "6", "10", "12345", "(10^100 + 1)"];
const OPERATORS: &[&str] = &["+", "-", "*", "/", "%", "^", "^^", "^^^", "<<", ">>", "&", "|"];
const COMPARISONS: &[&str] = &["<", "==", ">="];

/// Lengths on both sides of the limits.
const WIDTHS: &[&str] = &[
    "1000",
    "2^16",
    "10^5",
    "10^6",
    "(7*10^7)",
    "(2^28 - 1)",
    "(2^28 + 5)",
    "10^9",
    "2^32",
    "10^12",
    "2^64",
    "10^100",
];
const HEIGHTS: &[&str] = &["4", "5", "6", "7", "100", "2000", "10^5", "4000000", "10^9", "10^100"];

/// The base-2 logarithms of counts of terms.
const VARIABLES: &[&str] = &["4", "8", "12", "16", "20", "22"];

pub(crate) struct Generator(Xoshiro256PlusPlus);

impl Generator {
    pub(crate) fn new(seed: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(seed))
    }

    /// The line of this `index`. Every other one calls a function, and each function in turn.
    pub(crate) fn line(&mut self, index: usize) -> String {
        let functions = Function::all();
        match index % 8 {
            1 => format!("{} {} {}", self.operand(), self.pick(COMPARISONS), self.operand()),
            3 => format!("({}) {} {}", self.operation(), self.pick(OPERATORS), self.operand()),
            5 | 7 => self.operation(),
            _ => self.call(&functions[index / 2 % functions.len()]),
        }
    }

    fn pick(&mut self, choices: &[&'static str]) -> &'static str {
        choices.choose(&mut self.0).expect("there are choices")
    }

    fn operation(&mut self) -> String {
        format!("{} {} {}", self.operand(), self.pick(OPERATORS), self.operand())
    }

    fn call(&mut self, function: &Function) -> String {
        if function.takes_text() {
            let depth = self.0.random_range(1..50_000);
            return format!("{}('{}{}')", function.name(), "(".repeat(depth), ")".repeat(depth));
        }
        match function.name() {
            "if" => return format!("if({} > 0, {}, 0)", self.operand(), self.operation()),
            name @ ("sum" | "product") => {
                return format!("{name}(k, 1, 3, k + {})", self.operand());
            }
            name @ ("iterate" | "orbit_sum") => {
                let (step, count) = (self.pick(OPERATORS), self.pick(&["2", "googol"]));
                let rule = format!("f(x) = x {step} {}", self.operand());
                return format!("{rule}; {name}(f, {count}, {})", self.operand());
            }
            _ => {}
        }
        let arguments: Vec<_> = function.parameters().map(|_| self.operand()).collect();
        format!("{}({})", function.name(), arguments.join(", "))
    }

    fn operand(&mut self) -> String {
        match self.0.random_range(0..20) {
            0..3 => format!("({})", self.pick(SMALL)),
            3..6 => format!("({})", self.pick(WIDTHS)),
            6..9 => format!("({} + {})", self.giant(), self.pick(SMALL)),
            9 => format!("({} {} {})", self.giant(), self.pick(&["+", "-", "*"]), self.giant()),
            10 => format!("(-{})", self.giant()),
            _ => format!("({})", self.giant()),
        }
    }

    fn giant(&mut self) -> String {
        match self.0.random_range(0..16) {
            0..4 => format!("{}^{}", self.pick(BASES), self.pick(WIDTHS)),
            4..7 => format!("{}^^{}", self.pick(BASES), self.pick(HEIGHTS)),
            7 | 8 => format!("{}^{}^{}", self.pick(BASES), self.pick(BASES), self.pick(WIDTHS)),
            9 | 10 => format!("var(100, {})", self.pick(VARIABLES)),
            11 => format!("2^var(100, {})", self.pick(VARIABLES)),
            12 => format!("worst_case({})", self.pick(WIDTHS)),
            13 => format!("({})!", self.pick(WIDTHS)),
            14 => format!("({}^{} + 1)^{}", self.pick(BASES), self.pick(WIDTHS), self.pick(WIDTHS)),
            _ => self.pick(&["graham", "3^^^3", "ackermann(5, 5)", "googolplex"]).to_owned(),
        }
    }
}
