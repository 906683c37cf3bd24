"""Finding a table's header in its first rows: one line or several, with or without a row of units."""

from __future__ import annotations

import re
from collections import Counter
from itertools import zip_longest
from typing import NamedTuple

from ..text.unit_names import UNIT_WORDS
from .cells import column, is_a_side, is_value, looks_like_data, mostly, sign_of, value_count
from .headers import coordinate_columns, meaning_of, names_an_angle, names_one_pair, words_of
from .signs import names_a_sign
from .stated import is_only_a_crs
from .table import Row

_OTHER_UNITS = {"grad", "deg", "degrees", "gon", "min", "sek", "sec", "wert", "werte", "nr", "no", "in"}
_BEGINS_AS_A_NAME = re.compile(r"[_#(\[]*[^\W\d_]")
_YEAR = re.compile(r"(?:1[5-9]|20)\d\d")


class Header(NamedTuple):
    cells: list[str]  # one name for each column; empty if there is no header
    rows: list[Row]  # as they stand in the file
    last_line: int  # the data begin below it


NO_HEADER = Header([], [], 0)


def find_header(head: list[Row], positional: bool) -> Header:
    found = (rule(head) for rule in (_naming_coordinates, _text_above_numbers, _names_that_hold_numbers))
    index = next((each for each in found if each is not None), None)
    if index is None:
        return Header([], [], _first_data_row(head).line - 1)
    rows = [head[index]]
    for upper in [row for row in reversed(head[:index]) if not row.comment][:2]:
        if not (positional and _is_upper_line(upper, rows[0])):
            break
        rows.insert(0, upper)
    return with_lower_lines(rows, head[index + 1 :], positional)


def with_lower_lines(rows: list[Row], below: list[Row], positional: bool) -> Header:
    """The header that begins with `rows`, and takes in any line of units or sub-headings."""
    names = rows[0].cells
    for row in rows[1:]:
        names = _joined(names, row.cells)
    for row in [row for row in below if not row.comment or is_lower_line(row.cells)][:2]:
        if not is_lower_line(row.cells):
            break
        names, rows = _joined(names, row.cells if positional else _placed(row.cells, names)), [*rows, row]
    return Header(names, rows, rows[-1].line)


def table_width(header: list[str], below: list[list[str]], cells_are_certain: bool) -> int:
    """In a text file, surplus cells are the sign of a stray separator, and their row is refused."""
    widths = Counter(map(len, below))
    if cells_are_certain:
        return max([len(header), *widths])
    if not header:
        return max(widths, key=lambda width: (widths[width], width), default=1)
    # The last name may stand over a sign and its number, in either order.
    last, beyond = column(below, len(header) - 1), column(below, len(header))
    signed = beyond and (all(map(sign_of, beyond)) or (all(map(sign_of, last)) and mostly(is_value, beyond)))
    has_a_side = beyond and all(map(is_a_side, beyond))
    return len(header) + 1 if signed or has_a_side else len(header)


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


def _naming_coordinates(head: list[Row]) -> int | None:
    """The last such row before the data that it heads: a title may speak of x and y too."""
    found = None
    for index, row in enumerate(head):
        if found is not None and looks_like_data(row.cells) and not row.comment:
            break
        if looks_like_data(row.cells) or not all(coordinate_columns(row.cells)):
            continue
        if not row.comment or ((found is None or head[found].comment) and _suits(row.cells, head[index + 1 :])):
            found = index
    return found


def _suits(names: list[str], below: list[Row]) -> bool:
    data = [row.cells for row in below if looks_like_data(row.cells) and not row.comment]
    north, east = coordinate_columns(names)
    as_wide = any(len(cells) == len(names) for cells in data)
    is_sentence = not names_one_pair(" ".join(re.sub(r"[(\[].*", "", name) for name in names))
    return (
        as_wide and not is_sentence and all(mostly(is_value, column(data, names.index(name))) for name in north + east)
    )


def _usual_width(head: list[Row]) -> int:
    widths = Counter(len(row.cells) for row in head if value_count(row.cells) and not row.comment).most_common(1)
    return widths[0][0] if widths else max(len(row.cells) for row in head)


def _text_above_numbers(head: list[Row]) -> int | None:
    usual = _usual_width(head)
    for index, row in enumerate(head):
        values = value_count(row.cells)
        if not row.comment and (looks_like_data(row.cells) or 0 < values >= usual - 1):
            return None
        fits = len(row.cells) == usual if row.comment else len(row.cells) >= usual
        below = head[index + 1] if index + 1 < len(head) else None
        is_last_comment = below is None or (not below.comment and value_count(below.cells) > 0)
        if row.comment and len([cell for cell in row.cells if meaning_of(cell)]) > 1:
            continue  # as a header it would have been found by those names
        if row.comment and is_only_a_crs(" ".join(row.cells)):
            continue
        if fits and not values and 2 * sum(map(bool, row.cells)) > usual and (is_last_comment or not row.comment):
            return index
    return None


def _names_that_hold_numbers(head: list[Row]) -> int | None:
    """As "X 1992" or the year of a census. The row is told by its words, which stand over the columns of numbers."""
    index = next((index for index, row in enumerate(head) if looks_like_data(row.cells) and not row.comment), None)
    if index is None:
        return None
    cells = head[index].cells
    data = [row.cells for row in head[index + 1 :] if looks_like_data(row.cells) and not row.comment]
    over_numbers = [cell for place, cell in enumerate(cells) if cell and mostly(_is_plain_value, column(data, place))]
    words = [cell for cell in over_numbers if _BEGINS_AS_A_NAME.match(cell)]
    others_are_years = all(cell in words or _YEAR.fullmatch(cell) for cell in over_numbers)
    is_as_wide = len(cells) >= _usual_width(head)
    return index if len(set(words)) > 1 and others_are_years and is_as_wide and not all(map(is_value, words)) else None


def _is_plain_value(cell: str) -> bool:
    return is_value(cell) and not cell[0].isalpha()


def _first_data_row(head: list[Row]) -> Row:
    usual = _usual_width(head)
    rows = [row for row in head if not row.comment] or head
    data = [row for row in rows if looks_like_data(row.cells) or (len(row.cells) == usual and value_count(row.cells))]
    return next(iter(data or [row for row in rows if len(row.cells) > 1] or rows))


def _is_upper_line(upper: Row, lower: Row) -> bool:
    """A title stands in one cell. An upper line names columns that the lower leaves blank, or the same axes."""
    if value_count(upper.cells) or sum(map(bool, upper.cells)) < 2:
        return False
    pairs = list(zip_longest(upper.cells, lower.cells, fillvalue=""))
    same_axes = sum(bool(meaning_of(above) and meaning_of(below)) for above, below in pairs) > 1
    over_angles = sum(map(names_an_angle, upper.cells)) > 1
    return same_axes or over_angles or any(above and not below for above, below in pairs[: len(lower.cells)])


def is_lower_line(cells: list[str]) -> bool:
    filled = list(filter(None, cells))
    return any(not sign_of(cell) or len(filled) > 3 for cell in filled) and all(map(_is_sub_heading, filled))


def _is_sub_heading(cell: str) -> bool:
    """A unit, a sign, or the rest of a word."""
    if re.search(r"\d", cell):
        return False
    words = words_of(cell)
    bracketed = cell[0] in "([" and cell[-1] in ")]"
    has_unit = any(word in UNIT_WORDS for word in words) and len(words) <= 3
    return bracketed or has_unit or names_a_sign(cell) or all(word in _OTHER_UNITS for word in words)


def _placed(units: list[str], names: list[str]) -> list[str]:
    """Where gaps leave no trace, fewer units than columns begin at the first coordinate."""
    north, east = coordinate_columns(names)
    first = min((names.index(name) for name in north + east), default=len(names))
    return [""] * max(min(first, len(names) - len(units)), 0) + units


def _joined(upper: list[str], lower: list[str]) -> list[str]:
    names, spanning = [], ""
    for above, below in zip_longest(upper, lower, fillvalue=""):
        spanning = above or (spanning if below else "")
        if not below or (below == "-" and not meaning_of(spanning)):
            names.append(above)
        elif above.endswith("-") and below.islower():
            names.append(above[:-1] + below)
        elif meaning_of(below) and not meaning_of(above):  # "Soldner" over "Rechtswert"
            names.append(f"{below} {spanning}".strip() if lower.count(below) > 1 or _has_unit(spanning) else below)
        else:  # "Ordinate" over "±" and "Meter"
            names.append(f"{spanning if meaning_of(spanning) else above} {below}".strip())
    return names


def _has_unit(name: str) -> bool:
    return any(word in UNIT_WORDS for word in words_of(name))
