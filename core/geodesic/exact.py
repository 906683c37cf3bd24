"""Exact geodesics, by Karney's algorithm in pyproj. Angles are degrees, lengths metres."""

from __future__ import annotations

import functools
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array, as_arrays, quiet
from ..earth.ellipsoid import Ellipsoid
from ..earth.units import wrap_azimuth
from ..messages import GeodesyError, tr

MAX_DISTANCE = 100e6  # metres: a longer line is taken for a mistake


class Direct(NamedTuple):
    """In degrees. `azi2` is the azimuth onward at the end, and `back_azi` the one back to the start."""

    lat2: Array
    lon2: Array
    azi2: Array
    back_azi: Array


class Inverse(NamedTuple):
    """The length `s12` in metres; the azimuths in degrees, as in `Direct`."""

    s12: Array
    azi1: Array
    azi2: Array
    back_azi: Array


def require_pyproj() -> Any:
    """pyproj's Geod class. It is imported on first use, to keep the start of QGIS quick."""
    try:
        from pyproj import Geod
    except ImportError as error:
        raise GeodesyError(
            tr("Classical Geodesy needs pyproj. Install your system's python3-pyproj package and restart QGIS.")
        ) from error
    return Geod


@functools.lru_cache(maxsize=32)
def _geod(ellipsoid: Ellipsoid) -> Any:
    return require_pyproj()(a=ellipsoid.a, f=ellipsoid.f)


def _call(method: Any, *values: Array) -> list[Array]:
    arrays = as_arrays(*values)
    shape = arrays[0].shape
    if arrays[0].size == 0:
        return [np.empty(shape)] * 3
    # Some pyproj versions warn about an array of one element.
    arguments = [array.item() if array.size == 1 else array.flatten() for array in arrays]
    return [np.reshape(column, shape)[()] for column in method(*arguments)]


def walk(ellipsoid: Ellipsoid, lat1: Array, lon1: Array, azi1: Array, s12: Array) -> tuple[Array, Array, Array]:
    """The direct problem for inner loops: latitude, longitude and onward azimuth, not brought into range."""
    lon2, lat2, back = _call(_geod(ellipsoid).fwd, lon1, lat1, azi1, s12)
    return lat2, lon2, back + 180


@quiet
def direct(ellipsoid: Ellipsoid, lat1: Array, lon1: Array, azi1: Array, s12: Array) -> Direct:
    """The end of the geodesic that leaves (lat1, lon1) at azimuth azi1 and is s12 long.

    Angles are degrees, azimuths run clockwise from north, and s12 is in metres.
    """
    lat2, lon2, azi2 = walk(ellipsoid, lat1, lon1, azi1, s12)
    return Direct(lat2, lon2, wrap_azimuth(azi2), wrap_azimuth(azi2 + 180))


@quiet
def inverse(ellipsoid: Ellipsoid, lat1: Array, lon1: Array, lat2: Array, lon2: Array) -> Inverse:
    """The shortest geodesic between two points, given in degrees: its length in metres, its azimuths in degrees."""
    azi1, back, s12 = _call(_geod(ellipsoid).inv, lon1, lat1, lon2, lat2)
    return Inverse(s12, wrap_azimuth(azi1), wrap_azimuth(back + 180), wrap_azimuth(back))
