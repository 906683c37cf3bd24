"""What placing one scan and placing a folder have in common."""

from __future__ import annotations

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsPoint

from ...core.messages import tr
from ...core.progress import Progress
from ...georef.front_ends.labels import labelled
from ...georef.map_sheets.on_map import MapSheet
from ...georef.transform.datum import WKT2
from ...georef.transform.transformer import Transformer
from ..framework.job import Job
from ..framework.pipeline.write_checks import draws_alike


def progress_of(job: Job) -> Progress:
    return Progress(lambda share: job.feedback.setProgress(100 * share), job.feedback.isCanceled)


def announce(job: Job, sheet: MapSheet, transformer: Transformer) -> None:
    """The log gets the sheet's doubts, and those of the route that its corners take."""
    for doubt in sheet.doubts:
        job.log.warn(doubt)
    sheet.on_map(transformer, np.array([0.0, 1, 1, 0]), np.array([0.0, 0, 1, 1]))


def check_saved_crs(job: Job, path: str, crs: QgsCoordinateReferenceSystem) -> None:
    dataset = gdal.Open(path)
    west, _, _, north, _, _ = dataset.GetGeoTransform()
    saved = dataset.GetSpatialRef()
    if not saved or not draws_alike(
        crs, QgsCoordinateReferenceSystem.fromWkt(saved.ExportToWkt(WKT2)), QgsPoint(west, north)
    ):
        job.log.warn(
            tr(
                "A GeoTIFF cannot hold this CRS, so the sheet will not open in its place. Choose one with an EPSG "
                "code as {target_crs}.",
                target_crs=labelled("TARGET_CRS"),
            )
        )
