"""What the two algorithms that find a system share."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsWkbTypes,
)

from ...core.arrays import Array
from ...core.formats import wkb
from ...core.formats.system_file import system_text
from ...core.identify import Answer
from ...core.identify.header_hints import Hints
from ...core.messages import GeodesyError, tr
from ...core.system.accuracy import WGS84
from ...georef.identify import Places, also_exchanged, locate
from ...georef.labels import labelled
from ...georef.project_map import TOO_FAR
from ...georef.styles import style_candidates
from ..framework.job import Job
from ..framework.pipeline.output import write_table
from ..framework.pipeline.sample import Sample


def near_a_place(job: Job, sample: Sample) -> Answer:
    point, crs = job.point("NEAR", QgsCoordinateReferenceSystem(WGS84))
    radius = 1000 * job.algorithm.parameterAsDouble(job.values, "RADIUS", job.context)

    def identify(first: Array, second: Array) -> Answer:
        with job.blame("NEAR"):
            place = Places(first, second, crs, job.context.transformContext())
        return place.identify_near(sample.x, sample.y, radius, Hints.of(*sample.names))

    advice = tr("Write {name} with the longitude first, and run again.", name=labelled("NEAR"))
    return also_exchanged(identify, np.array([point.x()]), np.array([point.y()]), crs, advice)


def record_finding(job: Job, answer: Answer, sample: Sample) -> tuple[str, str]:
    """Sets the results, and returns the fields that hold the best system's x and y."""
    best = answer.candidates[0] if answer.candidates else None
    x_field, y_field = sample.names[::-1] if best and best.swapped else sample.names
    job.results.update(SYSTEM=best.key if best else "", AMBIGUOUS=answer.ambiguous, X_FIELD=x_field, Y_FIELD=y_field)
    return x_field, y_field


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
        "definition": [system_text(answer.with_its_doubt(each)) for each in candidates],
    }
    columns, points = {name: values[name] for name in fields}, wkb.points(*places.reshape(-1, 2).T)
    write_table(job, columns, points, QgsWkbTypes.Type.Point, crs, style=style_candidates, parameter=parameter)
