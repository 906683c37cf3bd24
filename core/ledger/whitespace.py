"""Tables whose columns are only spaces apart. Each way of cutting them is tried on the first lines."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from functools import partial
from typing import Callable, NamedTuple, Tuple

from .cells import is_number, is_value, mostly, sign_of, value_count
from .headers import coordinate_columns

Span = Tuple[int, int]
_SIGN_BEFORE = r"(?:(?<!\S)[-+±−–—×*] +(?=\d))?"
# A bracket belongs to the word before it, as in "x [m]", and "Punkt Nr" is one name.
_WORD = r"""(?:"[^"]*"(?!\S)|(?i:(?:punkt|pkt\.?|point|lfd\.?) (?:nr\.?|no\.?|nummer|number|id)(?!\S))"""
_WORD += r"|[^\W\d_]\S*(?: [(\[][^\d)\]]*[)\]](?!\S))+|\S+)"
_TOKEN, _SIGNED_TOKEN = re.compile(_WORD), re.compile(_SIGN_BEFORE + _WORD)
_PLAIN_LINE = re.compile(r"[-+\d.,\s]*")
_CELL = r"\S+(?:[^\S\t]\S+)*"
_ALIGNED_CELL, _SIGNED_CELL = re.compile(_CELL), re.compile(_SIGN_BEFORE + _CELL)


class Cutter(NamedTuple):
    separator: str
    cut: Callable[[str], list[str]]
    merit: float  # the lines that it cuts cleanly, and more if it suits the header
    width: int


def cutters(head: Sequence[str]) -> list[Cutter]:
    """Best first. Of equals, the one that takes the fewest spaces for separators."""
    data = list(filter(_holds_numbers, head)) or list(head)
    above = head[: head.index(data[0])] if data else []
    header = next((line for line in reversed(above) if all(coordinate_columns(_tokens(line)))), "")
    fixed = _fixed_spans(data, header)
    ways: list[tuple[str, Callable[[str], list[str]]]] = [
        ("aligned", partial(_aligned_cells, _SIGNED_CELL, _aligned_spans(head, _SIGNED_CELL))),
        ("aligned", partial(_aligned_cells, _ALIGNED_CELL, _aligned_spans(head, _ALIGNED_CELL))),
        ("fixed", partial(_fixed_cells, fixed)),
        ("space", _tokens),
        ("space", _SIGNED_TOKEN.findall),
    ]
    found = [_tried(separator, cut, data, header) for separator, cut in ways]
    if not _stand_in_line(data, fixed) or _joins_by_chance(data, fixed):
        found = [cutter._replace(merit=0) if cutter.separator == "fixed" else cutter for cutter in found]
    return sorted(found, key=lambda cutter: -cutter.merit)


def is_glued(cell: str) -> bool:
    """Whether a cell holds what should be several: a fraction among words, two numbers, or a sign after a word."""
    words = cell.split()
    if len(words) < 2 or is_value(cell):
        return _is_run_together(cell)
    has_fraction = any(is_number(word) and re.search(r"\d[.,]\d", word) for word in words)
    two_numbers = all(map(is_number, words[-2:])) or all(map(is_number, words[:2]))
    return has_fraction or two_numbers or bool(sign_of(words[-1]))


def _holds_numbers(line: str) -> bool:
    words = _tokens(line)
    return value_count(words) > 1 or any(map(_is_run_together, words))


def _tried(separator: str, cut: Callable[[str], list[str]], data: Sequence[str], header: str) -> Cutter:
    rows = [cut(line) for line in data]
    width = Counter(map(len, rows)).most_common(1)[0][0] if rows else 0
    if width < 2:
        return Cutter(separator, cut, 0, width)
    columns = list(zip(*(row for row in rows if len(row) == width)))
    values = [index for index, cells in enumerate(columns) if mostly(is_value, list(filter(None, cells)))]
    # A remark after the last number may hold anything.
    last = max([0, *values, *(index for index, cells in enumerate(columns) if mostly(is_glued, cells))])
    if last + 1 < width and any(map(is_value, columns[last + 1])):
        last += 1
    merit: float = sum(len(row) == width and not any(map(is_glued, row[: last + 1])) for row in rows)
    # A cut that leaves signs in columns of their own wins a tie, as it does not guess whose they are.
    merit += sum(all(map(sign_of, cells)) for cells in columns) / 10
    names = cut(header)
    north, east = coordinate_columns(names)
    if north and len(names) >= width:
        under = [names.index(name) for name in north + east]
        if all(index in values or (index + 1 in values and not names[index + 1]) for index in under):
            each_its_own = list(filter(None, names)) == _tokens(header)
            merit += (len(rows) + (len(names) == width) + each_its_own) / 2
    return Cutter(separator, cut, merit, width)


def _tokens(line: str) -> list[str]:
    if _PLAIN_LINE.fullmatch(line):
        return line.split()
    return [token[1:-1] if len(token) > 1 and token[0] == token[-1] == '"' else token for token in _TOKEN.findall(line)]


def _aligned_spans(head: Sequence[str], cell: re.Pattern[str]) -> list[Span]:
    """Where the columns of aligned text stand, going by the lines that have the usual number of cells or more."""
    lines = [[match.span() for match in cell.finditer(line)] for line in head]
    widths = Counter(len(spans) for spans in lines if len(spans) > 1)
    if not widths:
        return []
    width = max(widths.most_common(1)[0][0], next(iter(widths)))
    columns = zip(*(spans for spans in lines if len(spans) == width))
    return [(min(start for start, _ in column), max(end for _, end in column)) for column in columns]


def _aligned_cells(cell: re.Pattern[str], spans: list[Span], line: str) -> list[str]:
    """Cells are two or more spaces apart. In a row with gaps, a cell goes to the column it stands in."""
    matches = list(cell.finditer(line))
    if not 0 < len(matches) < len(spans):
        return [match[0] for match in matches]
    pieces = []
    for match in matches:
        if is_glued(match[0]) and len(_touched(match.span(), spans)) > 1:  # a wide number has closed the gap
            pieces += [token.span() for token in _SIGNED_TOKEN.finditer(line, *match.span())]
        else:
            pieces.append(match.span())
    return _by_position(line, pieces, spans)


def _fixed_spans(data: Sequence[str], header: str) -> list[Span]:
    """The stretches between the character positions that are blank in every line, or in all that do not overflow."""
    lines = [line for line in data if not any(_is_run_together(word) for word in line.split())]
    filled = bytearray(b" " * max(map(len, lines), default=0))
    for line in lines:
        for word in re.finditer(r"\S+", line):
            filled[word.start() : word.end()] = b"x" * len(word[0])
    starts = {name.start() for name in _TOKEN.finditer(header)}
    spans: list[Span] = []
    after_text = False
    for run in re.finditer(b"x+", filled):
        cells = [cell for line in lines if (cell := line[run.start() : run.end()].strip())]
        is_text = not mostly(lambda cell: is_value(cell) or sign_of(cell), cells)
        if is_text and after_text and run.start() == spans[-1][1] + 1 and run.start() not in starts:
            spans[-1] = (spans[-1][0], run.end())  # names that happen to have a space at the same place
        else:
            spans.append(run.span())
        after_text = is_text
    for name in _TOKEN.finditer(header):  # a column that is empty so far
        if spans and name.start() > spans[-1][1] and len(spans) < len(starts):
            spans.append(name.span())
    return spans


def _stand_in_line(data: Sequence[str], spans: list[Span]) -> bool:
    """Whether each column of numbers shares an edge or the place of its decimal mark, which chance does not give."""
    for start, end in spans:
        cells = [line[start:end].ljust(end - start) for line in data if is_number(line[start:end].strip())]
        edges = (
            [len(cell.rstrip().rstrip("-+")) for cell in cells],
            [len(cell.rstrip()) for cell in cells],
            [len(cell.lstrip()) for cell in cells],
            [len(cell.lstrip().lstrip("-+")) for cell in cells],
            [
                max(cell.rfind("."), cell.rfind(",")) if re.search("[.,]", cell) else len(cell.rstrip())
                for cell in cells
            ],
        )
        if cells and max(Counter(edge).most_common(1)[0][1] for edge in edges) < 0.8 * len(cells):
            return False
    return True


def _joins_by_chance(data: Sequence[str], spans: list[Span]) -> bool:
    """Whether short numbers that are only ever one space apart, as degrees and minutes, would share a cell."""
    if any("  " in line for line in data):
        return False
    cells = (line[start:end].split() for line in data for start, end in spans)
    all_alike = len({len(line.split()) for line in data}) == 1
    return all_alike and any(
        len(words) > 1 and is_value(words[0]) and not is_number(" ".join(words)) for words in cells
    )


def _fixed_cells(spans: list[Span], line: str) -> list[str]:
    pieces: list[Span] = []
    for token in _TOKEN.finditer(line):
        edges = [spans[index][1] for index in _touched(token.span(), spans)[:-1]] if _is_run_together(token[0]) else []
        parts = list(zip((token.start(), *edges), (*edges, token.end())))
        pieces += parts if all(is_number(line[start:end]) for start, end in parts) else [token.span()]
    in_place = all(len(_touched(piece, spans)) == 1 for piece in pieces)
    if not spans or (len(pieces) == len(spans) and not in_place):
        return [line[start:end] for start, end in pieces]
    return _by_position(line, pieces, spans)


def _is_run_together(word: str) -> bool:
    """Two numbers with fractions and no space between them."""
    return (
        bool(re.fullmatch(r"-?\d+([.,])\d+-?\d+\1\d+(?:-?\d+\1\d+)*", word)) and len(word) > 10 and not is_number(word)
    )


def _touched(piece: Span, spans: list[Span]) -> list[int]:
    return [index for index, (start, end) in enumerate(spans) if piece[0] < end and start < piece[1]]


def _by_position(line: str, pieces: Sequence[Span], spans: list[Span]) -> list[str]:
    """Each piece goes to the column that it overlaps most, or else is nearest to."""
    extents: dict[int, Span] = {}
    for first, last in pieces:
        overlaps = [min(last, end) - max(first, start) for start, end in spans]
        column = overlaps.index(max(overlaps))
        begin = extents[column][0] if column in extents else first
        extents[column] = begin, last
    return [line[slice(*extents[column])] if column in extents else "" for column in range(len(spans))]
