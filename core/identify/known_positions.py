"""Which system takes the coordinates to their known positions?"""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ..arrays import Array
from ..messages import tr
from .answer import Answer, format_distance, ranked
from .frames import Frame, median_of, readings, spread_of
from .outline import MIN_POINTS, Outline

TIE_ALLOWANCE = 500.0  # metres: an origin this near a known one is that origin, read on another datum
_SHAPE_ALLOWANCE = 0.002  # of the spread: a turn of 7′, or a horizon of 13 km
_ROUGHEST = 0.2  # scatter over spread
_ROUNDING = 0.05  # metres
_EVIDENCE_OF_SHAPE = 6  # the greatest power: errors of the old surveys are not independent
_CONVINCING = 0.05  # the plausibility that a reading needs if too few points check its shape


def from_positions(frames: Iterable[Frame], x: Array, y: Array, outline: Outline | None) -> Answer:
    """Each frame holds the place of every point. `outline` is None if the points are too few for one."""
    noise = outline.scatter if outline and outline.scatter < _ROUGHEST * outline.spread else 0.0
    allowed, middle = TIE_ALLOWANCE + 2 * noise, median_of(x + 1j * y)
    scored = []
    for frame in frames:
        places_middle, spread = median_of(frame.places), spread_of(frame.places) * frame.ground
        for rough in readings(frame, middle.real, middle.imag):
            if abs(rough.points - places_middle) * frame.ground > 2 * (allowed + spread):
                continue
            reading = rough.of(x, y)
            miss, scatter = float(np.median(np.abs(reading.misses))), spread_of(reading.misses)
            same_shape = scatter <= 4 * noise + _SHAPE_ALLOWANCE * spread + frame.tie_doubt / 5
            if miss <= allowed and (same_shape or not outline):
                closeness = (1 + (miss / (frame.tie_doubt + noise)) ** 2) ** -1.5
                likeness = (scatter + noise + _ROUNDING) ** -min(len(x) - 1, _EVIDENCE_OF_SHAPE)
                scored.append((reading.plausibility * closeness * likeness, miss, reading))
    remedy = tr("More points, farther apart and placed more exactly, would decide.")
    answer = ranked(scored, remedy)
    if not scored:
        return answer
    _, miss, best = max(scored, key=lambda entry: entry[0])
    if len(x) < MIN_POINTS and best.plausibility < _CONVINCING and not answer.doubts:
        answer.doubts += [tr("A reading as unusual or as far off as this one can fit by chance."), remedy]
    if miss > 2 * (best.frame.tie_doubt + noise):
        answer.warnings.append(
            tr(
                "All points are off by about {miss}. Check the layer's CRS; if it is right, fit the system to them.",
                miss=format_distance(miss),
            )
        )
    return answer
