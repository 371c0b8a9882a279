"""The calculator's functions, against those of the module math."""

import math

import pytest
import write_functions
from hypothesis import given
from hypothesis import strategies as st

import catalan
from catalan import Giant

naturals = st.integers(0, 2**200)


def test_the_module_is_current():
    for path, text in write_functions.sources().items():
        assert path.read_text("utf-8") == text, "run scripts/write_functions.py"


@given(naturals, st.integers(), st.integers(0, 300), st.integers(0, 300))
def test_functions_agree_with_math(x, y, n, k):
    assert catalan.gcd(x, Giant(y)) == math.gcd(x, y)
    assert catalan.lcm(x=x, y=y) == math.lcm(x, y)
    assert catalan.isqrt(x) == math.isqrt(x)
    assert catalan.factorial(n) == math.factorial(n)
    assert catalan.binomial(n, k) == math.comb(n, k)
    assert catalan.digit_sum(y) == sum(map(int, str(abs(y))))


@given(st.integers(-(2**80), 2**80).filter(bool))
def test_factors_are_primes_that_multiply_back(x):
    sign, primes, unfactored = catalan.factor(x)
    assert sign * math.prod(prime**exponent for prime, exponent in primes) == x
    assert all(catalan.is_prime(prime) is True for prime, _ in primes)
    assert not unfactored


def test_a_refused_operand_is_named():
    with pytest.raises(ValueError, match=r"`x`|negative|below zero"):
        catalan.catsize(-1)
