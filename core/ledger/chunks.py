"""A run of lines, as rows or, where nothing in it is out of the way, straight as columns."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, repeat
from typing import NamedTuple

from .limits import MAX_CELL
from .table import Row

BLOCK_ROWS = 1024


class Chunk(NamedTuple):
    rows: Iterable[Row]  # cut only when they are asked for, which must be before the next chunk is
    lines: Sequence[int] = ()
    columns: Sequence[Sequence[str]] = ()  # the same cells, if every line has equally many


def chunks_of(rows: Iterator[Row]) -> Iterator[Chunk]:
    while block := list(islice(rows, BLOCK_ROWS)):
        yield Chunk(block)


def plain_columns(lines: Sequence[str], delimiter: str) -> list[list[str]]:
    """Empty unless the lines have no quotation, no overlong cell, and equally many delimiters."""
    counts, text = set(map(str.count, lines, repeat(delimiter))), delimiter.join(lines)
    if len(counts) > 1 or '"' in text or max(map(len, lines)) > MAX_CELL:
        return []
    cells, width = text.split(delimiter), counts.pop() + 1
    return [list(map(str.strip, cells[index::width])) for index in range(width)]
