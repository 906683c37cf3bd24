"""The names of Baden's sheets, such as 239.31: a row counted southward, and a column counted eastward."""

from __future__ import annotations

import re

from .named import Indexes, NameParts
from .numerals import GAP, read_number

# Row 35 and column 73 have the origin at their south-west corner.
_ROW_OF_ORIGIN, _COLUMN_OF_ORIGIN = 35, 73
_LAST_ROW, _LAST_COLUMN = 252, 175


class RowsAndColumns:
    examples = "239.31"
    pattern = re.compile(rf"(?P<row>\d{{1,3}})(?P<gap>{GAP}+)(?P<column>\d{{1,3}})", re.ASCII)
    rows = range(_ROW_OF_ORIGIN - _LAST_ROW, _ROW_OF_ORIGIN)
    columns = range(1 - _COLUMN_OF_ORIGIN, _LAST_COLUMN + 1 - _COLUMN_OF_ORIGIN)

    def indexes(self, match: re.Match[str]) -> tuple[int, int]:
        return _ROW_OF_ORIGIN - read_number(match["row"]), read_number(match["column"]) - _COLUMN_OF_ORIGIN

    def parts(self, sheet: Indexes) -> NameParts:
        north, east = sheet
        row, column = _ROW_OF_ORIGIN - north, east + _COLUMN_OF_ORIGIN
        return NameParts(f"{row}.{column}", None, row, column)
