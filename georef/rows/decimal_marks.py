"""The decimal mark of columns that hold numbers as text. All rows of a column have a say in it.

That takes a pass of its own through the layer. But a text such as 12,5 has one reading whatever the other rows say. So
if the first rows plainly show the mark, the pass is put off until a text comes that is not as plain, as 1,234 or 12.5.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import compress
from typing import Any

from ...core.text.lengths import numbers_in
from ...core.text.number_columns import samples
from ...core.text.numbers import MarkEvidence
from ..versions.compat import holds_text
from .batch import Batch, RowSource

_MAX_NEIGHBOURS = 20


class DecimalMarks:
    def __init__(self, source: RowSource, names: Mapping[int, str]) -> None:
        """`names` are those of the fields, by their indexes."""
        self._source, self._names = source, names
        self._evidence = {index: MarkEvidence() for index in names}
        self._decided: dict[int, str] = {}  # empty until all rows are weighed
        for batch in self._batches(names):
            self._weigh(batch)
            if all(found.plain_mark for found in self._evidence.values()):
                return
        self._decide()

    def mark_for(self, index: int, values: Sequence[Any]) -> str:
        """The `decimal` with which to parse these values of a field."""
        if not self._decided:
            mark, seen = self._evidence[index].plain_mark, MarkEvidence(_spellings(values))
            seen.certain.add(mark)
            if seen.plain_mark:
                return mark
            for batch in self._batches(self._names):
                self._weigh(batch)
            self._decide()
        return self._decided[index]

    def _weigh(self, batch: Batch) -> None:
        for index, found in self._evidence.items():
            for text in _spellings(_good_values(batch, index)):
                found.add(text)

    def _decide(self) -> None:
        evidence = dict(self._evidence)
        if any(found.doubtful and not found.certain for found in evidence.values()):
            evidence.update(self._other_number_columns())
        for index, name in self._names.items():
            neighbours = [found for other, found in evidence.items() if other != index]
            self._decided[index], warning = evidence[index].decide(name, neighbours)
            self._source.log.warn(warning)
            self._source.log.warn(evidence[index].star_warning(name, self._decided[index]))

    def _other_number_columns(self) -> dict[int, MarkEvidence]:
        """They speak for a column that does not show its mark. One drops out at its first text that is no number."""
        fields = self._source.fields
        others = [index for index, field in enumerate(fields) if holds_text(field) and index not in self._names]
        evidence = {index: MarkEvidence() for index in others[:_MAX_NEIGHBOURS]}
        for batch in self._batches(evidence):
            for index, found in list(evidence.items()):
                if not all(map(found.add, _spellings(_good_values(batch, index)))):
                    del evidence[index]
            if not evidence:
                break
        return evidence

    def _batches(self, indexes: Iterable[int]) -> Iterator[Batch]:
        for batch in self._source.batches(list(indexes)):
            if self._source.log.is_canceled():
                break
            yield batch


def _good_values(batch: Batch, index: int) -> Iterable[Any]:
    return compress(batch.values(index), batch.accepted()) if batch.faults else batch.values(index)


def _spellings(values: Iterable[Any]) -> list[str]:
    """One text for each way of writing that occurs."""
    texts = samples([value for value in values if isinstance(value, str)])
    return [number for text in texts if text.strip() for number in numbers_in(text)]
