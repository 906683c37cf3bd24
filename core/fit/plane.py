"""A flat grid with no known origin: laid out round its control points, so that a fit can turn it into place."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..earth.ellipsoid import ELLIPSOIDS, Ellipsoid
from ..earth.units import UNIT_LENGTH_RANGE, UNITS
from ..messages import localised, tr
from ..projection import Projection
from ..system import AXES, SurveySystem
from ..system.survey_system import PLANE, PLANE_NAME
from .checks import COLLINEAR, width_of
from .linear import regress

_MIRROR_IMAGES = {"north-east": "north-west", "south-west": "south-east", "east-south": "north-west"}
_SURELY = 9.0  # times the squared error that the other handedness must leave
_OF_A_SURVEY, _OF_TWO_CLICKS = 0.002, 0.03  # by which a scale may miss its unit
_SIGMAS = 4.0


def unfitted_plane(ellipsoid: Ellipsoid = ELLIPSOIDS["wgs84"], datum: str = "") -> SurveySystem:
    return SurveySystem(PLANE_NAME, Projection("soldner", ellipsoid, 0.0, 0.0), datum, source=PLANE)


def laid_out_plane(
    system: SurveySystem, x: Array, y: Array, lat: Array, lon: Array, settles: bool = True
) -> tuple[SurveySystem, list[str]]:
    """With its middle at that of the points, and any warnings. If it `settles` them, mirroring and unit are theirs."""
    if not len(x):
        return system, []
    central = int(np.argmin(np.hypot(lat - np.median(lat), lon - np.median(lon))))
    projection = replace(system.projection, lat0=float(lat[central]), lon0=float(lon[central]))
    system = replace(system, projection=projection, false_origin=(0.0, 0.0), fit=None)
    warnings: list[str] = []
    grid = projection.forward(lat, lon)
    places = grid.north + 1j * grid.east
    if settles and np.isfinite(places).all() and min(len(np.unique(each)) for each in (places, x + 1j * y)) > 1:
        system, warnings = _with_its_handedness(system, x, y, places)
        system = _with_its_unit(system, x, y, places)
    north, east = system.ledger_metres(x[central], y[central])
    return replace(system, false_origin=(float(north), float(east))), warnings


def describe_plane(system: SurveySystem) -> str:
    """Of a fitted one."""
    turn = system.fit.rotation if system.fit else 0.0
    x, y = (np.degrees(np.angle(_points(system, *step))) + turn for step in ((1.0, 0.0), (0.0, 1.0)))
    return tr(
        "The list's x runs at an azimuth of {x}°, and its y at {y}°. One unit measures {length} m.",
        x=localised(f"{round(x, 2) % 360:.2f}"),
        y=localised(f"{round(y, 2) % 360:.2f}"),
        length=localised(f"{system.unit_metres * (system.fit.scale if system.fit else 1):.5g}"),
    )


def _points(system: SurveySystem, x: Array, y: Array) -> Array:
    north, east = AXES[system.axes].to_compass(x, y)
    return north + 1j * east


def _with_its_handedness(system: SurveySystem, x: Array, y: Array, places: Array) -> tuple[SurveySystem, list[str]]:
    points = _points(system, x, y)
    if min(width_of(points), width_of(places)) < COLLINEAR:
        return system, []
    straight, mirrored = (regress(each, places, "similarity").squared_error for each in (points, points.conj()))
    if mirrored < straight:
        system = replace(system, axes=_MIRROR_IMAGES.get(system.axes, "north-east"))
    if max(straight, mirrored) > _SURELY * min(straight, mirrored):
        return system, []
    doubt = tr("The mirror image of the list fits the control points about as well. Check them, and add another.")
    return system, [doubt]


def _with_its_unit(system: SurveySystem, x: Array, y: Array, places: Array) -> SurveySystem:
    """The one that it has, if the scale allows that; or the only known one that it allows; or the scale itself."""
    points = _points(system, x, y)
    fit = regress(points, places, "similarity")
    length = abs(1 + fit.coefficients[1])
    if not UNIT_LENGTH_RANGE[0] <= length <= UNIT_LENGTH_RANGE[1] / 10:  # as degrees, which the fit refuses
        return system
    doubt = _OF_TWO_CLICKS
    if len(points) > 2:
        noise = math.sqrt(fit.squared_error / (2 * len(points) - 4))
        doubt = _OF_A_SURVEY + _SIGMAS * noise / float(np.linalg.norm(places - places.mean()))
    if abs(length / system.unit_metres - 1) <= doubt:
        return system
    units = [key for key, unit in UNITS.items() if abs(length / unit.metres - 1) <= doubt]
    if len(units) == 1 and len(points) > 2:
        return replace(system, unit=units[0], unit_length=None)
    return replace(system, unit="custom", unit_length=float(f"{length:.4g}"))
