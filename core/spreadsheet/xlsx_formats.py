"""What an XLSX number format makes of a stored number (ECMA-376, part 1, § 18.8.30–31)."""

from __future__ import annotations

import re
from datetime import datetime, timedelta
from functools import partial
from typing import Callable

from .angles import DRESSED, undressed
from .cells import Cell, Duration, number_cell

BUILT_IN = {
    **dict.fromkeys(("14", "15", "16", "17", "22"), "yyyy-mm-dd"),
    **dict.fromkeys(("18", "19", "20", "21", "46"), "h:mm:ss"),
    **dict.fromkeys(("45", "47"), "mm:ss"),
}
_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|general', re.IGNORECASE)
_DAY = 86_400


def reader_for(code: str, first_day: datetime) -> Callable[[str], Cell]:
    """From the stored digits to the cell."""
    letters = _LITERALS.sub("", code).lower()
    if dressed := DRESSED.search(re.sub(r'["\\]', "", code).replace("#", "0")):
        return lambda stored: undressed(float(stored), bool(dressed[1]))
    if re.search("[yd]", letters):
        return partial(_date, first_day)
    if re.search(r"h.*m|m.*s", letters):
        unit = _largest_unit(letters)
        return lambda stored: Duration(float(stored) * _DAY, unit)
    if re.fullmatch("00+", code):
        return lambda stored: stored.zfill(len(code)) if stored.isdigit() else number_cell(stored)
    return number_cell


def _largest_unit(letters: str) -> str:
    if "h" in letters:
        return "hours"
    return "minutes" if "[m" in letters else "unsure"


def _date(first_day: datetime, stored: str) -> str:
    """Never as its number, which could pass for a coordinate."""
    try:
        moment = first_day + timedelta(seconds=round(float(stored) * _DAY))
    except OverflowError:
        return "###"
    return moment.strftime("%Y/%m/%d %H:%M:%S").replace(" 00:00:00", "")
