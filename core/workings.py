"""Each computation with what its computation sheet shows. The algorithms and the panel both take them from here.

Angles are degrees and lengths metres, but x and y are in the system's unit. Longitudes are from Greenwich, and
`meridian` is the one, in degrees east of it, from which the sheet counts them.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from . import geodesic
from .arrays import Array
from .conversion import Conversion
from .earth.ellipsoid import Ellipsoid
from .earth.units import wrap_longitude
from .historical import bessel, gauss_line
from .historical.methods import Method
from .historical.worksheet import Comparison, Term, Working, Worksheet
from .messages import tr
from .projection.gauss_sphere import GaussSphere
from .system import SurveySystem


class Worked(NamedTuple):
    result: Any
    working: Working
    beyond_range: Array  # of the old method


def direct(
    ellipsoid: Ellipsoid, start: tuple[Array, Array, Array, Array], by_bessel: bool = False, meridian: float = 0.0
) -> Worked:
    """`start` is latitude, longitude, azimuth and length. The result is a `geodesic.Direct`."""
    lat, lon, azimuth, s12 = start
    sheet, exact = Worksheet(), geodesic.direct(ellipsoid, *start)
    end = bessel.direct(ellipsoid, *start, sheet=sheet) if by_bessel else exact
    dev_m = geodesic.inverse(ellipsoid, end.lat2, end.lon2, exact.lat2, exact.lon2).s12 if by_bessel else None
    given = [Term("φ′", lat, "angle"), Term("L′", wrap_longitude(lon - meridian), "angle")]
    given += [Term("α′", azimuth, "angle"), Term("s", s12, "metres")]
    results = [
        Comparison("lat2", end.lat2, exact.lat2, "angle"),
        Comparison("lon2", wrap_longitude(end.lon2 - meridian), wrap_longitude(exact.lon2 - meridian), "angle"),
        Comparison("back_azi", end.back_azi, exact.back_azi, "angle"),
    ]
    return Worked(end, Working(given, sheet, results, dev_m), np.logical_and(by_bessel, s12 > bessel.MAX_DISTANCE))


def line_by_the_sphere(sphere: GaussSphere, ends: tuple[Array, ...], meridian: float = 0.0) -> Worked:
    """`ends` is lat1, lon1, lat2 and lon2. The result is a `GaussLine`."""
    lat1, lon1, lat2, lon2 = ends
    sheet, exact = Worksheet(), geodesic.inverse(sphere.ellipsoid, *ends)
    line = gauss_line.solve(sphere, lat1, lon1, lat2, lon2, sheet)
    given = {"φ₁": lat1, "L₁": wrap_longitude(lon1 - meridian), "φ₂": lat2, "L₂": wrap_longitude(lon2 - meridian)}
    results = [
        Comparison(name, getattr(line, name), getattr(exact, name), kind)
        for name, kind in (("s12", "metres"), ("azi1", "angle"), ("azi2", "angle"))
    ]
    terms = [Term(name, value, "angle") for name, value in given.items()]
    working = Working(terms, sheet, results, gauss_line.miss(sphere, line, exact))
    return Worked(line, working, gauss_line.beyond_range(sphere, line))


def toward_the_ledger(found: Conversion, sheet: Worksheet, meridian: float = 0.0) -> Working:
    """Of `conversion.from_map` or `from_own_datum`, which filled the `sheet`."""
    ledger, exact, dev_m, _ = found.outcome
    given = [Term("φ", found.lat, "angle"), Term("L", wrap_longitude(found.lon - meridian), "angle")]
    results = list(map(Comparison, ("x", "y", "gamma"), ledger, exact, ("length", "length", "angle")))
    return Working(given, sheet, results, dev_m)


def from_the_ledger(x: Array, y: Array, found: Conversion, sheet: Worksheet, meridian: float = 0.0) -> Working:
    """Of `conversion.from_ledger`, which filled the `sheet`."""
    position, exact, dev_m, _ = found.outcome
    results = [
        Comparison("lat", position.lat, exact.lat, "angle"),
        Comparison("lon", wrap_longitude(position.lon - meridian), wrap_longitude(exact.lon - meridian), "angle"),
        Comparison("gamma", position.gamma, exact.gamma, "angle"),
    ]
    return Working([Term("x", x, "length"), Term("y", y, "length")], sheet, results, dev_m)


def constants_of(system: SurveySystem, method: Method | None, meridian: float = 0.0) -> list[Term]:
    projection = system.projection
    constants = [
        Term("φ₀", projection.lat0, "angle"),
        Term("L₀", wrap_longitude(projection.lon0 - meridian), "angle"),
        Term("a", projection.ellipsoid.a, "metres"),
        Term("1/f", projection.ellipsoid.inv_flattening, "number"),
        Term(tr("Unit (m)"), system.unit_metres, "number"),
    ]
    if system.is_wuerttemberg:
        as_computed = method.assumed(system) if method else system
        constants.append(Term(tr("Horizon factor"), as_computed.horizon, "number"))
    return constants
