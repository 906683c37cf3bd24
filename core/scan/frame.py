"""Which rectangle is the map's frame? The innermost closed one, unless anything speaks against it."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..messages import GeodesyError, tr
from .corners import upright, wrong_proportions
from .lines import Line
from .picture import Scan
from .rectangles import BOTTOM, INWARD, TOP, Rectangle, ends_of, find_rectangles, lines_by_side
from .refine import refined_corners
from .traces import holds_a_fainter_frame, ticks_end_on_a_line

_SHRINKAGE = 0.04  # by which the proportions may be off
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
        frame = _choose(rectangles, lines)
        sides = [lines[side][index] for side, index in enumerate(frame.sides)]
        if holds_a_fainter_frame(frame, lines):
            raise GeodesyError(tr("there are traces of another frame inside the one that was found"))
        if _is_the_papers_edge(scan.overview, frame, sides):
            raise GeodesyError(tr("the only rectangle seems to be the paper's edge"))
        corners = upright(refined_corners(scan, frame, sides), scan.turns)
        if cause := wrong_proportions(corners, proportion, _SHRINKAGE):
            raise GeodesyError(cause)
    except GeodesyError as cause:
        raise DoubtfulFrameError(str(cause)) from None
    return corners


def _choose(drawn: list[Rectangle], lines: list[list[Line]]) -> Rectangle:
    closed = [each for each in drawn if each.is_closed]
    for each in drawn:
        if each.has_ticks and not ticks_end_on_a_line(each, lines):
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
