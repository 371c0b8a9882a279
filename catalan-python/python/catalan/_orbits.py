"""Iterated maps."""

from collections.abc import Sequence
from typing import SupportsIndex

from ._native import Giant, follow


def iterate(rule: str | Sequence[SupportsIndex], n: SupportsIndex, x: SupportsIndex) -> Giant:
    """Give the result of applying a rule n times to x.

    The rule is an expression in `x`, in the calculator's language. Or it is the coefficients
    (c, r, d) of `(c * x + r) / d`, or (c, a, p, q, r, d) of `(c * a^(p * x + q) + r) / d`, and
    then each division must be exact. Only those two forms allow an n too large to count.

    >>> iterate("2^x - 1", 10**100, 6) % 10**6
    Giant(673727)
    >>> iterate((3, 1, 1), 10**100, 0)
    Giant('(3^10^100 - 1) / 2')
    """
    return follow(rule, n, x, False)


def orbit_sum(rule: str | Sequence[SupportsIndex], n: SupportsIndex, x: SupportsIndex) -> Giant:
    """Give the sum of the first n values from x on, for a rule as `iterate` takes it.

    >>> orbit_sum("2 * x", 3, 5)
    Giant(35)
    """
    return follow(rule, n, x, True)
