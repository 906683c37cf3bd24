"""Which columns hold numbers, and with which decimal mark. A column becomes numbers only if all of it can."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from ..messages import GeodesyError, tr
from ..settings import Setting
from ..text.number_columns import samples
from ..text.numbers import MarkEvidence, assumption
from .headers import coordinate_columns, names_an_identifier

_CODE = re.compile(r"0\d+|\d{16,}|[xX*] ?\d+|\d+ ?[-+]")  # what a number would lose or mistake


class ColumnTypes:
    def __init__(self, names: list[str], from_spreadsheet: bool) -> None:
        self._names, self._from_spreadsheet = names, from_spreadsheet
        north, east = coordinate_columns(names)
        self._coordinates = [index for index, name in enumerate(names) if name in north + east]
        identifiers = {index for index, name in enumerate(names) if names_an_identifier(name)}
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
            for cell in filter(None, samples(columns[index])):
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

    def _mark(self, name: str, evidence: MarkEvidence, neighbours: list[MarkEvidence], decimal: str) -> str | None:
        # GDAL writes number cells with a point, so in a spreadsheet 1.234 may be a fraction whatever the rest says.
        in_doubt = self._from_spreadsheet and "point" in evidence.doubtful
        if decimal != "auto":
            if in_doubt and decimal == "comma":
                self.warnings.append(assumption(name, evidence.doubtful["point"], decimal))
            return decimal if evidence.certain <= {decimal} else None
        mark, warning = evidence.decide(name, neighbours)
        if in_doubt and mark == "comma":
            raise GeodesyError(
                tr(
                    "The decimal mark of column {column} is ambiguous. Set {setting}.",
                    column=name,
                    setting=Setting.DECIMAL_MARK,
                )
            )
        if warning:
            self.warnings.append(warning)
        return None if mark == "mixed" and evidence.doubtful else mark


def describe_types(names: list[str], marks: list[str | None]) -> Iterator[str]:
    kinds = {None: tr("text"), "point": tr("numbers with a decimal point"), "comma": tr("numbers with a decimal comma")}
    for name, mark in zip(names, marks):
        yield tr("Column {column}: {kind}.", column=name, kind=kinds.get(mark, tr("numbers")))
