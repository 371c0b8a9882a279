"""Comparisons of a Giant with the numbers of other libraries."""

import math
import numbers
from decimal import Decimal
from typing import Any

from ._native import Giant


def comparable(giant: Giant, other: Any) -> tuple[object, object]:
    """Give two values that compare as these do, with nothing rounded and no giant written out."""
    if isinstance(other, Decimal):
        return _beside_decimal(giant, other)
    if other != other or other in (math.inf, -math.inf):
        return 0, other
    if isinstance(other, numbers.Rational) and not isinstance(other, numbers.Integral):
        return giant * Giant(other.denominator), Giant(other.numerator)
    if hasattr(other, "_mpf_"):  # the floats of mpmath and SymPy, whose exponents have no bound
        sign, mantissa, exponent, _ = other._mpf_
        return _scaled(giant, Giant(mantissa) * (-1) ** sign, 2, exponent)
    if hasattr(other, "as_integer_ratio"):
        numerator, denominator = other.as_integer_ratio()
        return giant * Giant(denominator), Giant(numerator)
    return int(giant), other


def _beside_decimal(giant: Giant, other: Decimal) -> tuple[object, object]:
    sign, digits, exponent = other.as_tuple()
    if not isinstance(exponent, int):
        return 0, other
    coefficient = Giant("-" * sign + "".join(map(str, digits)), 10)
    return _scaled(giant, coefficient, 10, exponent)


def _scaled(giant: Giant, coefficient: Giant, base: int, exponent: int) -> tuple[Giant, Giant]:
    scale = Giant(base) ** abs(exponent)
    return (giant * scale, coefficient) if exponent < 0 else (giant, coefficient * scale)
