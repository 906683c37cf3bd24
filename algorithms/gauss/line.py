"""A line solved on the sphere and reduced to the ellipsoid."""

from __future__ import annotations

from collections.abc import Iterator

from ...core import geodesic
from ...core.historical import gauss_line
from ...core.historical.worksheet import Comparison, Term, Working, Worksheet
from ...core.messages import mark, tr
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter
from ..framework.parameters.figure import read_sphere, sphere_parameters
from ..framework.pipeline.angles_out import AngleColumns
from ..framework.pipeline.batch import Batch
from ..framework.pipeline.line_ends import LineEnds, check_far_end, far_end_parameters
from ..framework.pipeline.placing import AtPosition
from ..framework.pipeline.rejections import beyond_method
from ..framework.pipeline.shapes import Points
from ..framework.pipeline.stream import Converted, Plan, stream
from .base import GaussAlgorithm


class GaussLine(GaussAlgorithm):
    ID = "gaussline"
    TITLE = mark("Line by way of the Gauss sphere")
    HELP = mark(
        "Solves each line on the sphere and reduces its length and azimuths to the ellipsoid, as Gauss and Jordan "
        "did.\n"
        "The far end is given as for the distance between points. The field dev_m is the miss at the far end when "
        "the reduced azimuth and length are laid out exactly."
    )
    EXAMPLE = mark(
        "From 49°30′ N to 50°30′ N and one degree east: β₁ = 32°25′21.4923″, ψ₁ = +0.0189″ and s = 132315.375 m."
    )
    FIELDS = (*gauss_line.GaussLine._fields, "dev_m")

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Start points, or lines"))
        yield from (*far_end_parameters(), *sphere_parameters(), basic.meridian(), basic.prefix())
        yield from (
            basic.sink(tr("Lines on the Gauss sphere")),
            basic.rejected(),
            basic.report(tr("Computation sheet")),
        )

    def validate(self, job: Job) -> None:
        super().validate(job)
        check_far_end(job)

    def execute(self, job: Job) -> None:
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

        stream(job, Plan(convert, self.FIELDS, ends.start.subject, place.wkb_type, place.crs, constants=()))
