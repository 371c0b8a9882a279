"""The first use of all that is set up under a lock: modules, and the tables of other crates.

A child process that is forked while another thread holds such a lock would wait for it for ever.
So all of them are taken, and let go, while the package is imported.
"""

from contextlib import suppress

from . import _layout, _members, _numbers, _symbolic  # noqa: F401
from ._native import Family, Giant, Limits, call


def rehearse() -> None:
    """Go once through the classes, the conversions and the errors, which takes a millisecond."""
    with Limits():
        for name in ("dyck-paths", "triangulations"):
            family = Family(name)
            family.size(next(family.enumerate(1)))
        dense = Giant(3**2000)
        call("abs_diff", [dense * dense, True])
    for function, argument in [(Giant, "x"), (Giant, None), (Family, 0), (family.size, [None])]:
        with suppress(TypeError, ValueError):
            function(argument)  # type: ignore[operator]
    with suppress(TypeError):
        family.unrank(1, None)  # type: ignore[arg-type]
