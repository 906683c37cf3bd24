"""How well a system lies on the map, in the words that log, message bar, reports and panel all use."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..messages import tr
from .distance_words import rough_distance
from .survey_system import SurveySystem
from .tie_words import MERIDIAN_UNKNOWN, short_and_whole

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
        error=f"{fit.loo_rms:.3f}",
    )


class Verdict(NamedTuple):
    """Three short sentences, of which the last may be missing, and whatever else there is to say."""

    what: str
    how_far: str
    next_step: str = ""
    details: tuple[str, ...] = ()

    def __str__(self) -> str:
        return " ".join(filter(None, self[:3]))

    def in_full(self) -> str:
        """For a report, which has the room."""
        return " ".join((str(self), *self.details))

    def with_next_step(self, sentence: str) -> Verdict:
        """The step that it displaces goes into the details."""
        return self._replace(next_step=sentence, details=tuple(filter(None, (self.next_step, *self.details))))


def verdict_on(system: SurveySystem, datum_doubt: str = "", is_result: bool = False) -> Verdict:
    """Which system it is, how far off its points may be, and what to do about that.

    `datum_doubt` is a sentence on what the change of datum adds.
    """
    how_far, remedy, details = _accuracy(system)
    if datum_doubt:
        how_far = f"{how_far[:-1]}; {datum_doubt}"
    if is_uncertain(system):
        remedy = tr("Compare the points with the map, or click one that you know.")
    return Verdict(_what(system, is_result), how_far, remedy, details)


def _what(system: SurveySystem, is_result: bool) -> str:
    words = {"system": tr(system.name), "unit": system.unit_in_words()}
    if is_uncertain(system) and system.left_off():
        return tr(
            "The system was not identified with certainty: it is {system}, in {unit}, only with leading digits that "
            "we added.",
            **words,
        )
    if is_uncertain(system):
        return tr("The system was not identified with certainty: the likeliest is {system}, in {unit}.", **words)
    if is_result:
        return tr("The results are coordinates of the system {system}, in {unit}.", **words)
    if system.graticule:
        return tr("These are latitudes and longitudes, in {unit}.", **words)
    if system.is_plane:
        return tr("These are coordinates of a flat grid with an origin of its own, in {unit}.", **words)
    if system.left_off():
        return tr("These are coordinates of the system {system}, in {unit}, with leading digits added.", **words)
    return tr("These are coordinates of the system {system}, in {unit}.", **words)


def _accuracy(system: SurveySystem) -> tuple[str, str, tuple[str, ...]]:
    """One sentence on how far off, one on the remedy, and any details."""
    fit, details = system.fit, _digits_added(system)
    if not fit:
        how_far, whole = short_and_whole(system.accuracy_note)
        is_exact = system.grid_crs and not system.approximate
        remedy = "" if is_exact else tr("Add control points to check and improve that.")
        if system.accuracy_note == MERIDIAN_UNKNOWN:
            remedy = tr("If they lie far off, give a place near one of them.")
        return how_far, remedy, (*details, whole) if whole != how_far else details
    if fit_may_be_misplaced(system):
        misplaced = tr(
            "It was fitted with release 1.0.0, so in any CRS but that of its control points it can be 100 m or more "
            "off."
        )
        return misplaced, tr("Fit it again to mend that."), details
    if fit.loo_rms is None and system.is_plane:
        unchecked = tr("The fit has no check yet, and the list may even be mirrored.")
        return unchecked, tr("Add a third control point, off the line of the two."), details
    if fit.loo_rms is None:
        unchecked = tr(
            "There are too few control points to check the fit, so we cannot say how far off the points are."
        )
        return unchecked, tr("Add more control points round your area."), details
    checked = tr(
        "It is fitted to {count} control points: expect other points among them to be about {distance} off.",
        count=fit.points,
        distance=rough_distance(fit.loo_rms),
    )
    return checked, "", details


def _digits_added(system: SurveySystem) -> tuple[str, ...]:
    left_off = system.left_off()
    return (tr("{x} was added to each x, and {y} to each y.", x=left_off[0], y=left_off[1]),) if left_off else ()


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
