"""A ledger file in the place of a layer."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields, QgsWkbTypes

from ....core.ledger.chunks import BLOCK_ROWS
from ....core.ledger.reader import LedgerFile
from ....georef.rows.list_rows import ListBatch, fields_of, log_reading
from ....georef.versions.compat import make_fields
from ..job import Job
from .batch import BatchSource, FeatureBatch
from .stream import Rows


class _ListFeatures(FeatureBatch):
    def __init__(self, rows: ListBatch, pool: list[QgsFeature]) -> None:
        super().__init__(pool[: len(rows.rows)], rows.rows)
        self.unset_columns, self.faults = rows.columns, rows.faults

    def values(self, field_index: int) -> Sequence[Any]:
        return self.unset_columns[field_index]

    def copy_of(self, index: int) -> QgsFeature:
        feature = QgsFeature()
        feature.setAttributes([column[index] for column in self.unset_columns])
        return feature


class FileSource(BatchSource):
    """It has the methods of a layer that the pipeline calls."""

    def __init__(self, job: Job) -> None:
        self._feedback = job.feedback
        self.ledger = LedgerFile(
            job.algorithm.parameterAsFile(job.values, "FILE", job.context),
            encoding=job.choice("ENCODING"),
            separator=job.choice("SEPARATOR"),
            decimal=job.choice("DECIMAL"),
            header_row=_whole_number(job, "HEADER_ROW"),
            blocks=_whole_number(job, "BLOCKS"),
            worksheet=job.text("WORKSHEET"),
            canceled=job.feedback.isCanceled,
        )
        log_reading(job.log, self.ledger)

    def fields(self) -> QgsFields:
        return fields_of(self.ledger)

    def featureCount(self) -> int:
        return self.ledger.row_count

    def wkbType(self) -> Any:
        return QgsWkbTypes.Type.NoGeometry

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return QgsCoordinateReferenceSystem()

    def rows(self) -> Rows:
        as_text = make_fields(dict.fromkeys(self.ledger.names, str))
        return Rows(self.batches(), self.featureCount(), self.fields(), rejected_fields=as_text)

    def batches(self) -> Iterator[FeatureBatch]:
        pool = [QgsFeature() for _ in range(BLOCK_ROWS)]  # refilled, as for a layer
        for block in self.ledger.blocks():
            if self._feedback.isCanceled():
                break
            yield _ListFeatures(ListBatch(block), pool)


def _whole_number(job: Job, name: str) -> int | None:
    return job.algorithm.parameterAsInt(job.values, name, job.context) if job.is_set(name) else None
