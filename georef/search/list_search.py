"""The system of a list, from what the file says and from a click, either of which may be missing."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsCoordinateTransformContext

from ...core.arrays import Array
from ...core.earth.units import MERIDIANS
from ...core.identify import Answer, Candidate, unclicked
from ...core.identify.answer import RIVAL
from ...core.identify.evidence import Evidence
from ...core.identify.graticules import on_wgs84
from ...core.identify.unclicked import Claim, OwnPlace, own_places
from ...core.messages import shorten, tr
from ...core.system.accuracy import WGS84
from .places import Places
from .stated_crs import WORLD, claim_of, known_crss

_RADIUS = 3000.0  # metres: more than any datum moves a place


class ListSearch:
    def __init__(self, evidence: Evidence, context: QgsCoordinateTransformContext, meridian: float = 0.0) -> None:
        """Longitudes count from `meridian` unless something shows that they do not."""
        self._evidence, self._context, self._meridian = evidence, context, meridian
        self._stated = known_crss(evidence.stated)

    def near(self, place: Places, radius: float) -> Answer:
        clicked = place.search(self._evidence.pairs, radius, self._stated)
        is_convincing = clicked.candidates and not clicked.may_be_chance
        if is_convincing and (clicked.is_confirmed or not self._stated):
            return clicked
        own = self._by_its_own_word()
        if not own.candidates:
            clicked.warnings += own.warnings
            return clicked
        best = own.candidates[0]
        distance = place.nearest(best.system, *self._values_of(best))
        if distance > radius:
            return unclicked.contradicted(own, clicked, distance)
        own.candidates[0] = best._replace(miss=distance)
        return own

    def by_itself(self) -> Answer:
        """Empty if the list does not tell its place."""
        return unclicked.unchecked_by_a_click(self._by_its_own_word())

    def _by_its_own_word(self) -> Answer:
        claims = list(filter(None, map(claim_of, self._stated)))
        places = [place for claim in claims for pair in self._evidence.pairs for place in own_places(claim, pair)]
        answer = self._at_the_likeliest(places)
        if answer.candidates:
            return answer
        answer = self._as_named_angles()
        if self._evidence.stated:
            unused = tr(
                "The file names the CRS “{crs}”, but QGIS does not know it, or the numbers do not fit it.",
                crs=shorten(self._evidence.stated[0]),
            )
            answer.warnings.append(unused)
        return answer

    def _as_named_angles(self) -> Answer:
        if not self._evidence.named_angles:
            return Answer()
        pair = self._evidence.named_angles[0]

        def counted_from(meridian: float) -> Answer:
            prospect = on_wgs84(0, 0, meridian, axes=pair.named_axes)
            return self._at_the_likeliest(own_places(Claim(prospect, WORLD), pair), with_rival=False)

        meridian = self._meridian or pair.named_meridian
        answer = counted_from(meridian)
        if len(self._evidence.pairs) > 1 and not answer.is_confirmed:  # a grid beside them may show another meridian
            others = (each.east_of_greenwich for each in MERIDIANS.values() if each.east_of_greenwich != meridian)
            return next((other for other in map(counted_from, others) if other.is_confirmed), answer)
        return answer

    def _at_the_likeliest(self, places: list[OwnPlace], with_rival: bool = True) -> Answer:
        if not places:
            return Answer()
        best, *others = sorted(places, reverse=True)
        answer = self._at(best)
        if not answer.candidates:
            return Answer()
        if best.is_outside:
            return unclicked.outside_its_area(answer)
        for other in others if with_rival and not answer.has_twins else ():
            if other.weight >= RIVAL * best.weight and other.is_far_from(best, _RADIUS):
                return unclicked.with_a_rival(answer, self._at(other))
        return answer

    def _at(self, place: OwnPlace) -> Answer:
        places = Places(np.array([place.lon]), np.array([place.lat]), Crs(WGS84), self._context)
        return places.search(self._evidence.pairs, _RADIUS, self._stated)

    def _values_of(self, candidate: Candidate) -> tuple[Array, Array]:
        pair = next(pair for pair in self._evidence.pairs if set(pair.names) == set(candidate.columns))
        x, y = pair.few.real, pair.few.imag
        return (y, x) if candidate.swapped else (x, y)
