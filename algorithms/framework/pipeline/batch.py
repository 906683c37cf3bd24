"""The features of a run's input, a batch at a time."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import Any

from qgis.core import QgsFeature, QgsFeatureIterator, QgsFeatureRequest, QgsProcessingFeatureSource, QgsWkbTypes

from ....core.progress import Canceled
from ....georef.layers.fields import as_name
from ....georef.rows.batch import Batch, RowSource
from ..job import Job
from . import bulk

# Enough rows to spread NumPy's cost per call, few enough to stay in the cache.
POINT_BATCH = 1024
_FIRST_SHAPES, _VERTICES = 64, 16_000  # later batches of shapes are sized by the one before


class FeatureBatch(Batch):
    def __init__(self, features: list[QgsFeature], rows: Sequence[int]) -> None:
        super().__init__(rows)
        self.features = features
        self.vertex_count = 0  # if its geometries were read
        self.unset_columns: Sequence[Sequence[Any]] = ()  # the rows' values, if they are no features' yet

    def values(self, field_index: int) -> Sequence[Any]:
        return bulk.values_of(self.features, field_index)

    def copy_of(self, index: int) -> QgsFeature:
        """To keep, as the next batch refills these features."""
        return QgsFeature(self.features[index])

    def label(self, index: int, field: str) -> str:
        """The point's name in this field; failing that, its row's number."""
        return (as_name(self.features[index][field]) if field else "") or str(self.rows[index])


class BatchSource:
    """Rows that come from no layer."""

    def batches(self) -> Iterator[FeatureBatch]:
        raise NotImplementedError


def features_of(source: QgsProcessingFeatureSource, request: QgsFeatureRequest | None = None) -> QgsFeatureIterator:
    """Invalid geometries are not skipped: their vertices convert as well as any, and the counts must add up."""
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return source.getFeatures(QgsFeatureRequest() if request is None else request, unchecked)


def all_rows(source: QgsProcessingFeatureSource, canceled: Canceled) -> FeatureBatch:
    """For work in which each row depends on the others."""
    features = list(takewhile(lambda _: not canceled(), features_of(source)))
    return FeatureBatch(features, range(1, len(features) + 1))


def batches(
    source: QgsProcessingFeatureSource | BatchSource, request: QgsFeatureRequest | None = None
) -> Iterator[FeatureBatch]:
    return source.batches() if isinstance(source, BatchSource) else _batches_of_layer(source, request)


def _batches_of_layer(source: QgsProcessingFeatureSource, request: QgsFeatureRequest | None) -> Iterator[FeatureBatch]:
    """A batch is valid only until the next is asked for, which reuses its features."""
    simple = QgsWkbTypes.flatType(source.wkbType()) in (QgsWkbTypes.Type.Point, QgsWkbTypes.Type.NoGeometry)
    pool = [QgsFeature() for _ in range(POINT_BATCH)]
    size = POINT_BATCH if simple else _FIRST_SHAPES
    features, row = features_of(source, request), 1
    while count := bulk.refill(pool[:size], features):
        batch = FeatureBatch(pool[:count], range(row, row + count))
        yield batch
        row += count
        if batch.vertex_count:
            as_many_as_fit = max(count * _VERTICES // batch.vertex_count, 1)
            size = min(as_many_as_fit, 2 * count, POINT_BATCH)


def row_source(job: Job) -> RowSource:
    def of_some_fields(indexes: Sequence[int]) -> Iterator[Batch]:
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry).setSubsetOfAttributes(list(indexes))
        request.setRequestMayBeNested(True)
        return batches(job.source, request)

    return RowSource(job.source.fields(), of_some_fields, job.choice("DECIMAL", "auto"), job.log)
