"""The reasons for a comparison."""

from dataclasses import dataclass, field
from typing import NamedTuple, SupportsIndex

from ._native import explain


class Reason(NamedTuple):
    """A claim and the rule that gives it. It is a premise of the last one of a lesser depth."""

    depth: int
    claim: str
    rule: str


@dataclass(frozen=True)
class Why:
    """A verdict with its reasons. It is None for a refusal, and they show where that stuck."""

    verdict: bool | None
    reasons: tuple[Reason, ...]
    _text: str = field(repr=False)

    def __str__(self) -> str:
        """Give the lines that `catalan why` prints."""
        return self._text


def why(comparison: str, /, **variables: SupportsIndex) -> Why:
    """Explain a comparison in the calculator's language, which may name the given variables.

    >>> from catalan import Giant
    >>> print(why("x + 1 > x", x=Giant("3^^5")))
    true
    3^^5 + 1 > 3^^5, by 1  [the difference]
      3^^5 - 3^^5 = 0  [alike terms]
    """
    verdict, reasons, text = explain(comparison, list(variables.items()))
    return Why(verdict, tuple(Reason(*reason) for reason in reasons), text)
