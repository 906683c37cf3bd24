"""The run of `geodesicinverse`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...core import geodesic
from ...georef.layers.styles import style_geodesics
from ..framework.job import Job
from ..framework.pipeline.batch import FeatureBatch
from ..framework.pipeline.line_ends import LineEnds
from ..framework.pipeline.placing import AtPosition
from ..framework.pipeline.shapes import Points
from ..framework.pipeline.stream import Converted, Plan, stream
from .lines import line_maker
from .shared import figure_of_geodesics


def measure_lines(job: Job, fields: Sequence[str]) -> None:
    ellipsoid, datum = figure_of_geodesics(job)
    ends, place = LineEnds(job, datum), AtPosition(job, datum)
    lengths = job.lengths()
    lines = line_maker(job, datum, ellipsoid)

    def convert(batch: FeatureBatch) -> Converted:
        lat1, lon1, lat2, lon2 = ends.read(batch)
        line = geodesic.inverse(ellipsoid, lat1, lon1, lat2, lon2)
        columns: dict[str, Any] = {**line._asdict(), "s12": line.s12 / lengths.metres}
        shapes = Points(batch, ends.start.point_type)
        return Converted(shapes, columns, place.xy(lat1, lon1), lines=lines(lat1, lon1, line.azi1, line.s12))

    plan = Plan(convert, fields, ends.start.subject, place.wkb_type, place.crs, unit=lengths.unit)
    plan.lines_crs, plan.lines_style = datum.crs, style_geodesics
    stream(job, plan)
