"""Which columns hold numbers, and with which decimal mark. A column becomes numbers only if all of it can."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, Callable

from ..messages import GeodesyError, tr
from ..spreadsheet.cells import Number
from ..text.number_columns import parse_numbers, samples
from ..text.numbers import MarkEvidence, beyond_doubt
from .headers import coordinate_columns, names_an_identifier

_CODE = re.compile(r"0\d+|\d{16,}|[xX*] ?\d+|\d+ ?[-+]")  # what a number would lose or mistake


class ColumnTypes:
    def __init__(self, names: list[str], from_spreadsheet: bool) -> None:
        self._names, self._from_spreadsheet = names, from_spreadsheet
        north, east = coordinate_columns(names)
        self._coordinates = [index for index, name in enumerate(names) if name in north + east]
        identifiers = {index for index, name in enumerate(names) if names_an_identifier(name)}
        # Where no name shows the coordinates, the first column may be one of them after all.
        self._names_of_points = identifiers.union([0] if len(names) > 2 and self._coordinates else [])
        if len(names) > 2:
            identifiers.add(0)
        self._evidence = {
            index: MarkEvidence()
            for index in range(len(names))
            if index in self._coordinates or index not in identifiers
        }
        self._numeric = set(self._evidence)
        self._filled: set[int] = set()
        self.warnings: list[str] = []

    def weigh(self, columns: Sequence[Sequence[str]]) -> None:
        """Take in the next rows, given as columns."""
        for index in self._numeric.union(self._coordinates):
            typed = columns[index]
            if self._from_spreadsheet:  # whose number cells say nothing about the mark of its texts
                typed = [cell for cell in typed if not isinstance(cell, Number)]
                if len(typed) < len(columns[index]):
                    self._filled.add(index)
            for cell in filter(None, samples(typed)):
                self._filled.add(index)
                is_coordinate = index in self._coordinates
                if not self._evidence[index].add(cell) or (not is_coordinate and _CODE.fullmatch(cell)):
                    self._numeric.discard(index)
                    if not is_coordinate:
                        break

    def decide(self, decimal: str, has_rows: bool) -> list[str | None]:
        """For each column the `decimal` to parse it with, or None to keep its text."""
        marks: list[str | None] = [None] * len(self._names)
        for index in sorted(self._numeric & self._filled):
            neighbours = [self._evidence[other] for other in self._numeric.union(self._coordinates) if other != index]
            try:
                marks[index] = self._mark(self._names[index], self._evidence[index], neighbours, decimal)
            except GeodesyError as error:
                if index in self._coordinates:
                    raise
                self.warnings.append(f"{error} {tr('The column stays text.')}")
            if mark := marks[index]:
                self.warnings += filter(None, [self._evidence[index].star_warning(self._names[index], mark)])
        if has_rows and any(marks[index] is None for index in self._coordinates):
            self.warnings.append(tr("Not all coordinates are numbers, so some rows cannot be put on the map."))
            return [None if index in self._coordinates else mark for index, mark in enumerate(marks)]
        return marks

    def values(self, index: int, cells: Sequence[str], mark: str | None, decimal: str) -> Sequence[Any]:
        """A column's cells as numbers, or as text if it has no `mark`. An empty one is None."""
        values: Sequence[Any] = parse_numbers(cells, mark)[0] if mark else cells
        if self._from_spreadsheet:
            convert = float if mark else self._speller(index, decimal)
            values = [convert(cell) if isinstance(cell, Number) else value for cell, value in zip(cells, values)]
        return values if all(cells) else [value if cell else None for cell, value in zip(cells, values)]

    def _speller(self, index: int, decimal: str) -> Callable[[str], str]:
        """How number cells go into a column of text, which a conversion may parse."""
        if index in self._names_of_points and index not in self._coordinates:
            return str
        if decimal == "auto":
            decimal = "comma" if index in self._evidence and self._evidence[index].certain == {"comma"} else "point"
        return partial(beyond_doubt, decimal=decimal)

    def _mark(self, name: str, evidence: MarkEvidence, neighbours: list[MarkEvidence], decimal: str) -> str | None:
        if decimal != "auto":
            return decimal if evidence.certain <= {decimal} else None
        mark, warning = evidence.decide(name, neighbours)
        if warning:
            self.warnings.append(warning)
        return None if mark == "mixed" and evidence.doubtful else mark


def describe_types(names: list[str], marks: list[str | None]) -> Iterator[str]:
    kinds = {None: tr("text"), "point": tr("numbers with a decimal point"), "comma": tr("numbers with a decimal comma")}
    for name, mark in zip(names, marks):
        yield tr("Column {column}: {kind}.", column=name, kind=kinds.get(mark, tr("numbers")))
