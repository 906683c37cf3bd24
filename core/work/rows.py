"""The list's placed rows, and the control points that were clicked for them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from .state import NOTHING_FOUND, ControlPoint, ScanPoint, Work


class PlacedRow(NamedTuple):
    name: str  # as the list has it, or else the line's number
    remark: str
    x: float
    y: float
    map_x: float
    map_y: float


def next_free_row(rows: Sequence[PlacedRow], control: Sequence[ControlPoint], after: int) -> int:
    """The next one without a control point, going round at the end; -1 if there is none."""
    taken = {(point.x, point.y) for point in control}
    for step in range(1, len(rows) + 1):
        index = (after + step) % len(rows)
        if (rows[index].x, rows[index].y) not in taken:
            return index
    return -1


class Followed(NamedTuple):
    control: tuple[Any, ...]  # points of the kind that was given
    corrected: list[str]  # names
    lost: list[str]  # of those that no row stands for any more, and that keep their values


def follow_rows(
    control: Sequence[ControlPoint | ScanPoint], rows: Sequence[PlacedRow], checksum: str, are_named: bool
) -> Followed:
    """After the list was corrected or read in another way, each control point takes its row's new x and y."""
    present = {(row.x, row.y) for row in rows}
    by_name: dict[str, set[tuple[float, float]]] = defaultdict(set)
    names = {point.name for point in control}
    for row in rows:
        if row.name in names:
            by_name[row.name].add((row.x, row.y))
    points, corrected, lost = [], [], []
    for point in control:
        own, pairs = (point.x, point.y), list(by_name.get(point.name, ()))
        # A row is surely the point's if it alone has its name. A line's number is no name once the file has changed.
        is_sure = len(pairs) == 1 and (are_named or point.checksum == checksum)
        if not point.checksum or own in pairs or (own in present and not is_sure):
            points.append(point)
            continue
        if not is_sure:
            pairs = [pair for pair in pairs if set(pair) & set(own)]
        if len(pairs) == 1:
            points.append(point._replace(x=pairs[0][0], y=pairs[0][1], checksum=checksum))
            corrected.append(point.name)
        else:
            points.append(point)
            lost.append(point.name)
    return Followed(tuple(points), corrected, lost)


def with_columns(work: Work, before: tuple[str, str], x: str, y: str) -> dict[str, Any]:
    """The changes that make these the work's columns."""
    # A point that came from a layer, or was typed, has no row to follow.
    exchanged = _exchanged(work, only_of_rows=True) if before == (y, x) else {}
    return {"x_column": x, "y_column": y, **exchanged}


def with_exchanged_columns(work: Work, columns: tuple[str, str]) -> dict[str, Any]:
    """No system that was found for the other order holds any longer."""
    return {"x_column": columns[1], "y_column": columns[0], **_exchanged(work), "near": None, **NOTHING_FOUND}


def _exchanged(work: Work, only_of_rows: bool = False) -> dict[str, Any]:
    def exchange(point: ControlPoint | ScanPoint) -> ControlPoint | ScanPoint:
        return point._replace(x=point.y, y=point.x) if point.checksum or not only_of_rows else point

    return {"control": tuple(map(exchange, work.control)), "scan_points": tuple(map(exchange, work.scan_points))}


def points_text(points: Sequence[ScanPoint]) -> str:
    """As POINTS of `placesheet`."""
    return ";".join(f"{point.column!r},{point.row!r},{point.x!r},{point.y!r}" for point in points)
