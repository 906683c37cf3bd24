"""Tabs that only line the columns up. Then several are one gap, and do not stand for empty cells."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import zip_longest

from .cells import is_value, looks_like_data, mentions_coordinates, mostly, sign_of
from .headers import coordinate_columns
from .whitespace import is_glued


def are_padded(rows: Sequence[list[str]]) -> bool:
    """`rows` are the first lines, cut at every tab."""
    data = list(filter(looks_like_data, rows))
    if 2 * len(data) < sum(map(mentions_coordinates, rows)) or not data:
        return False
    if any(sign_of(cell) for cells in data for cell in cells) or mostly(lambda cells: is_glued(cells[-1]), data):
        return False
    above = [cells for cells in rows[: rows.index(data[0])] if len(_closed(cells)) > 1]
    header = next((cells for cells in above if all(coordinate_columns(cells))), above[-1] if above else None)
    if header is None:
        return len({len(_closed(cells)) for cells in data}) == 1 and len(set(map(_filled_places, data))) > 1
    upper_line = above[max(above.index(header) - 1, 0)]
    named = ["".join(names) for names in zip_longest(header, upper_line, fillvalue="")]
    if not any(_strays_from(named, cells) for cells in data):
        return False
    with_empty_cells = [cells for cells in data if _leaves_empty(header, cells)]
    if len(with_empty_cells) == len(data) or any(
        len(_closed(cells)) < len(_closed(header)) for cells in with_empty_cells
    ):
        return False
    return mostly(lambda cells: _suits(_closed(header), _closed(cells)), data)


def _closed(cells: list[str]) -> list[str]:
    return list(filter(None, cells))


def _filled_places(cells: list[str]) -> tuple[int, ...]:
    return tuple(index for index, cell in enumerate(cells) if cell)


def _strays_from(header: list[str], cells: list[str]) -> bool:
    return not set(_filled_places(cells)) <= set(_filled_places(header))


def _suits(header: list[str], cells: list[str]) -> bool:
    """Whether each cell has a name over it, and x and y a number under them."""
    return not _strays_from(header, cells) and _has_coordinates(header, cells)


def _has_coordinates(header: list[str], cells: list[str]) -> bool:
    north, east = coordinate_columns(header)
    places = [header.index(name) for name in north + east]
    return all(index < len(cells) and is_value(cells[index]) for index in places)


def _leaves_empty(header: list[str], cells: list[str]) -> bool:
    """Whether a row shows a truly empty cell: a gap under a name, while x and y stand under theirs."""
    within = cells[: len(header)]
    has_gap = any(name and not cell for name, cell in zip(header, within))
    is_in_line = _suits(header, within) and (len(cells) <= len(header) or all(coordinate_columns(header)))
    return has_gap and is_in_line
