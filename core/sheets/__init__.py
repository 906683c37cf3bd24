"""Map sheets: their names and corners. The catalogue lists the series."""

from typing import Union

from .graticule import GraticuleSeries
from .named import Indexes
from .quadrants import Sheet
from .series import Series
from .wuerttemberg import (
    SIDE_FEET,
    SIDE_METRES,
    parse_sheet,
    parse_sheet_list,
    sheet_corners,
    sheet_index,
    sheet_names,
    sheets_around,
)

AnySeries = Union[Series, GraticuleSeries]

__all__ = [
    "SIDE_FEET",
    "SIDE_METRES",
    "AnySeries",
    "GraticuleSeries",
    "Indexes",
    "Series",
    "Sheet",
    "parse_sheet",
    "parse_sheet_list",
    "sheet_corners",
    "sheet_index",
    "sheet_names",
    "sheets_around",
]
