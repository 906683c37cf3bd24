"""A second table under the coordinates, such as their residuals. Its rows must not be taken for points."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..messages import tr
from .cells import looks_like_data, magnitude, value_count
from .headers import names_an_identifier, words_of
from .table import Row

_RESIDUALS = re.compile(
    r"residu|restkl|restfeh|klaffung|verbesserung|correction|korrektion|differen[cz]|abweichung|widerspr|deviation|"
    r"(?<![^\W_])(?:v|d|Δ|delta)[ _(]?[xy](?![^\W_])",
    re.IGNORECASE,
)
_ERROR_OF_AN_AXIS = re.compile(r"(?:v|d|Δ|delta|res|diff|m|s|σ|f|w)[ _(]?[xyenrh]\)?(?: ?[(\[].*)?", re.IGNORECASE)
_TINY = 0.01  # of the coordinates' size


class FirstTable(NamedTuple):
    header: list[str]
    values: list[int]  # the columns that hold numbers
    is_positional: bool
    names: dict[str, int]  # of its first points, each with its line
    size: float | None  # of their numbers; None if it holds no coordinates

    @classmethod
    def of(cls, header: list[str], values: list[int], is_positional: bool, points: Sequence[Row]) -> FirstTable:
        """`points` are its first rows of numbers."""
        first_of_each_name = {row.cells[0]: row.cells for row in reversed(points)}.values()  # earlier rows overwrite
        size = float(np.median([_size(cells, len(cells) > 2) for cells in first_of_each_name])) if points else None
        names = {row.cells[0]: row.line for row in reversed(points) if len(row.cells) > 2 and row.cells[0]}
        return cls(header, values, is_positional, names, size)


class OtherTables:
    """Follows one pass through the lines below the header."""

    def __init__(self, first: FirstTable) -> None:
        self._first = first
        self._between: list[str] = []  # the lines since the last point
        self._has_title = False  # among them
        self._is_set_off = False  # by a gap or a title, and not merely by points without coordinates
        self._start = 0  # the line at which another table began; 0 within the first
        self._is_announced = False  # by its header or title, and not only by the size of its numbers
        self.is_idle = True  # the next row of numbers needs no look
        self.warnings: list[str] = []

    def see_gap(self, comment: str = "") -> None:
        """An empty line, a ruled one or a comment."""
        self._between.append(comment)
        self._is_set_off, self.is_idle = True, False

    def see_own_header(self) -> None:
        self._is_announced = False
        self.see_gap()

    def fault(self, row: Row) -> str:
        """Why a row is no point of the first table; empty if it may be one."""
        if self._first.size is None:
            self.is_idle = True
        elif looks_like_data(row.cells):
            self._see_numbers(row, self._first.size)
        else:
            is_set_off, is_text = self._is_set_off, not value_count(row.cells)
            if is_text and self._is_a_header(row.cells, is_set_off):
                self._start, self._is_announced = self._start or row.line, True
            self._has_title = self._has_title or is_text or is_set_off
            self.see_gap(" ".join(row.cells))
            self._is_set_off = is_set_off or (is_text and sum(map(bool, row.cells)) == 1)
            if is_text and is_set_off and not self._start:
                return tr("a line of text, not a point")
        if not self._start:
            return ""
        return tr(
            "it belongs to another table, which begins in line {line}. If that holds points too, put it in a file of "
            "its own",
            line=self._start,
        )

    def _is_a_header(self, cells: list[str], is_set_off: bool) -> bool:
        """Unlike a point whose coordinates read "missing", or a title that spaces have cut into words."""
        first, filled = self._first, list(filter(None, cells))
        if sum(bool(_ERROR_OF_AN_AXIS.fullmatch(cell)) for cell in filled) > 1:
            return True
        if len(set(filled)) < 3 or re.search(r"\d", cells[0]):
            return False
        if first.header and words_of(cells[0]) and words_of(cells[0]) == words_of(first.header[0]):
            return True
        over_numbers = {cells[index] for index in first.values if index < len(cells)} - {""}
        may_be_a_sentence = bool(first.header) and not first.is_positional
        names_the_points = len(cells[0].split()) == 1 and names_an_identifier(cells[0]) and not may_be_a_sentence
        return is_set_off and (names_the_points or (first.is_positional and len(over_numbers) > 2))

    def _see_numbers(self, row: Row, usual_size: float) -> None:
        size = _size(row.cells, bool(self._first.names) or len(row.cells) > 2)
        is_tiny, is_known = size < _TINY * usual_size, self._first.names.get(row.cells[0], row.line) < row.line
        if self._between and not self._is_announced:
            speaks_of_residuals = bool(_RESIDUALS.search(" ".join(self._between)))
            if speaks_of_residuals and (is_tiny or is_known):
                self._start, self._is_announced = self._start or row.line, True
            elif is_tiny and (is_known or (self._has_title and 0 < size < 1)):
                self._start = self._start or row.line
            elif is_known and self._has_title and not self.warnings:
                self.warnings.append(
                    tr(
                        "From line {line} on, point numbers repeat under a new title. The rows are read as further "
                        "points. If they are in another system, put them in a file of their own.",
                        line=row.line,
                    )
                )
        if is_tiny and is_known and 0 < size < 1:  # also without a gap, as a line under each point
            self._start = self._start or row.line
        if not (self._is_announced or is_tiny):
            self._start = 0
        self._between, self._has_title, self._is_set_off = [], False, False
        self.is_idle = not self._start


def _size(cells: Sequence[str], has_a_name: bool) -> float:
    """The greatest of a row's numbers, without the point's own. Another table's columns may fall into one cell."""
    own = cells[1:] if has_a_name else cells
    return max((magnitude(word) for cell in own for word in (cell, *cell.split())), default=0.0)
