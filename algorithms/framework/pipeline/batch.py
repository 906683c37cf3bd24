"""A batch of input rows, and what is wrong with some of them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeature, QgsFeatureIterator, QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes

from ....core.arrays import Array
from ....core.messages import shorten, tr
from ....core.progress import Canceled
from ....georef.layers.fields import as_name
from . import bulk

# Enough rows to spread NumPy's cost per call, few enough to stay in the cache.
POINT_BATCH = 1024
_FIRST_SHAPES, _VERTICES = 64, 16_000  # later batches of shapes are sized by the one before


class Fault(NamedTuple):
    field: str  # empty if the whole row is at fault
    cause: str
    value: str = ""

    def describe(self, row: int) -> str:
        if not self.field:
            return tr("Row {row}: {cause}", row=row, cause=self.cause)
        text = tr("Row {row}, {field}: {cause}", row=row, field=self.field, cause=self.cause)
        return f"{text} (“{self.value}”)" if self.value else text


class Batch:
    def __init__(self, features: list[QgsFeature], rows: Sequence[int]) -> None:
        self.features = features
        self.rows = rows  # as users count them
        self.faults: dict[int, Fault] = {}
        self.vertex_count = 0  # if its geometries were read

    def values(self, field_index: int) -> list[Any]:
        return bulk.values_of(self.features, field_index)

    def reject_one(self, index: int, field: str, cause: str, value: object = "") -> None:
        """A row keeps its first fault."""
        self.faults.setdefault(index, Fault(field, cause, shorten(value)))

    def reject(self, mask: Array, field: str, cause: str) -> None:
        for index in np.flatnonzero(mask).tolist():
            self.reject_one(index, field, cause)

    def accepted(self) -> Array:
        mask = np.ones(len(self.features), dtype=bool)
        mask[list(self.faults)] = False
        return mask

    def label(self, index: int, field: str) -> str:
        """The point's name in this field; failing that, its row's number."""
        return (as_name(self.features[index][field]) if field else "") or str(self.rows[index])


class BatchSource:
    """Rows that come from no layer."""

    def batches(self) -> Iterator[Batch]:
        raise NotImplementedError


def features_of(source: QgsProcessingFeatureSource, request: QgsFeatureRequest | None = None) -> QgsFeatureIterator:
    """Invalid geometries are not skipped: their vertices convert as well as any, and the counts must add up."""
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return source.getFeatures(QgsFeatureRequest() if request is None else request, unchecked)


def all_rows(source: QgsProcessingFeatureSource, canceled: Canceled) -> Batch:
    """For work in which each row depends on the others."""
    features = list(takewhile(lambda _: not canceled(), features_of(source)))
    return Batch(features, range(1, len(features) + 1))


def batches(
    source: QgsProcessingFeatureSource | BatchSource, request: QgsFeatureRequest | None = None
) -> Iterator[Batch]:
    return source.batches() if isinstance(source, BatchSource) else _batches_of_layer(source, request)


def _batches_of_layer(source: QgsProcessingFeatureSource, request: QgsFeatureRequest | None) -> Iterator[Batch]:
    """A batch is valid only until the next is asked for, which reuses its features."""
    simple = QgsWkbTypes.flatType(source.wkbType()) in (QgsWkbTypes.Type.Point, QgsWkbTypes.Type.NoGeometry)
    pool = [QgsFeature() for _ in range(POINT_BATCH)]
    size = POINT_BATCH if simple else _FIRST_SHAPES
    features, row = features_of(source, request), 1
    while count := bulk.refill(pool[:size], features):
        batch = Batch(pool[:count], range(row, row + count))
        yield batch
        row += count
        if batch.vertex_count:
            as_many_as_fit = max(count * _VERTICES // batch.vertex_count, 1)
            size = min(as_many_as_fit, 2 * count, POINT_BATCH)
