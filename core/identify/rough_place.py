"""Which system takes the coordinates to about the place that the user points at?"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

import numpy as np

from ..arrays import Array
from ..messages import tr
from ..settings import USUAL_RADIUS, Setting
from .answer import BY_CHANCE, Answer, Scored, best_of, ranked
from .frames import Frame, Reading, readings
from .header_hints import NO_HINTS, Hints
from .points import middle_of, spread_of

_SIGMAS = 2.5  # in the radius
# Scores at the usual radius, against the chance that the list is of a system that we do not know. A system's own
# reading is named anywhere inside the radius, even swapped; an exotic one only close to the place.
_NAMED, _CONVINCING = 0.012, 0.2
_NAMED_WITHOUT_DIGITS = 0.003
_LOCAL = 300e3  # metres from the origin, within which unknown surveys have their numbers
_FAR_OFF = 0.4  # of the radius: five in six chance hits lie beyond


def from_place(
    frames: Iterable[Frame], x: Array, y: Array, radius: float = USUAL_RADIUS, hints: Hints = NO_HINTS
) -> Answer:
    """Each frame holds one place, which is at most `radius` metres from the middle of the points."""
    middle, scored = middle_of(x + 1j * y), []
    for frame in frames:
        for miss, rough in hits(frame, middle, radius, hints):
            reading = rough.of(x, y)
            score = reading.plausibility * math.exp(-((_SIGMAS * miss / radius) ** 2) / 2)
            scored.append(Scored(score, miss, reading))
    if not scored:
        return _nothing(0)
    score, miss, best = best_of(scored)
    if not _is_worth_naming(score, best, radius):
        return _nothing(len(scored))
    remedy = tr(
        "One point whose true place you know would decide. So might a surer place with a smaller {setting}.",
        setting=Setting.RADIUS,
    )
    answer = ranked(scored, remedy, place_is_rough=True)
    if reason := _why_not_convincing(score, miss, best, radius):
        answer.may_be_chance = True
        answer.doubts = [reason, *(answer.doubts or [remedy])]
    if np.any(np.abs(best.points - middle_of(best.points)) > best.period / 2):
        answer.doubts.append(
            tr(
                "Some rows lie far from the others. They may have other leading digits, as happens where a list "
                "crosses a round line of the grid. Write the digits out in all rows, and try again."
            )
        )
    return answer


def hits(
    frame: Frame, middle: complex, radius: float, hints: Hints, slack: float = 0
) -> Iterator[tuple[float, Reading]]:
    """The readings that land within the radius, each with its miss. `middle` is x + i·y."""
    for reading in readings(frame, middle.real, middle.imag, hints, least_period=2 * radius):
        miss = float(abs(reading.misses[0]))
        if miss <= radius + slack:
            yield miss, reading


def _chance(reading: Reading, radius: float) -> float:
    """How easily numbers of an unknown system hit like this: 1 for those near an origin, at the usual radius."""
    if reading.left_off:  # these hit once in every period
        return (10 * radius / reading.period) ** 2
    return (radius / USUAL_RADIUS) ** 2 / max(_reach(reading) / _LOCAL, 1.0) ** 2


def _reach(reading: Reading) -> float:
    return abs(middle_of(reading.points) - reading.left_off)


def _strewn(reading: Reading, radius: float) -> float:
    """Points strewn far wider than the radius have their middle near any origin, whatever they are."""
    return max(spread_of(reading.points) * reading.frame.ground / radius, 1.0) ** 2


def _is_worth_naming(score: float, reading: Reading, radius: float) -> bool:
    least = _NAMED_WITHOUT_DIGITS if reading.left_off else _NAMED
    return score >= least * min(_chance(reading, radius), 1.0) * _strewn(reading, radius)


def _why_not_convincing(score: float, miss: float, reading: Reading, radius: float) -> str:
    if reading.lacks_support:
        return tr(
            "The list fits only if it is in kilometres or lacks its leading digits. That happens by chance "
            "easily, and the names of the columns do not support it."
        )
    is_far_off = miss > _FAR_OFF * radius and _reach(reading) < 2 * _LOCAL
    if reading.is_foreign or is_far_off or score < _CONVINCING * _chance(reading, radius) * _strewn(reading, radius):
        return tr(BY_CHANCE)
    return ""


def _nothing(unlikely: int) -> Answer:
    answer = Answer()
    if unlikely:
        answer.notes.append(
            tr(
                "Some unlikely systems land within {setting}, as happens by chance. We do not name them; their number "
                "is {count}.",
                count=unlikely,
                setting=Setting.RADIUS,
            )
        )
    answer.notes.append(
        tr(
            "The place must be near the middle of the points. Check it, or enlarge {setting}. If you know the true "
            "places of three or more points, “Which system is this?” in the Toolbox can work out an unknown origin.",
            setting=Setting.RADIUS,
        )
    )
    return answer
