"""The loop: batches in, converted and rejected rows out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields, QgsWkbTypes

from ....core.arrays import Array
from ....core.formats.files import write_atomically
from ....core.historical.worksheet import Term, Working
from ....core.messages import GeodesyError, tr
from ....core.reports.computation_sheet import ComputationSheet
from ....georef.front_ends.readable import readable, with_decimals
from ....georef.layers.styles import Style
from ....georef.rows.tally import RowDoubts, accepted_values, reject_unanswered
from ..job import Job
from .batch import FeatureBatch, batches
from .output import Output, naming_field
from .rejections import Rejections
from .shapes import Points

Lines = Callable[[Array], "Iterator[list[bytes]]"]  # from a mask of rows to their geometries for LINES, in portions


@dataclass
class Converted:
    """A batch's results. Arrays have a value for each vertex of `shapes`; a row's fields get its first vertex's."""

    shapes: Points
    columns: Mapping[str, Any]
    xy: tuple[Array, ...] | None = None  # the new vertices; None keeps the geometry
    doubts: Mapping[str, Array] = field(default_factory=dict)  # warnings, and where they apply
    working: Working | None = None
    lines: Lines | None = None


@dataclass
class Plan:
    convert: Callable[[FeatureBatch], Converted]
    fields: Sequence[str]
    subject: str  # the fields to blame for a row without an answer
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem | None
    unit: str = "metre"
    constants: Sequence[Term] | None = None  # that head its computation sheet; None if it has none
    lines_crs: QgsCoordinateReferenceSystem | None = None
    lines_style: Style | None = None
    style: Style | None = None


@dataclass
class Rows:
    batches: Iterable[FeatureBatch]
    count: int
    fields: QgsFields
    wkb_type: Any = QgsWkbTypes.Type.NoGeometry
    crs: QgsCoordinateReferenceSystem | None = None
    rejected_fields: QgsFields | None = None  # if a rejected row does not fit `fields`

    @classmethod
    def of_input(cls, job: Job) -> Rows:
        source = job.source
        return cls(batches(source), source.featureCount(), source.fields(), source.wkbType(), source.sourceCrs())


def stream(job: Job, plan: Plan, rows: Rows | None = None) -> None:
    rows = rows or Rows.of_input(job)
    sheet = None
    if plan.constants is not None and job.is_set("REPORT"):
        sheet = ComputationSheet(job.algorithm.displayName(), plan.constants)
    output = Output(job, "OUTPUT", rows.fields, plan.fields, plan.wkb_type, plan.crs, plan.unit)
    lines = Output(job, "LINES", rows.fields, plan.fields, QgsWkbTypes.Type.MultiLineString, plan.lines_crs, plan.unit)
    rejected = Output(job, "REJECTED", rows.rejected_fields or rows.fields, ["reason"], rows.wkb_type, rows.crs)
    named_by = naming_field(job, rows.fields)
    rejections, doubts, converted = Rejections(job, rejected), RowDoubts(), 0
    for batch in rows.batches:
        result = plan.convert(batch)
        if job.feedback.isCanceled():  # asked only now, as converting may have had to go through all rows
            break
        new_columns = {name: result.columns[name] for name in plan.fields}
        reject_unanswered(batch, new_columns, result.xy or (), plan.subject, result.shapes.any_vertex)
        if job.is_for_one_point:
            _answer(job, batch, result, plan)
        rejections.record(batch)
        for warning, mask in result.doubts.items():
            if mask.any():
                doubts.record(batch, warning, result.shapes.any_vertex(mask))
        if sheet and result.working:
            for index in np.flatnonzero(batch.accepted())[: sheet.room].tolist():
                sheet.add(batch.label(index, named_by), result.working, result.shapes.first_vertex(index))
        converted += _write(job, batch, result, plan, output, lines)
        job.feedback.setProgress(100 * (converted + rejections.count) / max(rows.count, converted + rejections.count))
    cancelled = job.feedback.isCanceled()
    has_result = bool(converted) or not (rejections.count or cancelled)  # an empty input has an empty one
    for each, style in ((output, plan.style), (lines, plan.lines_style)):
        if has_result or (cancelled and not each.would_replace):
            each.close(style)
    rejections.close()
    if cancelled and converted:
        job.log.warn(tr("You cancelled the run, so the results are incomplete."))
    elif cancelled:
        job.log.warn(tr("You cancelled the run before the first row. No earlier file was changed."))
    job.log.finish()
    doubts.conclude(job.log)
    rejections.conclude(converted)
    if sheet and has_result:
        path, verdicts = job.output_file("REPORT"), [wording.in_full() for wording in job.log.wordings()]
        write_atomically(path, sheet.html(converted, job.log.notes, verdicts, job.log.warnings))
        job.results["REPORT"] = path


def _answer(job: Job, batch: FeatureBatch, result: Converted, plan: Plan) -> None:
    """The one row in words."""
    if batch.faults:
        _, cause, value = batch.faults[0]
        typed = f" (“{value}”)" if value else ""
        raise GeodesyError(tr("This point cannot be computed: {cause}.", cause=cause + typed))
    meridian, angle_unit = job.choice("MERIDIAN", "greenwich"), job.choice("ANGLE_UNIT", "degree")
    names = [name for name in plan.fields if not name.startswith("map_") and not name.endswith("_dms")]
    job.answer = [": ".join(readable(name, result.columns[name][0], plan.unit, meridian, angle_unit)) for name in names]
    if "map_x" in plan.fields and plan.crs and plan.crs.authid():
        decimals = 7 if plan.crs.isGeographic() else 2
        x, y = (with_decimals(result.columns[name][0], decimals) for name in ("map_x", "map_y"))
        job.answer.append(tr("On the map: {x}, {y} in {crs}", x=x, y=y, crs=plan.crs.authid()))


def _write(job: Job, batch: FeatureBatch, result: Converted, plan: Plan, output: Output, lines: Output) -> int:
    features, shapes = accepted_values(batch, batch.features), result.shapes
    columns = {name: accepted_values(batch, shapes.at_first_vertex(result.columns[name])) for name in plan.fields}
    geometries = None if result.xy is None else accepted_values(batch, shapes.rebuild(*result.xy))
    output.write(features, columns, geometries, [accepted_values(batch, each) for each in batch.unset_columns])
    if lines.wanted and result.lines:
        _write_lines(job, features, result.lines(batch.accepted()), lines)
    return len(features)


def _write_lines(job: Job, features: list[QgsFeature], portions: Iterator[list[bytes]], lines: Output) -> None:
    """The same rows once more, each with its line for a geometry."""
    start = 0
    for geometries in portions:
        if job.feedback.isCanceled():
            break
        lines.add(features[start : start + len(geometries)], geometries)
        start += len(geometries)
