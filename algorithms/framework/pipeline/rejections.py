"""Rejected rows, and doubts about rows that were converted."""

from __future__ import annotations

from collections import Counter

import numpy as np
from qgis.core import QgsFeature

from ....core.arrays import Array
from ....core.messages import GeodesyError, tr
from ..job import Job
from .batch import Batch
from .output import Output

_LOGGED = 5


class Rejections:
    """A run in which every row is bad must not replace an earlier file. So such rows wait for the first good one."""

    def __init__(self, job: Job, output: Output | None = None) -> None:
        self._job = job
        self._output = output
        self._causes: Counter[tuple[str, str]] = Counter()
        self._examples: dict[tuple[str, str], str] = {}
        self._waiting: list[tuple[list[QgsFeature], list[str]]] = []
        self._must_wait = output is not None and output.would_replace
        self.count = 0

    def record(self, batch: Batch) -> None:
        indexes = sorted(batch.faults)
        reasons = [batch.faults[index].describe(batch.rows[index]) for index in indexes]
        for reason in reasons[: max(_LOGGED - self.count, 0)]:
            self._job.warn_of_row(reason)
        for index, reason in zip(indexes, reasons):
            cause = batch.faults[index].field, batch.faults[index].cause
            self._causes[cause] += 1
            self._examples.setdefault(cause, reason)
        self.count += len(indexes)
        if self._output and self._output.wanted:
            # Copies, as the next batch refills these features.
            self._waiting.append(([QgsFeature(batch.features[index]) for index in indexes], reasons))
        self._must_wait = self._must_wait and len(indexes) == len(batch.features)
        if not self._must_wait:
            self._write()

    def close(self) -> None:
        has_failed = self.count or self._job.feedback.isCanceled()
        if self._output and not (self._must_wait and has_failed):
            self._output.close(load_if_empty=False)

    def _write(self) -> None:
        if self._output:
            for features, reasons in self._waiting:
                self._output.write(features, {"reason": reasons})
        self._waiting.clear()

    def conclude(self, converted: int) -> None:
        """Log the counts, and fail if every row was bad."""
        if self.count and not converted:
            ((cause, count),) = self._causes.most_common(1)
            raise GeodesyError(
                tr(
                    "All {total} rows were rejected. The commonest reason, in {count} of them: {reason}",
                    total=self.count,
                    count=count,
                    reason=self._examples[cause],
                )
            )
        summary = tr(
            "Rows converted: {converted}. Rows rejected: {rejected}.", converted=converted, rejected=self.count
        )
        if self.count:
            self._job.warn(summary, is_urgent=True)
        else:
            self._job.log(summary)
        self._job.results.update(CONVERTED_COUNT=converted, REJECTED_COUNT=self.count)


class Doubts:
    """Counts the converted rows that each warning applies to, so that it is given once."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._first_rows: dict[str, int] = {}

    def record(self, batch: Batch, warning: str, mask: Array) -> None:
        indexes = np.flatnonzero(mask & batch.accepted())
        self._counts[warning] += len(indexes)
        if len(indexes):
            self._first_rows.setdefault(warning, batch.rows[indexes[0]])

    def conclude(self, job: Job) -> None:
        for warning, row in self._first_rows.items():
            job.warn(
                tr(
                    "{warning} Rows affected: {count}. The first is row {row}.",
                    warning=warning,
                    count=self._counts[warning],
                    row=row,
                )
            )


def beyond_method() -> str:
    return tr(
        "Points lie outside the range that the old method was made for. The field dev_m says how far "
        "each is from the exact result."
    )
