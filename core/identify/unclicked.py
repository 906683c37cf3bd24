"""Where a list lies by its own word, and what to say if the user points somewhere else."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple, Tuple

import numpy as np

from ..arrays import Array
from ..messages import mark, tr
from ..system import tie_words
from ..system.distance_words import rough_distance
from .answer import Answer
from .pairs import Pair
from .points import distances, median_of
from .prospects import Prospect, readings

Box = Tuple[float, float, float, float]  # west, south, east, north
_ROWS = 60
_ON_ITS_EDGE, _NEAR_IT = 0.3, 5.0  # degrees beyond the CRS's area
# Weights, against a reading that lies inside.
_NEARBY, _OUTSIDE, _AGAINST_THE_NAMES = 0.1, 0.001, 0.1
# That of x and y in the other order than the CRS has them. Hardly anyone calls a latitude x.
_OTHER_ORDER, _LATITUDE_AS_X = 0.5, 0.1
_CLICK = mark("A place near one of the points would decide.")


class Claim(NamedTuple):
    """A CRS that the list states or implies."""

    prospect: Prospect
    box: Box
    x_runs_north: bool = False


class OwnPlace(NamedTuple):
    """That of one of the list's points."""

    weight: float
    lat: float
    lon: float
    is_outside: bool  # the CRS's area

    def is_far_from(self, other: OwnPlace, metres: float) -> bool:
        return bool(distances(np.array(complex(self.lat, self.lon)), complex(other.lat, other.lon)) > metres)


def own_places(claim: Claim, pair: Pair) -> list[OwnPlace]:
    """One for each order of the columns in which the numbers have a place at all."""
    prospect, some = claim.prospect, pair.few[:: len(pair.few) // _ROWS + 1]
    if pair.are_angles and not prospect.is_graticule:
        return []
    found = []
    for reading in readings(prospect, pair.middle.real, pair.middle.imag, pair.hints):
        if reading.left_off or reading.unit != next(iter(prospect.units)):
            continue
        x, y = (some.imag, some.real) if reading.swapped else (some.real, some.imag)
        lat, lon, _, _ = reading.system().to_geographic(x, y, on_map=True)
        is_on_earth = np.isfinite(lat) & (np.abs(y) <= 400 if prospect.is_graticule else True)
        if 2 * is_on_earth.sum() <= len(lat):
            continue
        weight = pair.plausibility * reading.plausibility / prospect.plausibility
        inside, nearby = (float(np.mean(_is_inside(claim.box, lat, lon, each))) for each in (_ON_ITS_EDGE, _NEAR_IT))
        weight *= max(inside**2, _NEARBY * nearby**2, _OUTSIDE)
        if pair.hints.swapped not in (None, reading.swapped):
            weight *= _AGAINST_THE_NAMES
        is_x_and_y = pair.hints.swapped is None and not pair.hints.are_nameless
        if is_x_and_y and reading.swapped == claim.x_runs_north:
            weight *= _LATITUDE_AS_X if prospect.is_graticule else _OTHER_ORDER
        places = (lat + 1j * lon)[is_on_earth]
        central = places[np.argmin(np.abs(places - median_of(places)))]
        found.append(OwnPlace(weight, central.real, central.imag, is_outside=not nearby))
    return found


def _is_inside(box: Box, lat: Array, lon: Array, margin: float) -> Array:
    west, south, east, north = box
    width = 360 if east - west >= 360 else (east - west) % 360  # an area may cross the date line
    return (lat >= south - margin) & (lat <= north + margin) & ((lon - west + margin) % 360 <= width + 2 * margin)


def unchecked_by_a_click(answer: Answer) -> Answer:
    if answer.candidates and answer.candidates[0].system.accuracy_note == tie_words.DATUM_UNKNOWN:
        best = answer.candidates[0]
        answer.candidates[0] = best._replace(system=replace(best.system, accuracy_note=tie_words.MERIDIAN_UNKNOWN))
    return answer


def with_a_rival(answer: Answer, other: Answer) -> Answer:
    """The file's words allow another place as well, mostly by the other order of the columns."""
    answer.candidates[1:1] = other.candidates[:1]
    answer.main_doubt = tr("The file does not settle which column is which, so the points may be far off.")
    answer.doubts += [answer.main_doubt, tr(_CLICK)]
    return answer


def outside_its_area(answer: Answer) -> Answer:
    answer.main_doubt = tr("The points lie outside the region of the CRS that the file names, so they may be far off.")
    answer.doubts += [answer.main_doubt, tr(_CLICK)]
    return answer


def contradicted(own: Answer, clicked: Answer, distance: float) -> Answer:
    """The file puts its points `distance` metres from the click. A convincing system at the click goes first."""
    words = {"system": own.candidates[0].name, "distance": rough_distance(distance)}
    stated = own.candidates[0]._replace(miss=distance)
    if clicked.candidates and not clicked.may_be_chance:
        answer = clicked
        answer.candidates.insert(1, stated)
        answer.main_doubt = tr("The file names {system}, which puts the points {distance} from your place.", **words)
    else:
        answer = Answer([stated, *clicked.candidates[:1]], notes=own.notes, warnings=own.warnings)
        answer.main_doubt = tr("The file itself puts the points {distance} from the place that you gave.", **words)
    answer.doubts = [answer.main_doubt, tr("Check the place, and what the file says of its coordinates.")]
    return answer
