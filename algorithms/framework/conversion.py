"""The two conversions that every survey system has: map to ledger, and ledger to map."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.historical.methods import METHODS, Method
from ...core.messages import GeodesyError, tr
from ...core.system import SurveySystem
from ...georef.front_ends.labels import labelled
from ...georef.layers.fields import ON_THE_MAP
from ...georef.transform.datum import Datum
from .base import Algorithm
from .job import Job
from .parameters import basic
from .parameters.basic import Choice, Parameter, advanced, geometry_parameter
from .parameters.conversion import Setup
from .parameters.one_point import or_a_position, or_x_and_y
from .parameters.series import read_series_option, series_option
from .parameters.system import SystemParameters


class _SystemConversion(Algorithm):
    SYSTEM: SystemParameters
    METHODS: tuple[str, ...] = ()
    OUTPUT_NAME = ""
    OFFERS_SERIES = False

    def _closing_parameters(self) -> Iterator[Parameter]:
        if self.METHODS:
            labels = {"exact": tr("Exact"), **{key: METHODS[key].name for key in self.METHODS}}
            yield advanced(Choice("METHOD", tr("Method"), labels))
        if self.OFFERS_SERIES:
            yield series_option()
        yield from (
            basic.meridian(),
            basic.decimal(),
            basic.prefix(),
            basic.sink(tr(self.OUTPUT_NAME)),
            basic.rejected(),
        )
        if self.METHODS:
            yield basic.report(tr("Computation sheet"))

    def validate(self, job: Job) -> None:
        self.setup(job, *self.SYSTEM.read(job))

    def setup(self, job: Job, system: SurveySystem, datum: Datum, to_ledger: bool = False) -> Setup:
        method = self._method(job, system, to_ledger)
        series = read_series_option(job, system) if self.OFFERS_SERIES or "sheet" in self.FIELDS else None
        return Setup(system, datum, method, series, self.FIELDS)

    def _method(self, job: Job, system: SurveySystem, to_ledger: bool) -> Method | None:
        if "sheet" in self.FIELDS and not system.is_wuerttemberg:
            raise GeodesyError(
                tr(
                    "{system_file} holds no Württemberg system. Use “Any survey system to map” for other systems.",
                    system_file=labelled("SYSTEM_FILE"),
                )
            )
        method = METHODS.get(job.choice("METHOD"))
        if method:
            with job.blame("METHOD"):
                method.check(system)
            job.log.info(tr("Method: {method}. Source: {source}.", method=tr(method.name), source=method.source))
            if not (method.grid_formula if to_ledger else method.geographic_formula):
                job.log.info(tr("The author gave only the other direction, so his method is inverted numerically."))
            if method.assumed(system).horizon != system.horizon:
                job.log.info(
                    tr(
                        "This method keeps its own treatment of the survey horizon; {horizon} only places the "
                        "geometry.",
                        horizon=labelled("HORIZON"),
                    )
                )
        return method


class ToSystem(_SystemConversion):
    FIELDS: tuple[str, ...] = ("x", "y", "gamma", "scale")

    def declare(self) -> Iterator[Parameter]:
        yield from or_a_position(basic.source(tr("Layer on the map")))
        yield from (*self.SYSTEM.declare(), *basic.position_fields(), geometry_parameter(), *self._closing_parameters())

    def execute(self, job: Job) -> None:
        from .pipeline.conversion import to_ledger

        to_ledger(job, self.setup(job, *self.SYSTEM.read(job), to_ledger=True))


class FromSystem(_SystemConversion):
    FIELDS: tuple[str, ...] = ON_THE_MAP

    def declare(self) -> Iterator[Parameter]:
        yield from or_x_and_y(basic.source(tr("List or drawing")))
        yield from (*basic.ledger_fields(), *self.SYSTEM.declare(), basic.target_crs(), basic.dms())
        yield from self._closing_parameters()

    def execute(self, job: Job) -> None:
        from .pipeline.conversion import put_on_map
        from .pipeline.readers import ledger_names

        put_on_map(job, self.setup(job, *self.SYSTEM.with_unit_named_by(ledger_names).read(job)))
