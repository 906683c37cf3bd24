"""Each leg is a geodesic that starts where the last one ended. Angles are degrees, lengths metres."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from .. import geodesic
from ..arrays import Array
from ..earth.ellipsoid import Ellipsoid
from ..progress import Canceled, never_canceled


class Stations(NamedTuple):
    """The start, and then the end of each leg."""

    lat: Array
    lon: Array
    along: Array  # the length of the legs so far

    @property
    def length(self) -> float:
        return float(self.along[-1])


class Misclosure(NamedTuple):
    """The way from the last station to where it should be."""

    metres: float
    azimuth: float
    ratio: float  # the traverse's length over that; infinite if it closes


def lay_out(
    ellipsoid: Ellipsoid, lat: float, lon: float, azimuths: Array, lengths: Array, canceled: Canceled = never_canceled
) -> Stations:
    """An azimuth is the true one at the start of its leg. After a cancellation the remaining stations are NaN."""
    ends = np.full((len(lengths) + 1, 2), np.nan)
    ends[0] = lat, lon
    for leg, (azimuth, length) in enumerate(zip(azimuths, lengths)):
        if canceled():
            break
        ends[leg + 1] = geodesic.walk(ellipsoid, ends[leg, 0], ends[leg, 1], azimuth, length)[:2]
    return Stations(ends[:, 0], ends[:, 1], np.concatenate(([0.0], np.cumsum(lengths))))


def misclosure(ellipsoid: Ellipsoid, stations: Stations, lat: float, lon: float) -> Misclosure:
    """`lat` and `lon` are where the traverse should end."""
    gap = geodesic.inverse(ellipsoid, stations.lat[-1], stations.lon[-1], lat, lon)
    metres = float(gap.s12)
    return Misclosure(metres, float(gap.azi1), stations.length / metres if metres else math.inf)


def adjusted(ellipsoid: Ellipsoid, stations: Stations, gap: Misclosure) -> Stations:
    """Bowditch's rule: each station moves along the misclosure, by its share of the traverse's length."""
    moved = geodesic.direct(
        ellipsoid, stations.lat, stations.lon, gap.azimuth, gap.metres * stations.along / stations.length
    )
    return Stations(moved.lat2, moved.lon2, stations.along)
