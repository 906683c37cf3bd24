"""A ledger file in the place of a layer."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields, QgsWkbTypes

from ....core.ledger.chunks import BLOCK_ROWS
from ....core.ledger.reader import LedgerFile
from ....georef.versions.compat import make_fields
from ..job import Job
from . import bulk
from .batch import Batch, BatchSource
from .stream import Rows


class FileSource(BatchSource):
    """It has the methods of a layer that the pipeline calls. Its rows are numbered by their lines in the file."""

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
        for note in self.ledger.notes:
            job.log(note)
        for warning in self.ledger.warnings:
            job.warn(warning)

    def fields(self) -> QgsFields:
        columns = zip(self.ledger.names, self.ledger.numeric)
        return make_fields({name: float if numeric else str for name, numeric in columns})

    def featureCount(self) -> int:
        return self.ledger.row_count

    def wkbType(self) -> Any:
        return QgsWkbTypes.Type.NoGeometry

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return QgsCoordinateReferenceSystem()

    def rows(self) -> Rows:
        as_text = make_fields(dict.fromkeys(self.ledger.names, str))
        return Rows(self.batches(), self.featureCount(), self.fields(), rejected_fields=as_text)

    def batches(self) -> Iterator[Batch]:
        pool = [QgsFeature() for _ in range(BLOCK_ROWS)]  # refilled, as for a layer
        for block in self.ledger.blocks():
            if self._feedback.isCanceled():
                break
            batch = Batch(pool[: len(block.lines)], block.lines)
            bulk.set_rows(batch.features, block.values)
            for index, fault in block.faults.items():
                batch.features[index].clearGeometry()
                batch.reject_one(index, "", fault)
            yield batch


def _whole_number(job: Job, name: str) -> int | None:
    return job.algorithm.parameterAsInt(job.values, name, job.context) if job.is_set(name) else None
