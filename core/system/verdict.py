"""The verdict on a result as a value, and the words for it that log, message bar, reports and panel all use."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ..messages import tr
from .accuracy import fit_may_be_misplaced, is_doubtful, is_uncertain
from .distance_words import rough_distance
from .survey_system import SurveySystem
from .tie_words import MERIDIAN_UNKNOWN, short_and_whole


class DatumChange(NamedTuple):
    """How well points were moved between a datum and a CRS. Of two, the worse compares greater."""

    is_ballpark: bool = False
    is_beyond_its_area: bool = False
    is_unstated: bool = False
    accuracy: float = 0.0  # metres, where it is stated
    has_warnings: bool = False

    @classmethod
    def worst_of(cls, changes: Iterable[DatumChange]) -> DatumChange:
        changes = [cls(), *changes]
        return max(changes)._replace(has_warnings=any(change.has_warnings for change in changes))

    def in_words(self) -> str:
        """What it adds to a system's own doubt; empty if nothing."""
        if self.is_ballpark:
            return tr("QGIS knows no proper conversion to this CRS, which may add hundreds of metres.")
        if self.is_beyond_its_area:
            return tr("QGIS's conversion to this CRS was made for another region, which adds an unknown error.")
        if self.is_unstated:
            return tr("QGIS does not say how exact its conversion to this CRS is.")
        if self.accuracy:
            return tr("QGIS's conversion to this CRS is good to {distance}.", distance=rough_distance(self.accuracy))
        return ""


class Wording(NamedTuple):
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

    def with_next_step(self, sentence: str) -> Wording:
        """The step that it displaces goes into the details."""
        return self._replace(next_step=sentence, details=tuple(filter(None, (self.next_step, *self.details))))


class Verdict(NamedTuple):
    """Which system some points are in, and all that decides how far off they may be."""

    system: SurveySystem
    datum_change: DatumChange = DatumChange()
    is_result: bool = False  # they were converted into it from another system
    setting_left_alone: str = ""  # the name of the one that chose the system, if the user may have overlooked it

    @property
    def is_warning(self) -> bool:
        return is_doubtful(self.system) or self.datum_change.has_warnings or bool(self.setting_left_alone)

    @property
    def is_unchecked(self) -> bool:
        """Then nothing is more urgent than another control point."""
        return is_uncertain(self.system) or bool(self.system.fit and self.system.fit.loo_rms is None)

    def in_words(self) -> Wording:
        what, (how_far, remedy, details) = _what(self.system, self.is_result), _accuracy(self.system)
        if self.setting_left_alone:
            reminder = tr(
                "⚠ {name} was left at its default: is that the system of your coordinates?",
                name=self.setting_left_alone,
            )
            what = f"{reminder} {what}"
        if datum_doubt := self.datum_change.in_words():
            how_far = f"{how_far[:-1]}; {datum_doubt}"
        if is_uncertain(self.system):
            remedy = tr("Compare the points with the map, or click one that you know.")
        return Wording(what, how_far, remedy, details)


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
