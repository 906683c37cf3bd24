"""A list's columns as arrays, whether they hold numbers, numbers among other text, or angles."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array
from ..ledger.reader import LedgerFile
from ..messages import GeodesyError
from ..progress import Canceled, never_canceled
from ..text.angles import parse_angle
from ..text.lengths import Lengths, numbers_in, split_length
from ..text.number_columns import parse_numbers, samples
from ..text.numbers import MarkEvidence, parse_number, readings

MAX_VALUES = 4_000_000  # of a larger table, every second, third or so row is taken
_LOOKED_AT = 40  # cells, which tell what a column of text holds
_SIDE = re.compile(r"(?<![^\W\d_])[NSEWO](?![^\W\d_])")


class NumberColumn(NamedTuple):
    name: str
    place: int  # in the table
    values: Array  # NaN where a row has none
    is_angle: bool = False  # it is written as angles are
    axis: str = ""  # north or east, if the letters of its angles say so


class Numbers(NamedTuple):
    columns: list[NumberColumn]

    def named(self, name: str) -> NumberColumn | None:
        return next((column for column in self.columns if column.name.casefold() == name.casefold()), None)


def numbers_of(ledger: LedgerFile, decimal: str = "auto", canceled: Canceled = never_canceled) -> Numbers:
    stride = math.ceil(ledger.row_count * len(ledger.names) / MAX_VALUES) or 1
    parts: list[list[Any]] = [[] for _ in ledger.names]
    kinds: list[str | None] = ["number" if is_numeric else None for is_numeric in ledger.numeric]
    for block in ledger.blocks():
        if canceled():
            break
        kept: Sequence[int] = range(0, len(block.lines), stride)
        if block.faults:
            kept = [index for index in kept if index not in block.faults]
        for place, column in enumerate(block.columns if kept else ()):
            cells = column if len(kept) == len(column) else [column[index] for index in kept]
            kinds[place] = kinds[place] or _kind(cells)
            if kinds[place] != "words":
                parts[place].append(_values(cells, kinds[place], decimal))
    columns = []
    for place, (name, kind) in enumerate(zip(ledger.names, kinds)):
        if kind not in (None, "words") and parts[place]:
            axis = kind if kind in ("north", "east") else ""
            columns.append(
                NumberColumn(name, place, np.concatenate(parts[place]), kind not in ("number", "text"), axis)
            )
    return Numbers(columns)


def _kind(cells: Sequence[Any]) -> str | None:
    """Of a column of text: numbers as "text", "angle", "north", "east" or mere "words". None while it is empty."""
    filled = [cell for cell in cells if cell]
    if not filled:
        return None
    # Cells without a digit only say that a value is missing.
    with_digits = [cell for cell in filled if re.search(r"\d", cell)]
    some = with_digits[:: len(with_digits) // _LOOKED_AT + 1]
    if 2 * sum(readings(cell) != (None, None) for cell in some) > len(some):
        return "text"
    if 2 * sum(map(bool, map(split_length, some))) > len(some):
        return "text"
    angles = [cell for cell in some if len(cell) > 4 and not math.isnan(_angle(cell))]
    if 2 * len(angles) <= len(some):
        return "words"
    sides = {side for cell in angles for side in _SIDE.findall(cell.upper())}
    return "angle" if not sides else "north" if sides <= set("NS") else "east" if sides <= set("EWO") else "angle"


def _values(cells: Sequence[Any], kind: str | None, decimal: str) -> Array:
    if kind == "number" or kind is None:
        return np.array(cells, dtype=float)
    texts = [cell or "" for cell in cells]
    if kind != "text":
        return np.array(list(map(_angle, texts)))
    if decimal == "auto":
        with suppress(GeodesyError):  # which the conversion will raise, if the column is chosen
            decimal, _ = MarkEvidence(number for text in samples(texts) for number in numbers_in(text)).decide("")
    values, refused = parse_numbers(texts, decimal)
    for index in refused:
        with suppress(GeodesyError):
            values[index] = _length(texts[index], decimal)
    return np.array(values)


def _length(text: str, decimal: str) -> float:
    """In metres. But of feet or rods it is the bare number, as the search is to find out whose they are."""
    parts = split_length(text)
    if len(parts) == 1 and len(parts[0][1].keys) > 1:
        return parse_number(parts[0][0], decimal)
    return Lengths().parse(text, decimal)


def _angle(text: str) -> float:
    try:
        return parse_angle(text)
    except GeodesyError:
        return math.nan
