"""Settings that all tests share."""

import sys

from hypothesis import settings

settings.register_profile("seeded", derandomize=True, database=None, deadline=None)
settings.load_profile("seeded")

# The expected values are ints, and some have more digits than Python writes by default.
sys.set_int_max_str_digits(0)
