"""Württemberg's map sheets (Flurkarten 1:2500): squares of 4000 survey feet, counted from the Tübingen axes.

A sheet is held as the signed indexes of its south-west corner: (0, 0) is NO I 1, (−1, −1) is SW I 1.
"""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Array, as_arrays
from ..earth.units import UNITS
from ..messages import GeodesyError, shorten, tr

SIDE_FEET = 4000
SIDE_METRES = SIDE_FEET * UNITS["wuerttemberg-foot"].metres
MAX_NUMBER = 999
MAX_SHEETS = 50_000  # a rectangle round the whole kingdom takes about 33,000
_ON_THE_LINE = 1e-6  # metres: rounding must not move a point off a sheet line

_NUMERALS = dict(M=1000, CM=900, D=500, CD=400, C=100, XC=90, L=50, XL=40, X=10, IX=9, V=5, IV=4, I=1)  # noqa: C408
_NAME = re.compile(
    r"([NS])\.? ?([OEW])[ ._-]*(?:([IVXLCDM]+)[ ./_-]*(\d{1,3})|(\d{1,3})[ ./_-]+(\d{1,3})|(\d\d)(\d\d))\.?", re.ASCII
)


class Sheet(NamedTuple):
    north: int
    east: int

    @property
    def quadrant(self) -> str:
        return ("N" if self.north >= 0 else "S") + ("O" if self.east >= 0 else "W")

    @property
    def row(self) -> int:
        return self.north + 1 if self.north >= 0 else -self.north

    @property
    def column(self) -> int:
        return self.east + 1 if self.east >= 0 else -self.east

    @property
    def name(self) -> str:
        return f"{self.quadrant} {_roman(self.row)} {self.column}"


@functools.lru_cache(maxsize=MAX_NUMBER + 1)
def _roman(number: int) -> str:
    text = ""
    for letters, value in _NUMERALS.items():
        count, number = divmod(number, value)
        text += letters * count
    return text


def parse_sheet(text: str) -> Sheet:
    """Read NO XXXVIII 6, NO 38 6 or NO 3806."""
    match = _NAME.fullmatch(" ".join(text.upper().split()))
    if match:
        row_text, column_text = filter(None, match.groups()[2:])
        numerals = (number for number in range(1, MAX_NUMBER + 1) if _roman(number) == row_text)
        row, column = int(row_text) if row_text.isdigit() else next(numerals, 0), int(column_text)
        if row and column:
            return Sheet(row - 1 if match[1] == "N" else -row, -column if match[2] == "W" else column - 1)
    raise GeodesyError(tr("“{text}” is not a sheet name such as NO XXXVIII 6, NO 38 6 or NO 3806", text=shorten(text)))


def parse_sheet_list(text: str) -> list[Sheet]:
    """Names separated by commas, semicolons or line ends; each sheet once."""
    return list(dict.fromkeys(parse_sheet(name) for name in re.split(r"[,;\r\n]", text) if name.strip()))


def sheet_index(metres: Array) -> Array:
    """The index along one axis. A point on a sheet line belongs to the sheet farther from the axis."""
    count = np.floor((np.abs(metres) + _ON_THE_LINE) / SIDE_METRES)
    return np.where(metres < -_ON_THE_LINE, -count - 1, count)


def sheet_names(north: Array, east: Array) -> list[str | None]:
    """The sheet of each point, given in ledger metres from Tübingen; None beyond row or column 999."""
    north, east = (sheet_index(np.ravel(metres)) for metres in as_arrays(north, east))
    rows, columns = (np.where(index >= 0, index + 1, -index) for index in (north, east))
    named = (rows <= MAX_NUMBER) & (columns <= MAX_NUMBER)
    heads, tails = _name_parts()
    quadrant = 2 * (north < 0) + (east < 0)
    names = heads[quadrant, np.where(named, rows, 0).astype(int)] + tails[np.where(named, columns, 0).astype(int)]
    names[~named] = None
    return list(names.tolist())


@functools.lru_cache(maxsize=1)
def _name_parts() -> tuple[Array, Array]:
    numbers = range(MAX_NUMBER + 1)
    heads = [[f"{quadrant} {_roman(row)} " for row in numbers] for quadrant in ("NO", "NW", "SO", "SW")]
    return np.array(heads, dtype=object), np.array([str(column) for column in numbers], dtype=object)


def sheet_corners(sheets: Sequence[Sheet]) -> tuple[Array, Array]:
    """Ledger metres north and east, one row for each sheet: its SW, SE, NE and NW corner."""
    index = np.array(sheets, dtype=float).reshape(-1, 2)
    north, east = index[:, :1] + np.array((0, 0, 1, 1)), index[:, 1:] + np.array((0, 1, 1, 0))
    return north * SIDE_METRES, east * SIDE_METRES


def sheets_around(north: Array, east: Array) -> list[Sheet]:
    """The block of sheets that holds all the points, from the north-west. It refuses an absurd number."""
    rows, columns = sheet_index(north), sheet_index(east)
    count = (np.ptp(rows) + 1) * (np.ptp(columns) + 1)
    if not (count <= MAX_SHEETS and max(np.abs(rows).max(), np.abs(columns).max()) < MAX_NUMBER):
        raise GeodesyError(
            tr("the extent is far from Württemberg or would take more than {limit} sheets", limit=MAX_SHEETS)
        )
    return [
        Sheet(row, column)
        for row in range(int(rows.max()), int(rows.min()) - 1, -1)
        for column in range(int(columns.min()), int(columns.max()) + 1)
    ]
