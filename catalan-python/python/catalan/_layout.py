"""Format specifications, applied to the text of a Giant."""

import re
from decimal import Decimal

DECIMAL_SPEC = re.compile(
    r"((?P<fill>.)?(?P<align>[<>=^]))?(?P<sign>[-+ ])?#?"
    r"(?P<zero>0)?(?P<width>[0-9]*)(?P<group>[,_])?(?P<type>d)?",
    re.DOTALL,
)


def wants_digits(spec: str) -> bool | None:
    """Say whether a specification needs every decimal digit, or None if it is not decimal."""
    parts = DECIMAL_SPEC.fullmatch(spec)
    if parts is None:
        return None
    return bool(parts["type"] or parts["group"] or parts["zero"] or parts["align"] == "=")


def lay_out(text: str, spec: str) -> str:
    """Sign, group and pad decimal digits or an expression, as a decimal specification says."""
    parts = DECIMAL_SPEC.fullmatch(spec)
    assert parts is not None
    fill = parts["fill"] or parts["zero"] or " "
    align = parts["align"] or ("=" if parts["zero"] else ">")
    sign = parts["sign"] or "-"
    if not wants_digits(spec):
        names, end, last_sum = text.rpartition("; ")
        if sign != "-" and not last_sum.startswith(("-", "(-")):
            text = names + end + sign + last_sum
        return format(text, fill + align + parts["width"])
    # Decimal lays out any number of digits as int would, but groups only with commas, and groups
    # the zeros in front only if they come from the flag.
    padding = f"{sign}0" if (fill, align) == ("0", "=") else f"*{align}{sign}"
    comma = "," if parts["group"] else ""
    laid_out = format(Decimal(text), f"{padding}{parts['width'].lstrip('0') or 1}{comma}f")
    return laid_out.translate({ord("*"): fill, ord(","): parts["group"]})
