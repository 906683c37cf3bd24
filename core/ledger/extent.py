"""Where the first table of a file ends. A second one would upset every step that finds the layout."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable

from .headers import coordinate_columns, names_the_same_column

_WORD = re.compile(r"[^\s;|,]+")
_CELL = re.compile(r"[^\t;|,]+")
_NUMBER = re.compile(r"\d+(?:\.\d+)+|\d+,\d+(?![.\d])|\d{3,}")  # more than a page's or a parish's


def last_line(lines: Iterable[tuple[int, str]], header_row: int | None) -> float:
    """`lines` are the first filled ones, numbered. They are not cut into cells, as the separator depends on this.

    The table ends before another header, or where a point's name comes again after a gap: with fewer digits, or under
    a line of several words. A table that only then names x and y is the one that counts, and so is one whose
    `header_row` the user gives.
    """
    digits_by_name: dict[str, int] = {}
    above: list[list[str]] = []  # the cells of the lines above the first point
    last, is_under_words, has_axes = 0, False, False
    for number, text in lines:
        if number < (header_row or 0):
            continue
        name, *others = _WORD.findall(text) or [""]
        numbers = _NUMBER.findall(text.replace(name, "", 1))
        if len(numbers) < 2:
            is_under_words = is_under_words or len(others) > 1
            if not has_axes and all(coordinate_columns([name, *others])):
                digits_by_name, has_axes = {}, True
            if not digits_by_name:
                above.append(_cells(text))
            elif has_axes and _is_another_header(text, above):
                return last
            continue
        digits = sum(len(re.sub("[.,]", "", each).lstrip("0")) for each in numbers)
        if number > last + 1 and name in digits_by_name and (is_under_words or digits < digits_by_name[name] - 1):
            return last
        digits_by_name.setdefault(name, digits)
        last, is_under_words = number, False
    return math.inf


def _cells(text: str) -> list[str]:
    cells = [cell.strip() for cell in _CELL.findall(text) if cell.strip()]
    return cells if len(cells) > 1 else text.split()


def _is_another_header(text: str, above: list[list[str]]) -> bool:
    cells = _cells(text)
    is_the_same = any(len(own) == len(cells) and all(map(names_the_same_column, own, cells)) for own in above)
    return len(cells) > 2 and not re.search(r"\d", text) and not is_the_same
