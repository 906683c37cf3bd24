"""Counting the rows that were rejected, and the doubts about those that were converted."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from itertools import compress
from typing import Any, Callable

import numpy as np

from ...core.arrays import Array
from ...core.messages import GeodesyError, tr
from ..front_ends.run_log import RunLog
from ..layers.fields import FIELDS
from .batch import Batch

_LOGGED = 5


def reject_unanswered(
    batch: Batch,
    columns: Mapping[str, Any],
    xy: tuple[Array, ...],
    subject: str,
    of_rows: Callable[[Array], Array] = np.asarray,
) -> None:
    """No NaN reaches an output. `of_rows` makes a mask of rows from one of vertices; `subject` gets the blame."""
    required = [name for name in columns if FIELDS[name].kind is float and not FIELDS[name].nullable]
    values = [columns[name] for name in required if not name.startswith("map_")]  # those repeat `xy`
    for arrays, cause in (
        (values, tr("out of range, or without a unique answer")),
        (xy, tr("cannot be transformed to the CRS of the result")),
    ):
        finite = np.isfinite(arrays)
        if not finite.all():
            batch.reject(of_rows(~finite.all(axis=0)), subject, cause)


def accepted_values(batch: Batch, values: Any) -> Any:
    """An array or a list, without the values of the rejected rows."""
    if not batch.faults:
        return values
    return values[batch.accepted()] if isinstance(values, np.ndarray) else list(compress(values, batch.accepted()))


class RejectedRows:
    def __init__(self, log: RunLog) -> None:
        self._log = log
        self._causes: Counter[tuple[str, str]] = Counter()
        self._examples: dict[tuple[str, str], str] = {}
        self.count = 0

    def record(self, batch: Batch) -> dict[int, str]:
        """It returns the reasons, by the rows' indexes and in their order."""
        reasons = {index: batch.faults[index].describe(batch.rows[index]) for index in sorted(batch.faults)}
        for index, reason in reasons.items():
            if self.count < _LOGGED:
                self._log.warn_of_row(reason)
            cause = batch.faults[index].field, batch.faults[index].cause
            self._causes[cause] += 1
            self._examples.setdefault(cause, reason)
            self.count += 1
        return reasons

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
            self._log.warn(summary, is_urgent=True)
        else:
            self._log.info(summary)


class RowDoubts:
    """Counts the converted rows that each warning applies to, so that it is given once."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        self._first_rows: dict[str, int] = {}

    def record(self, batch: Batch, warning: str, mask: Array) -> None:
        indexes = np.flatnonzero(mask & batch.accepted())
        self._counts[warning] += len(indexes)
        if len(indexes):
            self._first_rows.setdefault(warning, batch.rows[indexes[0]])

    def conclude(self, log: RunLog) -> None:
        for warning, row in self._first_rows.items():
            log.warn(
                tr(
                    "{warning} Rows affected: {count}. The first is row {row}.",
                    warning=warning,
                    count=self._counts[warning],
                    row=row,
                )
            )
