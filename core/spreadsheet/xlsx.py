"""XLSX: a workbook names its worksheets, whose cells point into a list of texts and a list of formats."""

from __future__ import annotations

import posixpath
import re
from datetime import datetime
from typing import Callable

from .cells import Cell, CellBudget, Rows, number_cell
from .xlsx_formats import BUILT_IN, reader_for
from .xml_parts import Handler, Package, without_prefix

_ESCAPED = re.compile(r"_x([0-9A-C][0-9A-F]{3})_")  # a character that XML cannot hold


def read_xlsx(package: Package) -> dict[str, Rows]:
    workbook = next(iter(_related(package, "", "officeDocument").values()), "xl/workbook.xml")
    if not package.has(workbook):
        raise KeyError(workbook)
    tags, budget = package.tags(workbook), CellBudget()
    from_1904 = any(values.get("date1904") in ("1", "true") for _, _, values in tags)
    first_day = datetime(1904, 1, 1) if from_1904 else datetime(1899, 12, 30)
    readers = [reader_for(code, first_day) for code in _formats(package, _part(package, workbook, "styles"))]
    shared, texts = _SharedTexts(), _part(package, workbook, "sharedStrings")
    if package.has(texts):
        package.parse(texts, shared)
    members, sheets = _related(package, workbook, "worksheet"), {}
    for _, tag, values in tags:
        if tag == "sheet" and values["id"] in members:  # else it is a chart
            sheet = _Worksheet(shared.texts, readers, budget)
            package.parse(members[values["id"]], sheet)
            sheets[values["name"]] = sheet.rows
    return sheets


def _related(package: Package, member: str, kind: str) -> dict[str, str]:
    """The members of one kind that `member` refers to, by their ids."""
    folder, name = posixpath.split(member)
    return {
        values["Id"]: posixpath.normpath(posixpath.join("/", folder, values["Target"])).lstrip("/")
        for _, _, values in package.tags(posixpath.join(folder, "_rels", f"{name}.rels"))
        if values.get("Type", "").endswith(f"/{kind}")
    }


def _part(package: Package, workbook: str, kind: str) -> str:
    return next(iter(_related(package, workbook, kind).values()), f"xl/{kind}.xml")


def _formats(package: Package, member: str) -> list[str]:
    """The format code of each cell style."""
    codes, styles = dict(BUILT_IN), []
    for parent, _, values in package.tags(member):
        if parent == "numFmts":
            codes[values["numFmtId"]] = values["formatCode"]
        elif parent == "cellXfs":
            styles.append(codes.get(values.get("numFmtId", ""), ""))
    return styles


class _Texts(Handler):
    """Gathers a value, or a text from its runs. Phonetic hints and formulas are no part of it."""

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._is_wanted = self._is_hint = False

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        tag = without_prefix(tag)
        self._is_hint = self._is_hint or tag == "rPh"
        self._is_wanted = tag in ("v", "t") and not self._is_hint
        self.opened(tag, attributes)

    def end(self, tag: str) -> None:
        tag = without_prefix(tag)
        self._is_hint = self._is_hint and tag != "rPh"
        self._is_wanted = False
        self.closed(tag)

    def text(self, characters: str) -> None:
        if self._is_wanted:
            self._pieces.append(characters)

    def opened(self, tag: str, attributes: dict[str, str]) -> None:
        pass

    def closed(self, tag: str) -> None:
        pass

    def take_text(self) -> str:
        text = "".join(self._pieces)
        self._pieces.clear()
        return _ESCAPED.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


class _SharedTexts(_Texts):
    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []

    def closed(self, tag: str) -> None:
        if tag == "si":
            self.texts.append(self.take_text())


class _Worksheet(_Texts):
    def __init__(self, shared: list[str], readers: list[Callable[[str], Cell]], budget: CellBudget) -> None:
        super().__init__()
        self._shared, self._readers, self._budget = shared, readers, budget
        self.rows: Rows = []
        self._line, self._column = 0, -1
        self._cells: list[Cell] = []
        self._cell: dict[str, str] = {}

    def opened(self, tag: str, attributes: dict[str, str]) -> None:
        if tag == "c":
            self._cell = attributes
            self._column = _column_index(attributes["r"]) if "r" in attributes else self._column + 1
        elif tag == "row":
            self._line, self._column, self._cells = int(attributes.get("r", self._line + 1)), -1, []

    def closed(self, tag: str) -> None:
        if tag == "c" and (cell := self._value(self.take_text())):
            missing = max(self._column + 1 - len(self._cells), 0)
            self._budget.spend(missing)
            self._cells += [""] * missing
            self._cells[self._column] = cell
        elif tag == "row" and self._cells:
            self.rows.append((self._line, self._cells))

    def _value(self, stored: str) -> Cell:
        kind, style = self._cell.get("t", "n"), int(self._cell.get("s", 0))
        if not stored.strip():
            return ""
        if kind == "s":
            return self._shared[int(stored)]
        if kind != "n":
            return stored
        return self._readers[style](stored) if style < len(self._readers) else number_cell(stored)


def _column_index(reference: str) -> int:
    """0 for A1, and 26 for AA1."""
    index = 0
    for letter in reference.rstrip("0123456789").upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1
