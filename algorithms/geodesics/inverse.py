"""The inverse problem: the geodesic between two points."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.messages import mark, tr
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter
from ..framework.parameters.far_end import check_far_end, far_end_parameters
from .shared import lines_parameter, read_unit, shared_parameters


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
        from .inverse_run import measure_lines

        measure_lines(job, self.FIELDS)
