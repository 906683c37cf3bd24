"""The run of `placesheet`."""

from __future__ import annotations

from functools import partial
from pathlib import Path

from qgis.core import QgsProcessingUtils

from ...core.arrays import Array
from ...core.formats.files import require_replaceable
from ...core.messages import GeodesyError, tr
from ...core.progress import CancelledError, Progress
from ...core.scan.corners import check_corners, format_corners, parse_corners, turns_of
from ...core.scan.frame import find_frame
from ...core.scan.geotiff import write_geotiff
from ...core.scan.picture import Scan, check_scan, open_scan
from ...core.scan.preview import write_preview
from ...core.scan.warp import plan_warp
from ...core.sheets.file_names import sheet_in_file_name
from ...core.sheets.shape import Shape
from ...georef.datum import wkt_of
from ...georef.labels import labelled
from ...georef.sheets import MapSheet, sheet_by_bounds
from ..framework.job import Job
from ..framework.parameters.series import read_sheets, refuse_a_system_file
from .place_sheet import is_file
from .placing import announce, check_saved_crs, progress_of


def validate(job: Job) -> None:
    with job.blame("INPUT"):
        check_scan(_scan_path(job))
    _sheet(job)
    _given_corners(job)


def place(job: Job) -> None:
    sheet = _sheet(job)
    job.log(f"{tr('Sheet: {name}.', name=sheet.name)} {sheet.edges}".strip())
    link = job.output_link(sheet.datum)
    announce(job, sheet, link)
    to_map = partial(sheet.on_map, link.unwatched())
    path, preview = _output_paths(job)
    progress = progress_of(job)
    try:
        with open_scan(_scan_path(job), progress.part(0, 0.15), QgsProcessingUtils.tempFolder()) as scan:
            for warning in scan.warnings:
                job.warn(warning)
            corners = _corners(job, scan, sheet.shape, progress.part(0.15, 0.2))
            warp = plan_warp(scan, corners, sheet.shape, to_map, wkt_of(link.crs), job.flag("CLIP"))
            write_geotiff(scan, warp, path, progress.part(0.2, 1))
            if preview:
                write_preview(scan, corners, preview)
                job.results["PREVIEW"] = preview
    except CancelledError:
        job.warn(tr("You cancelled the run, so the sheet was not written."))
        return
    for warning in warp.warnings:
        job.warn(warning)
    check_saved_crs(job, path, link.crs)
    job.results.update(OUTPUT=path, SHEET=sheet.name, CORNERS=format_corners(corners))


def _scan_path(job: Job) -> str:
    value = job.values.get("INPUT")
    if is_file(value):
        return str(value)
    layer = job.algorithm.parameterAsRasterLayer(job.values, "INPUT", job.context)
    if layer is None:
        raise GeodesyError(job.algorithm.invalidRasterError(job.values, "INPUT"))
    return str(layer.source())


def _output_paths(job: Job) -> tuple[str, str]:
    path, preview = job.algorithm.parameterAsOutputLayer(job.values, "OUTPUT", job.context), job.output_file("PREVIEW")
    if Path(path).suffix.lower() not in (".tif", ".tiff"):
        raise GeodesyError(tr("{output} must be a GeoTIFF: end its name with .tif.", output=labelled("OUTPUT")))
    for output in filter(None, (path, preview)):
        require_replaceable(output)  # now, and not after the warp
    return path, preview


def _sheet(job: Job) -> MapSheet:
    if job.is_set("BOUNDS"):
        refuse_a_system_file(job, tr("a sheet that is given by the values at its frame"))
        name, crs = job.text("SHEET").strip() or Path(_scan_path(job)).stem, job.crs("BOUNDS_CRS")
        with job.blame("BOUNDS"):
            return sheet_by_bounds(
                name, job.text("BOUNDS"), crs, job.choice("MERIDIAN"), job.context.transformContext()
            )
    sheets = read_sheets(job)
    if not job.is_set("SHEET"):
        return sheets.sheet(sheet_in_file_name(_scan_path(job), sheets.series))
    with job.blame("SHEET"):
        return sheets.sheet(sheets.series.parse(job.text("SHEET")))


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
            job.warn(
                tr(
                    "By these corners, north is not at the top of the scan. Check that the first is the "
                    "north-west corner."
                )
            )
    if scan.turns:
        job.log(
            tr(
                "The scan is stored on its side or upside down, and was turned upright. The corners count "
                "in its pixels as they are stored."
            )
        )
    progress.reached(1)
    return corners
