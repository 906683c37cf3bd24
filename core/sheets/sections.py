"""The names of the Austrian stable cadastre, such as W.C.II.14.ag.

A square of 4000 klafter has a Roman column, counted west or east from the axis, and an Arabic row, counted from the
north of the crown land. Its twenty sheets have a–d from east to west, and e–i from north to south. Czech offices
number them 1–20 instead, by rows from the north-west: V.S.XII-13-13 is O.C.XII.13.dh.
"""

from __future__ import annotations

import re
from functools import cached_property

from ..messages import GeodesyError, tr
from .named import Indexes, NameParts
from .numerals import GAP, PAIR, count_from_axis, read_number, roman

_FROM_WEST, _FROM_SOUTH = "dcba", "ihgfe"
_MAX_COLUMN, _MAX_ROW = 99, 199  # so the C of W.C. is never a numeral


class Sections:
    examples = "W.C.II.14.ag, O IX 23 dh, V.S.XII-13-13"
    columns = range(-4 * _MAX_COLUMN, 4 * _MAX_COLUMN)

    def __init__(self, last_northern_row: int, prefix: str = "") -> None:
        """That row touches the y axis from the north. The cadastre's exports put `prefix` before a name."""
        self._last_northern_row, self._prefix = last_northern_row, prefix
        self.rows = range(5 * (last_northern_row - _MAX_ROW), 5 * last_northern_row)

    @cached_property
    def pattern(self) -> re.Pattern[str]:
        side = rf"(?:(?P<side>[WOE])(?:{GAP}*C)?|(?P<czech>[ZV]){GAP}*S)"
        letters = rf"{GAP}*(?P<across>[A-Z]){GAP}*(?P<down>[A-Z])"
        number = rf"(?(czech){GAP}+(?P<number>\d\d?)|(?!))"  # only after Z.S. or V.S.
        name = rf"{side}{GAP}*{PAIR}(?:{letters}|{number})"
        return re.compile(rf"(?:{self._prefix}{GAP}*)?{name}" if self._prefix else name, re.ASCII)

    def indexes(self, match: re.Match[str]) -> tuple[int, int]:
        column, row = read_number(match["first"]), read_number(match["second"])
        across, down = _letters(match)
        if across not in _FROM_WEST or down not in _FROM_SOUTH:
            raise GeodesyError(tr("the first letter must be one of a–d, and the second one of e–i"))
        square = -column if (match["side"] or match["czech"]) in "WZ" else column - 1
        return 5 * (self._last_northern_row - row) + _FROM_SOUTH.index(down), 4 * square + _FROM_WEST.index(across)

    def parts(self, sheet: Indexes) -> NameParts:
        north, east = sheet
        side, row, column = "O" if east >= 0 else "W", self._last_northern_row - north // 5, count_from_axis(east // 4)
        return NameParts(
            f"{side}.C.{roman(column)}.{row}.{_FROM_WEST[east % 4]}{_FROM_SOUTH[north % 5]}", side, row, column
        )


def _letters(match: re.Match[str]) -> tuple[str, str]:
    if not match["number"]:
        return match["across"].lower(), match["down"].lower()
    if not 1 <= int(match["number"]) <= 20:
        raise GeodesyError(tr("the sheets of a square are numbered from 1 to 20"))
    from_north, from_west = divmod(int(match["number"]) - 1, 4)
    return _FROM_WEST[from_west], _FROM_SOUTH[-1 - from_north]
