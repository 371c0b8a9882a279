//! The names that other calculators use. Each works where it means exactly the same there and here,
//! and otherwise points to the right function.

use catalan_core::{Error, ErrorKind, Giant};

use super::bodies;
use super::row::Body::Number;
use super::row::Need::{Any, AtLeast, Compact, Nonzero};
use super::row::{Function, row};

#[rustfmt::skip]
pub(super) const SYNONYMS: &[(&str, &str)] = &[
    ("ack", "ackermann"), ("bit_length", "bitsize"), ("choose", "binomial"), ("comb", "binomial"),
    ("digitsum", "digit_sum"), ("euler_phi", "totient"), ("eulerphi", "totient"),
    ("fact", "factorial"), ("factorint", "factor"), ("factorinteger", "factor"),
    ("fibonacci", "fib"), ("integerlength", "digits"), ("iroot", "nth_root"),
    ("isprime", "is_prime"), ("logint", "ilog"), ("ncr", "binomial"), ("phi", "totient"),
    ("power_mod", "modpow"), ("powermod", "modpow"), ("powmod", "modpow"), ("primeq", "is_prime"),
    ("sgn", "sign"), ("signum", "sign"), ("sqrtint", "isqrt"), ("sqrtnint", "nth_root"),
    ("sumdigits", "digit_sum"),
];

#[rustfmt::skip]
pub(super) const FUNCTIONS: &[Function] = &[
    row("sqrt(x)", "the square root, if it is whole", "sqrt(49) == 7",
        Number(&[AtLeast(0)], |x| exact_root(&x[0], &2.into(), "isqrt(x)"))),
    row("cbrt(x)", "the cube root, if it is whole", "cbrt(-27) == -3",
        Number(&[], |x| exact_root(&x[0], &3.into(), "nth_root(x, 3)"))),
    row("root(x, n)", "the nth root, if it is whole", "root(81, 4) == 3",
        Number(&[Any, AtLeast(1)], |x| exact_root(&x[0], &x[1], "nth_root(x, n)"))),
    row("log(x, base)", "the logarithm, if it is whole", "log(81, 3) == 4",
        Number(&[AtLeast(1), AtLeast(2)], |x| bodies::exact_log(&x[0], &x[1], "ilog(x, base)"))),
    row("log10(x)", "the exponent of a power of ten", "log10(1000) == 3",
        Number(&[AtLeast(1)], |x| bodies::exact_log(&x[0], &10.into(), "ilog10(x)"))),
    row("floor(x)", "x, as `/` rounds down already", "floor(-7 / 2) == -4",
        Number(&[], |x| Ok(x[0].clone()))),
    row("nextprime(x)", "next_prime(x), unless x is prime", "nextprime(8) == 11",
        Number(&[Compact], |x| prime_from(&x[0]))),
    row("pow(base, exponent)", "base^exponent", "pow(2, 10) == 1024",
        Number(&[], |x| x[0].checked_pow(&x[1]))),
    row("pow(base, exponent, modulus)", "base^exponent % modulus", "pow(3, 3, 10) == 7",
        Number(&[Any, Any, Nonzero], |x| x[0].checked_modpow(&x[1], &x[2]))),
    row("trailing_zeros(x, base)", "the number of zero digits at the low end", "trailing_zeros(100!, 10) == 24",
        Number(&[Any, AtLeast(2)], |x| if x[0].is_zero() { Ok(Giant::ZERO) } else { x[0].valuation(&x[1]) })),
    row("tetrate(base, height)", "base^^height", "tetrate(2, 4) == 65536",
        Number(&[Any, AtLeast(0)], |x| x[0].tetrate(&x[1]))),
];

pub(super) fn synonym(name: &str) -> Option<&'static str> {
    SYNONYMS.iter().find(|&&(synonym, _)| synonym == name).map(|&(_, own)| own)
}

/// Advice for a name that is unknown here, or is known with another number of arguments.
pub(super) fn pointer(name: &str) -> Option<&'static str> {
    Some(match name {
        "log" | "ln" | "lg" => {
            "name the base: `ilog10(x)`, `ilog2(x)` and `ilog(x, base)` round down"
        }
        "pow" | "power" => "write `base^exponent`, or `pow(base, exponent, modulus)`",
        "ceil" | "ceiling" => "`/` rounds down, so `-(-x / y)` rounds up",
        "round" => "`/` rounds down, so `(2 * x + y) / (2 * y)` rounds to the nearest",
        "int" | "trunc" | "div" | "quotient" => "numbers here are whole, and `/` rounds down",
        "rem" | "remainder" | "modulo" => "write `x % y`, which has the sign of y",
        "exp" => "numbers here are whole; for a power, write `base^exponent`",
        "len" | "length" | "ndigits" | "numdigits" => "`digits(x)` and `bitsize(x)` count digits",
        "prod" => "write `product(k, from, to, term)`",
        "nest" => "write `iterate(f, n, x)`",
        "modinv" | "invmod" | "inverse_mod" => "write `modpow(x, -1, modulus)`",
        _ => return None,
    })
}

fn exact_root(x: &Giant, degree: &Giant, rounds: &str) -> Result<Giant, Error> {
    x.exact_root(degree)?.ok_or_else(|| {
        Error::new(
            ErrorKind::Domain,
            format!("the root is not whole; `{rounds}` gives its whole part"),
        )
    })
}

fn prime_from(x: &Giant) -> Result<Giant, Error> {
    if x.is_prime()? {
        let message = "calculators differ on `nextprime` of a prime; `next_prime(x)` is above x";
        return Err(Error::new(ErrorKind::Domain, message));
    }
    x.next_prime()
}
