"""Exact arithmetic on giant numbers, and 63 Catalan families.

`Giant` stands in for `int`, `Family` makes and converts combinatorial objects, and `Limits` bounds
the size of results. The calculator's functions are here too.

>>> x = Giant("3^^1000")
>>> x % 10**10
Giant(2464195387)
>>> digits(Giant(9) ** 9**9)
Giant(369693100)
"""

import numbers

from . import _rehearsal
from ._factors import Factors, factor
from ._native import VERSION, Family, Giant, IntractableError, Limits
from ._orbits import iterate, orbit_sum
from ._why import Reason, Why, why
from .functions import *

__version__: str = VERSION

__all__ = [
    "Factors",
    "Family",
    "Giant",
    "IntractableError",
    "Limits",
    "Reason",
    "Why",
    "factor",
    "iterate",
    "orbit_sum",
    "why",
]
# Written by scripts/write_functions.py.
__all__ += [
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

numbers.Integral.register(Giant)
_rehearsal.rehearse()
