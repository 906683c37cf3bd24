"""Geodesics as lines to draw: densified, and split at the date line. All lines of a call are walked at once."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..earth.ellipsoid import Ellipsoid
from .exact import walk

DEFAULT_STEP = 10_000.0
MIN_SEGMENTS = 8
MAX_SEGMENTS = 10_000
_ON_THE_DATE_LINE = 1e-9  # degrees
_VERTICES_AT_ONCE = 100_000
_MAX_STEPS, _SETTLED = 60, 1e-7  # metres


class Paths(NamedTuple):
    lon: Array  # of all vertices
    lat: Array
    part_sizes: Array  # the vertices of each part
    part_counts: Array  # the parts of each line


def segment_counts(s12: Array, step: float) -> Array:
    return np.clip(np.ceil(np.abs(s12) / step), MIN_SEGMENTS, MAX_SEGMENTS).astype(int)


def portions(s12: Array, step: float) -> Iterator[slice]:
    """Runs of lines whose vertices fit in a little memory."""
    groups = np.cumsum(segment_counts(s12, step)) // _VERTICES_AT_ONCE
    edges = [0, *(np.flatnonzero(np.diff(groups)) + 1).tolist(), len(s12)]
    return (slice(start, end) for start, end in zip(edges, edges[1:]) if end > start)


def geodesic_paths(
    ellipsoid: Ellipsoid, lat1: Array, lon1: Array, azi1: Array, s12: Array, step: float = DEFAULT_STEP
) -> Paths:
    """With vertices at most `step` metres apart."""
    segments = segment_counts(s12, step)
    line = np.repeat(np.arange(len(s12)), segments + 1)
    firsts = np.cumsum(segments + 1) - segments - 1
    distance = (np.arange(len(line)) - firsts[line]) / segments[line] * s12[line]
    lat, lon, _ = walk(ellipsoid, lat1[line], lon1[line], azi1[line], distance)
    _keep_to_one_side(lon, line, firsts)
    before = np.flatnonzero((np.abs(np.diff(lon)) > 180 + _ON_THE_DATE_LINE) & (line[1:] == line[:-1]))
    crossed, side = line[before], np.copysign(180, lon[before])
    start = lat1[crossed], lon1[crossed], azi1[crossed]
    crossing = _crossing_latitudes(ellipsoid, start, distance[before], distance[before + 1], side)
    # Each crossing adds two vertices, the second of which begins a part.
    gaps = np.repeat(before + 1, 2)
    lon, lat = np.insert(lon, gaps, np.column_stack((side, -side)).ravel()), np.insert(lat, gaps, crossing.repeat(2))
    begins_a_part = np.zeros(len(line), dtype=bool)
    begins_a_part[firsts] = True
    begins_a_part = np.insert(begins_a_part, gaps, np.tile([False, True], len(before)))
    part_sizes = np.diff(np.flatnonzero(begins_a_part), append=len(lon))
    return Paths(lon, lat, part_sizes, part_counts=1 + np.bincount(crossed, minlength=len(s12)))


def _keep_to_one_side(lon: Array, line: Array, firsts: Array) -> None:
    """Give a vertex on the date line its neighbour's sign, so that touching the line is no crossing."""
    touching = 180 - np.abs(lon) < _ON_THE_DATE_LINE
    if not touching.any():
        return
    index, lasts = np.arange(len(lon)), np.append(firsts[1:], len(lon)) - 1
    # The nearest vertex off the date line, before and after each; it counts only if it is of the same line.
    earlier = np.maximum.accumulate(np.where(touching, -1, index))
    later = np.minimum.accumulate(np.where(touching, len(lon), index)[::-1])[::-1]
    neighbour = np.where(earlier >= firsts[line], earlier, np.where(later <= lasts[line], later, firsts[line]))
    lon[touching] = np.copysign(180, lon[neighbour[touching]])


def _crossing_latitudes(ellipsoid: Ellipsoid, start: tuple[Array, ...], low: Array, high: Array, side: Array) -> Array:
    """Newton's method on the distance, which halves the bracket where it would leave it."""
    lat1, lon1, azi1 = start
    crossing, rows, distance = np.empty(len(side)), np.arange(len(side)), (low + high) / 2
    for _ in range(_MAX_STEPS):
        if not rows.size:
            break
        lat, lon, azimuth = walk(ellipsoid, lat1[rows], lon1[rows], azi1[rows], distance)
        crossing[rows], is_beyond = lat, lon * side[rows] < 0
        low, high = np.where(is_beyond, low, distance), np.where(is_beyond, distance, high)
        parallel = ellipsoid.normal_radius(np.radians(lat)) * np.cos(np.radians(lat))
        with np.errstate(all="ignore"):
            ahead = np.radians(np.copysign(180, lon) - lon) * parallel / np.sin(np.radians(azimuth))
        distance = np.where((low <= distance + ahead) & (distance + ahead <= high), distance + ahead, (low + high) / 2)
        unsettled = ~(np.abs(ahead) <= _SETTLED) & (high - low > _SETTLED)
        rows, low, high, distance = (each[unsettled] for each in (rows, low, high, distance))
    return crossing
