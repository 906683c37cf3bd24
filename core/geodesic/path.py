"""A geodesic as a line to draw: densified, and split at the date line."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..earth.ellipsoid import Ellipsoid
from .exact import walk

DEFAULT_STEP = 10_000.0
MIN_SEGMENTS = 8
MAX_SEGMENTS = 10_000
_ON_THE_DATE_LINE = 1e-9  # degrees


def geodesic_path(
    ellipsoid: Ellipsoid, lat1: float, lon1: float, azi1: float, s12: float, step: float = DEFAULT_STEP
) -> list[tuple[Array, Array]]:
    """The parts of the line, each as (longitudes, latitudes), with vertices at most `step` metres apart."""
    segments = min(max(math.ceil(abs(s12) / step), MIN_SEGMENTS), MAX_SEGMENTS)
    distance = np.linspace(0, s12, segments + 1)
    lat, lon, _ = walk(ellipsoid, lat1, lon1, azi1, distance)
    _keep_to_one_side(lon)
    parts = []
    start = 0
    head_lon: list[float] = []
    head_lat: list[float] = []
    for i in np.flatnonzero(np.abs(np.diff(lon)) > 180 + _ON_THE_DATE_LINE):
        side = math.copysign(180, lon[i])
        crossing = _crossing_latitude(ellipsoid, (lat1, lon1, azi1), distance[i], distance[i + 1], side)
        parts.append((np.r_[head_lon, lon[start : i + 1], side], np.r_[head_lat, lat[start : i + 1], crossing]))
        start, head_lon, head_lat = int(i) + 1, [-side], [crossing]
    parts.append((np.r_[head_lon, lon[start:]], np.r_[head_lat, lat[start:]]))
    return parts


def _keep_to_one_side(lon: Array) -> None:
    """Give a vertex on the date line its neighbour's sign, so that touching the line is no crossing."""
    touching = 180 - np.abs(lon) < _ON_THE_DATE_LINE
    side = lon[np.argmin(touching)]
    for i in np.flatnonzero(touching):
        lon[i] = math.copysign(180, lon[i - 1] if i else side)


def _crossing_latitude(
    ellipsoid: Ellipsoid, start: tuple[float, float, float], before: float, after: float, side: float
) -> float:
    for _ in range(8):  # each pass narrows the bracket 32 times
        distance = np.linspace(before, after, 33)
        lat, lon, _ = walk(ellipsoid, *start, distance)
        beyond = lon * side < 0
        beyond[0], beyond[-1] = False, True
        first = int(np.argmax(beyond))
        before, after = distance[first - 1], distance[first]
    return float(lat[first])
