"""The calculator's functions. In their summaries `^` is a power, and `/` rounds down."""

# Written by scripts/write_functions.py.
# mypy: no-warn-return-any

from typing import SupportsIndex

from ._native import Giant, call

__all__ = [
    "abs_diff",
    "ackermann",
    "and_not",
    "area",
    "arrow",
    "best_case",
    "binomial",
    "bit",
    "bitsize",
    "bounce",
    "bounce_path",
    "catalan",
    "catsize",
    "cons",
    "dag_size",
    "digit_sum",
    "digits",
    "dinv",
    "double",
    "double_rises",
    "dual",
    "exp2",
    "factorial",
    "fib",
    "first_return",
    "gcd",
    "half",
    "hd",
    "height",
    "ilog",
    "ilog10",
    "ilog2",
    "ilog2star",
    "initial_rises",
    "inverse_zeta",
    "is_prime",
    "isqrt",
    "kreweras",
    "last_digits",
    "lcm",
    "leading_digits",
    "log2",
    "lucas",
    "lucas_lehmer",
    "major_index",
    "max_binary_depth",
    "max_multiway_depth",
    "min_binary_depth",
    "min_multiway_depth",
    "mirror",
    "modpow",
    "next_prime",
    "not_",
    "nth_root",
    "peaks",
    "popcount",
    "pred",
    "primorial",
    "promotion",
    "pyramid_weight",
    "returns",
    "reverse",
    "sign",
    "slog",
    "strahler",
    "succ",
    "syracuse",
    "tl",
    "totient",
    "trailing_zeros",
    "valleys",
    "valuation",
    "var",
    "worst_case",
    "xor",
    "zeta",
]


def sign(x: SupportsIndex) -> Giant:
    """Give -1, 0 or 1.

    >>> sign(-42)
    Giant(-1)
    """
    return call("sign", [x])


def succ(x: SupportsIndex) -> Giant:
    """Give x + 1.

    >>> succ(41)
    Giant(42)
    """
    return call("succ", [x])


def pred(x: SupportsIndex) -> Giant:
    """Give x - 1.

    >>> pred(43)
    Giant(42)
    """
    return call("pred", [x])


def double(x: SupportsIndex) -> Giant:
    """Give 2 * x.

    >>> double(21)
    Giant(42)
    """
    return call("double", [x])


def half(x: SupportsIndex) -> Giant:
    """Give x / 2, rounded down.

    >>> half(85)
    Giant(42)
    """
    return call("half", [x])


def abs_diff(x: SupportsIndex, y: SupportsIndex) -> Giant:
    """Give the larger minus the smaller.

    >>> abs_diff(3, 5)
    Giant(2)
    """
    return call("abs_diff", [x, y])


def exp2(x: SupportsIndex) -> Giant:
    """Give 2^x.

    >>> exp2(10)
    Giant(1024)
    """
    return call("exp2", [x])


def log2(x: SupportsIndex) -> Giant:
    """Give the exponent of a power of two.

    >>> log2(1024)
    Giant(10)
    """
    return call("log2", [x])


def ilog(x: SupportsIndex, base: SupportsIndex) -> Giant:
    """Give the logarithm, rounded down.

    >>> ilog(100, 3)
    Giant(4)
    """
    return call("ilog", [x, base])


def ilog2(x: SupportsIndex) -> Giant:
    """Give the base-2 logarithm, rounded down.

    >>> ilog2(1000)
    Giant(9)
    """
    return call("ilog2", [x])


def ilog10(x: SupportsIndex) -> Giant:
    """Give the base-10 logarithm, rounded down.

    >>> ilog10(999)
    Giant(2)
    """
    return call("ilog10", [x])


def ilog2star(x: SupportsIndex) -> Giant:
    """Give how many times ilog2 takes x to reach 0.

    >>> ilog2star(65536)
    Giant(5)
    """
    return call("ilog2star", [x])


def slog(x: SupportsIndex, base: SupportsIndex) -> Giant:
    """Give the greatest h for which base^^h is at most x.

    >>> slog(Giant("3^^100"), 10)
    Giant(99)
    """
    return call("slog", [x, base])


def isqrt(x: SupportsIndex) -> Giant:
    """Give the square root, rounded down.

    >>> isqrt(101)
    Giant(10)
    """
    return call("isqrt", [x])


def nth_root(x: SupportsIndex, n: SupportsIndex) -> Giant:
    """Give the nth root, rounded towards 0.

    >>> nth_root(1001, 3)
    Giant(10)
    """
    return call("nth_root", [x, n])


def arrow(base: SupportsIndex, count: SupportsIndex, height: SupportsIndex) -> Giant:
    """Give base ^^...^ height, with `count` arrows.

    >>> arrow(2, 3, 3)
    Giant(65536)
    """
    return call("arrow", [base, count, height])


def ackermann(m: SupportsIndex, n: SupportsIndex) -> Giant:
    """Give the Ackermann-Peter function.

    >>> ackermann(3, 3)
    Giant(61)
    """
    return call("ackermann", [m, n])


def factorial(n: SupportsIndex) -> Giant:
    """Give n!.

    >>> factorial(5)
    Giant(120)
    """
    return call("factorial", [n])


def primorial(n: SupportsIndex) -> Giant:
    """Give the product of the primes up to n.

    >>> primorial(10)
    Giant(210)
    """
    return call("primorial", [n])


def binomial(n: SupportsIndex, k: SupportsIndex) -> Giant:
    """Give the number of ways to choose k of n.

    >>> binomial(5, 2)
    Giant(10)
    """
    return call("binomial", [n, k])


def fib(n: SupportsIndex) -> Giant:
    """Give the nth Fibonacci number.

    >>> fib(10)
    Giant(55)
    """
    return call("fib", [n])


def lucas(n: SupportsIndex) -> Giant:
    """Give the nth Lucas number.

    >>> lucas(10)
    Giant(123)
    """
    return call("lucas", [n])


def catalan(n: SupportsIndex) -> Giant:
    """Give the nth Catalan number.

    >>> catalan(5)
    Giant(42)
    """
    return call("catalan", [n])


def gcd(x: SupportsIndex = 0, y: SupportsIndex = 0, *more: SupportsIndex) -> Giant:
    """Give the greatest common divisor of any number of arguments.

    >>> gcd(12, 18)
    Giant(6)
    """
    return call("gcd", [x, y, *more])


def lcm(x: SupportsIndex = 1, y: SupportsIndex = 1, *more: SupportsIndex) -> Giant:
    """Give the least common multiple of any number of arguments.

    >>> lcm(12, 18)
    Giant(36)
    """
    return call("lcm", [x, y, *more])


def modpow(base: SupportsIndex, exponent: SupportsIndex, modulus: SupportsIndex) -> Giant:
    """Give base^exponent % modulus.

    >>> modpow(3, 3, 10)
    Giant(7)
    """
    return call("modpow", [base, exponent, modulus])


def is_prime(x: SupportsIndex) -> bool:
    """Give whether x is prime (proved below 2^64, else Baillie-PSW).

    >>> is_prime(Giant("2^61 - 1"))
    True
    """
    return call("is_prime", [x])


def next_prime(x: SupportsIndex) -> Giant:
    """Give the least prime above x, as is_prime judges.

    >>> next_prime(7)
    Giant(11)
    """
    return call("next_prime", [x])


def lucas_lehmer(p: SupportsIndex) -> bool:
    """Give whether 2^p - 1 is prime.

    >>> lucas_lehmer(521)
    True
    """
    return call("lucas_lehmer", [p])


def valuation(x: SupportsIndex, base: SupportsIndex) -> Giant:
    """Give how many times base divides x.

    >>> valuation(Giant("100!"), 10)
    Giant(24)
    """
    return call("valuation", [x, base])


def totient(n: SupportsIndex) -> Giant:
    """Give how many of 1 to n are coprime to n.

    >>> totient(12)
    Giant(4)
    """
    return call("totient", [n])


def syracuse(x: SupportsIndex) -> Giant:
    """Give tl(3 * x + 2): one odd Collatz step on 2 * x + 1.

    >>> syracuse(2019)
    Giant(3029)
    """
    return call("syracuse", [x])


def digits(x: SupportsIndex) -> Giant:
    """Give the number of decimal digits.

    >>> digits(Giant("2^1000"))
    Giant(302)
    """
    return call("digits", [x])


def leading_digits(x: SupportsIndex, count: SupportsIndex) -> Giant:
    """Give the first decimal digits.

    >>> leading_digits(Giant("2^100"), 4)
    Giant(1267)
    """
    return call("leading_digits", [x, count])


def last_digits(x: SupportsIndex, count: SupportsIndex) -> Giant:
    """Give abs(x) % 10^count.

    >>> last_digits(Giant("2^100"), 4)
    Giant(5376)
    """
    return call("last_digits", [x, count])


def digit_sum(x: SupportsIndex) -> Giant:
    """Give the sum of the decimal digits.

    >>> digit_sum(Giant("2^10"))
    Giant(7)
    """
    return call("digit_sum", [x])


def bitsize(x: SupportsIndex) -> Giant:
    """Give the number of binary digits.

    >>> bitsize(255)
    Giant(8)
    """
    return call("bitsize", [x])


def popcount(x: SupportsIndex) -> Giant:
    """Give the number of one bits.

    >>> popcount(0b1011)
    Giant(3)
    """
    return call("popcount", [x])


def trailing_zeros(x: SupportsIndex, base: SupportsIndex = 2) -> Giant:
    """Give the number of zero bits at the low end, or with a base, of zero digits.

    >>> trailing_zeros(40)
    Giant(3)
    """
    return call("trailing_zeros", [x, base])


def bit(x: SupportsIndex, k: SupportsIndex) -> Giant:
    """Give bit k of x, from 0 at the low end.

    >>> bit(0b100, 2)
    Giant(1)
    """
    return call("bit", [x, k])


def xor(x: SupportsIndex, y: SupportsIndex) -> Giant:
    """Give the bits in just one of x and y.

    >>> xor(0b110, 0b011)
    Giant(5)
    """
    return call("xor", [x, y])


def and_not(x: SupportsIndex, y: SupportsIndex) -> Giant:
    """Give the bits of x that are not in y.

    >>> and_not(0b110, 0b011)
    Giant(4)
    """
    return call("and_not", [x, y])


def not_(width: SupportsIndex, x: SupportsIndex) -> Giant:
    """Give x with its low `width` bits flipped; a wider x is refused.

    >>> not_(4, 0b0110)
    Giant(9)
    """
    return call("not", [width, x])


def var(n: SupportsIndex, k: SupportsIndex) -> Giant:
    """Give the truth table of variable k of n.

    >>> var(3, 1)
    Giant(51)
    """
    return call("var", [n, k])


def catsize(x: SupportsIndex) -> Giant:
    """Give the number of inner nodes of the binary tree.

    >>> catsize(Giant("2^^100 - 1"))
    Giant(100)
    """
    return call("catsize", [x])


def dag_size(x: SupportsIndex) -> Giant:
    """Give the number of distinct inner nodes.

    >>> dag_size(4)
    Giant(2)
    """
    return call("dag_size", [x])


def max_binary_depth(x: SupportsIndex) -> Giant:
    """Give the longest path in the binary tree.

    >>> max_binary_depth(10)
    Giant(4)
    """
    return call("max_binary_depth", [x])


def min_binary_depth(x: SupportsIndex) -> Giant:
    """Give the shortest path in the binary tree.

    >>> min_binary_depth(10)
    Giant(1)
    """
    return call("min_binary_depth", [x])


def max_multiway_depth(x: SupportsIndex) -> Giant:
    """Give the longest path in the multiway tree.

    >>> max_multiway_depth(6)
    Giant(2)
    """
    return call("max_multiway_depth", [x])


def min_multiway_depth(x: SupportsIndex) -> Giant:
    """Give the shortest path in the multiway tree.

    >>> min_multiway_depth(6)
    Giant(1)
    """
    return call("min_multiway_depth", [x])


def dual(x: SupportsIndex) -> Giant:
    """Give the mirror image of the binary tree.

    >>> dual(18)
    Giant(4294967295)
    """
    return call("dual", [x])


def best_case(n: SupportsIndex) -> Giant:
    """Give 2^^n - 1, the largest number of catsize n.

    >>> best_case(4)
    Giant(65535)
    """
    return call("best_case", [n])


def worst_case(n: SupportsIndex) -> Giant:
    """Give n alternating bits, which have catsize n.

    >>> worst_case(4)
    Giant(10)
    """
    return call("worst_case", [n])


def cons(x: SupportsIndex, y: SupportsIndex) -> Giant:
    """Give 2^x * (2 * y + 1).

    >>> cons(3, 2)
    Giant(40)
    """
    return call("cons", [x, y])


def hd(z: SupportsIndex) -> Giant:
    """Give the x for which z = cons(x, y).

    >>> hd(40)
    Giant(3)
    """
    return call("hd", [z])


def tl(z: SupportsIndex) -> Giant:
    """Give the y for which z = cons(x, y).

    >>> tl(40)
    Giant(2)
    """
    return call("tl", [z])


def area(x: SupportsIndex) -> Giant:
    """Give the sum of the heights at which the steps U start.

    >>> area(7)
    Giant(2)
    """
    return call("area", [x])


def dinv(x: SupportsIndex) -> Giant:
    """Give how many pairs of steps U start level, or with the earlier 1 higher.

    >>> dinv(7)
    Giant(1)
    """
    return call("dinv", [x])


def bounce(x: SupportsIndex) -> Giant:
    """Give the sum of the sizes at which the bounce path returns early.

    >>> bounce(5)
    Giant(3)
    """
    return call("bounce", [x])


def major_index(x: SupportsIndex) -> Giant:
    """Give the sum of the places, from 1, of each D that a U follows.

    >>> major_index(7)
    Giant(3)
    """
    return call("major_index", [x])


def peaks(x: SupportsIndex) -> Giant:
    """Give how often UD occurs in the Dyck word.

    >>> peaks(7)
    Giant(2)
    """
    return call("peaks", [x])


def valleys(x: SupportsIndex) -> Giant:
    """Give how often DU occurs in the Dyck word.

    >>> valleys(7)
    Giant(1)
    """
    return call("valleys", [x])


def double_rises(x: SupportsIndex) -> Giant:
    """Give how often UU occurs in the Dyck word.

    >>> double_rises(15)
    Giant(2)
    """
    return call("double_rises", [x])


def height(x: SupportsIndex) -> Giant:
    """Give the greatest height of the Dyck path.

    >>> height(15)
    Giant(3)
    """
    return call("height", [x])


def returns(x: SupportsIndex) -> Giant:
    """Give how often the Dyck path comes back to height 0.

    >>> returns(5)
    Giant(3)
    """
    return call("returns", [x])


def initial_rises(x: SupportsIndex) -> Giant:
    """Give how many steps U come before the first D.

    >>> initial_rises(7)
    Giant(2)
    """
    return call("initial_rises", [x])


def first_return(x: SupportsIndex) -> Giant:
    """Give half the length of the Dyck path's first arch.

    >>> first_return(7)
    Giant(3)
    """
    return call("first_return", [x])


def pyramid_weight(x: SupportsIndex) -> Giant:
    """Give the sum, over the peaks, of the shorter run that meets there.

    >>> pyramid_weight(7)
    Giant(2)
    """
    return call("pyramid_weight", [x])


def strahler(x: SupportsIndex) -> Giant:
    """Give the Strahler number of the binary tree, where a leaf has 0.

    >>> strahler(4)
    Giant(2)
    """
    return call("strahler", [x])


def reverse(x: SupportsIndex) -> Giant:
    """Give the Dyck word read backwards, with U and D swapped.

    >>> reverse(4)
    Giant(6)
    """
    return call("reverse", [x])


def mirror(x: SupportsIndex) -> Giant:
    """Give the mirror image of the binary tree, as dual does.

    >>> mirror(5)
    Giant(15)
    """
    return call("mirror", [x])


def zeta(x: SupportsIndex) -> Giant:
    """Give the zeta image, whose area and bounce are the dinv and area.

    >>> zeta(7)
    Giant(4)
    """
    return call("zeta", [x])


def inverse_zeta(x: SupportsIndex) -> Giant:
    """Give the Dyck word that zeta takes to this one.

    >>> inverse_zeta(4)
    Giant(7)
    """
    return call("inverse_zeta", [x])


def bounce_path(x: SupportsIndex) -> Giant:
    """Give the tallest pyramids that fit under the Dyck path, from its end.

    >>> bounce_path(7)
    Giant(6)
    """
    return call("bounce_path", [x])


def promotion(x: SupportsIndex) -> Giant:
    """Give the noncrossing matching, turned so that point 2 becomes point 1.

    >>> promotion(7)
    Giant(5)
    """
    return call("promotion", [x])


def kreweras(x: SupportsIndex) -> Giant:
    """Give the Kreweras complement of the noncrossing partition.

    >>> kreweras(4)
    Giant(6)
    """
    return call("kreweras", [x])
