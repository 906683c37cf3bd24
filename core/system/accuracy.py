"""How well a system lies on the map."""

from __future__ import annotations

import math

from ..messages import localised, tr
from .survey_system import SurveySystem

DHDN, ETRS89, WGS84 = "EPSG:4314", "EPSG:4258", "EPSG:4326"
DHDN_EAST_EDGE = 15.04  # degrees: of the area for which EPSG lists transformations
_DATUMS_WITHOUT_A_ROUTE = ("EPSG:8042", "EPSG:8043")
TIE_ALLOWANCE = 500.0  # metres: an origin this near a known one is that origin, read on another datum
_BALLPARK_STEP = 30.0  # metres: a fit that moves its points farther may have taken one up


def describe_tie(system: SurveySystem) -> str:
    """For the log's details: the system's fit, or else its tie to the map."""
    fit = system.fit
    if not fit:
        return tr("Tie to the map: {tie}. The manual has the evidence.", tie=tr(system.tie)) if system.tie else ""
    if fit.loo_rms is None:
        return tr("Control points in the fit: {count}.", count=fit.points)
    return tr(
        "Control points in the fit: {count}. Leave-one-out error (RMS): {error} m.",
        count=fit.points,
        error=localised(f"{fit.loo_rms:.3f}"),
    )


def is_uncertain(system: SurveySystem) -> bool:
    """It was a guess, and no control point has borne it out."""
    return system.is_a_guess and (not system.fit or _moved_by_its_fit(system) > TIE_ALLOWANCE)


def _moved_by_its_fit(system: SurveySystem) -> float:
    if not system.fit:
        return 0.0
    north, east = system.fit.area.centre
    moved = system.fit.apply(north, east)
    return math.hypot(moved[0] - north, moved[1] - east)


def is_doubtful(system: SurveySystem) -> bool:
    """Whether the verdict is a warning."""
    if system.fit:
        return system.fit.loo_rms is None or is_uncertain(system) or fit_may_be_misplaced(system)
    return system.approximate


def fit_may_be_misplaced(system: SurveySystem) -> bool:
    """A fit without its control points' CRS may hold a ballpark step that only the way to that CRS takes back."""
    if not system.fit or system.control_crs or system.datum in ("", ETRS89, WGS84):
        return False
    eastmost = system.map_projection.inverse(system.fit.area.centre[0], system.fit.area.east).lon
    return bool(
        system.datum in _DATUMS_WITHOUT_A_ROUTE
        or (system.datum == DHDN and eastmost > DHDN_EAST_EDGE)
        or _moved_by_its_fit(system) > _BALLPARK_STEP
    )
