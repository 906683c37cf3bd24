"""A straight line between two ledger points, compared with the geodesic between them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import geodesic
from ..arrays import Array, only_where, quiet
from ..earth.units import wrap_azimuth
from .survey_system import SurveySystem


class Reduction(NamedTuple):
    """Lengths in the system's unit. Directions are degrees clockwise from grid north; those at end 2 lead on."""

    s_grid: Array
    s12: Array
    t_grid: Array
    dir1: Array
    dir2: Array
    azi1: Array
    azi2: Array
    ppm: Array


@quiet
def reduce_lines(system: SurveySystem, x1: Array, y1: Array, x2: Array, y2: Array) -> Reduction:
    """NaN where the ends coincide, as such a line has no direction."""
    start, end = system.to_geographic(x1, y1), system.to_geographic(x2, y2)
    line = geodesic.inverse(system.projection.ellipsoid, start.lat, start.lon, end.lat, end.lon)
    (north1, east1), (north2, east2) = system.ledger_metres(x1, y1), system.ledger_metres(x2, y2)
    s_grid = np.hypot(north2 - north1, east2 - east1)
    return Reduction(
        *only_where(
            (s_grid > 0) & (line.s12 > 0),
            s_grid / system.unit_metres,
            line.s12 / system.unit_metres,
            wrap_azimuth(np.degrees(np.arctan2(east2 - east1, north2 - north1))),
            wrap_azimuth(line.azi1 - start.gamma),
            wrap_azimuth(line.azi2 - end.gamma),
            line.azi1,
            line.azi2,
            (s_grid / line.s12 - 1) * 1e6,
        )
    )
