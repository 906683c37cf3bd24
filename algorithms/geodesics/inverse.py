"""The inverse problem: the geodesic between two points."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...core import geodesic
from ...core.messages import mark, tr
from ...georef.styles import style_geodesics
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter
from ..framework.parameters.figure import log_figure, read_figure
from ..framework.pipeline.batch import Batch
from ..framework.pipeline.line_ends import LineEnds, check_far_end, far_end_parameters
from ..framework.pipeline.placing import AtPosition
from ..framework.pipeline.shapes import Points
from ..framework.pipeline.stream import Converted, Plan, stream
from .shared import line_maker, lines_parameter, read_unit, shared_parameters


class GeodesicInverse(Algorithm):
    ID, GROUP = "geodesicinverse", "geodesics"
    TITLE = mark("Geodesic: distance and azimuths between points")
    TAGS = mark("geodesic,inverse,azimuth,bearing,distance,length,measure,toise")
    HELP = mark(
        "Finds the length of the shortest line on the ellipsoid, and its azimuth at both ends.\n"
        "The far end comes from two fields, from one point for all rows, or from a second layer matched by a key. "
        "For a line layer, leave these empty: each line is measured from its first vertex to its last."
    )
    EXAMPLE = mark(
        "On Bessel 1841, from 49°30′ N to 50°30′ N and one degree east is 132315.375 m, at azimuth 32°25′21.511″."
    )
    FIELDS = ("s12", "azi1", "azi2", "back_azi")

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Start points, or lines"))
        yield from far_end_parameters()
        yield from shared_parameters()
        yield from (basic.sink(tr("Distances and azimuths")), lines_parameter(), basic.rejected())

    def validate(self, job: Job) -> None:
        check_far_end(job)
        read_unit(job)

    def execute(self, job: Job) -> None:
        ellipsoid, datum = read_figure(job)
        ends, place = LineEnds(job, datum), AtPosition(job, datum)
        unit, metres = read_unit(job)
        log_figure(job, ellipsoid, datum)
        lines = line_maker(job, datum, ellipsoid)

        def convert(batch: Batch) -> Converted:
            lat1, lon1, lat2, lon2 = ends.read(batch)
            line = geodesic.inverse(ellipsoid, lat1, lon1, lat2, lon2)
            columns: dict[str, Any] = {**line._asdict(), "s12": line.s12 / metres}
            shapes = Points(batch, ends.start.point_type)
            return Converted(shapes, columns, place.xy(lat1, lon1), lines=lines(lat1, lon1, line.azi1, line.s12))

        plan = Plan(convert, self.FIELDS, ends.start.subject, place.wkb_type, place.crs, unit=unit)
        plan.lines_crs, plan.lines_style = datum.crs, style_geodesics
        stream(job, plan)
