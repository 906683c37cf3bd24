"""From one survey system to another."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.messages import mark, tr
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter, advanced, geometry_parameter
from ..framework.parameters.one_point import or_x_and_y
from ..framework.parameters.system import SystemParameters

_SOURCE = SystemParameters("prussia-23")
_TARGET = SystemParameters("dessau", prefix="TARGET_")


class ConvertSystem(Algorithm):
    ID, GROUP = "convertsystem", "tools"
    TITLE = mark("Convert between survey systems")
    TAGS = mark("convert,transform,Soldner,transverse axis,Tübingen,Schreiber,ledger")
    HELP = mark(
        "Turns the x and y of one survey system into those of another.\n"
        "Between systems of the same survey, such as two Prussian ones, the result is exact. Otherwise it is "
        "only as good as their places on today's map, and you are told how good that is."
    )
    EXAMPLE = mark(
        "The origin of Müggelberg (Prussia 18), x = 0 and y = 0, has x = 10000 m and y = 40000 m in Soldner Berlin."
    )
    FIELDS = ("x", "y", "gamma", "scale")

    def declare(self) -> Iterator[Parameter]:
        yield from or_x_and_y(basic.source(tr("List or drawing")))
        yield from (
            *basic.ledger_fields(),
            *_SOURCE.declare(tr("From the system")),
            *_TARGET.declare(tr("To the system")),
        )
        yield from (
            advanced(basic.target_crs()),
            geometry_parameter(),
            basic.meridian(),
            basic.decimal(),
            basic.prefix(),
        )
        yield from (basic.sink(tr("Converted coordinates")), basic.rejected())

    def validate(self, job: Job) -> None:
        _SOURCE.read(job)
        _TARGET.read(job)

    def execute(self, job: Job) -> None:
        from ..framework.pipeline.readers import ledger_names
        from .convert_system_run import convert_between

        convert_between(job, _SOURCE.with_unit_named_by(ledger_names).read(job), _TARGET.read(job), self.FIELDS)
