"""The rows of a list file."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsFields

from ...core.ledger.reader import Block, LedgerFile
from ..front_ends.run_log import RunLog
from ..versions.compat import make_fields
from .batch import Batch, Fault


class ListBatch(Batch):
    """Its rows are numbered by their lines in the file."""

    def __init__(self, block: Block) -> None:
        super().__init__(block.lines)
        self.columns = block.columns
        self.faults = {index: Fault("", cause) for index, cause in block.faults.items()}

    def values(self, field_index: int) -> Sequence[Any]:
        return self.columns[field_index]


def fields_of(ledger: LedgerFile) -> QgsFields:
    return make_fields({name: float if numeric else str for name, numeric in zip(ledger.names, ledger.numeric)})


def log_reading(log: RunLog, ledger: LedgerFile) -> None:
    for note in ledger.notes:
        log.info(note)
    for warning in ledger.warnings:
        log.warn(warning)
