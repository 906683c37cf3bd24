"""Which system takes the coordinates to about the place that the user points at?"""

from __future__ import annotations

import math
from collections.abc import Iterable

from ..arrays import Array
from ..messages import tr
from .answer import Answer, ranked
from .frames import Frame, Reading, middle_of, readings, spread_of

USUAL_RADIUS = 10e3
_FAR_OFF = 0.6  # of the radius: two in three chance hits lie beyond
_SIGMAS = 2.5  # in the radius
# Scores at the usual radius. A system's own reading is named anywhere inside it, even swapped; an exotic one only
# close to the place. The chance of a hit grows with the square of the radius, and so do these.
_NAMED, _CONVINCING = 0.012, 0.06


def from_place(frames: Iterable[Frame], x: Array, y: Array, radius: float = USUAL_RADIUS) -> Answer:
    """Each frame holds one place, which is at most `radius` metres from the middle of the points."""
    scored = []
    middle = middle_of(x + 1j * y)
    for frame in frames:
        for reading in readings(frame, middle.real, middle.imag):
            miss = float(abs(reading.misses[0]))
            if miss <= radius:
                score = reading.plausibility * math.exp(-((_SIGMAS * miss / radius) ** 2) / 2)
                scored.append((score, miss, reading.of(x, y)))
    if not scored:
        return _nothing(0)
    score, miss, best = max(scored, key=lambda entry: entry[0])
    chance = (radius / USUAL_RADIUS) ** 2
    # Points strewn far wider than the radius have their middle near any origin, whatever they are.
    strewn = max(_spread(best) / radius, 1.0) ** 2
    if score < _NAMED * min(chance, 1.0) * strewn:
        return _nothing(len(scored))
    remedy = tr("One point whose true place you know would decide, or a surer place with a smaller RADIUS.")
    answer = ranked(scored, remedy)
    if not answer.doubts and (score < _CONVINCING * chance * strewn or miss > _FAR_OFF * radius):
        answer.doubts += [tr("A reading as unusual or as far off as this one can fit by chance."), remedy]
    return answer


def _spread(reading: Reading) -> float:
    return spread_of(reading.points) * reading.frame.ground


def _nothing(unlikely: int) -> Answer:
    answer = Answer()
    if unlikely:
        answer.notes.append(
            tr("Unlikely readings that land within RADIUS, as some do by chance: {count}.", count=unlikely)
        )
    answer.notes.append(
        tr(
            "The place must be near the middle of the points. Check it, or enlarge RADIUS. With the true places of "
            "three or more points, an unknown origin can be solved for."
        )
    )
    return answer
