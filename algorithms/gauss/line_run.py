"""The run of `gaussline`."""

from __future__ import annotations

from collections.abc import Sequence

from ...core import workings
from ...core.historical import gauss_line
from ...core.messages import tr
from ..framework.job import Job
from ..framework.parameters.figure import read_sphere
from ..framework.pipeline.batch import FeatureBatch
from ..framework.pipeline.line_ends import LineEnds
from ..framework.pipeline.placing import AtPosition
from ..framework.pipeline.rejections import beyond_method
from ..framework.pipeline.shapes import Points
from ..framework.pipeline.stream import Converted, Plan, stream


def solve_lines(job: Job, fields: Sequence[str]) -> None:
    sphere, datum = read_sphere(job)
    job.log.info(tr("Method: {method}. Source: {source}.", method=tr("Gauss sphere"), source=gauss_line.SOURCE))
    ends, place = LineEnds(job, datum), AtPosition(job, datum)

    def convert(batch: FeatureBatch) -> Converted:
        lat1, lon1, lat2, lon2 = ends.read(batch)
        line, working, beyond_range = workings.line_by_the_sphere(sphere, (lat1, lon1, lat2, lon2), job.prime_meridian)
        return Converted(
            Points(batch, ends.start.point_type),
            {**line._asdict(), "dev_m": working.dev_m},
            place.xy(lat1, lon1),
            {beyond_method(): beyond_range},
            working,
        )

    stream(job, Plan(convert, fields, ends.start.subject, place.wkb_type, place.crs, constants=()))
