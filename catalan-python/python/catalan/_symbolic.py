"""Giants to SymPy and back. SymPy is never imported here: its objects show that it already is."""

import sys
from functools import cache
from typing import Any

from ._native import Giant, call

# A numerator, and a positive denominator.
Ratio = tuple[Giant, Giant]


def to_sympy(giant: Giant) -> object:
    """Give the equal Integer.

    An unevaluated power would be no safer than an error, as nearly all of SymPy evaluates it.
    """
    sympy = sys.modules["sympy"]
    try:
        return sympy.Integer(int(giant))
    except OverflowError as error:
        # On this error alone SymPy's operators give the Giant its turn.
        raise sympy.SympifyError(f"a Giant near {giant.approximate()}", error) from error


def truncate(value: Any) -> int | Giant:
    """Give what `int` does, but work out SymPy's unevaluated arithmetic without its floats."""
    if "sympy" in sys.modules and isinstance(value, sys.modules["sympy"].Expr):
        try:
            numerator, denominator = _ratio(value)
        except NotImplementedError:
            return int(value)
        return abs(numerator) // denominator * (-1 if numerator < 0 else 1)
    return int(value)


def _ratio(root: Any) -> Ratio:
    @cache
    def of(part: Any) -> Ratio:
        if part.is_Rational:
            return Giant(part.p), Giant(part.q)
        head = type(part)
        if not head.__module__.startswith("sympy."):
            raise NotImplementedError
        return _apply(head.__name__, [of(argument) for argument in part.args])

    return of(root)


def _apply(head: str, arguments: list[Ratio]) -> Ratio:
    match head, arguments:
        case "UnevaluatedExpr", [inner]:
            return inner
        case "Add" | "Mul", [(a, b), *others]:
            for c, d in others:
                a, b = (a * d + c * b if head == "Add" else a * c), b * d
            return a, b
        case "Pow", [(a, b), exponent]:
            n = _whole(exponent)
            if n >= 0:
                return a**n, b**n
            if a == 0:
                raise ZeroDivisionError("division by zero")
            return (b if a > 0 else -b) ** -n, abs(a) ** -n
        case "Mod", [(a, b), (c, d)]:
            return a * d % (c * b), b * d
        case "floor", [(a, b)]:
            return a // b, Giant(1)
        case "factorial", [count]:
            return call("factorial", [_whole(count)]), Giant(1)
    raise NotImplementedError


def _whole(ratio: Ratio) -> Giant:
    quotient, remainder = divmod(ratio[0], ratio[1])
    if remainder:
        raise NotImplementedError
    return quotient
