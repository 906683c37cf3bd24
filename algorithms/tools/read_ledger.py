"""A ledger file as a table."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsWkbTypes,
)

from ...core.ledger.chunks import BLOCK_ROWS
from ...core.ledger.encodings import ENCODINGS
from ...core.ledger.reader import LedgerFile
from ...core.ledger.side_by_side import MAX_BLOCKS
from ...core.ledger.text_table import SEPARATORS
from ...core.messages import mark, tr
from ...georef.compat import make_fields
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Choice, Parameter, advanced
from ..framework.pipeline.batch import Batch
from ..framework.pipeline.output import exhaust
from ..framework.pipeline.shapes import Points
from ..framework.pipeline.stream import Converted, Plan, Rows, stream


class ReadLedger(Algorithm):
    ID, GROUP = "readledger", "tools"
    TITLE = mark("Read a ledger file")
    TAGS = mark("ledger,import,CSV,TSV,text,Excel,XLSX,ODS,table")
    HELP = mark(
        "Reads a table typed from an archive: CSV, TSV, aligned text, XLSX, ODS or the Georeferencer's points.\n"
        "It detects the encoding, separator, decimal mark and header, and the log says what it found. Titles, "
        "comments and repeated headers are skipped; signs, labels and blocks side by side are understood. Degrees, "
        "minutes and seconds in three columns are joined in a new field. Point numbers stay text, with their leading "
        "zeros."
    )
    EXAMPLE = mark(
        "The line “Stuttgart;+ 99.715,04;32.552,36” gives the text Stuttgart and the numbers 99715.04 and 32552.36."
    )

    def declare(self) -> Iterator[Parameter]:
        file_filter = tr("Ledgers (*.csv *.tsv *.txt *.xlsx *.ods *.points);;All files (*)")
        yield QgsProcessingParameterFile("FILE", tr("Ledger file"), fileFilter=file_filter)
        yield advanced(Choice("ENCODING", tr("Encoding"), ENCODINGS))
        yield advanced(Choice("SEPARATOR", tr("Separator"), SEPARATORS))
        yield basic.decimal()
        description = tr("Line of the header (0: none)")
        yield advanced(QgsProcessingParameterNumber("HEADER_ROW", description, optional=True, minValue=0))
        yield advanced(QgsProcessingParameterString("WORKSHEET", tr("Worksheet"), optional=True))
        description = tr("Blocks side by side")
        yield advanced(
            QgsProcessingParameterNumber("BLOCKS", description, optional=True, minValue=1, maxValue=MAX_BLOCKS)
        )
        yield from (basic.sink(tr("Ledger"), basic.Types.TypeVector), basic.rejected())

    def execute(self, job: Job) -> None:
        ledger = LedgerFile(
            job.algorithm.parameterAsFile(job.values, "FILE", job.context),
            encoding=job.choice("ENCODING"),
            separator=job.choice("SEPARATOR"),
            decimal=job.choice("DECIMAL"),
            header_row=_whole_number(job, "HEADER_ROW"),
            blocks=_whole_number(job, "BLOCKS"),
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
        if ledger.map_points and all(ledger.numeric[:2]):
            crs = _crs_of_points(job, ledger.map_points.wkt)
            stream(job, Plan(_at_map_place, (), "mapX, mapY", QgsWkbTypes.Type.Point, crs), rows)
        else:
            stream(job, Plan(_as_it_is, (), "", QgsWkbTypes.Type.NoGeometry, None), rows)


def _whole_number(job: Job, name: str) -> int | None:
    return job.algorithm.parameterAsInt(job.values, name, job.context) if job.is_set(name) else None


def _as_it_is(batch: Batch) -> Converted:
    return Converted(Points(batch), {})


def _at_map_place(batch: Batch) -> Converted:
    x, y = ([value if isinstance(value, float) else np.nan for value in batch.values(index)] for index in (0, 1))
    return Converted(Points(batch), {}, (np.array(x), np.array(y)))


def _crs_of_points(job: Job, wkt: str) -> QgsCoordinateReferenceSystem:
    code = re.search(r'ID\["EPSG",(\d+)\]\]$', wkt)
    crs = QgsCoordinateReferenceSystem(f"EPSG:{code[1]}") if code else QgsCoordinateReferenceSystem.fromWkt(wkt)
    if crs.isValid():
        job.log(tr("These are the Georeferencer's points, in {crs}.", crs=crs.userFriendlyIdentifier()))
    else:
        job.warn(tr("The file names no CRS that QGIS knows. Assign the layer's CRS before fitting to these points."))
    return crs


def _batches(job: Job, ledger: LedgerFile) -> Iterator[Batch]:
    pool = [QgsFeature() for _ in range(BLOCK_ROWS)]  # refilled, as in `batches`
    for block in ledger.blocks():
        if job.feedback.isCanceled():
            break
        batch = Batch(pool[: len(block.lines)], block.lines)
        exhaust(map(QgsFeature.setAttributes, batch.features, block.values))
        for index, fault in block.faults.items():
            batch.features[index].clearGeometry()
            batch.reject_one(index, "FILE", fault)
        yield batch
