"""The run of `fitsystem`."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.fit import FitResult, compare_models
from ...core.fit.plane import describe_plane
from ...core.formats.files import write_atomically
from ...core.formats.system_file import write_system
from ...core.messages import GeodesyError, tr
from ...core.reports.fit_report import fit_report
from ...core.system import AXES, SurveySystem
from ...core.system.accuracy import describe_tie
from ...core.system.distance_words import rough_distance
from ...core.system.survey_system import PLANE_NAME
from ...georef.fit.fitter import Fitter
from ...georef.front_ends.labels import labelled
from ...georef.layers.fields import IN_USE
from ...georef.layers.styles import residual_style
from ...georef.versions.compat import is_switched_off
from ..framework.job import Job
from ..framework.pipeline.batch import FeatureBatch, all_rows
from ..framework.pipeline.output import naming_field
from ..framework.pipeline.readers import LedgerCoordinates, Positions, geometry_crs
from ..framework.pipeline.rejections import Rejections
from ..framework.pipeline.shapes import Points
from ..framework.pipeline.stream import Converted, Plan, Rows, stream

_LOGGED_OUTLIERS, _ENOUGH_TO_CHECK = 10, 3


def fit_and_write(job: Job, system: SurveySystem, fields: Sequence[str]) -> None:
    if system.fit:
        job.log.info(tr("The system's earlier fit is replaced."))
    batch = all_rows(job.source, job.feedback.isCanceled)
    if job.feedback.isCanceled():
        return
    fitter = Fitter.of(system, geometry_crs(job, job.source), job.context.transformContext())
    if system.grid_crs:
        job.log.info(tr("The fit is made in the grid {grid}.", grid=system.name))
    else:
        job.log.info(tr("The fit is tied to the control points' datum, {datum}.", datum=fitter.datum.name))
    result = _fit(job, fitter, batch)
    job.log.judge_instead(result.system)
    accepted = np.flatnonzero(batch.accepted())
    named_by = naming_field(job, job.source.fields())
    labels = [batch.label(index, named_by) for index in accepted.tolist()]
    job.log.finish()
    notes = list(job.log.notes)
    if system.is_plane:
        job.log.info(describe_plane(result.system))
    job.log.info(describe_tie(result.system))
    _warn(job, result, labels, rows=[batch.rows[index] for index in accepted.tolist()])
    _write_residuals(job, batch, result, fields)
    if job.feedback.isCanceled():
        return
    if path := job.output_file("FITTED"):
        write_system(result.system, path)
        job.results["FITTED"] = path
    if path := job.output_file("REPORT"):
        models = compare_models(result, fitter.datum_turn, job.feedback.isCanceled)
        write_atomically(path, fit_report(result, labels, notes, models))
        job.results["REPORT"] = path
    job.results["RMS"] = result.fit.rms


def _write_residuals(job: Job, batch: FeatureBatch, result: FitResult, fields: Sequence[str]) -> None:
    columns = {}
    for name in fields:
        values = getattr(result, name)
        columns[name] = np.zeros(len(batch.features), values.dtype)
        columns[name][batch.accepted()] = values
    system, rows = result.system, replace(Rows.of_input(job), batches=[batch])
    longest = float(result.res_m.max()) / system.unit_metres
    plan = Plan(lambda batch: Converted(Points(batch), columns), fields, "", rows.wkb_type, rows.crs, system.unit)
    plan.style = residual_style(AXES[system.axes], longest)
    stream(job, plan, rows)


def _warn(job: Job, result: FitResult, labels: Sequence[str], rows: Sequence[int]) -> None:
    for index in np.flatnonzero(result.outlier)[:_LOGGED_OUTLIERS]:
        job.log.warn(
            tr(
                "Point {name}, in row {row}, is an outlier: it lies {distance} from where the others put it.",
                name=labels[index],
                row=rows[index],
                distance=rough_distance(result.loo_m[index]),
            )
        )
    for warning in result.warnings:
        job.log.warn(warning)
    if (result.outlier & result.used).any():
        job.log.warn(
            tr(
                "To fit without the outliers, switch on {exclude_outliers}.",
                exclude_outliers=labelled("EXCLUDE_OUTLIERS"),
            )
        )


def _fit(job: Job, fitter: Fitter, batch: FeatureBatch) -> FitResult:
    system = fitter.system
    lat, lon = Positions(job, fitter.datum).read_points(batch)
    ledger = LedgerCoordinates(job, system, drawing_allowed=False)
    _, x, y = ledger.read(batch)
    in_use = job.source.fields().indexOf(IN_USE)
    if in_use >= 0:
        batch.reject(np.array(list(map(is_switched_off, batch.values(in_use))), bool), IN_USE, tr("switched off"))
    no_answer = tr("out of range, or without a unique answer")
    by_ledger, by_place = fitter.out_of_range(x, y, lat, lon)
    batch.reject(by_ledger, ledger.subject, no_answer)
    batch.reject(by_place, tr("geometry"), no_answer)
    good = batch.accepted()
    try:
        points = x[good], y[good], lat[good], lon[good]
        if system.is_a_guess and (miss := fitter.contradiction(points)):
            _doubt_the_system(job, miss, len(x[good]))
        return fitter.fit(points, job.choice("MODEL"), job.flag("EXCLUDE_OUTLIERS"), job.feedback.isCanceled)
    except GeodesyError:
        rejections = Rejections(job)  # the rows that were left out may be the cause
        rejections.record(batch)
        rejections.conclude(int(good.sum()))
        raise


def _doubt_the_system(job: Job, miss: float, count: int) -> None:
    """Enough points put the list in its place whatever it was taken for."""
    doubt = tr(
        "The system was not identified with certainty, and the control points lie {distance} from where it puts "
        "them. So it is not the list's system. Choose “{plane}” as {system}, without a system file.",
        distance=rough_distance(miss),
        plane=tr(PLANE_NAME),
        system=labelled("SYSTEM"),
    )
    if count < _ENOUGH_TO_CHECK or job.choice("MODEL") == "shift":
        raise GeodesyError(doubt)
    job.log.warn(doubt)
