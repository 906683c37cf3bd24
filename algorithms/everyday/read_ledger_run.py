"""The run of `readledger`."""

from __future__ import annotations

import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.messages import tr
from ..framework.job import Job
from ..framework.pipeline.batch import FeatureBatch
from ..framework.pipeline.file_source import FileSource
from ..framework.pipeline.shapes import Points
from ..framework.pipeline.stream import Converted, Plan, stream


def read_as_table(job: Job) -> None:
    source = FileSource(job)
    ledger, rows = source.ledger, source.rows()
    if ledger.map_points and all(ledger.numeric[:2]):
        crs = _crs_of_points(job, ledger.map_points.wkt)
        stream(job, Plan(_at_map_place, (), "mapX, mapY", QgsWkbTypes.Type.Point, crs), rows)
    else:
        stream(job, Plan(_as_it_is, (), "", QgsWkbTypes.Type.NoGeometry, None), rows)


def _as_it_is(batch: FeatureBatch) -> Converted:
    return Converted(Points(batch), {})


def _at_map_place(batch: FeatureBatch) -> Converted:
    x, y = ([value if isinstance(value, float) else np.nan for value in batch.values(index)] for index in (0, 1))
    return Converted(Points(batch), {}, (np.array(x), np.array(y)))


def _crs_of_points(job: Job, wkt: str) -> QgsCoordinateReferenceSystem:
    code = re.search(r'ID\["EPSG",(\d+)\]\]$', wkt)
    crs = QgsCoordinateReferenceSystem(f"EPSG:{code[1]}") if code else QgsCoordinateReferenceSystem.fromWkt(wkt)
    if crs.isValid():
        job.log.info(tr("These are the Georeferencer's points, in {crs}.", crs=crs.userFriendlyIdentifier()))
    else:
        job.log.warn(
            tr("The file names no CRS that QGIS knows. Assign the layer's CRS before fitting to these points.")
        )
    return crs
