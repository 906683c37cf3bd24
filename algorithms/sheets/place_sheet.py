"""A scanned sheet onto the map, by its name."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPoint,
    QgsProcessingContext,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingUtils,
)

from ...core.arrays import Array
from ...core.formats.files import require_replaceable
from ...core.messages import GeodesyError, mark, tr
from ...core.scan.corners import check_corners, format_corners, parse_corners, turns_of
from ...core.scan.frame import find_frame
from ...core.scan.picture import Scan, check_scan, open_scan
from ...core.scan.preview import write_preview
from ...core.scan.progress import CancelledError, Progress, check, part_of
from ...core.scan.shape import Shape
from ...core.scan.warp import GOOD_ENOUGH, ToMap, plan_warp, write_geotiff
from ...core.sheets import Indexes, Series
from ...core.sheets.file_names import sheet_in_file_name
from ...core.system import SurveySystem
from ...georef.datum import WKT2, wkt_of
from ...georef.link import Link
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter, advanced
from ..framework.parameters.series import read_series_and_system, series_choice, series_system_parameters
from ..framework.pipeline.write_checks import draws_alike
from .placing import on_map, warn_of_doubts


class _ScanParameter(QgsProcessingParameterRasterLayer):
    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        """Loading a file as a layer would leave its statistics beside it."""
        return _is_file(value) or bool(super().checkValueIsAcceptable(value, context))


class PlaceSheet(Algorithm):
    ID, GROUP = "placesheet", "tools"
    TITLE = mark("Place a scanned sheet")
    TAGS = mark("scan,georeference,map sheet,Flurkarte,stable cadastre,raster,GeoTIFF,frame,warp")
    HELP = mark(
        "Turns the scan of a cadastral sheet into a GeoTIFF in its place, clipped to the map's frame.\n"
        "The sheet's name fixes its corners on the map. The frame is found on the scan, which must have north at the "
        "top; if it is doubtful, the run fails and you give the corners. Use batch mode for a folder of scans. The "
        "detection has been tried on generated scans only, so look at the picture of the corners."
    )
    EXAMPLE = mark("The file “Flurkarte NO 3806.jpg” becomes sheet NO XXXVIII 6, with Hohenasperg on it.")

    def declare(self) -> Iterator[Parameter]:
        yield from (_ScanParameter("INPUT", tr("Scan")), series_choice())
        yield QgsProcessingParameterString("SHEET", tr("Sheet (empty: read from the file's name)"), optional=True)
        yield QgsProcessingParameterString(
            "CORNERS", tr("Corners in pixels (NW;NE;SE;SW as column,row; empty: find the frame)"), optional=True
        )
        yield from (parameter for parameter in series_system_parameters() if parameter.name() == "SYSTEM_FILE")
        yield from (basic.target_crs(), advanced(basic.flag("CLIP", tr("Clip to the frame"), True)))
        yield QgsProcessingParameterRasterDestination("OUTPUT", tr("Placed sheet"))
        yield QgsProcessingParameterFileDestination(
            "PREVIEW", tr("Picture of the corners"), tr("PNG files (*.png)"), optional=True, createByDefault=False
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputString("SHEET", tr("Map sheet")))
        self.addOutput(QgsProcessingOutputString("CORNERS", tr("Corners used")))

    def validate(self, job: Job) -> None:
        with job.blame("INPUT"):
            check_scan(_scan_path(job))
        _sheet(job, read_series_and_system(job)[0])
        _given_corners(job)

    def execute(self, job: Job) -> None:
        series, system, datum = read_series_and_system(job)
        sheet, link = _sheet(job, series), job.output_link(datum)
        job.log(tr("Sheet: {name}.", name=series.name_of(sheet)))
        warn_of_doubts(job, system, *system.from_ledger_metres(*series.corners([sheet])))
        path, preview = _output_paths(job)

        def progress(share: float) -> bool:
            job.feedback.setProgress(100 * share)
            return not job.feedback.isCanceled()

        to_map, shape = _sheet_to_map(series, sheet, system, link), Shape(series.width / series.height)
        try:
            with open_scan(_scan_path(job), part_of(progress, 0, 0.15), QgsProcessingUtils.tempFolder()) as scan:
                for warning in scan.warnings:
                    job.warn(warning)
                corners = _corners(job, scan, shape, part_of(progress, 0.15, 0.2))
                warp = plan_warp(scan, corners, shape, to_map, wkt_of(link.crs), job.flag("CLIP"))
                write_geotiff(scan, warp, path, part_of(progress, 0.2, 1))
                if preview:
                    write_preview(scan, corners, preview)
                    job.results["PREVIEW"] = preview
        except CancelledError:
            job.warn(tr("Cancelled: the sheet was not written."))
            return
        if warp.deviation > GOOD_ENOUGH:
            job.warn(tr("The warp follows the system only to {pixels} pixels.", pixels=f"{warp.deviation:.1f}"))
        _check_saved_crs(job, path, link.crs)
        job.results.update(OUTPUT=path, SHEET=series.name_of(sheet), CORNERS=format_corners(corners))


def _is_file(value: Any) -> bool:
    return isinstance(value, str) and os.path.isfile(value)


def _scan_path(job: Job) -> str:
    value = job.values.get("INPUT")
    if _is_file(value):
        return str(value)
    layer = job.algorithm.parameterAsRasterLayer(job.values, "INPUT", job.context)
    if layer is None:
        raise GeodesyError(job.algorithm.invalidRasterError(job.values, "INPUT"))
    return str(layer.source())


def _output_paths(job: Job) -> tuple[str, str]:
    path, preview = job.algorithm.parameterAsOutputLayer(job.values, "OUTPUT", job.context), job.output_file("PREVIEW")
    if Path(path).suffix.lower() not in (".tif", ".tiff"):
        raise GeodesyError(tr("OUTPUT must be a GeoTIFF: end its name with .tif."))
    for output in filter(None, (path, preview)):
        require_replaceable(output)  # now, and not after the warp
    return path, preview


def _sheet(job: Job, series: Series) -> Indexes:
    if not job.is_set("SHEET"):
        return sheet_in_file_name(_scan_path(job), series)
    with job.blame("SHEET"):
        return series.parse(job.text("SHEET"))


def _given_corners(job: Job) -> Array | None:
    with job.blame("CORNERS"):
        return parse_corners(job.text("CORNERS")) if job.is_set("CORNERS") else None


def _corners(job: Job, scan: Scan, shape: Shape, progress: Progress) -> Array:
    corners = _given_corners(job)
    if corners is None:
        corners = find_frame(scan, shape)
        job.log(tr("The frame was found at {corners}.", corners=format_corners(corners)))
    else:
        with job.blame("CORNERS"):
            check_corners(corners, scan.width, scan.height, scan.turns, shape)
        if turns_of(corners) != scan.turns:
            job.warn(tr("By CORNERS, north is not at the top of the scan. The first must be the north-west corner."))
    if scan.turns:
        job.log(tr("The scan's EXIF rotation is heeded. The corners count in its stored pixels."))
    check(progress, 1)
    return corners


def _sheet_to_map(series: Series, sheet: Indexes, system: SurveySystem, link: Link) -> ToMap:
    unwatched = link.unwatched()

    def to_map(across: Array, down: Array) -> Array:
        map_x, map_y = on_map(system, unwatched, *system.from_ledger_metres(*series.within(sheet, across, down)))
        return map_x + 1j * map_y

    on_map(system, link, *system.from_ledger_metres(*series.corners([sheet])))  # so that the log names the link
    return to_map


def _check_saved_crs(job: Job, path: str, crs: QgsCoordinateReferenceSystem) -> None:
    dataset = gdal.Open(path)
    west, _, _, north, _, _ = dataset.GetGeoTransform()
    saved = dataset.GetSpatialRef()
    if not saved or not draws_alike(
        crs, QgsCoordinateReferenceSystem.fromWkt(saved.ExportToWkt(WKT2)), QgsPoint(west, north)
    ):
        job.warn(tr("A GeoTIFF cannot hold TARGET_CRS, so the sheet will not open in its place. Choose an EPSG code."))
