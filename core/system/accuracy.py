"""How well a system lies on the map, in the words that log, message bar, reports and panel all use."""

from __future__ import annotations

import math

from ..earth.units import UNITS
from ..messages import mark, tr
from .distance_words import rough_distance
from .survey_system import SurveySystem
from .tie_words import in_sentences

DHDN, ETRS89, WGS84 = "EPSG:4314", "EPSG:4258", "EPSG:4326"
DHDN_EAST_EDGE = 15.04  # degrees: of the area for which EPSG lists transformations
_UNLINKED_DATUMS = ("EPSG:8042", "EPSG:8043")
_SPELT_OUT = {"metre": mark("metres"), "kilometre": mark("kilometres")}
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
        error=f"{fit.loo_rms:.3f}",
    )


def verdict(system: SurveySystem, link_doubt: str = "", is_result: bool = False) -> str:
    """Which system it is, how far off its points may be, and what to do about that."""
    name, unit = tr(system.name), tr(_SPELT_OUT.get(system.unit) or UNITS[system.unit].symbol)
    which = tr("These are coordinates of the system {system}, in {unit}.", system=name, unit=unit)
    if is_result:
        which = tr("The results are coordinates of the system {system}, in {unit}.", system=name, unit=unit)
    accuracy, remedy = accuracy_and_remedy(system)
    return " ".join(filter(None, (which, accuracy, link_doubt, remedy)))


def accuracy_and_remedy(system: SurveySystem) -> tuple[str, str]:
    fit = system.fit
    if not fit:
        is_exact = system.grid_crs and not system.approximate
        return in_sentences(system.link), "" if is_exact else tr("Add control points to check and improve that.")
    if fit_may_be_misplaced(system):
        misplaced = tr(
            "The system was fitted with release 1.0.0 of this plugin. In any CRS but that of its control points, the "
            "points can be 100 m or more off."
        )
        return misplaced, tr("Fit it again to mend that.")
    if fit.loo_rms is None:
        unchecked = tr(
            "There are too few control points to check the fit, so we cannot say how far off the points are."
        )
        return unchecked, tr("Add more control points round your area.")
    checked = tr(
        "The system is fitted to {count} control points. Expect other points among them to be about {distance} off.",
        count=fit.points,
        distance=rough_distance(fit.loo_rms),
    )
    return checked, ""


def is_doubtful(system: SurveySystem) -> bool:
    """Whether the verdict is a warning."""
    if system.fit:
        return system.fit.loo_rms is None or fit_may_be_misplaced(system)
    return system.approximate


def fit_may_be_misplaced(system: SurveySystem) -> bool:
    """A fit without its control points' CRS may hold a ballpark step that only the way to that CRS takes back."""
    if not system.fit or system.control_crs or system.datum in ("", ETRS89, WGS84):
        return False
    north, east = system.fit.area.centre
    moved = system.fit.apply(north, east)
    eastmost = system.map_projection.inverse(north, system.fit.area.east).lon
    return bool(
        system.datum in _UNLINKED_DATUMS
        or (system.datum == DHDN and eastmost > DHDN_EAST_EDGE)
        or math.hypot(moved[0] - north, moved[1] - east) > _BALLPARK_STEP
    )
