"""ODS: one XML file holds all tables. Equal rows and cells are written once, with a count."""

from __future__ import annotations

import re

from .angles import DRESSED, undressed
from .cells import Cell, CellBudget, Duration, Rows, number_cell
from .xml_parts import Handler, Package

CONTENT = "content.xml"
_CELL, _COVERED_CELL = "table:table-cell", "table:covered-table-cell"  # the second lies under a merged one
# What holds text or cells that are not the table's.
_ASIDES = ("office:annotation", "table:shapes", "table:tracked-changes", "table:dde-links", "text:note", "draw:")
_BLANKS = {"text:s": " ", "text:tab": "\t", "text:line-break": "\n"}
_MAX_BLANKS = 100
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_ERROR = re.compile(r"#[A-Z]|Err:|Fehler:")  # older programs store the number 0 with these


def read_ods(package: Package) -> dict[str, Rows]:
    content = _Content()
    package.parse(CONTENT, content)
    return content.sheets


class _Content(Handler):
    def __init__(self) -> None:
        self.sheets: dict[str, Rows] = {}
        self._budget = CellBudget()
        self._rows: Rows = []
        self._line, self._repeats, self._column = 1, 1, 0
        self._cells: list[Cell] = []
        self._cell: dict[str, str] | None = None
        self._paragraphs: list[list[str]] = []
        self._in_paragraph = False
        self._aside_depth = 0

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        if self._aside_depth or tag.startswith(_ASIDES) or (tag == "table:table" and self._cell is not None):
            self._aside_depth += 1
        elif tag in (_CELL, _COVERED_CELL):
            self._cell, self._paragraphs = attributes, []
        elif tag in ("text:p", "text:h"):
            self._paragraphs.append([])
            self._in_paragraph = True
        elif tag in _BLANKS:
            self.text(_BLANKS[tag] * min(int(attributes.get("text:c", 1)), _MAX_BLANKS))
        elif tag == "table:table-row":
            self._repeats, self._column, self._cells = int(attributes.get("table:number-rows-repeated", 1)), 0, []
        elif tag == "table:table":
            self._rows, self._line = [], 1
            self.sheets[attributes.get("table:name") or str(len(self.sheets) + 1)] = self._rows

    def text(self, characters: str) -> None:
        if self._in_paragraph and not self._aside_depth:
            self._paragraphs[-1].append(characters)

    def end(self, tag: str) -> None:
        if self._aside_depth:
            self._aside_depth -= 1
        elif tag in ("text:p", "text:h"):
            self._in_paragraph = False
        elif tag in (_CELL, _COVERED_CELL) and self._cell is not None:
            self._add_cell(self._cell, is_visible=tag == _CELL)
            self._cell = None
        elif tag == "table:table-row":
            if self._cells:
                self._budget.spend((self._repeats - 1) * len(self._cells))
                self._rows += [(self._line + down, self._cells) for down in range(self._repeats)]
            self._line += self._repeats

    def _add_cell(self, attributes: dict[str, str], is_visible: bool) -> None:
        repeats = int(attributes.get("table:number-columns-repeated", 1))
        cell = _value(attributes, "\n".join(map("".join, self._paragraphs))) if is_visible else ""
        if cell:
            blanks = self._column - len(self._cells)
            self._budget.spend(blanks + repeats)
            self._cells += [""] * blanks + [cell] * repeats
        self._column += repeats


def _value(attributes: dict[str, str], shown: str) -> Cell:
    """The stored number, since the one that is shown may be rounded."""
    if (stored := attributes.get("office:value")) and not _ERROR.match(shown):
        if dressed := DRESSED.search(shown):
            return undressed(float(stored), bool(dressed[1]))
        has_leading_zeros = shown.isdigit() and shown != stored and shown.lstrip("0") == stored
        return shown if has_leading_zeros else number_cell(stored)
    if duration := _DURATION.fullmatch(attributes.get("office:time-value", "")):
        days, hours, minutes, seconds = (float(part or 0) for part in duration.groups()[1:])
        total = ((days * 24 + hours) * 60 + minutes) * 60 + seconds
        return Duration(-total if duration[1] else total, _largest_unit(total, shown))
    return attributes.get("office:date-value") or shown or attributes.get("office:string-value", "")


def _largest_unit(seconds: float, shown: str) -> str:
    parts = [float(part.replace(",", ".")) for part in re.findall(r"\d+(?:[.,]\d+)?", shown)]
    if len(parts) != 2:
        return "hours"
    as_minutes = parts[0] * 60 + parts[1]
    if abs(as_minutes - seconds) <= 1 and parts[0] >= 60:
        return "minutes"
    as_hours = as_minutes * 60
    if abs(as_hours - seconds) <= 60 or abs(as_hours - seconds % 86_400) <= 60:
        return "hours"
    return "unsure" if abs(as_minutes - seconds % 3600) <= 1 else "hours"
