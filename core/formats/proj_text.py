"""The projections of PROJ that come nearest to a survey system. The caller measures which is best."""

from __future__ import annotations

import math
import re

import numpy as np

from ..earth.units import RHO
from ..projection import Projection
from ..system import SurveySystem

_MAX_MERIDIAN_SHIFT = 1.0  # degrees
_NOT_OF_THE_METHOD = re.compile(r" \+(?:[xy]_0|units|to_meter|axis|datum|ellps|[abR]|rf|towgs84|nadgrids|pm|type)=\S+")


def candidates(system: SurveySystem, prime_meridian: float = 0.0) -> list[str]:
    """PROJ strings without ellipsoid, unit or false origin. `prime_meridian` is the datum's, east of Greenwich."""
    projection = system.map_projection
    lat0, lon0 = projection.lat0, projection.lon0 - prime_meridian
    turn = projection.azimuth + (system.fit.rotation if system.fit else 0.0)
    texts = []
    # Neither cass nor gstmerc can be turned. Moving the central meridian turns the grid by the convergence.
    sin_lat0 = math.sin(math.radians(lat0))
    if projection.kind != "transverse" and abs(turn) <= _MAX_MERIDIAN_SHIFT * abs(sin_lat0):
        meridian = lon0 - turn / sin_lat0 if turn else lon0
        texts.append(f"+proj={_name_in_proj(projection)} +lat_0={lat0!r} +lon_0={meridian!r}")
        if not turn:
            return texts
    main_axis = 90.0 if projection.kind == "transverse" else 0.0
    alpha = (main_axis + turn + 90) % 180 - 90 if turn else main_axis  # omerc wants the axis's northward half
    return [*texts, f"+proj=omerc +lat_0={lat0!r} +lonc={lon0!r} +alpha={alpha!r} +gamma={alpha - turn!r} +k=1"]


def _name_in_proj(projection: Projection) -> str:
    if projection.kind == "schreiber":
        return "gstmerc"
    return "tmerc" if projection.conformal else "cass"


def method_of(text: str) -> str:
    """Another CRS's PROJ string in the form that `candidates` has."""
    return _NOT_OF_THE_METHOD.sub("", text).strip()


def unit_on_the_map(system: SurveySystem) -> float:
    """Metres of the map's grid in one unit of the ledger."""
    return system.unit_metres * system.horizon * (system.fit.scale if system.fit else 1.0)


def turning_shift(projection: Projection, degrees: float) -> tuple[float, ...]:
    """The seven numbers of +towgs84 that turn the ellipsoid clockwise about the normal at the origin."""
    phi, lam = math.radians(projection.lat0), math.radians(projection.lon0)
    up = np.array((math.cos(phi) * math.cos(lam), math.cos(phi) * math.sin(lam), math.sin(phi)))
    ellipsoid = projection.ellipsoid
    origin = ellipsoid.normal_radius(phi) * up * (1, 1, 1 - ellipsoid.e2)
    rotation = -math.tan(math.radians(degrees)) * up
    scale = math.cos(math.radians(degrees))  # PROJ's rotation is linearised, which stretches by as much
    translation = origin - scale * (origin + np.cross(rotation, origin))
    return (*translation.tolist(), *(rotation * RHO).tolist(), (scale - 1) * 1e6)
