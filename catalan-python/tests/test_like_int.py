"""Giant against int, on every value that int can hold."""

import copy
import math
import numbers
import operator
import pickle
from decimal import Decimal
from fractions import Fraction

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from catalan import Giant

small = st.integers(-70, 70)
near_a_power = st.builds(
    lambda sign, bits, offset: sign * (2**bits + offset),
    st.sampled_from([1, -1]),
    st.sampled_from([31, 32, 61, 63, 64, 127, 128, 1023, 1024, 30_000]),
    st.integers(-2, 2),
)
dense = st.builds(
    lambda random, bits: random.getrandbits(bits) - random.getrandbits(bits),
    st.randoms(use_true_random=True),
    st.integers(1, 5000),
)
sparse = st.lists(st.tuples(small, st.integers(0, 100_000)), max_size=4).map(
    lambda terms: sum(coefficient << place for coefficient, place in terms)
)
ints = small | st.integers() | near_a_power | dense | sparse

ARITHMETIC = [
    *(operator.add, operator.sub, operator.mul, operator.floordiv, operator.mod),
    *(operator.truediv, divmod),
]
BITWISE = [operator.and_, operator.or_, operator.xor]
COMPARISONS = [operator.eq, operator.ne, operator.lt, operator.le, operator.gt, operator.ge]


def outcome(function, *arguments):
    """Give the result, with each integer as hexadecimal text, or the class of the error."""
    try:
        return described(function(*arguments))
    except (ValueError, ZeroDivisionError, OverflowError, TypeError) as error:
        return type(error)


def described(value):
    if isinstance(value, tuple):
        return tuple(map(described, value))
    return hex(value) if type(value) in (int, Giant) else repr(value)


def assert_like_int(function, x, y):
    expected = outcome(function, x, y)
    for pair in [(Giant(x), Giant(y)), (Giant(x), y), (x, Giant(y))]:
        assert outcome(function, *pair) == expected


@pytest.mark.parametrize("function", ARITHMETIC + BITWISE + COMPARISONS)
@given(ints, ints)
@example(-(2**63), -1)
@example(2**64 - 1, 2**64 - 1)
@example(-7, 0)
def test_binary_operators(function, x, y):
    assert_like_int(function, x, y)
    assert_like_int(function, x, x)


@pytest.mark.parametrize("function", [operator.lshift, operator.rshift])
@given(ints, small | st.integers(0, 200_000))
def test_shifts(function, x, count):
    assert_like_int(function, x, count)


@given(small | st.integers() | dense, st.integers(-5, 40))
@example(0, -1)
@example(3, 100_000)
def test_powers(base, exponent):
    assert_like_int(pow, base, exponent)


@given(ints, small | st.integers(), small | st.integers())
@example(3, -1, -7)
@example(2, -1, 4)
@example(2, 3, 0)
def test_modular_powers(base, exponent, modulus):
    expected = outcome(pow, base, exponent, modulus)
    assert outcome(pow, Giant(base), exponent, modulus) == expected
    assert outcome(pow, base, Giant(exponent), Giant(modulus)) == expected


@pytest.mark.parametrize(
    "function",
    [
        *(operator.neg, operator.pos, operator.invert, operator.index, abs, bool, hash),
        *(int, float, complex, str, bin, hex, round, math.floor, math.ceil, math.trunc),
        *map(operator.methodcaller, ["bit_length", "bit_count", "conjugate", "as_integer_ratio"]),
        operator.attrgetter("real", "imag", "numerator", "denominator"),
        lambda x: round(x, 2),
        lambda x: round(x, -1),
    ],
)
@given(ints)
@example(-1)
@example(-(2**61))
@example(2**1024 - 2**970)
def test_unary_functions(function, x):
    assert outcome(function, Giant(x)) == outcome(function, x)


@pytest.mark.parametrize("function", ARITHMETIC + COMPARISONS)
@given(ints, st.floats() | st.complex_numbers() | st.fractions())
@example(2**53 + 1, 2.0**53)
@example(1 << 2**21, math.inf)
@example(-1 << 2**21, -1e308)
def test_other_kinds_of_number(function, x, other):
    assert outcome(function, Giant(x), other) == outcome(function, x, other)
    assert outcome(function, other, Giant(x)) == outcome(function, other, x)


specs = st.tuples(
    st.sampled_from(["", "<", ">", "^", "=", "0=", "0>", "*^", ",<", "é=", "\n>"]),
    st.sampled_from(["", "+", "-", " "]),
    st.sampled_from(["", "#"]),
    st.sampled_from(["", "0"]),
    st.sampled_from(["", "0", "7", "40", "41", "42", "43", "2000"]),
    st.sampled_from(["", "", ",", "_"]),
    st.sampled_from(["", "", "", "d", "d", "x", "X", "b", "o", "n", ".3e", ".2", "s"]),
).map("".join)


@given(st.lists(specs, min_size=20, max_size=20), st.integers(-(10**30), 10**30) | near_a_power)
def test_formats(some_specs, x):
    for spec in some_specs:
        for value in (x, x * 10**20):
            assert outcome(format, Giant(value), spec) == outcome(format, value, spec), spec


@given(ints, st.sampled_from(["little", "big"]), st.booleans(), st.integers(0, 1))
def test_bytes(x, order, signed, spare):
    def to_bytes(value):
        return value.to_bytes(x.bit_length() // 8 + spare, order, signed=signed)

    assert outcome(to_bytes, Giant(x)) == outcome(to_bytes, x)
    data = x.to_bytes(x.bit_length() // 8 + 1, order, signed=True)
    assert Giant.from_bytes(data, order, signed=signed) == int.from_bytes(
        data, order, signed=signed
    )


@given(ints)
def test_every_copy_is_equal(x):
    giant = Giant(x)
    copies = [copy.copy(giant), copy.deepcopy(giant), Giant(str(giant)), eval(repr(giant))]
    protocols = range(pickle.HIGHEST_PROTOCOL + 1)
    copies += [pickle.loads(pickle.dumps(giant, protocol)) for protocol in protocols]
    assert {(type(each), int(each)) for each in copies} == {(Giant, x)}


def test_results_are_giants():
    integer_valued = [*ARITHMETIC[:5], *BITWISE, pow, operator.lshift, operator.rshift]
    for function in integer_valued:
        assert type(function(Giant(7), 2)) is type(function(7, Giant(2))) is Giant
    assert [type(part) for part in divmod(7, Giant(2))] == [Giant, Giant]


def test_it_serves_where_an_int_does():
    three = Giant(3)
    assert ("abcd"[three], [0] * three, list(range(three))) == ("d", [0, 0, 0], [0, 1, 2])
    assert {3: "found"}[three] == "found"
    assert (math.gcd(three, 12), sum([three, 4]), "%d" % three) == (3, 7, "3")  # noqa: UP031
    assert (Decimal("0.5") + three, Fraction(three, 6)) == (Decimal("3.5"), Fraction(1, 2))
    assert isinstance(three, numbers.Integral)


def test_it_is_made_from_what_an_int_is():
    class Index:
        def __index__(self):
            return 2**70

    made = [Giant(), Giant(True), Giant(-2.9), Giant(Fraction(7, 2)), Giant(Index())]
    assert made == [0, 1, -2, 3, 2**70]
    assert Giant(1) + Index() == Index() + Giant(1) == 2**70 + 1


@pytest.mark.parametrize("other", [None, "1", [1], object()])
def test_other_types_are_refused(other):
    for function in [operator.add, operator.lt, operator.and_, operator.lshift, pow, divmod]:
        with pytest.raises(TypeError):
            function(Giant(1), other)
    assert Giant(1) != other
