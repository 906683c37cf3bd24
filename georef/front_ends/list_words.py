"""What the panel and `placeledger` both say at the end of their work on a list."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.identify import Answer
from ...core.messages import first_sentence, tr
from .labels import labelled
from .run_log import RunLog


def nothing_found(answer: Answer, has_a_place: bool) -> str:
    if has_a_place:
        return " ".join((answer.headline(), *answer.warnings, *answer.notes))
    needs_a_place = tr(
        "The list does not tell where it lies. Set {near} to a place near one of its points, or set {system_file}.",
        near=labelled("NEAR"),
        system_file=labelled("SYSTEM_FILE"),
    )
    return " ".join((*answer.warnings, needs_a_place))


def next_step(log: RunLog, rejected_count: int, said: Sequence[str] = ()) -> str:
    """Empty if the system's own will do. `said` are doubts about the system, whose gist the verdict has."""
    log.finish()
    if rejected_count:
        return tr("Rows rejected: {count}; see the details.", count=rejected_count)
    (verdict,), known = log.verdicts(), {*said, *log.datum_warnings}
    doubts = [text for text in log.doubts if text not in known]
    if doubts and not verdict.is_unchecked:
        return tr("{warning}; see the details.", warning=first_sentence(doubts[0]).rstrip("."))
    return "" if verdict.in_words().next_step else tr("Check that the points lie where you expect.")
