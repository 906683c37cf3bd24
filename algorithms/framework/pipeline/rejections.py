"""The rows that go to REJECTED."""

from __future__ import annotations

from qgis.core import QgsFeature

from ....core.messages import tr
from ....georef.rows.tally import RejectedRows
from ..job import Job
from .batch import FeatureBatch
from .output import Output


class Rejections:
    """A run in which every row is bad must not replace an earlier file. So such rows wait for the first good one."""

    def __init__(self, job: Job, output: Output | None = None) -> None:
        self._job = job
        self._output = output
        self._rows = RejectedRows(job.log)
        self._waiting: list[tuple[list[QgsFeature], list[str]]] = []
        self._must_wait = output is not None and output.would_replace

    @property
    def count(self) -> int:
        return self._rows.count

    def record(self, batch: FeatureBatch) -> None:
        reasons = self._rows.record(batch)
        if self._output and self._output.wanted:
            self._waiting.append((list(map(batch.copy_of, reasons)), list(reasons.values())))
        self._must_wait = self._must_wait and len(reasons) == len(batch.features)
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
        self._rows.conclude(converted)
        self._job.results.update(CONVERTED_COUNT=converted, REJECTED_COUNT=self.count)


def beyond_method() -> str:
    return tr(
        "Points lie outside the range that the old method was made for. The field dev_m says how far "
        "each is from the exact result."
    )
