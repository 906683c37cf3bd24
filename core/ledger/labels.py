"""Coordinates that carry their label in every row: "1001 Y 24100.41 X 21200.11", or "x=1 y=2"."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import islice, repeat

from ..messages import tr
from ..settings import Setting
from ..spreadsheet.cells import Number
from ..text.numbers import plain_signs, readings
from ..text.unit_names import UNIT_WORDS
from .cells import is_number, looks_like_data, mentions_coordinates
from .headers import coordinate_columns, meaning_of
from .limits import HEAD_ROWS
from .spreadsheet import Spreadsheet
from .table import Row, Table

_SEPARATORS = ' \t;,|"/'
_OTHER_LABELS = {"z", "h", "höhe", "hoehe", "height"}
_UNIT = "|".join(sorted(UNIT_WORDS, key=len, reverse=True))


def _pair_pattern(digits: str) -> re.Pattern[str]:
    number = rf"(?:[-+±×*][ \t;|]*|x(?=\d))?{digits}(?:[eE][-+]?\d+)?(?:-(?!\w))?"
    label = r"(?<![^\W_])([^\W\d_]+?)\.?[ \t;,|\"]*[=:]?[ \t;,|\"]*"
    return re.compile(rf"{label}({number})(?: ?({_UNIT}))?(?=$|[ \t;,|\"/])", re.IGNORECASE)


_PAIR = _pair_pattern(r"\d+(?:[.,']\d+)*")
_GROUPED_PAIR = _pair_pattern(r"(?:\d{1,3}(?: \d{3})+(?:[.,]\d+)?|\d+(?:[.,']\d+)*)")


class LabelledTable:
    """The point, a column for each label, and a remark. Its first row is the header that the labels imply."""

    cells_are_certain = is_positional = True

    def __init__(self, source: Table, pattern: re.Pattern[str], labels: dict[str, str], pair: set[str]) -> None:
        """`labels` gives each label's column name."""
        self._source, self._pattern, self._labels, self._pair = source, pattern, labels, pair
        # The labels part the cells, so it does not matter how else the lines might be cut.
        self.doubts = [doubt for doubt in source.doubts if doubt.kind is not Setting.SEPARATOR]
        self.end = source.end
        self.header = ["point", *labels.values(), "remark"]

    def describe(self) -> str:
        return f"{self._source.describe()} {tr('The coordinates are labelled in each row.')}"

    def lines(self) -> Iterator[Row]:
        return self._source.lines()

    def rows(self) -> Iterator[Row]:
        for row, stored in zip(self.lines(), self._number_cells()):
            text = row.cells[0]
            if not (points := self._points(text)):
                mentions_a_label = self._pair & self._labels_in(text)
                if mentions_a_label or mentions_coordinates([text]) or looks_like_data(re.split(r"[\s;|]+", text)):
                    yield row._replace(fault=tr("not labelled like the other rows"))
                else:
                    yield row._replace(comment=True)
            for cells in points:
                yield row._replace(cells=[Number(cell) if cell.lstrip("+-") in stored else cell for cell in cells])

    def _number_cells(self) -> Iterator[set[str]]:
        """Those of each line, without their signs. Only a spreadsheet has any."""
        if not isinstance(self._source, Spreadsheet):
            return repeat(set())
        return ({cell.lstrip("-") for cell in row.cells if isinstance(cell, Number)} for row in self._source.rows())

    def _points(self, text: str) -> list[list[str]]:
        """More than one where the list is printed in blocks side by side. None unless all are whole."""
        before, pairs, after = _cut(text, self._pattern)
        values = {label.lower(): number for label, number, _ in pairs}
        whole = self._pair <= set(values) <= set(self._labels) and len(values) == len(pairs)
        # "X 200 134.5" may be one number or two.
        if not whole or (re.fullmatch(r"[-+]?\d{1,3}", pairs[-1][1]) and re.match(r"\d{3}\b", after)):
            return []
        own = [before, *(values.get(label, "") for label in self._labels)]
        if self._holds_a_pair(before):
            return []
        # Without a number of its own, a second pair is a remark such as the point's earlier values.
        if self._holds_a_pair(after) and re.search(r"\d", _cut(after, self._pattern)[0]):
            further = self._points(after)
            return further and [[*own, ""], *further]
        return [[*own, after]]

    def _holds_a_pair(self, text: str) -> bool:
        return bool(text) and self._pair <= self._labels_in(text)

    def _labels_in(self, text: str) -> set[str]:
        return {label.lower() for label, _, _ in _cut(text, self._pattern)[1]}


def with_labels(table: Table) -> LabelledTable | None:
    """None unless most of the first lines with numbers are labelled."""
    head = list(islice((row.cells[0] for row in table.lines() if row.cells[0] and not row.comment), HEAD_ROWS))
    lines = [line for line in head if len(re.findall(r"\d+(?:[.,]\d+)*", line)) > 1]
    grouped = any(re.search(r"\d \d", pair[1]) for line in lines for pair in _cut(line, _GROUPED_PAIR)[1][:-1])
    pattern = _GROUPED_PAIR if grouped else _PAIR
    cuts = [_cut(line, pattern) for line in lines]
    cuts = [cut for cut in cuts if all(coordinate_columns([label for label, _, _ in cut[1]]))]
    # As in "X 1992, Y 1992" over rows of bare numbers.
    is_only_a_header = len(cuts) == 1 and sum(bool(re.search(r"\d{3}", line)) for line in head) > 2
    if not cuts or is_only_a_header or 2 * len(cuts) < len(lines) or any(_labels_may_follow(*cut) for cut in cuts):
        return None
    pairs = [pair for cut in cuts for pair in cut[1]]
    labels: dict[str, str] = {}
    for label, _, unit in pairs:
        labels.setdefault(label.lower(), f"{label} [{unit}]" if unit else label)
    north, east = coordinate_columns(list(labels))
    under_n = [readings(number).point or 0 for label, number, _ in pairs if label in "Nn"]
    if north[0] == "n" and all(abs(value) <= 360 for value in under_n):
        return None  # N 48.5 is a latitude
    return LabelledTable(table, pattern, labels, {north[0], east[0]})


def _cut(line: str, pattern: re.Pattern[str]) -> tuple[str, list[tuple[str, str, str]], str]:
    """The text before the labelled numbers; each label with its number and unit; and the text after them."""
    plain = plain_signs(line).replace("\u00a0", " ").replace("\u202f", " ")
    source = line if len(plain) == len(line) else plain
    runs: list[list[re.Match[str]]] = []
    for match in pattern.finditer(plain):
        if not (meaning_of(match[1]) or match[1].lower() in _OTHER_LABELS):
            continue
        if runs and not plain[runs[-1][-1].end() : match.start()].strip(_SEPARATORS):
            runs[-1].append(match)
        else:
            runs.append([match])
    if not runs:
        return line, [], ""
    run = max(runs, key=len)
    if _begins_with_a_name(plain, run):
        run = run[1:]
    pairs = [(match[1], re.sub(r"[\t;|]", "", match[2]), match[3] or "") for match in run]
    return source[: run[0].start()].strip(_SEPARATORS), pairs, source[run[-1].end() :].strip(_SEPARATORS)


def _begins_with_a_name(line: str, run: list[re.Match[str]]) -> bool:
    """In "N12 X 1.5 Y 2.5" the first is the point's name, as the others make a whole pair without it."""
    first, *others = run
    begins_the_line = not line[: first.start()].strip(_SEPARATORS)
    is_one_word_with_a_whole_number = first[2].isdigit() and len(first[0].split()) == 1
    if len(others) < 2 or not (begins_the_line and is_one_word_with_a_whole_number):
        return False
    return all(coordinate_columns([match[1] for match in others]))


def _labels_may_follow(before: str, pairs: list[tuple[str, str, str]], after: str) -> bool:
    """In "1 24100.41 Y 21200.11 X 34.5" each label follows its number."""
    last = re.split(r"[\s;|]+", before)[-1]
    return is_number(last) and bool(re.search(r"\d{3}[.,]\d", last)) and len(pairs) == 2 and not after
