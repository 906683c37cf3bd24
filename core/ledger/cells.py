"""What a cell or a row looks like."""

from __future__ import annotations

import functools
import re
from collections.abc import Sequence
from typing import Any, Callable

from ..messages import GeodesyError
from ..text.angles import parse_angle
from ..text.lengths import split_length
from ..text.numbers import plain_signs, readings

_SIGNS = {"+": "+", "-": "-", "±": "±", "plus": "+", "minus": "-"}
_SIDES = {"n", "s", "o", "e", "w", "nördl.", "südl.", "östl.", "westl."}
_NAME_WITH_X = re.compile(r"[xX]\d\d?")  # a header or a point's name, not a complement
_COORDINATE = re.compile(r"(?<![\w.,])\d[\d.,']{2,}[.,]\d+(?![\w.,]*\w)")


@functools.lru_cache(maxsize=4096)
def is_number(cell: str) -> bool:
    return readings(cell) != (None, None) and not _NAME_WITH_X.fullmatch(cell)


@functools.lru_cache(maxsize=4096)
def is_a_length(cell: str) -> bool:
    """With its unit, as 12 ch 50 lk."""
    return cell[-1:].isalpha() and bool(split_length(cell))


@functools.lru_cache(maxsize=4096)
def is_value(cell: str) -> bool:
    """A number or an angle."""
    if is_number(cell):
        return True
    try:
        parse_angle(cell)
    except GeodesyError:
        return False
    return cell[0].isdigit() or len(cell) > 3  # E1 and N2 are headers


def magnitude(cell: str) -> float:
    """A number's size, with a lone mark taken for the decimal one; 0 for anything else."""
    return min((abs(value) for value in readings(cell) if value is not None), default=0.0)


def value_count(cells: Sequence[str]) -> int:
    return sum(map(is_value, cells))


def looks_like_data(cells: Sequence[str]) -> bool:
    """Two values, or two cells that are mostly digits: a mistyped number must not make its row a header."""
    return sum(is_value(cell) or 2 * sum(map(str.isdigit, cell)) > max(len(cell), 6) for cell in cells) > 1


def mentions_coordinates(cells: Sequence[str]) -> bool:
    """Two long numbers with fractions, wherever they stand."""
    return sum(is_number(found) for cell in cells for found in _COORDINATE.findall(cell)) > 1


def sign_of(cell: str) -> str:
    """+, - or ± if the cell is only that; else empty."""
    return _SIGNS.get(plain_signs(cell).lower().lstrip("'"), "")


def is_a_side(cell: str) -> bool:
    return cell.lower() in _SIDES


def column(rows: Sequence[Sequence[str]], index: int) -> list[str]:
    """The filled cells of one column."""
    return [cells[index] for cells in rows if 0 <= index < len(cells) and cells[index]]


def mostly(test: Callable[[Any], object], cells: Sequence[Any]) -> bool:
    return 2 * sum(bool(test(cell)) for cell in cells) > len(cells)
