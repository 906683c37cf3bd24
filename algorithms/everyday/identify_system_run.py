"""The run of `identifysystem`."""

from __future__ import annotations

import os

from ...core.arrays import Array
from ...core.formats.system_file import write_system
from ...core.identify import Answer
from ...core.identify.header_hints import Hints
from ...core.messages import GeodesyError, tr
from ...core.system.verdict import Verdict
from ...georef.front_ends.labels import labelled
from ...georef.front_ends.system_log import log_figure
from ...georef.search.places import Places, also_exchanged, geometry_order
from ...georef.transform.datum import system_datum
from ..framework.job import Job
from ..framework.parameters.figure import chosen_ellipsoid, read_figure
from ..framework.parameters.finding import CANDIDATE_FIELDS
from ..framework.pipeline.readers import geometry_crs
from ..framework.pipeline.sample import Sample, read_sample
from . import identifying

_LOGGED_BLUNDERS = 10


def identify(job: Job) -> None:
    sample = read_sample(job, with_positions=not job.is_set("NEAR"))
    if job.feedback.isCanceled():
        return
    answer = _near_a_place(job, sample) if job.is_set("NEAR") else _at_their_positions(job, sample)
    identifying.write_candidates(job, answer, "OUTPUT", CANDIDATE_FIELDS)
    fields = sample.names[::-1] if answer.candidates and answer.candidates[0].swapped else sample.names
    identifying.record_finding(job, answer, *fields)
    _tell(job, answer, *fields)
    _save(job, answer)


def _near_a_place(job: Job, sample: Sample) -> Answer:
    hints = Hints.of(*sample.names)._replace(are_nameless=False)
    answer = identifying.near_a_place(job, lambda place, radius: place.identify_near(sample.x, sample.y, radius, hints))
    if not answer.candidates:
        answer.notes.append(
            tr(
                "If you know where three or more of the points are, give a layer with their positions, and leave "
                "{near} empty.",
                near=labelled("NEAR"),
            )
        )
    return answer


def _at_their_positions(job: Job, sample: Sample) -> Answer:
    crs = geometry_crs(job, job.source)
    figure = read_figure(job) if job.is_set("DATUM") or chosen_ellipsoid(job) else None

    def at(first: Array, second: Array) -> Answer:
        places = Places(first, second, crs, job.context.transformContext())
        return places.identify_at(sample.x, sample.y, figure, Hints.of(*sample.names))

    advice = tr("Make the points anew with the longitude as X, or use QGIS's “Swap X and Y coordinates”.")
    answer = also_exchanged(at, sample.map_x, sample.map_y, crs, advice)
    solved = next((each.system for each in answer.candidates if each.key == "custom"), None)
    if solved:
        datum = system_datum(solved)
        log_figure(job.log, solved.projection.ellipsoid, datum)
        answer.notes.append(tr("The origin is on {datum}.", datum=datum.name))
    for row in sample.rows[answer.blunders][:_LOGGED_BLUNDERS].tolist():
        job.log.warn(tr("Row {row} does not agree with the others and was left out. Check its values.", row=int(row)))
    return answer


def _tell(job: Job, answer: Answer, x_field: str, y_field: str) -> None:
    if answer.ambiguous or not answer.candidates:
        job.log.warn(answer.headline())
    else:
        job.log.remark(answer.headline())
    for note in answer.notes:
        job.log.info(note)
    for warning in answer.all_doubts:
        job.log.warn(warning)
    if not answer.candidates:
        return
    best = answer.candidates[0]
    if best.is_a_plain_crs:
        first, second = geometry_order(best, x_field, y_field)
        job.log.warn(
            tr(
                "This is a modern CRS. Its system file works like any other, or you can use “Create points layer "
                "from table” with {first} as X, {second} as Y, and {crs}.",
                first=first,
                second=second,
                crs=best.key,
            )
        )
    job.log.add_verdict(Verdict(answer.system_to_save() or best.system))
    if not best.system.graticule and job.lengths(best.system).is_contradicted_by(x_field):
        job.log.warn(
            tr(
                "The column {column} names another unit, but its numbers fit in {unit}. In the next step, set "
                "{setting} to that, or the name will decide.",
                column=x_field,
                unit=best.system.unit_in_words(),
                setting=labelled("UNIT"),
            )
        )
    if best.swapped:
        job.log.warn(
            tr(
                "The columns are swapped. In the next step, set {x_field} to {x} and {y_field} to {y}.",
                x=x_field,
                y=y_field,
                x_field=labelled("X_FIELD"),
                y_field=labelled("Y_FIELD"),
            )
        )


def _save(job: Job, answer: Answer) -> None:
    path, system = job.output_file("FOUND"), answer.system_to_save()
    if path and system:
        write_system(system, path)
        job.results["FOUND"] = path
    elif path:
        text = tr("No system was found, so {found} was not written.", found=labelled("FOUND"))
        if job.in_model:  # the next step would go on with its default system
            raise GeodesyError(f"{answer.headline()} {text}")
        job.log.warn(f"{text} {tr('The file that is there is an older one.')}" if os.path.exists(path) else text)
