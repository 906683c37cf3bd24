"""Finding a table's header and width in its first rows."""

from __future__ import annotations

from collections import Counter
from itertools import zip_longest

from ..messages import GeodesyError
from ..text.angles import parse_angle
from ..text.numbers import readings
from .headers import coordinate_columns
from .limits import Row


def _is_number(cell: str) -> bool:
    if readings(cell) != (None, None):
        return True
    try:
        parse_angle(cell)
    except GeodesyError:
        return False
    return cell[0].isdigit() or len(cell) > 3  # E1 and N2 are headers


def number_count(row: Row) -> int:
    return sum(map(_is_number, row.cells))


def find_header(head: list[Row]) -> Row:
    """The header; if there is none, an empty row just above the data."""
    for row in head:
        if all(coordinate_columns(row.cells)):
            return row
    width = Counter(len(row.cells) for row in head if number_count(row)).most_common(1)
    usual = width[0][0] if width else max(len(row.cells) for row in head)
    first = next(
        (index for index, row in enumerate(head) if number_count(row) >= min(usual - 1, 2) and number_count(row)), None
    )
    for row in head[:first]:
        if len(row.cells) >= usual and not number_count(row) and 2 * sum(map(bool, row.cells)) > usual:
            return row
    data = next(row for row in head if len(row.cells) > 1 or usual == 1)
    return Row(data.line - 1, [])


def table_width(header: list[str], below: list[Row], cells_are_certain: bool) -> int:
    """In a text file, surplus cells are the sign of a stray separator, and their row is refused."""
    widths = Counter(len(row.cells) for row in below)
    if cells_are_certain:
        return max([len(header), *widths])
    return len(header) or max(widths, key=lambda width: (widths[width], width), default=1)


def field_names(header: list[str], width: int) -> list[str]:
    names: dict[str, str] = {}
    for index, cell in zip_longest(range(1, width + 1), header, fillvalue=""):
        name = base = " ".join(str(cell).lstrip("#").split()) or f"field_{index}"
        count = 1
        while name.casefold() in names:
            count += 1
            name = f"{base}_{count}"
        names[name.casefold()] = name
    return list(names.values())
