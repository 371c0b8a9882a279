"""What a Giant has that an int has not, and digits in other bases."""

import math
from decimal import Decimal, localcontext

import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from speed import kropitz
from test_like_int import ints, outcome

from catalan import Giant

TOWER = Giant("3^^5")


@given(ints, ints.filter(bool))
def test_an_exact_quotient(quotient, divisor):
    assert Giant(quotient * divisor).exact_div(divisor) == quotient
    if abs(divisor) > 1:
        with pytest.raises(ValueError, match="leaves a remainder"):
            Giant(quotient * divisor + 1).exact_div(divisor)


def test_an_exact_quotient_of_a_tower():
    assert TOWER.exact_div(27) * 27 == TOWER
    with pytest.raises(ValueError, match="remainder: 7"):
        TOWER.exact_div(10)
    with pytest.raises(ZeroDivisionError):
        TOWER.exact_div(0)


@pytest.mark.parametrize(("x", "y"), [(TOWER, 2), (2, TOWER), (TOWER, 2.0), (Giant(10**400), 2)])
def test_the_error_of_true_division_names_the_alternatives(x, y):
    with pytest.raises(OverflowError, match=r"`x // y` or `x.exact_div\(y\)`"):
        x / y


@given(
    st.lists(st.sampled_from([*"0017fzZ_+- ^", "0x", "0B", "0o"]), max_size=6).map("".join),
    st.sampled_from([0, 0, 2, 8, 10, 16, 16, 36, 1, 37, -1, 2**70]),
)
@example("ff", 16)
@example(" -0x_f_f\n", 0)
@example("0b1", 16)
@example("0_0", 0)
@example("010", 0)
@example("-+1", 10)
def test_digits_in_a_base(text, base):
    expected = outcome(int, text, base)
    assert outcome(Giant, text, base) == outcome(Giant, text.encode(), base) == expected


def test_a_base_has_a_keyword_and_goes_only_with_text():
    assert Giant("6" * 100_000, base=7) == Giant(7) ** 100_000 - 1
    for arguments in [(255, 16), ("1", 2.0), ("1", None), ("1", 2, 3)]:
        with pytest.raises(TypeError):
            Giant(*arguments)


@given(ints.filter(bool).map(abs))
def test_the_logarithm_of_an_int(x):
    assert Giant(x).log10() == pytest.approx(math.log10(x), rel=1e-15)


@pytest.mark.parametrize("exponent", [10**3, 9**9, 3**27, 10**17, 10**100, 10**308])
def test_the_logarithm_of_a_power(exponent):
    with localcontext() as context:
        context.prec = 40
        expected = float(Decimal(3).log10() * exponent)
    assert (Giant(3) ** exponent + 1).log10() == pytest.approx(expected, rel=3e-16)


def height(top, tens=0):
    """Give the height of so many tens below `top`, by the definition."""
    return tens + top - 1 if top <= 1 else height(math.log10(top), tens + 1)


@given(ints.map(abs))
def test_the_height_of_an_int(x):
    assert Giant(x).tower_height() == pytest.approx(height(x), abs=1e-6)


def test_the_heights_of_towers():
    for levels in [1, 2, 3, 4, 5, 100, 10**6, 10**30]:
        assert Giant(f"10^^{levels}").tower_height() == pytest.approx(levels, abs=1e-6, rel=1e-15)
    threes = 3**27 * math.log10(3) + math.log10(math.log10(3))
    assert Giant("3^^100").tower_height() == pytest.approx(height(threes, 97), abs=1e-6)
    assert Giant("3^^^3").tower_height() == pytest.approx(height(threes, 3**27 - 3), abs=0.01)
    assert Giant("(10^^10^30)^^10^30").tower_height() == pytest.approx(2e30)


def test_the_sizes_of_sequences_and_iterates():
    golden_ratio = (1 + math.sqrt(5)) / 2
    assert Giant("fib(10^100)").log10() == pytest.approx(1e100 * math.log10(golden_ratio))
    assert Giant("catalan(10^100)").log10() == pytest.approx(1e100 * math.log10(4))
    # The orbit is 6, 63, 2^63 - 1, and then has 2^63 * log10(2) as its logarithm.
    third = math.log10(2**63 * math.log10(2))
    iterate = Giant("exp_iterate(1, 2, -1, 1, 1000, 6)")
    assert iterate.tower_height() == pytest.approx(height(third, 999), abs=1e-5)


def test_the_height_of_a_busy_beaver():
    # The third iterate is about 3^22146 / 2, and 12 more make the score, each about 3^(x / 4).
    second_logarithm = 22146 * math.log10(3) + math.log10(math.log10(3) / 8)
    assert kropitz()[1].tower_height() == pytest.approx(height(second_logarithm, 14), abs=1e-5)


@pytest.mark.parametrize(
    ("attempt", "error", "cause"),
    [
        (Giant(0).log10, ValueError, "positive"),
        ((-TOWER).log10, ValueError, "positive"),
        (TOWER.log10, OverflowError, "tower height"),
        (Giant("10^(2 * 10^308)").log10, OverflowError, "too large for a float"),
        (Giant(-1).tower_height, ValueError, "negative"),
        (Giant("3^^^4").tower_height, OverflowError, "too large for a float"),
        (Giant("graham").tower_height, OverflowError, "too large for a float"),
    ],
)
def test_a_size_that_no_float_holds(attempt, error, cause):
    with pytest.raises(error, match=cause):
        attempt()


@pytest.mark.parametrize(
    ("text", "formula"),
    [
        ("-42", "-42"),
        ("3^^5", r"3 \uparrow\uparrow 5"),
        ("7 * 3^^5 - 1", r"7 \cdot \left(3 \uparrow\uparrow 5\right) - 1"),
        ("5^(10^100 + 1)", "5^{10^{100} + 1}"),
        ("(10^10^100 - 1) / 9", r"\frac{10^{10^{100}} - 1}{9}"),
        ("(10^100)!", r"\left(10^{100}\right)!"),
        ("arrow(3, 100, 3)", r"\operatorname{arrow}\left(3, 100, 3\right)"),
        (
            "exp_iterate(1, 2, -1, 1, 10^100, 10^100)",
            r"\operatorname{exp\_iterate}\left(1, 2, -1, 1, 10^{100}, 10^{100}\right)",
        ),
        ("1234567890" * 7, r"{\underbrace{1234567890 \ldots 1234567890}_{70 \text{ digits}}}"),
    ],
)
def test_a_notebook_shows_a_formula(text, formula):
    assert Giant(text)._repr_latex_() == f"${formula}$"


def test_a_formula_names_shared_parts_and_fits_a_page():
    shared = Giant("7^10^100 + 12345 * 11^10^99 + 6789")
    assert (
        (5**shared - 3**shared)
        ._repr_latex_()
        .startswith(r"$5^{a_{1}} - 3^{a_{1}} \quad \text{where } a_{1} = ")
    )
    assert sum(Giant(2) ** (10**30 * k) for k in range(500))._repr_latex_() is None


def test_a_plus_goes_before_the_last_sum():
    shared = Giant("7^10^100 + 12345 * 11^10^99 + 6789")
    x = 5**shared - 3**shared
    assert f"{x:+}".endswith("; +5^a1 - 3^a1")
    assert Giant(f"{x:+}") == x
    assert "+(" not in f"{(1 - TOWER) // 2:+}"
