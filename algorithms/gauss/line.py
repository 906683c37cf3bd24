"""A line solved on the sphere and reduced to the ellipsoid."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.historical import gauss_line
from ...core.messages import mark, tr
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter
from ..framework.parameters.far_end import check_far_end, far_end_parameters
from ..framework.parameters.figure import sphere_parameters
from ..framework.parameters.one_point import or_a_position
from .base import GaussAlgorithm


class LineByGaussSphere(GaussAlgorithm):
    ID = "gaussline"
    TITLE = mark("Line by way of the Gauss sphere")
    HELP = mark(
        "Solves each line on the sphere and reduces its length and azimuths to the ellipsoid, as Gauss and Jordan "
        "did.\n"
        "The far end is given as for the distance between points. The field dev_m is the miss at the far end when "
        "the reduced azimuth and length are laid out exactly."
    )
    EXAMPLE = mark(
        "From latitude 49°30′ N, longitude 0 to latitude 50°30′ N, longitude 1° E: β₁ = 32°25′21.4923″, "
        "ψ₁ = +0.0189″ and s = 132315.375 m."
    )
    FIELDS = (*gauss_line.GaussLine._fields, "dev_m")

    def declare(self) -> Iterator[Parameter]:
        yield from or_a_position(basic.source(tr("Start points, or lines")))
        yield from (*far_end_parameters(), *sphere_parameters(), basic.meridian(), basic.prefix())
        yield basic.angle_unit()
        yield from (
            basic.sink(tr("Lines on the Gauss sphere")),
            basic.rejected(),
            basic.report(tr("Computation sheet")),
        )

    def validate(self, job: Job) -> None:
        super().validate(job)
        check_far_end(job)

    def execute(self, job: Job) -> None:
        from .line_run import solve_lines

        solve_lines(job, self.FIELDS)
