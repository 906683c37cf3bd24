"""The two conversions that every survey system has: map to ledger, and ledger to map."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core import conversion
from ...core.arrays import Array
from ...core.historical.methods import METHODS, Method, Outcome
from ...core.historical.worksheet import Comparison, Term, Working, Worksheet
from ...core.messages import GeodesyError, tr
from ...core.sheets import Series
from ...core.system import SurveySystem
from ...georef.datum import Datum
from ...georef.fields import AS_READ
from ...georef.labels import labelled
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Choice, Parameter, advanced
from ..framework.parameters.series import read_series_option, series_option
from ..framework.parameters.system import SystemParameters
from ..framework.pipeline.angles_out import AngleColumns
from ..framework.pipeline.batch import Batch
from ..framework.pipeline.placing import AtPosition, geometry_parameter, grid_if_wanted
from ..framework.pipeline.readers import LedgerCoordinates, Positions
from ..framework.pipeline.rejections import beyond_method
from ..framework.pipeline.stream import Converted, Plan, Rows, stream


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
        system, _ = self.SYSTEM.read(job)
        self._method(job, system)
        self._series(job, system)

    def _series(self, job: Job, system: SurveySystem) -> Series | None:
        return read_series_option(job, system) if self.OFFERS_SERIES or "sheet" in self.FIELDS else None

    def _fields(self, series: Series | None, method: Method | None, more: tuple[str, ...] = ()) -> list[str]:
        fields = [*self.FIELDS, *more]
        if series and "sheet" not in fields:
            fields.append("sheet")
        if method:
            fields.append("dev_m")
        return fields

    def _method(self, job: Job, system: SurveySystem, to_ledger: bool = False) -> Method | None:
        if "sheet" in self.FIELDS and not system.has_sheets:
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
            job.log(tr("Method: {method}. Source: {source}.", method=tr(method.name), source=method.source))
            if not (method.grid_formula if to_ledger else method.geographic_formula):
                job.log(tr("The author gave only the other direction, so his method is inverted numerically."))
            if method.assumed(system).horizon != system.horizon:
                job.log(
                    tr(
                        "This method keeps its own treatment of the survey horizon; {horizon} only places the "
                        "geometry.",
                        horizon=labelled("HORIZON"),
                    )
                )
        return method

    def _extra_columns(
        self, system: SurveySystem, series: Series | None, x: Array, y: Array, outcome: Outcome
    ) -> dict[str, Any]:
        sheets = series.names(*system.ledger_metres(x, y)) if series else None
        return {"sheet": sheets, "dev_m": outcome.dev_m}

    def _constants(self, job: Job, system: SurveySystem, method: Method | None) -> list[Term]:
        projection = system.projection
        constants = [
            Term("φ₀", projection.lat0, "angle"),
            Term("L₀", AngleColumns(job).longitude(projection.lon0), "angle"),
            Term("a", projection.ellipsoid.a, "metres"),
            Term("1/f", projection.ellipsoid.inv_flattening, "number"),
            Term(tr("Unit (m)"), system.unit_metres, "number"),
        ]
        if system.has_sheets:
            as_computed = method.assumed(system) if method else system
            constants.append(Term(tr("Horizon factor"), as_computed.horizon, "number"))
        return constants


class ToSystem(_SystemConversion):
    FIELDS: tuple[str, ...] = ("x", "y", "gamma", "scale")

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Layer on the map"))
        yield from (*self.SYSTEM.declare(), *basic.position_fields(), geometry_parameter(), *self._closing_parameters())

    def execute(self, job: Job) -> None:
        system, datum = self.SYSTEM.read(job)
        method, series = self._method(job, system, to_ledger=True), self._series(job, system)
        positions, place, angles = Positions(job, datum), AtPosition(job, datum), AngleColumns(job)
        source_type = positions.point_type if positions.fields else job.source.wkbType()
        to_map = None if positions.fields else positions.link.unwatched().to_datum
        grid = grid_if_wanted(job, system, source_type, to_map)
        to_ledger = conversion.from_own_datum if positions.fields else conversion.from_map

        def convert(batch: Batch) -> Converted:
            shapes, lat, lon = positions.read_shapes(batch)
            sheet = Worksheet()
            found = to_ledger(system, lat, lon, method, sheet)
            ledger, exact, dev_m, beyond_range = found.outcome
            given = [Term("φ", found.lat, "angle"), Term("L", angles.longitude(found.lon), "angle")]
            results = list(map(Comparison, ("x", "y", "gamma"), ledger, exact, ("length", "length", "angle")))
            return Converted(
                shapes,
                {**ledger._asdict(), **self._extra_columns(system, series, ledger.x, ledger.y, found.outcome)},
                grid.xy(ledger.x, ledger.y) if grid else place.xy(found.map_lat, found.map_lon),
                {**system.doubts(ledger.x, ledger.y), beyond_method(): beyond_range},
                Working(given, sheet, results, dev_m),
            )

        fields = self._fields(series, method)
        wkb_type, crs = (source_type, grid.crs) if grid else (place.wkb_type, place.crs)
        constants = self._constants(job, system, method)
        stream(job, Plan(convert, fields, positions.subject, wkb_type, crs, system.unit, constants))


class FromSystem(_SystemConversion):
    FIELDS: tuple[str, ...] = ("lat", "lon", "gamma", "scale", "map_x", "map_y")

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Ledger or drawing"))
        yield from (*basic.ledger_fields(), *self.SYSTEM.declare(), basic.target_crs(), basic.dms())
        yield from self._closing_parameters()

    def execute(self, job: Job) -> None:
        self.put_on_map(job, *self.SYSTEM.read(job))

    def put_on_map(self, job: Job, system: SurveySystem, datum: Datum, rows: Rows | None = None) -> LedgerCoordinates:
        """It returns where x and y were read from."""
        method, series = self._method(job, system), self._series(job, system)
        ledger, link, angles = LedgerCoordinates(job, system), job.output_link(datum), AngleColumns(job)
        as_read = job.flag("AS_READ")

        def convert(batch: Batch) -> Converted:
            shapes, x, y = ledger.read(batch)
            sheet = Worksheet()
            found = conversion.from_ledger(system, x, y, method, sheet)
            position, exact, dev_m, beyond_range = found.outcome
            map_x, map_y = link.from_datum(found.map_lat, found.map_lon)
            columns = {
                **position._asdict(),
                **angles.columns(position.lat, position.lon),
                "map_x": map_x,
                "map_y": map_y,
                "cg_line": np.array(batch.rows) if as_read else None,
                "cg_x": x,
                "cg_y": y,
            }
            results = [
                Comparison("lat", position.lat, exact.lat, "angle"),
                Comparison("lon", columns["lon"], angles.longitude(exact.lon), "angle"),
                Comparison("gamma", position.gamma, exact.gamma, "angle"),
            ]
            return Converted(
                shapes,
                {**columns, **self._extra_columns(system, series, x, y, found.outcome)},
                (map_x, map_y),
                {**system.doubts(x, y), beyond_method(): beyond_range},
                Working([Term("x", x, "length"), Term("y", y, "length")], sheet, results, dev_m),
            )

        fields = self._fields(series, method, angles.dms_fields)
        if as_read:
            fields += AS_READ
        constants = self._constants(job, system, method)
        stream(job, Plan(convert, fields, ledger.subject, ledger.wkb_type, link.crs, system.unit, constants), rows)
        return ledger
