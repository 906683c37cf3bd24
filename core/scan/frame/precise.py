"""An outline's corners to a fraction of a pixel, each from the stretches of line next to it: paper is wavy."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial

from ...arrays import Array
from .band import SIDES, Band, in_picture
from .filters import ramp, robust_curve, running_median
from .outlines import CORNERS, ENDS, along_side
from .sides import DISTANCES, Side
from .straighten import BESIDE_THE_GUIDE

_NEAR = 7  # stations that count as next to a corner
_FLAT, _WAVY = 0.08, 0.2  # pixels off the parabola
_BLIND, _BLIND_IF_WAVY = 0.2, 0.16  # of a side: the stretch before a corner where the line may be missing
_STEEPEST = 0.04  # the slope by which curled paper may leave the parabola
_ALLOWED = 0.0006  # of the picture's longer side, and 1.5 pixels at least


class _RaggedError(Exception):
    pass


def precise_corners(sides: list[Side], lines: Array, rough: Array) -> Array | None:
    """None if a side is too ragged for that."""
    try:
        courses = [_courses(sides[side], side, lines[side], along_side(side, rough)) for side in SIDES]
    except _RaggedError:
        return None
    corners = []
    for corner, meeting in enumerate(CORNERS):
        row_at, column_at = (courses[side][ENDS[side].index(corner)] for side in meeting)
        row = rough[corner].imag
        for _ in range(3):
            row = row_at(column_at(row))
        corners.append(complex(column_at(row), row))
    return np.array(corners)


class _Stations(NamedTuple):
    """Those of one side at which its line was measured."""

    along: Array
    across: Array  # the row or column
    aside: Array  # from the parabola through all of them
    in_band: Array  # from its course in the band, which follows the lines beside it

    def chosen(self, which: Array | slice) -> _Stations:
        return _Stations(*(each[which] for each in self))


def _courses(found: Side, side: int, index: int, ends: Array) -> list[Polynomial]:
    """For each end, the parabola through the whole side, shifted if the line clearly leaves it there."""
    band, line = found.band, found.lines[index]
    seen = line.seen[np.abs(band.along[line.seen] - ends.mean()) < (np.ptp(ends) - band.station) / 2]
    if len(seen) < 2 * _NEAR + 1:
        raise _RaggedError

    def in_the_picture(along: Array, offset: Array) -> Array:
        return in_picture(side, np.interp(along, np.arange(len(band.edge)) + 0.5, band.edge) + offset, band.view)

    along, offset = band.along[seen], line.offset[seen]
    across = in_the_picture(along, offset)
    whole, course = robust_curve(along, across, 2), _plainest(along, offset)
    stations = _Stations(along, across, across - whole(along), offset - course(along))
    if _waviness(stations.aside) > _WAVY and _takes_a_step(stations, 1.4 * _allowed(band)):
        raise _RaggedError
    by_the_band = in_the_picture(ends, course(ends)) - whole(ends)
    if _waviness(stations.aside) < _FLAT and found.outside[index, DISTANCES < BESIDE_THE_GUIDE].max() < 0.5:
        by_the_band = np.zeros(2)  # the band had nothing to follow in a gap but the map's strokes
    return [
        whole + _shift(band, stations.chosen(slice(None, None, way)), end, np.ptp(ends), expected)
        for way, end, expected in zip((1, -1), ends, by_the_band)
    ]


def _shift(band: Band, stations: _Stations, corner: float, length: float, by_the_band: float) -> float:
    """By how much the line leaves the parabola at a corner. The stations come nearest first."""
    waviness, allowed = _waviness(stations.aside), _allowed(band)
    is_wavy = waviness > _WAVY
    has_gaps = abs(stations.along[2 * _NEAR] - corner) > (2 * _NEAR + 4) * band.station
    is_steep = abs(stations.aside[0] - stations.aside[3]) > _STEEPEST * abs(stations.along[0] - stations.along[3])
    if has_gaps or is_steep:  # a stroke of the map may have been taken for the line
        is_believed = np.abs(stations.aside) < 5 * waviness + 0.3
        if is_wavy:
            is_believed &= np.abs(stations.in_band) < 3 * _waviness(stations.in_band) + 0.3
        stations = stations.chosen(is_believed)
    from_corner = np.abs(stations.along - corner)
    blind = (_BLIND_IF_WAVY if is_wavy else _BLIND) * length
    if np.sum(from_corner <= blind) < 2 or np.sum(from_corner <= 2 * blind) < 10:
        raise _RaggedError
    nearest = stations.chosen(slice(3))
    shift = float(robust_curve(from_corner[:_NEAR], stations.aside[:_NEAR], 1)(0))
    if is_wavy and min(abs(np.median(nearest.aside)), abs(np.median(nearest.in_band))) > allowed:
        raise _RaggedError  # it leaves both the parabola and the lines beside it
    if from_corner[0] > 3 * band.station or from_corner[2] > 8 * band.station:
        carried_on, shift = shift, float(np.median(nearest.aside))
        if abs(by_the_band - shift) > (2 if is_wavy else 1.2) * allowed or abs(by_the_band - carried_on) > 2 * allowed:
            raise _RaggedError  # the paper curls where the line was lost
        if is_wavy:
            shift = float(np.median([shift, carried_on, by_the_band]))
    noise = float(np.median(np.abs(np.diff(stations.aside)))) + 0.02
    least = allowed if waviness < _FLAT else 1.5 * noise
    return shift * float(ramp(abs(shift), least, least + 2.5 * noise))


def _takes_a_step(stations: _Stations, height: float) -> bool:
    """Whether the line jumps aside where those beside it do not. Then it was pieced together from two lines."""
    on_paper = stations.across - robust_curve(stations.along, stations.across, 1)(stations.along)
    level = np.array([running_median(on_paper, _NEAR), running_median(stations.in_band, _NEAR)])
    return bool(np.abs(level[:, 4:] - level[:, :-4]).min(axis=0).max() > height)


def _plainest(along: Array, offset: Array) -> Polynomial:
    """A straight line, unless the frame clearly curves inside a straight border."""
    straight, curved = robust_curve(along, offset, 1), robust_curve(along, offset, 2)
    return curved if _waviness(offset - straight(along)) > 3 * _waviness(offset - curved(along)) + 0.5 else straight


def _allowed(band: Band) -> float:
    return max(_ALLOWED * band.size, 1.5)


def _waviness(aside: Array) -> float:
    return float(np.percentile(np.abs(aside), 70))
