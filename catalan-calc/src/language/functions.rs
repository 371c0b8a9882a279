//! The one table of functions, which drives evaluation, help, completion and the manual.

use catalan_core::{Arithmetic, Error, Formula, Nat};

use self::Body::{Binary, Lazy, Test, Text, Unary};
use crate::diagnostic::{Advice, Diagnostic, abridge};

/// A function that expressions can call.
///
/// ```
/// let gcd = catalan_calc::Function::named("gcd")?;
/// assert_eq!((gcd.signature(), gcd.example()), ("gcd(x, y)", "gcd(12, 18) == 6"));
/// # Ok::<(), catalan_calc::Diagnostic>(())
/// ```
#[derive(Debug)]
pub struct Function {
    pub(super) signature: &'static str,
    summary: &'static str,
    example: &'static str,
    pub(super) body: Body,
}

#[derive(Debug)]
pub(super) enum Body {
    Unary(fn(&Nat) -> Result<Nat, Error>),
    Binary(fn(&Nat, &Nat) -> Result<Nat, Error>),
    Test(fn(&Nat) -> Result<bool, Error>),
    /// Takes numbers that cannot be held, too.
    Lazy(fn(&[Formula]) -> Result<Formula, Error>),
    /// Takes quoted text.
    Text(fn(&str) -> Result<Nat, Error>),
}

impl Function {
    /// Every function, with those of one topic together.
    #[must_use]
    pub fn all() -> &'static [Self] {
        FUNCTIONS
    }

    /// The function of this name, which is in lower case.
    ///
    /// # Errors
    ///
    /// If there is none, with the nearest name as advice.
    pub fn named(name: &str) -> Result<&'static Self, Diagnostic> {
        find(name).ok_or_else(|| unknown(name))
    }

    /// The name that it is called by.
    #[must_use]
    pub fn name(&self) -> &'static str {
        self.signature.split_once('(').map_or(self.signature, |(name, _)| name)
    }

    /// How it is called, with a name for each argument.
    #[must_use]
    pub fn signature(&self) -> &'static str {
        self.signature
    }

    /// What it gives, in a few words.
    #[must_use]
    pub fn summary(&self) -> &'static str {
        self.summary
    }

    /// A call and its result, as a comparison that holds.
    #[must_use]
    pub fn example(&self) -> &'static str {
        self.example
    }

    pub(super) fn arity(&self) -> usize {
        self.signature.split(',').count()
    }
}

pub(super) fn find(name: &str) -> Option<&'static Function> {
    FUNCTIONS.iter().find(|function| function.name() == name)
}

pub(super) fn unknown(name: &str) -> Diagnostic {
    Diagnostic::new(format!("unknown function `{}`", abridge(name)))
        .advise(Advice::ListFunctions)
        .suggest(
            name,
            FUNCTIONS.iter().map(Function::name).chain(crate::family_names::function_names()),
        )
}

const fn row(
    signature: &'static str,
    summary: &'static str,
    example: &'static str,
    body: Body,
) -> Function {
    Function { signature, summary, example, body }
}

#[rustfmt::skip]
const FUNCTIONS: &[Function] = &[
    row("succ(x)", "x + 1", "succ(41) == 42",
        Lazy(|x| x[0].checked_add(&1.into()))),
    row("pred(x)", "x - 1", "pred(43) == 42",
        Lazy(|x| x[0].checked_sub(&1.into()))),
    row("double(x)", "2 * x", "double(21) == 42",
        Lazy(|x| x[0].checked_mul(&2.into()))),
    row("half(x)", "x / 2, rounded down", "half(85) == 42",
        Unary(|x| Ok(x.clone().half()))),
    row("exp2(x)", "2^x", "exp2(10) == 1024",
        Lazy(|x| Formula::from(2).checked_pow(&x[0]))),
    row("log2(x)", "the exponent of a power of two", "log2(1024) == 10",
        Unary(|x| x.clone().log2())),
    row("ilog2(x)", "the base-2 logarithm, rounded down", "ilog2(1000) == 9",
        Unary(Nat::checked_ilog2)),
    row("ilog2star(x)", "how many times ilog2 takes x to reach 0", "ilog2star(65536) == 5",
        Unary(|x| Ok(x.ilog2star()))),
    row("isqrt(x)", "the square root, rounded down", "isqrt(101) == 10",
        Unary(Nat::checked_isqrt)),
    row("min(x, y)", "the smaller", "min(2^10, 10^3) == 1000",
        Lazy(|x| Ok(x[usize::from(x[0].checked_cmp(&x[1])?.is_gt())].clone()))),
    row("max(x, y)", "the larger", "max(2^10, 10^3) == 1024",
        Lazy(|x| Ok(x[usize::from(x[0].checked_cmp(&x[1])?.is_lt())].clone()))),
    row("abs_diff(x, y)", "the larger minus the smaller", "abs_diff(3, 5) == 2",
        Binary(|x, y| x.maximum(y).checked_sub(&x.minimum(y)))),

    row("gcd(x, y)", "the greatest common divisor", "gcd(12, 18) == 6",
        Binary(Nat::checked_gcd)),
    row("lcm(x, y)", "the least common multiple", "lcm(12, 18) == 36",
        Binary(Nat::checked_lcm)),
    row("modpow(base, exponent, modulus)", "base^exponent % modulus", "modpow(3, 3, 10) == 7",
        Lazy(|x| Ok(x[0].checked_pow(&x[1])?.checked_rem(&x[2].try_to_nat()?)?.into()))),
    row("is_prime(x)", "whether x is prime (proved below 2^64, else Baillie-PSW)", "is_prime(2^61 - 1)",
        Test(Nat::is_prime)),
    row("lucas_lehmer(p)", "whether 2^p - 1 is prime", "lucas_lehmer(521)",
        Test(Nat::lucas_lehmer)),
    row("syracuse(x)", "tl(3 * x + 2): one odd Collatz step on 2 * x + 1", "syracuse(2019) == 3029",
        Unary(Nat::syracuse)),
    row("catalan(n)", "the nth Catalan number", "catalan(5) == 42",
        Unary(Nat::catalan)),
    row("digits(x)", "the number of decimal digits", "digits(2^1000) == 302",
        Unary(Nat::digits)),
    row("leading_digits(x, count)", "the first decimal digits", "leading_digits(2^100, 4) == 1267",
        Binary(|x, count| x.leading_digits(count.try_into()?))),

    row("bitsize(x)", "the number of binary digits", "bitsize(255) == 8",
        Unary(|x| Ok(x.bitsize()))),
    row("popcount(x)", "the number of one bits", "popcount(0b1011) == 3",
        Unary(|x| Ok(x.popcount()))),
    row("trailing_zeros(x)", "the number of zero bits at the low end", "trailing_zeros(40) == 3",
        Unary(|x| Ok(x.trailing_zeros()))),
    row("bit(x, k)", "bit k of x, from 0 at the low end", "bit(0b100, 2) == 1",
        Binary(|x, k| Ok(u64::from(x.bit(k)).into()))),
    row("xor(x, y)", "the bits in just one of x and y", "xor(0b110, 0b011) == 0b101",
        Binary(Nat::checked_bitxor)),
    row("and_not(x, y)", "the bits of x that are not in y", "and_not(0b110, 0b011) == 0b100",
        Binary(Nat::and_not)),
    row("not(width, x)", "x with its low `width` bits flipped", "not(4, 0b0110) == 0b1001",
        Binary(|width, x| x.not_within(width))),
    row("var(n, k)", "the truth table of variable k of n", "var(3, 1) == 0b00110011",
        Binary(Nat::var)),

    row("tree(\"text\")", "the number of a tree in parentheses", "tree(\"(()())\") == 2",
        Text(Nat::from_parens)),
    row("catsize(x)", "the number of inner nodes of the binary tree", "catsize(2^^100 - 1) == 100",
        Unary(Nat::checked_catsize)),
    row("dag_size(x)", "the number of distinct inner nodes", "dag_size(4) == 2",
        Unary(|x| Ok(x.dag_size()?.into()))),
    row("max_binary_depth(x)", "the longest path in the binary tree", "max_binary_depth(10) == 4",
        Unary(|x| Ok(x.depths()?.max_binary.into()))),
    row("min_binary_depth(x)", "the shortest path in the binary tree", "min_binary_depth(10) == 1",
        Unary(|x| Ok(x.depths()?.min_binary.into()))),
    row("max_multiway_depth(x)", "the longest path in the multiway tree", "max_multiway_depth(6) == 2",
        Unary(|x| Ok(x.depths()?.max_multiway.into()))),
    row("min_multiway_depth(x)", "the shortest path in the multiway tree", "min_multiway_depth(6) == 1",
        Unary(|x| Ok(x.depths()?.min_multiway.into()))),
    row("dual(x)", "the mirror image of the binary tree", "dual(18) == 2^32 - 1",
        Unary(Nat::checked_dual)),
    row("best_case(n)", "2^^n - 1, the largest number of catsize n", "best_case(4) == 65535",
        Unary(|n| Nat::checked_best_case(n.try_into()?))),
    row("worst_case(n)", "n alternating bits, which have catsize n", "worst_case(4) == 0b1010",
        Unary(|n| Nat::checked_worst_case(n.try_into()?))),
    row("cons(x, y)", "2^x * (2 * y + 1)", "cons(3, 2) == 40",
        Binary(Nat::cons)),
    row("hd(z)", "the x for which z = cons(x, y)", "hd(40) == 3",
        Unary(Nat::hd)),
    row("tl(z)", "the y for which z = cons(x, y)", "tl(40) == 2",
        Unary(Nat::tl)),
];

#[cfg(test)]
mod tests {
    #[test]
    fn every_example_holds() {
        for function in super::Function::all() {
            assert!(function.example.starts_with(function.name()));
            assert_eq!(
                crate::Calculator::default().answer(function.example, crate::Notation::Auto),
                Ok(Some("true".to_owned())),
                "{}",
                function.example
            );
        }
    }
}
