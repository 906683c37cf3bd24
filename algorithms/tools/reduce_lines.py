"""Lines on the grid against the geodesics between their ends."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.messages import mark, tr
from ...core.system.line_reduction import Reduction
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter, advanced
from ..framework.parameters.system import SystemParameters

_SYSTEM = SystemParameters("dessau")


class ReduceLines(Algorithm):
    ID, GROUP = "reducelines", "tools"
    TITLE = mark("Reduce lines: grid against ellipsoid")
    TAGS = mark("reduction,distortion,scale,direction,azimuth,length,ppm")
    HELP = mark(
        "Compares each straight line on a survey's grid with the geodesic between its ends.\n"
        "The ends come from four fields, or are the first and last vertex of a line layer. Directions count clockwise "
        "from grid north; those at the far end lead onward, so add 180° for the books' back direction."
    )
    EXAMPLE = mark(
        "A line of 1000 m along the main axis is 57 ppm too long 68 km from a Soldner axis, but only 12.5 ppm "
        "32 km from the Dessau axis."
    )
    FIELDS = Reduction._fields

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Lines, or a table of their ends"))
        yield basic.field("X_FIELD", tr("Abscissa x of the start"))
        yield basic.field("Y_FIELD", tr("Ordinate y of the start"))
        yield basic.field("X2_FIELD", tr("Abscissa x of the end"))
        yield basic.field("Y2_FIELD", tr("Ordinate y of the end"))
        yield from (*_SYSTEM.declare(), advanced(basic.target_crs()), basic.meridian(), basic.decimal(), basic.prefix())
        yield basic.angle_unit()
        yield from (basic.sink(tr("Line reductions"), basic.Types.TypeVectorLine), basic.rejected())

    def validate(self, job: Job) -> None:
        _SYSTEM.read(job)

    def execute(self, job: Job) -> None:
        from .reduce_lines_run import end_fields, reduce_all

        reduce_all(job, *_SYSTEM.with_unit_named_by(lambda job, _: list(end_fields(job).values())).read(job))
