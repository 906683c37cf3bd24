"""What lies on either side of a line: the map, a margin, or the scanner's lid."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from .band import Band, rows_from
from .filters import greatest, ramp
from .lines import Line

# Shares of the picture's longer side.
_ZONE = 0.008  # how far beside a line its ground is looked at
_MARGIN = 0.03  # how far outside it a sheet has titles or numerals
_FEW_STROKES = 0.015  # so few say nothing, even if all of them cross the line
_FEW_MARKS = 0.06  # the root of a zone's marked share


class Ground(NamedTuple):
    """Numbers for one line, or arrays for all of a side."""

    in_map: Array  # from 0 to 1: the map goes on outside the line
    ends_map: Array  # up to 1: the map reaches the line and stops
    crossed: Array  # of the strokes that touch it, the share that goes on beyond
    tone_step: Array  # the logarithm of how much lighter the ground is outside than inside
    print_outside: Array  # the share of the stations beyond which something is printed


def ground_beside(band: Band, line: Line) -> tuple[float, ...]:
    zone, clear, margin = _zone(band), line.width / 2 + 3, int(_MARGIN * band.size)
    inside, deeper, outside = (
        np.sqrt(_at_stations(band.marks, line, first, zone).mean(axis=0))
        for first in (clear, clear + zone, 1 - clear - zone)
    )
    either = np.maximum(inside, outside).mean() + _FEW_MARKS
    on_both_sides = np.minimum(inside, outside).mean() / either
    ends_map = float((min(inside.mean(), deeper.mean()) - outside.mean()) / either)
    crossed = _crossing_strokes(band, line)
    in_map = ramp(on_both_sides + crossed - max(ends_map, 0), 0.7, 1.05)
    is_printed = _at_stations(band.marks, line, -margin - line.width - 6, margin).sum(axis=0) > 0.5
    return float(in_map), ends_map, crossed, _tone_step(band, line), float(is_printed.mean())


def map_begins(band: Band, line: Line, distances: Array) -> Array:
    """Whether the map begins abruptly so many pixels inside the line, as it does at a frame too faint to trace."""
    zone, clear, at = _zone(band), int(line.width / 2) + 2, distances.astype(int)
    total = np.cumsum(np.minimum(_at_stations(band.marks, line, 0, at[-1] + 3 * zone + 1), 0.3).mean(axis=1))
    first = np.maximum(at - zone, clear)
    before = (total[at] - total[first]) / np.maximum(at - first, 1)
    after = np.diff(total[at + zone * np.arange(4)[:, None]], axis=0).min(axis=0) / zone
    return ramp(after / (before + 0.015), 1.3, 2.2) * (at > clear + zone / 2)


def _crossing_strokes(band: Band, line: Line) -> float:
    clear = line.width / 2 + 2.5
    inside, outside = (
        _at_pixels(band.is_marked, band, line, first, 3).sum(axis=0) >= 2 for first in (clear, -clear - 2)
    )
    slant = 2 * int(clear) + 5
    both = min(np.sum(inside & greatest(outside, slant)), np.sum(outside & greatest(inside, slant)))
    return float(both / (max(inside.sum(), outside.sum()) + _FEW_STROKES * band.size))


def _tone_step(band: Band, line: Line) -> float:
    """The ground is what shows between the strokes."""
    zone, clear = _zone(band), line.width / 2 + 2
    inside, outside = (
        np.sort(_at_pixels(band.pixels, band, line, first, zone, every=5), axis=0)[int(0.8 * zone)] + 0.02
        for first in (clear, 1 - clear - zone)
    )
    return float(np.median(np.log(outside / inside)))


def _zone(band: Band) -> int:
    return max(int(_ZONE * band.size), 6)


def _at_stations(values: Array, line: Line, first: float, count: int) -> Array:
    """A band's values at `count` offsets from the line, where that is drawn."""
    stations = np.flatnonzero(line.is_drawn)
    return rows_from(values, line.offset[stations] + first, count, stations)


def _at_pixels(values: Array, band: Band, line: Line, first: float, count: int, every: int = 1) -> Array:
    """The same for values that the band has for each pixel along."""
    columns = np.flatnonzero(np.repeat(line.is_drawn, band.station))[::every]
    return rows_from(values, np.interp(columns, band.along, line.offset) + first, count, columns)
