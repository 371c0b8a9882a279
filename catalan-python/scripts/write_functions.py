"""Write `functions.py` from the calculator's table, so that editors and type checkers see it."""

import keyword
import re
from pathlib import Path

from catalan import Giant, _native

TARGET = Path(__file__).parents[1] / "python/catalan/functions.py"

# Python's own three work on giants, and `factor` is written by hand.
LEFT_OUT = {"abs", "max", "min", "factor"}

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
    return DEFINITION.format(
        key=key,
        name=python_name(key),
        parameters=", ".join(f"{parameter}: SupportsIndex" for parameter in parameters),
        result="bool" if is_test else "Giant",
        summary=summary,
        call=f"{python_name(key)}({', '.join(operands)})",
        answer=True if is_test else repr(Giant(answer)),
        arguments=", ".join(parameters),
    )


def source() -> str:
    """Give the text of the whole module."""
    rows = [row for row in _native.table() if row[0] not in LEFT_OUT]
    names = "".join(f'    "{name}",\n' for name in sorted(python_name(row[0]) for row in rows))
    return HEADER.format(names=names) + "".join(definition(*row) for row in rows)


if __name__ == "__main__":
    TARGET.write_text(source(), "utf-8")
