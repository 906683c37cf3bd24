"""Map sheets: their names and corners. The catalogue lists the series."""

from .quadrants import Sheet
from .series import Indexes, Series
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

__all__ = [
    "SIDE_FEET",
    "SIDE_METRES",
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
