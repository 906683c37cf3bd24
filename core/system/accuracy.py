"""How well a system lies on the map, in the words that help, log, panel and manual all use."""

from __future__ import annotations

import math

from ..messages import tr
from .survey_system import SurveySystem

DHDN, ETRS89, WGS84 = "EPSG:4314", "EPSG:4258", "EPSG:4326"
DHDN_EAST_EDGE = 15.04  # degrees: of the area for which EPSG lists transformations
_UNLINKED_DATUMS = ("EPSG:8042", "EPSG:8043")
_BALLPARK_STEP = 30.0  # metres: a fit that moves its points farther may have taken one up


def describe_tie(system: SurveySystem) -> str:
    """What puts the system on the map: its fit, or else its tie and the evidence for that."""
    fit = system.fit
    if not fit:
        if not system.tie:
            return ""
        return tr("Tie to the map: {tie}. Evidence: {evidence}.", tie=tr(system.tie), evidence=tr(system.evidence))
    if fit.loo_rms is None:
        return tr("Fitted to {count} control points, too few to check: the accuracy is unknown.", count=fit.points)
    return tr(
        "Fitted to {count} control points. A point left out of the fit was missed by {error} m (RMS).",
        count=fit.points,
        error=f"{fit.loo_rms:.3f}",
    )


def verdict(system: SurveySystem, link_doubt: str = "") -> str:
    """One sentence: which system, how well it lies on the map, and how to do better."""
    fit = system.fit
    remedy = tr("add control points round your area and fit again")
    if not fit:
        accuracy = tr(system.link).rstrip(".") or tr("only as good as the origin and datum that you gave")
        remedy = tr("use “Fit a system to control points” (fitsystem)")
    elif fit_may_be_misplaced(system):
        accuracy = tr(
            "fitted in a file of version 1, which can be 100 m or more off in any CRS but that of its control points"
        )
        remedy = tr("fit again")
    elif fit.loo_rms is None:
        accuracy = tr("fitted to too few control points to check, so the accuracy is unknown")
    else:
        accuracy = tr("about {metres} m among its control points", metres=f"{max(fit.loo_rms, 0.001):.3f}")
    if link_doubt:
        accuracy += f"; {link_doubt}"
    return tr(
        "The system used is {system}, and its place on the map is: {accuracy}; to do better, {remedy}.",
        system=tr(system.name),
        accuracy=accuracy,
        remedy=remedy,
    )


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
