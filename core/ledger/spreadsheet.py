"""The worksheet of an XLSX or ODS file that holds the ledger."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from ..messages import GeodesyError, shorten, tr
from ..settings import Doubt, Setting
from ..spreadsheet.angles import with_durations_as_text
from ..spreadsheet.cells import Rows
from .cells import looks_like_data
from .comments import Comments
from .extent import last_line
from .headers import coordinate_columns
from .limits import HEAD_ROWS
from .table import Row, checked_row


class Spreadsheet:
    cells_are_certain = is_positional = True

    def __init__(self, sheets: dict[str, Rows], worksheet: str, header_row: int | None) -> None:
        self.doubts: list[Doubt] = []
        self._names, self._name = list(sheets), self._choose(sheets, worksheet)
        texts, warnings = with_durations_as_text(sheets.get(self._name, []))
        self.doubts += [Doubt(None, warning) for warning in warnings]
        rows = [checked_row(line, cells) for line, cells in texts]
        comments = Comments([" ".join(row.cells) for row in rows[:HEAD_ROWS]])
        self._rows = [_marked(row, comments) for row in rows]
        self.end = last_line(((row.line, row.cells[0]) for row in islice(self.lines(), HEAD_ROWS)), header_row)

    def describe(self) -> str:
        return tr("Worksheet: {name} (of: {names}).", name=self._name, names=", ".join(self._names))

    def rows(self) -> Iterator[Row]:
        return iter(self._rows)

    def lines(self) -> Iterator[Row]:
        return (row._replace(cells=["\t".join(row.cells)]) for row in self._rows)

    def _choose(self, sheets: dict[str, Rows], wanted: str) -> str:
        """The wanted worksheet, or else the first that is more than a cover."""
        if wanted and wanted not in sheets:
            raise GeodesyError(
                tr("There is no worksheet “{name}”, only: {names}", name=shorten(wanted), names=", ".join(sheets))
            )
        if wanted or len(sheets) < 2:
            return wanted or next(iter(sheets), "")
        tables = [name for name, rows in sheets.items() if _holds_table(rows[:HEAD_ROWS])]
        if len(tables) > 1:
            others = ", ".join(tables[1:])
            warning = tr(
                "Other worksheets hold tables too: {names}. To read one, set {setting}.",
                names=others,
                setting=Setting.WORKSHEET,
            )
            self.doubts.append(Doubt(Setting.WORKSHEET, warning))
        return next(iter(tables or sheets))


def _holds_table(head: Rows) -> bool:
    filled = [[cell.strip() for cell in cells] for _, cells in with_durations_as_text(head)[0]]
    data = sum(map(looks_like_data, filled))
    return data > 0 and (2 * data >= len(filled) or any(all(coordinate_columns(cells)) for cells in filled))


def _marked(row: Row, comments: Comments) -> Row:
    text = comments.text_of(row.cells[0]) if row.cells else None
    return row if text is None else Row(row.line, [text.strip(), *row.cells[1:]], comment=True)
