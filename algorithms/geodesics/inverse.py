"""The inverse problem: the geodesic between two points."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.messages import mark, tr
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter
from ..framework.parameters.far_end import check_far_end, far_end_parameters
from ..framework.parameters.one_point import or_a_position
from .shared import lines_parameter, shared_parameters


class GeodesicInverse(Algorithm):
    ID, GROUP = "geodesicinverse", "geodesics"
    TITLE = mark("Geodesic: distance and azimuths between points")
    TAGS = mark("geodesic,inverse,azimuth,bearing,distance,length,measure,toise")
    HELP = mark(
        "Finds the length of the shortest line on the ellipsoid, and its azimuth at both ends.\n"
        "Type the far end, or pick it on the map. Under the advanced parameters it can also come from two fields, or "
        "from a second layer matched by a key. "
        "For a line layer, leave these empty: each line is measured from its first vertex to its last."
    )
    EXAMPLE = mark(
        "On the ellipsoid Bessel 1841, the line from latitude 49°30′ N, longitude 0 to latitude 50°30′ N, "
        "longitude 1° E is 132315.375 m long. It starts at the azimuth 32°25′21.511″."
    )
    FIELDS = ("s12", "azi1", "azi2", "back_azi")

    def declare(self) -> Iterator[Parameter]:
        yield from or_a_position(basic.source(tr("Start points, or lines")))
        yield from far_end_parameters()
        yield from shared_parameters()
        yield from (basic.sink(tr("Distances and azimuths")), lines_parameter(tr("Geodesics")), basic.rejected())

    def validate(self, job: Job) -> None:
        check_far_end(job)
        job.unit()

    def execute(self, job: Job) -> None:
        from .inverse_run import measure_lines

        measure_lines(job, self.FIELDS)
