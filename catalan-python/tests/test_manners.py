"""Errors, limits, threads and signals."""

import asyncio
import pickle
import random
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import catalan
from catalan import Giant, IntractableError, Limits

needs_signals = pytest.mark.skipif(sys.platform == "win32", reason="it sends POSIX signals")


@pytest.mark.parametrize(
    ("attempt", "error", "cause"),
    [
        (lambda: Giant("3^^5") % 0, ZeroDivisionError, "division by zero"),
        (lambda: Giant("1 / 0"), ZeroDivisionError, "division by zero"),
        (lambda: Giant("1 + bitsze(2)"), ValueError, "(?s)did you mean `bitsize`.*index 4"),
        (lambda: Giant(""), ValueError, "expected an expression"),
        (lambda: Giant("1 < 2"), ValueError, "expected a number"),
        (lambda: Giant("(" * 3_000_000), ValueError, "deep"),
        (lambda: Giant("\ud800"), ValueError, "surrogate"),
        (lambda: int(Giant("3^10^9")), OverflowError, "(?s)over the limit.*catalan.Limits"),
        (lambda: catalan.is_prime(2**2**20 + 1), IntractableError, "limit"),
        (lambda: catalan.gcd(1.5, 2), TypeError, "expected an integer, not float"),
        (lambda: Limits(max_bits=-1), ValueError, "negative"),
        (lambda: Limits().__exit__(None, None, None), ValueError, "not in force"),
    ],
)
def test_errors_name_their_cause(attempt, error, cause):
    with pytest.raises(error, match=cause) as raised:
        attempt()
    assert isinstance(pickle.loads(pickle.dumps(raised.value)), error)


def test_limits_nest_and_are_restored_after_an_error():
    default = Limits()
    assert (default.max_bits, default.max_terms) == (2**28, 2**22)
    with Limits(max_bits=1000) as outer:
        with pytest.raises(OverflowError, match="limit of 1000"), Limits(max_terms=5):
            assert Limits() == Limits(max_bits=1000, max_terms=5)
            int(Giant(3) ** 1000)
        assert Limits() == outer == pickle.loads(pickle.dumps(outer)) == eval(repr(outer))
    assert Limits() == default
    assert int(Giant(3) ** 1000) == 3**1000


def test_each_task_has_its_own_limits():
    async def limit_after_a_pause(bits):
        with Limits(max_bits=bits):
            await asyncio.sleep(0)
            return Limits().max_bits

    async def both():
        return await asyncio.gather(limit_after_a_pause(1000), limit_after_a_pause(2000))

    assert asyncio.run(both()) == [1000, 2000]


def test_threads_share_values():
    x = Giant("3^^20 + 1")
    with ThreadPoolExecutor(4) as pool:
        residues = list(pool.map(lambda modulus: x % modulus, range(1, 300)))
    assert residues == [Giant("3^^20 + 1") % modulus for modulus in range(1, 300)]


class Stop(Exception):
    """What a signal handler raises."""


@needs_signals
def test_other_threads_run_during_long_work_and_a_handler_stops_it():
    def stop(*_):
        raise Stop(Giant("3^^5") % 10)

    # The timer's thread can send the signal only if the work has let go of the GIL.
    answers = []
    timer = threading.Timer(0.2, signal.raise_signal, [signal.SIGUSR1])
    previous = signal.signal(signal.SIGUSR1, stop)
    try:
        with pytest.raises(Stop, match="7"):
            timer.start()
            # No bytecode runs between the call and the append, so only the library can stop it.
            answers.extend(map(catalan._native.call, ["lucas_lehmer"], [[216_091]]))
    finally:
        signal.signal(signal.SIGUSR1, previous)
    assert not answers


@needs_signals
def test_ctrl_c_stops_a_product_in_its_course():
    x = Giant(random.Random(1).getrandbits(2**27))
    products = []
    previous = signal.signal(signal.SIGALRM, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_REAL, 0.02)
            products.extend(map(x.__mul__, [x]))
    finally:
        signal.signal(signal.SIGALRM, previous)
    assert not products


def test_python_exits_cleanly_while_a_thread_works():
    program = """if True:
        import threading, time, catalan
        threading.Thread(target=catalan.lucas_lehmer, args=[216091], daemon=True).start()
        time.sleep(0.2)
    """
    ended = subprocess.run([sys.executable, "-c", program], capture_output=True, timeout=60)
    assert (ended.returncode, ended.stderr) == (0, b"")
