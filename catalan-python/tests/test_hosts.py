"""Programs that fork, share iterators, interleave generators or change the rounding of floats."""

import ctypes
import ctypes.util
import itertools
import math
import platform
import random
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

import catalan
from catalan import Family, Giant, Limits

# The values of FE_DOWNWARD, FE_UPWARD and FE_TOWARDZERO.
MODES = {"x86_64": [0x400, 0x800, 0xC00], "aarch64": [0x800000, 0x400000, 0xC00000]}
directed = MODES.get(platform.machine(), []) if sys.platform == "linux" else []


@pytest.mark.skipif(sys.platform != "linux", reason="it steers the scheduler")
def test_a_child_forked_during_first_calls_does_not_hang():
    program = Path(__file__).with_name("forking.py")
    ended = subprocess.run([sys.executable, program], capture_output=True, text=True, timeout=600)
    assert (ended.returncode, ended.stdout) == (0, "no child hung\n"), ended.stderr


def test_threads_share_an_iterator():
    paths = Family("dyck-paths")
    shared = paths.enumerate(8)
    with ThreadPoolExecutor(4) as pool:
        shares = list(pool.map(list, [shared] * 4))
    assert sorted(itertools.chain(*shares)) == sorted(paths.enumerate(8))

    shared = paths.samples(2000, seed=1)
    with ThreadPoolExecutor(4) as pool:
        drawn = list(pool.map(next, [shared] * 100))
    assert sorted(drawn) == sorted(itertools.islice(paths.samples(2000, seed=1), 100))


def holding(limits):
    with limits:
        yield


@pytest.mark.parametrize("order", list(itertools.permutations(range(3))))
def test_each_generator_leaves_its_own_block(order):
    default, shared = Limits(), Limits(max_bits=1000)
    limits = dict(enumerate([shared, Limits(max_bits=2000), shared]))
    generators = [holding(each) for each in limits.values()]
    for generator in generators:
        next(generator)
    for index in order:
        generators[index].close()
        del limits[index]
        assert Limits() == [default, *limits.values()][-1]


def test_a_block_may_end_in_another_frame():
    default = Limits()
    with ExitStack() as stack:
        stack.enter_context(Limits(max_bits=1000))
        assert Limits().max_bits == 1000
    assert Limits() == default


@contextmanager
def rounding_control():
    set_mode = ctypes.CDLL(ctypes.util.find_library("m")).fesetround
    try:
        yield set_mode
    finally:
        set_mode(0)


@pytest.mark.parametrize("mode", directed)
def test_arithmetic_is_exact_in_any_rounding_mode(mode):
    def answers(x, y):
        return [x * y, x * x, *divmod(x * x + 1, y), str(x)]

    for bits in (3000, 20_000, 200_000):
        x, y = (random.Random(seed).getrandbits(bits) for seed in (1, 2))
        expected = [
            *answers(x, y),
            math.gcd(x * 6, y * 6),
            math.isqrt(x),
            math.comb(2 * 3000, 3000) // 3001,
        ]
        with rounding_control() as set_mode:
            assert set_mode(mode) == 0
            found = [*answers(Giant(x), Giant(y)), catalan.gcd(x * 6, y * 6), catalan.isqrt(x)]
            found.append(Family.count(3000))
            assert catalan.leading_digits(Giant(9) ** 9**9, 10) == 4281247731
        assert found == expected


@pytest.mark.parametrize("mode", directed[:1])
def test_a_change_of_mode_during_a_product_gives_no_wrong_number(mode):
    x, prime = random.Random(1).getrandbits(2**26), 2**61 - 1
    giant, square = Giant(x), None
    with rounding_control() as set_mode:
        previous = signal.signal(signal.SIGALRM, lambda *_: set_mode(mode))
        signal.setitimer(signal.ITIMER_REAL, 0.02)
        try:
            square = giant * giant
        except ValueError as error:
            refusal = str(error)
        finally:
            signal.setitimer(signal.ITIMER_REAL, 0)
            signal.signal(signal.SIGALRM, previous)
    assert "rounding mode" in refusal if square is None else square % prime == pow(x, 2, prime)
