"""What the two algorithms that find a system share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsWkbTypes,
)

from ...core.arrays import Array
from ...core.formats import wkb
from ...core.formats.system_file import system_text
from ...core.identify import Answer
from ...core.messages import GeodesyError, tr
from ...core.system.accuracy import WGS84
from ...georef.front_ends.labels import labelled
from ...georef.layers.project_map import TOO_FAR
from ...georef.layers.styles import style_candidates
from ...georef.search.places import Places, also_exchanged, locate
from ..framework.job import Job
from ..framework.pipeline.output import write_table


def near_a_place(job: Job, search: Callable[[Places, float], Answer]) -> Answer:
    """`search` gets the place, and the radius in metres."""
    point, crs = job.point("NEAR", QgsCoordinateReferenceSystem(WGS84))
    radius = 1000 * job.algorithm.parameterAsDouble(job.values, "RADIUS", job.context)

    def identify(first: Array, second: Array) -> Answer:
        with job.blame("NEAR"):
            place = Places(first, second, crs, job.context.transformContext())
        return search(place, radius)

    advice = tr("Write {name} with the longitude first, and run again.", name=labelled("NEAR"))
    return also_exchanged(identify, np.array([point.x()]), np.array([point.y()]), crs, advice)


def record_finding(job: Job, answer: Answer, x_field: str, y_field: str) -> None:
    """The fields are those that hold the best system's x and y."""
    key = answer.candidates[0].key if answer.candidates else ""
    job.results.update(SYSTEM=key, AMBIGUOUS=answer.ambiguous, X_FIELD=x_field, Y_FIELD=y_field)


def write_candidates(job: Job, answer: Answer, parameter: str, fields: Sequence[str]) -> None:
    candidates = answer.candidates
    crs = job.crs("TARGET_CRS") or QgsCoordinateReferenceSystem(WGS84)
    places = np.array([locate(each, crs, job.context.transformContext()) for each in candidates])
    if np.isnan(places).any():
        raise GeodesyError(f"{labelled('TARGET_CRS')}: {tr(TOO_FAR)}")
    values = {
        "rank": list(range(1, len(candidates) + 1)),
        "system": [each.key for each in candidates],
        "name": [each.describe() for each in candidates],
        "axes": [each.axes for each in candidates],
        "unit": [each.unit for each in candidates],
        "swapped": [each.swapped for each in candidates],
        "miss_m": [each.miss for each in candidates],
        "x_field": [each.columns[0] for each in candidates],
        "y_field": [each.columns[1] for each in candidates],
        "definition": [system_text(answer.with_its_doubt(each)) for each in candidates],
    }
    columns, points = {name: values[name] for name in fields}, wkb.points(*places.reshape(-1, 2).T)
    write_table(job, columns, points, QgsWkbTypes.Type.Point, crs, style=style_candidates, parameter=parameter)
