"""Exact arithmetic on giant numbers, and 63 Catalan families.

`Giant` stands in for `int`, `Family` makes and converts combinatorial objects, and `Limits` bounds
the size of results. The calculator's functions are here too.

>>> x = Giant("3^^1000")
>>> x % 10**10
Giant(2464195387)
>>> digits(Giant(9) ** 9**9)
Giant(369693100)
"""

import numbers

from . import functions
from ._factors import Factors, factor
from ._native import VERSION, Family, Giant, IntractableError, Limits
from .functions import *  # noqa: F403

__version__: str = VERSION

__all__ = ["Factors", "Family", "Giant", "IntractableError", "Limits", "factor"]
__all__ += functions.__all__

numbers.Integral.register(Giant)
