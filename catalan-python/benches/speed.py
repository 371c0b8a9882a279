"""Time Giant against int, SymPy and Rust. Run it after `maturin develop --release`."""

import os
import random
import subprocess
import timeit
from pathlib import Path

from sympy.ntheory.residue_ntheory import binomial_mod  # type: ignore[import-untyped]

from catalan import Giant, binomial

# Many short turns, so that some of them are undisturbed.
ROUNDS = 200
ROUND_SECONDS = 0.001
MOST_SECONDS = 2


def kropitz() -> tuple[list[Giant], Giant]:
    """Follow the rules of Kropitz's machine to its score, as the Rust example does."""
    x, remainders = Giant(5), []
    while True:
        k, r = divmod(x, 4)
        x = (3 ** (k + 3) + (1 if r == 3 else -11)) // 2
        remainders.append(r)
        if r == 0:
            return remainders, x


def best_times(statements: list[str], names: dict[str, object]) -> list[float]:
    """Run the statements in turns, and give the least seconds that each took."""
    # As locals, the names cost next to nothing to look up.
    setup = "; ".join(f"{name} = names[{name!r}]" for name in names)
    timers = [timeit.Timer(each, setup, globals={"names": names}) for each in statements]
    once = [min(timer.repeat(3, 1)) for timer in timers]
    counts = [max(1, int(ROUND_SECONDS / seconds)) for seconds in once]
    rounds = [
        [timer.timeit(count) / count for timer, count in zip(timers, counts, strict=True)]
        for _ in range(min(ROUNDS, 3 + int(MOST_SECONDS / sum(once))))
    ]
    return [min(times) for times in zip(*rounds, strict=True)]


def report(work: str, ours: float, theirs: float, rival: str) -> None:
    """Print one row of the table."""
    unit, scale = ("ns", 1e9) if ours < 1e-6 else ("ms", 1e3)
    ratio = f"{ours / theirs:.2f}x the time" if ours > theirs else f"{theirs / ours:.1f}x faster"
    times = f"{ours * scale:.3g} {unit} | {rival}: {theirs * scale:.3g} {unit}"
    print(f"| {work} | {times} | {ratio} |")


def against_int(work: str, bits: int, ours: str, theirs: str) -> None:
    """Compare statements about the ints `a` and `b` and the equal giants `x` and `y`."""
    a, b = (random.Random(seed).getrandbits(bits) | 1 << (bits - 1) for seed in (1, 2))
    names: dict[str, object] = {"a": a, "b": b, "x": Giant(a), "y": Giant(b), "Giant": Giant}
    assert eval(ours, dict(names)) == eval(theirs, dict(names))
    our_time, their_time = best_times([ours, theirs], names)
    report(work, our_time, their_time, "`int`")


def against_sympy() -> None:
    """Compare a binomial coefficient modulo the square of a prime."""
    n, k, m = 10**18, 10**12, (10**5 + 3) ** 2
    names: dict[str, object] = {"ours": lambda: binomial(n, k) % m}
    names["theirs"] = lambda: binomial_mod(n, k, m)
    assert binomial(n, k) % m == binomial_mod(n, k, m)
    our_time, their_time = best_times(["ours()", "theirs()"], names)
    report("`binomial(10**18, 10**12) % (10**5 + 3)**2`", our_time, their_time, "SymPy")


def kropitz_in_rust() -> float:
    """Give the least seconds that the Rust example's rules took."""
    command = ["cargo", "bench", "--quiet", "--bench", "kropitz"]
    # As under maturin, so that pyo3 asks for no Python library.
    environment = os.environ | {"PYO3_BUILD_EXTENSION_MODULE": "1"}
    return float(subprocess.check_output(command, cwd=Path(__file__).parent, env=environment))


def main() -> None:
    """Print the table."""
    print("| Work | `Giant` | Rival | Ratio |\n|---|---|---|---|")
    for bits in (20, 62):
        against_int(f"Sum of {bits} bits", bits, "x + y", "a + b")
        against_int(f"Product of {bits} bits", bits, "x * y", "a * b")
    against_int("Sum of 20 bits, `Giant + int`", 20, "x + b", "a + b")
    against_int("Sum of 20 bits, `int + Giant`", 20, "a + y", "a + b")
    against_int("Product of 10^6 bits, from `int` and back", 10**6, "int(Giant(a) * b)", "a * b")
    against_sympy()
    in_rust = kropitz_in_rust()
    (in_python,) = best_times(["kropitz()"], {"kropitz": kropitz})
    report("Kropitz's sixteen steps", in_python, in_rust, "Rust")


if __name__ == "__main__":
    main()
