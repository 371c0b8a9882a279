"""Values that no int can hold."""

import pickle
import random
import sys

import pytest
from speed import kropitz

from catalan import Giant

TEXTS = ["10^10^100 + 1", "-(3^^5)", "2^^1000 - 1", "(3^^6 - 1) / 2", "3^^^3", "graham"]


@pytest.mark.parametrize("text", TEXTS)
def test_text_and_pickles_read_back(text):
    x = Giant(text)
    for copy in [Giant(str(x)), eval(repr(x)), pickle.loads(pickle.dumps(x))]:
        assert copy == x
        assert hash(copy) == hash(x)
    assert len(pickle.dumps(x)) < 1000


@pytest.mark.parametrize("text", TEXTS)
def test_laws_of_integers_hold(text):
    x = Giant(text)
    assert x - 1 < x < x + 1
    assert x + 1 - x == 1
    assert ~x == -x - 1
    assert (x << 5) >> 5 == x
    quotient, remainder = divmod(x, -7)
    assert -7 < remainder <= 0
    assert quotient * -7 + remainder == x
    assert x & 255 == x % 256
    assert abs(x) > 1e308
    assert x


@pytest.mark.parametrize("text", TEXTS)
def test_what_cannot_be_written_out_overflows(text):
    for convert in [int, float, hex, "{:d}".format, "{:e}".format, lambda x: x / 2]:
        with pytest.raises(OverflowError):
            convert(Giant(text))


def test_the_hash_is_that_of_the_equal_int():
    modulus = sys.hash_info.modulus
    assert hash(Giant("10^10^100 + 1")) == (pow(10, 10**100, modulus) + 1) % modulus
    assert hash(Giant("-(3^3^50)")) == -pow(3, 3**50, modulus)
    assert hash(Giant(7) ** 1_000_000) == hash(7**1_000_000)
    assert len({Giant("9^3^100"), Giant("3^(2 * 3^100)"), Giant("3^3^100")}) == 2


def test_an_expression_is_padded_as_a_number():
    x = Giant("10^10^100")
    assert f"{x}|{x:11}|{x:*<11}|{x:+}|{-x:+}" == (
        "10^10^100|  10^10^100|10^10^100**|+10^10^100|-10^10^100"
    )


def test_digits_are_not_capped_as_those_of_int_are():
    sys.set_int_max_str_digits(640)
    try:
        assert str(Giant(10) ** 5000) == "1" + "0" * 5000
        assert f"{Giant(10) ** 600_000:_}" == "1" + "_000" * 200_000
    finally:
        sys.set_int_max_str_digits(0)


def test_long_values_cross_as_bytes():
    x, y = (random.Random(seed).getrandbits(1_000_000) for seed in (1, 2))
    assert int(Giant(x) * -y) == x * -y
    assert len(pickle.dumps(Giant(x))) < 1_000_000 // 8 + 100


def test_stored_pickles_still_open():
    stored = [
        b"ccatalan\nGiant\n(I-5\ntR.",
        b"ccatalan\nGiant\n(V3^^5 + 1\ntR.",
    ]
    assert [pickle.loads(data) for data in stored] == [-5, 3 ** Giant(3) ** 3**27 + 1]


def test_the_score_of_a_busy_beaver():
    remainders, score = kropitz()
    assert "".join(map(str, remainders)) == "1323132313132310"
    assert Giant("10^^15") < score < Giant("10^^16")
