"""The run of the conversions between the map and a ledger."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core import conversion, workings
from ....core.arrays import Array
from ....core.historical.methods import Outcome
from ....core.historical.worksheet import Worksheet
from ....core.sheets import Series
from ....core.system import SurveySystem
from ....georef.layers.fields import AS_READ, TODAY
from ....georef.transform.today import Today
from ....georef.transform.transformer import Transformer
from ..job import Job
from ..parameters.conversion import Setup
from .angles_out import AngleColumns
from .batch import Batch
from .odd_rows import OddRows
from .placing import AtPosition, grid_if_wanted
from .readers import LedgerCoordinates, Positions
from .rejections import beyond_method
from .stream import Converted, Plan, Rows, stream


def to_ledger(job: Job, setup: Setup) -> None:
    system, datum, method, series, _ = setup
    positions, place = Positions(job, datum), AtPosition(job, datum)
    source_type = positions.point_type if positions.fields else job.source.wkbType()
    to_map = None if positions.fields else positions.transformer.unwatched().to_datum
    grid = grid_if_wanted(job, system, source_type, to_map)
    from_position = conversion.from_own_datum if positions.fields else conversion.from_map

    def convert(batch: Batch) -> Converted:
        shapes, lat, lon = positions.read_shapes(batch)
        sheet = Worksheet()
        found = from_position(system, lat, lon, method, sheet)
        ledger, _, _, beyond_range = found.outcome
        return Converted(
            shapes,
            {**ledger._asdict(), **_extra_columns(system, series, ledger.x, ledger.y, found.outcome)},
            grid.xy(ledger.x, ledger.y) if grid else place.xy(found.map_lat, found.map_lon),
            {**system.doubts(ledger.x, ledger.y), beyond_method(): beyond_range},
            workings.toward_the_ledger(found, sheet, job.prime_meridian),
        )

    fields = _fields(setup)
    wkb_type, crs = (source_type, grid.crs) if grid else (place.wkb_type, place.crs)
    constants = workings.constants_of(system, method, job.prime_meridian)
    stream(job, Plan(convert, fields, positions.subject, wkb_type, crs, system.unit, constants))


def put_on_map(job: Job, setup: Setup, rows: Rows | None = None) -> LedgerCoordinates:
    """It returns where x and y were read from. `rows` are those of a list file."""
    system, datum, method, series, _ = setup
    ledger, transformer, angles = LedgerCoordinates(job, system), job.output_transformer(datum), AngleColumns(job)
    as_read, today = job.flag("AS_READ"), _today_if_wanted(job, setup, transformer)
    odd_rows = rows and OddRows(job, system, ledger.subject, lambda batch: ledger.read(batch)[1:])

    def convert(batch: Batch) -> Converted:
        shapes, x, y = ledger.read(batch)
        doubts = odd_rows.sift(batch, x, y) if odd_rows else {}
        sheet = Worksheet()
        found = conversion.from_ledger(system, x, y, method, sheet)
        position, _, _, beyond_range = found.outcome
        map_x, map_y = transformer.from_datum(found.map_lat, found.map_lon)
        columns = {
            **position._asdict(),
            **angles.columns(position.lat, position.lon),
            "map_x": map_x,
            "map_y": map_y,
            "cg_line": np.array(batch.rows) if as_read else None,
            "cg_x": x,
            "cg_y": y,
        }
        if today:
            columns.update(zip(TODAY, today.positions(found.map_lat, found.map_lon)))
        return Converted(
            shapes,
            {**columns, **_extra_columns(system, series, x, y, found.outcome)},
            (map_x, map_y),
            {**doubts, **system.doubts(x, y), beyond_method(): beyond_range},
            workings.from_the_ledger(x, y, found, sheet, job.prime_meridian),
        )

    fields = _fields(setup, angles.dms_fields)
    if as_read:
        fields += AS_READ
    constants = workings.constants_of(system, method, job.prime_meridian)
    stream(job, Plan(convert, fields, ledger.subject, ledger.wkb_type, transformer.crs, system.unit, constants), rows)
    return ledger


def _today_if_wanted(job: Job, setup: Setup, transformer: Transformer) -> Today | None:
    if TODAY[0] not in setup.fields:
        return None
    today = Today(setup.datum, job.context.transformContext())

    def report() -> None:
        """The verdict speaks of the geometry, so only what is worse than that needs a word."""
        if today.transformer.warnings() and today.transformer.doubt() != transformer.doubt():
            job.warn(today.doubt())

    job.at_end.append(report)
    return today


def _fields(setup: Setup, more: tuple[str, ...] = ()) -> list[str]:
    fields = [*setup.fields, *more]
    if setup.series and "sheet" not in fields:
        fields.append("sheet")
    if setup.method:
        fields.append("dev_m")
    return fields


def _extra_columns(system: SurveySystem, series: Series | None, x: Array, y: Array, outcome: Outcome) -> dict[str, Any]:
    sheets = series.names(*system.ledger_metres(x, y)) if series else None
    return {"sheet": sheets, "dev_m": outcome.dev_m}
