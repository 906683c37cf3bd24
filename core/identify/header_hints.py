"""What the names of the two columns say about a list."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..ledger.header_units import UNIT_WORDS
from ..ledger.headers import meaning_of, words_of

_MODERN_WORDS = re.compile(r"rechts\w*|hoch\w*|rw|hw|r|h|easting|northing|gk\d*|utm\d*|gau(?:ss|ß)")


class Hints(NamedTuple):
    modern: bool = False  # they are named as in a modern grid
    swapped: bool | None = None  # the first runs east or west; None if they do not say
    unit: str = ""  # a pattern for the keys of the units that they name

    @classmethod
    def of(cls, first: str, second: str) -> Hints:
        words = [words_of(first), words_of(second)]
        meaning = meaning_of(first)
        return cls(
            modern=all(any(map(_MODERN_WORDS.fullmatch, each)) and "soldner" not in each for each in words),
            swapped=not meaning.runs_north if meaning and meaning.direction else None,
            unit=next((UNIT_WORDS[word] for each in words for word in each[1:] if word in UNIT_WORDS), ""),
        )

    def names_unit(self, key: str) -> bool:
        return bool(self.unit and re.search(self.unit, key))

    def names_a_grid(self, swapped: bool) -> bool:
        """Whether they speak for a modern grid with the columns in this order."""
        return self.modern and self.swapped in (None, swapped)


NO_HINTS = Hints()
