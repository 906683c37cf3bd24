"""The names of Württemberg and Bavaria: quadrant, Roman row and Arabic column, each counted from the axes."""

from __future__ import annotations

import re
from functools import cached_property
from typing import NamedTuple

from .named import Indexes, NameParts
from .numerals import GAP, MAX_NUMBER, PAIR, count_from_axis, read_number, roman


class Sheet(NamedTuple):
    """The signed indexes of its south-west corner: (0, 0) is NO I 1, (−1, −1) is SW I 1."""

    north: int
    east: int

    @property
    def quadrant(self) -> str:
        return ("N" if self.north >= 0 else "S") + ("O" if self.east >= 0 else "W")

    @property
    def row(self) -> int:
        return count_from_axis(self.north)

    @property
    def column(self) -> int:
        return count_from_axis(self.east)

    @property
    def name(self) -> str:
        return f"{self.quadrant} {roman(self.row)} {self.column}"


class Quadrants:
    examples = "NO XXXVIII 6, NO 38 6, NO 3806, NO 03806"
    rows = columns = range(-MAX_NUMBER, MAX_NUMBER)  # the indexes that have a name

    def __init__(self, has_quarters: bool = False) -> None:
        """A quarter of a Bavarian sheet has a letter after the sheet's name."""
        self._has_quarters = has_quarters

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        sheet = rf"(?P<ns>[NS]){GAP}{{0,2}}(?P<ew>[OEW]){GAP}*(?:(?P<both>[01]?\d{{4}})|{PAIR})"
        return re.compile(rf"{sheet}(?:{GAP}*(?P<part>[A-D]))?" if self._has_quarters else sheet, re.ASCII)

    def indexes(self, match: re.Match[str]) -> tuple[int, int]:
        both = match["both"]
        row, column = map(read_number, (both[:-2], both[-2:]) if both else (match["first"], match["second"]))
        return row - 1 if match["ns"] == "N" else -row, -column if match["ew"] == "W" else column - 1

    def parts(self, sheet: Indexes) -> NameParts:
        named = Sheet(*sheet)
        return NameParts(named.name, named.quadrant, named.row, named.column)
