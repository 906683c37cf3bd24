"""What the lines that run beside a rectangle say against its being the frame."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from .lines import Line
from .rectangles import CORNER_SLACK, INWARD, SURE_INK, Rectangle, ends_of

_PLAIN_INK = 0.35  # more than the map itself leaves along a line by chance
_WIDEST_MARGIN = 0.12  # of a side: between a frame and its ornament
_NARROW_MARGIN = 0.06  # of a side


class _Trace(NamedTuple):
    """A line that runs parallel to a side."""

    side: int
    inset: float  # negative outside the side
    ink: float
    stops_short: bool  # of the neighbouring sides, as a frame does and a road does not


def ticks_end_on_a_line(ticked: Rectangle, lines: list[list[Line]]) -> bool:
    """Then its sides may as well be lines of a grid."""
    reach = 1.2 * float(ticked.overshoot.max()) + CORNER_SLACK
    outside = [trace for trace in _traces(ticked, lines) if -reach <= trace.inset < 0]
    return _sides_with(outside, _PLAIN_INK) > 0


def holds_a_fainter_frame(frame: Rectangle, lines: list[list[Line]]) -> bool:
    """If so, the true frame may be too faint or too broken, and this one only its ornament."""
    traces = [trace for trace in _traces(frame, lines) if trace.inset > 0]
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


def _traces(frame: Rectangle, lines: list[list[Line]]) -> list[_Trace]:
    return [trace for side in range(4) for trace in _traces_along(frame, side, lines[side])]


def _traces_along(frame: Rectangle, side: int, lines: list[Line]) -> Iterator[_Trace]:
    start, end = ends_of(frame.corners, side)
    ends = np.array([start, end])
    for line in lines:
        insets = INWARD[side] * (line.row_at(ends) - lines[frame.sides[side]].row_at(ends))
        inset = float(insets.mean())
        if abs(inset) > 2 and np.ptp(insets) < 3 + 0.1 * abs(inset):
            reach = max(int(0.7 * inset), 1)
            margins = np.concatenate((line.inked[start : start + reach], line.inked[end - reach : end]))
            stops_short = inset < 2 * CORNER_SLACK or margins.mean() < 0.3
            yield _Trace(side, inset, float(line.inked[start:end].mean()), stops_short)
