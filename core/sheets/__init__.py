"""Map sheets: their names and corners."""

from .quadrants import Sheet, parse_sheet, parse_sheet_list, sheet_corners, sheet_names, sheets_around

__all__ = ["Sheet", "parse_sheet", "parse_sheet_list", "sheet_corners", "sheet_names", "sheets_around"]
