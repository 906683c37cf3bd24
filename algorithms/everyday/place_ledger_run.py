"""The run of `placeledger`."""

from __future__ import annotations

from ...core.catalogue import key_of
from ...core.formats.system_file import write_system
from ...core.identify import Answer
from ...core.identify.evidence import Evidence, evidence_of
from ...core.identify.refusal import no_pair_error
from ...core.ledger.column_choice import recognise_columns
from ...core.ledger.stated import text_beside
from ...core.messages import GeodesyError, first_sentence, tr
from ...core.system import AXES, SurveySystem
from ...core.system.accuracy import is_uncertain
from ...georef.front_ends.channel import window_labels
from ...georef.front_ends.labels import labelled
from ...georef.search.list_search import ListSearch
from ...georef.transform.datum import Datum
from ..framework.conversion import FromSystem
from ..framework.job import Job
from ..framework.parameters.finding import CANDIDATE_FIELDS
from ..framework.parameters.system import SystemParameters, announce_system
from ..framework.pipeline.columns import field_index
from ..framework.pipeline.conversion import put_on_map
from ..framework.pipeline.file_source import FileSource
from ..framework.pipeline.readers import ledger_names
from ..framework.pipeline.sample import NO_ROWS
from . import identifying


def place(job: Job, algorithm: FromSystem) -> None:
    job.source = source = FileSource(job)
    if job.feedback.isCanceled():
        return
    if window_labels(job.context) or not job.is_set("SYSTEM_FILE"):  # the panel or the search has found the unit
        job.settled.add("UNIT")
    found = _from_its_file(job, source, algorithm.SYSTEM) if job.is_set("SYSTEM_FILE") else _identified(job, source)
    if not found:
        return
    system, datum = found
    ledger = put_on_map(job, algorithm.setup(job, system, datum), source.rows())
    job.results.update(X_FIELD=ledger.names[0], Y_FIELD=ledger.names[1])
    if (path := job.output_file("FOUND")) and not job.feedback.isCanceled():
        write_system(system, path)
        job.results["FOUND"] = path
    job.next_step = _next_step(job, system)
    verdict, *details = job.last_words()
    job.results.update(VERDICT=verdict, DETAILS="\n".join(details))


def _next_step(job: Job, system: SurveySystem) -> str:
    """Empty if the system's own will do."""
    job.finish()
    if job.results.get("REJECTED_COUNT"):
        return tr("Rows rejected: {count}; see the details.", count=job.results["REJECTED_COUNT"])
    # The verdict has the gist of what is doubtful about the system and the datum.
    said = {
        *job.results["FINDING"].splitlines(),
        *(text for transformer in job.transformers for text in transformer.warnings()),
    }
    doubts = [text for text in job.doubts if text not in said]
    is_unchecked = is_uncertain(system) or (system.fit and system.fit.loo_rms is None)
    if doubts and not is_unchecked:
        return tr("{warning}; see the details.", warning=first_sentence(doubts[0]).rstrip("."))
    return "" if job.verdicts()[0][0].next_step else tr("Check that the points lie where you expect.")


def _from_its_file(job: Job, source: FileSource, parameters: SystemParameters) -> tuple[SurveySystem, Datum]:
    system, datum = parameters.with_unit_named_by(ledger_names).read(job)
    job.results.update(SYSTEM=key_of(system), AMBIGUOUS=is_uncertain(system), FINDING="")
    is_chosen = job.is_set("X_FIELD") or job.is_set("Y_FIELD")
    if system.graticule and not is_chosen:
        _use_columns(job, *next((pair.names for pair in _evidence(job, source).named_angles), ("", "")))
    return system, datum


def _identified(job: Job, source: FileSource) -> tuple[SurveySystem, Datum] | None:
    """None if the run was cancelled."""
    evidence = _evidence(job, source)
    if job.feedback.isCanceled():
        return None
    if not evidence.pairs:
        raise no_pair_error(source.ledger.names) if source.ledger.row_count else GeodesyError(tr(NO_ROWS))
    search = ListSearch(evidence, job.context.transformContext(), job.prime_meridian)
    answer = identifying.near_a_place(job, search.near) if job.is_set("NEAR") else search.by_itself()
    system = answer.system_to_save()
    if not system:
        raise _refusal(job, answer)
    identifying.record_finding(job, answer, *answer.candidates[0].columns)
    _tell(job, answer, evidence)
    _use_columns(job, *answer.candidates[0].columns)
    if job.is_set("CANDIDATES"):
        fields = (*CANDIDATE_FIELDS, "definition", "x_field", "y_field")
        identifying.write_candidates(job, answer, "CANDIDATES", fields)
    return system, announce_system(job, system)


def _evidence(job: Job, source: FileSource) -> Evidence:
    chosen = None
    if job.all_or_none("X_FIELD", "Y_FIELD"):
        x, y = (source.ledger.names[field_index(source, name, job.text(name))] for name in ("X_FIELD", "Y_FIELD"))
        chosen = x, y
    beside = text_beside(job.algorithm.parameterAsFile(job.values, "FILE", job.context))
    return evidence_of(source.ledger, beside, chosen, job.choice("DECIMAL"), job.feedback.isCanceled)


def _use_columns(job: Job, x: str, y: str) -> None:
    job.values = {**job.values, "X_FIELD": x, "Y_FIELD": y}


def _refusal(job: Job, answer: Answer) -> GeodesyError:
    if not job.is_set("NEAR"):
        needs_a_place = tr(
            "The list does not tell where it lies. Set {near} to a place near one of its points, or set {system_file}.",
            near=labelled("NEAR"),
            system_file=labelled("SYSTEM_FILE"),
        )
        return GeodesyError(" ".join((*answer.warnings, needs_a_place)))
    parts = [answer.headline(), *answer.warnings, *answer.notes]
    if not window_labels(job.context):  # the panel has a button for it
        parts.append(
            tr(
                "If you know where two of the points are today, open the list in the Classical Geodesy panel, and "
                "press “I know where some of the points are”."
            )
        )
    return GeodesyError(" ".join(parts))


def _tell(job: Job, answer: Answer, evidence: Evidence) -> None:
    best = answer.candidates[0]
    x, y = best.columns
    if job.is_set("NEAR"):
        job.remark(answer.landing())
    doubts = [*answer.doubts, *answer.warnings]
    for doubt in doubts:
        job.warn(doubt)
    job.results["FINDING"] = "\n".join(doubts)
    for note in answer.notes:
        job.remark(note)
    hints = next(pair.hints for pair in evidence.pairs if set(pair.names) == {x, y})
    # In a modern grid, x and y may run either way.
    is_against_the_names = hints.swapped is False or not (hints.are_nameless or best.system.grid_crs)
    if best.swapped and is_against_the_names:
        job.warn(tr("The columns were exchanged: {x} is the abscissa x, and {y} the ordinate y.", x=x, y=y))
    elif best.system.graticule:
        job.remark(tr("The column {x} is taken as the latitude, and {y} as the longitude.", x=x, y=y))
    else:
        job.remark(tr("The column {x} is taken as the abscissa x, and {y} as the ordinate y.", x=x, y=y))
    if job.is_set("FOUND") and not _would_be_recognised(job, best.system, x, y):
        job.warn(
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
