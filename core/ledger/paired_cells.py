"""A column with both coordinates in each cell, as "48.52, 9.05" or "POINT (9.05 48.52)". It gives two new ones."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from .headers import coordinate_columns, names_an_angle

_POINT = re.compile(
    r"(?:SRID=\d+;)?POINT ?Z? ?\( ?(-?\d+(?:\.\d+)?) (-?\d+(?:\.\d+)?)(?: -?[\d.]+)? ?\)", re.IGNORECASE
)
_TWO_NUMBERS = re.compile(r"[(\[]? ?(-?\d+\.\d{3,})(?: ?[,;] ?| )(-?\d+\.\d{3,}) ?[)\]]?")


class Half(NamedTuple):
    name: str
    column: int
    spelling: re.Pattern[str]
    which: int  # of the cell's numbers, from 1

    def cells(self, columns: Sequence[Sequence[str]]) -> list[str]:
        return [found[self.which] if found else "" for found in map(self.spelling.fullmatch, columns[self.column])]


def find_halves(names: Sequence[str], rows: Sequence[Sequence[str]]) -> list[Half]:
    """Empty if the table has columns of their own for the coordinates."""
    if any(coordinate_columns(names)) or sum(map(names_an_angle, names)) > 1:
        return []
    for column, name in enumerate(names):
        cells = [row[column] for row in rows if len(row) > column and row[column]]
        for spelling, endings in ((_POINT, ("east", "north")), (_TWO_NUMBERS, ("1", "2"))):
            if 2 * sum(bool(spelling.fullmatch(cell)) for cell in cells) > len(cells):
                return [Half(f"{name}_{ending}", column, spelling, which) for which, ending in enumerate(endings, 1)]
    return []
