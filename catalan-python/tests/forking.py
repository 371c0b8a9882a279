"""Forks again and again while another thread makes its first calls, which each child repeats."""

import ctypes
import os
import signal
import sys
import threading
import time
from contextlib import suppress
from decimal import Decimal

import catalan
from catalan import Family, Giant, Limits

LONG = 3**20_000
PAUSES = [200, 20_000]  # microseconds

sleep_with_the_gil = ctypes.PyDLL(None).usleep


def within_limits():
    with Limits(max_bits=1000):
        return Giant(3) ** 100


CALLS = [
    lambda: Giant(LONG) * LONG,
    lambda: int(Giant(LONG)),
    lambda: hash(Giant("3^^5")),
    lambda: f"{Giant(LONG):>10}",
    lambda: Giant(1) < Decimal(2),
    lambda: Giant(2.5) + Giant("ff", 16),
    lambda: catalan.is_prime(2**127 - 1) and catalan.factor(2**64 + 1),
    lambda: catalan.leading_digits(Giant(9) ** 9**9, 20),
    lambda: Giant("dyck_path(1)"),
    lambda: Giant("3^^5") / 2,
    lambda: catalan.gcd(1.5, 2),
    lambda: Family(0),
    lambda: Family("dyck-paths").convert("UD", to=None),
    lambda: Family("triangulations").rank([[0, 1, None]]),
    lambda: list(Family("dyck-paths").enumerate(2)),
    lambda: Family("triangulations").sample(3),
    within_limits,
]


def attempt(call):
    with suppress(ArithmeticError, TypeError, ValueError):
        call()


def fork_to_repeat(call):
    if (child := os.fork()) == 0:
        signal.alarm(20)
        attempt(call)
        os._exit(0)
    return child


def first_call(call):
    os.sched_setscheduler(0, os.SCHED_IDLE, os.sched_param(0))
    attempt(call)


# On one core, the main thread takes over the moment that the other lets go of the GIL. Its pause
# then lets the other run on, into work without the GIL or to where it waits with a lock in hand.
os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])
sys.setswitchinterval(0.01)
for index, call in enumerate(CALLS):
    thread = threading.Thread(target=first_call, args=[call])
    thread.start()
    children = []
    while thread.is_alive() and len(children) < 40:
        for pause in PAUSES:
            sleep_with_the_gil(pause)
            children.append(fork_to_repeat(call))
        time.sleep(0.001)
    thread.join()
    statuses = [os.waitpid(child, 0)[1] for child in children]
    if any(statuses):
        sys.exit(f"a child hung in call {index}")
print("no child hung")
