"""The run of `placeledger`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...core.catalogue import key_of
from ...core.formats.system_file import write_system
from ...core.identify import Answer
from ...core.identify.evidence import Evidence, evidence_of
from ...core.identify.refusal import require_pairs
from ...core.ledger.column_choice import recognise_columns
from ...core.ledger.stated import text_beside
from ...core.messages import GeodesyError, tr
from ...core.system import AXES, SurveySystem
from ...core.system.accuracy import is_uncertain
from ...core.system.verdict import Verdict
from ...georef.front_ends.labels import labelled
from ...georef.front_ends.list_words import next_step, nothing_found
from ...georef.front_ends.system_log import log_system
from ...georef.rows.columns import field_index
from ...georef.search.list_search import ListSearch
from ...georef.transform.datum import Datum
from ..framework.conversion import FromSystem
from ..framework.job import Job
from ..framework.parameters.finding import CANDIDATE_FIELDS
from ..framework.parameters.system import SystemParameters
from ..framework.pipeline.conversion import put_on_map
from ..framework.pipeline.file_source import FileSource
from ..framework.pipeline.readers import ledger_names
from . import identifying


class _Found(NamedTuple):
    system: SurveySystem
    datum: Datum
    doubts: Sequence[str] = ()  # of the search


def place(job: Job, algorithm: FromSystem) -> None:
    job.source = source = FileSource(job)
    if job.feedback.isCanceled():
        return
    if not job.is_set("SYSTEM_FILE"):  # the search finds the unit
        job.settled.add("UNIT")
    found = _from_its_file(job, source, algorithm.SYSTEM) if job.is_set("SYSTEM_FILE") else _identified(job, source)
    if not found:
        return
    system, datum, finding = found
    ledger = put_on_map(job, algorithm.setup(job, system, datum), source.rows())
    x, y = ledger.fields.names if ledger.fields else ("", "")
    job.results.update(X_FIELD=x, Y_FIELD=y, FINDING="\n".join(finding))
    if (path := job.output_file("FOUND")) and not job.feedback.isCanceled():
        write_system(system, path)
        job.results["FOUND"] = path
    job.log.next_step = next_step(job.log, job.results.get("REJECTED_COUNT", 0), said=finding)
    verdict, *details = job.log.last_words()
    job.results.update(VERDICT=verdict, DETAILS="\n".join(details))


def _from_its_file(job: Job, source: FileSource, parameters: SystemParameters) -> _Found:
    system, datum = parameters.with_unit_named_by(ledger_names).read(job)
    job.results.update(SYSTEM=key_of(system), AMBIGUOUS=is_uncertain(system))
    is_chosen = job.is_set("X_FIELD") or job.is_set("Y_FIELD")
    if system.graticule and not is_chosen:
        _use_columns(job, *_evidence(job, source).names_of_angles)
    return _Found(system, datum)


def _identified(job: Job, source: FileSource) -> _Found | None:
    """None if the run was cancelled."""
    evidence = _evidence(job, source)
    if job.feedback.isCanceled():
        return None
    require_pairs(evidence, source.ledger)
    search = ListSearch(evidence, job.context.transformContext(), job.prime_meridian)
    answer = identifying.near_a_place(job, search.near) if job.is_set("NEAR") else search.by_itself()
    system = answer.system_to_save()
    if not system:
        to_the_panel = tr(
            "If you know where two of the points are today, open the list in the Classical Geodesy panel, and "
            "press “I know where some of the points are”."
        )
        refusal = nothing_found(answer, has_a_place=job.is_set("NEAR"))
        raise GeodesyError(f"{refusal} {to_the_panel}" if job.is_set("NEAR") else refusal)
    identifying.record_finding(job, answer, *answer.candidates[0].columns)
    _tell(job, answer, evidence)
    _use_columns(job, *answer.candidates[0].columns)
    if job.is_set("CANDIDATES"):
        fields = (*CANDIDATE_FIELDS, "definition", "x_field", "y_field")
        identifying.write_candidates(job, answer, "CANDIDATES", fields)
    return _Found(system, log_system(job.log, Verdict(system)), answer.all_doubts)


def _evidence(job: Job, source: FileSource) -> Evidence:
    chosen = None
    if job.all_or_none("X_FIELD", "Y_FIELD"):
        x, y = (
            source.ledger.names[field_index(source.fields(), name, job.text(name))] for name in ("X_FIELD", "Y_FIELD")
        )
        chosen = x, y
    beside = text_beside(job.algorithm.parameterAsFile(job.values, "FILE", job.context))
    return evidence_of(source.ledger, beside, chosen, job.choice("DECIMAL"), job.feedback.isCanceled)


def _use_columns(job: Job, x: str, y: str) -> None:
    job.values = {**job.values, "X_FIELD": x, "Y_FIELD": y}


def _tell(job: Job, answer: Answer, evidence: Evidence) -> None:
    best = answer.candidates[0]
    x, y = best.columns
    if job.is_set("NEAR"):
        job.log.remark(answer.landing())
    for doubt in answer.all_doubts:
        job.log.warn(doubt)
    for note in answer.notes:
        job.log.remark(note)
    hints = next(pair.hints for pair in evidence.pairs if set(pair.names) == {x, y})
    # In a modern grid, x and y may run either way.
    is_against_the_names = hints.swapped is False or not (hints.are_nameless or best.system.grid_crs)
    if best.swapped and is_against_the_names:
        job.log.warn(tr("The columns were exchanged: {x} is the abscissa x, and {y} the ordinate y.", x=x, y=y))
    elif best.system.graticule:
        job.log.remark(tr("The column {x} is taken as the latitude, and {y} as the longitude.", x=x, y=y))
    else:
        job.log.remark(tr("The column {x} is taken as the abscissa x, and {y} as the ordinate y.", x=x, y=y))
    if job.is_set("FOUND") and not _would_be_recognised(job, best.system, x, y):
        job.log.warn(
            tr(
                "The system file does not hold the choice of columns. Set {x_field} and {y_field} when you use it.",
                x_field=labelled("X_FIELD"),
                y_field=labelled("Y_FIELD"),
            )
        )


def _would_be_recognised(job: Job, system: SurveySystem, x: str, y: str) -> bool:
    try:
        found = recognise_columns(job.source.fields().names(), AXES[system.axes])
    except GeodesyError:
        return False
    return bool(found and (found.x, found.y) == (x, y))
