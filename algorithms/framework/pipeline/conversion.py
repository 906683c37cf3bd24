"""The run of the conversions between the map and a ledger."""

from __future__ import annotations

import numpy as np

from ....core import conversion, workings
from ....core.historical.worksheet import Worksheet
from ....georef.layers.fields import AS_READ, TODAY
from ....georef.rows.odd_rows import OddRows
from ....georef.rows.placer import Placer
from ....georef.transform.today import Today
from ..job import Job
from ..parameters.conversion import Setup
from .angles_out import AngleColumns
from .batch import FeatureBatch, row_source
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

    def convert(batch: FeatureBatch) -> Converted:
        shapes, lat, lon = positions.read_shapes(batch)
        sheet = Worksheet()
        found = from_position(system, lat, lon, method, sheet)
        ledger, _, _, beyond_range = found.outcome
        sheets = series.names(*system.ledger_metres(ledger.x, ledger.y)) if series else None
        return Converted(
            shapes,
            {**ledger._asdict(), "sheet": sheets, "dev_m": found.outcome.dev_m},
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
    placer, as_read = Placer(system, transformer, series), job.flag("AS_READ")
    if TODAY[0] in setup.fields:
        placer.add_todays_positions(Today(datum, job.context.transformContext()), job.log)
    odd_rows = OddRows(row_source(job), system, ledger.fields) if rows and ledger.fields else None

    def convert(batch: FeatureBatch) -> Converted:
        shapes, x, y = ledger.read(batch)
        doubts = odd_rows.sift(batch, x, y) if odd_rows else {}
        sheet = Worksheet()
        found, columns = placer.place(x, y, method, sheet)
        position, _, _, beyond_range = found.outcome
        columns.update(angles.columns(position.lat, position.lon), cg_line=np.array(batch.rows) if as_read else None)
        return Converted(
            shapes,
            columns,
            (columns["map_x"], columns["map_y"]),
            {**doubts, **system.doubts(x, y), beyond_method(): beyond_range},
            workings.from_the_ledger(x, y, found, sheet, job.prime_meridian),
        )

    fields = _fields(setup, angles.dms_fields)
    if as_read:
        fields += AS_READ
    constants = workings.constants_of(system, method, job.prime_meridian)
    stream(job, Plan(convert, fields, ledger.subject, ledger.wkb_type, transformer.crs, system.unit, constants), rows)
    return ledger


def _fields(setup: Setup, more: tuple[str, ...] = ()) -> list[str]:
    fields = [*setup.fields, *more]
    if setup.series and "sheet" not in fields:
        fields.append("sheet")
    if setup.method:
        fields.append("dev_m")
    return fields
