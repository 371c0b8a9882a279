"""The lists and strings that a Family gives out."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ._native import Family


class Drawable:
    """What lets a notebook show an object as its family's picture."""

    family: Family

    def _repr_svg_(self) -> str | None:
        try:
            return self.family.draw(self)  # type: ignore[arg-type]
        except (OverflowError, TypeError, ValueError):
            # It is too large to look at, or was changed and is no member. Its text is shown.
            return None


class ListMember(Drawable, list[Any]):
    """A list that is an object of the Family in its attribute `family`."""


class StrMember(Drawable, str):
    """A string that is an object of the Family in its attribute `family`."""
