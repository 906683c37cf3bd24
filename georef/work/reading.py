"""Reading the work's list, for a background task. Finding and placing go on with what was read here."""

from __future__ import annotations

from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from qgis.core import QgsProcessingFeedback

from ...core.identify.evidence import Evidence, evidence_of
from ...core.identify.refusal import no_pair_error
from ...core.ledger.column_choice import AxisColumns, recognise_columns
from ...core.ledger.reader import LedgerFile, Record
from ...core.ledger.stated import text_beside
from ...core.messages import GeodesyError, tr
from ...core.system import AXES
from .list_copies import copy_of
from .snapshot import Snapshot

_PREVIEW_ROWS = 30


class ListAsRead(NamedTuple):
    ledger: LedgerFile
    head: list[Record]
    evidence: Evidence
    columns: AxisColumns | None
    column_doubt: str  # if they were only guessed, or none were found

    @property
    def names(self) -> list[str]:
        return self.ledger.names

    @property
    def pairs(self) -> list[tuple[str, str]]:
        """Those that a search tries."""
        return [pair.names for pair in self.evidence.pairs]


def read_the_list(snapshot: Snapshot, feedback: QgsProcessingFeedback) -> ListAsRead:
    work = snapshot.work
    with snapshot.in_the_panels_words():
        ledger = LedgerFile(copy_of(work), canceled=feedback.isCanceled, **work.reading._asdict())
        head = list(islice(ledger.records(), _PREVIEW_ROWS))
        evidence = evidence_in(ledger, None, snapshot, feedback)
        columns, doubt = _columns_to_start_with(ledger.names, [pair.names for pair in evidence.pairs])
    return ListAsRead(ledger, head, evidence, columns, doubt)


def evidence_in(
    ledger: LedgerFile, chosen: tuple[str, str] | None, snapshot: Snapshot, feedback: QgsProcessingFeedback
) -> Evidence:
    work = snapshot.work
    beside = text_beside(work.source) if work.source else ""
    return evidence_of(ledger, beside, chosen, work.reading.decimal, feedback.isCanceled)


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
