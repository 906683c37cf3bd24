"""Gauss's table of latitudes."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.messages import mark, tr
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter, Typed, Types
from ..framework.parameters.figure import sphere_parameters
from .base import GaussAlgorithm


class GaussTable(GaussAlgorithm):
    ID = "gausstable"
    TITLE = mark("Gauss's table of latitudes")
    HELP = mark("Tabulates the ellipsoidal latitude, log m and k against the latitude u on the sphere.")
    EXAMPLE = mark("On Gauss's own sphere, u = 49°30′ belongs to the latitude 49°31′45.38838″.")
    FIELDS = ("u", "lat", "log_m", "k")

    def declare(self) -> Iterator[Parameter]:
        yield from sphere_parameters()
        yield Typed("START", tr("First latitude u"), "latitude", "46°40′")
        yield Typed("STOP", tr("Last latitude u"), "latitude", "58°40′")
        yield Typed("STEP", tr("Step"), "angle", "0°10′")
        yield from (basic.dms(), basic.sink(tr("Gauss's table"), Types.TypeVector))

    def execute(self, job: Job) -> None:
        from .table_run import tabulate

        tabulate(job, self.FIELDS)
