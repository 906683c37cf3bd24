"""From a file's rows to the columns of its table, in steps that each take a layout and give a better one."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

from ..messages import GeodesyError, tr
from ..settings import Setting
from .cells import looks_like_data
from .header_rows import NO_HEADER, Header, field_names, find_header, table_width, with_lower_lines
from .labels import LabelledTable, with_labels
from .limits import HEAD_ROWS
from .paired_cells import Half, find_halves
from .side_by_side import doubt_about_blocks, unfolded
from .signs import SignColumns, find_signs
from .split_angles import SplitAngles, find_split_angles, spread_over_angles
from .strays import is_filled
from .table import Row, Table

_NO_SIGNS, _NO_ANGLES = SignColumns([], {}, [], []), SplitAngles([], [], [])


@dataclass(frozen=True)
class Layout:
    table: Table
    header_row: int | None  # as the user has set it
    blocks: int | None  # likewise
    may_be_labelled: bool
    header: Header = NO_HEADER
    width: int = 0  # in the file
    signs: SignColumns = _NO_SIGNS
    angles: SplitAngles = _NO_ANGLES
    halves: tuple[Half, ...] = ()
    head: tuple[Row, ...] = ()  # the first rows of the first table, with what stands above it
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()

    @cached_property
    def below(self) -> list[Row]:
        return [row for row in self.head if row.line > self.header.last_line and not (row.comment or row.fault)]

    @cached_property
    def points(self) -> list[Row]:
        return [row for row in self.below if looks_like_data(row.cells)]

    @property
    def names(self) -> list[str]:
        names = [*self.angles.names, *(half.name for half in self.halves)]
        return field_names(names, len(names))

    @property
    def is_labelled(self) -> bool:
        return isinstance(self.table, LabelledTable)

    def with_table(self, table: Table) -> Layout:
        head = islice(filter(is_filled, table.rows()), HEAD_ROWS)
        return replace(self, table=table, head=tuple(row for row in head if row.line <= table.end))

    def saying(self, *notes: str) -> Layout:
        return replace(self, notes=(*self.notes, *notes))

    def warning(self, *warnings: str) -> Layout:
        return replace(self, warnings=(*self.warnings, *filter(None, warnings)))


def _rows(layout: Layout) -> Layout:
    """Coordinates that carry their label in every row are cut at the labels."""
    labelled = with_labels(layout.table) if layout.may_be_labelled else None
    return layout.with_table(labelled or layout.table)


def _header(layout: Layout) -> Layout:
    table, line = layout.table, layout.header_row
    if isinstance(table, LabelledTable):
        return replace(layout, header=Header(table.header, [], 0))
    if line is None:
        return replace(layout, header=find_header(list(layout.head), table.is_positional))
    if not line:
        return layout
    rows = list(islice((row for row in table.rows() if row.line >= line and is_filled(row)), 3))
    if not rows or rows[0].line != line:
        raise GeodesyError(
            tr(
                "Line {line} is empty, so it cannot be the header. Check {setting}.",
                line=line,
                setting=Setting.HEADER_LINE,
            )
        )
    return replace(layout, header=with_lower_lines(rows[:1], rows[1:], table.is_positional))


def _blocks(layout: Layout) -> Layout:
    if layout.is_labelled:
        return layout
    table = unfolded(layout.table, layout.header, [row.cells for row in layout.points], layout.blocks)
    return replace(layout.with_table(table), header=table.header) if table else layout


def _width(layout: Layout) -> Layout:
    """One name may stand over an angle's three columns."""
    if not layout.is_labelled and layout.header_row != 0:
        layout = replace(layout, header=spread_over_angles(layout.header, list(layout.head)))
    cells = [row.cells for row in layout.below]
    return replace(layout, width=table_width(layout.header.cells, cells, layout.table.cells_are_certain))


def _titles(layout: Layout) -> Layout:
    header = layout.header
    if header.rows:
        lines = ", ".join(str(row.line) for row in header.rows)
        layout = layout.saying(tr("The header is in line {line}.", line=lines))
    elif not header.cells:
        layout = layout.saying(tr("There is no header."))
    titles = sum(row.line <= header.last_line for row in layout.head) - len(header.rows)
    return layout.saying(tr("Title lines skipped: {count}.", count=titles)) if titles > 0 else layout


def _signs(layout: Layout) -> Layout:
    signs = find_signs(layout.header.cells, layout.width, [row.cells for row in _fitting(layout)])
    notes = [
        tr(
            "Column {sign} of the file holds the sign of column {number}.",
            sign=sign + 1,
            number=signs.numbers[sign] + 1,
        )
        for sign in sorted(signs.dropped)
    ]
    return replace(layout, signs=signs).saying(*notes).warning(*signs.warnings)


def _angles(layout: Layout) -> Layout:
    angles = find_split_angles(layout.signs.names, [layout.signs.merged(row).cells for row in _fitting(layout)])
    layout = replace(layout, angles=angles)
    return layout.saying(*angles.describe(layout.names)).warning(*angles.warnings)


def _paired_cells(layout: Layout) -> Layout:
    if layout.angles.angles:
        return layout
    halves = find_halves(
        layout.names, [layout.signs.merged(row).cells for row in layout.below if len(row.cells) <= layout.width]
    )
    if not halves:
        return layout
    layout = replace(layout, halves=tuple(halves))
    *_, first, second = names = layout.names
    return layout.saying(
        tr(
            "The column {column} holds both coordinates. The new fields {first} and {second} have them apart.",
            column=names[halves[0].column],
            first=first,
            second=second,
        )
    )


def _repeated_names(layout: Layout) -> Layout:
    return layout.warning(doubt_about_blocks(layout.names)) if layout.blocks is None else layout


def _fitting(layout: Layout) -> list[Row]:
    return [row for row in layout.points if len(row.cells) <= layout.width]


STEPS = (_header, _blocks, _width, _titles, _signs, _angles, _paired_cells, _repeated_names)


def find_layout(table: Table, header_row: int | None, blocks: int | None, may_be_labelled: bool) -> Layout | None:
    """None if the file has no rows."""
    layout = _rows(Layout(table, header_row, blocks, may_be_labelled))
    if not layout.head:
        return None
    for step in STEPS:
        layout = step(layout)
    return layout
