"""The one function of the calculator whose result is not a number or a truth."""

from typing import NamedTuple, SupportsIndex

from . import _native
from ._native import Giant


class Factors(NamedTuple):
    """A number as its sign times two lists of (base, exponent).

    `primes` is in ascending order. `unfactored` has the parts that could not be split, and is
    empty when the factorisation is complete.
    """

    sign: int
    primes: list[tuple[Giant, Giant]]
    unfactored: list[tuple[Giant, Giant]]


def factor(x: SupportsIndex) -> Factors:
    """Give the primes of x that its form or about a second's search shows, and what is left.

    >>> factor(-12)
    Factors(sign=-1, primes=[(Giant(2), Giant(2)), (Giant(3), Giant(1))], unfactored=[])
    >>> factor(Giant("3 * (2^2^100 + 1)")).unfactored == [(Giant("2^2^100 + 1"), 1)]
    True
    """
    return Factors(*_native.factor(x))
