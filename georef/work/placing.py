"""Putting the work's list on the map, for a background task. It takes the same steps as `placeledger`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingFeedback

from ...core.catalogue import lengths_of, series_of
from ...core.earth.units import UNIT_LENGTH_RANGE
from ...core.fit.plane import unfitted_plane
from ...core.ledger.column_choice import AxisColumns, no_columns_error, recognise_columns
from ...core.messages import shorten, tr
from ...core.system import AXES, SurveySystem
from ...core.system.accuracy import WGS84
from ...core.system.verdict import Verdict, Wording
from ...core.work.rows import PlacedRow
from ..front_ends.list_words import next_step
from ..front_ends.run_log import RunLog
from ..front_ends.system_log import log_system
from ..layers.fields import AS_READ, ON_THE_MAP, TODAY, as_name, name_field
from ..rows.batch import RowSource
from ..rows.coordinates import FieldCoordinates
from ..rows.list_rows import ListBatch, fields_of, log_reading
from ..rows.odd_rows import OddRows
from ..rows.placer import Placer
from ..rows.tally import RejectedRows, RowDoubts, accepted_values, reject_unanswered
from ..transform.today import Today
from ..transform.transformer import Transformer
from ..versions.compat import as_text
from .point_table import PointTable
from .reading import ListAsRead
from .snapshot import Snapshot

MAX_LISTED_REJECTIONS = 1000


class Placed(NamedTuple):
    table: PointTable
    checksum: str  # of all that it holds
    rows: list[PlacedRow]
    name_field: str
    are_named: bool
    columns: tuple[str, str]
    rejected: list[str]  # the first reasons, each with its row's cells
    rejected_count: int
    verdict: Verdict
    next_step: str  # if the list has a more urgent one than its system
    remarks: list[str]
    doubts: list[str]  # those of the remarks that are warnings


def wording_of(placed: Placed) -> Wording:
    wording = placed.verdict.in_words()
    if placed.next_step:
        wording = wording.with_next_step(placed.next_step)
    return wording._replace(details=tuple(dict.fromkeys((*placed.remarks, *wording.details))))


def read_rows(
    as_read: ListAsRead, columns: tuple[str, str], snapshot: Snapshot, feedback: QgsProcessingFeedback
) -> Placed:
    """Of a list that has no system yet. Their places mean nothing: the tiny unit only keeps any number on earth."""
    anywhere = replace(unfitted_plane(datum=WGS84), unit="custom", unit_length=UNIT_LENGTH_RANGE[0])
    return place_points(as_read, columns, anywhere, QgsCoordinateReferenceSystem(WGS84), snapshot, feedback)


def place_points(
    as_read: ListAsRead,
    columns: tuple[str, str],
    system: SurveySystem,
    crs: QgsCoordinateReferenceSystem,
    snapshot: Snapshot,
    feedback: QgsProcessingFeedback,
) -> Placed:
    """Empty `columns` are recognised."""
    log, ledger = RunLog(feedback), as_read.ledger

    def batches(_: Sequence[int] = ()) -> Iterator[ListBatch]:
        return map(ListBatch, ledger.blocks())

    with snapshot.in_the_panels_words():
        log_reading(log, ledger)
        placer, table = _prepare(as_read, system, crs, snapshot, log)
        source = RowSource(fields_of(ledger), batches, snapshot.work.reading.decimal, log)
        lengths = replace(lengths_of(system), is_chosen=True, tell=log.heed)  # as the panel shows the unit
        coordinates = FieldCoordinates(source, system, _axis_columns(as_read, columns, system), lengths)
        odd_rows, rejected, doubts = OddRows(source, system, coordinates), RejectedRows(log), RowDoubts()
        listed: list[str] = []
        for batch in batches():
            if feedback.isCanceled():
                break
            x, y = coordinates.read(batch)
            applying = {**odd_rows.sift(batch, x, y), **system.doubts(x, y)}
            values = {**placer.place(x, y)[1], "cg_line": np.array(batch.rows)}
            new = {name: values[name] for name in table.new_columns}
            reject_unanswered(batch, new, (new["map_x"], new["map_y"]), coordinates.subject)
            reasons = list(rejected.record(batch).items())[: MAX_LISTED_REJECTIONS - len(listed)]
            listed += [f"{reason}\n{_cells_of(batch, index)}" for index, reason in reasons]
            for warning, mask in applying.items():
                doubts.record(batch, warning, mask)
            own = [accepted_values(batch, column) for column in batch.columns]
            table.add(own, {name: accepted_values(batch, column) for name, column in new.items()})
            feedback.setProgress(100 * (table.count + rejected.count) / ledger.row_count)
        log.finish()
        doubts.conclude(log)
        rejected.conclude(table.count)
        urgent_step = next_step(log, rejected.count)
    named_by = name_field(source.fields, but=coordinates.names)
    return Placed(
        table=table,
        checksum=table.checksum(),
        rows=_rows(table, named_by, name_field(source.fields, but=(*coordinates.names, named_by))),
        name_field=named_by or table.names["cg_line"],
        are_named=bool(named_by),
        columns=coordinates.names,
        rejected=listed,
        rejected_count=rejected.count,
        verdict=log.verdicts()[0],
        next_step=urgent_step,
        remarks=log.remarks,
        doubts=log.doubts,
    )


def _prepare(
    as_read: ListAsRead, system: SurveySystem, crs: QgsCoordinateReferenceSystem, snapshot: Snapshot, log: RunLog
) -> tuple[Placer, PointTable]:
    datum, series = log_system(log, Verdict(system)), series_of(system, "")
    if series:
        log.warn(tr(series.doubt))
    to_map = log.watch(Transformer(datum, datum.crs if datum.bare else crs, snapshot.transforms))
    placer = Placer(system, to_map, series)
    placer.add_todays_positions(Today(datum, snapshot.transforms), log)
    sheet = ["sheet"] if series else []
    return placer, PointTable(
        fields_of(as_read.ledger), [*ON_THE_MAP, *TODAY, *sheet, *AS_READ], to_map.crs, system.unit
    )


def _axis_columns(as_read: ListAsRead, columns: tuple[str, str], system: SurveySystem) -> AxisColumns:
    if system.graticule and not all(columns):
        columns = as_read.evidence.names_of_angles
    found = AxisColumns(*columns, "") if all(columns) else recognise_columns(as_read.names, AXES[system.axes])
    if not found:
        raise no_columns_error(as_read.names)
    return found


def _cells_of(batch: ListBatch, index: int) -> str:
    return shorten("; ".join(as_text(column[index]) for column in batch.columns if column[index] is not None))


def _rows(table: PointTable, named_by: str, described_by: str) -> list[PlacedRow]:
    def texts(field: str) -> Sequence[str]:
        return list(map(as_name, table.own_columns[table.fields.indexOf(field)])) if field else [""] * table.count

    lines, *numbers = (table.new_columns[name] for name in (*AS_READ, "map_x", "map_y"))
    names = [name or str(line) for name, line in zip(texts(named_by), lines)]
    return list(map(PlacedRow, names, texts(described_by), *numbers))
