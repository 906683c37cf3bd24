"""What the names of the two columns say about a list."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..text.unit_names import unit_in_name
from .column_names import read_name, words_in

_MODERN_WORDS = re.compile(r"rechts\w*|hoch\w*|rw|hw|r|h|eastings?|northings?|gk|utm\w?|gauss")


class Hints(NamedTuple):
    modern: bool = False  # they are named as in a modern grid
    swapped: bool | None = None  # the first runs east or west; None if they do not say
    units: tuple[str, ...] = ()  # the keys of those that they may name
    are_nameless: bool = False  # not even as x and y
    titles: str = ""
    text: str = ""  # the names and the titles run together, in which a datum may be named

    @classmethod
    def of(cls, first: str, second: str, titles: str = "") -> Hints:
        words, axis = [words_in(first), words_in(second)], read_name(first).axis
        unit = unit_in_name(first) or unit_in_name(second)
        return cls(
            modern=all(any(map(_MODERN_WORDS.fullmatch, each)) and "soldner" not in each for each in words),
            swapped={"north": False, "east": True}.get(axis),
            units=unit.keys if unit else (),
            are_nameless=not axis,
            titles=titles,
            text=_run_together(f"{first} {second} {titles}"),
        )

    def names_unit(self, key: str) -> bool:
        return key in self.units

    def names_a_grid(self, swapped: bool) -> bool:
        """Whether they speak for a modern grid with the columns in this order."""
        return self.modern and self.swapped in (None, swapped)

    def names_datum(self, name: str) -> bool:
        """As "ETRS89" or "WGS 84". A shorter name may be in the text by chance."""
        return len(_run_together(name)) > 3 and _run_together(name) in self.text


def _run_together(text: str) -> str:
    return re.sub(r"[\W_]", "", text.casefold())


NO_HINTS = Hints()
