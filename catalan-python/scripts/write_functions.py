"""Write `functions.py` from the calculator's table, so that editors and type checkers see it."""

import keyword
import re
from pathlib import Path

from catalan import Giant, _native

PACKAGE = Path(__file__).parents[1] / "python/catalan"

# Type checkers read only a literal `__all__`, so the package's is completed here too.
EXPORTS = re.compile(r"^__all__ \+= \[.*?\]$", re.DOTALL | re.MULTILINE)

# Python's own three work on giants, and `factor` is written by hand.
LEFT_OUT = {"abs", "max", "min", "factor"}

# These take expressions, and not numbers.
LEFT_OUT |= {"if", "sum", "product"}

# The first two are written by hand, and take the coefficients of the others.
LEFT_OUT |= {"iterate", "orbit_sum", "exp_iterate", "exp_orbit_sum"}

# Those that take any number of arguments, and the argument that changes nothing.
NEUTRAL = {"gcd": 0, "lcm": 1}

# Those that take one more argument, with its default.
OPTIONAL = {"trailing_zeros": {"base": 2}}

LINE_LENGTH = 100

HEADER = '''\
"""The calculator's functions. In their summaries `^` is a power, and `/` rounds down."""

# Written by scripts/write_functions.py.
# mypy: no-warn-return-any

from typing import SupportsIndex

from ._native import Giant, call

__all__ = [
{names}]
'''

DEFINITION = '''

def {name}({parameters}) -> {result}:
    """Give {summary}.

    >>> {call}
    {answer}
    """
    return call("{key}", [{arguments}])
'''


def python_name(name: str) -> str:
    """Give the name that a function of the calculator has in the package."""
    return f"{name}_" if keyword.iskeyword(name) else name


def definition(key: str, parameters: list[str], summary: str, example: str, is_test: bool) -> str:
    """Give the source of one function. The answer in its example comes from the table."""
    question, _, answer = example.partition(" == ")
    arguments = question.removeprefix(key)[1:-1].split(", ")
    operands = (each if re.fullmatch(r"-?\w+", each) else f'Giant("{each}")' for each in arguments)
    default = f" = {NEUTRAL[key]}" if key in NEUTRAL else ""
    more = ["*more"] if key in NEUTRAL else []
    declared = [f"{parameter}: SupportsIndex{default}" for parameter in parameters]
    optional = OPTIONAL.get(key, {})
    declared += [f"{name}: SupportsIndex = {value}" for name, value in optional.items()]
    listed = ", ".join(declared + [f"{rest}: SupportsIndex" for rest in more])
    if len(f"def {key}({listed}) -> Giant:") > LINE_LENGTH:
        listed = "".join(f"\n    {each}," for each in declared) + "\n"
    return DEFINITION.format(
        key=key,
        name=python_name(key),
        parameters=listed,
        result="bool" if is_test else "Giant",
        summary=summary,
        call=f"{python_name(key)}({', '.join(operands)})",
        answer=True if is_test else repr(Giant(answer)),
        arguments=", ".join([*parameters, *optional, *more]),
    )


def sources() -> dict[Path, str]:
    """Give the text that each file should have."""
    rows = [row for row in _native.table() if row[0] not in LEFT_OUT]
    names = "".join(f'    "{name}",\n' for name in sorted(python_name(row[0]) for row in rows))
    module = HEADER.format(names=names) + "".join(definition(*row) for row in rows)
    root = (PACKAGE / "__init__.py").read_text("utf-8")
    return {
        PACKAGE / "functions.py": module,
        PACKAGE / "__init__.py": EXPORTS.sub(f"__all__ += [\n{names}]", root),
    }


if __name__ == "__main__":
    for path, text in sources().items():
        path.write_text(text, "utf-8")
