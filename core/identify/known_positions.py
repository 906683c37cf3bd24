"""Which system takes the coordinates to their known positions?"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import numpy as np

from ..arrays import Array
from ..messages import tr
from ..system.accuracy import TIE_ALLOWANCE
from ..system.distance_words import rough_distance
from .answer import BY_CHANCE, MORE_POINTS, Answer, Scored, best_of, ranked
from .header_hints import NO_HINTS, Hints
from .outline import MIN_POINTS, Outline
from .points import blunders_among, median_of, spread_of
from .prospects import Prospect, Reading, readings

_SHAPE_ALLOWANCE = 0.002  # of the spread: a turn of 7′, or a horizon of 13 km
_ROUGHEST = 0.2  # scatter over spread
_ROUNDING = 0.05  # metres
_EVIDENCE_OF_SHAPE = 6  # the greatest power: errors of the old surveys are not independent
_CONVINCING = 0.05  # the plausibility that a reading needs if too few points check its shape


def from_positions(
    prospects: Iterable[Prospect], x: Array, y: Array, outline: Outline | None, hints: Hints = NO_HINTS
) -> Answer:
    """Each prospect holds the place of every point. `outline` is None if the points are too few for one."""
    noise, scored = _noise(outline), []
    for prospect in prospects:
        for miss, reading in hits(prospect, x, y, outline, hints):
            scatter, spread = spread_of(reading.misses), spread_of(prospect.places) * prospect.ground
            if not outline or scatter <= 4 * noise + _SHAPE_ALLOWANCE * spread + prospect.tie_doubt / 5:
                closeness = (1 + (miss / (prospect.tie_doubt + noise)) ** 2) ** -1.5
                score = reading.plausibility * closeness * likeness(scatter + noise, len(x))
                scored.append(Scored(score, miss, reading))
    remedy = tr(MORE_POINTS)
    answer = ranked(scored, remedy)
    if not scored:
        return answer
    _, miss, best, *_ = best_of(scored)
    answer.blunders = blunders_among(best.points, best.prospect.places)
    is_off = miss > 2 * (best.prospect.tie_doubt + noise)
    if best.prospect.is_modern:  # here the positions themselves support a shortened reading, if it hits them
        answer.may_be_chance = is_off and bool(best.left_off or best.lacks_support)
    else:
        answer.may_be_chance = (len(x) < MIN_POINTS and best.plausibility < _CONVINCING) or (is_off and best.is_foreign)
    if answer.may_be_chance:
        answer.doubts = [tr(BY_CHANCE), *(answer.doubts or [remedy])]
    if is_off:
        answer.warnings.append(
            tr(
                "All points are off by about {miss}. Check the layer's CRS; if it is right, fit the system to them.",
                miss=rough_distance(miss),
            )
        )
    return answer


def hits(
    prospect: Prospect, x: Array, y: Array, outline: Outline | None, hints: Hints, slack: float = 0
) -> Iterator[tuple[float, Reading]]:
    """The readings that take the points near to their places, each with its median miss."""
    allowed, middle = TIE_ALLOWANCE + 2 * _noise(outline) + slack, median_of(x + 1j * y)
    places_middle, spread = median_of(prospect.places), spread_of(prospect.places) * prospect.ground
    for rough in readings(prospect, middle.real, middle.imag, hints):
        if abs(rough.points - places_middle) * prospect.ground <= 2 * (allowed + spread):
            reading = rough.of(x, y)
            miss = float(np.median(np.abs(reading.misses)))
            if miss <= allowed:
                yield miss, reading


def likeness(scatter: float, count: int) -> float:
    """The factor that a reading's score gets for how closely so many points keep their shape."""
    return (scatter + _ROUNDING) ** -min(count - 1, _EVIDENCE_OF_SHAPE)


def _noise(outline: Outline | None) -> float:
    return outline.scatter if outline and outline.scatter < _ROUGHEST * outline.spread else 0.0
