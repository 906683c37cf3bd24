"""Reading, identifying and placing a list, for a background task. They run `placeledger` or what it runs."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsPointXY,
    QgsProcessingContext,
    QgsVectorLayer,
)

from ...core.earth.units import UNIT_LENGTH_RANGE
from ...core.fit.plane import unfitted_plane
from ...core.formats.files import write_atomically
from ...core.formats.system_file import system_text
from ...core.identify.evidence import evidence_of
from ...core.identify.refusal import no_pair_error
from ...core.ledger.column_choice import AxisColumns, recognise_columns
from ...core.ledger.reader import LedgerFile, Record
from ...core.ledger.stated import text_beside
from ...core.messages import GeodesyError, shorten, tr
from ...core.system import AXES
from ...core.system.accuracy import WGS84
from ...core.work.rows import PlacedRow
from ...core.work.state import Option, Work
from ..front_ends.channel import Log, set_window_labels
from ..front_ends.labels import labelling
from ..layers.fields import AS_READ, as_name, name_field
from ..layers.project_map import WEB_MERCATOR, transformed
from ..versions.compat import is_null
from .list_copies import copy_of, scratch_folder

_PREVIEW_ROWS, MAX_LISTED_REJECTIONS = 30, 1000


class Snapshot(NamedTuple):
    """What a task needs of the window and the project, which it must not touch."""

    labels: Mapping[str, str]
    transforms: QgsCoordinateTransformContext


class ListAsRead(NamedTuple):
    """The list as it was read."""

    names: list[str]
    row_count: int
    head: list[Record]
    notes: list[str]
    warnings: list[str]
    columns: AxisColumns | None
    column_doubt: str  # if they were only guessed, or none were found
    pairs: list[tuple[str, str]]  # that a search tries
    tells_its_place: bool


class Found(NamedTuple):
    options: tuple[Option, ...]
    doubts: tuple[str, ...]
    is_ambiguous: bool


class Placed(NamedTuple):
    layer: QgsVectorLayer
    checksum: str  # of all that it holds
    own_field_count: int  # of the list's own fields, which come first
    rows: list[PlacedRow]
    name_field: str
    are_named: bool
    columns: tuple[str, str]
    rejected: list[str]  # the first reasons, each with its row's cells
    rejected_count: int
    statement: str  # the verdict, without its last sentence
    next_step: str
    details: list[str]
    doubts: list[str]  # those of the details that are warnings
    is_warning: bool


def checksum_of(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()


def system_file(text: str) -> str:
    """A temporary one, for the algorithms."""
    path = scratch_folder() / f"{checksum_of(text)[:16]}.json"
    if not path.exists():
        write_atomically(path, text)
    return str(path)


def read_table(work: Work, snapshot: Snapshot, log: Log) -> ListAsRead:
    with labelling(snapshot.labels, with_ids=False), _naming_the_users_file(work):
        ledger = LedgerFile(copy_of(work), canceled=log.isCanceled, **work.reading._asdict())
        head = list(islice(ledger.records(), _PREVIEW_ROWS))
        evidence = evidence_of(ledger, _text_beside(work), None, work.reading.decimal, log.isCanceled)
        pairs = [pair.names for pair in evidence.pairs]
        columns, doubt = _columns_to_start_with(ledger.names, pairs)
    told = ledger.notes, ledger.warnings
    return ListAsRead(ledger.names, ledger.row_count, head, *told, columns, doubt, pairs, evidence.tells_its_place)


def _columns_to_start_with(names: list[str], pairs: list[tuple[str, str]]) -> tuple[AxisColumns | None, str]:
    """And any doubt about them."""
    with suppress(GeodesyError):
        if recognised := recognise_columns(names, AXES["north-east"]):
            return recognised, ""
    if not pairs:
        return None, str(no_pair_error(names))
    x, y = pairs[0]
    guessed = tr(
        "The names do not settle which columns hold x and y. Unless the place shows otherwise, {x} and {y} are taken.",
        x=x,
        y=y,
    )
    return AxisColumns(x, y, guessed), guessed


def _text_beside(work: Work) -> str:
    return text_beside(work.source) if work.source else ""


def find_systems(work: Work, columns: tuple[str, str], snapshot: Snapshot, log: Log) -> Found:
    values: dict[str, Any] = {"CANDIDATES": "memory:"}
    if near := work.near:
        # In metres, so that no message suggests that a click has its latitude and longitude exchanged.
        place = transformed(QgsPointXY(near.lon, near.lat), WGS84, WEB_MERCATOR, snapshot.transforms)
        values.update(NEAR=f"{place.x():f},{place.y():f} [{WEB_MERCATOR}]", RADIUS=near.radius)
    write_atomically(copy_of(work).with_suffix(".prj"), _text_beside(work))
    results, context = _place_ledger(work, columns, values, snapshot, log)
    options = []
    for each in context.getMapLayer(results["CANDIDATES"]).getFeatures():
        middle = each.geometry().asPoint()
        options.append(
            Option(each["definition"], each["x_field"], each["y_field"], middle.y(), middle.x(), each["miss_m"])
        )
    return Found(tuple(options), tuple(results["FINDING"].splitlines()), results["AMBIGUOUS"])


def read_rows(work: Work, columns: tuple[str, str], snapshot: Snapshot, log: Log) -> Placed:
    """Of a list that has no system yet. Their places mean nothing: the tiny unit only keeps any number on earth."""
    anywhere = replace(unfitted_plane(datum=WGS84), unit="custom", unit_length=UNIT_LENGTH_RANGE[0])
    return place_points(work, columns, system_text(anywhere), QgsCoordinateReferenceSystem(WGS84), snapshot, log)


def place_points(
    work: Work, columns: tuple[str, str], system: str, crs: QgsCoordinateReferenceSystem, snapshot: Snapshot, log: Log
) -> Placed:
    values = {"SYSTEM_FILE": system_file(system), "TARGET_CRS": crs, "AS_READ": True, "REJECTED": "memory:"}
    results, context = _place_ledger(work, columns, values, snapshot, log)
    layer, used_columns = context.takeResultLayer(results["OUTPUT"]), (results["X_FIELD"], results["Y_FIELD"])
    rejected_rows = context.getMapLayer(results["REJECTED"])
    count_of_the_lists_fields = rejected_rows.fields().count() - 1  # without the reason
    ours = layer.fields().names()[count_of_the_lists_fields:]
    line_field, _, _ = ours[-len(AS_READ) :]
    named_by = name_field(layer.fields(), but=(*used_columns, *ours))
    described_by = name_field(layer.fields(), but=(*used_columns, *ours, named_by))
    rows, checksum = _rows(layer, named_by, described_by, log)
    rejected = map(_rejection, islice(rejected_rows.getFeatures(), MAX_LISTED_REJECTIONS))
    statement, _, next_step = results["VERDICT"].rpartition(". ")
    details = results["DETAILS"].splitlines()
    layer.moveToThread(QgsApplication.instance().thread())
    return Placed(
        layer=layer,
        checksum=checksum,
        own_field_count=count_of_the_lists_fields,
        rows=rows,
        name_field=named_by or line_field,
        are_named=bool(named_by),
        columns=used_columns,
        rejected=list(rejected),
        rejected_count=results["REJECTED_COUNT"],
        statement=f"{statement}.",
        next_step=next_step,
        details=details,
        doubts=[text for text in details if text in log.remarks],
        is_warning=bool(log.remarks),
    )


def _rows(layer: QgsVectorLayer, named_by: str, described_by: str, log: Log) -> tuple[list[PlacedRow], str]:
    rows, content = [], hashlib.sha256(repr((layer.crs().toWkt(), layer.fields().names())).encode())
    for feature in layer.getFeatures():
        if log.isCanceled():
            break
        values, point = feature.attributes(), feature.geometry().asPoint()
        line, x, y = values[-len(AS_READ) :]
        name, remark = (as_name(feature[field]) if field else "" for field in (named_by, described_by))
        rows.append(PlacedRow(name or str(line), remark, x, y, point.x(), point.y()))
        content.update(repr([None if is_null(value) else value for value in values]).encode())
    return rows, content.hexdigest()


def _rejection(feature: Any) -> str:
    *cells, reason = feature.attributes()
    return f"{reason}\n{shorten('; '.join(str(cell) for cell in cells if not is_null(cell)))}"


def _place_ledger(
    work: Work, columns: tuple[str, str], values: dict[str, Any], snapshot: Snapshot, log: Log
) -> tuple[dict[str, Any], QgsProcessingContext]:
    reading = {name.upper(): value for name, value in work.reading._asdict().items()}
    parameters = {"FILE": str(copy_of(work)), "X_FIELD": columns[0], "Y_FIELD": columns[1], "OUTPUT": "memory:"}
    context = QgsProcessingContext()
    context.setTransformContext(snapshot.transforms)
    set_window_labels(context, snapshot.labels)
    algorithm = QgsApplication.processingRegistry().algorithmById("classicalgeodesy:placeledger")
    results, success = algorithm.run({**parameters, **reading, **values}, context, log)
    if not success or log.isCanceled():
        with _naming_the_users_file(work):
            raise GeodesyError(" ".join(log.remarks[-1:]))
    return results, context


@contextmanager
def _naming_the_users_file(work: Work) -> Iterator[None]:
    try:
        yield
    except GeodesyError as error:
        raise GeodesyError(str(error).replace(str(copy_of(work)), work.file_name)) from None
