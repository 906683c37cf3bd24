"""All that a list tells of its system by itself: which columns may be coordinates, and any CRS that it names."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ..ledger.reader import LedgerFile
from ..ledger.stated import stated_in
from ..messages import GeodesyError, shorten, tr
from ..progress import Canceled, never_canceled
from ..settings import Setting
from .pairs import Pair, chosen_pair, likely_pairs
from .table_numbers import Numbers, numbers_of

_FIRST_ROWS = 20


class Evidence(NamedTuple):
    pairs: list[Pair]  # best first
    stated: list[str]  # as EPSG:n, a PROJ string or WKT

    @property
    def named_angles(self) -> list[Pair]:
        """Those whose names or letters say which is the latitude."""
        return [pair for pair in self.pairs if pair.are_angles and pair.hints.swapped is not None]

    @property
    def names_of_angles(self) -> tuple[str, str]:
        """Of the likeliest latitude and longitude; empty if there are none."""
        return next((pair.names for pair in self.named_angles), ("", ""))

    @property
    def tells_its_place(self) -> bool:
        return bool(self.pairs and (self.stated or self.named_angles))


def evidence_of(
    ledger: LedgerFile,
    beside: str = "",
    chosen: tuple[str, str] | None = None,
    decimal: str = "auto",
    canceled: Canceled = never_canceled,
) -> Evidence:
    """`beside` is the text of its .prj file. `chosen` are the columns that the user calls x and y."""
    numbers, titles = numbers_of(ledger, decimal, canceled), " ".join(ledger.remarks)
    if chosen:
        pairs = [_chosen(numbers, chosen, titles)]
    else:
        pairs = likely_pairs(numbers.columns, titles, but=ledger.parts_of_angles)
    return Evidence(pairs, stated_in([beside]) or stated_in([*ledger.remarks, *ledger.names, *_cells_of(ledger)]))


def _chosen(numbers: Numbers, names: tuple[str, str], titles: str) -> Pair:
    x, y = map(numbers.named, names)
    pair = chosen_pair(x, y, titles) if x and y else None
    if not (pair and len(pair.points)):
        raise GeodesyError(
            tr(
                "No row has a number in both {x} and {y}. Choose other columns as {x_column} and {y_column}.",
                x=shorten(names[0]),
                y=shorten(names[1]),
                x_column=Setting.X_COLUMN,
                y_column=Setting.Y_COLUMN,
            )
        )
    return pair


def _cells_of(ledger: LedgerFile) -> Iterator[str]:
    """Each after its column's name, as a column "EPSG" holds only the number."""
    for record in islice(ledger.records(), _FIRST_ROWS):
        for name, value in zip(ledger.names, record.values):
            if value and not record.fault:
                yield f"{name} {value:.12g}" if isinstance(value, float) else f"{name} {value}"
