"""A list that known positions show to be no more than a flat grid, turned and shifted."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..fit import fit_system
from ..fit.plane import describe_plane, unfitted_plane
from ..messages import tr
from ..system.survey_system import PLANE
from .answer import MORE_POINTS, Answer, Candidate
from .outline import MIN_POINTS, Outline
from .points import middle_of


def as_a_plane(x: Array, y: Array, lat: Array, lon: Array, outline: Outline, datum: str) -> Answer:
    good = ~outline.blunders
    start = unfitted_plane(outline.plane.ellipsoid, datum)
    result = fit_system(start, x[good], y[good], lat[good], lon[good], "similarity")
    system = result.system
    north, east = system.ledger_metres(x[good], y[good])
    middle = middle_of(north + 1j * east) + complex(*system.false_origin)
    best = Candidate(
        PLANE, tr(system.name), system.axes, system.unit, False, float(np.median(result.res_m)), middle, system
    )
    doubts = []
    if outline.may_be_mirrored:
        doubts.append(tr("The points lie on a line, so the list may be mirrored in it."))
    if good.sum() <= MIN_POINTS and result.fit.rms > 1:
        doubts.append(tr("Among so few points, a wrong one would not show."))
    if doubts:
        doubts.append(tr(MORE_POINTS))
    note = tr("No known system fits, and the points show no origin far away. So the list was fitted to them as it is.")
    return Answer([best], doubts, [note, describe_plane(system)], blunders=~good)
