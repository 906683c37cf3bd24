"""The run of `geodesicdirect`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ...core import geodesic, workings
from ...core.arrays import Array
from ...core.historical import bessel
from ...core.messages import tr
from ...core.text.lengths import Lengths
from ...georef.front_ends.labels import labelled
from ...georef.layers.styles import style_geodesics
from ...georef.rows.columns import length_columns
from ..framework.job import Job
from ..framework.pipeline.angles_out import AngleColumns
from ..framework.pipeline.batch import FeatureBatch, row_source
from ..framework.pipeline.readers import Positions, angle_column
from ..framework.pipeline.rejections import beyond_method
from ..framework.pipeline.shapes import Points
from ..framework.pipeline.stream import Converted, Plan, stream
from .lines import line_maker
from .shared import figure_of_geodesics


def find_ends(job: Job, fields: Sequence[str]) -> None:
    ellipsoid, datum = figure_of_geodesics(job)
    positions, angles = Positions(job, datum), AngleColumns(job, "2")
    lengths = job.lengths()
    azimuths, distances = _field_or_value(job, "AZIMUTH"), _field_or_value(job, "DISTANCE", lengths)
    historical, lines = job.choice("METHOD") == "bessel", line_maker(job, datum, ellipsoid)
    if historical:
        job.log.info(
            tr("Method: {method}. Source: {source}.", method=tr("Bessel's tables (1825)"), source=bessel.SOURCE)
        )

    def convert(batch: FeatureBatch) -> Converted:
        lat, lon = positions.read_points(batch)
        azimuth, s12 = azimuths(batch), distances(batch) * lengths.metres
        start = lat, lon, azimuth, s12
        batch.reject(
            (s12 < 0) | (s12 > geodesic.MAX_DISTANCE), job.text("DISTANCE_FIELD"), tr("negative, or over 100,000 km")
        )
        end, working, beyond_range = workings.direct(ellipsoid, start, historical, job.prime_meridian)
        return Converted(
            Points(batch, positions.point_type),
            {**end._asdict(), **angles.columns(end.lat2, end.lon2), "dev_m": working.dev_m},
            datum.from_degrees(end.lat2, end.lon2),
            {beyond_method(): beyond_range},
            working,
            lines(*start),
        )

    fields = [*fields, *angles.dms_fields]
    if historical:
        fields.append("dev_m")
    plan = Plan(convert, fields, positions.subject, positions.point_type, datum.crs, unit=lengths.unit, constants=())
    plan.lines_crs, plan.lines_style = datum.crs, style_geodesics
    stream(job, plan)


def _field_or_value(job: Job, name: str, lengths: Lengths | None = None) -> Callable[[FeatureBatch], Array]:
    """Of distances in these `lengths`, or else of azimuths."""
    field = f"{name}_FIELD"
    if not job.is_set(field):
        value = job.required_number(name, lengths=lengths)
        return lambda batch: np.full(len(batch.features), value)
    if job.is_set(name):
        job.log.info(tr("{field} is used, and {name} is not.", field=labelled(field), name=labelled(name)))
    if lengths:
        return length_columns(row_source(job), {field: job.text(field)}, lengths)[0].read
    return angle_column(job, field, "azimuth").read
