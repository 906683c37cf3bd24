"""A list that is a modern grid less two constants, as on the plans of a site or a mine."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..fit.linear import regress
from ..messages import tr
from .answer import MORE_POINTS, Answer, Scored, ranked
from .known_positions import likeness
from .points import blunders_among, laid_out, spread_of
from .prospects import Prospect, Reading

_SKETCHED_SHAPE = 5e-4  # what another datum can do to a grid's turn and scale
_RISK = 0.003  # of refusing a grid that has the list's shape
_ROUNDING = 0.005  # metres
_ROUND_STEPS = (100e3, 10e3, 1e3, 100.0)  # in the grid's unit
_BY_CHANCE = 1e-3  # that two constants look round
_EXACT_SHAPE, _ROUGH_SHAPE = 1e-4, 1e-3  # scatter over spread; the second suffices in the positions' own CRS
_OF_ROUND, _OF_OWN_CRS = 1e3, 10.0


class Shifted(NamedTuple):
    reading: Reading
    scatter: float  # metres, RMS for each degree of freedom
    is_round: bool
    blunders: Array


def has_the_shape(prospect: Prospect, x: Array, y: Array) -> bool:
    """Roughly, for a prospect whose places lack the change of datum. The points must hold no blunder."""
    for reading in _plain_readings(prospect, x, y):
        similarity = regress(reading.points, prospect.places, "similarity")
        noise = math.sqrt(similarity.squared_error / len(x)) / max(spread_of(prospect.places), _ROUNDING)
        if abs(similarity.coefficients[1]) < _SKETCHED_SHAPE + 4 * min(noise, _ROUGH_SHAPE * 10):
            return True
    return False


def from_shifted_grid(prospects: Iterable[Prospect], x: Array, y: Array, own_crs: str, soldner_miss: float) -> Answer:
    """Round constants convince. Others need an exact shape, and must halve the miss of a plain Soldner system."""
    found = []
    for prospect in prospects:
        is_own = prospect.key == own_crs
        for shifted in filter(None, (_shifted(reading, is_own) for reading in _plain_readings(prospect, x, y))):
            allowed = min((_ROUGH_SHAPE if is_own else _EXACT_SHAPE) * spread_of(prospect.places), soldner_miss / 2)
            if shifted.is_round or shifted.scatter < allowed:
                weight = (_OF_ROUND if shifted.is_round else 1) * (_OF_OWN_CRS if is_own else 1)
                found.append((prospect.plausibility * weight * likeness(shifted.scatter, len(x)), shifted))
    if not found:
        return Answer()
    scored = [Scored(score, float(np.median(np.abs(each.reading.misses))), each.reading) for score, each in found]
    answer = ranked(scored, tr(MORE_POINTS))
    _, best = max(found, key=lambda entry: entry[0])
    answer.blunders = best.blunders
    if not best.is_round:
        answer.notes.append(
            tr("The two constants are not round numbers, so they are only as exact as the positions that you gave.")
        )
    return answer


def _plain_readings(prospect: Prospect, x: Array, y: Array) -> Iterator[Reading]:
    if not np.isfinite(prospect.places).all():
        return
    for swapped in (False, True):
        for unit, (metres, _) in prospect.units.items():
            yield Reading(prospect, prospect.axes, unit, swapped, 1.0, laid_out(x, y, prospect.axes, swapped) * metres)


def _shifted(reading: Reading, is_own: bool) -> Shifted | None:
    """None if turning or stretching the list fits significantly better than shifting it (an F test)."""
    blunders = blunders_among(reading.points, reading.prospect.places)
    points, places = reading.points[~blunders], reading.prospect.places[~blunders]
    count, floor = len(points), len(points) * _ROUNDING**2
    shift, similarity = (regress(points, places, model) for model in ("shift", "similarity"))
    if ((similarity.squared_error + floor) / (shift.squared_error + floor)) ** (count - 2) < _RISK:
        return None
    scatter, constant = math.sqrt(shift.squared_error / (count - 1)), complex(shift.coefficients[0])
    doubt = 4 * scatter / math.sqrt(count) + (2 * _ROUNDING if is_own else reading.prospect.tie_doubt)
    rounded = _rounded(constant, doubt, next(iter(reading.prospect.units.values()))[0])
    left_off = complex(np.round(constant, 3)) if rounded is None else rounded
    reading = reading._replace(points=reading.points + left_off, left_off=left_off)
    return Shifted(reading, scatter, rounded is not None, blunders)


def _rounded(constant: complex, doubt: float, unit: float) -> complex | None:
    """The round numbers within `doubt` metres, if chance would hardly offer any."""
    for step in (unit * each for each in _ROUND_STEPS):
        nearest = step * complex(np.round(constant / step))
        if abs(constant - nearest) <= doubt and math.pi * (doubt / step) ** 2 < _BY_CHANCE:
            return nearest
    return None
