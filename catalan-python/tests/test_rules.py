"""Sequences, iterates, explanations and the short form."""

import math
import pickle

import pytest

import catalan
from catalan import Giant

GOOGOL = 10**100


def test_a_rule_is_text_or_coefficients():
    values = [0]
    for _ in range(2):
        values.append((5 * 3 ** (3 * values[-1] + 2) - 3) // 2)
    for rule in ["(5 * 3^(3 * x + 2) - 3) / 2", (5, 3, 3, 2, -3, 2), [Giant(5), 3, 3, 2, -3, 2]]:
        assert catalan.iterate(rule, 2, 0) == values[2]
        assert catalan.orbit_sum(rule, 3, 0) == sum(values)
        assert catalan.iterate(rule, GOOGOL, 0) % 10**20 == 65955135968015950606


def test_a_rule_of_no_known_form_is_refused_with_the_forms():
    with pytest.raises(catalan.IntractableError, match=r"\(c \* x \+ r\) / d"):
        catalan.iterate("x * x + 1", GOOGOL, 2)
    with pytest.raises(ValueError, match="coefficients"):
        catalan.iterate((1, 2), 3, 4)


def test_sequences_of_giants_are_values():
    values = [catalan.fib(GOOGOL), catalan.lucas(GOOGOL), catalan.iterate("2^x - 1", GOOGOL, 6)]
    for value in [*values, catalan.binomial(Giant("3^^5"), 100)]:
        assert len({value, Giant(str(value)), pickle.loads(pickle.dumps(value))}) == 1
    assert catalan.digits(catalan.catalan(10**9)) == 602059978
    assert catalan.trailing_zeros(math.factorial(100)) == 97
    assert catalan.trailing_zeros(math.factorial(100), 10) == 24


def test_why_gives_data_and_text():
    why = catalan.why("x > 2^^101", x=Giant("3^^100"))
    assert why.verdict is True
    assert why.reasons[0] == (0, "3^^100 > 2^^101", "sizes")
    assert str(why).splitlines()[:2] == ["true", "3^^100 > 2^^101  [sizes]"]
    stuck = catalan.why("x = 3^^5; (x + 1)^x^2 > x^x^2 * 2^x")
    assert stuck.verdict is None
    assert stuck.reasons[0].rule == "stuck"
    with pytest.raises(ValueError, match="expected a comparison"):
        catalan.why("3^^5")


def test_kropitzs_score_has_a_short_form():
    x, remainder = Giant(5), None
    while remainder != 0:
        k, remainder = divmod(x, 4)
        x = (3 ** (k + 3) + (1 if remainder == 3 else -11)).exact_div(2)
    assert len(x.short()) < 250 < 10_000 < len(str(x))
    assert Giant(x.short()) == x


def test_a_tower_with_thousands_of_brackets_is_read():
    assert Giant("3^(" * 5000 + "3" + ")" * 5000) == Giant("3^^5001")
