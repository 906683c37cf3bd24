"""A ledger file as a table."""

from __future__ import annotations

import re
from collections.abc import Iterator

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.messages import mark, tr
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter
from ..framework.parameters.ledger_file import ledger_file, reading_parameters
from ..framework.pipeline.batch import Batch
from ..framework.pipeline.file_source import FileSource
from ..framework.pipeline.shapes import Points
from ..framework.pipeline.stream import Converted, Plan, stream


class ReadLedger(Algorithm):
    ID, GROUP = "readledger", "everyday"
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
        yield from (ledger_file(), *reading_parameters())
        yield from (basic.sink(tr("Ledger"), basic.Types.TypeVector), basic.rejected())

    def execute(self, job: Job) -> None:
        source = FileSource(job)
        ledger, rows = source.ledger, source.rows()
        if ledger.map_points and all(ledger.numeric[:2]):
            crs = _crs_of_points(job, ledger.map_points.wkt)
            stream(job, Plan(_at_map_place, (), "mapX, mapY", QgsWkbTypes.Type.Point, crs), rows)
        else:
            stream(job, Plan(_as_it_is, (), "", QgsWkbTypes.Type.NoGeometry, None), rows)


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
