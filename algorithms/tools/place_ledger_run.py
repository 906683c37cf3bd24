"""The run of `placeledger`."""

from __future__ import annotations

from ...core.catalogue import key_of
from ...core.formats.system_file import write_system
from ...core.ledger.column_choice import guess_columns
from ...core.messages import GeodesyError, tr
from ...core.system import SurveySystem
from ...core.system.tie_words import NOT_CERTAIN
from ...georef.datum import Datum
from ...georef.labels import labelled
from ..framework.job import Job
from ..framework.parameters.finding import CANDIDATE_FIELDS
from ..framework.parameters.system import SystemParameters, announce_system
from ..framework.pipeline.file_source import FileSource
from ..framework.pipeline.sample import read_sample
from ..systems.conversion import FromSystem
from ..systems.conversion_run import put_on_map
from . import identifying


def place(job: Job, algorithm: FromSystem) -> None:
    job.source = source = FileSource(job)
    if job.feedback.isCanceled():
        return
    found = _identified(job, source) if job.is_set("NEAR") else _from_its_file(job, algorithm.SYSTEM)
    if not found:
        return
    system, datum = found
    ledger = put_on_map(job, algorithm.setup(job, system, datum), source.rows())
    job.results.update(X_FIELD=ledger.names[0], Y_FIELD=ledger.names[1])
    if (path := job.output_file("FOUND")) and not job.feedback.isCanceled():
        write_system(system, path)
        job.results["FOUND"] = path
    job.results["VERDICT"] = "\n".join(job.last_words())


def _from_its_file(job: Job, parameters: SystemParameters) -> tuple[SurveySystem, Datum]:
    system, datum = parameters.read(job)
    job.results.update(SYSTEM=key_of(system), AMBIGUOUS=not system.fit and NOT_CERTAIN in system.link, FINDING="")
    return system, datum


def _identified(job: Job, source: FileSource) -> tuple[SurveySystem, Datum] | None:
    """None if the run was cancelled."""
    is_chosen = job.is_set("X_FIELD") or job.is_set("Y_FIELD")
    if not is_chosen and (guess := guess_columns(source.ledger.names, source.ledger.numeric)):
        job.warn(guess.reason)
        job.values = {**job.values, "X_FIELD": guess.x, "Y_FIELD": guess.y}
    sample = read_sample(job, with_positions=False, counts_rows=False)
    if job.feedback.isCanceled():
        return None
    answer = identifying.near_a_place(job, sample)
    system = answer.system_to_save()
    if not system:
        raise GeodesyError(" ".join((answer.headline(), *answer.warnings, *answer.notes)))
    x_field, y_field = identifying.record_finding(job, answer, sample)
    job.values = {**job.values, "X_FIELD": x_field, "Y_FIELD": y_field}
    job.remark(answer.landing())
    doubts = [*answer.doubts, *answer.warnings]
    for doubt in doubts:
        job.warn(doubt)
    if answer.candidates[0].swapped:
        job.warn(tr("The columns were exchanged: {x} is the abscissa x, and {y} the ordinate y.", x=x_field, y=y_field))
        if job.is_set("FOUND"):
            job.warn(
                tr(
                    "The system file does not hold that exchange. Set {x_field} and {y_field} when you use it.",
                    x_field=labelled("X_FIELD"),
                    y_field=labelled("Y_FIELD"),
                )
            )
    job.results["FINDING"] = "\n".join(doubts)
    if job.is_set("CANDIDATES"):
        identifying.write_candidates(job, answer, "CANDIDATES", (*CANDIDATE_FIELDS, "definition"))
    return system, announce_system(job, system)
