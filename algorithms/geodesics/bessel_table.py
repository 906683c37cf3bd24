"""Bessel's tables of 1825."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.historical import bessel
from ...core.messages import mark, tr
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter, Typed, Types
from ..framework.parameters.steps import read_steps


class BesselTable(Algorithm):
    ID, GROUP = "besseltable", "geodesics"
    TITLE = mark("Bessel's tables of 1825")
    TAGS = mark("Bessel,table,logarithm,geodesic")
    HELP = mark(
        "Computes the tables with which Bessel solved the geodesic: log α, log β, log γ, log α′ and log β′.\n"
        "They hold for every ellipsoid. As in the print, 10 is added to a negative logarithm, the argument included."
    )
    EXAMPLE = mark("For the argument 8.8, log α is 5.31399343 and log β is 2.31150.")
    FIELDS = ("arg", *bessel.TableRow._fields)

    def declare(self) -> Iterator[Parameter]:
        yield Typed("START", tr("First argument"), "number", "6.4")
        yield Typed("STOP", tr("Last argument"), "number", "9.1")
        yield Typed("STEP", tr("Step"), "number", "0.01")
        yield basic.sink(tr("Bessel's tables"), Types.TypeVector)

    def execute(self, job: Job) -> None:
        from ..framework.pipeline.output import write_table

        arguments = read_steps(job, 0, 9.5)
        write_table(job, {"arg": arguments, **bessel.table(arguments)._asdict()})
