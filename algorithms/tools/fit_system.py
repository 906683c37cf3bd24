"""Tying a survey system to the map by control points."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingParameterFileDestination

from ...core.fit import FitResult, compare_models
from ...core.formats.files import write_atomically
from ...core.formats.system_file import write_system
from ...core.messages import GeodesyError, mark, tr
from ...core.reports.fit_report import fit_report
from ...core.system import AXES
from ...core.system.accuracy import describe_tie
from ...core.system.correction import MODELS
from ...core.system.distance_words import rough_distance
from ...georef.compat import is_switched_off
from ...georef.control import ControlFrame
from ...georef.fields import IN_USE
from ...georef.labels import labelled
from ...georef.styles import residual_style
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Choice, Parameter, Types
from ..framework.parameters.system import SystemParameters, file_filter
from ..framework.pipeline.batch import Batch, features_of
from ..framework.pipeline.output import naming_field
from ..framework.pipeline.readers import LedgerCoordinates, Positions, geometry_crs
from ..framework.pipeline.rejections import Rejections
from ..framework.pipeline.shapes import Points
from ..framework.pipeline.stream import Converted, Plan, Rows, stream

_SYSTEM = SystemParameters("tuebingen")
_LOGGED_OUTLIERS = 10


class FitSystem(Algorithm):
    ID, GROUP = "fitsystem", "everyday"
    TITLE = mark("Fit a system to control points")
    TAGS = mark("fit,control points,Helmert,similarity,affine,least squares,residuals,georeference")
    HELP = mark(
        "Ties a survey system to today's map by points that are known in both, such as church towers.\n"
        "Give points at their modern positions, with their ledger x and y in two fields. Spread five or more round "
        "your area. Then give the system file to any other algorithm, or to the map panel."
    )
    EXAMPLE = mark(
        "If every control point lies 12 m north of where the system puts it, the fit finds a shift of 12 m and "
        "leaves residuals of 0."
    )
    FIELDS = ("res_x", "res_y", "res_m", "loo_m", "outlier")

    def declare(self) -> Iterator[Parameter]:
        yield basic.source(tr("Control points at today's places"), Types.TypeVectorPoint)
        yield from (*basic.ledger_fields(), *_SYSTEM.declare(), Choice("MODEL", tr("Model"), MODELS, "similarity"))
        yield basic.flag("EXCLUDE_OUTLIERS", tr("Leave outliers out of the fit"))
        yield from (basic.meridian(), basic.decimal(), basic.prefix())
        yield QgsProcessingParameterFileDestination(
            "FITTED", tr("Save the fitted system as"), file_filter(), optional=True
        )
        yield from (basic.sink(tr("Residuals"), Types.TypeVectorPoint), basic.rejected())
        yield basic.report(tr("Report of the fit"), by_default=True)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputNumber("RMS", tr("RMS of the residuals (m)")))

    def validate(self, job: Job) -> None:
        _SYSTEM.read(job)

    def execute(self, job: Job) -> None:
        system, _ = _SYSTEM.read(job, log_link=False)
        if system.fit:
            job.log(tr("The system's earlier fit is replaced."))
        batch = _all_rows(job)
        if job.feedback.isCanceled():
            return
        frame = ControlFrame.of(system, geometry_crs(job, job.source), job.context.transformContext())
        if system.grid_crs:
            job.log(tr("The fit is made in the grid {grid}.", grid=system.name))
        else:
            job.log(tr("The fit is tied to the control points' datum, {datum}.", datum=frame.datum.name))
        result = _fit(job, frame, batch)
        job.placed[:] = [(result.system, reminder) for _, reminder in job.placed]
        accepted = np.flatnonzero(batch.accepted())
        named_by = naming_field(job, job.source.fields())
        labels = [batch.label(index, named_by) for index in accepted.tolist()]
        job.finish()
        notes = list(job.notes)
        job.log(describe_tie(result.system))
        for index in np.flatnonzero(result.outlier)[:_LOGGED_OUTLIERS]:
            job.warn(
                tr(
                    "Point {name}, in row {row}, is an outlier: it lies {distance} from where the others put it.",
                    name=labels[index],
                    row=batch.rows[accepted[index]],
                    distance=rough_distance(result.loo_m[index]),
                )
            )
        for warning in result.warnings:
            job.warn(warning)
        if (result.outlier & result.used).any():
            job.warn(
                tr(
                    "To fit without the outliers, switch on {exclude_outliers}.",
                    exclude_outliers=labelled("EXCLUDE_OUTLIERS"),
                )
            )
        self._write_residuals(job, batch, result)
        if job.feedback.isCanceled():
            return
        if path := job.output_file("FITTED"):
            write_system(result.system, path)
            job.results["FITTED"] = path
        if path := job.output_file("REPORT"):
            models = compare_models(result, frame.datum_turn, job.feedback.isCanceled)
            write_atomically(path, fit_report(result, labels, notes, models))
            job.results["REPORT"] = path
        job.results["RMS"] = result.fit.rms

    def _write_residuals(self, job: Job, batch: Batch, result: FitResult) -> None:
        columns = {}
        for name in self.FIELDS:
            values = getattr(result, name)
            columns[name] = np.zeros(len(batch.features), values.dtype)
            columns[name][batch.accepted()] = values
        system, rows = result.system, replace(Rows.of_input(job), batches=[batch])
        longest = float(result.res_m.max()) / system.unit_metres
        plan = Plan(
            lambda batch: Converted(Points(batch), columns), self.FIELDS, "", rows.wkb_type, rows.crs, system.unit
        )
        plan.style = residual_style(AXES[system.axes], longest)
        stream(job, plan, rows)


def _all_rows(job: Job) -> Batch:
    features = []
    for feature in features_of(job.source):
        if job.feedback.isCanceled():
            break
        features.append(feature)
    return Batch(features, range(1, len(features) + 1))


def _fit(job: Job, frame: ControlFrame, batch: Batch) -> FitResult:
    system = frame.system
    lat, lon = Positions(job, frame.datum).read_points(batch)
    ledger = LedgerCoordinates(job, system, drawing_allowed=False)
    _, x, y = ledger.read(batch)
    in_use = job.source.fields().indexOf(IN_USE)
    if in_use >= 0:
        batch.reject(np.array(list(map(is_switched_off, batch.values(in_use))), bool), IN_USE, tr("switched off"))
    no_answer = tr("out of range, or without a unique answer")
    by_ledger, by_place = frame.out_of_range(x, y, lat, lon)
    batch.reject(by_ledger, ledger.subject, no_answer)
    batch.reject(by_place, tr("geometry"), no_answer)
    good = batch.accepted()
    try:
        points = x[good], y[good], lat[good], lon[good]
        return frame.fit(points, job.choice("MODEL"), job.flag("EXCLUDE_OUTLIERS"), job.feedback.isCanceled)
    except GeodesyError:
        rejections = Rejections(job)  # the rows that were left out may be the cause
        rejections.record(batch)
        rejections.conclude(int(good.sum()))
        raise
