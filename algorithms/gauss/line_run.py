"""The run of `gaussline`."""

from __future__ import annotations

from collections.abc import Sequence

from ...core import geodesic
from ...core.historical import gauss_line
from ...core.historical.worksheet import Comparison, Term, Working, Worksheet
from ...core.messages import tr
from ..framework.job import Job
from ..framework.parameters.figure import read_sphere
from ..framework.pipeline.angles_out import AngleColumns
from ..framework.pipeline.batch import Batch
from ..framework.pipeline.line_ends import LineEnds
from ..framework.pipeline.placing import AtPosition
from ..framework.pipeline.rejections import beyond_method
from ..framework.pipeline.shapes import Points
from ..framework.pipeline.stream import Converted, Plan, stream


def solve_lines(job: Job, fields: Sequence[str]) -> None:
    sphere, datum = read_sphere(job)
    job.log(tr("Method: {method}. Source: {source}.", method=tr("Gauss sphere"), source=gauss_line.SOURCE))
    ends, place, angles = LineEnds(job, datum), AtPosition(job, datum), AngleColumns(job)

    def convert(batch: Batch) -> Converted:
        lat1, lon1, lat2, lon2 = ends.read(batch)
        sheet = Worksheet()
        line = gauss_line.solve(sphere, lat1, lon1, lat2, lon2, sheet)
        exact = geodesic.inverse(sphere.ellipsoid, lat1, lon1, lat2, lon2)
        dev_m = gauss_line.miss(sphere, line, exact)
        given = {"φ₁": lat1, "L₁": angles.longitude(lon1), "φ₂": lat2, "L₂": angles.longitude(lon2)}
        results = [
            Comparison(name, getattr(line, name), getattr(exact, name), kind)
            for name, kind in (("s12", "metres"), ("azi1", "angle"), ("azi2", "angle"))
        ]
        return Converted(
            Points(batch, ends.start.point_type),
            {**line._asdict(), "dev_m": dev_m},
            place.xy(lat1, lon1),
            {beyond_method(): gauss_line.beyond_range(sphere, line)},
            Working([Term(name, value, "angle") for name, value in given.items()], sheet, results, dev_m),
        )

    stream(job, Plan(convert, fields, ends.start.subject, place.wkb_type, place.crs, constants=()))
