"""The names of the Austrian stable cadastre, such as W.C.II.14.ag.

A square of 4000 klafter has a Roman column, counted west or east from the axis, and an Arabic row, counted from the
north of the crown land. Its twenty sheets have a–d from east to west, and e–i from north to south.
"""

from __future__ import annotations

import re

from ..messages import GeodesyError, tr
from .numerals import GAP, PAIR, count_from_axis, read_number, roman

_FROM_WEST, _FROM_SOUTH = "dcba", "ihgfe"
_MAX_COLUMN, _MAX_ROW = 99, 199  # so the C of W.C. is never a numeral


class Sections:
    examples = "W.C.II.14.ag, O IX 23 dh, Z.S. 2 14 ag"
    pattern = re.compile(
        rf"(?:(?P<side>[WOE])(?:{GAP}*C)?|(?P<czech>[ZV]){GAP}*S){GAP}*{PAIR}{GAP}*"
        rf"(?P<across>[A-Z]){GAP}*(?P<down>[A-Z])",
        re.ASCII,
    )
    columns = range(-4 * _MAX_COLUMN, 4 * _MAX_COLUMN)

    def __init__(self, last_northern_row: int) -> None:
        """That row touches the y axis from the north."""
        self._last_northern_row = last_northern_row
        self.rows = range(5 * (last_northern_row - _MAX_ROW), 5 * last_northern_row)

    def indexes(self, match: re.Match[str]) -> tuple[int, int]:
        column, row = read_number(match["first"]), read_number(match["second"])
        across, down = match["across"].lower(), match["down"].lower()
        if across not in _FROM_WEST or down not in _FROM_SOUTH:
            raise GeodesyError(tr("the first letter must be one of a–d, and the second one of e–i"))
        square = -column if (match["side"] or match["czech"]) in "WZ" else column - 1
        return 5 * (self._last_northern_row - row) + _FROM_SOUTH.index(down), 4 * square + _FROM_WEST.index(across)

    def parts(self, north: int, east: int) -> tuple[str, str, int, int]:
        """The name, side of the axis, row and column."""
        side, row, column = "O" if east >= 0 else "W", self._last_northern_row - north // 5, count_from_axis(east // 4)
        return f"{side}.C.{roman(column)}.{row}.{_FROM_WEST[east % 4]}{_FROM_SOUTH[north % 5]}", side, row, column
