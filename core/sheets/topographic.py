"""The names of the topographic series. Rows count southward, and columns eastward."""

from __future__ import annotations

import re

from ..messages import GeodesyError, tr
from .graticule import SECTIONS
from .named import Indexes, NameParts
from .number_runs import KARTE_DES_DEUTSCHEN_REICHES, OLD_MESSTISCHBLATT, cells_by_number
from .numerals import GAP, read_number

_FIRST_ZONE, _FIRST_COLUMN = 34, 42  # what the four digits add to the zone and to the column
_NORTHERN_ZONES = "ABCDEFGHI"  # from zone 0 northward
_MESSTISCHBLATT = rf"TK{GAP}?25|TK(?!{GAP}?25(?!\d))|MTB|ME(?:SS|ß)TISCHBLATT|BLATT"


class _Block:
    """Every row and column has a sheet."""

    rows: range
    columns: range

    def has(self, row: float, column: float) -> bool:
        return row in self.rows and column in self.columns


class Messtischblatt(_Block):
    """Two digits for the row, and two or three for the column."""

    examples = "4868, 48 68, TK25 4868"
    pattern = re.compile(
        rf"(?P<series>(?:{_MESSTISCHBLATT}){GAP}*)?"
        r"(?P<row>\d\d)(?P<gap>[ ._-]?)(?P<column>1\d\d|\d\d)",
        re.ASCII,
    )
    rows, columns = range(1, 90), range(1, 110)

    def indexes(self, match: re.Match[str]) -> tuple[int, int, int]:
        return int(match["row"]), int(match["column"]), 0

    def parts(self, sheet: Indexes) -> NameParts:
        row, column, _ = sheet
        return NameParts(f"{row:02}{column:02}", None, row, column)


class Spezialkarte(_Block):
    """A zone and a column, or four digits for both. The sections 1:25,000 are its quarters."""

    examples = "3966, Zone 5 Kol. XXIV, 3966/1"
    pattern = re.compile(
        rf"(?P<series>SPEZIALKARTE{GAP}*)?"
        rf"(?:(?P<row>\d\d)(?P<column>\d\d)|ZONE{GAP}*(?P<zone>\d\d?|[A-I]){GAP}*"
        rf"[KC]OL(?:ONNE)?{GAP}*(?P<numeral>[IVXL]+|\d\d?))"
        rf"(?:(?: ?/ ?|[_-])(?P<section>\d)|{GAP}+(?:SE[CK]T(?:ION)?{GAP}*)?(?P<quarter>[NS]\.? ?[WOE]))?",
        re.ASCII,
    )
    rows, columns = range(-8, 41), range(1, 41)

    def indexes(self, match: re.Match[str]) -> tuple[int, int, int]:
        if match["row"]:
            zone, column = int(match["row"]) - _FIRST_ZONE, int(match["column"]) - _FIRST_COLUMN
        else:
            zone = read_number(match["zone"]) if match["zone"].isdigit() else -_NORTHERN_ZONES.index(match["zone"])
            column = read_number(match["numeral"])
        if match["quarter"]:
            return zone, column, 1 + SECTIONS.index(match["quarter"][0] + match["quarter"][-1].replace("O", "E"))
        if match["section"] and match["section"] not in "1234":
            raise GeodesyError(tr("its sections are numbered from 1 to 4"))
        return zone, column, int(match["section"] or 0)

    def parts(self, sheet: Indexes) -> NameParts:
        zone, column, section = sheet
        name = f"{zone + _FIRST_ZONE}{column + _FIRST_COLUMN}"
        if section:
            return NameParts(f"{name}/{section}", SECTIONS[section - 1], zone, column)
        return NameParts(name, None, zone, column)


class Wig(_Block):
    """Poland's military map 1:100,000, by pas (row) and słup (column)."""

    examples = "P38 S29, Pas 38 Słup 29"
    pattern = re.compile(
        rf"(?P<series>(?:WIG{GAP}*)?P(?:AS)?{GAP}*)(?P<row>\d\d){GAP}*S(?:[ŁłL]UP)?{GAP}*(?P<column>\d\d)", re.ASCII
    )
    rows, columns = range(24, 60), range(18, 50)  # which take in Poland between the wars

    def indexes(self, match: re.Match[str]) -> tuple[int, int, int]:
        return int(match["row"]), int(match["column"]), 0

    def parts(self, sheet: Indexes) -> NameParts:
        row, column, _ = sheet
        return NameParts(f"P{row} S{column}", None, row, column)


class RunningNumbers:
    """One number for each sheet, through all rows."""

    def __init__(self, runs: str, words: str, examples: str) -> None:
        """`words` is a pattern for what may stand before the number."""
        self.examples = examples
        self.cells = cells_by_number(runs)
        self._numbers = {cell: number for number, cell in self.cells.items()}
        digits = len(str(max(self.cells)))
        self.pattern = re.compile(
            rf"(?P<series>(?:{words}){GAP}*(?:(?:NR|NO|BLATT){GAP}*)?)?(?P<number>\d{{1,{digits}}})", re.ASCII
        )
        self.rows, self.columns = (range(min(each), max(each) + 1) for each in zip(*self._numbers))

    def has(self, row: float, column: float) -> bool:
        return (row, column) in self._numbers

    def indexes(self, match: re.Match[str]) -> tuple[int, int, int]:
        if int(match["number"]) not in self.cells:
            raise GeodesyError(tr("we know no sheet with this number"))
        return (*self.cells[int(match["number"])], 0)

    def parts(self, sheet: Indexes) -> NameParts:
        row, column, _ = sheet
        return NameParts(str(self._numbers[row, column]), None, row, column)


OLD_NUMBERS = RunningNumbers(OLD_MESSTISCHBLATT, _MESSTISCHBLATT, "2828")
KDR_NUMBERS = RunningNumbers(
    KARTE_DES_DEUTSCHEN_REICHES,
    rf"KDR(?:{GAP}?100(?={GAP}+(?:[A-Z]+{GAP}*)?\d{{1,3}}(?!\d)))?|KARTE{GAP}DES{GAP}DEUTSCHEN{GAP}REICHE?S|BLATT",
    "424, KDR 424",
)
