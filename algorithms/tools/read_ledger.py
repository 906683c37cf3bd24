"""A ledger file as a table."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice

from qgis.core import (
    QgsFeature,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsWkbTypes,
)

from ...core.ledger.reader import LedgerFile
from ...core.ledger.text_table import ENCODINGS, SEPARATORS
from ...core.messages import mark, tr
from ...georef.compat import make_fields
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Choice, Parameter, advanced
from ..framework.pipeline.batch import POINT_BATCH, Batch
from ..framework.pipeline.shapes import Points
from ..framework.pipeline.stream import Converted, Plan, Rows, stream


class ReadLedger(Algorithm):
    ID, GROUP = "readledger", "tools"
    TITLE = mark("Read a ledger file")
    TAGS = mark("ledger,import,CSV,TSV,text,Excel,XLSX,ODS,table")
    HELP = mark(
        "Reads a table typed from an archive: CSV, TSV, aligned text, XLSX or ODS.\n"
        "It detects the encoding, separator, decimal mark and header, and the log says what it found. Title lines, "
        "empty rows and repeated headers are skipped. Point numbers stay text, with their leading zeros."
    )
    EXAMPLE = mark(
        "The line “Stuttgart;+ 99.715,04;32.552,36” gives the text Stuttgart and the numbers 99715.04 and 32552.36."
    )

    def declare(self) -> Iterator[Parameter]:
        file_filter = tr("Ledgers (*.csv *.tsv *.txt *.xlsx *.ods);;All files (*)")
        yield QgsProcessingParameterFile("FILE", tr("Ledger file"), fileFilter=file_filter)
        yield advanced(Choice("ENCODING", tr("Encoding"), ENCODINGS))
        yield advanced(Choice("SEPARATOR", tr("Separator"), SEPARATORS))
        yield basic.decimal()
        description = tr("Line of the header (not set: detect; 0: none)")
        yield advanced(QgsProcessingParameterNumber("HEADER_ROW", description, optional=True, minValue=0))
        yield advanced(QgsProcessingParameterString("WORKSHEET", tr("Worksheet (empty: the first)"), optional=True))
        yield from (basic.sink(tr("Ledger"), basic.Types.TypeVector), basic.rejected())

    def execute(self, job: Job) -> None:
        ledger = LedgerFile(
            job.algorithm.parameterAsFile(job.values, "FILE", job.context),
            encoding=job.choice("ENCODING"),
            separator=job.choice("SEPARATOR"),
            decimal=job.choice("DECIMAL"),
            header_row=self.parameterAsInt(job.values, "HEADER_ROW", job.context) if job.is_set("HEADER_ROW") else None,
            worksheet=job.text("WORKSHEET"),
            canceled=job.feedback.isCanceled,
        )
        for note in ledger.notes:
            job.log(note)
        for warning in ledger.warnings:
            job.warn(warning)
        fields = make_fields({name: float if numeric else str for name, numeric in zip(ledger.names, ledger.numeric)})
        as_text = make_fields(dict.fromkeys(ledger.names, str))
        rows = Rows(_batches(job, ledger), ledger.row_count, fields, rejected_fields=as_text)
        stream(job, Plan(lambda batch: Converted(Points(batch), {}), (), "", QgsWkbTypes.Type.NoGeometry, None), rows)


def _batches(job: Job, ledger: LedgerFile) -> Iterator[Batch]:
    records = ledger.records()
    while not job.feedback.isCanceled() and (chunk := list(islice(records, POINT_BATCH))):
        batch = Batch([QgsFeature() for _ in chunk], [record.line for record in chunk])
        for index, record in enumerate(chunk):
            batch.features[index].setAttributes(record.values)
            if record.fault:
                batch.reject_one(index, "FILE", record.fault)
        yield batch
