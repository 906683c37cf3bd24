"""A sheet's name within a file's name, as in "Flurkarte NO 3806.jpg"."""

from __future__ import annotations

import re
from pathlib import Path

from ..messages import GeodesyError, shorten, tr
from .series import Series


def sheet_in_file_name(path: str, series: Series) -> tuple[int, int]:
    stem = Path(path).stem
    within = re.compile(rf"(?<![^\W\d_])(?:{series.scheme.pattern.pattern})(?![^\W_])", re.IGNORECASE)
    # "Scan No. 1234" holds a number, not a sheet of the north-east.
    names = [match[0] for match in within.finditer(stem) if not re.match(r"No(?![a-z])", match[0])]
    sheets = set(map(series.parse, names))
    if len(sheets) == 1:
        return sheets.pop()
    values = {"name": shorten(stem), "series": tr(series.name)}
    if sheets:
        raise GeodesyError(tr("The file's name “{name}” holds several sheets of {series}. Set SHEET.", **values))
    raise GeodesyError(tr("The file's name “{name}” holds no sheet of {series}. Set SHEET, or check SERIES.", **values))
