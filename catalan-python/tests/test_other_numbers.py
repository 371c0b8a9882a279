"""Giants beside Decimal, Fraction, numpy and SymPy."""

import math
import subprocess
import sys
from decimal import Decimal, InvalidOperation
from fractions import Fraction

import numpy as np
import pytest
import sympy
from hypothesis import example, given
from hypothesis import strategies as st
from test_like_int import COMPARISONS, ints

import catalan
from catalan import Giant

NUMPY_FLOATS = [np.float16, np.float32, np.float64, np.longdouble]
TOWER = Giant("3^^5")


def relations(x, y):
    return [bool(relation(x, y)) for relation in COMPARISONS]


@given(ints, st.decimals(allow_nan=False) | st.fractions())
@example(3, Decimal(3))
@example(300, Decimal("3e2"))
@example(-3, Decimal("-3.000"))
@example(0, Decimal("-0"))
@example(10**40 + 1, Decimal("1e40"))
def test_decimals_and_fractions_compare_as_with_int(x, other):
    assert relations(Giant(x), other) == relations(x, other)
    assert relations(other, Giant(x)) == relations(other, x)


@pytest.mark.parametrize("kind", NUMPY_FLOATS)
@given(ints, st.floats(width=16))
@example(2049, 2048.0)
@example(2048, 2048.0)
def test_numpy_floats_compare_as_floats_do(kind, x, other):
    assert relations(Giant(x), kind(other)) == relations(x, other)
    assert relations(kind(other), Giant(x)) == relations(other, x)


@pytest.mark.parametrize("kind", NUMPY_FLOATS[1:])
def test_no_digit_is_lost_to_a_numpy_float(kind):
    assert Giant(2**100 - 1) < kind(2.0**100) < Giant(2**100 + 1)


@pytest.mark.parametrize(
    "other",
    [
        *(Fraction(10**400, 3), Fraction(-1, 3), 1e308, sympy.Rational(1, 3), sympy.Integer(3)),
        *(kind(1000.5) for kind in NUMPY_FLOATS),
    ],
)
def test_a_tower_is_beyond_any_other_number(other):
    assert relations(TOWER, other) == relations(other, -TOWER) == relations(1, 0)
    assert relations(other, TOWER) == relations(-TOWER, other) == relations(0, 1)


@pytest.mark.parametrize("infinity", [math.inf, sympy.oo, *(k("inf") for k in NUMPY_FLOATS)])
def test_an_infinity_is_beyond_any_tower(infinity):
    assert relations(TOWER, infinity) == relations(-infinity, -TOWER) == relations(0, 1)
    assert relations(infinity, TOWER) == relations(-TOWER, -infinity) == relations(1, 0)


def test_a_decimal_is_compared_without_its_digits():
    vast, power = Decimal("1e999999999999"), Giant(10) ** 999_999_999_999
    for offset in (-1, 0, 1):
        assert relations(power + offset, vast) == relations(offset, 0)
    assert relations(Giant(0), Decimal("1e-999999999999")) == relations(0, 1)
    assert relations(TOWER, vast) == relations(-TOWER, Decimal("-inf")) == relations(1, 0)
    assert Decimal("NaN") != Giant(1)
    with pytest.raises(InvalidOperation):
        TOWER.__lt__(Decimal("NaN"))


@given(ints)
def test_sympy_takes_a_giant_exactly(x):
    converted = sympy.sympify(Giant(x), strict=True)
    assert (converted.is_Integer, converted.p, Giant(converted)) == (True, x, x)


@given(ints, st.floats(allow_nan=False))
@example(-12, -12.0)
def test_sympy_floats_compare_as_floats_do(x, other):
    assert relations(Giant(x), sympy.Float(other)) == relations(x, other)


def test_sympy_computes_exactly():
    x = sympy.Symbol("x")
    assert sympy.Mod(Giant(10) ** 30 + 1, 7) == (10**30 + 1) % 7
    assert x * Giant(10**30 + 1) == Giant(10**30 + 1) * x == (10**30 + 1) * x


def test_sympy_refuses_a_tower_with_the_cause():
    with pytest.raises(sympy.SympifyError, match=r"(?s)Giant near 10\^10\^.*too large"):
        sympy.Mod(TOWER, 7)
    assert relations(TOWER, sympy.Float(10) ** 10**30) == relations(1, 0)
    assert sympy.Integer(1) + TOWER == TOWER + 1


def test_unevaluated_sympy_becomes_a_giant():
    with sympy.evaluate(False):
        power = sympy.Pow(10, sympy.Pow(10, 100))
        ones, third, factorial = (power - 1) / 9, -power / 3, sympy.factorial(10**20)
        rest = sympy.Mod(power, 7)
    assert Giant(ones) == Giant("(10^10^100 - 1) / 9")
    assert Giant(third) == Giant("-((10^10^100 - 1) / 3)")
    assert Giant(factorial) == catalan.factorial(10**20)
    assert Giant(rest) == pow(10, 10**100, 7)


@pytest.mark.parametrize(
    "text", ["-7/2", "(-2/3)**-3", "Mod(7/2, -4/3) * 6", "floor(-7/2)", "sqrt(200)", "2.5", "pi"]
)
def test_sympy_is_truncated_as_by_int(text):
    assert Giant(sympy.sympify(text, evaluate=False)) == int(sympy.sympify(text))


def test_neither_library_is_imported():
    program = "import catalan, sys; catalan.Giant(2.5); print({'sympy', 'numpy'} & {*sys.modules})"
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "set()\n"
