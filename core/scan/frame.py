"""Which rectangle is the map's frame? The innermost closed one, unless anything speaks against it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..messages import GeodesyError, tr
from .corners import upright, wrong_proportions
from .lines import Line
from .picture import Scan
from .rectangles import BOTTOM, CORNER_SLACK, INWARD, SURE_INK, TOP, Rectangle, ends_of, find_rectangles, lines_by_side
from .refine import refined_corners

_PLAIN_INK = 0.35  # more than the map itself leaves along a line by chance
_SHRINKAGE = 0.04  # by which the proportions may be off
_WIDEST_MARGIN = 0.12  # of a side: between a frame and its ornament
_NARROW_MARGIN = 0.06  # of a side
_SMALLEST_SHARE = 0.6  # of a rectangle round it


class DoubtfulFrameError(GeodesyError):
    def __init__(self, cause: str) -> None:
        doubt = tr("The frame is doubtful: {cause}.", cause=cause)
        super().__init__(f"{doubt} {tr('Set CORNERS, or click the corners in the panel.')}")
        self.doubt = doubt


def find_frame(scan: Scan, proportion: float) -> Array:
    """The NW, NE, SE and SW corner. `proportion` is the sheet's width over its height."""
    lines = lines_by_side(scan.overview)
    rectangles = find_rectangles(lines, scan.overview.shape)
    try:
        frame = _choose(rectangles)
        sides = [lines[side][index] for side, index in enumerate(frame.sides)]
        if _holds_a_fainter_frame(frame, lines):
            raise GeodesyError(tr("there are traces of another frame inside the one that was found"))
        if _is_the_papers_edge(scan.overview, frame, sides):
            raise GeodesyError(tr("the only rectangle seems to be the paper's edge"))
        corners = upright(refined_corners(scan, frame, sides), scan.turns)
        if cause := wrong_proportions(corners, proportion, _SHRINKAGE):
            raise GeodesyError(cause)
    except GeodesyError as cause:
        raise DoubtfulFrameError(str(cause)) from None
    return corners


def _choose(drawn: list[Rectangle]) -> Rectangle:
    closed = [each for each in drawn if each.is_closed]
    for each in drawn:
        if each.has_ticks and not _ticks_end_on_a_line(each, drawn):
            closed.append(each._replace(overshoot=0 * each.overshoot))
    # Where a line runs on, a rectangle that shares its sides and is closed all round is the better one.
    closed = [each for each in closed if not any(_is_better(other, each) for other in closed)]
    if not closed:
        raise GeodesyError(tr("no four lines close to a rectangle"))
    frame = min(closed, key=lambda each: each.size)
    around = [each for each in closed if not _shared_sides(each, frame)]
    explained = {line for each in (frame, *around) for line in enumerate(each.sides)}
    rivals = [each for each in closed if not explained.issuperset(enumerate(each.sides))]
    is_small = around and frame.size < _SMALLEST_SHARE * min(each.size for each in around)
    if rivals or is_small:
        raise GeodesyError(tr("several rectangles could be it"))
    return frame


def _shared_sides(one: Rectangle, other: Rectangle) -> int:
    return sum(mine == theirs for mine, theirs in zip(one.sides, other.sides))


def _is_better(one: Rectangle, other: Rectangle) -> bool:
    return one.overshoots < other.overshoots and _shared_sides(one, other) == 3


def _inset(inner: Rectangle, outer: Rectangle) -> float:
    return (outer.size - inner.size) / 2


def _ticks_end_on_a_line(ticked: Rectangle, rectangles: list[Rectangle]) -> bool:
    """Then its sides may as well be lines of a grid."""
    tick = float(np.median(ticked.overshoot))
    return any(
        0 < _inset(ticked, each) <= 1.2 * tick + CORNER_SLACK for each in rectangles if not _shared_sides(each, ticked)
    )


class _Trace(NamedTuple):
    """A line that runs parallel to a side, inside it."""

    side: int
    inset: float
    ink: float
    stops_short: bool  # of the neighbouring sides, as a frame does and a road does not


def _holds_a_fainter_frame(frame: Rectangle, lines: list[list[Line]]) -> bool:
    """If so, the true frame may be too faint or too broken, and this one only its ornament."""
    traces = [trace for side in range(4) for trace in _traces_inside(frame, side, lines[side])]
    short = [trace for trace in traces if trace.stops_short and trace.inset < _WIDEST_MARGIN * frame.size]
    if _sides_with(short, _PLAIN_INK) == 4 or _sides_with(short, SURE_INK) == 3:
        return True
    # A frame's lines may cross at its corners and run on to the ornament. So do a grid's, but they repeat.
    near = [trace for trace in traces if trace.ink >= SURE_INK and trace.inset < _NARROW_MARGIN * frame.size]
    lone = [trace for trace in near if not _sides_with(_at(traces, 2 * trace.inset, trace.side), SURE_INK)]
    for trace in (*short, *lone):
        alike = _at(short, trace.inset)
        if _sides_with(alike + _at(lone, trace.inset), 0) >= 3 or _sides_with(alike, SURE_INK) >= 2:
            return True
    return False


def _sides_with(traces: list[_Trace], ink: float) -> int:
    return len({trace.side for trace in traces if trace.ink >= ink})


def _at(traces: list[_Trace], inset: float, side: int | None = None) -> list[_Trace]:
    return [each for each in traces if abs(each.inset - inset) <= 2 + 0.1 * inset and side in (None, each.side)]


def _traces_inside(frame: Rectangle, side: int, lines: list[Line]) -> Iterator[_Trace]:
    start, end = ends_of(frame.corners, side)
    ends = np.array([start, end])
    for line in lines:
        insets = INWARD[side] * (line.row_at(ends) - lines[frame.sides[side]].row_at(ends))
        inset = float(insets.mean())
        if inset > 2 and np.ptp(insets) < 3 + 0.1 * inset:
            reach = max(int(0.7 * inset), 1)
            margins = np.concatenate((line.inked[start : start + reach], line.inked[end - reach : end]))
            stops_short = inset < 2 * CORNER_SLACK or margins.mean() < 0.3
            yield _Trace(side, inset, float(line.inked[start:end].mean()), stops_short)


def _is_the_papers_edge(picture: Array, frame: Rectangle, sides: list[Line]) -> bool:
    """The shadow of an edge on a bright lid is a line too. But the tone changes there, and no ink is near."""
    steps, inked = [], []
    for side, line in enumerate(sides):
        start, end = ends_of(frame.corners, side)
        along = np.arange(start + 30, end - 30)
        offsets = np.arange(8, 20)[:, None] * INWARD[side]
        view = picture if side in (TOP, BOTTOM) else picture.T
        inside, outside = (
            view[np.clip(line.row_at(along) + way * offsets, 0, len(view) - 1).astype(int), along] for way in (1, -1)
        )
        if not along.size:
            return False
        paper = float(np.median(inside))
        steps.append(abs(float(np.median(outside)) - paper) > 0.02 * paper)
        inked.append(float(np.mean(inside < 0.7 * inside.max(axis=0))))
    return sum(steps) >= 3 and float(np.median(inked)) < 0.002
