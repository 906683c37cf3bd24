"""A frame's corners to a fraction of a pixel, from its sides' middles in the scan's full detail."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..messages import GeodesyError, tr
from .lines import Line
from .picture import Scan
from .rectangles import BOTTOM, CORNERS, INWARD, TOP, Rectangle, crossing, ends_of

_STATIONS = 60
_REACH = 12  # pixels of the overview, to either side of the line
_CLOSE = 6  # pixels of the overview
_FAINTEST, _FOOT = 0.08, 0.3  # of the line's own darkness
_GRAIN = 0.03  # of the paper's brightness
_UNLIKE = 4
_ROUGHEST = 0.7  # pixels of the overview by which the stations may scatter


class _Side(NamedTuple):
    along: Array  # where each station is
    across: Array  # and where the overview has the line there
    offsets: Array  # from that, running inward
    profiles: Array  # the darkness at each station and offset


def refined_corners(scan: Scan, frame: Rectangle, lines: list[Line]) -> Array:
    """Clockwise from the top left."""
    step = scan.reduction
    sides = [_measured(scan, frame, side, line) for side, line in enumerate(lines)]
    usual = [np.median(side.profiles, axis=0) for side in sides]
    inward, outward = [_peaks(each, step) for each in usual], [_peaks(each[::-1], step) for each in usual]
    # Of a double line, which the overview may show as one, the inner is the frame. A line just inside one or two
    # sides is a road; with a line just outside them, this one may be the road.
    doubled = sum(len(inner) > 1 or len(outer) > 1 for inner, outer in zip(inward, outward))
    if doubled == 3 or (doubled < 3 and any(len(peaks) > 1 for peaks in outward)):
        raise GeodesyError(tr("several rectangles could be it"))
    chosen = [peaks[1] if doubled == 4 and len(peaks) > 1 else peaks[0] for peaks in inward]
    darkness = [each[peak] for each, peak in zip(usual, chosen)]
    if max(darkness) > _UNLIKE * min(darkness):  # a road may hide a faint side
        raise GeodesyError(tr("its sides are not drawn alike"))
    curves = [_curve(side, peak, step) for side, peak in zip(sides, chosen)]
    return np.array([crossing(curves[across], curves[down]) for across, down in CORNERS])


def _measured(scan: Scan, frame: Rectangle, side: int, line: Line) -> _Side:
    step = scan.reduction
    rough = line.curve * (1 / step, 1, step)
    start, end = ends_of(frame.corners, side)
    edges = np.linspace(start + 4, end - 4, _STATIONS + 1).astype(int)
    stations = [(a * step, b * step) for a, b in zip(edges, edges[1:]) if b > a and line.inked[a:b].all()]
    if len(stations) < _STATIONS // 5:
        raise GeodesyError(tr("one of its sides is too ragged"))
    offsets = np.arange(-_REACH * step, _REACH * step + 1) * INWARD[side]
    profiles = np.array([_profile(scan, side, rough, *station, offsets) for station in stations])
    along = np.mean(stations, axis=1)
    return _Side(along, np.polyval(rough, along), offsets, profiles)


def _profile(scan: Scan, side: int, curve: Array, start: int, end: int, offsets: Array) -> Array:
    """How dark the scan is at each offset from the curve, on average over a stretch of it."""
    along = np.arange(end - start)
    rows = np.polyval(curve, start + along + 0.5) - 0.5 + offsets[:, None]
    first, count = int(np.floor(rows.min())), int(np.ptp(rows)) + 3
    if side in (TOP, BOTTOM):
        window = scan.grey(start, first, end - start, count)
    else:
        window = scan.grey(first, start, count, end - start).T
    whole, part = np.divmod(rows - first, 1)
    grey = ((1 - part) * window[whole.astype(int), along] + part * window[whole.astype(int) + 1, along]).mean(axis=1)
    return 1 - grey / max(float(np.percentile(grey, 75)), 1e-6)


def _peaks(usual: Array, step: int) -> list[int]:
    """The line itself, then any that runs close beyond it."""
    centre = len(usual) // 2
    peaks = [centre - 2 * step + int(np.argmax(usual[centre - 2 * step : centre + 2 * step + 1]))]
    for index in range(peaks[0] + 2, min(centre + _CLOSE * step + 1, len(usual) - 1)):
        is_peak = usual[index - 1] <= usual[index] >= usual[index + 1]
        rise = usual[index] - usual[peaks[-1] : index].min()
        if is_peak and min(rise, usual[index]) > max(_FAINTEST * usual[peaks[0]], _GRAIN):
            peaks.append(index)
    return peaks


def _curve(side: _Side, peak: int, step: int) -> Array:
    curve, scatter = _robust_curve(side.along, side.across + _middles(side.profiles, side.offsets, peak))
    if scatter > _ROUGHEST * step:
        raise GeodesyError(tr("one of its sides is too ragged"))
    return curve


def _middles(profiles: Array, offsets: Array, peak: int) -> Array:
    usual = np.median(profiles, axis=0)
    low, high = peak - _flank(usual[peak::-1]), peak + _flank(usual[peak:])
    own = profiles[:, low : high + 1]
    weights = np.maximum(own - _FOOT * own.max(axis=1, keepdims=True), 1e-9)
    return weights @ offsets[low : high + 1] / weights.sum(axis=1)


def _flank(darkness: Array) -> int:
    """How far a line reaches from its peak: down to the paper, or to the valley before the next line."""
    for index in range(1, len(darkness)):
        lowest = int(np.argmin(darkness[:index]))
        if darkness[index] > darkness[lowest] + _FAINTEST * darkness[0]:
            return lowest
        if darkness[index] < _FOOT * darkness[0]:
            return index
    return len(darkness) - 1


def _robust_curve(along: Array, across: Array) -> tuple[Array, float]:
    """A parabola through the stations, without those that a road or a letter has drawn aside; and their scatter."""
    kept = np.ones(len(along), dtype=bool)
    for _ in range(5):
        curve = np.polyfit(along[kept], across[kept], 2)
        misses = np.abs(across - np.polyval(curve, along))
        scatter = 1.48 * float(np.median(misses))
        kept = misses <= 2.5 * scatter + 0.05
    return curve, scatter
