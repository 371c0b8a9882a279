"""Mixed arithmetic, which mypy checks against the stubs and pytest runs."""

from decimal import Decimal
from fractions import Fraction

from typing_extensions import assert_type

from catalan import Giant

SEVEN, HALF, TENTH = Giant(7), Fraction(1, 2), Decimal("0.1")


def test_integers() -> None:
    assert assert_type(1 + SEVEN * 2, Giant) == assert_type(Giant("f", 16), Giant)
    assert assert_type(14 / SEVEN, float) == assert_type(Giant(14).exact_div(SEVEN), Giant)


def test_floats() -> None:
    assert assert_type(SEVEN + 0.5, float) == assert_type(8.0 - 3.5 / SEVEN, float)
    assert assert_type(divmod(SEVEN, 2.0), tuple[float, float]) == (3.0, 1.0)
    assert assert_type(SEVEN * 1j, complex) == assert_type(49j / SEVEN, complex)


def test_fractions() -> None:
    assert assert_type(SEVEN * HALF, Fraction) == assert_type(HALF * SEVEN, Fraction)
    assert assert_type(SEVEN / HALF, Fraction) == assert_type(SEVEN // HALF, int) == 14
    assert assert_type(HALF % SEVEN, Fraction) == HALF
    assert assert_type(divmod(SEVEN, HALF), tuple[int, Fraction]) == (14, Fraction(0))
    assert HALF < SEVEN > HALF ** Giant(2)


def test_decimals() -> None:
    assert assert_type(SEVEN + TENTH, Decimal) == assert_type(TENTH + SEVEN, Decimal)
    assert assert_type(SEVEN // TENTH, Decimal) == 70
    assert TENTH < SEVEN > TENTH
