"""What the readers of both formats give."""

from __future__ import annotations

import math
from typing import List, NamedTuple, Tuple, Union

from ..messages import GeodesyError, tr

MAX_CELLS = 20_000_000  # a few bytes can repeat a cell a billion times
_DIGITS = 15


class Duration(NamedTuple):
    """A typed 48:31:12.4. `largest_unit` is the first that its format shows: "hours", "minutes" or "unsure".

    It is unsure in mm:ss.0, which spreadsheets choose by themselves both for 48:31:12.4 and for 48:31.2.
    """

    seconds: float
    largest_unit: str


class Number(str):
    """A number cell, with a decimal point. Unlike typed text, it has one value whatever the decimal mark is set to."""


def number_cell(stored: str) -> str:
    """Spreadsheets store 17 digits and show 15, so that 5.0999999999999996 is 5.1."""
    try:
        value = float(stored)
    except ValueError:
        return stored
    is_a_code = stored.isdigit() and len(stored) > _DIGITS
    return stored if is_a_code or not math.isfinite(value) else Number(f"{value:.{_DIGITS}g}")


Cell = Union[str, Duration]
Rows = List[Tuple[int, List[Cell]]]  # the filled rows, each with its number from 1


class CellBudget:
    def __init__(self) -> None:
        self._left = MAX_CELLS

    def spend(self, count: int) -> None:
        self._left -= count
        if self._left < 0:
            raise GeodesyError(
                tr("The spreadsheet has more than {limit} million cells. Save it as CSV.", limit=MAX_CELLS // 10**6)
            )
